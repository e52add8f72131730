// What was found of one network, by either estimator.

#ifndef BOXCOVER_ANALYSIS_FINITE_SIZE_FINDINGS_H_
#define BOXCOVER_ANALYSIS_FINITE_SIZE_FINDINGS_H_

#include <optional>
#include <string>

#include "analysis/dimension.h"
#include "analysis/finite_size/crossover.h"
#include "analysis/finite_size/finite_size.h"

namespace boxcover {

struct Findings {
  Verdict verdict() const {
    return finite_size ? finite_size->verdict : boxes.fit.verdict;
  }
  Ground ground() const {
    if (!finite_size) return boxes.fit.ground;
    const bool is_split =
        finite_size->ground == Ground::kStillBending && crossover;
    return is_split ? Ground::kTwoRegimes : finite_size->ground;
  }
  const std::string& reason() const {
    return finite_size ? finite_size->reason : boxes.fit.reason;
  }
  const std::optional<Estimate>& estimate() const {
    return finite_size ? finite_size->estimate : boxes.fit.estimate;
  }
  // Null unless there is an estimate, and it comes from the balls.
  const FiniteSizeFit* model() const {
    return finite_size && finite_size->estimate ? &finite_size->fit.value()
                                                : nullptr;
  }

  const char* estimator() const {
    return finite_size ? "finite-size" : "slope";
  }
  const char* slope_sizes() const { return corrected ? "corrected" : "plain"; }
  bool has_lengths() const { return boxes.extent.scale.has_value(); }
  // The length of a typical step, which is 1 in hops.
  double step() const { return has_lengths() ? boxes.extent.scale->step : 1; }
  std::optional<SizeRange> range() const {
    return model() == nullptr ? boxes.fit.range : model()->range;
  }
  std::optional<double> share() const {
    if (!all_nodes) return std::nullopt;
    return 1.0 * nodes / *all_nodes;
  }

  // Those that were measured, and if known, those of the whole network.
  NodeId nodes = 0;
  std::optional<NodeId> all_nodes = {};
  Dimension boxes;
  // The method that made the boxes, and whether they were fitted against
  // corrected sizes.
  Method method = {};
  bool corrected = false;
  // Whether the method made quick covers.
  bool is_quick = false;
  // Only a single node has none.
  std::optional<Slope> slope = {};
  // These three belong to the finite-size estimator.
  BallCounts balls = {};
  std::optional<FiniteSizeDimension> finite_size = {};
  std::optional<Crossover> crossover = {};
};

// The slopes of rewired copies, beside the network's own.
struct NullSlopes {
  // Those that have a slope. Without any, the rest has no meaning.
  size_t copies = 0;
  // Their mean, and the range of the middle 95% of them.
  Estimate slope;
  // The share of the copies, and the network, with a slope as low as its own.
  double p = 1;
};

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_FINITE_SIZE_FINDINGS_H_
