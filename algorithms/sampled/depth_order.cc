#include "algorithms/sampled/depth_order.h"

#include <numeric>

#include "graph/components.h"
#include "graph/search/distances.h"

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
  if (graph.num_nodes() == 0) return;
  original_nodes_.reserve(graph.num_nodes());
  depths_.reserve(graph.num_nodes());
  BallSearch search(graph);
  for (const NodeId root : Roots(graph)) {
    for (const NodeId node : search.Run({root})) {
      original_nodes_.push_back(node);
      depths_.push_back(search.distance(node));
    }
  }
  graph_ = InducedSubgraph(graph, original_nodes_);
  mean_depth_ =
      std::accumulate(depths_.begin(), depths_.end(), 0.0) / graph.num_nodes();
}

}  // namespace boxcover
