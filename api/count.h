// The number of boxes, by method and box size.

#ifndef BOXCOVER_API_COUNT_H_
#define BOXCOVER_API_COUNT_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "analysis/statistics.h"
#include "api/context.h"
#include "api/covering.h"
#include "api/network.h"
#include "io/table.h"

namespace boxcover::api {

struct CountRequest {
  static constexpr Component kComponent = Component::kAll;

  NetworkSource network = {};
  // One that is named twice counts once.
  std::vector<Method> methods = {kDefaultMethod};
  // As analysis/size_list.h reads it.
  std::string box_sizes = kDefaultBoxSizes;
  uint64_t runs = kDefaultRuns;
  CoveringOptions covering = {};
  // For edges, size 1 is left out, and the first cover of each size is
  // verified.
  Covered covered = Covered::kNodes;
};

struct Count {
  Method method = {};
  double box_size = 0;
  Statistics boxes;
  std::optional<LowerBound> lower_bound;
  // The mean time of a run, without the distances.
  double seconds = 0;
};

struct CountResult {
  // By method, and then by ascending box size.
  std::vector<Count> counts;
};

absl::Status Check(const CountRequest& request);

absl::StatusOr<CountResult> Run(const CountRequest& request,
                                const Context& context = {});

Table Tabulate(const CountResult& result);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_COUNT_H_
