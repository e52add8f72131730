// Decides whether a segment of a curve is a power law or an exponential.
//
// It uses the plain sizes, because corrected ones also straighten the curves of
// networks that are not fractal. docs/slope-estimator.md states the rule.

#ifndef BOXCOVER_ANALYSIS_VERDICT_H_
#define BOXCOVER_ANALYSIS_VERDICT_H_

#include <string>

#include "analysis/curve_segment.h"
#include "analysis/dimension.h"

namespace boxcover::analysis {

// Fewer points fit either law exactly.
inline constexpr size_t kLeastSizesToFit = 3;

struct Judgement {
  Ground ground = Ground::kTooFewScales;
  std::string reason;
};

// `segment` must have at least kLeastSizesToFit points, with ascending positive
// sizes and finite positive counts.
Judgement Judge(CurveSegment segment);

}  // namespace boxcover::analysis

#endif  // BOXCOVER_ANALYSIS_VERDICT_H_
