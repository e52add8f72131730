// Chooses centres as MEMB does, but by masses that are estimated from a sample.
//
// The next centre is the one, of the few nodes with the highest scores, that
// covers the most new nodes. As nodes are covered the sample grows denser, and
// once it has them all, the highest score decides alone. Ties in the score go
// to the higher number.
//
// Time: the sample's volume, each time that the uncovered nodes halve.

#ifndef BOXCOVER_ALGORITHMS_SAMPLED_HEAVIEST_FIRST_H_
#define BOXCOVER_ALGORITHMS_SAMPLED_HEAVIEST_FIRST_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "graph/graph.h"
#include "graph/random.h"

namespace boxcover::sampled {

inline constexpr size_t kHeaviestCandidates = 4;

// `volume` is that of the MassSample.
std::vector<NodeId> CentersHeaviestFirst(const Graph& graph, double radius,
                                         uint64_t volume, Random& random);

}  // namespace boxcover::sampled

#endif  // BOXCOVER_ALGORITHMS_SAMPLED_HEAVIEST_FIRST_H_
