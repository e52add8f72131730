#include "algorithms/sampled/inward_walks.h"

#include <algorithm>
#include <memory>
#include <tuple>
#include <utility>
#include <vector>

#include "base/large_pages.h"
#include "base/progress.h"
#include "graph/unchecked.h"

namespace boxcover::sampled {
namespace {

class InwardWalks {
 public:
  InwardWalks(const DepthOrder& order, int radius, uint64_t salt)
      : graph_(order.graph()),
        depths_(order.depths()),
        radius_(radius),
        salt_(salt),
        nearest_(base::OnLargePages(depths_.size(), radius + 1)),
        queue_(new NodeId[depths_.size() + 1]) {
    cover_.box_of = base::OnLargePages<BoxId>(depths_.size());
  }

  Cover Run() && {
    constexpr NodeId kNodesToAReport = 4096;
    base::WorkMeter meter(nearest_.size() / kNodesToAReport);
    for (NodeId node = nearest_.size(); node-- > 0;) {
      if (nearest_[node] > radius_) AddBox(WalkFrom(node));
      if (node % kNodesToAReport == 0) meter.Add(1);
    }
    return std::move(cover_);
  }

 private:
  NodeId WalkFrom(NodeId node) const {
    const auto merit = [&](NodeId to) {
      return std::tuple(nearest_[to], graph_.degree(to), MixBits(salt_ + to));
    };
    for (int steps = std::min(radius_, depths_[node]); steps > 0; --steps) {
      // The shallower neighbours have the lower numbers, so they come first.
      const absl::Span<const NodeId> neighbors = graph_.neighbors(node);
      NodeId best = neighbors.front();
      for (const NodeId to : neighbors.subspan(1)) {
        if (depths_[to] >= depths_[node]) break;
        if (merit(to) > merit(best)) best = to;
      }
      node = best;
    }
    return node;
  }

  // The search passes only through the nodes that it brings nearer to a centre.
  void AddBox(NodeId center) {
    const BoxId box = cover_.num_boxes++;
    cover_.centers.push_back(center);
    int* const nearest = nearest_.data();
    NodeId* const queue = queue_.get();
    nearest[center] = 0;
    queue[0] = center;
    size_t size = 1;
    for (size_t i = 0; i < size && nearest[queue[i]] < radius_; ++i) {
      if (graph_.ShouldPrefetch(size - i))
        graph_.PrefetchAfter(queue + i, nearest);
      const int further = nearest[queue[i]] + 1;
      // This loop has no branch, because the processor cannot predict whether a
      // neighbour comes nearer.
      for (const NodeId neighbor : graph_.neighbors(queue[i])) {
        const int known = nearest[neighbor];
        queue[size] = neighbor;
        size += further < known;
        nearest[neighbor] = std::min(further, known);
      }
    }
    for (size_t i = 0; i < size; ++i) cover_.box_of[queue[i]] = box;
  }

  const graph_internal::Unchecked<Graph> graph_;
  const absl::Span<const int> depths_;
  const int radius_;
  const uint64_t salt_;
  // The distance to the nearest centre, or one more than the radius.
  std::vector<int> nearest_;
  // It has a spare entry, for a node that is written before it is known to come
  // nearer. Only the pages that a box reaches take up memory.
  std::unique_ptr<NodeId[]> queue_;
  Cover cover_;
};

}  // namespace

Cover CoverByInwardWalks(const DepthOrder& order, int radius, Random& random) {
  return InwardWalks(order, radius, random.Bits()).Run();
}

}  // namespace boxcover::sampled
