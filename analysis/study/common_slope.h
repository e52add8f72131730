// One slope for networks that are too small for a dimension.
//
// A box-counting curve bends, so its slope depends on the sizes that are
// fitted. Slopes can be compared only if those are the same for all. They are
// chosen without a look at the groups, so that a permutation test stays exact.

#ifndef BOXCOVER_ANALYSIS_STUDY_COMMON_SLOPE_H_
#define BOXCOVER_ANALYSIS_STUDY_COMMON_SLOPE_H_

#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

#include "absl/types/span.h"
#include "analysis/curve.h"
#include "analysis/dimension.h"

namespace boxcover {

struct CommonRange {
  // There are two or more, in ascending order, or else none.
  std::vector<double> sizes = {};
  // The curve whose boxes run out first, if that ends the sizes.
  std::optional<size_t> ended_by = {};
};

// Sees the curves one at a time, so that they need not be held together.
class CommonRangeFinder {
 public:
  void Add(const Curve& curve, size_t id);

  // By default the sizes go from three steps to the last at which every curve
  // has five boxes. If that is under half a doubling, they start at one step.
  CommonRange Find(const std::optional<SizeRange>& range) const;

 private:
  std::vector<double> SizesIn(SizeRange range) const;

  bool has_lengths_ = false;
  double longest_step_ = 0;
  double least_reach_ = HUGE_VAL;
  size_t shortest_ = 0;
  // In hops, the sizes that some curve steps over.
  std::vector<bool> is_skipped_;
};

// Minus the log-log slope at `sizes`, or none if the curve does not span them.
// Between its own sizes, which differ only with lengths, it is interpolated.
std::optional<double> SlopeAt(const Curve& curve,
                              absl::Span<const double> sizes, bool corrected);

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_STUDY_COMMON_SLOPE_H_
