#include "analysis/finite_size/crossover.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "analysis/finite_size/gauss_newton.h"
#include "analysis/finite_size/model.h"
#include "analysis/line_fit.h"

namespace boxcover {
namespace {

constexpr int kLeastSizeOfRegime = 3;
constexpr double kLeastSpan = 2;
constexpr double kLeastSlopeRatio = 1.25;
// This is of the squared error, so the residuals are at most half as large.
constexpr double kWinningShare = 0.25;

}  // namespace

double Crossover::CountAt(double at_size) const {
  return count *
         std::pow(at_size / size, at_size < size ? -slope_below : -slope_above);
}

double Crossover::SlopeRatio() const {
  return std::max(slope_below, slope_above) /
         std::min(slope_below, slope_above);
}

std::optional<Crossover> FindCrossover(const BallCounts& balls) {
  const std::vector<BinnedCount> bins = BinCounts(balls, kLeastSizeOfRegime);
  const auto [sizes, counts] = SizesAndCounts(bins);
  const std::optional<LineFit> power_law = FitPowerLaw(sizes, counts);
  const std::optional<LineFit> exponential = FitExponential(sizes, counts);
  if (!power_law || !exponential) return std::nullopt;

  std::optional<Crossover> best;
  double least_error = kWinningShare * std::min(power_law->squared_error,
                                                exponential->squared_error);
  for (const double size : sizes) {
    if (size < kLeastSpan * sizes.front() || kLeastSpan * size > sizes.back())
      continue;
    const auto crossover_of = [&](const analysis::Vector& parameters) {
      return Crossover{size, std::exp(parameters[0]), parameters[1],
                       parameters[2]};
    };
    const auto residuals = [&](const analysis::Vector& parameters) {
      const Crossover crossover = crossover_of(parameters);
      analysis::Vector all;
      for (const BinnedCount& bin : bins)
        all.push_back(std::log(bin.count / crossover.CountAt(bin.size)));
      return all;
    };
    const auto fit = analysis::GaussNewton(residuals, {0, 0, 0});
    if (!fit || fit->sum_of_squares >= least_error) continue;
    least_error = fit->sum_of_squares;
    best = crossover_of(fit->parameters);
  }
  if (best && best->SlopeRatio() < kLeastSlopeRatio) return std::nullopt;
  return best;
}

}  // namespace boxcover
