// How a network divides into more and more balls. Centres are added one by one,
// each the farthest from the others of eight random nodes, and every node is in
// the ball of its nearest centre. Means are by JunctionMass.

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
inline constexpr int kBallCountsVersion = 4;

// The balls as they are seen from some of the nodes.
struct BallView {
  // The whole mass over the geometric mean mass of a node's ball. It is the
  // number of balls if they are equal, and light ones hardly raise it.
  double count = 0;
  // The mean distance from a node to its centre, with the farthest fiftieth
  // taken no farther than the rest.
  double radius = 0;

  friend bool operator==(const BallView&, const BallView&) = default;
};

// The means over the runs, at one number of centres.
struct BallPoint {
  BallView all;
  // From the third of the nodes that is nearest to the others. Their balls are
  // the last to meet a boundary.
  BallView inner;
  // The borders between balls that a shortest path crosses.
  double crossings = 0;
  // The standard deviation of the distances in `all`, over their mean.
  double unevenness = 0;

  friend bool operator==(const BallPoint&, const BallPoint&) = default;
};

struct BallCounts {
  // From two centres up to one for every two nodes or 16,384, three points to a
  // factor of four. The counts ascend, and all values are positive but the
  // unevenness.
  std::vector<BallPoint> points = {};
  // The effective number of nodes.
  double nodes = 0;
  // These three are those of the Paths.
  double path_hops = 0;
  double path_length = 0;
  double length_excess = 0;

  friend bool operator==(const BallCounts&, const BallCounts&) = default;
};

struct BallOptions {
  uint64_t seed = 1;
  // How often the centres are drawn. By default it is 48 for a small network,
  // and falls to 4 for a large one.
  std::optional<uint32_t> runs = {};
  uint64_t memory_bytes = DefaultMemoryBudget();
  // It may be called from several threads at once. Once it is true, the result
  // is CANCELLED.
  std::function<bool()> cancel = {};
};

// The graph must be connected. The result does not depend on the threads, nor
// on the unit of length but by that factor. An enclosing base::ProgressScope
// hears the progress.
//
// Time: some twelve searches of the graph for each run.
absl::StatusOr<BallCounts> MeasureBalls(const Graph& graph,
                                        const BallOptions& options = {});

// The same in two parts. This finds the paths, and can run beside other work.
// What it returns makes the runs, which are few and long, so they should start
// together.
using BallRuns = std::function<absl::StatusOr<BallCounts>()>;
absl::StatusOr<BallRuns> PrepareBalls(const Graph& graph,
                                      const BallOptions& options);

// The most memory that it takes on so many threads, with the graph's own.
uint64_t BallBytes(const Graph& graph, uint64_t threads);

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_FINITE_SIZE_BALL_COUNTS_H_
