// Shortest paths between random nodes. They are the ruler that balls are
// measured with: the smaller the balls, the more of them a path crosses.

#ifndef BOXCOVER_ANALYSIS_FINITE_SIZE_PATHS_H_
#define BOXCOVER_ANALYSIS_FINITE_SIZE_PATHS_H_

#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "graph/graph.h"

namespace boxcover::analysis {

// Loads are whole multiples of this, so that no sum depends on its order.
inline constexpr double kUnitOfLoad = 0x1p-31;

struct EdgeLoad {
  Edge edge;
  // The share of the paths that take the edge, either way. A path counts most
  // at its middle and nothing at its ends, where it is only finding its way
  // out.
  uint32_t units;
};

struct Paths {
  // Those of Graph::Edges that a path takes.
  std::vector<EdgeLoad> edges = {};
  // The sums, by load, of 1 and of the length.
  double hops = 0;
  double length = 0;
  // By how many standard deviations the logarithm of a length is greater along
  // the paths than over all the edges.
  double length_excess = 0;
  // For each target, the sum of its distances from the sources.
  std::vector<double> remoteness = {};
};

// On each thread, if the paths reach every node.
constexpr uint64_t PathBytesPerNode(Metric metric) {
  return metric == Metric::kHops ? 48 : 96;
}

// One path from each source to each target of a connected graph. Where several
// have the least length, it is a random one of those with the fewest edges.
//
// Time: a search of the graph for each source, and with lengths two.
Paths FindPaths(const Graph& graph, absl::Span<const NodeId> sources,
                absl::Span<const NodeId> targets, uint64_t seed);

}  // namespace boxcover::analysis

#endif  // BOXCOVER_ANALYSIS_FINITE_SIZE_PATHS_H_
