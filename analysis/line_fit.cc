#include "analysis/line_fit.h"

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>
#include <boost/math/statistics/linear_regression.hpp>
#include <boost/math/statistics/univariate_statistics.hpp>
#include <cmath>
#include <functional>
#include <tuple>
#include <vector>

#include "base/check.h"

namespace boxcover {
namespace {

std::vector<double> Logarithms(absl::Span<const double> values) {
  std::vector<double> logarithms;
  logarithms.reserve(values.size());
  for (const double value : values) logarithms.push_back(std::log(value));
  return logarithms;
}

bool AllFinite(absl::Span<const double> values) {
  return std::all_of(values.begin(), values.end(),
                     [](double value) { return std::isfinite(value); });
}

bool AllEqual(absl::Span<const double> values) {
  return std::adjacent_find(values.begin(), values.end(),
                            std::not_equal_to<>()) == values.end();
}

}  // namespace

std::optional<LineFit> FitLine(absl::Span<const double> x,
                               absl::Span<const double> y) {
  namespace statistics = boost::math::statistics;
  if (x.size() != y.size() || !AllFinite(x) || !AllFinite(y) || AllEqual(x)) {
    return std::nullopt;
  }
  if (AllEqual(y)) return LineFit{.intercept = y[0], .r_squared = 1};
  // The variance of different values can still underflow to zero, at which
  // Boost would throw, or overflow.
  const double variance = statistics::variance(x);
  if (!std::isfinite(variance) || variance <= 0) return std::nullopt;
  LineFit fit;
  std::tie(fit.intercept, fit.slope, fit.r_squared) =
      statistics::simple_ordinary_least_squares_with_R_squared(x, y);
  for (size_t i = 0; i < x.size(); ++i) {
    fit.squared_error += std::pow(y[i] - fit.At(x[i]), 2);
  }
  if (const auto count = static_cast<double>(x.size()); count > 2) {
    fit.standard_error =
        std::sqrt(fit.squared_error / (count - 2) / (count * variance));
  }
  if (!AllFinite({fit.slope, fit.intercept, fit.r_squared, fit.squared_error,
                  fit.standard_error})) {
    return std::nullopt;
  }
  return fit;
}

std::optional<LineFit> FitPowerLaw(absl::Span<const double> x,
                                   absl::Span<const double> y) {
  return FitLine(Logarithms(x), Logarithms(y));
}

std::optional<LineFit> FitExponential(absl::Span<const double> x,
                                      absl::Span<const double> y) {
  return FitLine(x, Logarithms(y));
}

double StudentFactor95(double degrees_of_freedom) {
  BOXCOVER_CHECK(degrees_of_freedom >= 1,
                 "it takes at least 1 degree of freedom, not ",
                 degrees_of_freedom);
  return quantile(boost::math::students_t(degrees_of_freedom), 0.975);
}

}  // namespace boxcover
