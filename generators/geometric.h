// Random geometric graphs (Gilbert 1961): points are scattered over a line, a
// square or a cube, and those that are close are linked.

#ifndef BOXCOVER_GENERATORS_GEOMETRIC_H_
#define BOXCOVER_GENERATORS_GEOMETRIC_H_

#include <cstdint>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "base/memory.h"
#include "graph/graph.h"
#include "graph/random.h"

namespace boxcover {

// The largest component. Points far from the boundary have `mean_degree` links
// on average. It must be high enough for that component to fill the space:
// above about 4.5 in two dimensions, 2.7 in three, and ln(nodes) twice over in
// one.
absl::StatusOr<Graph> RandomGeometric(
    NodeId nodes, int dimensions, double mean_degree, Random& random,
    uint64_t memory_bytes = DefaultMemoryBudget());

// Returns the error that the generator would give, without making a graph.
absl::Status CheckRandomGeometric(
    NodeId nodes, int dimensions, double mean_degree,
    uint64_t memory_bytes = DefaultMemoryBudget());

// The same graph, with each edge as long as its ends are apart. The longest
// possible edge has length 1.
absl::StatusOr<Graph> RandomGeometricWithLengths(
    NodeId nodes, int dimensions, double mean_degree, Random& random,
    uint64_t memory_bytes = DefaultMemoryBudget());
absl::Status CheckRandomGeometricWithLengths(
    NodeId nodes, int dimensions, double mean_degree,
    uint64_t memory_bytes = DefaultMemoryBudget());

// Links each point to its nearest `neighbors`, and keeps the largest component.
// Only a range that holds 8 times as many on average is searched, so a point in
// a corner may get fewer.
absl::StatusOr<Graph> NearestNeighbors(
    NodeId nodes, int dimensions, int neighbors, Random& random,
    uint64_t memory_bytes = DefaultMemoryBudget());
absl::Status CheckNearestNeighbors(
    NodeId nodes, int dimensions, int neighbors,
    uint64_t memory_bytes = DefaultMemoryBudget());

}  // namespace boxcover

#endif  // BOXCOVER_GENERATORS_GEOMETRIC_H_
