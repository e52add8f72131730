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

inline bool VoronoiBalls::Claim(NodeId node, double distance) {
  Place& place = places_[node];
  if (IsLonger(distance, place.distance)) return false;
  Ball &old = balls_[place.ball], &newest = balls_.back();
  if (!IsLonger(place.distance, distance) && old.rank <= newest.rank)
    return false;
  old.mass -= mass_.Of(node);
  newest.mass += mass_.Of(node);
  place = {distance, static_cast<uint32_t>(balls_.size() - 1)};
  return true;
}

void VoronoiBalls::SpreadByHops(NodeId center) {
  const graph_internal::Unchecked graph(graph_);
  const size_t newest = balls_.size() - 1;
  queue_.assign(1, center);
  for (size_t i = 0; i < queue_.size(); ++i) {
    if (graph.ShouldPrefetch(queue_.size() - i))
      graph.PrefetchAfter(&queue_[i], places_.data());
    const double distance = places_[queue_[i]].distance;
    for (const NodeId to : graph.neighbors(queue_[i])) {
      if (distance < places_[to].distance && places_[to].ball != newest &&
          Claim(to, distance + 1))
        queue_.push_back(to);
    }
  }
}

void VoronoiBalls::SpreadByLengths(NodeId center) {
  heap_.assign(1, {0, center});
  while (!heap_.empty()) {
    std::ranges::pop_heap(heap_, std::greater());
    const auto [distance, node] = heap_.back();
    heap_.pop_back();
    if (distance > places_[node].distance) continue;
    for (const auto [length, to] :
         graph_internal::Unchecked(graph_).arcs(node)) {
      if (!Claim(to, distance + length)) continue;
      heap_.emplace_back(distance + length, to);
      std::ranges::push_heap(heap_, std::greater());
    }
  }
}

void VoronoiBalls::AddCenter(NodeId center, uint64_t rank) {
  balls_.push_back({rank, 0});
  if (!Claim(center, 0)) return;
  graph_.has_lengths() ? SpreadByLengths(center) : SpreadByHops(center);
}

}  // namespace boxcover::analysis
