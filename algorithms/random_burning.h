// Random burning by radius (Song, Gallos, Havlin and Makse 2007, section 3.2).
//
// A random centre takes the uncovered nodes within `radius`, by paths that may
// cross covered nodes. The radius must not be negative. In hops it is whole,
// and the box size is 2 * radius + 1. With lengths, a ball ends below its
// radius, which is half the box size.
//
// Time: each edge at most `radius` times, and usually a few. It needs no
// neighbourhoods.

#ifndef BOXCOVER_ALGORITHMS_RANDOM_BURNING_H_
#define BOXCOVER_ALGORITHMS_RANDOM_BURNING_H_

#include "algorithms/cover.h"
#include "graph/graph.h"
#include "graph/random.h"

namespace boxcover {

// Each centre is an uncovered node.
Cover RandomBurning(const Graph& graph, double radius, Random& random);

// The variant of Kim et al.: a centre is any node not yet tried, and a box that
// takes nothing is not counted. A centre may lie outside its box, so the cover
// lists none.
Cover RandomBurningFromAnyNode(const Graph& graph, double radius,
                               Random& random);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_RANDOM_BURNING_H_
