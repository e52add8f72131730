#include "report/plot/axis_scale.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"

namespace boxcover::report {
namespace {

constexpr double kPadding = 0.04;

std::string TickLabel(double value) {
  if (value != 0 && (std::abs(value) >= 1e6 || std::abs(value) < 1e-4)) {
    const int exponent =
        static_cast<int>(std::floor(std::log10(std::abs(value)) + 1e-9));
    return absl::StrFormat("%ge%d", value / std::pow(10, exponent), exponent);
  }
  return absl::StrFormat("%.8g", value);
}

std::vector<AxisTick> EvenTicks(double min, double max, int most_labels) {
  const double least_step = (max - min) / most_labels;
  const double decade = std::pow(10, std::floor(std::log10(least_step)));
  double step = 10 * decade;
  for (const int multiple : {5, 2, 1}) {
    if (multiple * decade >= least_step) step = multiple * decade;
  }
  std::vector<AxisTick> ticks;
  const double first = std::ceil(min / step);
  for (int i = 0; i <= most_labels && (first + i) * step <= max; ++i) {
    const double value = (first + i) * step + 0.0;  // Adding 0 turns -0 into 0.
    ticks.push_back({value, TickLabel(value)});
  }
  return ticks;
}

std::vector<AxisTick> LogTicks(double min, double max, int most_labels) {
  const double decades = std::log10(max / min);
  if (decades < 0.9) return EvenTicks(min, max, most_labels);
  const bool label_2_and_5 = 3 * decades <= most_labels || decades < 1.7;
  const int stride = static_cast<int>(std::ceil(decades / most_labels));
  std::vector<AxisTick> ticks;
  for (int exponent = static_cast<int>(std::floor(std::log10(min)));
       exponent <= std::log10(max); ++exponent) {
    for (int digit = 1; digit <= (stride == 1 ? 9 : 1); ++digit) {
      const double value = digit * std::pow(10, exponent);
      if (value < min || value > max) continue;
      const bool labelled = digit == 1
                                ? exponent % stride == 0
                                : label_2_and_5 && (digit == 2 || digit == 5);
      ticks.push_back({value, labelled ? TickLabel(value) : ""});
    }
  }
  return ticks;
}

}  // namespace

bool CanShow(const Axis& axis, double value) {
  return std::isfinite(value) && (!axis.log || value > 0);
}

AxisScale ScaleAxis(const Axis& axis, absl::Span<const double> values,
                    int most_labels) {
  const auto along = [&](double value) {
    return axis.log ? std::log10(value) : value;
  };
  double low = HUGE_VAL;
  double high = -HUGE_VAL;
  for (const double value : values) {
    if (!CanShow(axis, value)) continue;
    low = std::min(low, along(value));
    high = std::max(high, along(value));
  }
  if (low > high) low = high = 0;
  const double padding = high - low > 1e-9 ? kPadding * (high - low) : 0.5;
  low = axis.min && CanShow(axis, *axis.min) ? along(*axis.min) : low - padding;
  high =
      axis.max && CanShow(axis, *axis.max) ? along(*axis.max) : high + padding;
  if (high <= low) high = low + 1;

  AxisScale scale;
  scale.min = axis.log ? std::pow(10, low) : low;
  scale.max = axis.log ? std::pow(10, high) : high;
  if (!axis.ticks.empty()) {
    scale.ticks = axis.ticks;
  } else if (axis.log) {
    scale.ticks = LogTicks(scale.min, scale.max, most_labels);
  } else {
    scale.ticks = EvenTicks(scale.min, scale.max, most_labels);
  }
  return scale;
}

ShownAxes ShowAxes(const Axis& x, const Axis& y, absl::Span<const Series> all,
                   int most_labels) {
  std::vector<std::vector<PlotPoint>> points;
  std::vector<double> xs;
  std::vector<double> ys;
  for (const Series& series : all) {
    points.emplace_back();
    for (PlotPoint point : series.points) {
      if (!CanShow(x, point.x) || !CanShow(y, point.y)) continue;
      for (double* const end : {&point.low, &point.high}) {
        if (series.style != SeriesStyle::kErrorBars || !CanShow(y, *end))
          *end = point.y;
      }
      xs.push_back(point.x);
      ys.insert(ys.end(), {point.y, point.low, point.high});
      points.back().push_back(point);
    }
  }
  return {ScaleAxis(x, xs, most_labels), ScaleAxis(y, ys, most_labels),
          std::move(points)};
}

}  // namespace boxcover::report
