// Balls that grow from their centres until they meet, so that each node is in
// that of its nearest centre. A new centre takes only the nodes that come
// nearer, so k centres take about ln k searches of the graph.

#ifndef BOXCOVER_ANALYSIS_FINITE_SIZE_VORONOI_BALLS_H_
#define BOXCOVER_ANALYSIS_FINITE_SIZE_VORONOI_BALLS_H_

#include <cstdint>
#include <utility>
#include <vector>

#include "analysis/finite_size/junctions.h"
#include "graph/graph.h"

namespace boxcover::analysis {

class VoronoiBalls {
 public:
  static constexpr uint64_t BytesPerNode(Metric metric) {
    return metric == Metric::kHops ? 14 : 48;
  }

  // The graph must be connected. Both arguments must outlive this.
  VoronoiBalls(const Graph& graph, const JunctionMass& mass);

  // A node that is as near to two centres goes to the one of lower `rank`, or
  // else to the earlier. There is room for 65,535 centres.
  void AddCenter(NodeId center, uint16_t rank);

  // These need a centre.
  uint16_t BallOf(NodeId node) const {
    return static_cast<uint16_t>(claims_[node]);
  }
  double DistanceOf(NodeId node) const {
    return lengths_.empty() ? static_cast<int>(claims_[node] / kHop)
                            : lengths_[node];
  }
  uint64_t MassAround(NodeId node) const { return masses_[BallOf(node)]; }

 private:
  // From its high bits down, it has a centre's distance in hops, its rank and
  // its ball. So the lower of two is the better one.
  using Claim = uint64_t;
  static constexpr Claim kHop = Claim{1} << 32;

  void SpreadByHops(NodeId center, Claim claim);
  void SpreadByLengths(NodeId center, Claim claim);

  const Graph& graph_;
  const JunctionMass& mass_;
  std::vector<Claim> claims_;
  std::vector<uint64_t> masses_;
  // In hops: the nodes that the newest ball takes, and the balls that lose
  // them. Each has a spare entry, for a node that is written before it is known
  // to be taken.
  std::vector<NodeId> queue_;
  std::vector<uint16_t> losers_;
  // With lengths the distances are here, and the claims have no hops.
  std::vector<double> lengths_;
  std::vector<std::pair<double, NodeId>> heap_;
};

}  // namespace boxcover::analysis

#endif  // BOXCOVER_ANALYSIS_FINITE_SIZE_VORONOI_BALLS_H_
