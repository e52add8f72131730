// Drops the centres that the others have made needless.

#ifndef BOXCOVER_ALGORITHMS_SAMPLED_SPARE_CENTERS_H_
#define BOXCOVER_ALGORITHMS_SAMPLED_SPARE_CENTERS_H_

#include <vector>

#include "graph/graph.h"

namespace boxcover::sampled {

// The balls around `centers` cover the graph, before and after. A centre is
// spare if every node has another within the radius. The spare ones go in
// order, but of a node's two nearest centres at most one goes.
//
// Time: two searches of the graph.
void DropSpareCenters(const Graph& graph, double radius,
                      std::vector<NodeId>& centers);

}  // namespace boxcover::sampled

#endif  // BOXCOVER_ALGORITHMS_SAMPLED_SPARE_CENTERS_H_
