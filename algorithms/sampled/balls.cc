#include "algorithms/sampled/balls.h"

#include <algorithm>
#include <cmath>

#include "graph/unchecked.h"

namespace boxcover::sampled {

absl::Span<const NodeId> HopBalls::Find(NodeId center) {
  finder_.Start(center);
  for (int layer = 0; layer < radius_; ++layer) {
    if (!finder_.Grow()) break;
  }
  return finder_.ball();
}

absl::Span<const NodeId> HopBalls::FindInOrder(NodeId center) {
  finder_.Start(center);
  for (int layer = 0; layer < radius_; ++layer) {
    if (!finder_.GrowWhere([](NodeId) { return true; })) break;
  }
  return finder_.ball();
}

absl::Span<const NodeId> HopBalls::FindCell(NodeId center,
                                            const Distance* nearest) {
  finder_.Start(center);
  layer_ends_.assign(1, 1);
  for (int layer = 1; layer <= radius_; ++layer) {
    if (!finder_.GrowWhere([=](NodeId node) { return nearest[node] > layer; }))
      break;
    layer_ends_.push_back(finder_.ball().size());
  }
  return cell();
}

void HopBalls::RecordCell(Distance* nearest) const {
  const absl::Span<const NodeId> nodes = cell();
  size_t next = 0;
  for (size_t layer = 0; layer < layer_ends_.size(); ++layer) {
    for (; next < layer_ends_[layer]; ++next)
      nearest[nodes[next]] = static_cast<int>(layer);
  }
}

absl::Span<const NodeId> LengthBalls::FindInOrder(NodeId center) {
  const absl::Span<const NodeId> ball = Find(center);
  sorted_.assign(ball.begin(), ball.end());
  sorter_.Sort(sorted_);
  return sorted_;
}

absl::Span<const NodeId> LengthBalls::Rim() {
  std::erase_if(sorted_, [&](NodeId node) {
    return std::ranges::all_of(
        graph_internal::Unchecked(*graph_).neighbors(node),
        [&](NodeId neighbor) { return search_.distance(neighbor) < HUGE_VAL; });
  });
  return sorted_;
}

absl::Span<const NodeId> LengthBalls::FindCell(NodeId center,
                                               const Distance* nearest) {
  return search_.RunWhere({center}, radius_, [=](NodeId node, double distance) {
    return distance < nearest[node];
  });
}

void LengthBalls::RecordCell(Distance* nearest) const {
  for (const NodeId node : cell()) nearest[node] = search_.distance(node);
}

}  // namespace boxcover::sampled
