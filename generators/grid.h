// Lattices with open boundaries. The node at (x, y, z) has the number
// x + side (y + side z).
//
// Each Check function gives its generator's error, without making a graph.

#ifndef BOXCOVER_GENERATORS_GRID_H_
#define BOXCOVER_GENERATORS_GRID_H_

#include <cstdint>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "base/memory.h"
#include "graph/graph.h"

namespace boxcover {

// A grid of one to four dimensions. Its last axis is `stretch` times as
// long as the others.
absl::StatusOr<Graph> Grid(int side, int dimensions, int stretch,
                           uint64_t memory_bytes = DefaultMemoryBudget());
absl::Status CheckGrid(int side, int dimensions, int stretch,
                       uint64_t memory_bytes = DefaultMemoryBudget());

// The largest component of the lattice whose inner nodes have that degree. In
// two dimensions: 3 (honeycomb), 6 (triangular) or 8 (a chess king's moves). In
// three: 4 (diamond), 12 (face-centred) or 14 (body-centred, with second
// neighbours).
absl::StatusOr<Graph> Crystal(int side, int dimensions, int degree,
                              uint64_t memory_bytes = DefaultMemoryBudget());
absl::Status CheckCrystal(int side, int dimensions, int degree,
                          uint64_t memory_bytes = DefaultMemoryBudget());

// The part of a square or cubic grid that lies in its inscribed circle or
// sphere.
absl::StatusOr<Graph> Disc(int side, int dimensions,
                           uint64_t memory_bytes = DefaultMemoryBudget());
absl::Status CheckDisc(int side, int dimensions,
                       uint64_t memory_bytes = DefaultMemoryBudget());

}  // namespace boxcover

#endif  // BOXCOVER_GENERATORS_GRID_H_
