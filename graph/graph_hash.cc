#include "graph/graph_hash.h"

#include <bit>
#include <cstdint>

#include "base/sha256.h"

namespace boxcover {

std::string GraphSha256(const Graph& graph) {
  std::string bytes;
  const auto append = [&](NodeId number) {
    for (int shift = 0; shift < 32; shift += 8) {
      bytes.push_back(static_cast<char>(number >> shift));
    }
  };
  append(graph.num_nodes());
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    for (const NodeId neighbor : graph.neighbors(node)) {
      if (neighbor < node) continue;
      append(node);
      append(neighbor);
    }
  }
  if (!graph.has_lengths()) return Sha256(bytes);
  // No node has this number, so no graph without lengths has the same bytes.
  append(kNoNode);
  for (const double length : graph.Lengths()) {
    const auto bits = std::bit_cast<uint64_t>(length);
    append(static_cast<uint32_t>(bits));
    append(bits >> 32);
  }
  return Sha256(bytes);
}

}  // namespace boxcover
