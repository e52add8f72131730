// A straight line through the number of balls against their size.
//
// A radius would be a poor size. It has an offset, and where edges differ, a
// longer way finds better detours. So a ball's size is its width along shortest
// paths: their length over the borders that they cross. A boundary makes balls
// lighter, which shows in that inner ones have a smaller radius at the same
// mass, and the size is corrected by that ratio.

#ifndef BOXCOVER_ANALYSIS_FINITE_SIZE_BALL_FIT_H_
#define BOXCOVER_ANALYSIS_FINITE_SIZE_BALL_FIT_H_

#include <optional>
#include <vector>

#include "analysis/dimension.h"
#include "analysis/finite_size/ball_counts.h"

namespace boxcover {

// The constants that are fitted. The table constants.csv of fig_calibration
// scores each of them, and its neighbours, on the tuning networks.
struct FiniteSizeRule {
  // With fewer nodes, no scale is far from both ends.
  double LeastNodes() const { return least_balls * least_mass; }

  // A scale has half its weight where there are so few balls, where a ball has
  // so few nodes, or where a path has so few edges in each ball.
  double least_balls = 16;
  double least_mass = 6;
  double least_edges = 3;
  // The same where there are so many balls. The smallest of a large network
  // show its local structure, such as the side streets of a road map.
  double most_balls = 4096;
  // The parts of the margins. These two are divided by the doublings of the
  // radius. Over few scales, disorder makes a dimension come out high.
  double margin_below = 0.4;
  double margin_above = 0.17;
  // These multiply the scatter of the sizes and of the radii about their lines.
  // The second counts only above, and only if the balls are uneven, since a
  // random fractal's dimension comes out low.
  double margin_for_sizes = 1.5;
  double margin_for_radii = 2;
};

struct SizedCount {
  double size = 0;
  double count = 0;
  // From 0 to 1.
  double weight = 0;
};

struct FiniteSizeFit {
  double CountAt(double size) const;
  double margin() const { return (margin_below + margin_above) / 2; }

  // One for each point of the balls.
  std::vector<SizedCount> points = {};
  // The sizes that have at least half of the greatest weight.
  SizeRange range = {};
  // The line is size = extent / count^exponent, so the exponent is one over the
  // dimension. It is near 0 in a small world.
  double exponent = 0;
  double extent = 0;
  // How far the 95% interval reaches from the logarithm of the dimension.
  double margin_below = 0;
  double margin_above = 0;

  // The same exponent for the plain radius.
  double radius_exponent = 0;
  // The exponent that the radius has by its bend alone, with any offset.
  double bend = 0;
  // How often the radius doubles, from the smallest balls that count to the
  // largest.
  double doublings = 0;
  double unevenness = 0;
  // From 0 to 1. Where a few long edges make up the paths, they measure
  // nothing, and the size is twice the radius with a fitted offset.
  double share_of_radius = 0;
};

// None if the network has too few nodes or points. It does not say whether the
// network is fractal.
std::optional<FiniteSizeFit> FitFiniteSize(const BallCounts& balls,
                                           const FiniteSizeRule& rule = {});

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_FINITE_SIZE_BALL_FIT_H_
