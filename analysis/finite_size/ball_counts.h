// A network's ball count: the sum, over its nodes, of one over the nodes in the
// ball around each. It is how many balls would cover the network if each could
// be used in part. In a fractal it falls with the same exponent as N_B, but it
// depends on no choice of boxes, so it is a much smoother curve.
//
// Sizes in this folder count steps. A step is a hop, or with lengths the
// typical one of LengthScale. A ball of size 2r + 1 then ends below r + 1/2
// steps, so equal lengths give the same counts as hops.

#ifndef BOXCOVER_ANALYSIS_FINITE_SIZE_BALL_COUNTS_H_
#define BOXCOVER_ANALYSIS_FINITE_SIZE_BALL_COUNTS_H_

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "base/memory.h"
#include "graph/graph.h"

namespace boxcover {

// It is raised when a seed gives other counts, so that saved ones are not
// reused.
inline constexpr int kBallCountsVersion = 2;

struct BallPoint {
  // Twice the radius, plus one.
  int size = 1;
  double count = 0;
  // The standard deviation of the logarithm of a ball's mass.
  double mass_spread = 0;
  // The correlation of that logarithm with the centre's mean distance to the
  // other nodes, negated. It is high where a boundary cuts the outer balls.
  double central_excess = 0;

  friend bool operator==(const BallPoint&, const BallPoint&) = default;
};

struct BallCounts {
  // They ascend from size 1 until the
  // balls hold the whole network. Past size 33, there are about eleven to a
  // doubling.
  std::vector<BallPoint> points;
  // The standard deviation of a node's mean distance to the others, over its
  // mean. It is 0 where all nodes are alike.
  double distance_spread = 0;
  // The length of a step.
  double step = 1;

  friend bool operator==(const BallCounts&, const BallCounts&) = default;
};

struct BallOptions {
  uint64_t seed = 1;
  // The random centres whose balls grow to the whole network; by default,
  // DefaultBallCenters. Four times as many grow to an eighth of it, and so on,
  // since light balls count for most. With as many centres as nodes, the counts
  // are exact.
  std::optional<NodeId> centers = {};
  uint64_t memory_bytes = DefaultMemoryBudget();
  // It may be called from several threads at once. Once it is true, the result
  // is CANCELLED.
  std::function<bool()> cancel = {};
};

// 1,024 up to 50,000 nodes, falling to 128 from 400,000.
NodeId DefaultBallCenters(NodeId nodes);

// The graph must be connected. The result does not depend on the threads.
// An enclosing base::ProgressScope hears the progress.
//
// Time: at most twice `centers` searches of the graph.
absl::StatusOr<BallCounts> MeasureBalls(const Graph& graph,
                                        const BallOptions& options = {});

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_FINITE_SIZE_BALL_COUNTS_H_
