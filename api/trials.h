// What a method made of one box size, beside what is known of the optimum.

#ifndef BOXCOVER_API_TRIALS_H_
#define BOXCOVER_API_TRIALS_H_

#include <cstdint>
#include <optional>
#include <string>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "io/table.h"

namespace boxcover::api {

// With fewer boxes, one box more is an excess of over a tenth.
inline constexpr BoxId kLeastBenchmarkBoxes = 10;

// What is known of the optimum at one box size.
struct BenchmarkTarget {
  double box_size = 0;
  double best = 0;
  double lower_bound = 0;
};

// Whether some nodes share a box, and there are kLeastBenchmarkBoxes or more.
bool IsWorthATrial(double boxes, double nodes);

// The numbers are stored, and never change.
enum class TrialStatus {
  kValid = 0,
  kInvalid = 1,
  kCrashed = 2,
  kTimedOut = 3
};

absl::string_view StatusName(TrialStatus status);

// Whose clock a time is from. The published times are from another machine.
enum class TimeSource { kMeasured, kScaled, kSelfReported };

absl::string_view TimeSourceName(TimeSource source);

struct BenchmarkTrial {
  // The share of boxes beyond `least`, if the trial is valid.
  std::optional<double> ExcessOver(double least) const;

  std::string network = {};
  std::string method = {};
  BenchmarkTarget target = {};
  // These two are means over the runs. Only a valid trial has boxes.
  double seconds = 0;
  double boxes = 0;
  TrialStatus status = TrialStatus::kValid;
  std::string fault = {};
  uint64_t runs = 1;
  // That of the boxes, over two runs or more.
  std::optional<double> sd = {};
  TimeSource time_source = TimeSource::kMeasured;
};

Table Tabulate(absl::Span<const BenchmarkTrial> trials);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_TRIALS_H_
