// Covers a network with balls in nearly linear time and linear memory, with
// about as many boxes as MEMB.
//
// Centres are chosen in two ways, and the one that needs fewer is kept:
// outside_in.h suits long networks, and heaviest_first.h small worlds. The
// boxes are then made as MEMB makes them, so they are connected.
//
// A quick cover takes outside_in.h alone, or where that does little better,
// inward_walks.h.

#ifndef BOXCOVER_ALGORITHMS_SAMPLED_SAMPLED_H_
#define BOXCOVER_ALGORITHMS_SAMPLED_SAMPLED_H_

#include "algorithms/cover.h"
#include "algorithms/sampled/depth_order.h"
#include "graph/random.h"

namespace boxcover {

// In hops `radius` is whole, and the box size is 2 `radius` + 1. With lengths
// it is 2 `radius`. The cover has the nodes' original numbers, and does not
// depend on the threads.
Cover SampledBurning(const DepthOrder& order, double radius, Random& random,
                     bool is_quick = false);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_SAMPLED_SAMPLED_H_
