// The verifier's search for a heavy box, which is a clique of the near pairs.
// It is branch and bound, with the bound of a weighted colouring.

#ifndef BOXCOVER_ALGORITHMS_VERIFY_HEAVIEST_BOX_H_
#define BOXCOVER_ALGORITHMS_VERIFY_HEAVIEST_BOX_H_

#include <cstdint>
#include <vector>

#include "absl/types/span.h"

namespace boxcover::algorithms {

// For each item, the others that are near it. Each pair is in both lists.
using NearLists = std::vector<std::vector<uint32_t>>;

// Items that are pairwise near and weigh more than `capacity`, or none if there
// are no such. All weights are positive. The result is the same on any number
// of threads.
std::vector<uint32_t> FindBoxHeavierThan(uint32_t capacity,
                                         const NearLists& near,
                                         absl::Span<const uint32_t> weights);

}  // namespace boxcover::algorithms

#endif  // BOXCOVER_ALGORITHMS_VERIFY_HEAVIEST_BOX_H_
