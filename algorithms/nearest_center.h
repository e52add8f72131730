// Turns centres into connected boxes, as MEMB does.

#ifndef BOXCOVER_ALGORITHMS_NEAREST_CENTER_H_
#define BOXCOVER_ALGORITHMS_NEAREST_CENTER_H_

#include <vector>

#include "algorithms/cover.h"
#include "graph/graph.h"
#include "graph/random.h"

namespace boxcover::algorithms {

// From the centres outwards, each node takes the box of a random neighbour that
// is on a shortest path to a centre. The centres are distinct, and every
// component has one.
Cover AssignToCenters(const Graph& graph, std::vector<NodeId> centers,
                      Random& random);

}  // namespace boxcover::algorithms

#endif  // BOXCOVER_ALGORITHMS_NEAREST_CENTER_H_
