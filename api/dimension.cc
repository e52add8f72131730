#include "api/dimension.h"

#include <algorithm>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/strings/str_cat.h"
#include "api/errors.h"
#include "api/metered_task.h"
#include "base/cancellable_for.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "generators/rewiring.h"
#include "graph/components.h"
#include "graph/search/distances.h"
#include "tbb/task_arena.h"

namespace boxcover::api {
namespace {

bool UsesFiniteSize(const proto::DimensionRequest& request) {
  return request.has_estimator() ? request.estimator() == "finite-size"
                                 : !request.has_fit_range();
}

uint64_t RunsOnGraph(const proto::DimensionRequest& request, NodeId nodes,
                     Metric metric) {
  return request.has_runs() ? request.runs() : DimensionRuns(nodes, metric);
}

// The boxes and the balls each begin with steps that only one thread can take,
// so they start at once where memory is ample. Returns what the balls then
// take, or 0 if they must wait.
uint64_t BallBytesBesideBoxes(const Graph& graph, const DimensionPlan& plan,
                              const BallOptions& options) {
  if (!plan.finite_size || !TraitsOf(plan.method).nearly_linear) return 0;
  const uint64_t bytes =
      BallBytes(graph, tbb::this_task_arena::max_concurrency());
  return bytes <= options.memory_bytes / 4 ? bytes : 0;
}

// Each counts as half of the progress.
absl::Status SideBySide(absl::FunctionRef<absl::Status()> first,
                        absl::FunctionRef<absl::Status()> second) {
  base::ShareMeter meter;
  absl::Status statuses[2];
  base::CancellableFor(2, [&](int i) {
    const base::ProgressScope scope = meter.Part(0.5);
    statuses[i] = i == 0 ? first() : second();
  });
  statuses[0].Update(statuses[1]);
  return statuses[0];
}

// `graph` is the result's own, or a rewired copy, of `all_nodes` nodes in all.
absl::StatusOr<Findings> MeasureGraph(const Graph& graph, NodeId all_nodes,
                                      const DimensionPlan& plan,
                                      const DimensionResult& result,
                                      const Context& context) {
  const proto::DimensionRequest& request = result.request;
  DimensionOptions options;
  options.fit = plan.fit;
  options.curve.method = plan.method;
  options.curve.runs = RunsOnGraph(request, graph.num_nodes(), graph.metric());
  // These two show the corrected sizes, whichever sizes are fitted.
  options.curve.corrected =
      (request.pictures().has_report() || request.has_counts()) &&
      TraitsOf(plan.method).has_corrected_sizes;
  options.curve.ensemble =
      StartCovering(request.covering(), {plan.method}, result.input, context,
                    plan.parameters);
  const BallOptions ball_options = BallOptionsOf(options.curve.ensemble);
  const uint64_t beside = BallBytesBesideBoxes(graph, plan, ball_options);
  options.curve.ensemble.sweep.bytes_in_use += beside;
  Dimension boxes;
  const auto cover = [&]() -> absl::Status {
    BOXCOVER_ASSIGN_OR_RETURN(boxes, MeasureBoxCounts(graph, options));
    return absl::OkStatus();
  };
  BallRuns count_balls = [&] { return MeasureBalls(graph, ball_options); };
  const auto prepare_balls = [&]() -> absl::Status {
    BOXCOVER_ASSIGN_OR_RETURN(count_balls, PrepareBalls(graph, ball_options));
    return absl::OkStatus();
  };
  BOXCOVER_RETURN_IF_ERROR(AsTask(context, "covering", [&] {
    return beside > 0 ? SideBySide(cover, prepare_balls) : cover();
  }));
  BallCounts balls;
  if (plan.finite_size) {
    BOXCOVER_ASSIGN_OR_RETURN(balls,
                              AsTask(context, "counting balls", count_balls));
  }
  Findings findings =
      FindingsOf(plan, graph.num_nodes(), all_nodes, std::move(boxes.curve),
                 boxes.extent, std::move(balls));
  findings.is_quick = IsQuick(plan.method, options.curve.ensemble.parameters);
  return findings;
}

constexpr uint64_t kRewiringStream = 0x5ab;

absl::StatusOr<Findings> MeasureRewired(const DimensionPlan& plan, Sides sides,
                                        Random random,
                                        const DimensionResult& result,
                                        const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(Graph graph, AsTask(context, "rewiring", [&] {
                              return Rewired(result.input.graph(), random,
                                             context.memory_bytes, sides);
                            }));
  const NodeId all_nodes = graph.num_nodes();
  graph = LargestComponent(graph);
  return MeasureGraph(graph, all_nodes, plan, result, context);
}

absl::StatusOr<NullSlopes> MeasureNull(const DimensionResult& result,
                                       const Context& context) {
  if (!result.findings.slope) return NullSlopes();
  DimensionPlan plan = result.plan;
  plan.finite_size = false;
  std::vector<double> slopes;
  for (uint64_t copy = 0; copy < result.request.null(); ++copy) {
    const Random random(
        {result.request.covering().seed(), kRewiringStream, copy});
    BOXCOVER_ASSIGN_OR_RETURN(
        const Findings found,
        MeasureRewired(plan, Sides::kKept, random, result, context));
    if (found.slope) slopes.push_back(found.slope->value);
  }
  if (slopes.empty()) return NullSlopes();
  std::ranges::sort(slopes);
  const size_t copies = slopes.size(), outside = copies / 40;
  const auto as_low =
      std::ranges::upper_bound(slopes, result.findings.slope->value) -
      slopes.begin();
  return NullSlopes{
      copies,
      {std::accumulate(slopes.begin(), slopes.end(), 0.0) / copies,
       slopes[outside], slopes[copies - 1 - outside]},
      (1.0 + as_low) / (1 + copies)};
}

}  // namespace

bool AllDistancesAreCheap(const Graph& graph, double diameter) {
  constexpr NodeId kMostNodes = 50'000;
  constexpr double kMostNodesTimesDiameter = 50'000'000;
  constexpr double kMostNodesTimesEdges = 2'000'000;
  const double nodes = graph.num_nodes();
  if (graph.has_lengths())
    return nodes * graph.num_edges() <= kMostNodesTimesEdges;
  return nodes <= kMostNodes && nodes * diameter <= kMostNodesTimesDiameter;
}

Method DimensionMethod(const Graph& graph) {
  // No diameter is as large as the number of nodes. Where either extreme
  // decides, the searches for it are saved.
  const bool is_cheap = AllDistancesAreCheap(graph, graph.num_nodes()) ||
                        (AllDistancesAreCheap(graph, 0) &&
                         AllDistancesAreCheap(graph, BoundDiameter(graph).low));
  return is_cheap ? Method::kMemb : Method::kSampled;
}

// Lengths have several times as many sizes to average over, and fewer ties that
// chance decides.
uint64_t DimensionRuns(NodeId nodes, Metric metric) {
  constexpr uint64_t kFewerWithLengths = 8;
  if (metric == Metric::kHops) return DefaultRuns(nodes);
  return DefaultRuns(std::min<uint64_t>(kFewerWithLengths * nodes, kMaxNodes));
}

absl::Status CheckSizeRange(absl::string_view option, absl::string_view text,
                            Metric metric) {
  const std::optional<SizeRange> range = ParseSizeRange(text);
  if (!range || range->from == range->to) {
    return OptionError(
        option,
        absl::StrCat("\"", text,
                     "\" is not a rising range of box sizes, such as 3-19"));
  }
  if (metric == Metric::kLengths ||
      (IsWhole(range->from) && IsWhole(range->to)))
    return absl::OkStatus();
  return OptionError(option, absl::StrCat("without ", OptionText("lengths"),
                                          ", its ends are whole numbers"));
}

absl::Status CheckDimension(const proto::DimensionRequest& request,
                            Metric metric) {
  if (const std::optional<Method> method = MethodNamed(request.method())) {
    BOXCOVER_RETURN_IF_ERROR(AsUsageError(CheckTakesMetric(*method, metric)));
    if (request.corrected() && !TraitsOf(*method).has_corrected_sizes) {
      return UsageError(
          absl::StrCat(OptionText("corrected"), " needs ",
                       MethodsWith(&MethodTraits::has_corrected_sizes),
                       ", whose boxes are connected"));
    }
  }
  if (request.has_balls() && !UsesFiniteSize(request)) {
    return UsageError(absl::StrCat(OptionText("balls"), " needs ",
                                   OptionText("estimator", "finite-size")));
  }
  if (!request.has_fit_range()) return absl::OkStatus();
  BOXCOVER_RETURN_IF_ERROR(
      CheckSizeRange("fit_range", request.fit_range(), metric));
  if (!UsesFiniteSize(request)) return absl::OkStatus();
  return UsageError(absl::StrCat(
      OptionText("fit_range"), " needs ", OptionText("estimator", "slope"),
      ", since the finite-size estimator is calibrated on its own range"));
}

DimensionPlan PlanDimension(const proto::DimensionRequest& request,
                            NodeId nodes, Metric metric,
                            Method default_method) {
  // Past so many nodes, thorough covers would take ten times as long as the
  // balls, which are all that the finite-size estimate rests on.
  constexpr NodeId kMostNodesCoveredThoroughly = 10'000;
  DimensionPlan plan = {UsesFiniteSize(request), default_method};
  if (plan.finite_size && nodes > kMostNodesCoveredThoroughly) {
    plan.method = Method::kSampled;
    plan.parameters.quick = 1;
  }
  if (request.has_method()) plan.method = *MethodNamed(request.method());
  plan.runs = RunsOf(plan.method, RunsOnGraph(request, nodes, metric));
  // The slope of a named method is the literature's, against plain sizes.
  const bool as_in_papers =
      !plan.finite_size && request.has_method() && !request.corrected();
  plan.fit = {ParseSizeRange(request.fit_range()),
              TraitsOf(plan.method).has_corrected_sizes && !as_in_papers};
  return plan;
}

BallOptions BallOptionsOf(const EnsembleOptions& ensemble) {
  const SweepOptions& sweep = ensemble.sweep;
  return {.seed = ensemble.seed,
          .memory_bytes = sweep.memory_bytes -
                          std::min(sweep.bytes_in_use, sweep.memory_bytes),
          .cancel = ensemble.cancel};
}

Findings FindingsOf(const DimensionPlan& plan, NodeId nodes,
                    std::optional<NodeId> all_nodes, Curve curve,
                    const Extent& extent, BallCounts balls) {
  Findings findings = {
      .nodes = nodes,
      .all_nodes = all_nodes,
      .boxes = {.curve = std::move(curve), .fit = {}, .extent = extent},
      .method = plan.method,
      .corrected = plan.fit.corrected};
  findings.boxes.fit = FitDimension(findings.boxes.curve, plan.fit);
  findings.slope = SlopeOf(findings.boxes.curve, plan.fit, findings.boxes.fit);
  if (!plan.finite_size) return findings;
  findings.balls = std::move(balls);
  findings.finite_size = EstimateFiniteSize(findings.balls);
  // Every fractal's curve flattens towards its end, which is no second regime.
  const std::optional<Crossover> bend = FindCrossover(findings.boxes.curve);
  if (bend && (!findings.estimate() || bend->slope_above > bend->slope_below))
    findings.crossover = bend;
  return findings;
}

absl::StatusOr<DimensionResult> Measure(const proto::DimensionRequest& request,
                                        const Input& input,
                                        const Context& context) {
  const Graph& graph = input.graph();
  DimensionResult result = {
      input, request,
      PlanDimension(request, graph.num_nodes(), graph.metric(),
                    DimensionMethod(graph))};
  if (IsQuick(
          result.plan.method,
          CoveringOf(request.covering(), result.plan.parameters)->parameters)) {
    context.observer->Note(
        absl::StrCat("Covering by sampled, in its quick form; ",
                     OptionText("parameters", "sampled.quick=0"),
                     " needs fewer boxes, and takes longer."));
  } else if (!request.has_method() && result.plan.method == Method::kSampled) {
    context.observer->Note(
        "Covering by sampled, since memb is slow on a network so large.");
  }
  BOXCOVER_ASSIGN_OR_RETURN(
      result.findings,
      MeasureGraph(graph, graph.num_nodes() + input.nodes_left_out, result.plan,
                   result, context));
  if (request.control() || request.has_control_counts()) {
    BOXCOVER_ASSIGN_OR_RETURN(result.control, ControlOf(result, context));
  }
  if (request.has_null()) {
    BOXCOVER_ASSIGN_OR_RETURN(result.null, MeasureNull(result, context));
  }
  return result;
}

absl::StatusOr<Findings> ControlOf(const DimensionResult& result,
                                   const Context& context) {
  if (result.control) return *result.control;
  return MeasureRewired(
      result.plan, Sides::kIgnored,
      Random({result.request.covering().seed(), kRewiringStream}), result,
      context);
}

}  // namespace boxcover::api
