// A network's null model: a random one with the same degrees.

#ifndef BOXCOVER_GENERATORS_REWIRING_H_
#define BOXCOVER_GENERATORS_REWIRING_H_

#include <cstdint>

#include "absl/status/statusor.h"
#include "base/memory.h"
#include "graph/graph.h"
#include "graph/random.h"

namespace boxcover {

// Whether the edges of a bipartite graph must go on joining its two sides.
enum class Sides { kIgnored, kKept };

// Tries ten times for each edge to swap the ends of two random edges (Maslov
// and Sneppen 2002). Every node keeps its degree and every edge its
// length, but the graph may fall apart.
absl::StatusOr<Graph> Rewired(const Graph& graph, Random& random,
                              uint64_t memory_bytes = DefaultMemoryBudget(),
                              Sides sides = Sides::kIgnored);

}  // namespace boxcover

#endif  // BOXCOVER_GENERATORS_REWIRING_H_
