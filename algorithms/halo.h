// HALO, a hybrid of MEMB and OBCA (Guo, Zhou, Ruan, Zhang and Qi 2022).
//
// It proposes the whole ball of each of MEMB's centres, and the boxes of OBCA
// before any is dropped. It then chooses among them, the smallest first.
//
// Time: that of MEMB and OBCA together.

#ifndef BOXCOVER_ALGORITHMS_HALO_H_
#define BOXCOVER_ALGORITHMS_HALO_H_

#include "algorithms/cover.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/random.h"

namespace boxcover {

// The box size is `near.distance_limit()`, and is odd in hops.
Cover HybridCovering(const Neighborhoods& near, Random& random);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_HALO_H_
