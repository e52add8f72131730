#include "graph/components.h"

#include <algorithm>
#include <utility>

#include "graph/unchecked.h"

namespace boxcover {

Components FindComponents(const Graph& graph) {
  Components found;
  found.component_of.assign(graph.num_nodes(), kNoNode);
  const bool asks_ahead = graph.num_nodes() > graph_internal::kNodesInTheCache;
  std::vector<NodeId> queue;
  for (NodeId start = 0; start < graph.num_nodes(); ++start) {
    if (found.component_of[start] != kNoNode) continue;
    const auto component = static_cast<NodeId>(found.sizes.size());
    found.component_of[start] = component;
    queue.assign(1, start);
    for (size_t next = 0; next < queue.size(); ++next) {
      if (asks_ahead && next + 2 * graph_internal::kNodesAhead < queue.size())
        graph_internal::Unchecked(graph).PrefetchAfter(&queue[next]);
      for (const NodeId neighbor : graph.neighbors(queue[next])) {
        if (found.component_of[neighbor] != kNoNode) continue;
        found.component_of[neighbor] = component;
        queue.push_back(neighbor);
      }
    }
    found.sizes.push_back(static_cast<NodeId>(queue.size()));
  }
  return found;
}

std::vector<NodeId> LargestComponentNodes(const Graph& graph) {
  const Components components = FindComponents(graph);
  std::vector<std::pair<NodeId, size_t>> nodes_and_ends(
      components.sizes.size());
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    auto& [nodes, edge_ends] = nodes_and_ends[components.component_of[node]];
    ++nodes;
    edge_ends += graph.degree(node);
  }
  const auto largest = static_cast<NodeId>(
      std::max_element(nodes_and_ends.begin(), nodes_and_ends.end()) -
      nodes_and_ends.begin());
  std::vector<NodeId> nodes;
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    if (components.component_of[node] == largest) nodes.push_back(node);
  }
  return nodes;
}

Graph LargestComponent(const Graph& graph) {
  return InducedSubgraph(graph, LargestComponentNodes(graph));
}

}  // namespace boxcover
