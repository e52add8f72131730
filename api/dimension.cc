#include "api/dimension.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "api/errors.h"
#include "api/metered_task.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "generators/rewiring.h"
#include "graph/components.h"
#include "graph/search/distances.h"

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

// A network too small for the rule to choose a range still has a slope.
std::optional<double> SlopeOf(const Dimension& boxes, bool corrected) {
  std::optional<LineFit> line = boxes.fit.power_law;
  if (!line)
    line = FitDimension(boxes.curve, {SizeRange{boxes.curve.front().box_size,
                                                boxes.curve.back().box_size},
                                      corrected})
               .power_law;
  if (!line) return std::nullopt;
  return 0 - line->slope;
}

// `graph` is the result's own, or its control.
absl::StatusOr<Findings> MeasureGraph(const Graph& graph,
                                      const DimensionResult& result,
                                      const Context& context) {
  const auto& [input, request, plan, findings, control] = result;
  DimensionOptions options;
  options.fit = plan.fit;
  options.curve.method = plan.method;
  options.curve.runs = RunsOnGraph(request, graph.num_nodes(), graph.metric());
  // These two show the corrected sizes, whichever sizes are fitted.
  options.curve.corrected =
      (request.pictures().has_report() || request.has_counts()) &&
      TraitsOf(plan.method).has_corrected_sizes;
  options.curve.ensemble =
      StartCovering(request.covering(), {plan.method}, input, context);
  BOXCOVER_ASSIGN_OR_RETURN(Dimension boxes, AsTask(context, "covering", [&] {
                              return MeasureBoxCounts(graph, options);
                            }));
  BallCounts balls;
  if (plan.finite_size) {
    const Task task(context, "counting balls");
    BOXCOVER_ASSIGN_OR_RETURN(
        balls, MeasureBalls(graph, BallOptionsOf(options.curve.ensemble)));
  }
  return FindingsOf(plan, std::move(boxes.curve), boxes.extent,
                    std::move(balls));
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
  const std::optional<SizeRange> range = ParseSizeRange(request.fit_range());
  if (!range || range->from == range->to) {
    return OptionError(
        "fit_range",
        absl::StrCat("\"", request.fit_range(),
                     "\" is not a rising range of box sizes, such as 3-19"));
  }
  if (metric == Metric::kHops &&
      !(IsWhole(range->from) && IsWhole(range->to))) {
    return OptionError("fit_range",
                       absl::StrCat("without ", OptionText("lengths"),
                                    ", its ends are whole numbers"));
  }
  if (!UsesFiniteSize(request)) return absl::OkStatus();
  return UsageError(absl::StrCat(
      OptionText("fit_range"), " needs ", OptionText("estimator", "slope"),
      ", since the finite-size estimator is calibrated on its own range"));
}

DimensionPlan PlanDimension(const proto::DimensionRequest& request,
                            NodeId nodes, Metric metric,
                            Method default_method) {
  DimensionPlan plan = {
      UsesFiniteSize(request),
      request.has_method() ? *MethodNamed(request.method()) : default_method};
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

Findings FindingsOf(const DimensionPlan& plan, Curve curve,
                    const Extent& extent, BallCounts balls) {
  Findings findings = {
      .boxes = {.curve = std::move(curve), .fit = {}, .extent = extent},
      .method = plan.method,
      .corrected = plan.fit.corrected};
  findings.boxes.fit = FitDimension(findings.boxes.curve, plan.fit);
  findings.slope = SlopeOf(findings.boxes, plan.fit.corrected);
  if (!plan.finite_size) return findings;
  findings.balls = std::move(balls);
  findings.finite_size = EstimateFiniteSize(findings.balls, findings.boxes.fit);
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
  if (!request.has_method() && result.plan.method == Method::kSampled)
    context.observer->Note(
        "Covering by sampled, since memb is slow on a network so large.");
  BOXCOVER_ASSIGN_OR_RETURN(result.findings,
                            MeasureGraph(graph, result, context));
  if (request.control() || request.has_control_counts()) {
    BOXCOVER_ASSIGN_OR_RETURN(result.control, ControlOf(result, context));
  }
  return result;
}

absl::StatusOr<Control> ControlOf(const DimensionResult& result,
                                  const Context& context) {
  if (result.control) return *result.control;
  constexpr uint64_t kRewiringStream = 0x5ab;
  Random random({result.request.covering().seed(), kRewiringStream});
  BOXCOVER_ASSIGN_OR_RETURN(Graph graph, AsTask(context, "rewiring", [&] {
                              return Rewired(result.input.graph(), random,
                                             context.memory_bytes);
                            }));
  graph = LargestComponent(graph);
  BOXCOVER_ASSIGN_OR_RETURN(Findings findings,
                            MeasureGraph(graph, result, context));
  return Control{graph.num_nodes(),
                 1.0 * graph.num_nodes() / result.input.graph().num_nodes(),
                 std::move(findings)};
}

Table DimensionTable(const Findings& findings,
                     const std::optional<Control>& control) {
  std::vector<std::string> columns;
  std::vector<TableCell> row;
  const auto add = [&](const char* column, const TableCell& cell) {
    columns.emplace_back(column);
    row.push_back(cell);
  };
  const auto number = [](std::optional<double> value) {
    return NumberCell(value, 4);
  };
  const TableCell none;
  const std::optional<Estimate>& estimate = findings.estimate();
  const std::optional<SizeRange> range = findings.range();
  const std::optional<Crossover> bend = findings.crossover();
  add("method", TextCell(MethodName(findings.method)));
  add("verdict", TextCell(VerdictName(findings.verdict())));
  add("dimension", estimate ? number(estimate->dimension) : none);
  add("low", estimate ? number(estimate->low) : none);
  add("high", estimate ? number(estimate->high) : none);
  add("fit_from", range ? SizeCell(range->from) : none);
  add("fit_to", range ? SizeCell(range->to) : none);
  add("sizes",
      estimate ? TextCell(findings.model() ? "plain" : findings.slope_sizes())
               : none);
  add("estimator", TextCell(findings.estimator()));
  add("slope", number(findings.slope));
  add("crossover",
      bend ? MeanSizeCell(bend->size, findings.balls.step, 4) : none);
  add("slope_below", bend ? number(bend->slope_below) : none);
  add("slope_above", bend ? number(bend->slope_above) : none);
  if (control) {
    add("control_nodes", IntegerCell(control->nodes));
    add("control_verdict", TextCell(VerdictName(control->findings.verdict())));
    add("control_slope", number(control->findings.slope));
  }
  add("slope_sizes", TextCell(findings.slope_sizes()));
  Table table(std::move(columns));
  table.AddRow(row);
  return table;
}

Table BallsTable(const Findings& findings) {
  Table table({"box_size", "balls", "model"});
  const FiniteSizeFit* const fit = findings.model();
  for (const BallPoint& point : findings.balls.points) {
    const bool fitted = fit != nullptr && fit->range.Contains(point.size);
    table.AddRow(
        {SizeCell(point.size * findings.balls.step), NumberCell(point.count),
         fitted ? NumberCell(fit->model.CountAt(point.size)) : TableCell()});
  }
  return table;
}

Table CurveTable(const Findings& findings) {
  Table table(
      {"box_size", "runs", "mean", "sd", "corrected_size", "lower_bound"});
  for (const CurvePoint& point : findings.boxes.curve) {
    table.AddRow({SizeCell(point.box_size), IntegerCell(point.runs),
                  NumberCell(point.boxes),
                  point.runs > 1 ? NumberCell(point.sd) : TableCell(),
                  MeanSizeCell(point.corrected_size, point.Step()),
                  IntegerCell(point.lower_bound)});
  }
  return table;
}

}  // namespace boxcover::api
