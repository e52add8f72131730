// Straight lines over a range of scales. Each doubling counts alike, however
// many points it has.

#ifndef BOXCOVER_ANALYSIS_SCALE_RANGE_H_
#define BOXCOVER_ANALYSIS_SCALE_RANGE_H_

#include <optional>
#include <vector>

#include "absl/types/span.h"
#include "analysis/dimension.h"
#include "analysis/line_fit.h"

namespace boxcover::analysis {

class ScaleRange {
 public:
  // The scales are positive, and ascend with any repeats side by side.
  explicit ScaleRange(absl::Span<const double> scales);

  const std::vector<double>& log_scales() const { return log_scales_; }
  // The doublings that each point stands for.
  const std::vector<double>& weights() const { return weights_; }

  void Discount(size_t point, double factor) { weights_[point] *= factor; }

  // `x` and `y` have a value for each scale. The fit takes the part of the
  // range between two shares of it, on a logarithmic axis. Its squared error is
  // weighted. There is none unless two of those x differ.
  std::optional<LineFit> Fit(absl::Span<const double> x,
                             absl::Span<const double> y, double from = 0,
                             double to = 1) const;

  // The slope over the whole range. Its margin has the residuals, and the
  // change when a third of the range is left out at either end.
  std::optional<Estimate> Slope(absl::Span<const double> x,
                                absl::Span<const double> y) const;

  bool InPart(size_t point, double from, double to) const;

 private:
  std::vector<double> log_scales_;
  std::vector<double> weights_;
};

inline Estimate WithMargin(double value, double margin) {
  return {value, value - margin, value + margin};
}

inline double MarginOf(const Estimate& estimate) {
  return (estimate.high - estimate.low) / 2;
}

}  // namespace boxcover::analysis

#endif  // BOXCOVER_ANALYSIS_SCALE_RANGE_H_
