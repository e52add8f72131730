#include "analysis/finite_size/crossover.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "analysis/curve_segment.h"
#include "analysis/finite_size/gauss_newton.h"
#include "analysis/line_fit.h"
#include "graph/lengths.h"

namespace boxcover {
namespace {

constexpr double kLeastSpan = 2;
constexpr double kLeastSlopeRatio = 1.25;
// This is of the squared error, so the residuals are at most half as large.
constexpr double kWinningShare = 0.25;

}  // namespace

double Crossover::CountAt(double at_size) const {
  return count *
         std::pow(at_size / size, at_size < size ? -slope_below : -slope_above);
}

std::optional<Crossover> FindCrossover(const Curve& curve) {
  // Sizes count steps here, since their squares in an extreme unit would
  // overflow.
  analysis::Vector sizes, counts;
  for (const CurvePoint& point : analysis::UsableSegment(curve)) {
    sizes.push_back(point.box_size / point.Step());
    counts.push_back(point.boxes);
  }
  const std::optional<LineFit> power_law = FitPowerLaw(sizes, counts);
  const std::optional<LineFit> exponential = FitExponential(sizes, counts);
  if (!power_law || !exponential) return std::nullopt;

  std::optional<Crossover> best;
  double least_error = kWinningShare * std::min(power_law->squared_error,
                                                exponential->squared_error);
  for (const double size : sizes) {
    if (IsBelow(size, kLeastSpan * sizes.front()) ||
        IsBelow(sizes.back(), kLeastSpan * size))
      continue;
    const auto crossover_of = [&](const analysis::Vector& parameters) {
      return Crossover{size, std::exp(parameters[0]), parameters[1],
                       parameters[2]};
    };
    const auto residuals = [&](const analysis::Vector& parameters) {
      const Crossover crossover = crossover_of(parameters);
      analysis::Vector all;
      for (size_t i = 0; i < sizes.size(); ++i)
        all.push_back(std::log(counts[i] / crossover.CountAt(sizes[i])));
      return all;
    };
    const auto fit = analysis::GaussNewton(residuals, {0, 0, 0});
    if (!fit || fit->sum_of_squares >= least_error) continue;
    least_error = fit->sum_of_squares;
    best = crossover_of(fit->parameters);
  }
  if (!best) return best;
  const auto [least, most] = std::minmax(best->slope_below, best->slope_above);
  if (most < kLeastSlopeRatio * least) return std::nullopt;
  best->size *= curve.front().Step();
  return best;
}

}  // namespace boxcover
