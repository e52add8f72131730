// Times the covering methods: beside their literal versions, on each vector
// target, on more threads, and against the size of the network.

#include "absl/strings/str_cat.h"
#include "analysis/box_sizes.h"
#include "analysis/ensemble.h"
#include "benchmarks/suite.h"
#include "generators/barabasi_albert.h"
#include "generators/flower.h"
#include "graph/search/distances.h"
#include "graph/search/lane_kernels.h"
#include "tbb/info.h"
#include "tests/reference/literal_methods.h"

namespace boxcover {
namespace {

// The later methods have a benchmark of their own.
std::vector<Method> Heuristics() {
  std::vector<Method> methods(AllMethods().begin(), AllMethods().end());
  std::erase_if(methods, [](Method method) {
    return TraitsOf(method).gives_bound || method >= Method::kGreedyOrdered;
  });
  return methods;
}

void TimeCovers(benchmark::State& state, Method method, int size,
                const std::function<Cover(Random&)>& cover) {
  double runs = 0;
  double boxes = 0;
  TimeWithPeakHeap(state, [&] {
    Random random = RunStream(1, method, size, Metric::kHops,
                              static_cast<uint64_t>(runs++));
    boxes += cover(random).num_boxes;
  });
  state.counters["boxes"] = boxes / runs;
}

// Times one cover, from neighbourhoods that are already made.
GraphBenchmark Fast(Method method, int size, const std::string& target = "") {
  return [=](benchmark::State& state, const Graph& graph) {
    search::UseVectorTarget(target);
    const auto sweep = NeighborhoodSweep::Create(graph);
    const std::optional<double> limit =
        DistanceLimit(method, size, Metric::kHops);
    const Neighborhoods* const near =
        limit ? &(*sweep)->NearerThan(*limit, {.covers = 10000}) : nullptr;
    TimeCovers(state, method, size, [&](Random& random) {
      return RunMethod(method, graph, near, size, random);
    });
    search::UseVectorTarget("");
  };
}

GraphBenchmark Literal(Method method, int size) {
  return [=](benchmark::State& state, const Graph& graph) {
    const reference::DistanceMatrix distance(graph);
    TimeCovers(state, method, size, [&](Random& random) {
      return reference::RunMethod(method, distance, size, random);
    });
  };
}

// Times whole ensembles, the making of the neighbourhoods included.
void TimeEnsemble(benchmark::State& state, const Graph& graph,
                  const std::vector<Cell>& cells) {
  TimeWithPeakHeap(
      state, [&] { benchmark::DoNotOptimize(RunEnsemble(graph, cells)); });
  double runs = 0;
  for (const Cell& cell : cells) runs += cell.runs;
  state.counters["runs"] =
      benchmark::Counter(runs, benchmark::Counter::kIsIterationInvariantRate);
}

GraphBenchmark EverySize(Method method) {
  return [=](benchmark::State& state, const Graph& graph) {
    std::vector<Cell> cells;
    for (const double size : AllBoxSizes(method, Diameter(graph))) {
      cells.push_back({method, size});
    }
    TimeEnsemble(state, graph, cells);
  };
}

void RegisterCovers(Method method) {
  const absl::string_view name = MethodName(method);
  for (const char* network : {"ecoli", "power", "modular", "ba"}) {
    for (const int size : {3, 5, 9}) {
      RegisterOnNetwork(absl::StrCat("cover/", name, "/", network, "/", size),
                        network, Fast(method, size));
    }
    RegisterOnNetwork(absl::StrCat("every_size/", name, "/", network), network,
                      EverySize(method));
  }
  for (const char* network : {"ecoli", "modular"}) {
    RegisterOnNetwork(absl::StrCat("literal/", name, "/", network, "/5"),
                      network, Literal(method, 5));
  }
}

void RegisterScaling(Method method) {
  const absl::string_view name = MethodName(method);
  for (const std::string& target : search::VectorTargets()) {
    RegisterOnNetwork(absl::StrCat("target/", name, "/ba/7/", target), "ba",
                      Fast(method, 7, target));
  }
  for (int threads = 1; threads <= tbb::info::default_concurrency();
       threads *= 2) {
    for (const char* network : {"ecoli", "ba"}) {
      RegisterOnNetwork(
          absl::StrCat("threads/", name, "/", network, "/5/", threads), network,
          [=](benchmark::State& state, const Graph& graph) {
            TimeEnsemble(state, graph, {{method, 5, /*runs=*/10000}});
          },
          threads);
    }
  }
}

void RegisterGrowth(Method method, const char* family,
                    absl::StatusOr<Graph> (*generate)(int generations)) {
  const auto run = [=](benchmark::State& state) {
    const Graph graph = *generate(static_cast<int>(state.range(0)));
    tbb::task_arena(1).execute([&] {
      TimeEnsemble(state, graph, {{method, 9}});
    });
    state.SetComplexityN(graph.num_nodes());
  };
  benchmark::RegisterBenchmark(
      absl::StrCat("growth/", MethodName(method), "/", family, "/9").c_str(),
      run)
      ->DenseRange(5, 8)
      ->Unit(benchmark::kMicrosecond)
      ->Complexity();
}

[[maybe_unused]] const bool kMethodsRegistered = [] {
  for (const Method method : Heuristics()) {
    RegisterCovers(method);
    RegisterGrowth(method, "flower", [](int n) { return Flower(2, 2, n); });
    RegisterGrowth(method, "ba", [](int n) {
      Random random(1);
      return BarabasiAlbert(NodeId{1} << (2 * n - 1), 2, random);
    });
  }
  for (const Method method : {Method::kGreedy, Method::kCbb, Method::kMemb}) {
    RegisterScaling(method);
  }
  for (int threads = 1; threads <= tbb::info::default_concurrency();
       threads *= 2) {
    RegisterOnNetwork(
        absl::StrCat("threads/sampled/roads-new-york/129/", threads),
        "roads-new-york",
        [](benchmark::State& state, const Graph& graph) {
          TimeEnsemble(state, graph, {{Method::kSampled, 129}});
        },
        threads);
  }
  return true;
}();

}  // namespace
}  // namespace boxcover
