// The finite-size model of a ball count N at size l:
//
//   N = (L / (l + c) + b)^d + e
//
// A straight line has c = b = e = 0. But a ball's size is offset by a constant
// c, a boundary adds b layers of balls, and a few outer corners add e balls.
// docs/dimension.md gives the rule, and how its constants were chosen.

#ifndef BOXCOVER_ANALYSIS_FINITE_SIZE_MODEL_H_
#define BOXCOVER_ANALYSIS_FINITE_SIZE_MODEL_H_

#include <optional>
#include <utility>
#include <vector>

#include "analysis/dimension.h"
#include "analysis/finite_size/ball_counts.h"

namespace boxcover {

struct FiniteSizeModel {
  double CountAt(double size) const;

  double dimension = 0;  // d
  double extent = 0;     // L
  double offset = 0;     // c
  double boundary = 0;   // b
  double corners = 0;    // e
};

// The geometric means over a third of a doubling of sizes.
struct BinnedCount {
  double size = 0;
  double count = 0;
  // The standard deviation that the fit allows to the count's logarithm.
  double tolerance = 0;
};

struct FiniteSizeFit {
  // The logarithm of a count over the model's.
  double Residual(const BinnedCount& bin) const;

  FiniteSizeModel model;
  Estimate estimate;
  SizeRange range;
  std::vector<BinnedCount> bins;
  // How many standard deviations the offset is above its prior.
  double offset_excess = 0;
  // Whether the dimension and the offset come from how the count repeats
  // itself. The model then has no boundary or corners.
  bool is_staircase = false;
};

// The bins of the sizes from `least_size` up that leave at least three balls.
std::vector<BinnedCount> BinCounts(const BallCounts& balls, int least_size);

// Their sizes, and their counts.
std::pair<std::vector<double>, std::vector<double>> SizesAndCounts(
    const std::vector<BinnedCount>& bins);

// None if there are fewer than three bins, or if the fit finds no minimum. It
// does not say whether the network is fractal.
std::optional<FiniteSizeFit> FitFiniteSize(const BallCounts& balls);

// The `mass_spread` at the least fitted size. It is 0 in a lattice, and about 1
// among hubs.
double Unevenness(const BallCounts& balls);

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_FINITE_SIZE_MODEL_H_
