// A segment is a run of consecutive points of a curve. A power law or an
// exponential can be fitted to it.

#ifndef BOXCOVER_ANALYSIS_CURVE_SEGMENT_H_
#define BOXCOVER_ANALYSIS_CURVE_SEGMENT_H_

#include <optional>

#include "absl/types/span.h"
#include "analysis/curve.h"
#include "analysis/line_fit.h"

namespace boxcover::analysis {

using CurveSegment = absl::Span<const CurvePoint>;

// The points with box sizes from `from` to `to`.
CurveSegment Between(CurveSegment segment, double from, double to);

// The points between two fractions of the way along the segment, on a
// logarithmic axis of box sizes. From 0 to 0.5 is its first half.
CurveSegment Portion(CurveSegment segment, double from, double to);

std::optional<LineFit> PowerLaw(CurveSegment segment, bool corrected = false);
std::optional<LineFit> Exponential(CurveSegment segment,
                                   bool corrected = false);

// Smaller boxes are single nodes and cliques, which follow neither law.
inline constexpr int kLeastUsableSteps = 3;
// With fewer boxes, the count depends on the network's overall shape and not on
// how it scales.
inline constexpr int kLeastUsableBoxes = 5;

double LeastUsableSize(const Curve& curve);

// The sizes that neither of those rules out.
CurveSegment UsableSegment(const Curve& curve);

}  // namespace boxcover::analysis

#endif  // BOXCOVER_ANALYSIS_CURVE_SEGMENT_H_
