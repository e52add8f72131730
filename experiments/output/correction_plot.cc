// MEMB's counts against plain and corrected sizes, beside a model's true slope.

#include <cmath>

#include "absl/strings/str_format.h"
#include "experiments/output/plots.h"

namespace boxcover::experiments {
namespace {

constexpr int kPlainColor = 0;
constexpr int kCorrectedColor = 1;

// The line of the true slope through the middle of `points`, on log axes.
Series TheoryLine(const std::vector<PlotPoint>& points, double dimension) {
  double intercept = 0;
  for (const PlotPoint& point : points) {
    intercept +=
        (std::log(point.y) + dimension * std::log(point.x)) / points.size();
  }
  Series line = {.style = SeriesStyle::kDashedLine, .color = kBlack};
  for (const double x : {points.front().x, points.back().x}) {
    line.points.push_back({x, std::exp(intercept) * std::pow(x, -dimension)});
  }
  return line;
}

std::string SlopeLabel(const char* size, std::optional<double> slope) {
  return slope ? absl::StrFormat("against %s: slope %.2f", size, *slope)
               : absl::StrFormat("against %s", size);
}

Panel CorrectionPanel(const MeasuredNetwork& network,
                      const MeasuredMethod& measured) {
  const std::vector<RunningSlope> slopes = RunningSlopes(measured);
  Series plain = {.label = SlopeLabel("ℓ", slopes.back().plain),
                  .color = kPlainColor,
                  .hollow_markers = true};
  Series corrected = {.label = SlopeLabel("ℓ*", slopes.back().corrected),
                      .color = kCorrectedColor};
  Series plain_slope = {.style = SeriesStyle::kLinePoints,
                        .color = kPlainColor};
  Series corrected_slope = {.style = SeriesStyle::kLinePoints,
                            .color = kCorrectedColor};
  for (size_t i = 0; i < slopes.size(); ++i) {
    const MeasuredCell& cell = measured.cells[i];
    plain.points.push_back({cell.box_size, cell.boxes.mean});
    corrected.points.push_back(
        {cell.corrected_size.value_or(NAN), cell.boxes.mean});
    plain_slope.points.push_back({i + 1.0, slopes[i].plain.value_or(NAN)});
    corrected_slope.points.push_back(
        {i + 1.0, slopes[i].corrected.value_or(NAN)});
  }
  Panel panel = {.title = network.Title(),
                 .x = {"box size ℓ, or corrected size ℓ*", true},
                 .y = {"mean boxes N_{B}", true},
                 .series = {plain, corrected}};
  Inset inset = {.x = {"sizes fitted"},
                 .y = {"d_{B}"},
                 .series = {plain_slope, corrected_slope},
                 .left = 0.15,
                 .bottom = 0.14,
                 .right = 0.48,
                 .top = 0.42};
  if (const std::optional<double> truth = network.true_dimension) {
    panel.series.push_back(TheoryLine(corrected.points, *truth));
    panel.series.back().label = absl::StrFormat("theory: slope %.2f", *truth);
    inset.series.push_back(
        {.style = SeriesStyle::kDashedLine,
         .color = kBlack,
         .points = {{1, *truth}, {1.0 * slopes.size(), *truth}}});
  }
  panel.inset = inset;
  return panel;
}

}  // namespace

Plot CorrectionPlot(const Measurements& networks) {
  Plot plot = {.columns = 2, .aspect = 0.85};
  for (const MeasuredNetwork& network : networks) {
    const MeasuredMethod* memb = network.By(Method::kMemb);
    if (memb != nullptr && HasCorrectedSizes(*memb)) {
      plot.panels.push_back(CorrectionPanel(network, *memb));
    }
  }
  return plot;
}

}  // namespace boxcover::experiments
