// A network's skeleton: its spanning tree of the greatest total betweenness
// (Goh, Salvi, Kahng and Kim, Phys. Rev. Lett. 96, 018701, 2006).
//
//   const auto betweenness = EdgeBetweenness(graph);
//   const Graph skeleton = HeaviestTree(graph, betweenness->of_edge, seed);

#ifndef BOXCOVER_ANALYSIS_SKELETON_SKELETON_H_
#define BOXCOVER_ANALYSIS_SKELETON_SKELETON_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "analysis/box_sizes.h"
#include "analysis/curve.h"
#include "graph/graph.h"
#include "graph/lengths.h"

namespace boxcover {

// A spanning tree of each component, with any lengths. `weights` has one for
// each of the graph's Edges(). Those that agree to nine digits tie, and ties
// fall at random.
Graph HeaviestTree(const Graph& graph, absl::Span<const double> weights,
                   uint64_t seed);

// The least number of boxes that cover a graph without cycles, at each size.
//
// Time: linear in the nodes, for each size.
std::vector<BoxId> FewestBoxesOfTree(const Graph& tree,
                                     absl::Span<const double> box_sizes);

// Those counts at the sizes that a dimension takes. A tree with lengths needs a
// `scale`: that of its network gives both the same sizes.
Curve ProvenCurveOfTree(const Graph& tree, std::optional<LengthScale> scale,
                        Spacing spacing = Spacing::kUsual);

// The mean number of children at each depth in hops, from the node of the
// highest degree. It levels near 1 in a critical branching tree.
std::vector<double> BranchingByDepth(const Graph& tree);

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_SKELETON_SKELETON_H_
