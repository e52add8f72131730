// Greedy colouring (Song, Gallos, Havlin and Makse 2007, section 2).
//
// In turn, each node takes the lowest-numbered box that holds no node too far
// from it. That equals filling one box at a time in the same order, which is
// how it is computed. Boxes are compact but need not be connected.
//
// Time: one pass over the neighbourhood of each node.

#ifndef BOXCOVER_ALGORITHMS_GREEDY_H_
#define BOXCOVER_ALGORITHMS_GREEDY_H_

#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/random.h"

namespace boxcover {

// The box size is `near.distance_limit()`. `order` must list every node once.
Cover GreedyColoring(const Neighborhoods& near, absl::Span<const NodeId> order);

// Colours the nodes in a random order.
Cover GreedyColoring(const Neighborhoods& near, Random& random);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_GREEDY_H_
