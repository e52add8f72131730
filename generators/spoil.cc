#include "generators/spoil.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

#include "base/status_macros.h"
#include "generators/random_lengths.h"
#include "generators/size_limit.h"
#include "graph/components.h"

namespace boxcover::generators {
namespace {

// Each edge becomes a path, whose length is geometric with mean 3.5.
Graph Subdivided(const Graph& graph, Random& random) {
  NodeId nodes = graph.num_nodes();
  std::vector<Edge> edges;
  for (auto [from, to] : graph.Edges()) {
    for (; random.Below(7) >= 2; from = nodes++) edges.push_back({from, nodes});
    edges.push_back({from, to});
  }
  return Graph::FromEdges(nodes, edges);
}

// A node gets k leaves or more with probability (k + 1)^-1.5, up to a tenth of
// the nodes. That is 1.6 on average, but with a heavy tail.
Graph WithLeaves(const Graph& graph, Random& random) {
  NodeId nodes = graph.num_nodes();
  std::vector<Edge> edges = graph.Edges();
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    const auto leaves = static_cast<NodeId>(
        std::min(std::pow(1 - random.Uniform(), -1 / 1.5) - 1,
                 graph.num_nodes() / 10.0));
    for (NodeId i = 0; i < leaves; ++i) edges.push_back({node, nodes++});
  }
  return Graph::FromEdges(nodes, edges);
}

// A path of a fiftieth of the nodes, from 40 to 200, dangles from a random one.
Graph WithTail(const Graph& graph, Random& random) {
  NodeId nodes = graph.num_nodes();
  const NodeId end = nodes + std::clamp<NodeId>(nodes / 50, 40, 200);
  std::vector<Edge> edges = graph.Edges();
  for (NodeId last = random.Below(nodes); nodes < end; last = nodes++)
    edges.push_back({last, nodes});
  return Graph::FromEdges(nodes, edges);
}

Graph WithNarrowLengths(const Graph& graph, Random& random) {
  return WithRandomLengths(graph, /*spread=*/0.5, random);
}

// They are log-normal, and their logarithm has a standard deviation of 2.
Graph WithBroadLengths(const Graph& graph, Random& random) {
  std::vector<double> lengths(graph.num_edges());
  for (double& length : lengths) {
    const double radius = std::sqrt(-2 * std::log(1 - random.Uniform()));
    length = std::exp(2 * radius *
                      std::cos(2 * std::numbers::pi * random.Uniform()));
  }
  return Graph::FromLengths(graph.num_nodes(), graph.Edges(), lengths);
}

constexpr Spoiler kSpoilers[] = {{"subdivided", Subdivided},
                                 {"leaves", WithLeaves},
                                 {"tail", WithTail},
                                 {"narrow-lengths", WithNarrowLengths, true},
                                 {"broad-lengths", WithBroadLengths, true}};

}  // namespace

absl::Span<const Spoiler> AllSpoilers() { return kSpoilers; }

const Spoiler* SpoilerNamed(absl::string_view name) {
  const Spoiler* const found =
      std::ranges::find(kSpoilers, name, &Spoiler::name);
  return found == std::end(kSpoilers) ? nullptr : found;
}

absl::StatusOr<Graph> Spoiled(const Graph& graph, const Spoiler& spoiler,
                              Random& random, uint64_t memory_bytes) {
  // No flaw makes a model much more than five times as large.
  const double most = 5.0 * (graph.num_nodes() + graph.num_edges());
  BOXCOVER_RETURN_IF_ERROR(
      CheckModelSize("the spoiled model", most, most, memory_bytes));
  return spoiler.spoil(LargestComponent(graph.WithoutLengths()), random);
}

}  // namespace boxcover::generators
