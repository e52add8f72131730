// P(N_B), as in the paper's figures PN and comp_all.

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>
#include <utility>

#include "absl/strings/str_cat.h"
#include "experiments/output/plots.h"

namespace boxcover::experiments {
namespace {

struct Peak {
  const MeasuredCell* cell;
  Series outline;
  Series summit;
};

// The histogram's outline has steps of width 1, and is 0 at a count that no run
// gave.
std::vector<PlotPoint> Outline(const MeasuredCell& cell) {
  std::vector<PlotPoint> points;
  for (const auto& [boxes, runs] : cell.histogram) {
    const double share = static_cast<double>(runs) / cell.boxes.runs;
    if (!cell.histogram.contains(boxes - 1)) points.push_back({boxes - 0.5, 0});
    points.push_back({boxes - 0.5, share});
    points.push_back({boxes + 0.5, share});
    if (!cell.histogram.contains(boxes + 1)) points.push_back({boxes + 0.5, 0});
  }
  return points;
}

// A marker at the top tells apart outlines that coincide. It takes the label.
Peak MarkedPeak(const MeasuredCell& cell, Series outline, bool hollow) {
  const auto mode = std::max_element(
      cell.histogram.begin(), cell.histogram.end(),
      [](const auto& a, const auto& b) { return a.second < b.second; });
  const Series summit = {
      .label = std::exchange(outline.label, ""),
      .style = SeriesStyle::kLinePoints,
      .color = outline.color,
      .points = {{1.0 * mode->first, 1.0 * mode->second / cell.boxes.runs}},
      .hollow_markers = hollow};
  return {&cell, outline, summit};
}

Inset NormalizedInset(const std::vector<Peak>& peaks) {
  Inset inset = {.x = {"N_{B} / mean"},
                 .y = {"density", true},
                 .left = 0.58,
                 .bottom = 0.58};
  for (const auto& [cell, outline, summit] : peaks) {
    const double sigma = cell->Sigma().value_or(0);
    if (sigma == 0) continue;
    const double mean = cell->boxes.mean;
    Series density = {.color = outline.color};
    for (const auto& [boxes, runs] : cell->histogram) {
      density.points.push_back({boxes / mean, runs * mean / cell->boxes.runs});
    }
    Series gaussian = {.style = SeriesStyle::kLine, .color = outline.color};
    for (int tenths = -40; tenths <= 40; ++tenths) {
      const double deviations = tenths / 10.0;
      gaussian.points.push_back(
          {1 + sigma * deviations,
           std::exp(-deviations * deviations / 2) /
               (sigma * std::sqrt(2 * std::numbers::pi))});
    }
    inset.series.push_back(density);
    inset.series.push_back(gaussian);
  }
  return inset;
}

// There is no inset if it would only repeat its panel.
std::optional<Inset> ZoomInset(const std::vector<Peak>& peaks) {
  double leftmost = HUGE_VAL;
  for (const Peak& peak : peaks) {
    leftmost = std::min(leftmost, peak.cell->boxes.mean);
  }
  Inset inset = {.x = {"N_{B}"}, .y = {.min = 0}, .left = 0.45, .bottom = 0.45};
  for (const Peak& peak : peaks) {
    if (peak.cell->boxes.mean <= 1.2 * leftmost) {
      inset.series.push_back(peak.outline);
      inset.series.push_back(peak.summit);
    }
  }
  if (inset.series.size() == 2 * peaks.size()) return std::nullopt;
  return inset;
}

// Raises the top of the panel until the inset and its labels clear the data.
void MakeRoom(const Inset& inset, Panel& panel) {
  constexpr double kLabelRoom = 0.15;
  const auto along = [&](double x) { return panel.x.log ? std::log(x) : x; };
  double left = HUGE_VAL;
  double right = -HUGE_VAL;
  for (const Series& series : panel.series) {
    left = std::min(left, along(series.points.front().x));
    right = std::max(right, along(series.points.back().x));
  }
  double top = 0;
  for (const Series& series : panel.series) {
    for (const PlotPoint& point : series.points) {
      const bool below_inset =
          along(point.x) >= std::lerp(left, right, inset.left - kLabelRoom);
      top = std::max(
          top, point.y / (below_inset ? inset.bottom - kLabelRoom : 0.95));
    }
  }
  panel.y.max = top;
}

Panel DistributionPanel(const MeasuredNetwork& network,
                        const DistributionOptions& options) {
  std::set<double> sizes;
  for (const MeasuredMethod& measured : network.methods) {
    for (const MeasuredCell& cell : measured.cells) sizes.insert(cell.box_size);
  }
  const bool one_size = sizes.size() == 1;
  Panel panel = {.title = network.Title(),
                 .x = {"number of boxes N_{B}", options.log_x},
                 .y = {.label = "share of runs P(N_{B})", .min = 0}};
  if (one_size) absl::StrAppend(&panel.title, ", box size ", *sizes.begin());

  std::vector<Peak> peaks;
  for (const MeasuredMethod& measured : network.methods) {
    const std::string method = MethodTitle(measured.method);
    for (const MeasuredCell& cell : measured.cells) {
      if (cell.boxes.mean < options.least_mean) continue;
      Series outline = {.label = method,
                        .style = SeriesStyle::kLine,
                        .color = MethodColor(measured.method),
                        .points = Outline(cell)};
      if (!one_size) {
        outline.label =
            absl::StrCat(network.methods.size() > 1 ? method + ", " : "",
                         "ℓ = ", cell.box_size);
        outline.color = peaks.size();
      }
      peaks.push_back(MarkedPeak(cell, outline, peaks.size() % 2 == 1));
      panel.series.push_back(peaks.back().outline);
      panel.series.push_back(peaks.back().summit);
    }
  }
  if (options.normalized_inset) panel.inset = NormalizedInset(peaks);
  if (options.zoom_inset) panel.inset = ZoomInset(peaks);
  if (panel.inset && panel.inset->series.empty()) panel.inset.reset();
  if (panel.inset) MakeRoom(*panel.inset, panel);
  return panel;
}

}  // namespace

Plot DistributionPlot(const Measurements& networks,
                      const DistributionOptions& options) {
  Plot plot = {.aspect = 0.9};
  for (const MeasuredNetwork& network : networks) {
    plot.panels.push_back(DistributionPanel(network, options));
  }
  return plot;
}

}  // namespace boxcover::experiments
