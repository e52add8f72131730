// The weighted fractal networks of Carletti and Righi (Physica A 389, 2134,
// 2010). Without their lengths they are small worlds.

#ifndef BOXCOVER_GENERATORS_CARLETTI_RIGHI_H_
#define BOXCOVER_GENERATORS_CARLETTI_RIGHI_H_

#include <cstdint>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "base/memory.h"
#include "graph/graph.h"

namespace boxcover {

// Generation 0 is a clique of `corners` nodes, with edges of length 1. The next
// is `s` copies of the last with their lengths multiplied by `f`, and a new
// root that is joined to each copy's root by an edge of length 1. Node 0 is the
// root.
//
// The dimension is ln s / ln(1/f). One corner and s = 3 give the Sierpinski
// model, and three corners, s = 4 and f = 1/5 the Cantor dust.
absl::StatusOr<Graph> CarlettiRighi(
    int s, double f, int corners, int generations,
    uint64_t memory_bytes = DefaultMemoryBudget());

// Returns the error that the generator would give, without making a graph.
absl::Status CheckCarlettiRighi(int s, double f, int corners, int generations,
                                uint64_t memory_bytes = DefaultMemoryBudget());

}  // namespace boxcover

#endif  // BOXCOVER_GENERATORS_CARLETTI_RIGHI_H_
