#include "analysis/local_slopes.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "analysis/line_fit.h"

namespace boxcover {

std::vector<LocalSlope> StepSlopes(const Curve& curve, bool corrected) {
  std::vector<LocalSlope> slopes;
  for (size_t i = 1; i < curve.size(); ++i) {
    const double small = curve[i - 1].FittedSize(corrected);
    const double large = curve[i].FittedSize(corrected);
    // Corrected sizes may all but coincide, and then have no useful slope.
    if (large < 1.05 * small) continue;
    slopes.push_back({std::sqrt(small * large),
                      std::log(curve[i - 1].boxes / curve[i].boxes) /
                          std::log(large / small)});
  }
  return slopes;
}

std::vector<LocalSlope> SmoothedSlopes(Curve curve, bool corrected) {
  // Corrected sizes need not ascend.
  std::sort(curve.begin(), curve.end(),
            [&](const CurvePoint& a, const CurvePoint& b) {
              return a.FittedSize(corrected) < b.FittedSize(corrected);
            });
  std::vector<LocalSlope> slopes;
  for (const CurvePoint& middle : curve) {
    std::vector<double> sizes;
    std::vector<double> boxes;
    for (const CurvePoint& point : curve) {
      const double size = point.FittedSize(corrected);
      if (std::abs(std::log10(size / middle.FittedSize(corrected))) > 0.5)
        continue;
      sizes.push_back(size);
      boxes.push_back(point.boxes);
    }
    const std::optional<LineFit> line = FitPowerLaw(sizes, boxes);
    if (line && sizes.back() >= 1.5 * sizes.front()) {
      slopes.push_back({middle.FittedSize(corrected), -line->slope});
    }
  }
  return slopes;
}

}  // namespace boxcover
