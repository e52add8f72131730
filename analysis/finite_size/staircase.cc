#include "analysis/finite_size/staircase.h"

#include <cmath>
#include <vector>

#include "graph/nth_smallest.h"

namespace boxcover::analysis {
namespace {

// The spacing of the grid in ln(size + offset), on which periods are tried.
constexpr double kSpacing = 0.01;
constexpr size_t kLeastPeriod = 30;

// The logarithms of the counts on that grid, by interpolation.
std::vector<double> Resample(absl::Span<const BallPoint> points,
                             double offset) {
  const auto place = [&](const BallPoint& point) {
    return std::log((point.size + offset) / (points.front().size + offset)) /
           kSpacing;
  };
  std::vector<double> logs;
  for (size_t i = 1; i < points.size(); ++i) {
    const double from = place(points[i - 1]), to = place(points[i]);
    const double high = std::log(points[i - 1].count),
                 low = std::log(points[i].count);
    while (logs.size() < to)
      logs.push_back(std::lerp(high, low, (logs.size() - from) / (to - from)));
  }
  return logs;
}

}  // namespace

std::optional<Staircase> FitStaircase(absl::Span<const BallPoint> points) {
  constexpr int kMostOffset = 10;
  constexpr int kOffsetsInAStep = 4;
  std::optional<Staircase> best;
  double least_sd = HUGE_VAL;
  std::vector<double> slopes;
  for (int i = -kOffsetsInAStep; i <= kMostOffset * kOffsetsInAStep; ++i) {
    const double offset = 1.0 * i / kOffsetsInAStep;
    const std::vector<double> logs = Resample(points, offset);
    for (size_t period = kLeastPeriod; 2 * period <= logs.size(); ++period) {
      const double width = period * kSpacing;
      slopes.resize(logs.size() - period);
      double mean = 0, variance = 0;
      for (size_t at = 0; at < slopes.size(); ++at)
        mean += slopes[at] = (logs[at] - logs[at + period]) / width;
      mean /= slopes.size();
      for (const double slope : slopes)
        variance += (slope - mean) * (slope - mean);
      const double sd = std::sqrt(variance / slopes.size());
      if (sd >= least_sd) continue;
      least_sd = sd;
      best = {NthSmallest(slopes, slopes.size() / 2),
              sd * std::sqrt(1.0 * period / slopes.size()), offset, sd * width};
    }
  }
  return best;
}

}  // namespace boxcover::analysis
