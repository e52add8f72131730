#include "api/exponents.h"

#include "api/analysis.h"
#include "base/status_macros.h"
#include "report/exponents.h"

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

absl::StatusOr<Analyzed> AnalyzeExponents(const proto::ExponentsRequest&,
                                          DimensionResult& dimension,
                                          const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(const ExponentFindings findings,
                            MeasureExponents(dimension, context));
  return Analyzed{report::ExponentSentences(findings),
                  report::ExponentTable(findings.exponents),
                  report::ExponentSection(findings)};
}

absl::StatusOr<Answer> PerformExponents(const proto::ExponentsRequest& request,
                                        const Input& input,
                                        const Context& context) {
  return PerformAnalysis(request, DimensionBefore(request), input, context);
}

const bool kExponentsIsRegistered = Register<proto::ExponentsRequest>(
    {.perform = PerformExponents, .analyze = AnalyzeExponents});

}  // namespace

proto::DimensionRequest DimensionBefore(
    const proto::ExponentsRequest& request) {
  proto::DimensionRequest dimension =
      DimensionBefore(static_cast<const Message&>(request));
  if (request.has_method()) dimension.set_method(request.method());
  return dimension;
}

absl::StatusOr<ExponentFindings> MeasureExponents(DimensionResult& dimension,
                                                  const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(
      WarnUnlessFractal("an exponent of its boxes", dimension, context));
  const Graph& graph = dimension.input.graph();
  const Exponent d_b = BoxDimension(dimension.findings);
  ExponentFindings findings = {
      {}, DegreeTail(graph), ConnectedMethod(dimension)};
  if (d_b.estimate && GammaOf(findings.degrees)) {
    const EnsembleOptions options =
        StartCovering(dimension.request.covering(), {findings.method},
                      dimension.input, context);
    const Task task(context, "weighing boxes");
    BOXCOVER_ASSIGN_OR_RETURN(
        findings.covers,
        TakeCensus(graph,
                   CellsToFit(dimension, findings.method, kLeastBoxesInCensus),
                   dimension.findings.step(), options));
    // One run may need fewer boxes than the mean did.
    std::erase_if(findings.covers, [](const BoxCensus& cover) {
      return cover.scaling.boxes < kLeastBoxesInCensus;
    });
  }
  findings.exponents = FitExponents(findings.degrees, d_b, findings.covers);
  return findings;
}

}  // namespace boxcover::api
