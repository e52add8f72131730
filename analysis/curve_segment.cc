#include "analysis/curve_segment.h"

#include <cmath>
#include <vector>

namespace boxcover::analysis {
namespace {

template <typename Law>
std::optional<LineFit> Fit(Law law, CurveSegment segment, bool corrected,
                           double unit = 1) {
  std::vector<double> sizes;
  std::vector<double> boxes;
  for (const CurvePoint& point : segment) {
    sizes.push_back(point.FittedSize(corrected) / unit);
    boxes.push_back(point.boxes);
  }
  return law(sizes, boxes);
}

}  // namespace

CurveSegment Between(CurveSegment segment, double from, double to) {
  while (!segment.empty() && segment.front().box_size < from) {
    segment.remove_prefix(1);
  }
  while (!segment.empty() && segment.back().box_size > to) {
    segment.remove_suffix(1);
  }
  return segment;
}

CurveSegment Portion(CurveSegment segment, double from, double to) {
  if (segment.empty()) return segment;
  // A size exactly at an end stays in, however the power is rounded.
  const double slack = 1e-3 * segment.front().Step();
  const double first = segment.front().box_size;
  const double span = segment.back().box_size / first;
  return Between(segment, first * std::pow(span, from) - slack,
                 first * std::pow(span, to) + slack);
}

std::optional<LineFit> PowerLaw(CurveSegment segment, bool corrected) {
  return Fit(FitPowerLaw, segment, corrected);
}

std::optional<LineFit> Exponential(CurveSegment segment, bool corrected) {
  // The squares of sizes in an extreme unit would overflow.
  const double unit = !segment.empty() && segment.back().typical_step
                          ? segment.back().box_size
                          : 1;
  std::optional<LineFit> line = Fit(FitExponential, segment, corrected, unit);
  if (line) {
    line->slope /= unit;
    line->standard_error /= unit;
  }
  return line;
}

double LeastUsableSize(const Curve& curve) {
  return kLeastUsableSteps * (curve.empty() ? 1 : curve.front().Step());
}

CurveSegment UsableSegment(const Curve& curve) {
  const CurveSegment rest = Between(curve, LeastUsableSize(curve), HUGE_VAL);
  size_t size = 0;
  while (size < rest.size() && rest[size].boxes >= kLeastUsableBoxes) ++size;
  return rest.first(size);
}

}  // namespace boxcover::analysis
