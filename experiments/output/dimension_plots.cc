// Measured dimensions beside those that the models are known to have.

#include <cmath>

#include "absl/strings/str_cat.h"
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
                 .y = {"mean number of boxes N_{B}", true},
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

double VerdictHeight(Verdict verdict) {
  if (verdict == Verdict::kUndecided) return 1;
  return verdict == Verdict::kFractal ? 2 : 0;
}

// Puts the network at the next place on the x axis, and returns that place.
double AddCategory(const MeasuredNetwork& network, Panel& panel) {
  const auto x = static_cast<double>(panel.x.ticks.size());
  panel.x.ticks.push_back({x, network.Title()});
  panel.x.min = -0.6;
  panel.x.max = x + 0.6;
  return x;
}

// Its series are the plain fit's, the corrected fit's and the truth's.
Panel CalibrationPanel(const char* title, const char* y, SeriesStyle style) {
  return {.title = title,
          .y = {y},
          .series = {{"plain sizes", style, kPlainColor},
                     {"corrected sizes", style, kCorrectedColor},
                     {"truth", SeriesStyle::kPoints, kBlack, {}, true}}};
}

}  // namespace

Plot CorrectionPlot(const Measurements& networks) {
  Plot plot = {.panel_width = 620, .panel_height = 520};
  for (const MeasuredNetwork& network : networks) {
    const MeasuredMethod* memb = network.By(Method::kMemb);
    if (memb != nullptr && HasCorrectedSizes(*memb)) {
      plot.panels.push_back(CorrectionPanel(network, *memb));
    }
  }
  return plot;
}

Plot CalibrationPlot(const Measurements& networks) {
  Panel values = CalibrationPanel("Estimates, with 95% intervals",
                                  "dimension d_{B}", SeriesStyle::kErrorBars);
  Panel errors = CalibrationPanel("The same, against the truth", "error (%)",
                                  SeriesStyle::kErrorBars);
  Panel verdicts = CalibrationPanel("Verdicts", "", SeriesStyle::kPoints);
  verdicts.y = {.min = -0.5, .max = 2.5};
  for (const Verdict verdict :
       {Verdict::kNotFractal, Verdict::kUndecided, Verdict::kFractal}) {
    verdicts.y.ticks.push_back(
        {VerdictHeight(verdict), absl::StrCat(VerdictName(verdict))});
  }

  for (const MeasuredNetwork& network : networks) {
    const std::optional<double> truth = network.true_dimension;
    const double place = AddCategory(network, verdicts);
    if (network.is_model) {
      verdicts.series[2].points.push_back(
          {place,
           VerdictHeight(truth ? Verdict::kFractal : Verdict::kNotFractal)});
    }
    double x = 0;
    if (truth) {
      x = AddCategory(network, values);
      AddCategory(network, errors);
      values.series[2].points.push_back({x, *truth});
      errors.series[2].points.push_back({x, 0});
    }
    for (const bool corrected : {false, true}) {
      const MeasuredMethod* measured =
          corrected ? network.By(Method::kMemb) : &network.methods.front();
      if (measured == nullptr || (corrected && !HasCorrectedSizes(*measured))) {
        continue;
      }
      const DimensionFit fit = DimensionOf(*measured, corrected);
      const double shift = corrected ? 0.25 : -0.25;
      verdicts.series[corrected].points.push_back(
          {place + shift, VerdictHeight(fit.verdict)});
      if (!truth || !fit.estimate) continue;
      const Estimate& found = *fit.estimate;
      const auto error = [&](double value) {
        return 100 * (value / *truth - 1);
      };
      values.series[corrected].points.push_back(
          {x + shift, found.dimension, found.low, found.high});
      errors.series[corrected].points.push_back(
          {x + shift, error(found.dimension), error(found.low),
           error(found.high)});
    }
  }
  return {.panels = {values, errors, verdicts},
          .columns = 1,
          .panel_width = 1000,
          .panel_height = 360};
}

}  // namespace boxcover::experiments
