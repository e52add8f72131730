// Chooses centres from the outside of a network inwards.
//
// The deepest uncovered node gets the next centre: the best of a few candidates
// within the radius of it. They are the shallowest node there, the one of
// highest degree, and a sample of those on the inward side of its ball's rim.
// It leaves few gaps, so on long networks it needs fewer centres than MEMB.
//
// Time: about seven searches of the graph.

#ifndef BOXCOVER_ALGORITHMS_SAMPLED_OUTSIDE_IN_H_
#define BOXCOVER_ALGORITHMS_SAMPLED_OUTSIDE_IN_H_

#include <vector>

#include "algorithms/cover.h"
#include "algorithms/sampled/depth_order.h"
#include "graph/random.h"

namespace boxcover::sampled {

std::vector<NodeId> CentersOutsideIn(const DepthOrder& order, double radius,
                                     Random& random);

// It samples less of the rim. In hops, a node's box is that of its nearest
// centre, or the earliest of those. The cover has the numbers of
// `order.graph()`.
Cover QuickCoverOutsideIn(const DepthOrder& order, double radius,
                          Random& random);

}  // namespace boxcover::sampled

#endif  // BOXCOVER_ALGORITHMS_SAMPLED_OUTSIDE_IN_H_
