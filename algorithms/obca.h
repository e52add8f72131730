// The overlapping box covering algorithm (Sun and Zhao 2014).
//
// Boxes grow from the nodes of low degree, and may take nodes that are covered
// already. Those that the others make redundant are then dropped, and each node
// stays in the first box left that holds it.
//
// Time: a pass over a neighbourhood for each member of each box.

#ifndef BOXCOVER_ALGORITHMS_OBCA_H_
#define BOXCOVER_ALGORITHMS_OBCA_H_

#include "algorithms/cover.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/random.h"

namespace boxcover {

// The box size is `near.distance_limit()`.
Cover OverlappingBoxCovering(const Neighborhoods& near, Random& random);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_OBCA_H_
