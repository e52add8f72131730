// What the copies of a graph with lengths share besides their neighbours.

#ifndef BOXCOVER_GRAPH_SHARED_ARCS_H_
#define BOXCOVER_GRAPH_SHARED_ARCS_H_

#include <mutex>
#include <utility>
#include <vector>

#include "graph/graph.h"
#include "graph/lengths.h"

namespace boxcover {

struct Graph::SharedArcs {
  explicit SharedArcs(std::vector<Arc> arcs) : all(std::move(arcs)) {}

  std::vector<Arc> all;
  // ScaleOf fills this in when it is first asked.
  mutable std::once_flag scale_is_found;
  mutable LengthScale scale;
};

}  // namespace boxcover

#endif  // BOXCOVER_GRAPH_SHARED_ARCS_H_
