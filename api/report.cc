#include "api/report.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "api/output.h"
#include "base/option_text.h"
#include "base/printable.h"
#include "base/progress.h"
#include "base/status_macros.h"
#include "base/version.h"
#include "report/page.h"
#include "report/plots.h"
#include "report/sentences.h"

namespace boxcover::api {
namespace {

// The method whose connected boxes are drawn and corrected.
Method BallMethod(const DimensionResult& result) {
  return TraitsOf(result.plan.method).has_corrected_sizes ? result.plan.method
                                                          : Method::kMemb;
}

// These keep a report to a few times the cost of the dimension alone.
constexpr NodeId kMostNodesForBounds = 10'000;
constexpr double kEffortForBounds = 0.05;

// The eye can tell so many boxes apart in a drawing.
constexpr double kMostBoxesDrawn = 40;

// It has the fit that gave the result's slope, so no plot shows another.
report::FittedCurve Fitted(const Findings& findings) {
  const Curve& curve = findings.boxes.curve;
  return {{findings.method, curve},
          findings.boxes.fit,
          findings.corrected,
          StepSlopes(curve, findings.corrected),
          SmoothedSlopes(curve, findings.corrected)};
}

report::Provenance ProvenanceOf(const DimensionResult& result,
                                const std::string& command) {
  const Graph& graph = result.input.graph();
  const std::string name = Printable(result.input.name);
  std::vector<std::string> warnings;
  warnings.reserve(result.input.warnings.size());
  for (const std::string& warning : result.input.warnings)
    warnings.push_back(Printable(warning));
  return {
      .network_name = name,
      .reading = {absl::StrCat(name, ": ", Printable(result.input.note), "."),
                  absl::StrFormat("The connected network measured here "
                                  "has %d nodes, %d edges and diameter %s.",
                                  graph.num_nodes(), graph.num_edges(),
                                  report::DiameterText(result.findings))},
      .warnings = std::move(warnings),
      .command = command,
      .version = kVersion,
      .seed = result.request.covering().seed(),
      .nodes = graph.num_nodes(),
      .edges = graph.num_edges(),
      .lengths = result.input.reading.lengths};
}

// The sizes of `curve`. A method with odd sizes only takes the next odd one.
std::vector<double> SharedSizes(Method method, const Curve& curve,
                                Metric metric) {
  std::vector<double> sizes;
  for (const CurvePoint& point : curve) {
    const double size =
        point.box_size +
        (CheckBoxSize(method, point.box_size, metric).ok() ? 0 : 1);
    if (sizes.empty() || size > sizes.back()) sizes.push_back(size);
  }
  return sizes;
}

// The result's own method is among them only if it lacks its corrected sizes.
std::vector<Method> MethodsToMeasure(const DimensionResult& result,
                                     std::vector<std::string>& left_out) {
  std::vector<Method> compared = {Method::kMemb, Method::kGreedy, Method::kCbb,
                                  Method::kRandom, Method::kOptimal};
  if (BallMethod(result) != Method::kMemb)
    compared.insert(compared.begin(), BallMethod(result));
  if (TraitsOf(result.plan.method).nearly_linear &&
      !result.AllDistancesAreCheap()) {
    compared = {result.plan.method, Method::kRandom};
    left_out.emplace_back(
        "The methods that need all distances are left out, since they are slow "
        "on a network so large; boxcover count runs them.");
  }
  std::vector<Method> methods;
  for (const Method method : compared) {
    const MethodTraits& traits = TraitsOf(method);
    if (method == result.plan.method) {
      if (traits.has_corrected_sizes &&
          !result.findings.boxes.curve.front().corrected_size) {
        methods.push_back(method);
      }
    } else if (traits.gives_bound &&
               result.input.graph().num_nodes() > kMostNodesForBounds) {
      left_out.push_back(absl::StrFormat(
          "The optimum is not sought here past %d nodes; a count with %s gives "
          "its bounds.",
          kMostNodesForBounds, OptionText("method", MethodName(method))));
    } else {
      methods.push_back(method);
    }
  }
  return methods;
}

absl::StatusOr<report::Comparison> Compare(const DimensionResult& result,
                                           const EnsembleOptions& ensemble) {
  const Curve& own = result.findings.boxes.curve;
  report::Comparison comparison;
  comparison.methods.push_back({result.plan.method, own});
  const std::vector<Method> methods =
      MethodsToMeasure(result, comparison.left_out);
  const Graph& graph = result.input.graph();
  CurveOptions options;
  options.runs = result.request.has_runs()
                     ? result.request.runs()
                     : DimensionRuns(graph.num_nodes(), graph.metric());
  options.ensemble = ensemble;
  options.ensemble.effort = kEffortForBounds;
  base::ShareMeter meter;
  for (const Method method : methods) {
    const base::ProgressScope part = meter.Part(1.0 / methods.size());
    options.method = method;
    options.corrected = TraitsOf(method).has_corrected_sizes;
    BOXCOVER_ASSIGN_OR_RETURN(
        Curve curve,
        MeasureCurve(graph, SharedSizes(method, own, graph.metric()), options));
    if (method == result.plan.method) {
      comparison.methods.front().curve = std::move(curve);
    } else {
      comparison.methods.push_back({method, std::move(curve)});
    }
  }
  for (const MethodCurve& measured : comparison.methods) {
    if (measured.method == BallMethod(result)) comparison.connected = measured;
  }
  return comparison;
}

double SizeToDraw(const Curve& curve) {
  for (const CurvePoint& point : curve) {
    if (point.box_size > point.Step() && point.boxes <= kMostBoxesDrawn)
      return point.box_size;
  }
  return curve.back().box_size;
}

}  // namespace

Plot MainPlot(const DimensionResult& result) {
  Plot plot = report::LogLogPlot(Fitted(result.findings));
  const auto add = [&](const Plot& more) {
    plot.panels.push_back(more.panels.front());
  };
  const Findings& findings = result.findings;
  if (result.control)
    add(report::ControlPlot(findings.boxes.curve, result.control->boxes.curve));
  if (findings.finite_size) add(report::BallsPlot(findings));
  return plot;
}

absl::StatusOr<report::Contents> MeasureReport(const DimensionResult& result,
                                               const Context& context) {
  report::Contents contents;
  contents.findings = result.findings;
  contents.null = result.null;
  BOXCOVER_ASSIGN_OR_RETURN(contents.control, ControlOf(result, context));
  const Task task(context, "comparing methods");
  const EnsembleOptions ensemble =
      StartCovering(result.request.covering(), {result.plan.method},
                    result.input, context, result.plan.parameters);
  contents.provenance = ProvenanceOf(result, context.command);
  BOXCOVER_ASSIGN_OR_RETURN(contents.comparison, Compare(result, ensemble));
  contents.fitted = Fitted(result.findings);
  contents.fitted.measured = contents.comparison.methods.front();

  const Graph& graph = result.input.graph();
  auto& [size, cover, boxes] = contents.shown;
  size = SizeToDraw(contents.comparison.connected.curve);
  BOXCOVER_ASSIGN_OR_RETURN(
      cover, FindCover(graph, BallMethod(result), size, ensemble));
  boxes = SummarizeBoxes(graph, cover.box_of, cover.num_boxes);
  return contents;
}

absl::Status WriteReport(const DimensionResult& result, const std::string& path,
                         const Context& context,
                         std::vector<report::Section> sections) {
  BOXCOVER_ASSIGN_OR_RETURN(report::Contents contents,
                            MeasureReport(result, context));
  contents.sections = std::move(sections);
  const auto [html, drawn] =
      report::Page(*result.input.network, contents, context.render);
  BOXCOVER_RETURN_IF_ERROR(WriteTo(path, html));
  return drawn;
}

}  // namespace boxcover::api
