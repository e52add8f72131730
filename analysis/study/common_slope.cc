#include "analysis/study/common_slope.h"

#include <algorithm>
#include <numbers>

#include "analysis/box_sizes.h"
#include "analysis/curve_segment.h"
#include "analysis/line_fit.h"
#include "graph/lengths.h"

namespace boxcover {

void CommonRangeFinder::Add(const Curve& curve, size_t id) {
  if (curve.size() < 2) return;
  has_lengths_ |= curve.front().typical_step.has_value();
  longest_step_ = std::max(longest_step_, curve.front().Step());
  double reach = 0;
  for (const CurvePoint& point : curve) {
    if (point.boxes < analysis::kLeastUsableBoxes) break;
    reach = point.box_size;
  }
  if (reach < least_reach_) {
    least_reach_ = reach;
    shortest_ = id;
  }
  if (has_lengths_) return;
  is_skipped_.resize(std::max<size_t>(is_skipped_.size(),
                                      WholeSize(curve.back().box_size) + 1));
  int size = 0;
  for (const CurvePoint& point : curve) {
    for (; size < point.box_size; ++size) is_skipped_[size] = true;
    ++size;
  }
}

std::vector<double> CommonRangeFinder::SizesIn(SizeRange range) const {
  std::vector<double> sizes;
  if (has_lengths_ && range.from < range.to)
    sizes = GeometricSizes(range.from, range.to);
  for (size_t size = 1; !has_lengths_ && size < is_skipped_.size(); ++size) {
    if (!is_skipped_[size] && range.Contains(size)) sizes.push_back(size);
  }
  return sizes.size() < 2 ? std::vector<double>() : sizes;
}

CommonRange CommonRangeFinder::Find(
    const std::optional<SizeRange>& range) const {
  if (longest_step_ == 0) return {};
  if (range) return {SizesIn(*range)};
  const double least_usable = analysis::kLeastUsableSteps * longest_step_;
  std::vector<double> sizes = SizesIn({least_usable, least_reach_});
  if (sizes.empty() || sizes.back() < std::numbers::sqrt2 * sizes.front())
    sizes = SizesIn({longest_step_, std::max(least_usable, least_reach_)});
  return {sizes, shortest_};
}

std::optional<double> SlopeAt(const Curve& curve,
                              absl::Span<const double> sizes, bool corrected) {
  if (sizes.empty() || curve.size() < 2 ||
      IsBelow(sizes.front(), curve.front().box_size) ||
      IsBelow(curve.back().box_size, sizes.back()))
    return std::nullopt;
  std::vector<double> x, y;
  size_t above = 1;
  for (const double size : sizes) {
    while (above + 1 < curve.size() && curve[above].box_size < size) ++above;
    const CurvePoint &low = curve[above - 1], &high = curve[above];
    const double share =
        std::log(size / low.box_size) / std::log(high.box_size / low.box_size);
    const auto between = [&](double from, double to) {
      return std::lerp(std::log(from), std::log(to), share);
    };
    x.push_back(between(low.FittedSize(corrected), high.FittedSize(corrected)));
    y.push_back(between(low.boxes, high.boxes));
  }
  const std::optional<LineFit> line = FitLine(x, y);
  if (!line) return std::nullopt;
  return 0 - line->slope;
}

}  // namespace boxcover
