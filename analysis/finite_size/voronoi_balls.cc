#include "analysis/finite_size/voronoi_balls.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include "graph/lengths.h"
#include "graph/unchecked.h"

namespace boxcover::analysis {

// At first every node is in a ball that has no centre.
VoronoiBalls::VoronoiBalls(const Graph& graph, const JunctionMass& mass)
    : graph_(graph),
      mass_(mass),
      places_(graph.num_nodes(), {HUGE_VAL, 0}),
      balls_({{UINT64_MAX, mass.total()}}) {}

bool VoronoiBalls::Claim(NodeId node, double distance) {
  Place& place = places_[node];
  if (IsLonger(distance, place.distance)) return false;
  Ball &old = balls_[place.ball], &newest = balls_.back();
  if (!IsLonger(place.distance, distance) && old.rank <= newest.rank)
    return false;
  old.mass -= mass_.Of(node);
  newest.mass += mass_.Of(node);
  place = {distance, static_cast<uint32_t>(balls_.size() - 1)};
  waiting_.emplace_back(distance, node);
  return true;
}

void VoronoiBalls::AddCenter(NodeId center, uint64_t rank) {
  balls_.push_back({rank, 0});
  waiting_.clear();
  Claim(center, 0);
  if (!graph_.has_lengths()) {
    const graph_internal::Unchecked graph(graph_);
    const size_t newest = balls_.size() - 1;
    for (size_t i = 0; i < waiting_.size(); ++i) {
      const auto [distance, node] = waiting_[i];
      for (const NodeId to : graph.neighbors(node)) {
        if (distance < places_[to].distance && places_[to].ball != newest)
          Claim(to, distance + 1);
      }
    }
    return;
  }
  while (!waiting_.empty()) {
    std::ranges::pop_heap(waiting_, std::greater());
    const auto [distance, node] = waiting_.back();
    waiting_.pop_back();
    if (distance > places_[node].distance) continue;
    for (const auto [length, to] : graph_.arcs(node)) {
      if (Claim(to, distance + length))
        std::ranges::push_heap(waiting_, std::greater());
    }
  }
}

}  // namespace boxcover::analysis
