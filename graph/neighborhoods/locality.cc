#include "graph/neighborhoods/locality.h"

#include <cstdint>

#include "graph/search/distances.h"
#include "graph/search/near_search.h"

namespace boxcover::neighborhoods {

bool HasLocalNeighborhoods(const Graph& graph, double limit) {
  constexpr NodeId kLeastNodes = 8192;
  constexpr uint64_t kSamples = 16;
  constexpr uint64_t kLeastBallsInTheGraph = 8;
  const NodeId size = graph.num_nodes();
  if (size < kLeastNodes) return false;
  // A long network has no more nodes than one of dimension 3 would.
  const double diameter = BoundDiameter(graph).low;
  if (size > diameter * diameter * diameter) return false;
  search::NearSearch search(graph);
  uint64_t mass = 0;
  for (uint64_t i = 0; i < kSamples; ++i)
    mass +=
        search.Run({static_cast<NodeId>(i * size / kSamples)}, limit).size();
  return mass * kLeastBallsInTheGraph <= kSamples * size;
}

}  // namespace boxcover::neighborhoods
