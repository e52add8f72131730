// Neighbourhoods for a method that needs other limits besides the shared one.

#ifndef BOXCOVER_ALGORITHMS_STEPS_OWN_SWEEP_H_
#define BOXCOVER_ALGORITHMS_STEPS_OWN_SWEEP_H_

#include <cstdint>
#include <limits>
#include <memory>

#include "graph/graph.h"
#include "graph/neighborhoods/sweep.h"

namespace boxcover::algorithms {

// Each run has its own, so only a small graph may have a matrix.
inline std::unique_ptr<NeighborhoodSweep> OwnSweep(const Graph& graph) {
  constexpr NodeId kMostNodesForAMatrix = 8192;
  const RowSource on_demand =
      graph.has_lengths() ? RowSource::kBalls : RowSource::kBatches;
  return *NeighborhoodSweep::Create(
      graph, {.memory_bytes = std::numeric_limits<uint64_t>::max(),
              .row_source = graph.num_nodes() <= kMostNodesForAMatrix
                                ? RowSource::kAutomatic
                                : on_demand});
}

}  // namespace boxcover::algorithms

#endif  // BOXCOVER_ALGORITHMS_STEPS_OWN_SWEEP_H_
