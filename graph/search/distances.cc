#include "graph/search/distances.h"

#include <algorithm>

#include "base/check.h"
#include "base/large_pages.h"
#include "graph/search/lanes.h"
#include "graph/unchecked.h"

namespace boxcover {

using graph_internal::Unchecked;

// The ball has one spare entry, because NextLayer writes a neighbour there
// before it knows whether the neighbour is new.
BallSearch::BallSearch(const Graph& graph)
    : graph_(graph),
      distance_(base::OnLargePages(graph.num_nodes(), kUnreached)),
      ball_(size_t{graph.num_nodes()} + 1) {}

absl::Span<const NodeId> BallSearch::Start(absl::Span<const NodeId> sources) {
  for (const NodeId node : ball()) distance_[node] = kUnreached;
  layer_start_ = ball_size_ = 0;
  for (const NodeId source : sources) {
    BOXCOVER_CHECK_ID("node", source, distance_.size());
    if (distance_[source] == 0) continue;
    distance_[source] = 0;
    ball_[ball_size_++] = source;
  }
  return ball();
}

absl::Span<const NodeId> BallSearch::NextLayer() {
  const size_t layer_end = ball_size_;
  if (layer_start_ == layer_end) return {};
  int* const distance = distance_.data();
  NodeId* const ball = ball_.data();
  const int next_distance = distance[ball[layer_start_]] + 1;
  size_t size = layer_end;
  const Unchecked graph(graph_);
  const auto spread_from = [&](NodeId node) {
    // This loop has no branch, because the processor cannot predict whether a
    // neighbour is new.
    for (const NodeId neighbor : graph.neighbors(node)) {
      const int known = distance[neighbor];
      ball[size] = neighbor;
      size += known == kUnreached;
      distance[neighbor] = std::min(known, next_distance);
    }
  };
  size_t i = layer_start_;
  if (graph_.num_nodes() > graph_internal::kNodesInTheCache) {
    for (; i + 2 * graph_internal::kNodesAhead < layer_end; ++i) {
      graph.PrefetchAfter(ball + i, distance);
      spread_from(ball[i]);
    }
  }
  for (; i < layer_end; ++i) spread_from(ball[i]);
  layer_start_ = layer_end;
  ball_size_ = size;
  return {ball + layer_end, size - layer_end};
}

absl::Span<const NodeId> BallSearch::Run(absl::Span<const NodeId> sources,
                                         int radius) {
  BOXCOVER_CHECK(radius >= 0, "a radius is at least 0, not ", radius);
  Start(sources);
  for (int reached = 0; reached < radius; ++reached) {
    if (NextLayer().empty()) break;
  }
  return ball();
}

// Grows a ball until it fills a block of 512, and starts the next ball from the
// boundary of that one.
std::vector<NodeId> LocalityOrder(const Graph& graph) {
  return LocalityOrderOf(graph, std::vector<bool>(graph.num_nodes(), true));
}

std::vector<NodeId> LocalityOrderOf(const Graph& graph,
                                    const std::vector<bool>& wanted) {
  BOXCOVER_CHECK(wanted.size() == graph.num_nodes(),
                 "each node is wanted or not");
  std::vector<NodeId> order;
  order.reserve(graph.num_nodes());
  std::vector<bool> placed(graph.num_nodes());
  std::vector<NodeId> boundary;
  size_t count = 0;
  for (NodeId start = 0; start < graph.num_nodes(); ++start) {
    boundary.push_back(start);
    while (!boundary.empty()) {
      const NodeId seed = boundary.back();
      boundary.pop_back();
      if (placed[seed]) continue;
      const size_t block_end = (count / kLanes + 1) * kLanes;
      placed[seed] = true;
      order.push_back(seed);
      count += wanted[seed];
      for (size_t next = order.size() - 1; next < order.size(); ++next) {
        for (const NodeId neighbor : Unchecked(graph).neighbors(order[next])) {
          if (placed[neighbor]) continue;
          if (count == block_end) {
            boundary.push_back(neighbor);
            continue;
          }
          placed[neighbor] = true;
          order.push_back(neighbor);
          count += wanted[neighbor];
        }
      }
    }
  }
  if (count < order.size())
    std::erase_if(order, [&](NodeId node) { return !wanted[node]; });
  return order;
}

}  // namespace boxcover
