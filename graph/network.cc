#include "graph/network.h"

#include <algorithm>
#include <utility>

#include "base/check.h"
#include "graph/components.h"

namespace boxcover {

NodeNames NodeNames::Numbered(NodeId count) {
  BOXCOVER_CHECK(count <= kMaxNodes, "a graph has at most ", kMaxNodes,
                 " nodes, not ", count);
  NodeNames names;
  for (NodeId node = 0; node < count; ++node) names.Add(std::to_string(node));
  return names;
}

NodeData NodeData::Of(absl::Span<const NodeId> origins) const {
  NodeData moved = {.crs = crs};
  if (columns.empty()) return moved;
  using Move = std::pair<NodeId, NodeId>;
  std::vector<Move> moves(origins.size());
  for (NodeId node = 0; node < origins.size(); ++node)
    moves[node] = {origins[node], node};
  std::ranges::sort(moves);
  for (const NodeColumn& column : columns) {
    NodeColumn copy = {column.name, column.type, {}, {}, column.default_value};
    for (NodeId i = 0; i < column.nodes.size(); ++i) {
      const NodeId origin = column.nodes[i];
      for (auto move = std::ranges::lower_bound(moves, Move(origin, 0));
           move != moves.end() && move->first == origin; ++move) {
        copy.nodes.push_back(move->second);
        copy.values.Add(column.values[i]);
      }
    }
    moved.columns.push_back(std::move(copy));
  }
  return moved;
}

Network Subnetwork(const Network& network, absl::Span<const NodeId> nodes) {
  BOXCOVER_CHECK(network.names.size() == network.graph.num_nodes(),
                 "there are ", network.names.size(), " names for ",
                 network.graph.num_nodes(), " nodes");
  Network part{
      InducedSubgraph(network.graph, nodes), {}, network.data.Of(nodes)};
  for (const NodeId node : nodes) part.names.Add(network.names[node]);
  return part;
}

Network LargestComponent(const Network& network) {
  return Subnetwork(network, LargestComponentNodes(network.graph));
}

}  // namespace boxcover
