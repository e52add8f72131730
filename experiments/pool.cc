#include "experiments/pool.h"

#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "api/dimension.h"

namespace boxcover::experiments {
namespace {

void AddTo(std::optional<double>& sum, std::optional<double> value) {
  if (value) sum = sum.value_or(0) + *value;
}

MeasuredCell Pool(const PlannedCell& planned, const Results& results) {
  MeasuredCell cell = {.box_size = planned.box_size};
  for (const size_t unit : planned.units) {
    const UnitResult result = results[unit].value_or(UnitResult());
    for (const auto& [boxes, runs] : result.boxes)
      cell.histogram[boxes] += runs;
    cell.seconds += result.seconds;
    AddTo(cell.corrected_size, result.corrected_sizes);
    AddTo(cell.lower_bound, result.lower_bound);
    AddTo(cell.certified_bound, result.certified_bound);
    if (result.proof == Proof::kSearch) cell.proof = Proof::kSearch;
  }
  cell.boxes = Summarize(cell.histogram);
  const auto runs = static_cast<double>(cell.boxes.runs);
  cell.seconds /= runs;
  if (cell.corrected_size) *cell.corrected_size /= runs;
  if (cell.lower_bound) *cell.lower_bound /= runs;
  if (cell.certified_bound) *cell.certified_bound /= runs;
  return cell;
}

std::vector<MeasuredMethod> PoolByMethod(const std::vector<PlannedCell>& cells,
                                         const Results& results,
                                         std::optional<double> typical_step) {
  std::vector<MeasuredMethod> methods;
  for (const PlannedCell& cell : cells) {
    if (methods.empty() || methods.back().method != cell.method)
      methods.push_back({.method = cell.method, .typical_step = typical_step});
    methods.back().cells.push_back(Pool(cell, results));
  }
  return methods;
}

api::BenchmarkTrial OwnTrial(const Unit& unit, const UnitResult& result) {
  api::BenchmarkTrial trial = {.method = unit.own.value_or(OwnMethod()).name,
                               .target = {unit.cell.box_size},
                               .seconds = result.seconds,
                               .status = result.status,
                               .fault = result.fault};
  if (result.boxes.empty()) return trial;
  trial.boxes = Summarize(result.boxes).mean;
  trial.runs = unit.cell.runs;
  trial.sd = Summarize(result.boxes).sd;
  if (result.self_timed) trial.time_source = api::TimeSource::kSelfReported;
  trial.seconds /= static_cast<double>(unit.cell.runs);
  return trial;
}

Findings PoolDimension(const PlannedDimension& dimension,
                       const PlannedNetwork& network,
                       const MeasuredNetwork& measured,
                       const Results& results) {
  Curve curve;
  for (const PlannedCell& planned : dimension.cells) {
    const MeasuredCell cell = Pool(planned, results);
    curve.push_back({.box_size = cell.box_size,
                     .boxes = cell.boxes.mean,
                     .sd = cell.boxes.sd.value_or(0),
                     .runs = cell.boxes.runs,
                     .corrected_size = cell.corrected_size,
                     .typical_step = measured.typical_step});
    if (cell.lower_bound)
      curve.back().lower_bound = static_cast<BoxId>(*cell.lower_bound);
  }
  const UnitResult counted =
      network.balls_unit ? results[*network.balls_unit].value_or(UnitResult())
                         : UnitResult();
  return api::FindingsOf(
      dimension.plan, std::lround(measured.nodes), network.origin.all_nodes,
      std::move(curve), dimension.extent, counted.balls.value_or(BallCounts()));
}

}  // namespace

Measurements Measure(const Plan& plan, size_t figure, const Results& results) {
  Measurements networks;
  for (const PlannedNetwork& planned : plan.networks[figure]) {
    const proto::Network& configured =
        plan.configuration.figures[figure].experiment.networks(
            static_cast<int>(networks.size()));
    MeasuredNetwork network = {.name = configured.name(),
                               .title = TitleOf(configured),
                               .group = configured.group(),
                               .absence = planned.origin.absence,
                               .stand_in_for = configured.stand_in_for(),
                               .is_model = configured.has_model(),
                               .true_dimension = planned.origin.true_dimension};
    for (const size_t input : planned.origin.inputs) {
      const GraphFacts& facts = plan.work.inputs[input].facts;
      const auto count = static_cast<double>(planned.origin.inputs.size());
      network.graph_sha256 = facts.sha256;
      network.nodes += facts.nodes / count;
      network.edges += static_cast<double>(facts.edges) / count;
      network.diameter += facts.extent.diameter / count;
      if (facts.extent.scale)
        network.typical_step =
            network.typical_step.value_or(0) + facts.extent.scale->step / count;
    }
    network.source = configured.has_catalogue() ? configured.catalogue()
                                                : planned.origin.description;
    network.published = planned.published;
    network.methods =
        PoolByMethod(planned.cells, results, network.typical_step);
    network.edge_methods =
        PoolByMethod(planned.edge_cells, results, std::nullopt);
    for (const size_t unit : planned.own_units)
      network.own_trials.push_back(OwnTrial(
          plan.work.units[unit], results[unit].value_or(UnitResult())));
    if (configured.has_published_dimension())
      network.published_dimension = configured.published_dimension();
    network.published_in = configured.published_in();
    for (const PlannedDimension& dimension : planned.dimensions) {
      network.dimensions.push_back(
          {dimension.call,
           PoolDimension(dimension, planned, network, results)});
    }
    network.true_degree_exponent = planned.origin.true_degree_exponent;
    for (const auto& published : configured.published_exponents()) {
      const double value = published.value();
      ExponentNamed(network.published_exponents, published.name())->estimate = {
          value, value, value};
    }
    for (const auto& [plot, unit] : planned.analyses) {
      network.analyses[plot] =
          ParseAnalysis(results[unit].value_or(UnitResult()).analysis);
    }
    networks.push_back(std::move(network));
  }
  return networks;
}

}  // namespace boxcover::experiments
