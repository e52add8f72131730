// Ratio of excluded mass to closeness centrality (Zheng et al. 2016).
//
// The next centre is the uncovered node with the largest product of its mean
// distance to the others and its ball's uncovered nodes; ties fall at random.
// The paper gives only centres, so boxes are made from them as in MEMB. A
// covered hub can never be a centre, which leaves its neighbours a box each.
//
// Time: all distances, and then that of MEMB.

#ifndef BOXCOVER_ALGORITHMS_REMCC_H_
#define BOXCOVER_ALGORITHMS_REMCC_H_

#include "algorithms/cover.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/random.h"

namespace boxcover {

// The balls are the neighbourhoods of `near`, as for MEMB.
Cover PeripheralBurning(const Neighborhoods& near, Random& random);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_REMCC_H_
