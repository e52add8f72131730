// Tells the networks whose neighbourhoods are best found region by region.

#ifndef BOXCOVER_GRAPH_NEIGHBORHOODS_LOCALITY_H_
#define BOXCOVER_GRAPH_NEIGHBORHOODS_LOCALITY_H_

#include "graph/graph.h"

namespace boxcover::neighborhoods {

// Whether the graph is large and long, as a road map is. Searches from close
// nodes then share most of their work.
bool IsLong(const Graph& graph);

// Whether it is long, and the nodes nearer than `limit` to one are a small part
// of it, so that a matrix would be nearly empty.
bool HasLocalNeighborhoods(const Graph& graph, double limit);

// Whether so many pairs are near in hops that finding them all takes seconds.
// On a long network, a search for the optimum then does without most of them.
bool HasManyNearPairs(const Graph& graph, double limit);

}  // namespace boxcover::neighborhoods

#endif  // BOXCOVER_GRAPH_NEIGHBORHOODS_LOCALITY_H_
