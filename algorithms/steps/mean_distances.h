// Each node's mean distance to the others of its component.

#ifndef BOXCOVER_ALGORITHMS_STEPS_MEAN_DISTANCES_H_
#define BOXCOVER_ALGORITHMS_STEPS_MEAN_DISTANCES_H_

#include <vector>

#include "graph/graph.h"

namespace boxcover::algorithms {

// It is 0 for a node without edges.
//
// Time: a search from every node, 512 at a time in hops.
std::vector<double> MeanDistances(const Graph& graph);

}  // namespace boxcover::algorithms

#endif  // BOXCOVER_ALGORITHMS_STEPS_MEAN_DISTANCES_H_
