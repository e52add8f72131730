// The finite-size estimator: whether a network is fractal, and with what
// dimension. docs/dimension-rule.md gives the rule and its measured accuracy.
//
//   const auto balls = MeasureBalls(graph);
//   const FiniteSizeDimension found = EstimateFiniteSize(*balls);
//   if (found.estimate) Use(*found.estimate);

#ifndef BOXCOVER_ANALYSIS_FINITE_SIZE_FINITE_SIZE_H_
#define BOXCOVER_ANALYSIS_FINITE_SIZE_FINITE_SIZE_H_

#include <optional>
#include <string>

#include "analysis/dimension.h"
#include "analysis/finite_size/ball_counts.h"
#include "analysis/finite_size/ball_fit.h"

namespace boxcover {

struct FiniteSizeDimension {
  Verdict verdict = Verdict::kUndecided;
  Ground ground = Ground::kTooFewScales;
  // The same, as a clause that people can read.
  std::string reason;
  // Only a fractal has one. No part of it is below 1.
  std::optional<Estimate> estimate = {};
  // It is there whatever the verdict, unless the balls have too few points.
  std::optional<FiniteSizeFit> fit = {};
};

FiniteSizeDimension EstimateFiniteSize(const BallCounts& balls,
                                       const FiniteSizeRule& rule = {});

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_FINITE_SIZE_FINITE_SIZE_H_
