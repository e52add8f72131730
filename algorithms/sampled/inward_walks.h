// Covers a long network in hops at the cost of little more than one search.
//
// The deepest uncovered node gets the next centre, at the end of a walk of r
// steps towards the root. Each step goes to the shallower neighbour that is
// farthest from a centre, up to r + 1; then to that of the highest degree; and
// then to a random one. A node's box is that of its nearest centre, or the
// earliest of those, which keeps the boxes connected.

#ifndef BOXCOVER_ALGORITHMS_SAMPLED_INWARD_WALKS_H_
#define BOXCOVER_ALGORITHMS_SAMPLED_INWARD_WALKS_H_

#include "algorithms/cover.h"
#include "algorithms/sampled/depth_order.h"
#include "graph/random.h"

namespace boxcover::sampled {

// The cover has the numbers of `order.graph()`.
Cover CoverByInwardWalks(const DepthOrder& order, int radius, Random& random);

}  // namespace boxcover::sampled

#endif  // BOXCOVER_ALGORITHMS_SAMPLED_INWARD_WALKS_H_
