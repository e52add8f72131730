// One pass of the merge algorithm (Locci, Concas, Tonelli and Turnu 2010).

#ifndef BOXCOVER_ALGORITHMS_STEPS_MERGE_PASS_H_
#define BOXCOVER_ALGORITHMS_STEPS_MERGE_PASS_H_

#include "algorithms/cover.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/random.h"

namespace boxcover::algorithms {

// The boxes are drawn in a random order. Each that is not merged yet takes a
// random one of the others not yet drawn or merged that are wholly near it. The
// boxes of `cover` must be valid at the limit of `near`.
Cover MergePass(const Neighborhoods& near, const Cover& cover, Random& random);

}  // namespace boxcover::algorithms

#endif  // BOXCOVER_ALGORITHMS_STEPS_MERGE_PASS_H_
