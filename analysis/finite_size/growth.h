// Grows the balls around one node, in hops or in lengths.

#ifndef BOXCOVER_ANALYSIS_FINITE_SIZE_GROWTH_H_
#define BOXCOVER_ANALYSIS_FINITE_SIZE_GROWTH_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "graph/graph.h"
#include "graph/search/ball_finder.h"
#include "graph/search/length_search.h"

namespace boxcover::analysis {

inline int NextRadius(int radius) { return radius + 1 + radius / 16; }

// The masses of the balls around one node, at the radii that NextRadius gives,
// and the sum of its distances to the nodes in them.
struct Growth {
  std::vector<NodeId> masses;
  double distances = 0;
};

// Both take a connected graph, and leave out the balls of more than `most_mass`
// nodes. A copy takes its working memory when it first grows a ball.
class HopGrower {
 public:
  static constexpr uint64_t kBytesPerNode = search::BallFinder::kBytesPerNode;

  explicit HopGrower(const Graph& graph) : graph_(graph) {}
  HopGrower(const HopGrower& other) : graph_(other.graph_) {}

  static double step() { return 1; }
  Growth Grow(NodeId center, NodeId most_mass);

 private:
  const Graph& graph_;
  std::optional<search::BallFinder> finder_;
};

class LengthGrower {
 public:
  static constexpr uint64_t kBytesPerNode = search::LengthSearch::kBytesPerNode;

  explicit LengthGrower(const Graph& graph);

  double step() const { return step_; }
  Growth Grow(NodeId center, NodeId most_mass);

 private:
  const Graph& graph_;
  double step_;
  // The ball of each radius holds the nodes below its cutoff.
  std::vector<double> cutoffs_;
  std::optional<search::LengthSearch> search_;
};

}  // namespace boxcover::analysis

#endif  // BOXCOVER_ANALYSIS_FINITE_SIZE_GROWTH_H_
