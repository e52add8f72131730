// Edge betweenness, by its definition. Any lengths must be positive.

#ifndef BOXCOVER_TESTS_REFERENCE_BETWEENNESS_H_
#define BOXCOVER_TESTS_REFERENCE_BETWEENNESS_H_

#include <algorithm>
#include <numeric>
#include <vector>

#include "graph/graph.h"
#include "tests/reference/distance_matrix.h"

namespace boxcover::reference {

inline std::vector<double> EdgeBetweenness(const Graph& graph) {
  const DistanceMatrix distance(graph);
  const NodeId nodes = graph.num_nodes();
  const std::vector<Edge> edges = graph.Edges();
  const std::vector<double> lengths =
      graph.has_lengths() ? graph.Lengths() : std::vector(edges.size(), 1.0);

  // The number of shortest paths between each two nodes.
  std::vector paths(nodes, std::vector<double>(nodes));
  std::vector<NodeId> order(nodes);
  std::iota(order.begin(), order.end(), 0);
  for (NodeId from = 0; from < nodes; ++from) {
    std::ranges::sort(order, {}, [&](NodeId to) { return distance(from, to); });
    paths[from][from] = 1;
    for (const NodeId to : order) {
      for (size_t i = 0; i < edges.size(); ++i) {
        if (edges[i].from != to && edges[i].to != to) continue;
        const NodeId before = edges[i].from + edges[i].to - to;
        if (distance(from, before) + lengths[i] == distance(from, to))
          paths[from][to] += paths[from][before];
      }
    }
  }

  std::vector<double> betweenness(edges.size());
  for (size_t i = 0; i < edges.size(); ++i) {
    const auto [a, b] = edges[i];
    for (NodeId from = 0; from < nodes; ++from) {
      for (NodeId to = 0; to < nodes; ++to) {
        if (distance(from, a) + lengths[i] + distance(b, to) ==
            distance(from, to))
          betweenness[i] += paths[from][a] * paths[b][to] / paths[from][to];
      }
    }
  }
  return betweenness;
}

}  // namespace boxcover::reference

#endif  // BOXCOVER_TESTS_REFERENCE_BETWEENNESS_H_
