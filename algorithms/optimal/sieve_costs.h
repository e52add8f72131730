// The work that is charged for the steps of a Sieve. It is always the cost with
// the bit matrix, even for neighbourhoods found on demand, because both must
// give the same result.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_SIEVE_COSTS_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_SIEVE_COSTS_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "graph/neighborhoods/twin_classes.h"

namespace boxcover::optimal {

// The cost of opening a sieve and listing its candidates.
inline uint64_t OpenCost(const ClassSet& among, size_t candidates) {
  return 64 + among.strips().size() + 2 * candidates;
}

// The cost of intersecting the candidates with one neighbourhood. Each strip of
// the matrix that holds a candidate costs a cache miss.
inline uint64_t SieveCost(const ClassSet& among, size_t candidates) {
  return 8 + 12 * std::min(among.strips().size(), candidates);
}

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_SIEVE_COSTS_H_
