#include "experiments/plan.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <set>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "analysis/size_list.h"
#include "api/errors.h"
#include "api/published.h"
#include "api/spectrum.h"
#include "base/atomic_file.h"
#include "base/option_text.h"
#include "base/status_macros.h"

namespace boxcover::experiments {
namespace {

// Each unit takes a file, and some 400 bytes of memory.
constexpr size_t kMaxUnits = 2'000'000;

bool NeedsCorrectedSizes(const proto::Experiment& experiment) {
  return experiment.corrected_sizes() || HasAccuracyPlot(experiment) ||
         std::any_of(
             experiment.plots().begin(), experiment.plots().end(),
             [](const proto::Plot& plot) { return plot.has_correction(); }) ||
         std::any_of(experiment.claims().begin(), experiment.claims().end(),
                     [](const proto::Claim& claim) {
                       return claim.has_corrected_error();
                     });
}

Analysis AnalysisOf(const proto::Plot& plot, const Origin& origin) {
  if (!plot.has_spectrum()) {
    const api::Message& request = *AnalysisIn(plot);
    const std::shared_ptr<api::Message> copy(request.New());
    copy->CopyFrom(request);
    return {copy};
  }
  // The key of a spectrum spells out these two, even at their defaults.
  const auto request =
      std::make_shared<proto::SpectrumRequest>(plot.spectrum());
  request->set_method(plot.spectrum().method());
  request->set_q(plot.spectrum().q());
  const std::optional<Branches> exact =
      ExactBranches(origin.true_dimension, origin.true_degree_exponent);
  if (!exact) return {request};
  // The corner is left out if it is there already, or is no q at all.
  const std::string with_corner =
      absl::StrFormat("%s,%.4f", request->q(), exact->Corner());
  if (const auto q = api::ParseQ(with_corner);
      q.ok() && std::ranges::count(*q, q->back()) == 1)
    request->set_q(with_corner);
  return {request};
}

// The calls of `boxcover dimension` whose answers the plots show.
std::vector<std::pair<DimensionCall, proto::DimensionRequest>> DimensionCalls(
    const proto::Experiment& experiment, const proto::Network& network,
    const PlannedNetwork& planned) {
  std::vector<std::pair<DimensionCall, proto::DimensionRequest>> calls;
  std::vector<std::optional<Method>> connected = {std::nullopt};
  for (size_t i = 0; i < planned.cells.size(); ++i) {
    const Method method = planned.cells[i].method;
    if (i > 0 && planned.cells[i - 1].method == method) continue;
    if (TraitsOf(method).has_corrected_sizes) connected.emplace_back(method);
    if (std::any_of(experiment.plots().begin(), experiment.plots().end(),
                    [&](const proto::Plot& plot) {
                      return FitsDimension(plot, method) &&
                             Admits(plot.networks(), network.name());
                    }))
      calls.emplace_back(DimensionCall{.method = method},
                         DimensionBy(experiment, method));
  }
  if (!HasAccuracyPlot(experiment)) return calls;
  for (const std::optional<Method> method : connected) {
    for (const char* estimator : {"finite-size", "slope"}) {
      proto::DimensionRequest request;
      request.set_estimator(estimator);
      request.set_corrected(true);
      if (method) request.set_method(std::string(MethodName(*method)));
      calls.emplace_back(DimensionCall{method, estimator}, request);
    }
  }
  return calls;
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

    const Input& shortest = ShortestOf(planned.origin);
    const Extent& extent = shortest.facts.extent;
    const Metric metric = MetricOf(network);
    NodeId nodes = 0;
    for (const size_t input : planned.origin.inputs)
      nodes = std::max(nodes, work_.inputs[input].facts.nodes);
    BOXCOVER_ASSIGN_OR_RETURN(
        const SizeList sizes,
        ParseSizes(BoxSizesOf(experiment, network), metric));
    std::vector<Method> methods = MethodsOf(experiment, network);
    if (experiment.dimension_defaults()) {
      BOXCOVER_ASSIGN_OR_RETURN(const Survey survey, SurveyOf(shortest));
      methods = MethodsOf(experiment, network, survey.dimension_method);
    }
    for (const Method method : methods) {
      if (const absl::Status fits = CheckNumberOfNodes(method, nodes);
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
          const Unit unit = {
              .input = input,
              .cell = {method, box_size,
                       RunsOn(experiment, network,
                              work_.inputs[input].facts.nodes)},
              .settings = {CoveringOf(experiment, network), experiment.timed()},
              .corrected = TraitsOf(method).has_corrected_sizes &&
                           NeedsCorrectedSizes(experiment),
              .balls = HasAccuracyPlot(experiment) && !planned.balls_unit};
          BOXCOVER_RETURN_IF_ERROR(
              AddUnits(unit, planned.cells.back(), planned));
        }
      }
    }
    if (IsInPlot(experiment, network, proto::Plot::kEdges)) PlanEdges(planned);
    if (IsInPlot(experiment, network, proto::Plot::kLeaderboard)) {
      BOXCOVER_ASSIGN_OR_RETURN(const std::vector<api::BenchmarkTarget> targets,
                                TargetsOf(experiment, network, sizes, planned));
      PlanOwnMethods(experiment, targets, metric, planned);
    }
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

  // Each has the method, sizes and runs of the command, whatever the
  // experiment's own are. The units that both have are shared.
  absl::Status PlanDimensions(const proto::Experiment& experiment,
                              const proto::Network& network,
                              PlannedNetwork& planned) {
    const auto calls = DimensionCalls(experiment, network, planned);
    if (calls.empty() || !planned.origin.absence.empty())
      return absl::OkStatus();
    const Input& shortest = ShortestOf(planned.origin);
    BOXCOVER_ASSIGN_OR_RETURN(const Survey survey, SurveyOf(shortest));
    for (const auto& [call, request] : calls) {
      const api::DimensionPlan plan =
          api::PlanDimension(request, shortest.facts.nodes, MetricOf(network),
                             survey.dimension_method);
      PlannedDimension dimension = {call, plan,
                                    TraitsOf(plan.method).nearly_linear
                                        ? survey.bounded_extent
                                        : shortest.facts.extent};
      const api::CoveringOptions covering =
          CoveringOf(experiment, network, plan.parameters);
      for (const double box_size :
           SizesToMeasure(plan.method, dimension.extent, plan.fit.range,
                          covering.parameters)) {
        dimension.cells.push_back({plan.method, box_size, {}});
        for (const size_t input : planned.origin.inputs) {
          const Unit unit = {.input = input,
                             .cell = {plan.method, box_size, plan.runs},
                             .settings = {covering},
                             .corrected = plan.fit.corrected,
                             .balls = plan.finite_size && !planned.balls_unit};
          BOXCOVER_RETURN_IF_ERROR(
              AddUnits(unit, dimension.cells.back(), planned));
        }
      }
      planned.dimensions.push_back(std::move(dimension));
    }
    return absl::OkStatus();
  }

 private:
  // What a dimension's plan needs from the graph itself.
  struct Survey {
    Method dimension_method;
    // A nearly linear method settles for bounds on the diameter.
    Extent bounded_extent;
  };

  absl::StatusOr<Survey> SurveyOf(const Input& input) {
    const std::string& sha256 = input.facts.sha256;
    if (!survey_of_.contains(sha256)) {
      BOXCOVER_ASSIGN_OR_RETURN(const Graph graph, input.make());
      survey_of_[sha256] = {api::DimensionMethod(graph), BoundExtent(graph)};
    }
    return survey_of_[sha256];
  }

  // The realizations share the sizes of the one with the least diameter.
  const Input& ShortestOf(const Origin& origin) const {
    return work_.inputs[std::ranges::min(origin.inputs, {}, [&](size_t input) {
      return work_.inputs[input].facts.extent.diameter;
    })];
  }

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

  // The published box sizes, whose rows `planned` gains. Or else those of the
  // optimum, of which nothing is known yet.
  absl::StatusOr<std::vector<api::BenchmarkTarget>> TargetsOf(
      const proto::Experiment& experiment, const proto::Network& network,
      const SizeList& sizes, PlannedNetwork& planned) const {
    if (IsAgainstPublished(experiment)) {
      BOXCOVER_ASSIGN_OR_RETURN(
          const api::PublishedNetwork* const published,
          api::FindPublished(ShortestOf(planned.origin).facts.sha256,
                             network.name()));
      BOXCOVER_ASSIGN_OR_RETURN(const double scale, api::TimeScale());
      planned.published = api::ScaledTrials(*published, network.name(), scale);
      std::vector<api::BenchmarkTarget> targets =
          api::TargetsAmong(*published, sizes);
      if (targets.empty()) options_.warn(api::NoSizeIsRanked(network.name()));
      return targets;
    }
    std::vector<api::BenchmarkTarget> targets;
    for (const PlannedCell& cell : planned.cells) {
      if (TraitsOf(cell.method).gives_bound) targets.push_back({cell.box_size});
    }
    return targets;
  }

  // Size 1 in hops is not worth a trial.
  void PlanOwnMethods(const proto::Experiment& experiment,
                      absl::Span<const api::BenchmarkTarget> targets,
                      Metric metric, PlannedNetwork& planned) {
    for (const proto::OwnMethod& own : experiment.own_methods()) {
      for (const api::BenchmarkTarget& target : targets) {
        const int hops = WholeSize(target.box_size);
        if (metric == Metric::kHops &&
            (hops == 1 || (own.odd_sizes_only() && hops % 2 == 0)))
          continue;
        planned.own_units.push_back(
            Add({.input = planned.origin.inputs.front(),
                 .cell = {{}, target.box_size, own.runs()},
                 .settings = {{SeedOf(experiment)}},
                 .own = OwnMethod{own.name(),
                                  {own.command().begin(), own.command().end()},
                                  own.folder(),
                                  own.time_limit(),
                                  target.best}}));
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

  // Divides all the runs of `unit` into units. The first counts any balls.
  absl::Status AddUnits(Unit unit, PlannedCell& cell, PlannedNetwork& planned) {
    const GraphFacts& graph = work_.inputs[unit.input].facts;
    unit.settings.covering.time_limit = options_.time_limit;
    const uint64_t runs = RunsOf(cell.method, unit.cell.runs);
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
      cell.units.push_back(Add(unit));
      if (std::exchange(unit.balls, false))
        planned.balls_unit = cell.units.back();
    }
    return absl::OkStatus();
  }

  const ExperimentOptions& options_;
  InputFinder& finder_;
  Work& work_;
  absl::flat_hash_map<std::string, size_t> unit_of_;
  absl::flat_hash_map<std::string, Survey> survey_of_;
};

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
      "; if you trust that, add ", OptionText("allow_commands")));
}

absl::Status CheckGroups(const Configuration& configuration,
                         const std::vector<std::string>& asked) {
  std::set<std::string> groups;
  for (const Figure& figure : configuration.figures) {
    for (const proto::Network& network : figure.experiment.networks())
      groups.insert(network.group());
  }
  for (const std::string& group : asked) {
    if (!groups.contains(group))
      return api::UsageError(
          api::UnknownName("group", group, {groups.begin(), groups.end()}));
  }
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<Plan> MakePlan(const Configuration& written,
                              const ExperimentOptions& options, bool clear) {
  if (!options.allow_commands)
    BOXCOVER_RETURN_IF_ERROR(RefuseCommands(written));
  BOXCOVER_RETURN_IF_ERROR(CheckGroups(written, options.groups));
  const std::filesystem::path out = options.out;
  const std::filesystem::path folder = out / written.whole.name;
  BOXCOVER_ASSIGN_OR_RETURN(const Store store,
                            Store::Open(folder / "work", options.note));
  for (const Figure& figure : written.figures) {
    BOXCOVER_RETURN_IF_ERROR(MakeFolder(out / figure.name));
    BOXCOVER_RETURN_IF_ERROR(CheckWritable(out / figure.name / "summary.csv"));
    if (options.runs && figure.experiment.dimension_defaults()) {
      options.note(figure.name +
                   " keeps the runs that a dimension has by default");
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
  plan.first_dimension_unit = plan.work.units.size();
  for (size_t figure = 0; figure < plan.networks.size(); ++figure) {
    const proto::Experiment& experiment =
        plan.configuration.figures[figure].experiment;
    for (int i = 0; i < experiment.networks_size(); ++i) {
      BOXCOVER_RETURN_IF_ERROR(planner.PlanDimensions(
          experiment, experiment.networks(i), plan.networks[figure][i]));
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

}  // namespace boxcover::experiments
