#include "api/analysis.h"

#include <string>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "analysis/box_sizes.h"
#include "api/output.h"
#include "api/report.h"
#include "base/status_macros.h"

namespace boxcover::api {

proto::DimensionRequest DimensionBefore(const Message& request) {
  proto::DimensionRequest dimension;
  *dimension.mutable_covering() = PartOf<proto::Covering>(request);
  return dimension;
}

absl::Status WritePictures(const proto::Pictures& pictures,
                           const DimensionResult& dimension,
                           const report::Section& section,
                           const Context& context) {
  if (pictures.has_report()) {
    BOXCOVER_RETURN_IF_ERROR(
        WriteReport(dimension, pictures.report(), context, {section}));
  }
  return WritePlot(section.AsPlot(), pictures.plot(), context);
}

Parts PartsOf(const Analyzed& found) {
  std::vector<std::string> names;
  names.reserve(found.section.panels.size());
  for (const report::CaptionedPanel& panel : found.section.panels)
    names.push_back(panel.name);
  Parts parts = {{"summary", found.summary},
                 {"table", found.table},
                 {"panels", absl::StrJoin(names, " ")},
                 {"plot", PlotScript(found.section.AsPlot())}};
  parts.insert(found.arrays.begin(), found.arrays.end());
  return parts;
}

absl::StatusOr<Answer> PerformAnalysis(const Message& request,
                                       const proto::DimensionRequest& before,
                                       const Input& input,
                                       const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(DimensionResult dimension,
                            Measure(before, input, context));
  BOXCOVER_ASSIGN_OR_RETURN(Analyzed found, SubcommandOf(request)->analyze(
                                                request, dimension, context));
  context.observer->Note(found.summary);
  BOXCOVER_RETURN_IF_ERROR(Write(
      found.table, OutputOf(PartOf<proto::Output>(request), context), context));
  BOXCOVER_RETURN_IF_ERROR(WritePictures(PartOf<proto::Pictures>(request),
                                         dimension, found.section, context));
  return [found = std::move(found)] { return PartsOf(found); };
}

std::optional<Estimate> UsableDimension(const Findings& findings) {
  if (findings.verdict() != Verdict::kUndecided) return findings.estimate();
  const std::optional<Estimate>& of_boxes = findings.boxes.fit.estimate;
  return of_boxes && of_boxes->dimension >= kLeastDimension ? of_boxes
                                                            : std::nullopt;
}

absl::Status WarnUnlessFractal(absl::string_view what, DimensionResult& result,
                               const Context& context) {
  const Findings& findings = result.findings;
  if (findings.verdict() == Verdict::kFractal) return absl::OkStatus();
  const bool certain = findings.verdict() == Verdict::kNotFractal;
  return Warn(absl::StrCat(result.input.name,
                           certain ? ": this network is not fractal, so "
                                   : ": this network may not be fractal, and "
                                     "then ",
                           what, " has no meaning: ", findings.reason()),
              result.input, context);
}

Method ConnectedMethod(const DimensionResult& result) {
  if (result.request.has_method() &&
      TraitsOf(result.plan.method).has_corrected_sizes)
    return result.plan.method;
  return DimensionMethod(result.input.graph());
}

double LargestSizeWith(BoxId least_boxes, const DimensionResult& result) {
  double largest = 0;
  for (const CurvePoint& point : result.findings.boxes.curve) {
    if (point.boxes < least_boxes) break;
    largest = point.box_size;
  }
  return largest;
}

std::vector<Cell> CellsToFit(const DimensionResult& result, Method method,
                             BoxId least_boxes) {
  const Dimension& boxes = result.findings.boxes;
  const double largest = LargestSizeWith(least_boxes, result);
  const Graph& graph = result.input.graph();
  std::vector<Cell> cells;
  for (const double size : SpacedSizes(method, boxes.extent)) {
    if (IsBelow(size, kLeastStepsToFit * result.findings.step()) ||
        size > largest)
      continue;
    cells.push_back(
        {method, size, DimensionRuns(graph.num_nodes(), graph.metric())});
  }
  return cells;
}

}  // namespace boxcover::api
