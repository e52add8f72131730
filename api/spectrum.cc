#include "api/spectrum.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "analysis/exponents/exponents.h"
#include "analysis/spectrum/box_masses.h"
#include "analysis/spectrum/sandbox.h"
#include "api/analysis.h"
#include "api/errors.h"
#include "api/metered_task.h"
#include "api/number_list.h"
#include "api/output.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/write_network.h"
#include "report/spectrum.h"

namespace boxcover::api {
namespace {

using Masses = std::vector<MassesAtSize>;

constexpr double kMostQ = 100;
constexpr int kDecimals = 4;
// With fewer boxes or balls, a size shows the network's shape and not how it
// scales.
constexpr BoxId kLeastBoxes = 5;

// A network that is not fractal still gets numbers, from its plain slope.
std::optional<Estimate> DimensionAtZero(const Findings& findings) {
  if (const std::optional<Estimate> usable = UsableDimension(findings))
    return usable;
  if (!findings.slope) return std::nullopt;
  return Estimate{findings.slope->value, std::nan(""), std::nan("")};
}

SandboxOptions SandboxOf(const DimensionResult& result,
                         const Context& context) {
  SandboxOptions sandbox =
      SandboxUpTo(LargestSizeWith(kLeastBoxes, result), result.findings.step());
  sandbox.memory_bytes = context.memory_bytes -
                         std::min<uint64_t>(result.input.names().MemoryBytes(),
                                            context.memory_bytes);
  return sandbox;
}

absl::StatusOr<Masses> WeighBalls(const DimensionResult& result,
                                  const SandboxOptions& sandbox,
                                  const Context& context) {
  if (sandbox.sizes.empty()) return Masses();
  const Graph& graph = result.input.graph();
  std::optional<CenterSample> sample;
  if (!result.AllDistancesAreCheap()) {
    sample = {DefaultSandboxCenters(graph.num_nodes()),
              result.request.covering().seed()};
  }
  return AsTask(context, "weighing balls",
                [&] { return MeasureSandbox(graph, sandbox, sample); });
}

absl::StatusOr<Masses> WeighBoxes(const DimensionResult& result, Method method,
                                  const Context& context) {
  if (!TraitsOf(method).nearly_linear && !result.AllDistancesAreCheap()) {
    context.observer->Note(absl::StrCat(
        MethodName(method), " is slow on a network so large; ",
        OptionText("method", "sampled"), " takes nearly linear time."));
  }
  const EnsembleOptions options =
      StartCovering(result.request.covering(), {method}, result.input, context);
  const Task task(context, "weighing boxes");
  return MeasureBoxMasses(result.input.graph(),
                          CellsToFit(result, method, kLeastBoxes),
                          result.findings.step(), options);
}

// Every node's ball is weighed exactly, so on a large network the sizes end
// where their total mass would pass a budget. `masses` are those of balls.
absl::StatusOr<LocalDimensionsFound> FindLocalDimensions(
    const Graph& graph, SandboxOptions sandbox, const Masses& masses,
    const Context& context) {
  constexpr size_t kLeastSizes = 2;
  const double most_total_mass = graph.has_lengths() ? 5e8 : 4e9;
  if (sandbox.sizes.size() < kLeastSizes)
    return LocalDimensionsFound{std::vector(graph.num_nodes(), std::nan(""))};
  while (sandbox.sizes.size() > kLeastSizes &&
         graph.num_nodes() *
                 std::exp(masses[sandbox.sizes.size() - 1].LogMeanMass(2)) >
             most_total_mass)
    sandbox.sizes.pop_back();
  BOXCOVER_ASSIGN_OR_RETURN(std::vector<double> dimensions,
                            AsTask(context, "local dimensions", [&] {
                              return LocalDimensions(graph, sandbox);
                            }));
  // Every form of output then has the same digits, and no zero has a sign.
  const double unit = std::pow(10, kDecimals);
  for (double& dimension : dimensions) {
    dimension = std::abs(std::round(dimension * unit)) / unit;
  }
  return LocalDimensionsFound{std::move(dimensions),
                              SizeRange{sandbox.sizes.front() * sandbox.step,
                                        sandbox.sizes.back() * sandbox.step}};
}

absl::Status Fit(const DimensionResult& dimension, SpectrumFindings& findings) {
  if (const std::optional<Estimate> at_zero =
          DimensionAtZero(dimension.findings)) {
    findings.spectrum =
        FitSpectrum(findings.masses, *at_zero, findings.q,
                    {.gamma = GammaOf(DegreeTail(dimension.input.graph())),
                     .of_boxes = MethodNamed(findings.method).has_value()});
  }
  if (findings.spectrum) {
    findings.range = SizeRange{findings.masses.front().size * findings.step,
                               findings.masses.back().size * findings.step};
  }
  return absl::OkStatus();
}

absl::Status WriteLocalDimensions(const std::vector<double>& of_node,
                                  const Input& input, const Output& output,
                                  const Context& context) {
  if (output.WantsGraphml()) {
    return WriteTo(output.path, FormatGraphml(*input.network, {}, input.weights,
                                              {{"local_dimension", of_node}}));
  }
  Table table({"node", "local_dimension"});
  for (NodeId node = 0; node < of_node.size(); ++node) {
    table.AddRow(
        {TextCell(input.names()[node]), NumberCell(of_node[node], kDecimals)});
  }
  return Write(table, output, context);
}

Output NodesOutput(const proto::SpectrumRequest& request) {
  return Beside(OutputOf(request.output(), {}), request.nodes());
}

absl::StatusOr<Analyzed> AnalyzeSpectrum(const proto::SpectrumRequest& request,
                                         DimensionResult& dimension,
                                         const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(const SpectrumResult result,
                            MeasureSpectrum(request, dimension, context));
  Analyzed found = {report::SpectrumSentences(result.findings),
                    report::SpectrumTable(result.findings),
                    report::SpectrumSection(result.findings)};
  if (!result.local) return found;
  const auto& [of_node, range] = *result.local;
  if (range) {
    absl::StrAppend(&found.summary,
                    " The local dimensions are fitted over sizes ",
                    range->Text(), ".");
  }
  found.arrays["local"] = Bytes::Of(of_node);
  if (request.has_nodes()) {
    BOXCOVER_RETURN_IF_ERROR(WriteLocalDimensions(
        of_node, dimension.input, NodesOutput(request), context));
  }
  return found;
}

absl::StatusOr<Answer> PerformSpectrum(const proto::SpectrumRequest& request,
                                       const Input& input,
                                       const Context& context) {
  return PerformAnalysis(request, DimensionBefore(request), input, context);
}

const bool kSpectrumIsRegistered = Register<proto::SpectrumRequest>(
    {.check = [](const auto& request) { return ParseQ(request.q()).status(); },
     .perform = PerformSpectrum,
     .keeps_weights =
         [](const auto& request) {
           return NodesOutput(request).WantsGraphml();
         },
     .analyze = AnalyzeSpectrum});

}  // namespace

absl::StatusOr<std::vector<double>> ParseQ(absl::string_view text) {
  BOXCOVER_ASSIGN_OR_RETURN(std::vector<double> all,
                            ParseNumberList("q", text, "-5:5 or -5:5:0.5"));
  if (std::ranges::any_of(all, [](double q) { return std::abs(q) > kMostQ; }))
    return OptionError(
        "q", absl::StrCat("its numbers are from ", -kMostQ, " to ", kMostQ));
  return all;
}

absl::StatusOr<SpectrumResult> MeasureSpectrum(
    const proto::SpectrumRequest& request, DimensionResult& dimension,
    const Context& context) {
  const bool wants_local = request.local_dimensions() || request.has_nodes();
  BOXCOVER_RETURN_IF_ERROR(
      WarnUnlessFractal("its spectrum", dimension, context));
  SpectrumFindings findings = {request.method(), *ParseQ(request.q()),
                               dimension.findings.verdict()};
  const std::optional<Method> method = MethodNamed(request.method());
  std::optional<LocalDimensionsFound> local;
  if (!method || wants_local) {
    const SandboxOptions sandbox = SandboxOf(dimension, context);
    BOXCOVER_ASSIGN_OR_RETURN(findings.masses,
                              WeighBalls(dimension, sandbox, context));
    findings.step = sandbox.step;
    if (wants_local) {
      BOXCOVER_ASSIGN_OR_RETURN(
          local, FindLocalDimensions(dimension.input.graph(), sandbox,
                                     findings.masses, context));
    }
  }
  if (method) {
    BOXCOVER_ASSIGN_OR_RETURN(findings.masses,
                              WeighBoxes(dimension, *method, context));
    findings.step = dimension.findings.step();
  }
  BOXCOVER_RETURN_IF_ERROR(
      AsTask(context, "fitting", [&] { return Fit(dimension, findings); }));
  return SpectrumResult{std::move(findings), std::move(local)};
}

}  // namespace boxcover::api
