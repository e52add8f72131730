// Checks covers and witnesses by plain search: breadth-first, or with lengths
// Dijkstra's. It shares no code with the methods, their neighbourhoods or their
// searches.

#ifndef BOXCOVER_ALGORITHMS_VERIFY_H_
#define BOXCOVER_ALGORITHMS_VERIFY_H_

#include "absl/status/status.h"
#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "graph/graph.h"
#include "graph/network.h"

namespace boxcover {

// OK if every node has a box, no box is empty, and the nodes of each box are
// pairwise nearer than `box_size`. An error names the nodes at fault: by
// `names`, if given, or else by number.
//
// Time: a few searches of the graph in all, if the boxes are connected balls. A
// box of another kind takes a few searches of its own, and at worst one for
// every 64 of its nodes, or with lengths two for each.
absl::Status VerifyCover(const Graph& graph, const Cover& cover,
                         double box_size, const NodeNames* names = nullptr);

// OK if the nodes of `witness` are distinct and pairwise at least `box_size`
// apart. Time: one search.
absl::Status VerifyWitness(const Graph& graph, absl::Span<const NodeId> witness,
                           double box_size, const NodeNames* names = nullptr);

// The number of boxes that are connected by their own edges. Every node must
// have a box.
BoxId CountConnectedBoxes(const Graph& graph, const Cover& cover);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_VERIFY_H_
