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
  static constexpr uint64_t kBytesPerNode = 48;

  // The graph must be connected. Both arguments must outlive this.
  VoronoiBalls(const Graph& graph, const JunctionMass& mass);

  // A node that is as near to two centres goes to the one of lower `rank`.
  void AddCenter(NodeId center, uint64_t rank);

  // These need a centre.
  uint32_t BallOf(NodeId node) const { return places_[node].ball; }
  double DistanceOf(NodeId node) const { return places_[node].distance; }
  uint64_t MassAround(NodeId node) const { return balls_[BallOf(node)].mass; }

 private:
  struct Place {
    double distance;
    uint32_t ball;
  };
  struct Ball {
    uint64_t rank;
    uint64_t mass;
  };

  // Puts the node in the newest ball, if that has the better claim.
  bool Claim(NodeId node, double distance);
  void SpreadByHops(NodeId center);
  void SpreadByLengths(NodeId center);

  const Graph& graph_;
  const JunctionMass& mass_;
  std::vector<Place> places_;
  std::vector<Ball> balls_;
  std::vector<NodeId> queue_;
  std::vector<std::pair<double, NodeId>> heap_;
};

}  // namespace boxcover::analysis

#endif  // BOXCOVER_ANALYSIS_FINITE_SIZE_VORONOI_BALLS_H_
