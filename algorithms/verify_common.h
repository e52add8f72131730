// What the verifier's checks share.

#ifndef BOXCOVER_ALGORITHMS_VERIFY_COMMON_H_
#define BOXCOVER_ALGORITHMS_VERIFY_COMMON_H_

#include <string>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "graph/graph.h"
#include "graph/lengths.h"
#include "graph/network.h"

namespace boxcover::algorithms {

inline std::string NameOf(NodeId node, const NodeNames* names) {
  return names ? absl::StrCat("\"", (*names)[node], "\"") : absl::StrCat(node);
}

template <typename... Parts>
absl::Status Fault(const Parts&... parts) {
  return absl::FailedPreconditionError(absl::StrCat(parts...));
}

inline absl::Status CheckArguments(const Graph& graph, double box_size,
                                   const NodeNames* names) {
  if (graph.has_lengths()) {
    if (!(box_size > 0)) return Fault("a box size is above 0");
  } else if (box_size < 1) {
    return Fault("a box size is at least 1");
  } else if (!IsWhole(box_size)) {
    return Fault("a box size in hops is a whole number");
  }
  if (names != nullptr && names->size() != graph.num_nodes()) {
    return Fault("there are ", names->size(), " names for ", graph.num_nodes(),
                 " nodes");
  }
  return absl::OkStatus();
}

}  // namespace boxcover::algorithms

#endif  // BOXCOVER_ALGORITHMS_VERIFY_COMMON_H_
