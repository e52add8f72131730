// Checks a certificate of a lower bound, by a plain search for the near pairs
// of its nodes and an exhaustive one for a box that holds too much. It shares
// no code with the method that made it.

#ifndef BOXCOVER_ALGORITHMS_VERIFY_CERTIFICATE_H_
#define BOXCOVER_ALGORITHMS_VERIFY_CERTIFICATE_H_

#include <cstdint>

#include "absl/status/statusor.h"
#include "algorithms/cover.h"
#include "base/memory.h"
#include "graph/graph.h"
#include "graph/network.h"

namespace boxcover {

// The number of boxes that it proves necessary. Its nodes fall into parts that
// are pairwise far apart, and each part needs its weight over the capacity,
// rounded up. An error names the nodes of a box that holds too much.
//
// Time: one search, and a short one from each node. Finding the heaviest box is
// NP-hard, but is quick for the weights that `optimal` gives.
absl::StatusOr<BoxId> VerifyCertificate(
    const Graph& graph, const Certificate& certificate, double box_size,
    const NodeNames* names = nullptr,
    uint64_t memory_bytes = DefaultMemoryBudget());

// OK if the witness is one, and the certificate proves what `bound` says.
absl::Status VerifyBound(const Graph& graph, const LowerBound& bound,
                         double box_size);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_VERIFY_CERTIFICATE_H_
