// Times the distances and the generators.

#include <cmath>

#include "absl/strings/str_cat.h"
#include "api/generate.h"
#include "benchmarks/suite.h"
#include "generators/barabasi_albert.h"
#include "generators/configuration_model.h"
#include "generators/erdos_renyi.h"
#include "generators/flower.h"
#include "generators/lattice.h"
#include "generators/modular.h"
#include "graph/neighborhoods/sweep.h"
#include "graph/search/distances.h"
#include "graph/search/lane_kernels.h"
#include "tbb/info.h"

namespace boxcover {
namespace {

// Times the bit matrix as it grows from one box size to the next.
GraphBenchmark Matrix(const std::string& target = "") {
  return [=](benchmark::State& state, const Graph& graph) {
    const int diameter = Diameter(graph);
    search::UseVectorTarget(target);
    TimeWithPeakHeap(state, [&] {
      const auto sweep = NeighborhoodSweep::Create(
          graph, {.source = NeighborhoodSource::kMatrix});
      for (int limit = 3; limit <= diameter + 1; ++limit) {
        (*sweep)->NearerThan(limit);
      }
    });
    search::UseVectorTarget("");
  };
}

void RegisterDistances() {
  for (const char* network :
       {"ecoli", "power", "internet-as-2006", "modular", "lattice", "ba"}) {
    RegisterOnNetwork(absl::StrCat("floor/", network), network,
                      [](benchmark::State& state, const Graph& graph) {
                        TimeWithPeakHeap(state, [&] { SearchAllPairs(graph); });
                      });
    RegisterOnNetwork(absl::StrCat("diameter/", network), network,
                      [](benchmark::State& state, const Graph& graph) {
                        TimeWithPeakHeap(state, [&] { Diameter(graph); });
                      });
    for (int threads = 1; threads <= tbb::info::default_concurrency();
         threads *= 2) {
      RegisterOnNetwork(absl::StrCat("matrix/", network, "/threads:", threads),
                        network, Matrix(), threads);
    }
  }
  for (const std::string& target : search::VectorTargets()) {
    RegisterOnNetwork("target/matrix/ba/" + target, "ba", Matrix(target));
  }
}

// `generate` makes a network whose size grows as growth^step.
void RegisterGenerator(const std::string& name, int growth,
                       absl::StatusOr<Graph> (*generate)(int step, Random&)) {
  const auto run = [=](benchmark::State& state) {
    const auto step = static_cast<int>(state.range(0));
    TimeWithPeakHeap(state, [&] {
      Random random(1);
      benchmark::DoNotOptimize(generate(step, random)->num_edges());
    });
    state.SetComplexityN(std::llround(std::pow(growth, step)));
  };
  benchmark::RegisterBenchmark(("generate/" + name).c_str(), run)
      ->DenseRange(7, 10)
      ->Unit(benchmark::kMicrosecond)
      ->Complexity();
}

// Every model of the table, as `boxcover generate` makes it by default.
void RegisterModels() {
  for (const std::string& model : api::ModelNames()) {
    proto::GenerateRequest request;
    request.set_model(model);
    const auto run = [=](benchmark::State& state) {
      TimeWithPeakHeap(state, [&] {
        benchmark::DoNotOptimize(api::Generate(request).value().num_edges());
      });
    };
    benchmark::RegisterBenchmark(("model/" + model).c_str(), run)
        ->Unit(benchmark::kMicrosecond);
  }
}

NodeId NodesAt(int step) { return NodeId{1} << (2 * step); }

[[maybe_unused]] const bool kGraphRegistered = [] {
  RegisterDistances();
  RegisterModels();
  RegisterGenerator("er-critical", 4, [](int step, Random& random) {
    return CriticalErdosRenyi(NodesAt(step), random);
  });
  RegisterGenerator("modular", 5, [](int step, Random& random) {
    return FractalModular(2, 1, 0, step - 2, random);
  });
  RegisterGenerator("ba", 4, [](int step, Random& random) {
    return BarabasiAlbert(NodesAt(step), 2, random);
  });
  RegisterGenerator("configuration", 4, [](int step, Random& random) {
    return ConfigurationModel(NodesAt(step), 2.5, 2, random);
  });
  RegisterGenerator("flower", 4,
                    [](int step, Random&) { return Flower(2, 2, step); });
  RegisterGenerator("lattice", 4,
                    [](int step, Random&) { return Lattice(1 << step, 2); });
  return true;
}();

}  // namespace
}  // namespace boxcover

BENCHMARK_MAIN();
