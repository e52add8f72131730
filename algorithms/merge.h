// The merge algorithm (Locci, Concas, Tonelli and Turnu 2010).
//
// At size 1 each node is a box. From each size to the next, random pairs of
// boxes merge if their union is a box. So the covers of one run are nested. A
// box merges only once a size, which leaves far too many near a hub.
//
// Time: at each size up to the one asked for, a pass over the neighbourhood of
// each node.

#ifndef BOXCOVER_ALGORITHMS_MERGE_H_
#define BOXCOVER_ALGORITHMS_MERGE_H_

#include "algorithms/cover.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/random.h"

namespace boxcover {

// The box size is `near.distance_limit()`, in hops.
Cover MergedBoxes(const Neighborhoods& near, Random& random);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_MERGE_H_
