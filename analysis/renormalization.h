// Renormalization: each box becomes a node, and two are linked when an edge
// joins them, by the shortest such edge if there are lengths. Also how degrees
// and the links between hubs scale under it (Song, Havlin and Makse, Nature
// 433, 392, 2005; Nature Physics 2, 275, 2006).

#ifndef BOXCOVER_ANALYSIS_RENORMALIZATION_H_
#define BOXCOVER_ANALYSIS_RENORMALIZATION_H_

#include <cstddef>
#include <map>
#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "algorithms/methods.h"
#include "analysis/ensemble.h"
#include "graph/graph.h"

namespace boxcover {

struct Renormalization {
  // Node i is box i of the last step.
  Graph boxes;
  // For each node of the original graph, its box at the last step.
  std::vector<BoxId> box_of;
  // The steps taken, which end early once a step would merge nothing.
  int steps = 0;
  // For the original graph and after each step, the nodes of each degree.
  std::vector<std::map<size_t, NodeId>> degree_counts = {};
};

// Covers `graph`, then its network of boxes, and so on, `steps` times. The
// first cover is that of FindCover.
absl::StatusOr<Renormalization> Renormalize(
    const Graph& graph, Method method, double box_size, int steps = 1,
    const EnsembleOptions& options = {});

struct BoxSummary {
  // The number of its nodes.
  NodeId mass = 0;
  // Its node of the highest degree; among equals, the lowest-numbered.
  NodeId hub = kNoNode;
};

// `box_of` must give every node a box below `num_boxes`.
std::vector<BoxSummary> SummarizeBoxes(const Graph& graph,
                                       absl::Span<const BoxId> box_of,
                                       BoxId num_boxes);

// What one step of renormalization gives at one box size.
struct ScalingPoint {
  double box_size = 1;
  BoxId boxes = 0;
  // The number of pairs of linked boxes.
  size_t links = 0;
  NodeId largest_mass = 0;
  // s: the slope, through the origin, of a box's degree against its hub's.
  // It is absent if there are no links, and so is `hub_correlation`.
  std::optional<double> degree_ratio;
  // ℰ: the share of the links whose two hubs an edge joins.
  std::optional<double> hub_correlation;
};

// Every node must have a box, and no box may be empty.
ScalingPoint MeasureScalingPoint(const Graph& graph, const Cover& cover,
                                 double box_size);

// Measures the scaling from one cover of `graph` at each of `box_sizes`.
absl::StatusOr<std::vector<ScalingPoint>> MeasureScaling(
    const Graph& graph, Method method, absl::Span<const double> box_sizes,
    const EnsembleOptions& options = {});

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_RENORMALIZATION_H_
