// Simple burning (Song, Gallos, Havlin and Makse 2007, section 3.1), in both of
// the readings that its text allows.
//
// A fire spreads from a random uncovered seed, layer by layer and in random
// order within a layer. An uncovered node joins if it is near every member.
// The layers are hops, so the graph must have no lengths.
//
// Time: one pass over the neighbourhood of each node. BurningThrough also makes
// one search for each box.

#ifndef BOXCOVER_ALGORITHMS_BURNING_H_
#define BOXCOVER_ALGORITHMS_BURNING_H_

#include "algorithms/cover.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/random.h"

namespace boxcover {

// The fire spreads through the members only, so boxes are connected, and it
// cannot reach nodes that lie behind covered ones. The box size is
// `near.distance_limit()`.
Cover Burning(const Neighborhoods& near, Random& random);

// The fire crosses every node, so boxes are compact.
Cover BurningThrough(const Neighborhoods& near, Random& random);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_BURNING_H_
