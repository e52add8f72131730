// Periodic grids: the ring, and the tori of two to four dimensions.

#ifndef BOXCOVER_GENERATORS_LATTICE_H_
#define BOXCOVER_GENERATORS_LATTICE_H_

#include <cstdint>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "base/memory.h"
#include "graph/graph.h"

namespace boxcover {

// The lattice has side^dimensions nodes. The node at (x, y, z) has the number
// x + side (y + side z).
absl::StatusOr<Graph> Lattice(int side, int dimensions,
                              uint64_t memory_bytes = DefaultMemoryBudget());

// Returns the error that the generator would give, without making a graph.
absl::Status CheckLattice(int side, int dimensions,
                          uint64_t memory_bytes = DefaultMemoryBudget());

}  // namespace boxcover

#endif  // BOXCOVER_GENERATORS_LATTICE_H_
