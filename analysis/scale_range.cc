#include "analysis/scale_range.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace boxcover::analysis {
namespace {

// Points that lie closer than this share their errors.
constexpr double kIndependentPointsInADoubling = 3;

double IndependentPoints(double doublings) {
  return std::max(3.0, kIndependentPointsInADoubling * doublings);
}

}  // namespace

ScaleRange::ScaleRange(absl::Span<const double> scales) {
  for (const double scale : scales) log_scales_.push_back(std::log(scale));
  for (const double own : log_scales_) {
    const auto [first, end] =
        std::equal_range(log_scales_.begin(), log_scales_.end(), own);
    const bool has_below = first != log_scales_.begin();
    const bool has_above = end != log_scales_.end();
    const double gaps =
        (has_above ? *end : own) - (has_below ? first[-1] : own);
    weights_.push_back(gaps / std::max(1, has_below + has_above) /
                       std::numbers::ln2 / (end - first));
  }
}

bool ScaleRange::InPart(size_t point, double from, double to) const {
  // Rounding must not decide whether a scale on the border is in.
  constexpr double kSlack = 1e-9;
  const double low = log_scales_.front(), high = log_scales_.back();
  return log_scales_[point] >= std::lerp(low, high, from) - kSlack &&
         log_scales_[point] <= std::lerp(low, high, to) + kSlack;
}

std::optional<LineFit> ScaleRange::Fit(absl::Span<const double> x,
                                       absl::Span<const double> y, double from,
                                       double to) const {
  const auto sum = [&](const auto& term) {
    double total = 0;
    for (size_t i = 0; i < weights_.size(); ++i) {
      if (InPart(i, from, to)) total += weights_[i] * term(i);
    }
    return total;
  };
  const double weight = sum([](size_t) { return 1; });
  const double mean_x = sum([&](size_t i) { return x[i]; }) / weight;
  const double mean_y = sum([&](size_t i) { return y[i]; }) / weight;
  const double xx = sum([&](size_t i) { return std::pow(x[i] - mean_x, 2); });
  const double yy = sum([&](size_t i) { return std::pow(y[i] - mean_y, 2); });
  // Equal values differ from their mean by its rounding error.
  if (!(xx > 1e-18 * weight)) return std::nullopt;
  LineFit line;
  line.slope =
      sum([&](size_t i) { return (x[i] - mean_x) * (y[i] - mean_y); }) / xx;
  line.intercept = mean_y - line.slope * mean_x;
  line.squared_error =
      sum([&](size_t i) { return std::pow(y[i] - line.At(x[i]), 2); });
  line.r_squared = yy > 0 ? 1 - line.squared_error / yy : 1;
  line.standard_error =
      std::sqrt(line.squared_error / xx / (IndependentPoints(weight) - 2));
  return line;
}

std::optional<Estimate> ScaleRange::Slope(absl::Span<const double> x,
                                          absl::Span<const double> y) const {
  const std::optional<LineFit> line = Fit(x, y);
  if (!line) return std::nullopt;
  double change = 0;
  for (const auto& part : {Fit(x, y, 0, 2 / 3.0), Fit(x, y, 1 / 3.0, 1)}) {
    if (part) change = std::max(change, std::abs(part->slope - line->slope));
  }
  const double points = IndependentPoints(
      (log_scales_.back() - log_scales_.front()) / std::numbers::ln2);
  const double residuals =
      StudentFactor95(static_cast<int>(points) - 1) * line->standard_error;
  return WithMargin(line->slope, std::hypot(change, residuals));
}

}  // namespace boxcover::analysis
