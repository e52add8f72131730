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
  const auto any_node = [](NodeId) { return true; };
  if (most_mass < nodes) return Push</*kCapped=*/true>(any_node, most_mass);
  // Pulling reads the whole graph, but in order, and leaves a node at its first
  // neighbour in the ball (Beamer et al. 2012).
  if (32 * rim().size() > nodes && 8 * rim().size() > nodes - size_)
    return Pull();
  return GrowWhere(any_node);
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
