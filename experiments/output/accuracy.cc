#include "experiments/output/accuracy.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "api/dimension_tables.h"
#include "experiments/output/tables.h"

namespace boxcover::experiments {
namespace {

std::string MethodLabel(const DimensionCall& call) {
  return std::string(call.method ? MethodName(*call.method) : "default");
}

// The defaults, and then each method with corrected sizes, if several ran.
std::vector<DimensionCall> AccuracyCalls(const Measurements& networks) {
  std::vector<std::optional<Method>> methods = {std::nullopt};
  for (const Method method : AllMethods()) {
    if (std::ranges::any_of(networks, [&](const MeasuredNetwork& network) {
          return network.DimensionBy({method, "slope"}) != nullptr;
        }))
      methods.emplace_back(method);
  }
  if (methods.size() == 2) methods.pop_back();
  std::vector<DimensionCall> calls;
  for (const std::optional<Method> method : methods)
    calls.insert(calls.end(), {{method, "finite-size"}, {method, "slope"}});
  return calls;
}

// A dimension beside the truth.
struct Outcome {
  const std::optional<Estimate>& estimate() const {
    return findings->estimate();
  }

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
  const Findings* findings;
};

std::vector<Outcome> Outcomes(const Measurements& networks,
                              const std::string& group,
                              const DimensionCall& call) {
  std::vector<Outcome> outcomes;
  for (const MeasuredNetwork& network : networks) {
    const Findings* const findings = network.DimensionBy(call);
    if (network.group == group && findings != nullptr)
      outcomes.push_back({&network, findings});
  }
  return outcomes;
}

std::optional<double> Median(std::vector<double> values) {
  if (values.empty()) return std::nullopt;
  std::ranges::sort(values);
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

using NamedCells = std::map<std::string, TableCell>;

// The row that the command prints, and what is known of the network.
NamedCells CellsOf(const Outcome& outcome) {
  const MeasuredNetwork& network = *outcome.network;
  const Verdict truth =
      network.true_dimension ? Verdict::kFractal : Verdict::kNotFractal;
  const TableCell none;
  NamedCells cells = {
      {"network", TextCell(network.name)},
      {"group", TextCell(network.group)},
      {"nodes", DecimalCell(network.nodes)},
      {"true_verdict", network.is_model ? TextCell(VerdictName(truth)) : none},
      {"true_dimension", DecimalCell(network.true_dimension)},
      {"relative_error", DecimalCell(outcome.Error())},
      {"interval_holds_truth",
       outcome.Error() ? IntegerCell(outcome.HoldsTruth()) : none},
      {"published_dimension", DecimalCell(network.published_dimension)},
      {"published_in", TextCell(network.published_in)}};
  const Table printed = api::DimensionTable(*outcome.findings);
  const std::vector<TableCell> row = printed.Row(0);
  for (size_t i = 0; i < row.size(); ++i)
    cells.emplace(printed.columns()[i], row[i]);
  return cells;
}

// It has these columns, and after them the command's other ones.
Table TableStartingWith(std::vector<std::string> columns) {
  const Table printed = api::DimensionTable({});
  for (const std::string& column : printed.columns()) {
    if (std::ranges::count(columns, column) == 0) columns.push_back(column);
  }
  return Table(std::move(columns));
}

void AddNamedRow(const NamedCells& cells, Table& table) {
  std::vector<TableCell> row;
  row.reserve(table.columns().size());
  for (const std::string& column : table.columns())
    row.push_back(cells.at(column));
  table.AddRow(row);
}

struct Tally {
  void Add(const Outcome& outcome) {
    if (!outcome.network->is_model) return;
    if (!outcome.network->true_dimension) {
      ++others;
      called_fractal += outcome.findings->verdict() == Verdict::kFractal;
      undecided += outcome.findings->verdict() == Verdict::kUndecided;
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

Table DimensionsTable(const Measurements& networks) {
  Table table = TableStartingWith(
      {"network", "method", "sizes", "verdict", "dimension", "low", "high",
       "fit_from", "fit_to", "slope", "true_verdict", "true_dimension",
       "relative_error", "interval_holds_truth"});
  for (const MeasuredNetwork& network : networks) {
    for (const auto& [call, findings] : network.dimensions) {
      if (call.estimator.empty())
        AddNamedRow(CellsOf({&network, &findings}), table);
    }
  }
  return table;
}

Table EstimatesTable(const Measurements& networks) {
  Table table = TableStartingWith({"network",
                                   "group",
                                   "nodes",
                                   "estimator",
                                   "method",
                                   "verdict",
                                   "dimension",
                                   "low",
                                   "high",
                                   "slope",
                                   "crossover",
                                   "slope_below",
                                   "slope_above",
                                   "true_verdict",
                                   "true_dimension",
                                   "relative_error",
                                   "interval_holds_truth",
                                   "published_dimension",
                                   "published_in",
                                   "asked_estimator",
                                   "covered_by"});
  for (const std::string& group : Groups(networks)) {
    for (const DimensionCall& call : AccuracyCalls(networks)) {
      for (const Outcome& outcome : Outcomes(networks, group, call)) {
        NamedCells cells = CellsOf(outcome);
        cells["asked_estimator"] = TextCell(call.estimator);
        cells["covered_by"] =
            std::exchange(cells["method"], TextCell(MethodLabel(call)));
        AddNamedRow(cells, table);
      }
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
    for (const DimensionCall& call : AccuracyCalls(networks)) {
      Tally tally;
      for (const Outcome& outcome : Outcomes(networks, group, call))
        tally.Add(outcome);
      if (tally.fractals + tally.others == 0) continue;
      const std::vector<double>& errors = tally.errors;
      const TableCell none;
      table.AddRow(
          {TextCell(group), TextCell(call.estimator),
           TextCell(MethodLabel(call)), IntegerCell(tally.fractals),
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
  Plot plot = {.columns = 4, .aspect = 1.1};
  for (const std::string& group : Groups(networks)) {
    Panel values = {.title = group,
                    .x = {"true dimension"},
                    .y = {"estimate, with its 95% interval"}};
    Panel errors = {.title = group, .x = values.x, .y = {"error (%)"}};
    double least = HUGE_VAL, most = 0;
    // The default estimator is drawn last, so that nothing hides it.
    for (const std::string estimator : {"slope", "finite-size"}) {
      const bool slope = estimator == "slope";
      Series series = {.label = estimator + " estimator",
                       .color = slope ? 1 : 0,
                       .hollow_markers = slope};
      errors.series.push_back(series);
      if (!slope) series.style = SeriesStyle::kErrorBars;
      for (const Outcome& outcome :
           Outcomes(networks, group, {.estimator = estimator})) {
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
