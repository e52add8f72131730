#include "analysis/finite_size/finite_size.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "absl/strings/str_format.h"

namespace boxcover {
namespace {

// With fewer balls, the count depends on the network's shape and not on how it
// scales.
constexpr double kTopCount = 4;

// The last doubling of size before the count falls to kTopCount. A fractal's
// slope is level there, and a small world's is still rising.
struct Top {
  double size = 1;
  double slope = 0;
  // The steepest of the doublings before, so that the swings of a self-similar
  // construction are not taken for a rise.
  double slope_before = 0;
};

// Interpolates between two points on log-log axes.
double Between(double x, double x0, double y0, double x1, double y1) {
  return y0 * std::pow(y1 / y0, std::log(x / x0) / std::log(x1 / x0));
}

double CountAt(const BallCounts& balls, double size) {
  const auto next =
      std::ranges::upper_bound(balls.points, size, {}, &BallPoint::size);
  if (next == balls.points.begin()) return next->count;
  return Between(size, next[-1].size, next[-1].count, next->size, next->count);
}

Top TopOf(const BallCounts& balls) {
  const auto past = std::ranges::find_if(
      balls.points,
      [](const BallPoint& point) { return point.count < kTopCount; });
  if (past == balls.points.begin() || past == balls.points.end()) return {};
  const double size = Between(kTopCount, past[-1].count, past[-1].size,
                              past->count, past->size);
  const double at_half = CountAt(balls, size / 2);
  Top top = {size, std::log2(at_half / kTopCount),
             std::log2(CountAt(balls, size / 4) / at_half)};
  constexpr int kEarlierQuarters = 6;
  constexpr double kLeastSize = 5;
  for (int quarter = 1; quarter <= kEarlierQuarters; ++quarter) {
    const double from = size / 4 / std::exp2(quarter / 4.0);
    if (from < kLeastSize) break;
    top.slope_before =
        std::max(top.slope_before,
                 std::log2(CountAt(balls, from) / CountAt(balls, 2 * from)));
  }
  return top;
}

// In a hypercube the slope seems to level off, but only because the network
// ends. It shows in that the count falls by a factor of e within a few sizes.
bool HasFewScales(const Top& top) {
  constexpr double kLeastSize = 11;
  constexpr double kLeastSizesToFallByE = 4;
  return top.size < kLeastSize || top.size < kLeastSizesToFallByE * top.slope;
}

std::string Steepening(const Top& top) {
  return absl::StrFormat(
      "the slope of its ball count still rises at the largest sizes, from %.2f "
      "to %.2f",
      top.slope_before, top.slope);
}

FiniteSizeDimension JudgeFewScales(const Top& top, double step,
                                   const DimensionFit& boxes) {
  if (boxes.verdict == Verdict::kNotFractal)
    return {Verdict::kNotFractal, boxes.reason};
  // A network of some dozens of nodes never gets so steep, and stays undecided.
  constexpr double kSteepSlope = 4;
  constexpr double kSteepRise = 1.5;
  if (boxes.verdict != Verdict::kFractal && top.slope >= kSteepSlope &&
      top.slope >= kSteepRise * top.slope_before) {
    return {Verdict::kNotFractal, Steepening(top)};
  }
  return {Verdict::kUndecided,
          absl::StrFormat("it has too few scales to tell: a ball of size %g "
                          "already holds a quarter of it",
                          std::round(top.size) * step)};
}

// The most that the model's dimension is over the boxes' slope on the tuning
// fractals, and the most that is believed.
constexpr double kCalibratedCorrection = 1.35;
constexpr double kMostCorrection = 1.45;

bool IsCalibrated(const FiniteSizeFit& fit, std::optional<double> slope) {
  constexpr double kMostDimension = 4.5;
  constexpr double kMostOffsetExcess = 2.5;
  const double dimension = fit.model.dimension;
  return dimension <= kMostDimension &&
         std::abs(fit.offset_excess) <= kMostOffsetExcess &&
         (!slope || dimension <= kMostCorrection * *slope);
}

// The offset bends a fractal's curve too, but only at small sizes.
bool SplitsTheCurve(const Crossover& crossover) {
  constexpr double kLeastSize = 20;
  constexpr double kLeastSlopeRatio = 1.5;
  return crossover.size > kLeastSize &&
         crossover.SlopeRatio() > kLeastSlopeRatio;
}

FiniteSizeDimension Judge(const BallCounts& balls, const DimensionFit& boxes,
                          const std::optional<Crossover>& crossover) {
  const Top top = TopOf(balls);
  if (HasFewScales(top)) return JudgeFewScales(top, balls.step, boxes);

  // An offset raises the slope of a short network, and that of an uneven one
  // swings by chance. Less is put down to chance if the boxes show no power law
  // either.
  const double rise = top.slope / top.slope_before - 1.08 - 0.7 / top.size;
  const double swing = std::min(Unevenness(balls), 1.0) / 3;
  if (rise > swing + 0.08 && boxes.verdict != Verdict::kFractal)
    return {Verdict::kNotFractal, Steepening(top)};
  const bool boxes_object =
      boxes.power_law && boxes.verdict != Verdict::kFractal;
  if (rise > (boxes_object ? swing / 3 : swing))
    return {Verdict::kUndecided, Steepening(top)};
  if (crossover && SplitsTheCurve(*crossover)) {
    return {Verdict::kUndecided,
            "it has two regimes, so no one power law holds"};
  }

  std::optional<double> slope;
  if (boxes.power_law) slope = -boxes.power_law->slope;
  std::optional<FiniteSizeFit> fit = FitFiniteSize(balls);
  if (!fit || !IsCalibrated(*fit, slope)) {
    if (boxes.estimate)
      return {Verdict::kFractal, boxes.reason, boxes.estimate};
    return {Verdict::kUndecided,
            "its counts bend more than a finite size explains, so no one power "
            "law holds"};
  }
  Estimate estimate = fit->estimate;
  if (slope) {
    const double unproven =
        std::max(0.0, estimate.dimension - kCalibratedCorrection * *slope);
    estimate.low = std::max(0.0, estimate.low - unproven);
    estimate.high += unproven;
  }
  return {Verdict::kFractal,
          absl::StrFormat("the slope of its ball count has stopped rising: it "
                          "is %.2f at the largest sizes, after %.2f",
                          top.slope, top.slope_before),
          estimate, std::move(fit)};
}

}  // namespace

FiniteSizeDimension EstimateFiniteSize(const BallCounts& balls,
                                       const DimensionFit& boxes) {
  const std::optional<Crossover> crossover = FindCrossover(balls);
  FiniteSizeDimension found = Judge(balls, boxes, crossover);
  // Every fractal's curve flattens towards its end, which is no second regime.
  if (crossover &&
      (!found.fit || crossover->slope_above > crossover->slope_below))
    found.crossover = crossover;
  return found;
}

}  // namespace boxcover
