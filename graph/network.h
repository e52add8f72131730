// A graph together with the names that its file gave the nodes.

#ifndef BOXCOVER_GRAPH_NETWORK_H_
#define BOXCOVER_GRAPH_NETWORK_H_

#include <cstddef>
#include <string>
#include <vector>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "graph/check_id.h"
#include "graph/graph.h"

namespace boxcover {

// The names of nodes 0, 1, 2 and so on, in UTF-8, stored in one buffer.
class NodeNames {
 public:
  // The names "0" to "count - 1".
  static NodeNames Numbered(NodeId count);

  // Names the next node, and returns it.
  NodeId Add(absl::string_view name) {
    text_.append(name.data(), name.size());
    ends_.push_back(text_.size());
    return size() - 1;
  }

  // The name is valid until the next call of Add.
  absl::string_view operator[](NodeId node) const {
    BOXCOVER_CHECK_ID("node", node, size());
    const size_t start = node == 0 ? 0 : ends_[node - 1];
    return {text_.data() + start, ends_[node] - start};
  }

  NodeId size() const { return static_cast<NodeId>(ends_.size()); }

  size_t MemoryBytes() const {
    return text_.capacity() + ends_.capacity() * sizeof(size_t);
  }

  friend bool operator==(const NodeNames&, const NodeNames&) = default;

 private:
  std::string text_;
  std::vector<size_t> ends_;
};

// An attribute that a file gave some of the nodes, as text.
struct NodeColumn {
  // Each type can hold the values of the one before it, but for the first.
  enum Type { kBoolean, kWhole, kReal, kText };

  std::string name;
  Type type = kText;
  // The node `nodes[i]` has `values[i]`. Of several values, the last counts.
  std::vector<NodeId> nodes = {};
  NodeNames values = {};
  // That of the other nodes, if it is not empty.
  std::string default_value = {};
};

struct NodeData {
  // The data of a network whose node i was `origins[i]` in this one.
  NodeData Of(absl::Span<const NodeId> origins) const;

  std::vector<NodeColumn> columns = {};
  // The system of any coordinates, such as "epsg:4326", as OSMnx states it.
  std::string crs = {};
};

// Every node has a name, and no two have the same one.
struct Network {
  Graph graph;
  NodeNames names;
  NodeData data = {};
};

// Node i of the result is `nodes[i]`, with all that it had.
Network Subnetwork(const Network& network, absl::Span<const NodeId> nodes);

// The largest component, with its nodes in their order.
Network LargestComponent(const Network& network);

}  // namespace boxcover

#endif  // BOXCOVER_GRAPH_NETWORK_H_
