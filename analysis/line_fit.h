// Straight lines fitted by least squares.

#ifndef BOXCOVER_ANALYSIS_LINE_FIT_H_
#define BOXCOVER_ANALYSIS_LINE_FIT_H_

#include <optional>

#include "absl/types/span.h"

namespace boxcover {

struct LineFit {
  double At(double x) const { return intercept + slope * x; }

  double slope = 0;
  double intercept = 0;
  // The share of the variance of y that the line explains; 1 if y is constant.
  double r_squared = 0;
  // The sum of the squared residuals.
  double squared_error = 0;
  // The standard error of the slope, if the residuals are independent. It is 0
  // for two points.
  double standard_error = 0;
};

// Gives none unless `x` and `y` are equally long, all values are finite and two
// x differ. It also gives none if the fit overflows or underflows.
std::optional<LineFit> FitLine(absl::Span<const double> x,
                               absl::Span<const double> y);

// Fits ln y against ln x, so the slope is the exponent. Gives none unless every
// value is positive.
std::optional<LineFit> FitPowerLaw(absl::Span<const double> x,
                                   absl::Span<const double> y);

// Fits ln y against x. Gives none unless every y is positive.
std::optional<LineFit> FitExponential(absl::Span<const double> x,
                                      absl::Span<const double> y);

// How many standard errors a 95% interval reaches to each side, by Student's t.
// There must be at least one degree of freedom.
double StudentFactor95(double degrees_of_freedom);

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_LINE_FIT_H_
