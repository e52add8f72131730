#include "algorithms/sampled/depth_order.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "graph/components.h"
#include "graph/lengths.h"
#include "graph/search/distances.h"
#include "graph/search/length_search.h"

namespace boxcover {
namespace {

std::vector<NodeId> Roots(const Graph& graph) {
  const Components components = FindComponents(graph);
  std::vector<NodeId> roots(components.sizes.size(), kNoNode);
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    NodeId& root = roots[components.component_of[node]];
    if (root == kNoNode || graph.degree(node) > graph.degree(root)) root = node;
  }
  return roots;
}

}  // namespace

DepthOrder::DepthOrder(const Graph& graph) {
  original_nodes_.reserve(graph.num_nodes());
  depths_.reserve(graph.num_nodes());
  BallSearch search(graph);
  for (const NodeId root : Roots(graph)) {
    highest_degree_ = std::max(highest_degree_, graph.degree(root));
    for (const NodeId node : search.Run({root})) {
      original_nodes_.push_back(node);
      depths_.push_back(search.distance(node));
    }
  }
  graph_ = InducedSubgraph(graph, original_nodes_);
  if (graph.has_lengths()) RankByLengths();
  const double sum =
      graph.has_lengths()
          ? std::accumulate(length_depths_.begin(), length_depths_.end(), 0.0)
          : std::accumulate(depths_.begin(), depths_.end(), 0.0);
  if (sum > 0) mean_depth_ = sum / graph.num_nodes() / step_;
}

void DepthOrder::RankByLengths() {
  step_ = ScaleOf(graph_).step;
  length_depths_.resize(graph_.num_nodes());
  search::LengthSearch search(graph_);
  std::vector<std::pair<double, NodeId>> by_depth;
  for (NodeId root = 0; root < graph_.num_nodes(); root += by_depth.size()) {
    by_depth.clear();
    for (const NodeId node : search.Run({root}))
      by_depth.emplace_back(search.distance(node), node);
    std::sort(by_depth.begin(), by_depth.end());
    // Depths that differ only by rounding are made equal.
    for (size_t i = 1; i < by_depth.size(); ++i) {
      if (!IsLonger(by_depth[i].first, by_depth[i - 1].first))
        by_depth[i].first = by_depth[i - 1].first;
    }
    std::sort(by_depth.begin(), by_depth.end());
    for (const auto& [depth, node] : by_depth) {
      by_length_.push_back(node);
      length_depths_[node] = depth;
    }
  }
}

}  // namespace boxcover
