// The libFuzzer target of every parser; .ci/fuzz builds and runs it.
// $BOXCOVER_FUZZ picks an input format, "csv", or "detect" for all of them
// behind the detection; "list" prints these choices. Whatever is accepted must
// read back the same after it is written.

#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_join.h"
#include "io/formats/coordinates.h"
#include "io/formats/csv.h"
#include "io/formats/read_network.h"
#include "io/formats/write_network.h"
#include "tests/io/formats/fuzzer_input.h"
#include "tests/io/formats/reading.h"

namespace boxcover {
namespace {

constexpr uint64_t kMemoryBytes = 1 << 18;

void Require(bool holds) {
  if (!holds) std::abort();
}

void FuzzCsv(const std::string& bytes) {
  const auto records = ParseCsv("f", bytes, kMemoryBytes);
  if (!records.ok() || records->empty() || records->back().fields[0].empty())
    return;
  const std::string& name = records->back().fields[0];
  const auto again = ParseCsv(
      "f", "node,box\n" + CsvField(GuardFormula(name)) + ",1\n", ~uint64_t{0});
  Require(again.ok() && UnguardFormula(again->back().fields[0]) == name);
}

void CheckOptionsHold(const ReadOptions& options, const LoadedNetwork& loaded) {
  Require(!options.strict || loaded.warnings.empty());
  Require(loaded.weights.size() ==
          (options.keep_weights ? loaded.network.graph.num_edges() : 0));
  for (const double weight : loaded.weights)
    Require(std::isfinite(weight) &&
            weight >= options.min_weight.value_or(weight));
}

void FuzzNetwork(const std::string& format, const std::string& bytes) {
  FuzzerInput input = MakeFuzzerInput(format, bytes);
  input.options.memory_bytes = kMemoryBytes;
  input.options.keep_attributes = true;
  const auto loaded = ParseNetwork(input.name, input.bytes, input.options);
  if (!loaded.ok()) return;
  const Network& network = loaded->network;
  CheckOptionsHold(input.options, *loaded);
  absl::flat_hash_set<absl::string_view> names;
  for (NodeId node = 0; node < network.names.size(); ++node)
    names.insert(network.names[node]);
  Require(names.size() == network.graph.num_nodes() && !names.contains(""));
  const size_t places = CoordinatesOf(network).positions.size();
  Require(places == 0 || places == names.size());
  if (!network.data.columns.empty())
    Require(ParseNetwork("f", FormatGraphml(network), {.names = "ids"}).ok());
  if (names.size() < 100)
    Require(Read(FormatEdgeList(network)) == Describe(network));
}

}  // namespace
}  // namespace boxcover

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
  const char* const chosen = std::getenv("BOXCOVER_FUZZ");
  if (chosen == nullptr || std::string(chosen) != "list") return 0;
  std::printf("detect %s csv\n",
              absl::StrJoin(boxcover::InputFormatNames(), " ").c_str());
  std::exit(0);
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  static const char* const chosen = std::getenv("BOXCOVER_FUZZ");
  const std::string parser = chosen != nullptr ? chosen : "detect";
  const std::string bytes(data, data + size);
  if (parser == "csv") {
    boxcover::FuzzCsv(bytes);
  } else {
    boxcover::FuzzNetwork(parser == "detect" ? "" : parser, bytes);
  }
  return 0;
}
