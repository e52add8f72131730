// Times the edge betweenness beside igraph's, and compares their values.

#include <igraph.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "analysis/skeleton/betweenness.h"
#include "benchmarks/suite.h"
#include "graph/random.h"
#include "tbb/info.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

// Making igraph's graph is not timed.
class Peer {
 public:
  explicit Peer(const Graph& graph)
      : lengths_(graph.has_lengths() ? graph.Lengths()
                                     : std::vector<double>()) {
    std::vector<igraph_integer_t> ends;
    for (const auto [from, to] : graph.Edges())
      ends.insert(ends.end(), {from, to});
    igraph_vector_int_t view;
    igraph_create(&graph_,
                  igraph_vector_int_view(&view, ends.data(), std::ssize(ends)),
                  graph.num_nodes(), /*directed=*/false);
  }
  ~Peer() { igraph_destroy(&graph_); }
  Peer(const Peer&) = delete;
  Peer& operator=(const Peer&) = delete;

  std::vector<double> EdgeBetweenness() const {
    igraph_vector_t found, view;
    igraph_vector_init(&found, 0);
    igraph_edge_betweenness(
        &graph_, &found, /*directed=*/false,
        lengths_.empty()
            ? nullptr
            : igraph_vector_view(&view, lengths_.data(), std::ssize(lengths_)));
    std::vector<double> values(igraph_vector_size(&found));
    igraph_vector_copy_to(&found, values.data());
    igraph_vector_destroy(&found);
    return values;
  }

 private:
  std::vector<double> lengths_;
  igraph_t graph_;
};

void TimeOwn(benchmark::State& state, const Graph& graph) {
  for ([[maybe_unused]] auto iteration : state)
    benchmark::DoNotOptimize(EdgeBetweenness(graph));
}

void TimePeer(benchmark::State& state, const Graph& graph) {
  const Peer peer(graph);
  std::vector<double> theirs;
  for ([[maybe_unused]] auto iteration : state) theirs = peer.EdgeBetweenness();
  const std::vector<double> own = EdgeBetweenness(graph)->of_edge;
  double difference = 0;
  for (size_t i = 0; i < own.size(); ++i) {
    difference = std::max(
        difference, std::abs(own[i] - theirs[i]) / std::max(1.0, theirs[i]));
  }
  state.counters["log10_difference"] = std::log10(std::max(difference, 1e-16));
}

[[maybe_unused]] const bool kRegistered = [] {
  for (const std::string network :
       {"ecoli", "power", "minnesota", "internet-as-2000", "flower", "lattice",
        "ba"}) {
    for (const bool lengths : {false, true}) {
      const auto add = [&](const std::string& tool, auto time, int threads) {
        RegisterOnNetwork(
            absl::StrCat(network, lengths ? "/lengths/" : "/hops/", tool),
            network,
            [=](benchmark::State& state, const Graph& graph) {
              Random random(1);
              time(state, lengths ? test::WithWholeLengths(graph, 1, 10, random)
                                  : graph);
            },
            threads)
            ->Unit(benchmark::kMillisecond);
      };
      add("igraph", TimePeer, 1);
      add("one_thread", TimeOwn, 1);
      add("all_threads", TimeOwn, tbb::info::default_concurrency());
    }
  }
  return true;
}();

}  // namespace
}  // namespace boxcover

BENCHMARK_MAIN();
