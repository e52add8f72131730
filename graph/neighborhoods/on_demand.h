// Neighbourhoods without a matrix: every answer comes from a search, so the
// memory needed is linear in the size of the graph.

#ifndef BOXCOVER_GRAPH_NEIGHBORHOODS_ON_DEMAND_H_
#define BOXCOVER_GRAPH_NEIGHBORHOODS_ON_DEMAND_H_

#include <memory>

#include "graph/neighborhoods/neighborhoods.h"
#include "graph/neighborhoods/searcher.h"

namespace boxcover::neighborhoods {

std::unique_ptr<Neighborhoods> NeighborhoodsOnDemand(const Graph& graph,
                                                     SearcherPool& pool,
                                                     double limit);

}  // namespace boxcover::neighborhoods

#endif  // BOXCOVER_GRAPH_NEIGHBORHOODS_ON_DEMAND_H_
