#include "report/plots.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"

namespace boxcover::report {
namespace {

constexpr int kPowerLawColor = 0;
constexpr int kExponentialColor = 1;

Axis SizeAxis(bool corrected, bool log) {
  return {corrected ? "corrected box size ℓ*" : "box size ℓ", log};
}

Axis BoxesAxis() { return {"number of boxes", true}; }

std::optional<ShadedRange> FittedRange(const FittedCurve& fitted) {
  if (!fitted.fit.range) return std::nullopt;
  ShadedRange shaded = {HUGE_VAL, 0, "fitted range"};
  for (const CurvePoint& point : fitted.measured.curve) {
    if (!fitted.fit.range->Contains(point.box_size)) continue;
    shaded.from = std::min(shaded.from, point.FittedSize(fitted.corrected));
    shaded.to = std::max(shaded.to, point.FittedSize(fitted.corrected));
  }
  return shaded;
}

// A law's line goes on past the fitted range, as far as it stays near the
// counts, to show where the law stops holding.
template <typename LogBoxes>
std::vector<PlotPoint> Trace(const std::vector<PlotPoint>& counts,
                             LogBoxes log_boxes) {
  constexpr int kSteps = 200;
  std::vector<PlotPoint> line;
  for (int step = 0; step <= kSteps; ++step) {
    const double size =
        counts.front().x *
        std::pow(counts.back().x / counts.front().x, 1.0 * step / kSteps);
    const double boxes = std::exp(log_boxes(size));
    if (boxes >= 0.8 && boxes <= 2 * counts.front().y) {
      line.push_back({size, boxes});
    }
  }
  return line;
}

Plot CountsPlot(const FittedCurve& fitted, bool log_size) {
  const DimensionFit& fit = fitted.fit;
  const std::vector<PlotPoint> counts =
      CurvePoints(fitted.measured.curve, fitted.corrected);
  Panel panel = {.x = SizeAxis(fitted.corrected, log_size),
                 .y = BoxesAxis(),
                 .shaded = FittedRange(fitted)};
  panel.series.push_back({absl::StrCat(MethodName(fitted.measured.method)),
                          SeriesStyle::kPoints, kBlack, counts});
  if (fit.power_law && fit.exponential) {
    panel.series.push_back(
        {fit.estimate ? absl::StrFormat("slope %.2f", fit.estimate->dimension)
                      : "power law",
         SeriesStyle::kLine, kPowerLawColor, Trace(counts, [&](double size) {
           return fit.power_law->At(std::log(size));
         })});
    panel.series.push_back({"exponential", SeriesStyle::kDashedLine,
                            kExponentialColor, Trace(counts, [&](double size) {
                              return fit.exponential->At(size);
                            })});
  }
  return OnePanel(std::move(panel));
}

std::vector<PlotPoint> Points(const std::vector<LocalSlope>& slopes) {
  std::vector<PlotPoint> points;
  points.reserve(slopes.size());
  for (const auto [size, slope] : slopes) points.push_back({size, slope});
  return points;
}

}  // namespace

Plot OnePanel(Panel panel) { return {.panels = {std::move(panel)}}; }

std::vector<size_t> EvenlySpread(size_t count, size_t most) {
  std::vector<size_t> chosen(std::min(count, most));
  for (size_t i = 1; i < chosen.size(); ++i)
    chosen[i] = i * (count - 1) / (chosen.size() - 1);
  return chosen;
}

std::vector<PlotPoint> CurvePoints(const Curve& curve, bool corrected) {
  std::vector<PlotPoint> points;
  for (const CurvePoint& point : curve) {
    points.push_back({point.FittedSize(corrected), point.boxes});
  }
  return points;
}

Plot LogLogPlot(const FittedCurve& fitted) { return CountsPlot(fitted, true); }

Plot SemiLogPlot(const FittedCurve& fitted) {
  return CountsPlot(fitted, false);
}

Plot LocalSlopePlot(const FittedCurve& fitted) {
  const std::vector<PlotPoint> counts =
      CurvePoints(fitted.measured.curve, fitted.corrected);
  Panel panel = {.x = SizeAxis(fitted.corrected, true),
                 .y = {"local slope"},
                 .series = {{.label = "each step",
                             .color = kBlack,
                             .points = Points(fitted.step_slopes),
                             .hollow_markers = true},
                            {"smoothed", SeriesStyle::kLine, kBlack,
                             Points(fitted.smoothed_slopes)}},
                 .shaded = FittedRange(fitted)};
  if (const std::optional<Estimate>& estimate = fitted.fit.estimate) {
    const auto level = [&](double slope) {
      return std::vector<PlotPoint>{{counts.front().x, slope},
                                    {counts.back().x, slope}};
    };
    panel.series.push_back({"fitted slope", SeriesStyle::kLine, kPowerLawColor,
                            level(estimate->dimension)});
    panel.series.push_back({"95% interval", SeriesStyle::kDashedLine,
                            kPowerLawColor, level(estimate->low)});
    panel.series.push_back(
        {"", SeriesStyle::kDashedLine, kPowerLawColor, level(estimate->high)});
  }
  return OnePanel(std::move(panel));
}

Plot BallsPlot(const Findings& findings) {
  Panel panel = {.x = {"size of the balls", true},
                 .y = {"number of balls", true}};
  Series counts = {.label = "balls", .color = kBlack, .hollow_markers = true};
  if (findings.finite_size && findings.finite_size->fit) {
    for (const SizedCount& point : findings.finite_size->fit->points)
      counts.points.push_back({point.size, point.count});
  } else {
    panel.x.label = "radius of the balls";
    for (const BallPoint& point : findings.balls.points)
      counts.points.push_back({point.all.radius, point.all.count});
  }
  panel.series.push_back(counts);
  if (const FiniteSizeFit* fit = findings.model()) {
    Series line = {
        absl::StrFormat("d = %.2f", findings.estimate().value().dimension),
        SeriesStyle::kLine, kPowerLawColor};
    for (const double size :
         {fit->points.back().size, fit->points.front().size})
      line.points.push_back({size, fit->CountAt(size)});
    panel.series.push_back(std::move(line));
    panel.shaded = {fit->range.from, fit->range.to, "most weight"};
  }
  return OnePanel(std::move(panel));
}

Plot ResidualsPlot(const FiniteSizeFit& fit) {
  Series heavy = {.color = kBlack},
         light = {.color = kBlack, .hollow_markers = true};
  for (const auto [size, count, weight] : fit.points)
    (fit.range.Contains(size) ? heavy : light)
        .points.push_back({size, std::log(count / fit.CountAt(size))});
  const Series line = {
      "",
      SeriesStyle::kLine,
      kPowerLawColor,
      {{fit.points.back().size, 0}, {fit.points.front().size, 0}}};
  return OnePanel({.x = {"size of the balls", true},
                   .y = {"ln(count / line)"},
                   .series = {heavy, light, line}});
}

Plot ControlPlot(const Curve& own, const Curve& rewired) {
  return OnePanel(
      {.x = SizeAxis(false, true),
       .y = BoxesAxis(),
       .series = {{"this network", SeriesStyle::kLinePoints, kBlack,
                   CurvePoints(own, false)},
                  {"rewired", SeriesStyle::kLinePoints, kExponentialColor,
                   CurvePoints(rewired, false)}}});
}

Plot MethodsPlot(absl::Span<const MethodCurve> methods) {
  Panel panel = {.x = SizeAxis(false, true), .y = BoxesAxis()};
  for (const auto& [method, curve] : methods) {
    panel.series.push_back({.label = absl::StrCat(MethodName(method)),
                            .points = CurvePoints(curve, false),
                            .hollow_markers = true});
    Series bounds = {"lower bound", SeriesStyle::kLine, kBlack};
    for (const CurvePoint& point : curve) {
      if (!point.lower_bound) continue;
      bounds.points.push_back({point.box_size, 1.0 * *point.lower_bound});
    }
    if (!bounds.points.empty()) panel.series.push_back(std::move(bounds));
  }
  return OnePanel(std::move(panel));
}

Plot CorrectedSizesPlot(const Curve& curve) {
  return OnePanel({.x = {"box size", true},
                   .y = BoxesAxis(),
                   .series = {{.label = "plain size ℓ",
                               .points = CurvePoints(curve, false),
                               .hollow_markers = true},
                              {.label = "corrected size ℓ*",
                               .points = CurvePoints(curve, true)}}});
}

}  // namespace boxcover::report
