// Neighbourhoods for a method that needs other limits besides the shared one.

#ifndef BOXCOVER_ALGORITHMS_STEPS_OWN_SWEEP_H_
#define BOXCOVER_ALGORITHMS_STEPS_OWN_SWEEP_H_

#include <cstdint>
#include <limits>
#include <memory>
#include <utility>

#include "base/memory_allowance.h"
#include "graph/graph.h"
#include "graph/neighborhoods/sweep.h"

namespace boxcover::algorithms {

// Each run has its own, which must fit the run's allowance of memory.
inline std::unique_ptr<NeighborhoodSweep> OwnSweep(const Graph& graph) {
  const uint64_t bytes = base::MemoryAllowance::Current().value_or(
      std::numeric_limits<uint64_t>::max());
  // A larger matrix takes longer to build than a single run saves by it.
  constexpr NodeId kMostNodesForAMatrix = 32768;
  const NeighborhoodSource on_demand = graph.has_lengths()
                                           ? NeighborhoodSource::kBalls
                                           : NeighborhoodSource::kBatches;
  auto sweep = NeighborhoodSweep::Create(
      graph, {.memory_bytes = bytes,
              .source = graph.num_nodes() <= kMostNodesForAMatrix
                            ? NeighborhoodSource::kAutomatic
                            : on_demand});
  if (!sweep.ok()) throw base::PastAllowance();
  return *std::move(sweep);
}

}  // namespace boxcover::algorithms

#endif  // BOXCOVER_ALGORITHMS_STEPS_OWN_SWEEP_H_
