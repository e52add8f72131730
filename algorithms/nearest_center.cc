#include "algorithms/nearest_center.h"

#include <algorithm>
#include <utility>

#include "graph/search/distances.h"
#include "graph/search/length_search.h"
#include "graph/unchecked.h"

namespace boxcover::algorithms {

namespace {

using graph_internal::Unchecked;

void AssignByHops(const Graph& graph, Random& random, Cover& cover) {
  std::vector<int> distance(graph.num_nodes(), kUnreached);
  std::vector<NodeId> queue(size_t{graph.num_nodes()} + 1);
  size_t size = 0;
  for (const NodeId center : cover.centers) {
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
}

// The nodes take their turns by a breadth-first search along the shortest
// paths. An order by distance would leave ties to rounding, and could not cross
// an edge of length 0.
void AssignByLengths(const Graph& graph, Random& random, Cover& cover) {
  search::LengthSearch search(graph);
  search.Run(cover.centers);
  std::vector<NodeId> queue = cover.centers;
  queue.reserve(graph.num_nodes());
  std::vector<bool> queued(graph.num_nodes());
  for (const NodeId center : queue) queued[center] = true;
  std::vector<BoxId> nearer;
  for (size_t next = 0; next < queue.size(); ++next) {
    const NodeId node = queue[next];
    const double own = search.distance(node);
    nearer.clear();
    for (const auto [length, to] : Unchecked(graph).arcs(node)) {
      const double other = search.distance(to);
      if (cover.box_of[to] != kNoBox) {
        if (!IsLonger(other + length, own)) nearer.push_back(cover.box_of[to]);
      } else if (!queued[to] && !IsLonger(own + length, other)) {
        queued[to] = true;
        queue.push_back(to);
      }
    }
    if (cover.box_of[node] == kNoBox)
      cover.box_of[node] = nearer[random.Below(nearer.size())];
  }
}

}  // namespace

Cover AssignToCenters(const Graph& graph, std::vector<NodeId> centers,
                      Random& random) {
  Cover cover;
  cover.box_of.assign(graph.num_nodes(), kNoBox);
  for (const NodeId center : centers) cover.box_of[center] = cover.num_boxes++;
  cover.centers = std::move(centers);
  (graph.has_lengths() ? AssignByLengths : AssignByHops)(graph, random, cover);
  return cover;
}

}  // namespace boxcover::algorithms
