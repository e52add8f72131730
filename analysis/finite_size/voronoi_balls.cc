#include "analysis/finite_size/voronoi_balls.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include "base/large_pages.h"
#include "graph/lengths.h"
#include "graph/unchecked.h"

namespace boxcover::analysis {

// At first every node is in ball 0, which has no centre.
VoronoiBalls::VoronoiBalls(const Graph& graph, const JunctionMass& mass)
    : graph_(graph),
      mass_(mass),
      claims_(base::OnLargePages(graph.num_nodes(), kMaxNodes * kHop)),
      masses_({mass.total()}) {
  if (graph.has_lengths()) {
    lengths_.assign(graph.num_nodes(), HUGE_VAL);
  } else {
    queue_.resize(size_t{graph.num_nodes()} + 1);
    losers_.resize(queue_.size());
  }
}

void VoronoiBalls::SpreadByHops(NodeId center, Claim claim) {
  const graph_internal::Unchecked graph(graph_);
  Claim* const claims = claims_.data();
  NodeId* const queue = queue_.data();
  uint16_t* const losers = losers_.data();
  size_t size = 0;
  // It has no branch, because the processor cannot predict which claim wins.
  const auto offer = [&](NodeId node, Claim offered) {
    const Claim held = claims[node];
    queue[size] = node;
    losers[size] = static_cast<uint16_t>(held);
    size += offered < held;
    claims[node] = std::min(offered, held);
  };
  offer(center, claim);
  uint64_t gained = 0;
  for (size_t i = 0; i < size; ++i) {
    if (graph.ShouldPrefetch(size - i)) graph.PrefetchAfter(queue + i, claims);
    const NodeId node = queue[i];
    const uint64_t mass = mass_.Of(node);
    const Claim further = claims[node] + kHop;
    for (const NodeId neighbor : graph.neighbors(node))
      offer(neighbor, further);
    masses_[losers[i]] -= mass;
    gained += mass;
  }
  masses_.back() = gained;
}

void VoronoiBalls::SpreadByLengths(NodeId center, Claim claim) {
  const auto offer = [&](NodeId node, double distance) {
    if (IsLonger(distance, lengths_[node]) ||
        (!IsLonger(lengths_[node], distance) && claims_[node] <= claim))
      return;
    masses_[BallOf(node)] -= mass_.Of(node);
    masses_.back() += mass_.Of(node);
    claims_[node] = claim;
    lengths_[node] = distance;
    heap_.emplace_back(distance, node);
    std::ranges::push_heap(heap_, std::greater());
  };
  offer(center, 0);
  while (!heap_.empty()) {
    std::ranges::pop_heap(heap_, std::greater());
    const auto [distance, node] = heap_.back();
    heap_.pop_back();
    if (distance > lengths_[node]) continue;
    for (const auto [length, to] : graph_internal::Unchecked(graph_).arcs(node))
      offer(to, distance + length);
  }
}

void VoronoiBalls::AddCenter(NodeId center, uint16_t rank) {
  const Claim claim = Claim{rank} << 16 | masses_.size();
  masses_.push_back(0);
  graph_.has_lengths() ? SpreadByLengths(center, claim)
                       : SpreadByHops(center, claim);
}

}  // namespace boxcover::analysis
