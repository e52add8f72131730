// The dimension of a ball count that falls in steep, regular steps, as that of
// a strict hierarchy does. A smooth curve through it comes out low, since its
// range always ends just before a step.
//
// Such a count repeats itself: it falls by the same factor over each period of
// ln(size + offset). The period and the offset are those for which the slope
// over one period varies least, and the dimension is the median of that slope.

#ifndef BOXCOVER_ANALYSIS_FINITE_SIZE_STAIRCASE_H_
#define BOXCOVER_ANALYSIS_FINITE_SIZE_STAIRCASE_H_

#include <optional>

#include "absl/types/span.h"
#include "analysis/finite_size/ball_counts.h"

namespace boxcover::analysis {

struct Staircase {
  double dimension = 0;
  double standard_error = 0;
  double offset = 0;
  // The standard deviation of the fall in ln(count) over one period.
  double mismatch = 0;
};

// None unless the points span two periods.
std::optional<Staircase> FitStaircase(absl::Span<const BallPoint> points);

}  // namespace boxcover::analysis

#endif  // BOXCOVER_ANALYSIS_FINITE_SIZE_STAIRCASE_H_
