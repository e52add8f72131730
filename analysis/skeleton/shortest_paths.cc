#include "analysis/skeleton/shortest_paths.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <queue>
#include <utility>

#include "graph/lengths.h"

namespace boxcover::analysis {
namespace {

// ln(e^a + e^b), where b is finite.
double LogOfSum(double a, double b) {
  return std::max(a, b) + std::log1p(std::exp(-std::abs(a - b)));
}

}  // namespace

// The queue and the steps have a spare entry, for one that is written before it
// is known to be wanted.
ShortestPaths::ShortestPaths(const ArcList& arcs)
    : arcs_(arcs),
      loads_(arcs.heads.size()),
      steps_(arcs.heads.size() / 2 + 1),
      queue_(arcs.weights.size() + 1),
      rank_(arcs.weights.size(), kNoNode),
      distance_(arcs.lengths.empty() ? 0 : arcs.weights.size(), HUGE_VAL),
      paths_(arcs.weights.size()),
      flow_(arcs.weights.size()) {}

absl::Span<const ShortestPaths::Step> ShortestPaths::SearchByHops(
    NodeId source) {
  const size_t* const starts = arcs_.starts.data();
  const NodeId* const heads = arcs_.heads.data();
  NodeId* const queue = queue_.data();
  NodeId* const rank = rank_.data();
  Step* const steps = steps_.data();
  size_t reached = 1, count = 0;
  queue[0] = source;
  rank[source] = 0;
  for (size_t next = 0; next < reached; ++next) {
    const NodeId from = queue[next];
    const NodeId farther = rank[from] + 1;
    // This loop has no branch, because the processor cannot predict whether a
    // neighbour is new.
    for (size_t arc = starts[from], end = starts[from + 1]; arc < end; ++arc) {
      const NodeId to = heads[arc];
      const NodeId known = rank[to];
      queue[reached] = to;
      reached += known == kNoNode;
      steps[count] = {from, to, arc};
      count += known >= farther;
      rank[to] = std::min(known, farther);
    }
  }
  reached_ = reached;
  return {steps, count};
}

absl::Span<const ShortestPaths::Step> ShortestPaths::SearchByLengths(
    NodeId source) {
  using Entry = std::pair<double, NodeId>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> waiting;
  waiting.emplace(distance_[source] = 0, source);
  size_t count = 0;
  reached_ = 0;
  while (!waiting.empty()) {
    const auto [distance, node] = waiting.top();
    waiting.pop();
    if (rank_[node] != kNoNode) continue;
    rank_[node] = reached_;
    queue_[reached_++] = node;
    for (size_t arc = arcs_.starts[node]; arc < arcs_.starts[node + 1]; ++arc) {
      const NodeId other = arcs_.heads[arc];
      const double length = arcs_.lengths[arc];
      if (rank_[other] != kNoNode) {
        if (!IsLonger(distance_[other] + length, distance))
          steps_[count++] = {other, node, arc};
      } else if (distance + length < distance_[other]) {
        waiting.emplace(distance_[other] = distance + length, other);
      }
    }
  }
  for (size_t i = 0; i < reached_; ++i) distance_[queue_[i]] = HUGE_VAL;
  return {steps_.data(), count};
}

template <typename Share>
void ShortestPaths::PassBack(absl::Span<const Step> steps, double factor,
                             const Share& share) {
  for (auto step = steps.rbegin(); step != steps.rend(); ++step) {
    const double flow = share(*step) * flow_[step->to];
    flow_[step->from] += flow;
    loads_[step->arc] += static_cast<int64_t>(factor * flow);
  }
}

void ShortestPaths::AddLoads(NodeId source, double factor) {
  const absl::Span<const Step> steps =
      arcs_.lengths.empty() ? SearchByHops(source) : SearchByLengths(source);
  const absl::Span<const NodeId> reached(queue_.data(), reached_);
  for (const NodeId node : reached) {
    rank_[node] = kNoNode;
    paths_[node] = 0;
    flow_[node] = arcs_.weights[node];
  }
  paths_[source] = 1;
  double most_paths = 1;
  for (const Step& step : steps)
    most_paths = std::max(most_paths, paths_[step.to] += paths_[step.from]);
  if (std::isfinite(most_paths)) {
    PassBack(steps, factor, [&](const Step& step) {
      return paths_[step.from] / paths_[step.to];
    });
    return;
  }
  // Across a grid of side 520 there are more paths than a double can count.
  for (const NodeId node : reached) paths_[node] = -HUGE_VAL;
  paths_[source] = 0;
  for (const Step& step : steps)
    paths_[step.to] = LogOfSum(paths_[step.to], paths_[step.from]);
  PassBack(steps, factor, [&](const Step& step) {
    return std::exp(paths_[step.from] - paths_[step.to]);
  });
}

}  // namespace boxcover::analysis
