#include "experiments/plan.h"

#include <algorithm>
#include <cmath>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "analysis/size_list.h"
#include "base/atomic_file.h"
#include "base/status_macros.h"

namespace boxcover::experiments {
namespace {

// Each unit takes a file, and some 400 bytes of memory.
constexpr size_t kMaxUnits = 2'000'000;

bool NeedsCorrectedSizes(const proto::Experiment& experiment) {
  return NeedsBalls(experiment) ||
         std::any_of(experiment.plots().begin(), experiment.plots().end(),
                     [](const proto::Plot& plot) {
                       return plot.has_correction() || plot.has_calibration();
                     }) ||
         std::any_of(experiment.claims().begin(), experiment.claims().end(),
                     [](const proto::Claim& claim) {
                       return claim.has_corrected_error();
                     });
}

Analysis AnalysisOf(const proto::Plot& plot, const Origin& origin) {
  if (plot.has_exponents()) return {Analysis::kExponents};
  if (plot.has_skeleton()) return {Analysis::kSkeleton};
  const api::SpectrumRequest request = RequestOf(plot.spectrum());
  Analysis analysis = {Analysis::kSpectrum, request.q, request.method};
  const std::optional<Branches> exact =
      ExactBranches(origin.true_dimension, origin.true_degree_exponent);
  if (!exact) return analysis;
  // The corner is left out if it is there already, or is no q at all.
  const std::string with_corner =
      absl::StrFormat("%s,%.4f", analysis.q, exact->Corner());
  if (const auto q = api::ParseQ(with_corner);
      q.ok() && std::ranges::count(*q, q->back()) == 1)
    analysis.q = with_corner;
  return analysis;
}

class Planner {
 public:
  Planner(const ExperimentOptions& options, InputFinder& finder, Work& work)
      : options_(options), finder_(finder), work_(work) {}

  absl::StatusOr<PlannedNetwork> PlanNetwork(
      const proto::Experiment& experiment, const proto::Network& network) {
    PlannedNetwork planned;
    BOXCOVER_ASSIGN_OR_RETURN(planned.origin,
                              finder_.Find(network, SeedOf(experiment)));
    if (!planned.origin.absence.empty()) return planned;

    // The realizations share the sizes of the one with the least diameter.
    Extent extent = {.diameter = HUGE_VAL};
    api::NetworkSize size = {.metric = MetricOf(network)};
    for (const size_t input : planned.origin.inputs) {
      const GraphFacts& facts = work_.inputs[input].facts;
      size.nodes = std::max(size.nodes, facts.nodes);
      size.edges = std::max(size.edges, facts.edges);
      if (facts.extent.diameter < extent.diameter) extent = facts.extent;
    }
    size.diameter = extent.diameter;
    BOXCOVER_ASSIGN_OR_RETURN(
        const SizeList sizes,
        ParseSizes(BoxSizesOf(experiment, network), size.metric));
    const std::vector<Method> methods = MethodsOf(experiment, network, size);
    for (const Method method : methods) {
      if (const absl::Status fits = CheckNumberOfNodes(method, size.nodes);
          !fits.ok())
        return absl::Status(fits.code(),
                            absl::StrCat(network.name(), ": ", fits.message()));
      const std::vector<double> box_sizes = sizes.For(method, methods, extent);
      if (box_sizes.empty()) {
        options_.note(absl::StrCat(network.name(), " has diameter ",
                                   SizeText(extent.diameter), ", so ",
                                   MethodName(method),
                                   " has none of the box sizes asked for"));
      }
      for (const double box_size : box_sizes) {
        planned.cells.push_back({method, box_size, {}});
        for (const size_t input : planned.origin.inputs) {
          const bool balls =
              NeedsBalls(experiment) && planned.cells.size() == 1;
          BOXCOVER_RETURN_IF_ERROR(AddUnits(experiment, network, input, balls,
                                            planned.cells.back()));
        }
      }
    }
    if (IsInPlot(experiment, network, proto::Plot::kEdges)) PlanEdges(planned);
    if (IsInPlot(experiment, network, proto::Plot::kLeaderboard))
      PlanOwnMethods(experiment, size.metric, planned);
    for (const proto::Plot& plot : experiment.plots()) {
      if (!Analyzes(plot, network)) continue;
      planned.analyses[plot.name()] =
          Add({.input = planned.origin.inputs.front(),
               .cell = {.runs = 0},
               .settings = {{SeedOf(experiment)}},
               .analysis = AnalysisOf(plot, planned.origin)});
    }
    return planned;
  }

 private:
  void PlanEdges(PlannedNetwork& planned) {
    for (PlannedCell cell : planned.cells) {
      if (!TraitsOf(cell.method).covers_edges ||
          cell.box_size < kLeastSizeForEdges)
        continue;
      for (size_t& index : cell.units) {
        Unit unit = work_.units[index];
        unit.settings = {unit.settings.covering, /*timed=*/false,
                         Covered::kEdges};
        unit.balls = false;
        index = Add(unit);
      }
      planned.edge_cells.push_back(cell);
    }
  }

  // They take the box sizes of the optimum, but for size 1 in hops.
  void PlanOwnMethods(const proto::Experiment& experiment, Metric metric,
                      PlannedNetwork& planned) {
    for (const proto::OwnMethod& own : experiment.own_methods()) {
      for (const PlannedCell& cell : planned.cells) {
        const int hops = WholeSize(cell.box_size);
        if (!TraitsOf(cell.method).gives_bound ||
            (metric == Metric::kHops &&
             (hops == 1 || (own.odd_sizes_only() && hops % 2 == 0))))
          continue;
        planned.own_units.push_back(
            Add({.input = planned.origin.inputs.front(),
                 .cell = {{}, cell.box_size, own.runs()},
                 .settings = {{SeedOf(experiment)}},
                 .own = OwnMethod{own.name(),
                                  {own.command().begin(), own.command().end()},
                                  own.folder(),
                                  own.time_limit()}}));
      }
    }
  }

  // Returns the position of the unit, or of an earlier one with its key.
  size_t Add(const Unit& unit) {
    work_.units.push_back(unit);
    const size_t last = work_.units.size() - 1;
    const auto [known, is_new] = unit_of_.try_emplace(work_.Key(last), last);
    if (!is_new) work_.units.pop_back();
    return known->second;
  }

  absl::Status AddUnits(const proto::Experiment& experiment,
                        const proto::Network& network, size_t input, bool balls,
                        PlannedCell& cell) {
    const GraphFacts& graph = work_.inputs[input].facts;
    Unit unit = {
        .input = input,
        .cell = {cell.method, cell.box_size},
        .settings = {CoveringOf(experiment, network), experiment.timed()},
        .corrected = TraitsOf(cell.method).has_corrected_sizes &&
                     NeedsCorrectedSizes(experiment)};
    unit.settings.covering.time_limit = options_.time_limit;
    const uint64_t runs =
        RunsOf(cell.method, RunsOn(experiment, network, graph.nodes));

    const uint64_t step = RunsPerUnit(graph);
    if (runs / step >= kMaxUnits - work_.units.size()) {
      return absl::ResourceExhaustedError(absl::StrCat(
          "the experiment has more than ", kMaxUnits,
          " units of work; take fewer runs, or divide it into several"));
    }
    for (uint64_t first = 0; first < runs; first += step) {
      unit.cell.first_run = first;
      unit.cell.runs = std::min(step, runs - first);
      unit.position = static_cast<double>(first) / static_cast<double>(runs);
      unit.balls = balls && first == 0;
      cell.units.push_back(Add(unit));
    }
    return absl::OkStatus();
  }

  const ExperimentOptions& options_;
  InputFinder& finder_;
  Work& work_;
  absl::flat_hash_map<std::string, size_t> unit_of_;
};

MeasuredCell Pool(const PlannedCell& planned, const Results& results) {
  MeasuredCell cell = {.box_size = planned.box_size};
  for (const size_t unit : planned.units) {
    const UnitResult result = results[unit].value_or(UnitResult());
    for (const auto& [boxes, runs] : result.boxes)
      cell.histogram[boxes] += runs;
    cell.seconds += result.seconds;
    if (result.corrected_sizes) {
      cell.corrected_size =
          cell.corrected_size.value_or(0) + *result.corrected_sizes;
    }
    if (result.lower_bound) {
      cell.lower_bound = cell.lower_bound.value_or(0) + *result.lower_bound;
    }
    if (result.proof == Proof::kSearch) cell.proof = Proof::kSearch;
  }
  cell.boxes = Summarize(cell.histogram);
  const auto runs = static_cast<double>(cell.boxes.runs);
  cell.seconds /= runs;
  if (cell.corrected_size) *cell.corrected_size /= runs;
  if (cell.lower_bound) *cell.lower_bound /= runs;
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
  trial.seconds /= static_cast<double>(unit.cell.runs);
  return trial;
}

absl::Status RefuseCommands(const Configuration& configuration) {
  std::vector<std::string> commands;
  for (const Figure& figure : configuration.figures) {
    for (const proto::OwnMethod& own : figure.experiment.own_methods())
      commands.push_back(
          absl::StrCat("\"", absl::StrJoin(own.command(), " "), "\""));
  }
  if (commands.empty()) return absl::OkStatus();
  return absl::FailedPreconditionError(absl::StrCat(
      configuration.whole.name, " would run ", absl::StrJoin(commands, " and "),
      "; if you trust that, add --allow-commands"));
}

}  // namespace

absl::StatusOr<Plan> MakePlan(const std::string& name_or_path,
                              const ExperimentOptions& options, bool clear) {
  // A quick run need not have the memory for the models that it replaces.
  BOXCOVER_ASSIGN_OR_RETURN(
      const Configuration written,
      LoadConfiguration(name_or_path,
                        options.quick ? UINT64_MAX : options.memory_bytes));
  if (!options.allow_commands)
    BOXCOVER_RETURN_IF_ERROR(RefuseCommands(written));
  const std::filesystem::path out = options.out;
  const std::filesystem::path folder = out / written.whole.name;
  BOXCOVER_ASSIGN_OR_RETURN(const Store store,
                            Store::Open(folder / "work", options.note));
  for (const Figure& figure : written.figures) {
    BOXCOVER_RETURN_IF_ERROR(MakeFolder(out / figure.name));
    BOXCOVER_RETURN_IF_ERROR(CheckWritable(out / figure.name / "summary.csv"));
    if (options.runs && figure.experiment.dimension_defaults()) {
      options.note(figure.name + " keeps the runs of `boxcover dimension`");
    }
  }
  if (clear) BOXCOVER_RETURN_IF_ERROR(store.Clear());

  Plan plan = {
      written,
      WithOverrides(written, {options.runs, options.seed, options.quick}),
      folder, store};
  InputFinder finder(options, store, plan.work.inputs);
  Planner planner(options, finder, plan.work);
  for (const Figure& figure : plan.configuration.figures) {
    std::vector<PlannedNetwork>& networks = plan.networks.emplace_back();
    for (const proto::Network& network : figure.experiment.networks()) {
      BOXCOVER_ASSIGN_OR_RETURN(
          networks.emplace_back(),
          planner.PlanNetwork(figure.experiment, network));
    }
  }
  if (plan.work.inputs.empty()) {
    return absl::NotFoundError(
        "every network was left out, so there is nothing to run");
  }
  plan.kept_bytes = finder.kept_bytes();
  return plan;
}

Results LoadResults(const Plan& plan) {
  Results results;
  results.reserve(plan.work.units.size());
  for (size_t unit = 0; unit < plan.work.units.size(); ++unit) {
    results.push_back(plan.store.LoadRuns(plan.work.Key(unit)));
  }
  return results;
}

std::vector<bool> WhichAreSaved(const Results& results) {
  std::vector<bool> saved;
  for (const auto& result : results) saved.push_back(result.has_value());
  return saved;
}

Measurements Measure(const Plan& plan, size_t figure, const Results& results) {
  Measurements networks;
  for (const PlannedNetwork& planned : plan.networks[figure]) {
    const proto::Network& configured =
        plan.configuration.figures[figure].experiment.networks(
            static_cast<int>(networks.size()));
    MeasuredNetwork network = {.name = configured.name(),
                               .group = configured.group(),
                               .absence = planned.origin.absence,
                               .stand_in_for = configured.stand_in_for(),
                               .is_model = configured.has_model(),
                               .true_dimension = planned.origin.true_dimension};
    for (const size_t input : planned.origin.inputs) {
      const GraphFacts& facts = plan.work.inputs[input].facts;
      const auto count = static_cast<double>(planned.origin.inputs.size());
      network.nodes += facts.nodes / count;
      network.edges += static_cast<double>(facts.edges) / count;
      network.diameter += facts.extent.diameter / count;
      if (facts.extent.scale)
        network.typical_step =
            network.typical_step.value_or(0) + facts.extent.scale->step / count;
    }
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
    if (!planned.cells.empty()) {
      network.balls = results[planned.cells.front().units.front()]
                          .value_or(UnitResult())
                          .balls;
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
