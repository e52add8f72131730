#include "generators/rewiring.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "base/progress.h"
#include "base/status_macros.h"
#include "generators/size_limit.h"
#include "graph/search/distances.h"

namespace boxcover {
namespace {

uint64_t Key(NodeId a, NodeId b) {
  return uint64_t{std::min(a, b)} << 32 | std::max(a, b);
}

// Turns every edge to start on the same side, if the graph has two.
bool OrientBetweenSides(const Graph& graph, std::vector<Edge>& edges) {
  BallSearch search(graph);
  std::vector<int> depth(graph.num_nodes(), -1);
  for (NodeId root = 0; root < graph.num_nodes(); ++root) {
    if (depth[root] >= 0) continue;
    for (const NodeId node : search.Run({root}))
      depth[node] = search.distance(node);
  }
  if (std::ranges::any_of(
          edges, [&](Edge edge) { return depth[edge.from] == depth[edge.to]; }))
    return false;
  for (auto& [from, to] : edges) {
    if (depth[from] % 2 == 1) std::swap(from, to);
  }
  return true;
}

}  // namespace

absl::StatusOr<Graph> Rewired(const Graph& graph, Random& random,
                              uint64_t memory_bytes, Sides sides) {
  // The original and the set of edges take about as much again as a model does.
  BOXCOVER_RETURN_IF_ERROR(generators::CheckModelSize(
      "the rewired network", graph.num_nodes(),
      (graph.has_lengths() ? 2 * generators::kEdgesForALength : 2) *
          graph.num_edges(),
      memory_bytes));
  constexpr size_t kTriesForEachEdge = 10;
  constexpr size_t kTriesInAReport = 4096;
  std::vector<Edge> edges = graph.Edges();
  const bool keeps_sides =
      sides == Sides::kKept && OrientBetweenSides(graph, edges);
  absl::flat_hash_set<uint64_t> present(edges.size());
  for (const auto [from, to] : edges) present.insert(Key(from, to));
  base::WorkMeter meter(kTriesForEachEdge * edges.size());
  for (size_t tries = kTriesForEachEdge * edges.size(); tries > 0; --tries) {
    if (tries % kTriesInAReport == 0) meter.Add(kTriesInAReport);
    Edge& a = edges[random.Below(edges.size())];
    Edge& b = edges[random.Below(edges.size())];
    if (!keeps_sides && random.Below(2) == 1) std::swap(b.from, b.to);
    if (a.from == b.to || b.from == a.to ||
        present.contains(Key(a.from, b.to)) ||
        present.contains(Key(b.from, a.to)))
      continue;
    present.erase(Key(a.from, a.to));
    present.erase(Key(b.from, b.to));
    std::swap(a.to, b.to);
    present.insert({Key(a.from, a.to), Key(b.from, b.to)});
  }
  return WithEndsMoved(graph, graph.num_nodes(), edges);
}

}  // namespace boxcover
