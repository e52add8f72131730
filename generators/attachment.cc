#include "generators/attachment.h"

#include <array>
#include <vector>

#include "base/status_macros.h"
#include "generators/size_limit.h"

namespace boxcover {

absl::Status CheckRecursiveTree(NodeId nodes, uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(generators::CheckParameter("nodes", nodes, 2));
  return generators::CheckModelSize("the tree", nodes, nodes, memory_bytes);
}

absl::StatusOr<Graph> RecursiveTree(NodeId nodes, Random& random,
                                    uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(CheckRecursiveTree(nodes, memory_bytes));
  std::vector<Edge> edges;
  for (NodeId node = 1; node < nodes; ++node)
    edges.push_back({random.Below(node), node});
  return Graph::FromEdges(nodes, edges);
}

absl::Status CheckBalancedTree(NodeId nodes, int branches,
                               uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(generators::CheckParameter("branches", branches, 2));
  return CheckRecursiveTree(nodes, memory_bytes);
}

absl::StatusOr<Graph> BalancedTree(NodeId nodes, int branches,
                                   uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(CheckBalancedTree(nodes, branches, memory_bytes));
  std::vector<Edge> edges;
  for (NodeId node = 1; node < nodes; ++node)
    edges.push_back({(node - 1) / branches, node});
  return Graph::FromEdges(nodes, edges);
}

absl::Status CheckApollonian(NodeId nodes, uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(generators::CheckParameter("nodes", nodes, 3));
  // The list of triangles takes as much again as the edges.
  return generators::CheckModelSize("the Apollonian network", nodes,
                                    6.0 * nodes, memory_bytes);
}

absl::StatusOr<Graph> Apollonian(NodeId nodes, Random& random,
                                 uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(CheckApollonian(nodes, memory_bytes));
  std::vector<Edge> edges = {{0, 1}, {1, 2}, {2, 0}};
  std::vector<std::array<NodeId, 3>> triangles = {{0, 1, 2}};
  for (NodeId node = 3; node < nodes; ++node) {
    const uint32_t chosen = random.Below(triangles.size());
    const auto [a, b, c] = triangles[chosen];
    edges.insert(edges.end(), {{a, node}, {b, node}, {c, node}});
    triangles[chosen] = {a, b, node};
    triangles.push_back({a, c, node});
    triangles.push_back({b, c, node});
  }
  return Graph::FromEdges(nodes, edges);
}

}  // namespace boxcover
