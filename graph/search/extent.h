// How far a graph extends in its own metric: its diameter, and with lengths
// their scale. Box sizes are chosen from these.

#ifndef BOXCOVER_GRAPH_SEARCH_EXTENT_H_
#define BOXCOVER_GRAPH_SEARCH_EXTENT_H_

#include <cstdint>
#include <optional>

#include "base/memory.h"
#include "graph/graph.h"
#include "graph/lengths.h"

namespace boxcover {

struct Extent {
  Metric metric() const { return scale ? Metric::kLengths : Metric::kHops; }

  // Two nodes are `diameter` apart, and no two of one component more than
  // `diameter_at_most`.
  double diameter = 0;
  double diameter_at_most = 0;
  // Only a graph with lengths has one.
  std::optional<LengthScale> scale = {};

  friend bool operator==(const Extent&, const Extent&) = default;
};

// The exact diameter in the graph's own metric. With lengths that takes a few
// searches on most real networks, and at worst one from every node.
double OwnDiameter(const Graph& graph,
                   uint64_t memory_bytes = DefaultMemoryBudget());

// The diameter is that one.
Extent ExtentOf(const Graph& graph,
                uint64_t memory_bytes = DefaultMemoryBudget());

// The bounds are those of at most 13 searches, as with BoundDiameter.
Extent BoundExtent(const Graph& graph);

}  // namespace boxcover

#endif  // BOXCOVER_GRAPH_SEARCH_EXTENT_H_
