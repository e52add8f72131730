// MEMB combined with random burning (Liao, Wu, Wang, Wu and Zhou 2019).
//
// With chance p the next centre is the one that MEMB would take. Otherwise it
// is any node that is not a centre yet, unless its ball is all covered. Boxes
// are made from the centres as in MEMB, so they are connected.
//
// Time: that of MEMB, and a pass over a ball for each random draw.

#ifndef BOXCOVER_ALGORITHMS_MCWR_H_
#define BOXCOVER_ALGORITHMS_MCWR_H_

#include "algorithms/cover.h"
#include "algorithms/parameters.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/random.h"

namespace boxcover {

// The balls are the neighbourhoods of `near`, as for MEMB.
Cover MixedBurning(const Neighborhoods& near,
                   const MethodParameters& parameters, Random& random);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_MCWR_H_
