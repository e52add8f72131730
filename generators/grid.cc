#include "generators/grid.h"

#include <array>
#include <cmath>
#include <vector>

#include "absl/strings/str_format.h"
#include "base/status_macros.h"
#include "generators/size_limit.h"
#include "graph/components.h"

namespace boxcover {
namespace {

using generators::CheckParameter;
using GridPlace = std::array<int, 4>;

// A node is linked to the one a step away. Half of the nodes take a step that
// alternates, like the black squares of a chessboard.
struct Step {
  GridPlace offset;
  bool alternates = false;
};

std::vector<Step> CrystalSteps(int dimensions, int degree) {
  const Step x = {{1, 0, 0}}, y = {{0, 1, 0}}, z = {{0, 0, 1}};
  if (dimensions == 2) {
    if (degree == 3) return {x, {y.offset, true}};
    if (degree == 6) return {x, y, {{1, -1, 0}}};
    if (degree == 8) return {x, y, {{1, -1, 0}}, {{1, 1, 0}}};
  } else if (dimensions == 3) {
    if (degree == 4) return {x, {y.offset, true}, {{0, 0, -1}, true}};
    if (degree == 12)
      return {x, y, z, {{1, -1, 0}}, {{1, 0, -1}}, {{0, 1, -1}}};
    if (degree == 14)
      return {x, y, z, {{1, 1, 0}}, {{1, 0, 1}}, {{0, 1, 1}}, {{1, 1, 1}}};
  }
  return {};
}

Graph Fill(int side, int dimensions, int stretch,
           const std::vector<Step>& steps) {
  GridPlace extent = {1, 1, 1, 1};
  for (int axis = 0; axis < dimensions; ++axis) extent[axis] = side;
  extent[dimensions - 1] *= stretch;
  const int nodes = extent[0] * extent[1] * extent[2] * extent[3];
  std::vector<Edge> edges;
  for (int node = 0; node < nodes; ++node) {
    const GridPlace from = {node % extent[0], node / extent[0] % extent[1],
                            node / extent[0] / extent[1] % extent[2],
                            node / extent[0] / extent[1] / extent[2]};
    for (const auto& [offset, alternates] : steps) {
      bool linked = !alternates || (from[0] + from[1] + from[2]) % 2 == 0;
      NodeId other = 0;
      for (int axis = 3; axis >= 0; --axis) {
        const int to = from[axis] + offset[axis];
        linked &= to >= 0 && to < extent[axis];
        other = other * extent[axis] + to;
      }
      if (linked) edges.push_back({static_cast<NodeId>(node), other});
    }
  }
  return Graph::FromEdges(nodes, edges);
}

}  // namespace

absl::Status CheckGrid(int side, int dimensions, int stretch,
                       uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(CheckParameter("side", side, 2));
  BOXCOVER_RETURN_IF_ERROR(CheckParameter("dim", dimensions, 1, 4));
  BOXCOVER_RETURN_IF_ERROR(CheckParameter("stretch", stretch, 1));
  const double nodes = std::pow(side, dimensions) * stretch;
  return generators::CheckModelSize("the grid", nodes, nodes * dimensions,
                                    memory_bytes);
}

absl::StatusOr<Graph> Grid(int side, int dimensions, int stretch,
                           uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(CheckGrid(side, dimensions, stretch, memory_bytes));
  return Fill(side, dimensions, stretch,
              {{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}, {{0, 0, 0, 1}}});
}

absl::Status CheckCrystal(int side, int dimensions, int degree,
                          uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(CheckParameter("side", side, 2));
  if (CrystalSteps(dimensions, degree).empty()) {
    return absl::InvalidArgumentError(
        absl::StrFormat("a crystal has degree 3, 6 or 8 in 2 dimensions, and "
                        "4, 12 or 14 in 3, not %d in %d",
                        degree, dimensions));
  }
  const double nodes = std::pow(side, dimensions);
  return generators::CheckModelSize("the crystal", nodes, nodes * degree,
                                    memory_bytes);
}

absl::StatusOr<Graph> Crystal(int side, int dimensions, int degree,
                              uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(
      CheckCrystal(side, dimensions, degree, memory_bytes));
  return LargestComponent(
      Fill(side, dimensions, 1, CrystalSteps(dimensions, degree)));
}

absl::Status CheckDisc(int side, int dimensions, uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(CheckParameter("dim", dimensions, 2, 4));
  // The grid and the disc are held at once.
  return CheckGrid(side, dimensions, 1, memory_bytes / 2);
}

absl::StatusOr<Graph> Disc(int side, int dimensions, uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(CheckDisc(side, dimensions, memory_bytes));
  BOXCOVER_ASSIGN_OR_RETURN(const Graph grid,
                            Grid(side, dimensions, 1, memory_bytes));
  std::vector<NodeId> inside;
  for (NodeId node = 0; node < grid.num_nodes(); ++node) {
    double square = 0;
    NodeId rest = node;
    for (int axis = 0; axis < dimensions; ++axis, rest /= side)
      square += std::pow(2.0 * (rest % side) + 1 - side, 2);
    if (square <= std::pow(side, 2)) inside.push_back(node);
  }
  return InducedSubgraph(grid, inside);
}

}  // namespace boxcover
