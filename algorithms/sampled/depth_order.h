// A graph renumbered for the method `sampled`. One serves every box size.

#ifndef BOXCOVER_ALGORITHMS_SAMPLED_DEPTH_ORDER_H_
#define BOXCOVER_ALGORITHMS_SAMPLED_DEPTH_ORDER_H_

#include <vector>

#include "absl/types/span.h"
#include "graph/graph.h"

namespace boxcover {

// Each component is numbered by a breadth-first search from its first node of
// highest degree. So a node's depth, its distance from that root, rises with
// its number, and neighbours lie close in memory.
class DepthOrder {
 public:
  explicit DepthOrder(const Graph& graph);

  const Graph& graph() const { return graph_; }

  // These two are indexed by the new numbers.
  absl::Span<const NodeId> original_nodes() const { return original_nodes_; }
  absl::Span<const int> depths() const { return depths_; }

  // 0 for a graph without nodes.
  double mean_depth() const { return mean_depth_; }

 private:
  Graph graph_;
  std::vector<NodeId> original_nodes_;
  std::vector<int> depths_;
  double mean_depth_ = 0;
};

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_SAMPLED_DEPTH_ORDER_H_
