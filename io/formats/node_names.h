// Makes the names that users see from the ids and labels that a file has.

#ifndef BOXCOVER_IO_FORMATS_NODE_NAMES_H_
#define BOXCOVER_IO_FORMATS_NODE_NAMES_H_

#include <array>
#include <string>
#include <vector>

#include "absl/types/span.h"
#include "graph/network.h"

namespace boxcover::formats {

// `label_of` gives each node's place in `labels`, or kNoNode. Nodes that share
// a label are told apart as "label (id)". Adds to `remarks` what it did.
NodeNames NameByLabels(NodeNames ids, const NodeNames& labels,
                       std::vector<NodeId> label_of,
                       std::vector<std::string>& remarks);

struct ModeNode {
  NodeId node;
  bool is_second;
};

// The nodes that SplitModes leaves, in their order.
std::vector<ModeNode> NodesByMode(absl::Span<const Edge> edges, NodeId nodes);

// Makes two nodes of each that is both a first end and a second. If there is
// one, every name gets its mode after it, as in "7 (user)".
void SplitModes(const std::array<std::string, 2>& modes,
                std::vector<Edge>& edges, NodeNames& names);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_NODE_NAMES_H_
