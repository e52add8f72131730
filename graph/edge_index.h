// Finds an edge's place among a graph's Edges().

#ifndef BOXCOVER_GRAPH_EDGE_INDEX_H_
#define BOXCOVER_GRAPH_EDGE_INDEX_H_

#include <algorithm>
#include <cstddef>
#include <vector>

#include "graph/graph.h"

namespace boxcover::graph_internal {

class EdgeIndex {
 public:
  // The graph must outlive this.
  explicit EdgeIndex(const Graph& graph) : graph_(graph) {
    size_t end = 0;
    ends_.reserve(graph.num_nodes());
    for (NodeId node = 0; node < graph.num_nodes(); ++node)
      ends_.push_back(end += NeighborsFrom(node, node));
  }

  size_t Of(NodeId one, NodeId other) const {
    const auto [from, to] = std::minmax(one, other);
    return ends_[from] - NeighborsFrom(from, to);
  }

 private:
  size_t NeighborsFrom(NodeId node, NodeId least) const {
    const absl::Span<const NodeId> neighbors = graph_.neighbors(node);
    return neighbors.end() - std::ranges::lower_bound(neighbors, least);
  }

  const Graph& graph_;
  std::vector<size_t> ends_;
};

}  // namespace boxcover::graph_internal

#endif  // BOXCOVER_GRAPH_EDGE_INDEX_H_
