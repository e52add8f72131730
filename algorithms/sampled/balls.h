// The balls of one radius, in hops or in lengths. The steps of `sampled` take
// either class as a template's argument, and know no more of the metric.

#ifndef BOXCOVER_ALGORITHMS_SAMPLED_BALLS_H_
#define BOXCOVER_ALGORITHMS_SAMPLED_BALLS_H_

#include <cstddef>
#include <vector>

#include "absl/types/span.h"
#include "algorithms/sampled/depth_order.h"
#include "graph/graph.h"
#include "graph/lengths.h"
#include "graph/search/ball_finder.h"
#include "graph/search/length_search.h"
#include "graph/sorted_ids.h"

namespace boxcover::sampled {

// Each list of nodes is valid until the next search.
class HopBalls {
 public:
  using Distance = int;

  // The least distance that is outside a ball.
  static Distance Beyond(double radius) { return static_cast<int>(radius) + 1; }
  static absl::Span<const Distance> Depths(const DepthOrder& order) {
    return order.depths();
  }

  HopBalls(const Graph& graph, double radius)
      : finder_(graph), radius_(static_cast<int>(radius)) {}

  // The centre comes first, and the rest in any order.
  absl::Span<const NodeId> Find(NodeId center);

  // The same, in the order in which a breadth-first search meets them.
  absl::Span<const NodeId> FindInOrder(NodeId center);
  // After that, its rim in the same order. It is the last layer.
  absl::Span<const NodeId> Rim() const { return finder_.rim(); }
  // Whether a node lies at least half the radius higher than the centre.
  bool IsInward(Distance depth, Distance center_depth) const {
    return depth <= center_depth - (radius_ + 1) / 2;
  }

  // The nodes of the ball that are nearer to its centre than `nearest` has
  // them.
  absl::Span<const NodeId> FindCell(NodeId center, const Distance* nearest);
  absl::Span<const NodeId> cell() const { return finder_.ball(); }
  void RecordCell(Distance* nearest) const;

 private:
  search::BallFinder finder_;
  int radius_;
  // Where each distance from the centre ends in the cell.
  std::vector<size_t> layer_ends_;
};

class LengthBalls {
 public:
  using Distance = double;

  static Distance Beyond(double radius) { return Cutoff(radius); }
  static absl::Span<const Distance> Depths(const DepthOrder& order) {
    return order.length_depths();
  }

  LengthBalls(const Graph& graph, double radius)
      : graph_(&graph),
        search_(graph),
        sorter_(graph.num_nodes()),
        radius_(radius) {}

  absl::Span<const NodeId> Find(NodeId center) {
    return search_.Run({center}, radius_);
  }

  // The order is by number, since that of the search depends on rounding.
  absl::Span<const NodeId> FindInOrder(NodeId center);
  // The rim is the nodes with a neighbour outside the ball.
  absl::Span<const NodeId> Rim();
  bool IsInward(Distance depth, Distance center_depth) const {
    // A size may have been rounded to the digits that are shown.
    return !IsBelow(center_depth, depth + radius_ / 2);
  }

  absl::Span<const NodeId> FindCell(NodeId center, const Distance* nearest);
  absl::Span<const NodeId> cell() const { return search_.ball(); }
  void RecordCell(Distance* nearest) const;

 private:
  const Graph* graph_;
  search::LengthSearch search_;
  graph_internal::IdSorter sorter_;
  double radius_;
  std::vector<NodeId> sorted_;
};

}  // namespace boxcover::sampled

#endif  // BOXCOVER_ALGORITHMS_SAMPLED_BALLS_H_
