// Two ways in which a town grows. Both fill the plane.

#ifndef BOXCOVER_GENERATORS_TOWNS_H_
#define BOXCOVER_GENERATORS_TOWNS_H_

#include <cstdint>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "base/memory.h"
#include "graph/graph.h"
#include "graph/random.h"

namespace boxcover {

// Streets that cut a square into blocks, one block at a time, and so meet in
// T-junctions. Each edge is as long as its street is between its ends.
absl::StatusOr<Graph> CityBlocks(NodeId nodes, Random& random,
                                 uint64_t memory_bytes = DefaultMemoryBudget());

// A cluster on the square lattice that gains a random site of its rim at each
// step (Eden 1961).
absl::StatusOr<Graph> EdenCluster(
    NodeId nodes, Random& random,
    uint64_t memory_bytes = DefaultMemoryBudget());

// It serves both.
absl::Status CheckTown(NodeId nodes,
                       uint64_t memory_bytes = DefaultMemoryBudget());

}  // namespace boxcover

#endif  // BOXCOVER_GENERATORS_TOWNS_H_
