// The number of boxes, by method and box size.

#ifndef BOXCOVER_API_COUNT_H_
#define BOXCOVER_API_COUNT_H_

#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "analysis/statistics.h"
#include "api/context.h"
#include "api/covering.h"
#include "api/network.h"

namespace boxcover::api {

struct Count {
  Method method = {};
  double box_size = 0;
  Statistics boxes;
  std::optional<LowerBound> lower_bound;
  // The mean time of a run, without the distances.
  double seconds = 0;
};

// They are by method, and then by ascending box size. For edges, size 1 is left
// out, and the first cover of each size is verified.
absl::StatusOr<std::vector<Count>> CountBoxes(
    const proto::CountRequest& request, const Input& input,
    const Context& context = {});

}  // namespace boxcover::api

#endif  // BOXCOVER_API_COUNT_H_
