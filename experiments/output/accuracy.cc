#include "experiments/output/accuracy.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "analysis/finite_size/finite_size.h"
#include "api/dimension.h"
#include "experiments/output/tables.h"

namespace boxcover::experiments {
namespace {

using api::Estimator;

// One way to call `boxcover dimension`.
struct Way {
  std::string MethodLabel() const {
    return absl::StrCat(method ? MethodName(*method) : "default");
  }

  Estimator estimator;
  // Where it is absent, the command chooses.
  std::optional<Method> method = {};
};

// The defaults, and then each method with corrected sizes, if several ran.
std::vector<Way> Ways(const Measurements& networks) {
  std::vector<std::optional<Method>> methods = {std::nullopt};
  for (const Method method : AllMethods()) {
    if (TraitsOf(method).has_corrected_sizes &&
        std::ranges::any_of(networks, [&](const MeasuredNetwork& network) {
          return network.By(method) != nullptr;
        }))
      methods.emplace_back(method);
  }
  if (methods.size() == 2) methods.pop_back();
  std::vector<Way> ways;
  for (const std::optional<Method> method : methods) {
    for (const Estimator estimator : api::kEstimators)
      ways.push_back({estimator, method});
  }
  return ways;
}

struct Outcome : Findings {
  std::optional<double> Error() const {
    if (!estimate() || !network->true_dimension) return std::nullopt;
    return estimate()->dimension / *network->true_dimension - 1;
  }

  bool HoldsTruth() const {
    const std::optional<double>& truth = network->true_dimension;
    return estimate() && truth && estimate()->low <= *truth &&
           *truth <= estimate()->high;
  }

  const MeasuredNetwork* network;
};

std::vector<Outcome> Outcomes(const Measurements& networks,
                              const std::string& group, Way way) {
  std::vector<Outcome> outcomes;
  for (const MeasuredNetwork& network : networks) {
    const api::NetworkSize size = {
        static_cast<NodeId>(network.nodes),
        static_cast<uint64_t>(network.edges), network.diameter,
        network.typical_step ? Metric::kLengths : Metric::kHops};
    const MeasuredMethod* const measured = network.By(
        way.method.value_or(api::DimensionMethod(way.estimator, size)));
    if (network.group != group || !network.balls || measured == nullptr)
      continue;
    Outcome outcome = {{}, &network};
    const DimensionFit& boxes = outcome.boxes.fit =
        DimensionOf(*measured, /*corrected=*/true);
    if (way.estimator == Estimator::kFiniteSize) {
      outcome.balls = *network.balls;
      outcome.finite_size = EstimateFiniteSize(outcome.balls, boxes);
    }
    if (boxes.power_law) outcome.slope = -boxes.power_law->slope;
    outcomes.push_back(std::move(outcome));
  }
  return outcomes;
}

std::optional<double> Median(std::vector<double> values) {
  if (values.empty()) return std::nullopt;
  std::ranges::sort(values);
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

std::vector<TableCell> EstimateRow(const Outcome& outcome, Way way) {
  const MeasuredNetwork& network = *outcome.network;
  const TableCell none;
  std::vector row = {
      TextCell(network.name),      TextCell(network.group),
      DecimalCell(network.nodes),  TextCell(api::EstimatorName(way.estimator)),
      TextCell(way.MethodLabel()), TextCell(VerdictName(outcome.verdict()))};
  for (const auto part :
       {&Estimate::dimension, &Estimate::low, &Estimate::high})
    row.push_back(outcome.estimate() ? DecimalCell(*outcome.estimate().*part)
                                     : none);
  row.push_back(DecimalCell(outcome.slope));
  const std::vector<TableCell> bend = api::CrossoverCells(outcome, kDecimals);
  row.insert(row.end(), bend.begin(), bend.end());
  const Verdict truth =
      network.true_dimension ? Verdict::kFractal : Verdict::kNotFractal;
  row.insert(row.end(),
             {network.is_model ? TextCell(VerdictName(truth)) : none,
              DecimalCell(network.true_dimension), DecimalCell(outcome.Error()),
              outcome.Error() ? IntegerCell(outcome.HoldsTruth()) : none,
              DecimalCell(network.published_dimension),
              TextCell(network.published_in)});
  return row;
}

struct Tally {
  void Add(const Outcome& outcome) {
    if (!outcome.network->is_model) return;
    if (!outcome.network->true_dimension) {
      ++others;
      called_fractal += outcome.verdict() == Verdict::kFractal;
      undecided += outcome.verdict() == Verdict::kUndecided;
      return;
    }
    ++fractals;
    const std::optional<double> error = outcome.Error();
    if (!error) return;
    errors.push_back(std::abs(*error));
    half_widths.push_back((outcome.estimate()->high - outcome.estimate()->low) /
                          2 / *outcome.network->true_dimension);
    signed_sum += *error;
    within += errors.back() <= 0.05;
    held += outcome.HoldsTruth();
  }

  int fractals = 0, within = 0, held = 0;
  int others = 0, called_fractal = 0, undecided = 0;
  double signed_sum = 0;
  std::vector<double> errors, half_widths;
};

}  // namespace

Table EstimatesTable(const Measurements& networks) {
  Table table({"network", "group", "nodes", "estimator", "method", "verdict",
               "dimension", "low", "high", "slope", "crossover", "slope_below",
               "slope_above", "true_verdict", "true_dimension",
               "relative_error", "interval_holds_truth", "published_dimension",
               "published_in"});
  for (const std::string& group : Groups(networks)) {
    for (const Way way : Ways(networks)) {
      for (const Outcome& outcome : Outcomes(networks, group, way))
        table.AddRow(EstimateRow(outcome, way));
    }
  }
  return table;
}

Table AccuracyTable(const Measurements& networks) {
  Table table({"group", "estimator", "method", "fractals", "called_fractal",
               "mean_error", "median_error", "worst_error", "within_5_percent",
               "interval_holds_truth", "median_half_width", "others",
               "others_called_fractal", "others_undecided"});
  for (const std::string& group : Groups(networks)) {
    for (const Way way : Ways(networks)) {
      Tally tally;
      for (const Outcome& outcome : Outcomes(networks, group, way))
        tally.Add(outcome);
      if (tally.fractals + tally.others == 0) continue;
      const std::vector<double>& errors = tally.errors;
      const TableCell none;
      table.AddRow(
          {TextCell(group), TextCell(api::EstimatorName(way.estimator)),
           TextCell(way.MethodLabel()), IntegerCell(tally.fractals),
           IntegerCell(errors.size()),
           errors.empty() ? none
                          : DecimalCell(tally.signed_sum / errors.size()),
           DecimalCell(Median(errors)),
           errors.empty() ? none : DecimalCell(std::ranges::max(errors)),
           IntegerCell(tally.within), IntegerCell(tally.held),
           DecimalCell(Median(tally.half_widths)), IntegerCell(tally.others),
           IntegerCell(tally.called_fractal), IntegerCell(tally.undecided)});
    }
  }
  return table;
}

Plot AccuracyPlot(const Measurements& networks) {
  Plot plot;
  for (const std::string& group : Groups(networks)) {
    Panel values = {.title = group,
                    .x = {"true dimension"},
                    .y = {"estimate, with its 95% interval"}};
    Panel errors = {.title = group, .x = values.x, .y = {"error (%)"}};
    double least = HUGE_VAL, most = 0;
    // The default estimator is drawn last, so that nothing hides it.
    for (const Estimator estimator :
         {Estimator::kSlope, Estimator::kFiniteSize}) {
      const bool slope = estimator == Estimator::kSlope;
      Series series = {.label = absl::StrCat(api::EstimatorName(estimator)),
                       .color = slope ? 1 : 0,
                       .hollow_markers = slope};
      errors.series.push_back(series);
      if (!slope) series.style = SeriesStyle::kErrorBars;
      for (const Outcome& outcome : Outcomes(networks, group, {estimator})) {
        const std::optional<double> error = outcome.Error();
        if (!error) continue;
        const double truth = *outcome.network->true_dimension;
        const auto [dimension, low, high] = *outcome.estimate();
        series.points.push_back({truth, dimension, low, high});
        errors.series.back().points.push_back({truth, 100 * *error});
        least = std::min(least, truth);
        most = std::max(most, truth);
      }
      values.series.push_back(series);
    }
    if (most == 0) continue;
    values.series.push_back({"truth",
                             SeriesStyle::kDashedLine,
                             kBlack,
                             {{least, least}, {most, most}}});
    errors.series.push_back(
        {"truth", SeriesStyle::kDashedLine, kBlack, {{least, 0}, {most, 0}}});
    plot.panels.insert(plot.panels.end(), {values, errors});
  }
  return plot;
}

}  // namespace boxcover::experiments
