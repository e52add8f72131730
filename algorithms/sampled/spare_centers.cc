#include "algorithms/sampled/spare_centers.h"

#include <utility>

#include "graph/unchecked.h"

namespace boxcover::sampled {
namespace {

// Places in the list of centres. A tie goes to the earlier one.
struct TwoNearest {
  NodeId first = kNoNode;
  NodeId second = kNoNode;
};

std::vector<TwoNearest> FindTwoNearest(const Graph& graph, int radius,
                                       const std::vector<NodeId>& centers) {
  struct Arrival {
    NodeId node;
    NodeId center;
  };
  std::vector<TwoNearest> nearest(graph.num_nodes());
  std::vector<Arrival> layer, next;
  for (NodeId center = 0; center < centers.size(); ++center) {
    nearest[centers[center]].first = center;
    layer.push_back({centers[center], center});
  }
  for (int distance = 0; distance < radius && !layer.empty(); ++distance) {
    for (const auto [node, center] : layer) {
      for (const NodeId neighbor :
           graph_internal::Unchecked(graph).neighbors(node)) {
        auto& [first, second] = nearest[neighbor];
        if (second != kNoNode || first == center) continue;
        (first == kNoNode ? first : second) = center;
        next.push_back({neighbor, center});
      }
    }
    layer.swap(next);
    next.clear();
  }
  return nearest;
}

}  // namespace

void DropSpareCenters(const Graph& graph, int radius,
                      std::vector<NodeId>& centers) {
  const std::vector<TwoNearest> nearest =
      FindTwoNearest(graph, radius, centers);
  std::vector<bool> needed(centers.size());
  for (const auto [first, second] : nearest) {
    if (second == kNoNode) needed[first] = true;
  }
  std::vector<Edge> pairs;
  for (const auto [first, second] : nearest) {
    if (!needed[first] && !needed[second]) pairs.push_back({first, second});
  }
  const Graph rivals = Graph::FromEdges(centers.size(), pairs);
  size_t kept = 0;
  for (NodeId center = 0; center < rivals.num_nodes(); ++center) {
    if (needed[center]) {
      centers[kept++] = centers[center];
    } else {
      for (const NodeId rival : rivals.neighbors(center)) needed[rival] = true;
    }
  }
  centers.resize(kept);
}

}  // namespace boxcover::sampled
