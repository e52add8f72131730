// The boxes of the overlapping box covering algorithm, before any is dropped.

#ifndef BOXCOVER_ALGORITHMS_STEPS_OVERLAPPING_BOXES_H_
#define BOXCOVER_ALGORITHMS_STEPS_OVERLAPPING_BOXES_H_

#include "algorithms/steps/proposals.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/random.h"

namespace boxcover::algorithms {

// By rising degree, each node that is in no box yet seeds one. The nodes near
// it are tried in the order of how many boxes hold them, and join if they are
// near all that joined before. One random order of the nodes breaks every tie.
//
// A box that no node can join holds all twins or none, so the items are twin
// classes.
Proposals OverlappingBoxes(const Neighborhoods& near, Random& random);

}  // namespace boxcover::algorithms

#endif  // BOXCOVER_ALGORITHMS_STEPS_OVERLAPPING_BOXES_H_
