// The neighbourhoods of edges, for edge covering (Zhou, Jiang and Sornette
// 2007).
//
// Two edges are near when their ends are pairwise near. A set of edges that are
// pairwise near is then a box, so a method that only asks what is near covers
// edges unchanged.

#ifndef BOXCOVER_GRAPH_NEIGHBORHOODS_EDGE_NEIGHBORHOODS_H_
#define BOXCOVER_GRAPH_NEIGHBORHOODS_EDGE_NEIGHBORHOODS_H_

#include <memory>

#include "graph/neighborhoods/neighborhoods.h"

namespace boxcover::neighborhoods {

// In the result, node i stands for edge i of Graph::Edges. Its graph has no
// edges and its classes no twins, and it has no mass counter.
//
// `near` must outlive it. It is in hops, with a limit of 2 or more, and its
// graph has at most kMaxNodes edges.
std::unique_ptr<Neighborhoods> NeighborhoodsOfEdges(const Neighborhoods& near);

}  // namespace boxcover::neighborhoods

#endif  // BOXCOVER_GRAPH_NEIGHBORHOODS_EDGE_NEIGHBORHOODS_H_
