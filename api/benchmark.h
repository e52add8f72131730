// A user's own method, against the optimum.

#ifndef BOXCOVER_API_BENCHMARK_H_
#define BOXCOVER_API_BENCHMARK_H_

#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "api/context.h"
#include "api/covering.h"
#include "api/network.h"
#include "io/table.h"

namespace boxcover::api {

// With fewer boxes, one box more is an excess of over a tenth.
inline constexpr BoxId kLeastBenchmarkBoxes = 10;

struct BenchmarkRequest {
  static constexpr Component kComponent = Component::kAll;

  NetworkSource network = {};
  // By default, each size at which some nodes share a box and the best known
  // cover has kLeastBenchmarkBoxes or more.
  std::optional<std::string> box_sizes = {};
  CoveringOptions covering = {};
};

// What is known of the optimum at one box size.
struct BenchmarkTarget {
  double box_size = 0;
  BoxId best = 0;
  BoxId lower_bound = 0;
};

absl::Status Check(const BenchmarkRequest& request);

absl::StatusOr<std::vector<BenchmarkTarget>> Run(
    const BenchmarkRequest& request, const Context& context = {});

// What a method made of a target.
struct BenchmarkTrial {
  std::string network = {};
  std::string method = {};
  BenchmarkTarget target = {};
  double seconds = 0;
  // It is set only if the cover was verified. Otherwise `fault` says why not.
  std::optional<BoxId> boxes = {};
  bool crashed = false;
  std::string fault = {};
};

Table Tabulate(absl::Span<const BenchmarkTrial> trials);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_BENCHMARK_H_
