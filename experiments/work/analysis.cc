#include "experiments/work/analysis.h"

#include <memory>

#include "absl/strings/str_cat.h"
#include "api/exponents.h"
#include "api/skeleton.h"
#include "api/spectrum.h"
#include "base/status_macros.h"
#include "experiments/schema/work.pb.h"

namespace boxcover::experiments {
namespace {

using Saved = proto::SavedAnalysis;
using SavedCurve = google::protobuf::RepeatedPtrField<Saved::Count>;

void Save(const Estimate& estimate, Saved::Estimate& saved) {
  saved.set_value(estimate.dimension);
  saved.set_low(estimate.low);
  saved.set_high(estimate.high);
}

Estimate Load(const Saved::Estimate& saved) {
  return {saved.value(), saved.low(), saved.high()};
}

void Save(const SpectrumFindings& findings, Saved::Spectrum& saved) {
  saved.set_method(findings.method);
  saved.mutable_q()->Assign(findings.q.begin(), findings.q.end());
  saved.set_verdict(static_cast<int>(findings.verdict));
  if (!findings.spectrum) return;
  saved.set_fractality(static_cast<int>(findings.spectrum->fractality));
  saved.set_fit_from(findings.range->from);
  saved.set_fit_to(findings.range->to);
  if (const std::optional<Branches>& branches = findings.spectrum->branches) {
    saved.set_bulk_dimension(branches->bulk);
    saved.set_hub_dimension(branches->hubs);
  }
  for (const SpectrumPoint& point : findings.spectrum->points) {
    Saved::Spectrum::Point& copy = *saved.add_points();
    copy.set_q(point.q);
    copy.set_tau(point.tau);
    Save(point.estimate, *copy.mutable_dimension());
    copy.set_alpha(point.alpha);
    copy.set_f(point.f);
    copy.set_slope(point.slope);
  }
}

SpectrumFindings Load(const Saved::Spectrum& saved) {
  SpectrumFindings findings = {saved.method(),
                               {saved.q().begin(), saved.q().end()},
                               static_cast<Verdict>(saved.verdict())};
  if (!saved.has_fractality()) return findings;
  Spectrum& spectrum = findings.spectrum.emplace();
  spectrum.fractality = static_cast<Fractality>(saved.fractality());
  findings.range = SizeRange{saved.fit_from(), saved.fit_to()};
  if (saved.has_hub_dimension())
    spectrum.branches = {saved.bulk_dimension(), saved.hub_dimension()};
  for (const Saved::Spectrum::Point& point : saved.points()) {
    spectrum.points.push_back({point.q(), point.tau(), Load(point.dimension()),
                               point.alpha(), point.f(), point.slope()});
  }
  return findings;
}

void Save(const Exponents& exponents, Saved& saved) {
  for (const auto& [name, symbol, member] : kExponents) {
    const auto& [estimate, reason, predicted] = exponents.*member;
    Saved::Exponent& copy = *saved.add_exponents();
    copy.set_name(std::string(name));
    if (estimate) Save(*estimate, *copy.mutable_estimate());
    copy.set_reason(reason);
    if (predicted) copy.set_predicted(*predicted);
  }
}

Exponents LoadExponents(const Saved& saved) {
  Exponents exponents;
  for (const Saved::Exponent& copy : saved.exponents()) {
    Exponent* const exponent = ExponentNamed(exponents, copy.name());
    if (exponent == nullptr) continue;
    if (copy.has_estimate()) exponent->estimate = Load(copy.estimate());
    exponent->reason = copy.reason();
    if (copy.has_predicted()) exponent->predicted = copy.predicted();
  }
  return exponents;
}

void Save(const Curve& curve, SavedCurve& saved) {
  for (const CurvePoint& point : curve) {
    Saved::Count& count = *saved.Add();
    count.set_box_size(point.box_size);
    count.set_boxes(point.boxes);
  }
}

Curve Load(const SavedCurve& saved) {
  Curve curve;
  for (const Saved::Count& count : saved) {
    curve.push_back({.box_size = count.box_size(), .boxes = count.boxes()});
  }
  return curve;
}

void Save(const SkeletonFindings& findings, Saved::Skeleton& saved) {
  saved.set_method(std::string(MethodName(findings.network.method)));
  Save(findings.network.curve, *saved.mutable_network());
  Save(findings.skeleton, *saved.mutable_skeleton());
}

}  // namespace

std::string Analysis::Key() const {
  if (kind == kSpectrum)
    return absl::StrCat("spectrum method=", method, " q=", q);
  return kind == kExponents ? "exponents" : "skeleton";
}

absl::StatusOr<std::string> Analyze(const Graph& graph,
                                    const Analysis& analysis, uint64_t seed,
                                    const api::Context& context) {
  const api::NetworkSource network = {
      .in_memory = std::make_shared<Network>(
          Network{graph, NodeNames::Numbered(graph.num_nodes())})};
  Saved saved;
  if (analysis.kind == Analysis::kSpectrum) {
    const api::SpectrumRequest request = {.network = network,
                                          .q = analysis.q,
                                          .method = analysis.method,
                                          .seed = seed};
    BOXCOVER_ASSIGN_OR_RETURN(const auto result, api::Run(request, context));
    Save(result.findings, *saved.mutable_spectrum());
  } else if (analysis.kind == Analysis::kExponents) {
    const api::ExponentsRequest request = {.network = network, .seed = seed};
    BOXCOVER_ASSIGN_OR_RETURN(const auto result, api::Run(request, context));
    Save(result.findings.exponents, saved);
  } else {
    const api::SkeletonRequest request = {
        .network = network, .curves = true, .seed = seed};
    BOXCOVER_ASSIGN_OR_RETURN(const auto result, api::Run(request, context));
    Save(*result.findings, *saved.mutable_skeleton());
  }
  return saved.SerializeAsString();
}

AnalysisResult ParseAnalysis(const std::string& bytes) {
  Saved saved;
  AnalysisResult result;
  if (!saved.ParseFromString(bytes)) return result;
  if (saved.has_spectrum()) result.spectrum = Load(saved.spectrum());
  if (!saved.exponents().empty()) result.exponents = LoadExponents(saved);
  if (saved.has_skeleton()) {
    const Saved::Skeleton& curves = saved.skeleton();
    result.skeleton = {
        {MethodNamed(curves.method()).value_or(api::kDimensionMethod),
         Load(curves.network())},
        Load(curves.skeleton())};
  }
  return result;
}

}  // namespace boxcover::experiments
