// The optimal method at every box size of E. coli, beside one greedy sweep.
// Both include the distances. The run fails unless every size is proven.

#include <algorithm>
#include <iostream>
#include <string>
#include <vector>

#include "analysis/box_sizes.h"
#include "analysis/ensemble.h"
#include "base/status_macros.h"
#include "benchmark/benchmark.h"
#include "graph/search/distances.h"
#include "io/catalogue/catalogue.h"
#include "io/catalogue/resolve.h"
#include "io/formats/read_network.h"

namespace boxcover {
namespace {

absl::StatusOr<LoadedNetwork> Load(const std::string& network) {
  BOXCOVER_ASSIGN_OR_RETURN(const std::string path, ResolveNetwork(network));
  return ReadNetwork(path, AsCatalogued(network, {}));
}

bool IsOpen(const CellResult& result) {
  return result.lower_bound && result.lower_bound->boxes < result.boxes[0];
}

// Returns false if the sweep failed, or did not prove the optimum at some size.
bool TimeSweep(benchmark::State& state, const Graph& graph, Method method) {
  std::vector<Cell> cells;
  for (const double size : AllBoxSizes(method, Diameter(graph)))
    cells.push_back({method, size});

  absl::StatusOr<std::vector<CellResult>> results;
  for ([[maybe_unused]] auto iteration : state) {
    results = RunEnsemble(graph, cells);
  }
  if (!results.ok()) {
    state.SkipWithError(results.status().ToString().c_str());
    return false;
  }
  const auto open = std::count_if(results->begin(), results->end(), IsOpen);
  const auto sizes = static_cast<double>(cells.size());
  state.counters["sizes"] = sizes;
  if (TraitsOf(method).gives_bound) state.counters["proven"] = sizes - open;
  return open == 0;
}

int Main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  const absl::StatusOr<LoadedNetwork> loaded = Load("ecoli");
  if (!loaded.ok()) {
    std::cerr << loaded.status().message() << "\n";
    return 1;
  }
  bool proven = true;
  for (const Method method : {Method::kGreedy, Method::kOptimal}) {
    const std::string name = "ecoli/" + std::string{MethodName(method)};
    benchmark::RegisterBenchmark(name.c_str(),
                                 [&, method](benchmark::State& state) {
                                   proven &= TimeSweep(
                                       state, loaded->network.graph, method);
                                 })
        ->Unit(benchmark::kMillisecond)
        ->MeasureProcessCPUTime()
        ->UseRealTime();
  }
  benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
  return proven ? 0 : 1;
}

}  // namespace
}  // namespace boxcover

int main(int argc, char** argv) { return boxcover::Main(argc, argv); }
