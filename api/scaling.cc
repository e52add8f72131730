#include "api/scaling.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "analysis/box_sizes.h"
#include "api/errors.h"
#include "base/status_macros.h"

namespace boxcover::api {

std::optional<Estimate> UsableDimension(const Findings& findings) {
  return findings.verdict() == Verdict::kUndecided ? findings.boxes.fit.estimate
                                                   : findings.estimate();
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
              result.request.network, result.input, context);
}

Method ConnectedMethod(const DimensionResult& result) {
  if (TraitsOf(result.method).has_corrected_sizes) return result.method;
  return DimensionMethod(Estimator::kFiniteSize, SizeOf(result));
}

std::vector<Cell> CellsToFit(const DimensionResult& result, Method method,
                             BoxId least_boxes) {
  const Dimension& boxes = result.findings.boxes;
  double largest = 0;
  for (const CurvePoint& point : boxes.curve) {
    if (point.boxes < least_boxes) break;
    largest = point.box_size;
  }
  const Graph& graph = result.input.graph();
  std::vector<Cell> cells;
  for (const double size : SpacedSizes(method, boxes.extent)) {
    if (IsBelow(size, kLeastStepsToFit * StepOf(result)) || size > largest)
      continue;
    cells.push_back(
        {method, size, DimensionRuns(graph.num_nodes(), graph.metric())});
  }
  return cells;
}

absl::Status CheckConnected(Method method, absl::string_view others) {
  BOXCOVER_RETURN_IF_ERROR(CheckMethod(method));
  if (TraitsOf(method).has_corrected_sizes) return absl::OkStatus();
  return UsageError(absl::StrCat(
      "--method is ", others,
      absl::StrJoin(MethodNames(&MethodTraits::has_corrected_sizes), " or "),
      " here, since the boxes of ", MethodName(method),
      " do not follow the network’s mass"));
}

double StepOf(const DimensionResult& result) {
  return result.findings.boxes.curve.front().Step();
}

}  // namespace boxcover::api
