#include "algorithms/sampled/spare_centers.h"

#include <cmath>
#include <queue>
#include <utility>

#include "graph/lengths.h"
#include "graph/unchecked.h"

namespace boxcover::sampled {
namespace {

// Places in the list of centres. A tie goes to the earlier one.
struct TwoNearest {
  NodeId first = kNoNode;
  NodeId second = kNoNode;
};

std::vector<TwoNearest> TwoNearestByHops(const Graph& graph, double radius,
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

struct Label {
  // A tie is told apart from rounding, so a label may give way to a later one.
  bool Beats(const Label& other) const {
    return IsLonger(other.distance, distance) ||
           (!IsLonger(distance, other.distance) && center < other.center);
  }

  double distance = HUGE_VAL;
  NodeId center = kNoNode;
};

// Returns whether `label` became one of the two best, which have distinct
// centres.
bool Offer(Label label, std::pair<Label, Label>& best) {
  auto& [first, second] = best;
  Label& rival = label.center == first.center ? first : second;
  if (!label.Beats(rival)) return false;
  rival = label;
  if (second.Beats(first)) std::swap(first, second);
  return true;
}

std::vector<TwoNearest> TwoNearestByLengths(
    const Graph& graph, double radius, const std::vector<NodeId>& centers) {
  struct Arrival {
    bool operator<(const Arrival& other) const {
      return std::pair(label.distance, label.center) >
             std::pair(other.label.distance, other.label.center);
    }

    Label label;
    NodeId node;
  };
  std::vector<std::pair<Label, Label>> best(graph.num_nodes());
  std::priority_queue<Arrival> queue;
  const auto spread = [&](Label label, NodeId node) {
    for (const auto [length, to] :
         graph_internal::Unchecked(graph).arcs(node)) {
      const Label further = {label.distance + length, label.center};
      if (!IsBelow(further.distance, radius)) break;
      if (Offer(further, best[to])) queue.push({further, to});
    }
  };
  for (NodeId center = 0; center < centers.size(); ++center)
    Offer({0, center}, best[centers[center]]);
  for (NodeId center = 0; center < centers.size(); ++center)
    spread({0, center}, centers[center]);
  while (!queue.empty()) {
    const auto [label, node] = queue.top();
    queue.pop();
    const auto& [first, second] = best[node];
    const Label& kept = label.center == first.center ? first : second;
    if (kept.center == label.center && kept.distance == label.distance)
      spread(label, node);
  }
  std::vector<TwoNearest> nearest;
  nearest.reserve(best.size());
  for (const auto& [first, second] : best)
    nearest.push_back({first.center, second.center});
  return nearest;
}

}  // namespace

void DropSpareCenters(const Graph& graph, double radius,
                      std::vector<NodeId>& centers) {
  const std::vector<TwoNearest> nearest =
      (graph.has_lengths() ? TwoNearestByLengths : TwoNearestByHops)(
          graph, radius, centers);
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
