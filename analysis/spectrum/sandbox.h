// The sandbox (Liu, Yu and Anh, Chaos 25, 023103, 2015): the masses of the
// balls around a network's nodes, and each node's local dimension.
//
// Like other work under a base::CancelScope, both can be cancelled.

#ifndef BOXCOVER_ANALYSIS_SPECTRUM_SANDBOX_H_
#define BOXCOVER_ANALYSIS_SPECTRUM_SANDBOX_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "analysis/spectrum/moments.h"
#include "base/memory.h"
#include "graph/graph.h"

namespace boxcover {

struct SandboxOptions {
  // Each is twice a radius plus one, in steps. They ascend.
  std::vector<int> sizes;
  // The length of a step, which is 1 in hops.
  double step = 1;
  uint64_t memory_bytes = DefaultMemoryBudget();
};

// The sizes from 3 steps up to `largest`: every odd one at first, and past 33
// about eleven to a doubling. The step is lengthened if they would not fit an
// int.
SandboxOptions SandboxUpTo(double largest, double step);

// 2,048 up to 50,000 nodes, falling to 256 from 400,000.
NodeId DefaultSandboxCenters(NodeId nodes);

struct CenterSample {
  // So many balls grow to the largest size. Four times as many grow to an
  // eighth of its mass, and so on.
  NodeId centers = 1;
  uint64_t seed = 1;
};

// Without a sample, every node is a centre. A sample takes half its centres
// evenly and half by their nearness to hubs, whose balls decide the high
// moments. Each is weighted by the nodes that it stands for.
absl::StatusOr<std::vector<MassesAtSize>> MeasureSandbox(
    const Graph& graph, const SandboxOptions& options,
    std::optional<CenterSample> sample = std::nullopt);

// For each node, the log-log slope of its ball's mass against the size. There
// must be two sizes.
absl::StatusOr<std::vector<double>> LocalDimensions(
    const Graph& graph, const SandboxOptions& options);

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_SPECTRUM_SANDBOX_H_
