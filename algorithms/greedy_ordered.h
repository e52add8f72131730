// Greedy colouring in the order of rising neighbourhood size; ties fall at
// random.
//
// That is the largest-first colouring of the graph that joins far nodes. Nodes
// with few near them are the hardest to place, so they choose first.
//
// Time: two passes over the neighbourhood of each node.

#ifndef BOXCOVER_ALGORITHMS_GREEDY_ORDERED_H_
#define BOXCOVER_ALGORITHMS_GREEDY_ORDERED_H_

#include "algorithms/cover.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/random.h"

namespace boxcover {

// The box size is `near.distance_limit()`.
Cover OrderedGreedyColoring(const Neighborhoods& near, Random& random);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_GREEDY_ORDERED_H_
