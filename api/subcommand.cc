#include "api/subcommand.h"

#include <algorithm>
#include <deque>
#include <utility>

#include "api/covering.h"
#include "api/output.h"
#include "api/paths.h"
#include "api/schema/requests.pb.h"
#include "base/option_text.h"
#include "base/status_macros.h"

namespace boxcover::api {
namespace {

std::deque<Subcommand>& Registered() {
  static auto* const registered = new std::deque<Subcommand>;
  return *registered;
}

}  // namespace

absl::StatusOr<Answer> AnswerWith(Table table, const proto::Output& output,
                                  const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(Write(table, OutputOf(output, context), context));
  return [table = std::move(table)] { return Parts{{"table", table}}; };
}

const proto::SubcommandTraits& TraitsOf(
    const google::protobuf::Descriptor* request) {
  return request->options().GetExtension(proto::subcommand);
}

const proto::SubcommandTraits& Subcommand::traits() const {
  return TraitsOf(type());
}

std::unique_ptr<Message> Subcommand::NewRequest() const {
  return std::unique_ptr<Message>(prototype().New());
}

bool AddSubcommand(Subcommand subcommand) {
  Registered().push_back(std::move(subcommand));
  return true;
}

std::vector<const Subcommand*> AllSubcommands() {
  std::map<int, const Subcommand*> by_place;
  for (const Subcommand& each : Registered())
    by_place[each.type()->index()] = &each;
  std::vector<const Subcommand*> all;
  all.reserve(by_place.size());
  for (const auto& [place, each] : by_place) all.push_back(each);
  return all;
}

const Subcommand* SubcommandNamed(absl::string_view name) {
  for (const Subcommand& each : Registered()) {
    if (each.traits().name() == name) return &each;
  }
  return nullptr;
}

const Subcommand* SubcommandOf(const Message& request) {
  return SubcommandNamed(TraitsOf(request.GetDescriptor()).name());
}

std::vector<std::string> AnalysisNames() {
  std::vector<std::string> names;
  for (const Subcommand* each : AllSubcommands()) {
    if (each->analyze) names.push_back(each->traits().name());
  }
  return names;
}

absl::Status Check(const Message& request) {
  BOXCOVER_RETURN_IF_ERROR(CheckOptions(request));
  BOXCOVER_RETURN_IF_ERROR(
      CheckReading(PartOf<proto::Source>(request).reading()));
  BOXCOVER_RETURN_IF_ERROR(
      CoveringOf(PartOf<proto::Covering>(request)).status());
  BOXCOVER_RETURN_IF_ERROR(MemoryOf(PartOf<proto::Limits>(request)).status());
  BOXCOVER_RETURN_IF_ERROR(
      CheckPlotPath(PartOf<proto::Pictures>(request).plot()));
  const Subcommand& subcommand = *SubcommandOf(request);
  return subcommand.check ? subcommand.check(request) : absl::OkStatus();
}

absl::Status CheckFiles(const Message& request, const Context& context) {
  Paths paths;
  for (const std::string& path : PathsOf(PartOf<proto::Source>(request)))
    paths.inputs.push_back({"the network", path});
  for (const Option& option : OptionsOf(request.GetDescriptor())) {
    if (!option.traits.has_input() && !option.traits.output()) continue;
    std::vector<std::string> values = ValuesOf(option, request);
    if (values.empty() && option.IsIn(proto::Output::descriptor()) &&
        !context.default_out.empty())
      values = {context.default_out};
    for (const std::string& path : values) {
      if (option.traits.output()) {
        paths.outputs.push_back({OptionText(option.name), path});
      } else {
        paths.inputs.push_back({option.traits.input(), path});
      }
    }
  }
  return CheckPaths(paths);
}

bool TakesNetwork(const Message& request) {
  return request.GetDescriptor()->FindFieldByName("source") != nullptr;
}

NetworkSource SourceOf(const Message& request, const Context& context) {
  const auto& source = PartOf<proto::Source>(request);
  const Subcommand& subcommand = *SubcommandOf(request);
  const std::string& component = source.has_component()
                                     ? source.component()
                                     : subcommand.traits().component();
  NetworkSource network = {.name = source.network(),
                           .largest_component = component == "largest",
                           .data = ResolveOptionsOf(source.data()),
                           .reading = ReadOptionsOf(source.reading())};
  if (subcommand.reading) network.reading = subcommand.reading(request);
  network.reading.memory_bytes = context.memory_bytes;
  network.reading.keep_attributes = network.reading.keep_any_weights =
      subcommand.keeps_weights && subcommand.keeps_weights(request);
  return network;
}

absl::StatusOr<Answer> Execute(const Message& request, Context context) {
  BOXCOVER_RETURN_IF_ERROR(Check(request));
  BOXCOVER_RETURN_IF_ERROR(CheckFiles(request, context));
  const auto& limits = PartOf<proto::Limits>(request);
  context.memory_bytes = *MemoryOf(limits);
  absl::StatusOr<Answer> answer;
  WithThreads(limits, [&] {
    const absl::StatusOr<Input> input =
        TakesNetwork(request) ? Load(SourceOf(request, context), context)
                              : Input();
    answer = input.ok()
                 ? SubcommandOf(request)->perform(request, *input, context)
                 : input.status();
  });
  return answer;
}

}  // namespace boxcover::api
