// The exact masses of balls around many nodes. Their sizes count steps, and a
// ball of size 2r + 1 ends below r + 1/2 steps.

#ifndef BOXCOVER_ANALYSIS_SPECTRUM_BALL_MASSES_H_
#define BOXCOVER_ANALYSIS_SPECTRUM_BALL_MASSES_H_

#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "base/progress.h"
#include "graph/graph.h"

namespace boxcover::analysis {

struct BallSizes {
  // They are odd, and ascend. There is at least one.
  absl::Span<const int> sizes;
  // The length of a step.
  double step = 1;
};

// For each size, the mass around each centre.
using BallMasses = std::vector<std::vector<NodeId>>;

// Both count one unit on `meter` for each centre.
absl::StatusOr<BallMasses> MassesAround(const Graph& graph,
                                        absl::Span<const NodeId> centers,
                                        BallSizes balls, uint64_t memory_bytes,
                                        base::WorkMeter& meter);

// Every node is a centre. In hops, 512 searches share their work.
absl::StatusOr<BallMasses> MassesAroundAll(const Graph& graph, BallSizes balls,
                                           uint64_t memory_bytes,
                                           base::WorkMeter& meter);

}  // namespace boxcover::analysis

#endif  // BOXCOVER_ANALYSIS_SPECTRUM_BALL_MASSES_H_
