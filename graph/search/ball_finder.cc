#include "graph/search/ball_finder.h"

#include <algorithm>

namespace boxcover::search {

using graph_internal::Unchecked;

// The ball is left unwritten, so that only the pages that it reaches take up
// memory.
BallFinder::BallFinder(const Graph& graph)
    : graph_(&graph),
      in_ball_(new bool[graph.num_nodes()]()),
      ball_(new NodeId[size_t{graph.num_nodes()} + 1]) {}

void BallFinder::Start(NodeId center) {
  constexpr NodeId kNodesClearedAtOnce = 32;
  if (size_ > graph_->num_nodes() / kNodesClearedAtOnce) {
    std::fill_n(in_ball_.get(), graph_->num_nodes(), false);
  } else {
    for (const NodeId node : ball()) in_ball_[node] = false;
  }
  in_ball_[center] = true;
  ball_[0] = center;
  rim_start_ = 0;
  size_ = 1;
}

bool BallFinder::Grow(NodeId most_mass) {
  const size_t nodes = graph_->num_nodes();
  if (size_ == nodes) return false;
  if (most_mass < nodes) return PushUpTo(most_mass);
  // Pulling reads the whole graph, but in order, and leaves a node at its first
  // neighbour in the ball (Beamer et al. 2012).
  if (32 * rim().size() > nodes && 8 * rim().size() > nodes - size_)
    return Pull();
  return GrowWhere([](NodeId) { return true; });
}

bool BallFinder::PushUpTo(NodeId most_mass) {
  const Unchecked graph(*graph_);
  size_t size = size_;
  for (size_t i = rim_start_; i < size_ && size <= most_mass; ++i) {
    if (i + 2 * graph_internal::kNodesAhead < size_)
      graph.PrefetchAfter(&ball_[i]);
    // So many neighbours are enough to pass the limit.
    for (const NodeId neighbor :
         graph.neighbors(ball_[i]).subspan(0, most_mass)) {
      ball_[size] = neighbor;
      size += !in_ball_[neighbor];
      in_ball_[neighbor] = true;
    }
  }
  return EndLayer(size);
}

bool BallFinder::Pull() {
  const NodeId nodes = graph_->num_nodes();
  const bool* const in_ball = in_ball_.get();
  size_t size = size_;
  for (NodeId node = 0; node < nodes; ++node) {
    if (in_ball[node]) continue;
    ball_[size] = node;
    size +=
        std::ranges::any_of(Unchecked(*graph_).neighbors(node),
                            [&](NodeId neighbor) { return in_ball[neighbor]; });
  }
  // The new nodes are marked last, or they would draw in the layer after them.
  for (size_t i = size_; i < size; ++i) in_ball_[ball_[i]] = true;
  return EndLayer(size);
}

}  // namespace boxcover::search
