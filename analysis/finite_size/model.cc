#include "analysis/finite_size/model.h"

#include <algorithm>
#include <cmath>

#include "absl/types/span.h"
#include "analysis/finite_size/gauss_newton.h"
#include "analysis/finite_size/staircase.h"
#include "analysis/line_fit.h"

namespace boxcover {
namespace {

using analysis::LeastSquaresFit;
using analysis::Vector;

// A ball of size 3 is a node's degree, which follows no law.
constexpr int kLeastSize = 5;
constexpr double kLeastCount = 3;
constexpr size_t kLeastBins = 3;

// The bare numbers below were chosen together, on the tuning families of
// fig_calibration. None has a meaning alone.

// What the balls show of a network besides their count.
struct Texture {
  explicit Texture(const BallCounts& balls)
      : unevenness(Unevenness(balls)),
        distance_spread(std::min(balls.distance_spread, 0.15)) {
    const auto large = std::ranges::find_if(
        balls.points, [](const BallPoint& point) { return point.count < 30; });
    if (large == balls.points.end()) return;
    const double excess = std::max(0.0, large->central_excess);
    outer_deficit = excess * large->mass_spread;
    disorder = distance_spread / 0.15 * excess * excess *
               std::min(unevenness / 0.3, 1.0);
  }

  double unevenness;
  double distance_spread;
  // How much lighter the large balls are towards the outside.
  double outer_deficit = 0;
  // It is high where small balls differ by chance, and large ones only by the
  // boundary. Such a network is a lattice with noise, whose small sizes
  // mislead.
  double disorder = 0;
};

double Tolerance(const BinnedCount& bin, const Texture& texture) {
  return std::hypot(
      (0.033 + 0.047 * texture.unevenness) *
          std::sqrt(1 + std::pow(4.8 / bin.size, 2) + 3 / bin.count),
      2.1 * texture.disorder / bin.size);
}

// A boundary shows as outer nodes with light balls, in a network that is
// otherwise even.
double ExpectedBoundary(const Texture& texture) {
  return -0.15 +
         (1.1 * texture.distance_spread + 2.1 * texture.outer_deficit) *
             std::exp(-2 * texture.unevenness) +
         0.16 * std::min(texture.unevenness, 1.0) - 0.52 * texture.disorder;
}
constexpr double kBoundarySd = 0.07;
constexpr double kExpectedOffset = 1.9;
constexpr double kOffsetSd = 2;
constexpr double kCornersSd = 0.8;

// The floor is for the errors that no curve shows. Past dimension 3, where the
// calibration ends, the margin is widened.
double RelativeMargin(double dimension, double standard_error) {
  return std::hypot(0.045, 0.65 * standard_error / dimension) *
         std::pow(std::max(1.0, dimension / 3), 2);
}

absl::Span<const BallPoint> Usable(const BallCounts& balls, int least_size) {
  absl::Span<const BallPoint> points = balls.points;
  while (!points.empty() && points.front().size < least_size)
    points.remove_prefix(1);
  size_t usable = 0;
  while (usable < points.size() && points[usable].count >= kLeastCount)
    ++usable;
  return points.first(usable);
}

FiniteSizeModel ModelOf(const Vector& parameters) {
  return {parameters[0], std::exp(parameters[1]), parameters[2], parameters[3],
          parameters[4]};
}

double LogRatio(const BinnedCount& bin, const FiniteSizeModel& model) {
  return std::log(bin.count / model.CountAt(bin.size));
}

std::optional<Vector> StraightLine(const std::vector<BinnedCount>& bins) {
  const auto [sizes, counts] = SizesAndCounts(bins);
  const std::optional<LineFit> line = FitPowerLaw(sizes, counts);
  if (!line || line->slope >= 0) return std::nullopt;
  return Vector{-line->slope, -line->intercept / line->slope, 0, 0, 0};
}

Estimate EstimateOf(double dimension, double standard_error) {
  const double margin = dimension * RelativeMargin(dimension, standard_error);
  return {dimension, std::max(0.0, dimension - margin), dimension + margin};
}

// Replaces the smooth fit if the counts swing widely about it, and a shift by
// one period takes away three quarters of the variance that chance would leave.
void PreferStaircase(absl::Span<const BallPoint> points, FiniteSizeFit& fit) {
  constexpr double kLeastSwing = 0.1;
  double squares = 0;
  for (const BallPoint& point : points)
    squares +=
        std::pow(std::log(point.count / fit.model.CountAt(point.size)), 2);
  const double swing = std::sqrt(squares / points.size());
  if (swing < kLeastSwing) return;
  const std::optional<analysis::Staircase> stairs =
      analysis::FitStaircase(points);
  if (!stairs || stairs->dimension <= 0 ||
      stairs->mismatch > swing / std::sqrt(2))
    return;

  fit.model = {
      .dimension = stairs->dimension, .extent = 1, .offset = stairs->offset};
  double residuals = 0;
  for (const BinnedCount& bin : fit.bins) residuals += fit.Residual(bin);
  fit.model.extent = std::exp(residuals / fit.bins.size() / stairs->dimension);
  fit.estimate = EstimateOf(stairs->dimension, stairs->standard_error);
  fit.offset_excess = 0;
  fit.is_staircase = true;
}

}  // namespace

double FiniteSizeModel::CountAt(double size) const {
  return std::pow(extent / (size + offset) + boundary, dimension) + corners;
}

double FiniteSizeFit::Residual(const BinnedCount& bin) const {
  return LogRatio(bin, model);
}

std::vector<BinnedCount> BinCounts(const BallCounts& balls, int least_size) {
  const auto bin_of = [](const BallPoint& point) {
    return static_cast<int>(3 * std::log2(point.size));
  };
  std::vector<BinnedCount> bins;
  for (absl::Span<const BallPoint> rest = Usable(balls, least_size);
       !rest.empty();) {
    double log_size = 0, log_count = 0;
    size_t members = 0;
    for (; members < rest.size() && bin_of(rest[members]) == bin_of(rest[0]);
         ++members) {
      log_size += std::log(rest[members].size);
      log_count += std::log(rest[members].count);
    }
    bins.push_back(
        {std::exp(log_size / members), std::exp(log_count / members)});
    rest.remove_prefix(members);
  }
  return bins;
}

std::pair<Vector, Vector> SizesAndCounts(const std::vector<BinnedCount>& bins) {
  Vector sizes, counts;
  for (const BinnedCount& bin : bins) {
    sizes.push_back(bin.size);
    counts.push_back(bin.count);
  }
  return {sizes, counts};
}

double Unevenness(const BallCounts& balls) {
  const auto point =
      std::ranges::find(balls.points, kLeastSize, &BallPoint::size);
  return point == balls.points.end() ? 0 : point->mass_spread;
}

std::optional<FiniteSizeFit> FitFiniteSize(const BallCounts& balls) {
  FiniteSizeFit fit;
  fit.bins = BinCounts(balls, kLeastSize);
  const std::optional<Vector> start = StraightLine(fit.bins);
  if (fit.bins.size() < kLeastBins || !start) return std::nullopt;
  const absl::Span<const BallPoint> points = Usable(balls, kLeastSize);
  fit.range = {1.0 * points.front().size, 1.0 * points.back().size};
  const Texture texture(balls);
  for (BinnedCount& bin : fit.bins) bin.tolerance = Tolerance(bin, texture);

  const auto residuals = [&](const Vector& parameters) {
    const FiniteSizeModel model = ModelOf(parameters);
    Vector all = {(model.offset - kExpectedOffset) / kOffsetSd,
                  (model.boundary - ExpectedBoundary(texture)) / kBoundarySd,
                  model.corners / kCornersSd};
    for (const BinnedCount& bin : fit.bins)
      all.push_back(LogRatio(bin, model) / bin.tolerance);
    return all;
  };
  const std::optional<LeastSquaresFit> first =
      analysis::GaussNewton(residuals, *start);
  if (!first) return std::nullopt;
  // A staircase says less about the offset and the boundary than a smooth curve
  // does, so its second fit leans more on the priors.
  const double misfit = first->sum_of_squares / fit.bins.size();
  for (BinnedCount& bin : fit.bins) bin.tolerance *= std::sqrt(1 + misfit);
  const std::optional<LeastSquaresFit> second =
      analysis::GaussNewton(residuals, first->parameters);
  if (!second || second->parameters[0] <= 0) return std::nullopt;

  fit.offset_excess = residuals(second->parameters).front();
  fit.model = ModelOf(second->parameters);
  fit.estimate = EstimateOf(fit.model.dimension, second->standard_error);
  PreferStaircase(points, fit);
  return fit;
}

}  // namespace boxcover
