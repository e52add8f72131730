// Loads edge lists of up to ten million random edges, against igraph's reader
// of named edges. A node has ten edges on average, and a number or a word for
// its name. Files are read from the temporary folder.
//
// Each format is also timed on its sample from the tests. The samples are tiny,
// so that shows the fixed cost of detecting and reading the format.

#include <benchmark/benchmark.h>
#include <igraph.h>
#include <malloc.h>
#include <unistd.h>

#include <cstdio>
#include <filesystem>
#include <fstream>
#include <string>

#include "absl/strings/str_cat.h"
#include "base/atomic_file.h"
#include "graph/random.h"
#include "io/formats/read_network.h"
#include "tests/io/formats/samples.h"

namespace boxcover {
namespace {

constexpr int64_t kMostEdges = 10'000'000;

void WriteEdgeList(const std::string& path, int64_t edges, const char* prefix) {
  const auto nodes = static_cast<uint32_t>(edges / 5);
  Random random(1);
  std::ofstream file(path);
  for (int64_t i = 0; i < edges; ++i) {
    const uint32_t from = random.Below(nodes);
    file << absl::StrCat(prefix, from, " ", prefix, random.Below(nodes), "\n");
  }
}

void ResetPeakMemory() {
  malloc_trim(0);
  std::ofstream("/proc/self/clear_refs") << "5";
}

double PeakMemoryBytes() {
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word && word != "VmHWM:";) continue;
  double kilobytes = 0;
  status >> kilobytes;
  return 1024 * kilobytes;
}

// Each reader returns the number of nodes, or 0 on failure.
size_t Boxcover(const std::string& path) {
  const absl::StatusOr<LoadedNetwork> loaded = ReadNetwork(path);
  return loaded.ok() ? loaded->network.graph.num_nodes() : 0;
}

size_t Igraph(const std::string& path) {
  FILE* const file = std::fopen(path.c_str(), "r");
  if (file == nullptr) return 0;
  igraph_t graph;
  igraph_read_graph_ncol(&graph, file, nullptr, /*names=*/false,
                         IGRAPH_ADD_WEIGHTS_NO, /*directed=*/false);
  std::fclose(file);
  const size_t nodes = igraph_vcount(&graph);
  igraph_destroy(&graph);
  return nodes;
}

void Load(benchmark::State& state, size_t (*read)(const std::string&),
          const char* prefix) {
  const int64_t edges = state.range(0);
  const std::string path = std::filesystem::temp_directory_path() /
                           absl::StrCat("boxcover-", getpid(), ".edges");
  WriteEdgeList(path, edges, prefix);
  ResetPeakMemory();
  size_t nodes = 0;
  while (state.KeepRunning()) nodes = read(path);
  state.counters["nodes"] = static_cast<double>(nodes);
  state.counters["peak_bytes_per_edge"] =
      PeakMemoryBytes() / static_cast<double>(edges);
  state.SetComplexityN(edges);
  std::filesystem::remove(path);
  if (nodes == 0) state.SkipWithError("the edge list was not read");
}

// Google Benchmark has renamed the type of these functions' argument.
constexpr auto kGrowing = [](auto* benchmark) {
  for (int64_t edges = kMostEdges / 8; edges <= kMostEdges; edges *= 2)
    benchmark->Arg(edges);
  benchmark->Unit(benchmark::kMillisecond)->Iterations(1)->Complexity();
};

constexpr auto kLargest = [](auto* benchmark) {
  benchmark->Arg(kMostEdges)->Unit(benchmark::kMillisecond)->Iterations(1);
};

BENCHMARK_CAPTURE(Load, boxcover_numbers, Boxcover, "")->Apply(kGrowing);
BENCHMARK_CAPTURE(Load, boxcover_words, Boxcover, "gene")->Apply(kGrowing);
BENCHMARK_CAPTURE(Load, igraph_numbers, Igraph, "")->Apply(kLargest);
BENCHMARK_CAPTURE(Load, igraph_words, Igraph, "gene")->Apply(kLargest);

void ParseSample(benchmark::State& state, const std::string& format) {
  const std::string path = SampleOf(format);
  const absl::StatusOr<std::string> bytes = ReadWholeFile(path);
  if (!bytes.ok()) return state.SkipWithError("the format has no sample here");
  while (state.KeepRunning())
    benchmark::DoNotOptimize(ParseNetwork(path, *bytes));
  state.SetBytesProcessed(state.iterations() *
                          static_cast<int64_t>(bytes->size()));
}

}  // namespace
}  // namespace boxcover

int main(int argc, char** argv) {
  for (const std::string& format : boxcover::InputFormatNames()) {
    benchmark::RegisterBenchmark(("ParseSample/" + format).c_str(),
                                 boxcover::ParseSample, format)
        ->Unit(benchmark::kMicrosecond);
  }
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 1;
  benchmark::RunSpecifiedBenchmarks();
}
