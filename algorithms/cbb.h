// Compact box burning (Song, Gallos, Havlin and Makse 2007, section 3.1).
//
// The candidates for a new box are all the uncovered nodes. One, drawn at
// random, joins; those too far from it drop out; and so on until none is left.
// Unlike greedy colouring, each box draws afresh. Boxes are compact but need
// not be connected.
//
// Time: one pass over the neighbourhood of each node.

#ifndef BOXCOVER_ALGORITHMS_CBB_H_
#define BOXCOVER_ALGORITHMS_CBB_H_

#include "algorithms/cover.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/random.h"

namespace boxcover {

// The box size is `near.distance_limit()`.
Cover CompactBoxBurning(const Neighborhoods& near, Random& random);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_CBB_H_
