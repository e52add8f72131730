#include "graph/components.h"

#include <algorithm>
#include <utility>

namespace boxcover {

Components FindComponents(const Graph& graph) {
  // Joining sets reads the edges in order, where a search would jump about.
  // A node's parent is never above it, so a root is the first node of its set.
  std::vector<NodeId> parent(graph.num_nodes());
  const auto root_of = [&](NodeId node) {
    while (parent[node] != node) node = parent[node] = parent[parent[node]];
    return node;
  };
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    NodeId root = parent[node] = node;
    for (const NodeId neighbor : graph.neighbors(node)) {
      if (neighbor > node) break;
      if (parent[neighbor] == root) continue;
      const NodeId other = root_of(neighbor);
      parent[std::max(root, other)] = std::min(root, other);
      root = std::min(root, other);
    }
  }
  Components found;
  found.component_of = std::move(parent);
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    NodeId& component = found.component_of[node];
    if (component == node) {
      component = static_cast<NodeId>(found.sizes.size());
      found.sizes.push_back(0);
    } else {
      component = found.component_of[component];
    }
    ++found.sizes[component];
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
