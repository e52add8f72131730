// The networks that the benchmarks run on.

#ifndef BOXCOVER_BENCHMARKS_NETWORKS_H_
#define BOXCOVER_BENCHMARKS_NETWORKS_H_

#include <string>

#include "absl/status/statusor.h"
#include "graph/graph.h"

namespace boxcover {

// The largest component of a file or a network of the catalogue; or one of the
// generated "modular", "flower", "lattice" and "ba", of a few thousand nodes.
// Kept for the life of the process.
const absl::StatusOr<Graph>& BenchmarkNetwork(const std::string& name);

// Finds every distance by multi-source breadth-first search on one thread, with
// no twins merged and no nodes renumbered. Its time is the "floor" that others
// are compared with. Returns the diameter.
int SearchAllPairs(const Graph& graph);

// The median time of a textbook breadth-first search from a random node.
double PlainSearchSeconds(const Graph& graph);

}  // namespace boxcover

#endif  // BOXCOVER_BENCHMARKS_NETWORKS_H_
