// Max-box sampling (Wei, Wang, Wu, He, Liao and Zhou 2019).
//
// A proposal grows from a random seed as a box of CBB does, but from all nodes,
// covered or not. Seeds are uncovered nodes until there is none, and then any
// nodes, until there are n times as many proposals. They are then chosen among,
// the smallest first.
//
// Time and memory: the sum of the sizes of the proposals.

#ifndef BOXCOVER_ALGORITHMS_MAX_BOX_H_
#define BOXCOVER_ALGORITHMS_MAX_BOX_H_

#include "algorithms/cover.h"
#include "algorithms/parameters.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/random.h"

namespace boxcover {

// The box size is `near.distance_limit()`.
Cover MaxBoxSampling(const Neighborhoods& near,
                     const MethodParameters& parameters, Random& random);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_MAX_BOX_H_
