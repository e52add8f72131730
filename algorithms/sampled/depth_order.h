// A graph renumbered for the method `sampled`. One serves every box size.

#ifndef BOXCOVER_ALGORITHMS_SAMPLED_DEPTH_ORDER_H_
#define BOXCOVER_ALGORITHMS_SAMPLED_DEPTH_ORDER_H_

#include <vector>

#include "absl/types/span.h"
#include "graph/graph.h"

namespace boxcover {

// Each component is numbered by a breadth-first search from its first node of
// highest degree, so that neighbours lie close in memory. A node's depth is its
// distance from that root.
class DepthOrder {
 public:
  explicit DepthOrder(const Graph& graph);

  const Graph& graph() const { return graph_; }

  // These three are indexed by the new numbers. `depths` are in hops, and only
  // a graph with lengths has the others.
  absl::Span<const NodeId> original_nodes() const { return original_nodes_; }
  absl::Span<const int> depths() const { return depths_; }
  absl::Span<const double> length_depths() const { return length_depths_; }

  // The nodes are ranked by component, by depth in the graph's own metric, and
  // then by number. In hops, that is by number alone.
  NodeId NodeOfRank(NodeId rank) const {
    return by_length_.empty() ? rank : by_length_[rank];
  }

  // The typical step of LengthScale, or 1 in hops.
  double step() const { return step_; }
  // It counts steps, and is 0 for a graph without nodes.
  double mean_depth() const { return mean_depth_; }
  size_t highest_degree() const { return highest_degree_; }

 private:
  void RankByLengths();

  Graph graph_;
  std::vector<NodeId> original_nodes_;
  std::vector<int> depths_;
  std::vector<double> length_depths_;
  std::vector<NodeId> by_length_;
  double step_ = 1;
  double mean_depth_ = 0;
  size_t highest_degree_ = 0;
};

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_SAMPLED_DEPTH_ORDER_H_
