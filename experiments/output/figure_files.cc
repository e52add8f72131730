#include "experiments/output/figure_files.h"

#include "absl/strings/str_cat.h"
#include "experiments/config/configuration.h"
#include "experiments/output/accuracy.h"
#include "experiments/output/analyses.h"
#include "experiments/output/claims.h"
#include "experiments/output/constants.h"
#include "experiments/output/edge_covers.h"
#include "experiments/output/leaderboard.h"
#include "experiments/output/plots.h"

namespace boxcover::experiments {
namespace {

using Tables = std::map<std::string, Table>;

Measurements Shown(const proto::Plot& plot, Measurements networks) {
  for (MeasuredNetwork& network : networks) {
    std::erase_if(network.methods, [&](const MeasuredMethod& measured) {
      return !Admits(plot.methods(), MethodName(measured.method));
    });
  }
  std::erase_if(networks, [&](const MeasuredNetwork& network) {
    return !network.HasCovers() || !Admits(plot.networks(), network.name);
  });
  return networks;
}

Plot DrawCurves(const proto::Plot::Curves& curves, const Measurements& shown,
                const Measurements& all, Tables& tables) {
  CurvesOptions options = {
      .by_group = curves.by_group(),
      .relative_sizes = curves.relative_sizes(),
      .show_least = curves.show_least(),
      .reference =
          MethodNamed(curves.reference_method()).value_or(Method::kGreedy),
      .fit_dimension = curves.fit_dimension(),
      .fit_sigma = curves.fit_sigma()};
  for (const int quantity : curves.quantities()) {
    options.quantities.push_back(static_cast<CurveQuantity>(quantity));
    if (quantity == proto::Plot::Curves::SECONDS) {
      tables["seconds"] = SecondsTable(all);
    }
  }
  if (options.quantities.empty()) options.quantities = {CurveQuantity::kBoxes};
  if (const absl::StatusOr<SizeList> sizes = ParseSizes(curves.fit_sizes());
      sizes.ok()) {
    options.fit_sizes = *sizes;
    tables["fits"].Append(FitsTable(shown, *sizes));
  }
  if (curves.fit_dimension()) tables["dimensions"] = DimensionsTable(all);
  if (curves.fit_sigma()) tables["sigma_fits"] = SigmaTable(all);
  return CurvesPlot(shown, options);
}

// Adds the tables that hold the plot's numbers.
Plot Draw(const proto::Plot& plot, const Measurements& all, Tables& tables) {
  using Distribution = proto::Plot::Distribution;
  const Measurements shown = Shown(plot, all);
  switch (plot.kind_case()) {
    case proto::Plot::kDistribution:
      tables["histogram"] = HistogramTable(all);
      return DistributionPlot(
          shown,
          {.normalized_inset =
               plot.distribution().inset() == Distribution::NORMALIZED,
           .zoom_inset = plot.distribution().inset() == Distribution::ZOOM,
           .log_x = plot.distribution().log_x(),
           .least_mean = plot.distribution().least_mean()});
    case proto::Plot::kCurves:
      return DrawCurves(plot.curves(), shown, all, tables);
    case proto::Plot::kCorrection:
      tables["corrected"] = CorrectedTable(all);
      return CorrectionPlot(shown);
    case proto::Plot::kAccuracy:
      tables["estimates"] = EstimatesTable(all);
      tables["accuracy"] = AccuracyTable(all);
      tables["constants"] = ConstantsTable(all);
      return AccuracyPlot(shown);
    case proto::Plot::kScaling:
      tables["seconds"] = SecondsTable(all);
      tables["exponents"] = ExponentsTable(shown);
      return ScalingPlot(shown);
    case proto::Plot::kTradeoff:
      tables["seconds"] = SecondsTable(all);
      return TradeoffPlot(shown);
    case proto::Plot::kLeaderboard:
      return DrawLeaderboard(shown, all, tables);
    case proto::Plot::kEdges:
      tables["edge_boxes"] = EdgeBoxesTable(all);
      return EdgesPlot(shown);
    default:
      return DrawAnalyses(plot.name(), *api::SubcommandOf(*AnalysisIn(plot)),
                          all, tables);
  }
}

// Panels that are too many for a page go on in NAME.2, NAME.3 and so on.
void AddPages(const std::string& name, Plot plot, FigureFiles& files) {
  const std::vector<Panel> panels = std::exchange(plot.panels, {});
  for (size_t i = 0; i < panels.size(); ++i) {
    if (i % kMostPanels == 0) {
      files.plots.emplace_back(
          i == 0 ? name : absl::StrCat(name, ".", i / kMostPanels + 1), plot);
    }
    files.plots.back().second.panels.push_back(panels[i]);
  }
}

}  // namespace

FigureFiles MakeFigureFiles(const std::string& name,
                            const proto::Experiment& experiment,
                            const Measurements& networks) {
  FigureFiles files = {name, experiment.title(), experiment.description()};
  files.tables["summary"] = SummaryTable(networks);
  if (Table bounds = BoundsTable(networks); bounds.num_rows() > 0) {
    files.tables["bounds"] = std::move(bounds);
  }
  if (experiment.corrected_sizes())
    files.tables["corrected"] = CorrectedTable(networks);
  if (!experiment.claims().empty()) {
    files.tables["claims"] = ClaimsTable(name, experiment, networks);
  }
  for (const proto::Plot& plot : experiment.plots()) {
    AddPages(plot.name(), Draw(plot, networks, files.tables), files);
  }
  return files;
}

}  // namespace boxcover::experiments
