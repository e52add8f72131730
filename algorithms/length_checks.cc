#include "algorithms/length_checks.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <queue>

#include "graph/lengths.h"

namespace boxcover::algorithms {
namespace {

constexpr auto kAny = [](NodeId) { return true; };
constexpr auto kNone = [](NodeId) { return false; };

}  // namespace

LengthChecker::LengthChecker(const Graph& graph, double box_size)
    : graph_(graph),
      box_size_(box_size),
      distance_(graph.num_nodes(), HUGE_VAL),
      parent_(graph.num_nodes()),
      source_of_(graph.num_nodes()),
      wanted_(graph.num_nodes()) {}

std::optional<LengthChecker::Pair> LengthChecker::FindFarPair(
    const Cover& cover, std::vector<NodeId> nodes, NodeId hint) {
  const BoxId box = cover.box_of[nodes.front()];
  const auto in_box = [&](NodeId node) { return cover.box_of[node] == box; };
  NodeId pivot = hint != kNoNode && in_box(hint) ? hint : nodes.front();
  // Paths within the box are enough for most connected ones, and in a small
  // world they pass far fewer nodes.
  constexpr int kRoundsWithinTheBox = 8;
  for (int round = 0; round < kRoundsWithinTheBox && nodes.size() > 1;
       ++round) {
    const NodeId farthest = RuleOutThrough(pivot, in_box, nodes);
    if (distance_[farthest] == HUGE_VAL) break;
    if (nodes.size() > 1)
      pivot = RuleOutThrough(Halfway(farthest), in_box, nodes);
  }
  while (nodes.size() > 1) {
    const NodeId farthest = RuleOutThrough(pivot, kAny, nodes);
    if (distance_[farthest] == HUGE_VAL) return Pair(pivot, farthest);
    if (nodes.size() > 1)
      pivot = RuleOutThrough(Halfway(farthest), kAny, nodes);
  }
  return std::nullopt;
}

// Each node goes to the nearest of `nodes`. The regions of the two closest then
// meet at some edge.
std::optional<LengthChecker::Pair> LengthChecker::FindNearPair(
    absl::Span<const NodeId> nodes) {
  Search(nodes, box_size_, kAny, kNone);
  for (const NodeId node : visited_) {
    for (const auto [length, to] : graph_.arcs(node)) {
      if (IsBelow(distance_[node] + length + distance_[to], box_size_) &&
          source_of_[node] != source_of_[to])
        return Pair(source_of_[node], source_of_[to]);
    }
  }
  return std::nullopt;
}

double LengthChecker::Distance(NodeId from, NodeId to) {
  Search({from}, HUGE_VAL, kAny, kNone);
  return distance_[to];
}

void LengthChecker::Search(absl::Span<const NodeId> sources, double limit,
                           Test may_enter, Test is_last) {
  for (const NodeId node : visited_) distance_[node] = HUGE_VAL;
  visited_.assign(sources.begin(), sources.end());
  using Entry = std::pair<double, NodeId>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  for (const NodeId source : sources) {
    distance_[source] = 0;
    parent_[source] = source_of_[source] = source;
    queue.emplace(0, source);
  }
  while (!queue.empty()) {
    const auto [distance, node] = queue.top();
    queue.pop();
    if (distance > distance_[node]) continue;
    if (is_last(node)) return;
    for (const auto [length, to] : graph_.arcs(node)) {
      const double through = distance + length;
      if (!IsBelow(through, limit)) break;
      if (through >= distance_[to] || !may_enter(to)) continue;
      if (distance_[to] == HUGE_VAL) visited_.push_back(to);
      distance_[to] = through;
      parent_[to] = node;
      source_of_[to] = source_of_[node];
      queue.emplace(through, to);
    }
  }
}

NodeId LengthChecker::RuleOutThrough(NodeId pivot, Test may_enter,
                                     std::vector<NodeId>& nodes) {
  for (const NodeId node : nodes) wanted_[node] = true;
  size_t missing = nodes.size();
  Search({pivot}, box_size_, may_enter,
         [&](NodeId node) { return wanted_[node] && --missing == 0; });
  for (const NodeId node : nodes) wanted_[node] = false;
  const NodeId farthest = *std::ranges::max_element(
      nodes, {}, [&](NodeId node) { return distance_[node]; });
  std::erase_if(nodes, [&](NodeId node) {
    return IsBelow(distance_[node] + distance_[farthest], box_size_);
  });
  return farthest;
}

NodeId LengthChecker::Halfway(NodeId node) const {
  const double whole = distance_[node];
  while (distance_[node] + distance_[parent_[node]] > whole)
    node = parent_[node];
  return node;
}

}  // namespace boxcover::algorithms
