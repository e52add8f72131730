#include "algorithms/nearest_center.h"

#include <algorithm>
#include <utility>

#include "graph/search/distances.h"
#include "graph/unchecked.h"

namespace boxcover::algorithms {

using graph_internal::Unchecked;

Cover AssignToCenters(const Graph& graph, std::vector<NodeId> centers,
                      Random& random) {
  Cover cover;
  cover.num_boxes = static_cast<BoxId>(centers.size());
  cover.box_of.resize(graph.num_nodes());
  std::vector<int> distance(graph.num_nodes(), kUnreached);
  std::vector<NodeId> queue(size_t{graph.num_nodes()} + 1);
  size_t size = 0;
  for (const NodeId center : centers) {
    cover.box_of[center] = static_cast<BoxId>(size);
    distance[center] = 0;
    queue[size++] = center;
  }
  std::vector<NodeId> nearer(graph.num_nodes());
  for (size_t next = 0; next < size; ++next) {
    const NodeId node = queue[next];
    const int own = distance[node];
    uint32_t num_nearer = 0;
    // This loop has no branch, because the processor cannot predict which
    // neighbours are new or nearer.
    for (const NodeId neighbor : Unchecked(graph).neighbors(node)) {
      const int known = distance[neighbor];
      nearer[num_nearer] = neighbor;
      num_nearer += known < own;
      queue[size] = neighbor;
      size += known == kUnreached;
      distance[neighbor] = std::min(known, own + 1);
    }
    if (own > 0)
      cover.box_of[node] = cover.box_of[nearer[random.Below(num_nearer)]];
  }
  cover.centers = std::move(centers);
  return cover;
}

}  // namespace boxcover::algorithms
