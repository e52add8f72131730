#include "api/exponents.h"

#include <utility>

#include "api/scaling.h"
#include "base/status_macros.h"

namespace boxcover::api {
namespace {

// A hierarchy has few steps, and its last is needed.
constexpr BoxId kLeastBoxesInCensus = 3;

Exponent BoxDimension(const Findings& findings) {
  if (const std::optional<Estimate> usable = UsableDimension(findings))
    return {usable};
  return Exponent::Without(findings.verdict() == Verdict::kNotFractal
                               ? "the network is not fractal"
                               : "no one power law fits the network’s boxes");
}

}  // namespace

absl::Status Check(const ExponentsRequest& request) {
  return request.method ? CheckConnected(*request.method) : absl::OkStatus();
}

absl::StatusOr<ExponentsResult> Run(const ExponentsRequest& request,
                                    const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(Check(request));
  BOXCOVER_ASSIGN_OR_RETURN(
      DimensionResult dimension,
      Run(DimensionRequest{.network = request.network,
                           .method = request.method,
                           .corrected = request.method.has_value(),
                           .covering = {.seed = request.seed},
                           .estimator = Estimator::kFiniteSize},
          context));
  return ExponentsAfter(std::move(dimension), context);
}

absl::StatusOr<ExponentsResult> ExponentsAfter(DimensionResult dimension,
                                               const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(
      WarnUnlessFractal("an exponent of its boxes", dimension, context));
  const Graph& graph = dimension.input.graph();
  const Exponent d_b = BoxDimension(dimension.findings);
  ExponentFindings findings = {
      {}, DegreeTail(graph), ConnectedMethod(dimension)};
  if (d_b.estimate && HasHubs(findings.degrees)) {
    const EnsembleOptions options =
        StartCovering(dimension.request.covering, {findings.method},
                      dimension.input, context);
    const Task task(context, "weighing boxes");
    BOXCOVER_ASSIGN_OR_RETURN(
        findings.covers,
        TakeCensus(graph,
                   CellsToFit(dimension, findings.method, kLeastBoxesInCensus),
                   StepOf(dimension), options));
    // One run may need fewer boxes than the mean did.
    std::erase_if(findings.covers, [](const BoxCensus& cover) {
      return cover.scaling.boxes < kLeastBoxesInCensus;
    });
  }
  findings.exponents = FitExponents(findings.degrees, d_b, findings.covers);
  return ExponentsResult{std::move(dimension), std::move(findings)};
}

std::string Describe(const ExponentsResult& result) {
  return report::ExponentSentences(result.findings);
}

Table Tabulate(const ExponentsResult& result) {
  return report::ExponentTable(result.findings.exponents);
}

}  // namespace boxcover::api
