#include "algorithms/own_paths.h"

#include <algorithm>
#include <utility>

namespace boxcover::algorithms {

OwnPaths::OwnPaths(const Graph& graph, const Cover& cover, int box_size)
    : graph_(graph),
      box_of_(cover.box_of),
      radius_((box_size - 1) / 2),
      distance_(graph.num_nodes(), -1),
      least_eccentricity_(graph.num_nodes()) {}

// A search from a node that fails, and one from the node farthest from it, rule
// out many others.
bool OwnPaths::HaveACenter(absl::Span<const NodeId> nodes, NodeId hint) {
  constexpr int kMostTries = 16;
  const bool hint_is_in_box =
      hint != kNoNode && box_of_[hint] == box_of_[nodes.front()];
  NodeId center = hint_is_in_box ? hint : MostCentral(nodes);
  for (int tries = 0;
       tries < kMostTries && least_eccentricity_[center] <= radius_; ++tries) {
    SearchFrom(center);
    if (visited_.size() < nodes.size()) return false;
    if (distance_[visited_.back()] <= radius_) return true;
    RaiseLeastEccentricities();
    SearchFrom(visited_.back());
    RaiseLeastEccentricities();
    center = MostCentral(nodes);
  }
  return false;
}

void OwnPaths::SearchFrom(NodeId source) {
  for (const NodeId node : visited_) distance_[node] = -1;
  visited_.assign(1, source);
  distance_[source] = 0;
  for (size_t next = 0; next < visited_.size(); ++next) {
    const NodeId node = visited_[next];
    for (const NodeId neighbor : graph_.neighbors(node)) {
      if (box_of_[neighbor] != box_of_[source] || distance_[neighbor] >= 0)
        continue;
      distance_[neighbor] = distance_[node] + 1;
      visited_.push_back(neighbor);
    }
  }
}

void OwnPaths::RaiseLeastEccentricities() {
  const int eccentricity = distance_[visited_.back()];
  for (const NodeId node : visited_) {
    least_eccentricity_[node] =
        std::max({least_eccentricity_[node], distance_[node],
                  eccentricity - distance_[node]});
  }
}

NodeId OwnPaths::MostCentral(absl::Span<const NodeId> nodes) const {
  return *std::min_element(nodes.begin(), nodes.end(), [&](NodeId a, NodeId b) {
    return std::pair(least_eccentricity_[a], graph_.degree(b)) <
           std::pair(least_eccentricity_[b], graph_.degree(a));
  });
}

}  // namespace boxcover::algorithms
