// Quantities against the box size.

#include <algorithm>
#include <cmath>
#include <iterator>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "experiments/output/plots.h"

namespace boxcover::experiments {
namespace {

Axis QuantityAxis(CurveQuantity quantity, const CurvesOptions& options) {
  switch (quantity) {
    case CurveQuantity::kBoxes:
      return {"mean boxes N_{B}", true};
    case CurveQuantity::kSigma:
      return {"relative spread σ_{B}", true};
    case CurveQuantity::kRatio:
      return {absl::StrCat("N_{B} / mean of ", MethodTitle(options.reference))};
    case CurveQuantity::kSeconds:
      return {"seconds per cover", true};
    case CurveQuantity::kGap:
      return {"gap between the bounds (%)"};
  }
  return {};
}

// Draws the curves of one quantity, for one network after another.
class CurvePanel {
 public:
  CurvePanel(const std::string& title, CurveQuantity quantity,
             const CurvesOptions& options)
      : quantity_(quantity),
        options_(options),
        panel_{.title = title,
               .x = {options.relative_sizes ? "box size ℓ_{B} / ℓ_{max}"
                                            : "box size ℓ_{B}",
                     true},
               .y = QuantityAxis(quantity, options)} {}

  // Past a few networks, each is a faint line in its method's colour.
  void AddFaint(const MeasuredNetwork& network) {
    network_ = &network;
    for (const MeasuredMethod& measured : network.methods) {
      Series line = {.style = SeriesStyle::kLine,
                     .color = MethodColor(measured.method),
                     .faint = true};
      for (const MeasuredCell& cell : measured.cells) {
        if (const std::optional<PlotPoint> point = Point(cell))
          line.points.push_back(*point);
      }
      if (line.points.empty()) continue;
      if (named_.insert(measured.method).second)
        line.label = MethodTitle(measured.method);
      panel_.series.push_back(line);
    }
  }

  void Add(const MeasuredNetwork& network) {
    network_ = &network;
    const size_t methods = network.methods.size();
    for (size_t i = 0; i < methods; ++i) {
      const MeasuredMethod& measured = network.methods[i];
      // Hollow markers let curves that coincide show through each other.
      Series look = {.label = MethodTitle(measured.method),
                     .color = MethodColor(measured.method),
                     .hollow_markers = i % 2 == 1};
      if (options_.by_group) {
        look.label = methods == 1 ? network.Title()
                                  : network.Title() + ", " + look.label;
        look.color = colors_ + (methods > 2 ? i : 0);
      }
      AddMethod(measured, look);
    }
    colors_ += methods > 2 ? static_cast<int>(methods) : 1;
  }

  Panel Finish() {
    if (quantity_ == CurveQuantity::kRatio && !panel_.series.empty()) {
      Series one = {.style = SeriesStyle::kDashedLine, .color = kBlack};
      double left = HUGE_VAL;
      double right = 0;
      for (const Series& series : panel_.series) {
        left = std::min(left, series.points.front().x);
        right = std::max(right, series.points.back().x);
        // Large ratios would flatten those near 1.
        for (const PlotPoint& point : series.points)
          panel_.y.log |= point.y > 3;
      }
      one.points = {{left, 1}, {right, 1}};
      panel_.series.push_back(one);
    }
    return panel_;
  }

 private:
  double X(double box_size) const {
    return box_size /
           (options_.relative_sizes
                ? network_->diameter + network_->typical_step.value_or(1)
                : 1);
  }

  // Gives what a number of boxes is divided by, or none if the panel shows no
  // count at this size.
  std::optional<double> Divisor(double box_size) const {
    if (quantity_ == CurveQuantity::kBoxes) return 1;
    const MeasuredMethod* reference = network_->By(options_.reference);
    if (quantity_ != CurveQuantity::kRatio || reference == nullptr) return {};
    const MeasuredCell* cell = reference->At(box_size);
    if (cell == nullptr) return {};
    return cell->boxes.mean;
  }

  std::optional<PlotPoint> Point(const MeasuredCell& cell) const {
    const double x = X(cell.box_size);
    const double mean = cell.boxes.mean;
    if (const std::optional<double> divisor = Divisor(cell.box_size)) {
      return PlotPoint{x, mean / *divisor,
                       cell.lower_bound.value_or(mean) / *divisor,
                       mean / *divisor};
    }
    if (quantity_ == CurveQuantity::kSeconds) return PlotPoint{x, cell.seconds};
    if (quantity_ == CurveQuantity::kSigma && cell.Sigma().value_or(0) > 0) {
      return PlotPoint{x, cell.Sigma().value_or(0)};
    }
    if (quantity_ == CurveQuantity::kGap && cell.lower_bound) {
      return PlotPoint{x, 100 * (mean / *cell.lower_bound - 1)};
    }
    return std::nullopt;
  }

  void AddMethod(const MeasuredMethod& measured, const Series& look) {
    const bool counts = quantity_ == CurveQuantity::kBoxes ||
                        quantity_ == CurveQuantity::kRatio;
    Series series = look;
    if (quantity_ != CurveQuantity::kBoxes && !options_.fit_sigma) {
      series.style = SeriesStyle::kLinePoints;
    }
    if (counts && TraitsOf(measured.method).gives_bound) {
      series.style = SeriesStyle::kErrorBars;
    }
    Series least = {.label = look.label + ", least",
                    .style = SeriesStyle::kLine,
                    .color = look.color};
    const bool always_one = quantity_ == CurveQuantity::kRatio &&
                            measured.method == options_.reference;
    for (const MeasuredCell& cell : measured.cells) {
      const std::optional<PlotPoint> point = Point(cell);
      if (!point) continue;
      if (!always_one) series.points.push_back(*point);
      if (counts && options_.show_least) {
        least.points.push_back(
            {point->x, point->y * cell.boxes.min / cell.boxes.mean});
      }
    }
    series.label += AddFit(measured, look);
    if (!series.points.empty()) panel_.series.push_back(series);
    if (!least.points.empty()) panel_.series.push_back(least);
  }

  // Draws the law that was asked for, and returns its words for the legend.
  std::string AddFit(const MeasuredMethod& measured, const Series& look) {
    if (quantity_ == CurveQuantity::kSigma && options_.fit_sigma) {
      const std::optional<SizeFit> fit = FitSigma(measured, network_->diameter);
      if (!fit) return "";
      AddLine(fit->line, fit->from, fit->to, look);
      return absl::StrFormat(": δ = %.2f", fit->line.slope);
    }
    if (quantity_ != CurveQuantity::kBoxes) return "";
    if (options_.fit_sizes) {
      const std::optional<SizeFit> fit =
          FitBoxes(measured, *options_.fit_sizes);
      if (!fit) return "";
      AddLine(fit->line, fit->from, fit->to, look);
      return absl::StrFormat(": slope %.2f on plain sizes %s", -fit->line.slope,
                             SizeRange{fit->from, fit->to}.Text());
    }
    if (!options_.fit_dimension) return "";
    const Findings& found = *network_->DimensionBy({measured.method});
    if (const std::optional<Estimate>& estimate = found.estimate()) {
      return absl::StrFormat(
          ": d_{B} = %.2f (%.2f to %.2f) by the %s estimator",
          estimate->dimension, estimate->low, estimate->high,
          found.estimator());
    }
    return absl::StrCat(
        ": ", VerdictName(found.verdict()), " by the ", found.estimator(),
        " estimator",
        found.slope ? absl::StrFormat("; slope %.2f on %s sizes",
                                      found.slope->value, found.slope_sizes())
                    : "");
  }

  void AddLine(const LineFit& law, double from, double to, const Series& look) {
    Series line = {.style = SeriesStyle::kDashedLine, .color = look.color};
    for (const double size : {from, to}) {
      line.points.push_back({X(size), std::exp(law.At(std::log(size)))});
    }
    panel_.series.push_back(line);
  }

  CurveQuantity quantity_;
  const CurvesOptions& options_;
  Panel panel_;
  const MeasuredNetwork* network_ = nullptr;
  int colors_ = 0;
  std::set<Method> named_;
};

}  // namespace

Plot CurvesPlot(const Measurements& networks, CurvesOptions options) {
  const size_t quantities = options.quantities.size();
  options.by_group |= networks.size() * quantities > kMostPanels;
  std::vector<Measurements> parts;
  if (options.by_group) {
    for (const std::string& group : Groups(networks)) {
      std::ranges::copy_if(
          networks, std::back_inserter(parts.emplace_back()),
          [&](const MeasuredNetwork& each) { return each.group == group; });
    }
  } else {
    for (const MeasuredNetwork& network : networks) parts.push_back({network});
  }
  Plot plot;
  for (const Measurements& part : parts) {
    for (const CurveQuantity quantity : options.quantities) {
      CurvePanel panel(options.by_group ? part[0].group : part[0].Title(),
                       quantity, options);
      for (const MeasuredNetwork& network : part)
        part.size() > kPlotColors ? panel.AddFaint(network)
                                  : panel.Add(network);
      plot.panels.push_back(panel.Finish());
    }
  }
  if (quantities > 1) plot.columns = quantities;
  return plot;
}

}  // namespace boxcover::experiments
