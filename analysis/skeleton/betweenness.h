// Edge betweenness, by Brandes's algorithm on all cores.

#ifndef BOXCOVER_ANALYSIS_SKELETON_BETWEENNESS_H_
#define BOXCOVER_ANALYSIS_SKELETON_BETWEENNESS_H_

#include <cstdint>
#include <functional>
#include <vector>

#include "absl/status/statusor.h"
#include "base/memory.h"
#include "graph/graph.h"

namespace boxcover {

// What is left of a graph without the trees that hang from it. The edges of
// those trees need no search, so the time depends on the core alone.
struct CoreSize {
  NodeId nodes = 0;
  uint64_t edges = 0;
};

struct BetweennessOptions {
  // How many nodes of the core to search from; by default, all.
  std::function<NodeId(CoreSize)> sources = {};
  uint64_t seed = 1;
  uint64_t memory_bytes = DefaultMemoryBudget();
};

struct Betweenness {
  // For each of the graph's Edges(), the sum over the pairs of nodes of the
  // share of their shortest paths that use it.
  std::vector<double> of_edge;
  // If the sources were a sample, their number. The values are then unbiased
  // estimates. It is 0 if they are exact.
  NodeId sampled_sources = 0;
};

// With lengths, two paths tie unless one IsLonger, and a search crosses an edge
// of length 0 in one direction only. The result does not depend on the threads.
//
// Time: a search of the core from each source.
absl::StatusOr<Betweenness> EdgeBetweenness(
    const Graph& graph, const BetweennessOptions& options = {});

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_SKELETON_BETWEENNESS_H_
