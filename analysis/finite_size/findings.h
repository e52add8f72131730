// What was found of one network, by either estimator.

#ifndef BOXCOVER_ANALYSIS_FINITE_SIZE_FINDINGS_H_
#define BOXCOVER_ANALYSIS_FINITE_SIZE_FINDINGS_H_

#include <optional>
#include <string>

#include "analysis/dimension.h"
#include "analysis/finite_size/finite_size.h"

namespace boxcover {

struct Findings {
  Verdict verdict() const {
    return finite_size ? finite_size->verdict : boxes.fit.verdict;
  }
  const std::string& reason() const {
    return finite_size ? finite_size->reason : boxes.fit.reason;
  }
  const std::optional<Estimate>& estimate() const {
    return finite_size ? finite_size->estimate : boxes.fit.estimate;
  }
  // Null unless the estimate is the finite-size model's.
  const FiniteSizeFit* model() const {
    return finite_size && finite_size->fit ? &*finite_size->fit : nullptr;
  }
  // Whether the finite-size estimator gave the slope of the boxes, because its
  // correction would be larger than the calibration supports.
  bool fell_back_to_slope() const {
    return finite_size && estimate() && model() == nullptr;
  }

  // The estimator that gave the dimension, or else the verdict.
  const char* estimator() const {
    return finite_size && !fell_back_to_slope() ? "finite-size" : "slope";
  }
  const char* slope_sizes() const { return corrected ? "corrected" : "plain"; }
  bool has_lengths() const { return boxes.extent.scale.has_value(); }
  // These two are in the graph's own unit, where `finite_size` counts steps.
  std::optional<SizeRange> range() const {
    if (model() == nullptr) return boxes.fit.range;
    return SizeRange{model()->range.from * balls.step,
                     model()->range.to * balls.step};
  }
  std::optional<Crossover> crossover() const {
    std::optional<Crossover> found =
        finite_size ? finite_size->crossover : std::nullopt;
    if (found) found->size *= balls.step;
    return found;
  }

  Dimension boxes;
  // The method that made the boxes, and whether they were fitted against
  // corrected sizes.
  Method method = {};
  bool corrected = false;
  // Minus the log-log slope of the box counts. Only a single node has none.
  std::optional<double> slope = {};
  // These two are there if the finite-size estimator was used.
  BallCounts balls = {};
  std::optional<FiniteSizeDimension> finite_size = {};
};

// The same for the largest component of the network rewired with its degrees
// kept.
struct Control {
  NodeId nodes = 0;
  // Its nodes over those of the original.
  double share = 1;
  Findings findings;
};

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_FINITE_SIZE_FINDINGS_H_
