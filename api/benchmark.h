// A user's own method, against the optimum.

#ifndef BOXCOVER_API_BENCHMARK_H_
#define BOXCOVER_API_BENCHMARK_H_

#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "api/context.h"
#include "api/covering.h"
#include "api/network.h"
#include "api/trials.h"

namespace boxcover::api {

struct BenchmarkRequest {
  static constexpr Component kComponent = Component::kAll;

  NetworkSource network = {};
  // By default, each size at which some nodes share a box and the best known
  // cover has kLeastBenchmarkBoxes or more.
  std::optional<std::string> box_sizes = {};
  CoveringOptions covering = {};
};

absl::Status Check(const BenchmarkRequest& request);

absl::StatusOr<std::vector<BenchmarkTarget>> Run(
    const BenchmarkRequest& request, const Context& context = {});

// The library's own methods at the targets, to rank a user's method against.
struct RivalsRequest {
  static constexpr Component kComponent = BenchmarkRequest::kComponent;

  NetworkSource network = {};
  std::vector<BenchmarkTarget> targets = {};
  // The sizes that one lacks are left out. So is one for which the network is
  // too large, with a warning.
  std::vector<Method> methods = {};
  CoveringOptions covering = {};
};

// Each method makes this many covers at a size. Each is timed from scratch, and
// verified.
inline constexpr uint64_t kRivalRuns = 3;

// "all" stands for every method. A UsageError if a name is no method's.
absl::StatusOr<std::vector<Method>> ParseRivals(
    absl::Span<const std::string> names);

// The trials have no network's name.
absl::StatusOr<std::vector<BenchmarkTrial>> Run(const RivalsRequest& request,
                                                const Context& context = {});

}  // namespace boxcover::api

#endif  // BOXCOVER_API_BENCHMARK_H_
