// Checks covers of edges, and their witnesses, by plain breadth-first search.
//
// Such a cover gives a box to each edge, in the order of Graph::Edges. A box
// holds both ends of its edges, so boxes may share nodes.

#ifndef BOXCOVER_ALGORITHMS_VERIFY_EDGES_H_
#define BOXCOVER_ALGORITHMS_VERIFY_EDGES_H_

#include "absl/status/status.h"
#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "graph/graph.h"

namespace boxcover {

// OK if every edge has a box, no box is empty, and the nodes of each box are
// pairwise fewer than `box_size` hops apart.
absl::Status VerifyEdgeCover(const Graph& graph, const Cover& cover,
                             double box_size);

// OK if no box could hold two of the edges that `witness` numbers.
absl::Status VerifyEdgeWitness(const Graph& graph,
                               absl::Span<const NodeId> witness,
                               double box_size);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_VERIFY_EDGES_H_
