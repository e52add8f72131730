// Models whose edges have random lengths, as in first-passage percolation. That
// changes neither the dimension of a grid nor that a small world has none.

#ifndef BOXCOVER_GENERATORS_RANDOM_LENGTHS_H_
#define BOXCOVER_GENERATORS_RANDOM_LENGTHS_H_

#include <cstdint>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "base/memory.h"
#include "graph/graph.h"
#include "graph/random.h"

namespace boxcover {

// Each length is uniform from 1 - `spread` to 1 + `spread`, which is at most 1.
Graph WithRandomLengths(const Graph& graph, double spread, Random& random);

absl::StatusOr<Graph> GridWithLengths(
    int side, int dimensions, double spread, Random& random,
    uint64_t memory_bytes = DefaultMemoryBudget());
absl::Status CheckGridWithLengths(
    int side, int dimensions, double spread,
    uint64_t memory_bytes = DefaultMemoryBudget());

absl::StatusOr<Graph> BarabasiAlbertWithLengths(
    NodeId nodes, int m, double spread, Random& random,
    uint64_t memory_bytes = DefaultMemoryBudget());
absl::Status CheckBarabasiAlbertWithLengths(
    NodeId nodes, int m, double spread,
    uint64_t memory_bytes = DefaultMemoryBudget());

}  // namespace boxcover

#endif  // BOXCOVER_GENERATORS_RANDOM_LENGTHS_H_
