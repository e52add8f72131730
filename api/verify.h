// Checks a stored cover, and a witness, by plain search.

#ifndef BOXCOVER_API_VERIFY_H_
#define BOXCOVER_API_VERIFY_H_

#include <vector>

#include "absl/status/statusor.h"
#include "algorithms/cover.h"
#include "graph/network.h"

namespace boxcover::api {

// An error if a node does not exist, or is in two boxes.
absl::StatusOr<Cover> CoverOf(const std::vector<std::vector<NodeId>>& boxes,
                              const NodeNames& names);

// Each box's nodes are followed by kNoNode.
std::vector<std::vector<NodeId>> SplitBoxes(const std::vector<NodeId>& nodes);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_VERIFY_H_
