#include "generators/lattice.h"

#include <cmath>
#include <vector>

#include "absl/strings/str_format.h"
#include "base/status_macros.h"
#include "generators/size_limit.h"

namespace boxcover {

absl::Status CheckLattice(int side, int dimensions, uint64_t memory_bytes) {
  if (dimensions < 1 || dimensions > 4) {
    return absl::InvalidArgumentError(absl::StrFormat(
        "a lattice has from 1 to 4 dimensions, not %d", dimensions));
  }
  if (side < 2) {
    return absl::InvalidArgumentError(
        absl::StrFormat("a lattice needs a side of at least 2, not %d", side));
  }
  const double nodes = std::pow(side, dimensions);
  return generators::CheckModelSize("the lattice", nodes, nodes * dimensions,
                                    memory_bytes);
}

absl::StatusOr<Graph> Lattice(int side, int dimensions, uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(CheckLattice(side, dimensions, memory_bytes));
  const auto length = static_cast<NodeId>(side);
  NodeId nodes = 1;
  for (int axis = 0; axis < dimensions; ++axis) nodes *= length;
  std::vector<Edge> edges;
  edges.reserve(size_t{nodes} * dimensions);
  for (NodeId stride = 1; stride < nodes; stride *= length) {
    for (NodeId node = 0; node < nodes; ++node) {
      const NodeId place = node / stride % length;
      edges.push_back(
          {node, place + 1 < length ? node + stride : node - place * stride});
    }
  }
  return Graph::FromEdges(nodes, edges);
}

}  // namespace boxcover
