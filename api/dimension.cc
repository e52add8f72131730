#include "api/dimension.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "api/errors.h"
#include "api/metered_task.h"
#include "base/status_macros.h"
#include "generators/rewiring.h"
#include "graph/components.h"
#include "graph/search/distances.h"
#include "report/sentences.h"

namespace boxcover::api {
namespace {

bool IsRising(const SizeRange& range) {
  return range.from > 0 && range.from < range.to;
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

Method ChooseMethod(const DimensionRequest& request, const Graph& graph,
                    const Context& context) {
  if (request.method) return *request.method;
  NetworkSize size = NetworkSize::Of(graph, 0);
  // Where the rest alone decides, the searches for the diameter are saved.
  if (!graph.has_lengths() && AllDistancesAreCheap(size))
    size.diameter = BoundDiameter(graph).low;
  const Method method = DimensionMethod(EstimatorOf(request), size);
  if (AllDistancesAreCheap(size)) return method;
  context.observer->Note(
      method == kDimensionMethod
          ? "The slope estimator covers by memb, which is slow on a network so "
            "large; "
            "--method sampled --corrected takes nearly linear time."
          : "Covering by sampled, since memb is slow on a network so large.");
  return method;
}

// `graph` is the result's own, or its control.
absl::StatusOr<Findings> Measure(const Graph& graph,
                                 const DimensionResult& result,
                                 const Context& context) {
  const DimensionRequest& request = result.request;
  DimensionOptions options;
  options.fit = {request.fit_range, result.corrected};
  options.curve.method = result.method;
  options.curve.runs =
      request.runs.value_or(DimensionRuns(graph.num_nodes(), graph.metric()));
  options.curve.corrected =
      request.full_curve && TraitsOf(result.method).has_corrected_sizes;
  options.curve.ensemble =
      StartCovering(request.covering, {result.method}, result.input, context);
  Findings findings;
  {
    const Task task(context, "covering");
    BOXCOVER_ASSIGN_OR_RETURN(findings.boxes, MeasureDimension(graph, options));
  }
  findings.slope = SlopeOf(findings.boxes, result.corrected);
  if (EstimatorOf(request) == Estimator::kSlope) return findings;

  const Task task(context, "counting balls");
  BOXCOVER_ASSIGN_OR_RETURN(
      findings.balls,
      MeasureBalls(graph, BallOptionsOf(options.curve.ensemble)));
  findings.finite_size = EstimateFiniteSize(findings.balls, findings.boxes.fit);
  return findings;
}

}  // namespace

std::vector<std::string> EstimatorNames() {
  std::vector<std::string> names;
  for (const Estimator estimator : kEstimators)
    names.emplace_back(EstimatorName(estimator));
  return names;
}

absl::string_view EstimatorName(Estimator estimator) {
  return estimator == Estimator::kSlope ? "slope" : "finite-size";
}

absl::StatusOr<Estimator> ParseEstimator(absl::string_view name) {
  for (const Estimator estimator : kEstimators) {
    if (name == EstimatorName(estimator)) return estimator;
  }
  return UsageError(UnknownName("estimator", name, EstimatorNames()));
}

Estimator EstimatorOf(const DimensionRequest& request) {
  const bool names_a_line =
      request.method || request.corrected || request.fit_range;
  return request.estimator.value_or(names_a_line ? Estimator::kSlope
                                                 : Estimator::kFiniteSize);
}

BallOptions BallOptionsOf(const EnsembleOptions& ensemble) {
  const SweepOptions& sweep = ensemble.sweep;
  return {.seed = ensemble.seed,
          .memory_bytes = sweep.memory_bytes -
                          std::min(sweep.bytes_in_use, sweep.memory_bytes),
          .cancel = ensemble.cancel};
}

bool AllDistancesAreCheap(const NetworkSize& size) {
  constexpr NodeId kMostNodes = 50'000;
  constexpr double kMostNodesTimesDiameter = 50'000'000;
  constexpr double kMostNodesTimesEdges = 2'000'000;
  if (size.metric == Metric::kLengths)
    return 1.0 * size.nodes * size.edges <= kMostNodesTimesEdges;
  return size.nodes <= kMostNodes &&
         size.nodes * size.diameter <= kMostNodesTimesDiameter;
}

Method DimensionMethod(Estimator estimator, const NetworkSize& size) {
  const bool as_released =
      estimator == Estimator::kSlope && size.metric == Metric::kHops;
  return as_released || AllDistancesAreCheap(size) ? kDimensionMethod
                                                   : Method::kSampled;
}

// Lengths have several times as many sizes to average over, and fewer ties that
// chance decides.
uint64_t DimensionRuns(NodeId nodes, Metric metric) {
  constexpr uint64_t kFewerWithLengths = 8;
  if (metric == Metric::kHops) return DefaultRuns(nodes);
  return DefaultRuns(std::min<uint64_t>(kFewerWithLengths * nodes, kMaxNodes));
}

absl::StatusOr<SizeRange> ParseFitRange(absl::string_view text) {
  const auto [from, to] = ParseSizeRange(text).value_or(std::pair(0, 0));
  const SizeRange range = {from, to};
  if (!IsRising(range)) {
    return UsageError(absl::StrCat(
        "\"", text, "\" is not a rising range of box sizes, such as 3-19"));
  }
  return range;
}

absl::Status Check(const DimensionRequest& request) {
  const Method method = request.method.value_or(kDimensionMethod);
  BOXCOVER_RETURN_IF_ERROR(CheckMethod(method));
  const Metric metric = request.network.metric();
  BOXCOVER_RETURN_IF_ERROR(AsUsageError(CheckTakesMetric(method, metric)));
  if (request.corrected && !TraitsOf(method).has_corrected_sizes) {
    return UsageError(absl::StrCat(
        "--corrected needs --method ",
        absl::StrJoin(MethodNames(&MethodTraits::has_corrected_sizes), " or "),
        ", whose boxes are connected"));
  }
  if (request.fit_range && !IsRising(*request.fit_range)) {
    return UsageError("--fit-range is a rising range of box sizes from 1 up");
  }
  if (request.fit_range &&
      !(IsWhole(request.fit_range->from) && IsWhole(request.fit_range->to)) &&
      metric == Metric::kHops) {
    return UsageError(
        "without --lengths, the ends of --fit-range are whole numbers");
  }
  if (request.fit_range && request.estimator == Estimator::kFiniteSize) {
    return UsageError(
        "--fit-range needs --estimator slope, since the finite-size estimator "
        "is calibrated on its own range");
  }
  if (request.runs) BOXCOVER_RETURN_IF_ERROR(CheckRuns(*request.runs));
  return Check(request.covering);
}

absl::StatusOr<DimensionResult> Run(const DimensionRequest& request,
                                    const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(Check(request));
  BOXCOVER_ASSIGN_OR_RETURN(const Input input,
                            Load(request.network, request.kComponent, context));
  DimensionResult result = {input,
                            ChooseMethod(request, input.graph(), context),
                            request.corrected || !request.method,
                            {},
                            {},
                            request};
  BOXCOVER_ASSIGN_OR_RETURN(result.findings,
                            Measure(input.graph(), result, context));
  if (request.control) {
    BOXCOVER_ASSIGN_OR_RETURN(result.control, ControlOf(result, context));
  }
  return result;
}

absl::StatusOr<Control> ControlOf(const DimensionResult& result,
                                  const Context& context) {
  if (result.control) return *result.control;
  constexpr uint64_t kRewiringStream = 0x5ab;
  Random random({result.request.covering.seed, kRewiringStream});
  BOXCOVER_ASSIGN_OR_RETURN(Graph graph, AsTask(context, "rewiring", [&] {
                              return Rewired(result.input.graph(), random,
                                             context.memory_bytes);
                            }));
  graph = LargestComponent(graph);
  BOXCOVER_ASSIGN_OR_RETURN(Findings findings, Measure(graph, result, context));
  return Control{graph.num_nodes(),
                 1.0 * graph.num_nodes() / result.input.graph().num_nodes(),
                 std::move(findings)};
}

std::string Describe(const DimensionResult& result) {
  const std::string verdict = report::VerdictSentences(result.findings);
  return result.control ? absl::StrCat(verdict, " ",
                                       report::ControlSentence(*result.control))
                        : verdict;
}

std::vector<TableCell> CrossoverCells(const Findings& findings, int decimals) {
  const std::optional<Crossover> crossover = findings.crossover();
  if (!crossover) return std::vector<TableCell>(3);
  return {MeanSizeCell(crossover->size, findings.balls.step, decimals),
          NumberCell(crossover->slope_below, decimals),
          NumberCell(crossover->slope_above, decimals)};
}

Table Tabulate(const DimensionResult& result) {
  constexpr int kDecimals = 4;
  const Findings& findings = result.findings;
  const std::optional<Estimate>& estimate = findings.estimate();
  std::vector<std::string> columns = {
      "method",    "verdict",     "dimension",  "low",       "high",
      "fit_from",  "fit_to",      "sizes",      "estimator", "slope",
      "crossover", "slope_below", "slope_above"};
  std::vector<TableCell> row = {TextCell(MethodName(result.method)),
                                TextCell(VerdictName(findings.verdict()))};
  for (const auto part :
       {&Estimate::dimension, &Estimate::low, &Estimate::high}) {
    row.push_back(estimate ? NumberCell(*estimate.*part, kDecimals)
                           : TableCell());
  }
  const std::optional<SizeRange> range = findings.range();
  for (const auto end : {&SizeRange::from, &SizeRange::to})
    row.push_back(range ? SizeCell(*range.*end) : TableCell());
  const bool by_slope = !findings.finite_size || findings.fell_back_to_slope();
  row.push_back(
      estimate ? TextCell(by_slope && result.corrected ? "corrected" : "plain")
               : TableCell());
  row.push_back(TextCell(
      EstimatorName(by_slope ? Estimator::kSlope : Estimator::kFiniteSize)));
  row.push_back(NumberCell(findings.slope, kDecimals));
  const std::vector<TableCell> bend = CrossoverCells(findings, kDecimals);
  row.insert(row.end(), bend.begin(), bend.end());
  if (result.control) {
    const Findings& control = result.control->findings;
    columns.insert(columns.end(),
                   {"control_nodes", "control_verdict", "control_slope"});
    row.insert(row.end(), {IntegerCell(result.control->nodes),
                           TextCell(VerdictName(control.verdict())),
                           NumberCell(control.slope, kDecimals)});
  }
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
