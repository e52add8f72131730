#include "analysis/finite_size/ball_fit.h"

#include <algorithm>
#include <cmath>

#include "analysis/line_fit.h"
#include "analysis/scale_range.h"
#include "boost/math/tools/minima.hpp"

namespace boxcover {
namespace {

using analysis::ScaleRange;
using Column = std::vector<double>;

template <typename Value>
Column ColumnOf(const BallCounts& balls, const Value& value) {
  Column column;
  for (const BallPoint& point : balls.points) column.push_back(value(point));
  return column;
}

// The radius at any count, along the nearest two points on log-log axes.
double RadiusAt(const BallCounts& balls, BallView BallPoint::*view,
                double count) {
  const auto next = std::ranges::find_if(
      balls.points.begin() + 1, balls.points.end() - 1,
      [&](const BallPoint& point) { return (point.*view).count >= count; });
  const BallView &a = next[-1].*view, &b = *next.*view;
  return a.radius *
         std::pow(b.radius / a.radius,
                  std::log(count / a.count) / std::log(b.count / a.count));
}

// They fall smoothly towards each end, so no point enters a fit at once.
Column WeightsOf(const BallCounts& balls, const FiniteSizeRule& rule) {
  const double most_balls =
      std::min(balls.nodes / rule.least_mass, rule.most_balls);
  return ColumnOf(balls, [&](const BallPoint& point) {
    return 1 /
           (1 + std::pow(rule.least_balls / point.all.count, 4) +
            std::pow(point.all.count / most_balls, 4) +
            std::pow(rule.least_edges * point.crossings / balls.path_hops, 8));
  });
}

ScaleRange Weighted(const BallCounts& balls, const Column& weights) {
  ScaleRange range(
      ColumnOf(balls, [](const BallPoint& point) { return point.all.count; }));
  for (size_t i = 0; i < weights.size(); ++i) range.Discount(i, weights[i]);
  return range;
}

// The RMS residual over the standard deviation of the logarithms of the counts.
// It is about how much the slope changes within the range.
double Scatter(const LineFit& line) {
  return std::abs(line.slope) * std::sqrt(1 / line.r_squared - 1);
}

// radius + offset = a constant / count^exponent. An exponential is the limit at
// exponent 0.
struct OffsetLaw {
  OffsetLaw(const BallCounts& balls, const ScaleRange& range,
            double least_exponent) {
    constexpr double kMostExponent = 2.5;
    constexpr int kBits = 16;
    // The squares of radii in an extreme unit would overflow.
    const double unit = balls.points.front().all.radius;
    const Column radii = ColumnOf(
        balls, [&](const BallPoint& point) { return point.all.radius / unit; });
    const auto line_at = [&](double tried) {
      const Column powers = ColumnOf(balls, [&](const BallPoint& point) {
        return std::pow(point.all.count, -tried);
      });
      return range.Fit(powers, radii).value_or(LineFit());
    };
    exponent = boost::math::tools::brent_find_minima(
                   [&](double tried) { return 1 - line_at(tried).r_squared; },
                   least_exponent, kMostExponent, kBits)
                   .first;
    offset = -line_at(exponent).intercept * unit;
  }

  double exponent;
  double offset;
};

double Ramp(double value, double from, double to) {
  return std::clamp((value - from) / (to - from), 0.0, 1.0);
}

// Paths are no ruler where they seek out the longest edges, as in a hierarchy
// of lengths. Nor are they where their edges leap over small balls and often
// leave even a large one, as in a matrix of distances.
double ShareOfRadius(const BallCounts& balls, const FiniteSizeRule& rule) {
  const BallPoint& large =
      *std::ranges::find_if(balls.points.begin(), balls.points.end() - 1,
                            [&](const BallPoint& point) {
                              return point.all.count >= rule.least_balls;
                            });
  const double edge_in_radii =
      balls.path_length / balls.path_hops / balls.points.back().all.radius;
  return std::max(Ramp(balls.length_excess, 1, 3),
                  Ramp(edge_in_radii, 4, 8) *
                      Ramp(large.crossings / balls.path_hops, 0.2, 0.35));
}

SizeRange HeavyRange(const std::vector<SizedCount>& points) {
  const double most = std::ranges::max(points, {}, &SizedCount::weight).weight;
  SizeRange range = {HUGE_VAL, 0};
  for (const auto [size, count, weight] : points) {
    if (2 * weight >= most)
      range = {std::min(range.from, size), std::max(range.to, size)};
  }
  return range;
}

}  // namespace

double FiniteSizeFit::CountAt(double size) const {
  return std::pow(extent / size, 1 / exponent);
}

std::optional<FiniteSizeFit> FitFiniteSize(const BallCounts& balls,
                                           const FiniteSizeRule& rule) {
  constexpr size_t kLeastPoints = 4;
  if (balls.points.size() < kLeastPoints || balls.nodes < rule.LeastNodes())
    return std::nullopt;
  FiniteSizeFit fit;
  fit.share_of_radius = ShareOfRadius(balls, rule);
  // A radius does not need many edges, and the bend needs the largest balls.
  FiniteSizeRule for_radii = rule, for_sizes = rule;
  for_radii.least_edges = 0;
  for_sizes.least_edges *= 1 - fit.share_of_radius;
  FiniteSizeRule for_bend = for_radii;
  for_bend.least_balls = 3;
  const Column weights = WeightsOf(balls, for_sizes);
  const ScaleRange range = Weighted(balls, weights),
                   of_radii = Weighted(balls, WeightsOf(balls, for_radii)),
                   of_bend = Weighted(balls, WeightsOf(balls, for_bend));

  const double offset =
      OffsetLaw(balls, of_radii, /*least_exponent=*/0.1).offset;
  const Column by_paths = ColumnOf(balls, [&](const BallPoint& point) {
    return std::log(balls.path_length / point.crossings *
                    (RadiusAt(balls, &BallPoint::inner, point.all.count) /
                     point.all.radius));
  });
  const Column by_radii = ColumnOf(balls, [&](const BallPoint& point) {
    return std::log(
        std::max(2 * (point.all.radius + offset), point.all.radius));
  });
  const Column log_radii = ColumnOf(
      balls, [](const BallPoint& point) { return std::log(point.all.radius); });
  Column log_sizes;
  double total_weight = 0;
  for (size_t i = 0; i < balls.points.size(); ++i) {
    const BallPoint& point = balls.points[i];
    log_sizes.push_back(
        std::lerp(by_paths[i], by_radii[i], fit.share_of_radius));
    fit.points.push_back({std::exp(log_sizes[i]), point.all.count, weights[i]});
    fit.unevenness += range.weights()[i] * point.unevenness;
    total_weight += range.weights()[i];
  }
  fit.unevenness /= total_weight;
  fit.range = HeavyRange(fit.points);

  const auto line_of = [&](const Column& logs) {
    return range.Fit(range.log_scales(), logs).value_or(LineFit());
  };
  const LineFit line = line_of(log_sizes);
  fit.exponent = -line.slope;
  fit.extent = std::exp(line.intercept);
  fit.radius_exponent =
      -of_radii.Fit(range.log_scales(), log_radii).value_or(LineFit()).slope;
  fit.bend = OffsetLaw(balls, of_bend, /*least_exponent=*/-1).exponent;
  const double smallest =
      std::min(balls.nodes / rule.least_mass, balls.points.back().all.count);
  fit.doublings = std::log2(balls.points.front().all.radius /
                            RadiusAt(balls, &BallPoint::all, smallest));

  // Where both kinds of size have a share, the interval spans them.
  const double between =
      2 * std::sqrt(fit.share_of_radius * (1 - fit.share_of_radius)) *
      (line_of(by_paths).slope - line_of(by_radii).slope);
  const double of_sizes =
      std::hypot(rule.margin_for_sizes * Scatter(line), between) / fit.exponent;
  // The balls of a plane lattice have an unevenness of about 0.45.
  const double of_uneven_radii = rule.margin_for_radii *
                                 Ramp(fit.unevenness, 0.5, 0.6) *
                                 Scatter(line_of(log_radii)) / fit.exponent;
  fit.margin_below = std::hypot(rule.margin_below / fit.doublings, of_sizes);
  fit.margin_above =
      std::hypot(rule.margin_above / fit.doublings, of_sizes, of_uneven_radii);
  return fit;
}

}  // namespace boxcover
