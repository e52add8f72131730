// A thing that a user can ask: its request in the schema, and the code that
// answers it. Its file registers it, and every front end then offers it.
//
//   const bool kInfoIsRegistered =
//       Register<proto::InfoRequest>({.perform = PerformInfo});
//
// A front end fills in a request, and calls Check, Load and `perform`.

#ifndef BOXCOVER_API_SUBCOMMAND_H_
#define BOXCOVER_API_SUBCOMMAND_H_

#include <cstdint>
#include <cstring>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <type_traits>
#include <variant>
#include <vector>

#include "absl/status/statusor.h"
#include "api/context.h"
#include "api/network.h"
#include "api/options.h"
#include "io/table.h"
#include "report/section.h"

namespace boxcover::api {

struct DimensionResult;

// The bytes of an array of numbers.
struct Bytes {
  template <typename T>
  static Bytes Of(const std::vector<T>& array) {
    return {{reinterpret_cast<const char*>(array.data()),
             array.size() * sizeof(T)}};
  }

  std::string bytes;
};

template <typename T>
std::vector<T> ArrayIn(absl::string_view bytes) {
  std::vector<T> array(bytes.size() / sizeof(T));
  if (!array.empty())
    std::memcpy(array.data(), bytes.data(), array.size() * sizeof(T));
  return array;
}

// A result for a caller that wants more than the files, by the names of its
// parts. They may be large, so they are made only if the Answer is called.
using Parts =
    std::map<std::string, std::variant<int64_t, std::string, Bytes, Table>>;
using Answer = std::function<Parts()>;

// Writes the table where the request wants it, and gives it as "table".
absl::StatusOr<Answer> AnswerWith(Table table, const proto::Output& output,
                                  const Context& context);

// What an analysis that goes on from a dimension has found.
struct Analyzed {
  std::string summary;
  Table table;
  report::Section section;
  // Any results that are too long for the table, such as one for each node.
  Parts arrays = {};
};

// Only `perform` is needed.
template <typename Request>
struct Definition {
  // Gives the errors that need no work, beyond those of CheckOptions.
  std::function<absl::Status(const Request&)> check = {};
  // Does the work of a checked request, and writes its files. The input is
  // empty if the request has no network.
  std::function<absl::StatusOr<Answer>(const Request&, const Input&,
                                       const Context&)>
      perform = {};
  // Whether any weights and attributes of the network are to be written again.
  std::function<bool(const Request&)> keeps_weights = {};
  // How Python's objects are read, if the request has no network of its own.
  std::function<ReadOptions(const Request&)> reading = {};
  // The words that a shell offers for the argument.
  std::vector<std::string> (*completions)() = nullptr;

  // This makes it an analysis, which can also be a section of the report and a
  // plot of an experiment. The dimension gains its warnings.
  std::function<absl::StatusOr<Analyzed>(const Request&, DimensionResult&,
                                         const Context&)>
      analyze = {};
  // An experiment saves the analysis as its table, and draws this of it.
  Panel (*overview)(const Table&) = nullptr;
};

struct Subcommand : Definition<Message> {
  const google::protobuf::Descriptor* type() const {
    return prototype().GetDescriptor();
  }
  const proto::SubcommandTraits& traits() const;
  std::unique_ptr<Message> NewRequest() const;

  const Message& (*prototype)() = nullptr;
};

const proto::SubcommandTraits& TraitsOf(
    const google::protobuf::Descriptor* request);

// In the order of the schema.
std::vector<const Subcommand*> AllSubcommands();
// Null if there is none.
const Subcommand* SubcommandNamed(absl::string_view name);
const Subcommand* SubcommandOf(const Message& request);

std::vector<std::string> AnalysisNames();

// The part of a request that has that type, or else one with the defaults.
template <typename Part>
const Part& PartOf(const Message& request) {
  const google::protobuf::Descriptor* const type = request.GetDescriptor();
  for (int i = 0; i < type->field_count(); ++i) {
    if (type->field(i)->message_type() != Part::descriptor()) continue;
    return static_cast<const Part&>(
        request.GetReflection()->GetMessage(request, type->field(i)));
  }
  return Part::default_instance();
}

// All the errors that need no work, but for those of the files.
absl::Status Check(const Message& request);

// Compares every file that the request reads with every file that it writes.
absl::Status CheckFiles(const Message& request, const Context& context);

bool TakesNetwork(const Message& request);
NetworkSource SourceOf(const Message& request, const Context& context);

// Checks the request, loads its network, and performs it on its threads.
absl::StatusOr<Answer> Execute(const Message& request, Context context);

bool AddSubcommand(Subcommand subcommand);

template <typename Request>
bool Register(const Definition<Request>& typed) {
  const auto of_message = [](const auto& function, auto& untyped) {
    if (!function) return;
    untyped = [function](const Message& request, auto&... rest) {
      return function(static_cast<const Request&>(request), rest...);
    };
  };
  Subcommand subcommand;
  of_message(typed.check, subcommand.check);
  of_message(typed.perform, subcommand.perform);
  of_message(typed.keeps_weights, subcommand.keeps_weights);
  of_message(typed.reading, subcommand.reading);
  of_message(typed.analyze, subcommand.analyze);
  subcommand.completions = typed.completions;
  subcommand.overview = typed.overview;
  subcommand.prototype = []() -> const Message& {
    return Request::default_instance();
  };
  return AddSubcommand(std::move(subcommand));
}

}  // namespace boxcover::api

#endif  // BOXCOVER_API_SUBCOMMAND_H_
