// The verifier's quick proof for a box that lies around a centre.
//
// If every node of a box is within half the longest allowed distance of one of
// them, the box is valid. Paths within the box are enough to show that of a
// connected ball, so no search leaves it, and all the boxes together take
// linear time.

#ifndef BOXCOVER_ALGORITHMS_OWN_PATHS_H_
#define BOXCOVER_ALGORITHMS_OWN_PATHS_H_

#include <vector>

#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "graph/graph.h"

namespace boxcover::algorithms {

class OwnPaths {
 public:
  // Every node has a box in `cover`.
  OwnPaths(const Graph& graph, const Cover& cover, int box_size);

  // `nodes` are those of one box. `hint` may be its centre, or is kNoNode.
  // False means only that no centre was found.
  bool HaveACenter(absl::Span<const NodeId> nodes, NodeId hint);

 private:
  // Leaves in `visited_` what can be reached within the box, nearest first.
  void SearchFrom(NodeId source);
  void RaiseLeastEccentricities();
  NodeId MostCentral(absl::Span<const NodeId> nodes) const;

  const Graph& graph_;
  const std::vector<BoxId>& box_of_;
  int radius_;
  std::vector<int> distance_;
  std::vector<int> least_eccentricity_;
  std::vector<NodeId> visited_;
};

}  // namespace boxcover::algorithms

#endif  // BOXCOVER_ALGORITHMS_OWN_PATHS_H_
