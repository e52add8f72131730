// Maximum excluded mass burning (Song, Gallos, Havlin and Makse 2007, section
// 3.2).
//
// The next centre is the node, covered or not, with the most uncovered nodes
// within the radius; ties fall at random. Then, from the centres outwards, each
// node takes the box of a random neighbour that is nearer to a centre. Boxes
// are connected.
//
// Time: a few passes over the neighbourhood of each node. Masses only fall, so
// an old count is an upper bound, and only the largest ones are counted again.

#ifndef BOXCOVER_ALGORITHMS_MEMB_H_
#define BOXCOVER_ALGORITHMS_MEMB_H_

#include "algorithms/cover.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/random.h"

namespace boxcover {

// The radius r is `near.distance_limit() - 1`, and the box size 2r + 1. With
// lengths, the box size is twice the limit.
Cover MaximumExcludedMassBurning(const Neighborhoods& near, Random& random);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_MEMB_H_
