// Balls that meet, and the load of paths, by their definitions.

#ifndef BOXCOVER_TESTS_REFERENCE_BALL_COUNTS_H_
#define BOXCOVER_TESTS_REFERENCE_BALL_COUNTS_H_

#include <cstdint>
#include <utility>
#include <vector>

#include "graph/graph.h"
#include "tests/reference/distance_matrix.h"

namespace boxcover::reference {

// The place in `centers` of the node's nearest, and of those the first in rank.
inline size_t NearestCenter(const DistanceMatrix& distances, NodeId node,
                            const std::vector<NodeId>& centers,
                            const std::vector<uint32_t>& ranks) {
  size_t nearest = 0;
  for (size_t i = 1; i < centers.size(); ++i) {
    if (std::pair(distances(centers[i], node), ranks[i]) <
        std::pair(distances(centers[nearest], node), ranks[nearest]))
      nearest = i;
  }
  return nearest;
}

// What the paths of a tree in hops put on the edge from `from` to `to`.
inline double LoadInTree(const DistanceMatrix& distances, Edge edge,
                         const std::vector<NodeId>& sources,
                         const std::vector<NodeId>& targets) {
  double load = 0;
  for (const NodeId source : sources) {
    for (const NodeId target : targets) {
      const int before = distances(source, edge.from);
      if (before + 1 + distances(edge.to, target) != distances(source, target))
        continue;
      const double way = (before + 0.5) / distances(source, target);
      load += 6 * way * (1 - way);
    }
  }
  return load / sources.size() / targets.size();
}

}  // namespace boxcover::reference

#endif  // BOXCOVER_TESTS_REFERENCE_BALL_COUNTS_H_
