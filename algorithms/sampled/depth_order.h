// A graph renumbered for the method `sampled`. One serves every box size.

#ifndef BOXCOVER_ALGORITHMS_SAMPLED_DEPTH_ORDER_H_
#define BOXCOVER_ALGORITHMS_SAMPLED_DEPTH_ORDER_H_

#include <vector>

#include "absl/types/span.h"
#include "graph/graph.h"

namespace boxcover {

// Each component is numbered by a search from its first node of
// highest degree. So a node's depth, its distance from that root, rises with
// its number, and neighbours lie close in memory. With lengths, nodes
// of equal depth keep their order.
class DepthOrder {
 public:
  explicit DepthOrder(const Graph& graph);

  const Graph& graph() const { return graph_; }

  // These three are indexed by the new numbers. A graph has depths only in its
  // own metric.
  absl::Span<const NodeId> original_nodes() const { return original_nodes_; }
  absl::Span<const int> depths() const { return depths_; }
  absl::Span<const double> length_depths() const { return length_depths_; }

  // The typical step of LengthScale, or 1 in hops.
  double step() const { return step_; }
  // It counts steps, and is 0 for a graph without nodes.
  double mean_depth() const { return mean_depth_; }

 private:
  void NumberByHops(const Graph& graph);
  void NumberByLengths(const Graph& graph);

  Graph graph_;
  std::vector<NodeId> original_nodes_;
  std::vector<int> depths_;
  std::vector<double> length_depths_;
  double step_ = 1;
  double mean_depth_ = 0;
};

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_SAMPLED_DEPTH_ORDER_H_
