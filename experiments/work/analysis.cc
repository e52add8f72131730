#include "experiments/work/analysis.h"

#include <algorithm>
#include <set>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "api/analysis.h"
#include "api/exponents.h"
#include "api/spectrum.h"
#include "base/status_macros.h"
#include "experiments/schema/work.pb.h"
#include "experiments/work/saved_table.h"
#include "report/skeleton.h"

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

Curve Load(const SavedCurve& saved) {
  Curve curve;
  for (const Saved::Count& count : saved) {
    curve.push_back({.box_size = count.box_size(), .boxes = count.boxes()});
  }
  return curve;
}

}  // namespace

std::string OptionsKey(const api::Message& message) {
  std::set<std::string> settings;
  for (const api::Option& option : api::OptionsOf(message.GetDescriptor())) {
    for (const std::string& value : api::ValuesOf(option, message))
      settings.insert(absl::StrCat(" ", option.name, "=", value));
  }
  return absl::StrJoin(settings, "");
}

std::string Analysis::Key() const {
  return api::TraitsOf(request->GetDescriptor()).name() + OptionsKey(*request);
}

absl::StatusOr<api::DimensionResult> Analyzer::DimensionBy(
    const proto::DimensionRequest& request) {
  const std::string key = request.SerializeAsString();
  if (!dimensions_.contains(key)) {
    BOXCOVER_ASSIGN_OR_RETURN(
        api::DimensionResult measured,
        api::Measure(request, api::Input::Of(graph_), context_));
    dimensions_.emplace(key, std::move(measured));
  }
  return dimensions_.at(key);
}

absl::StatusOr<std::string> Analyzer::Analyze(const Analysis& analysis,
                                              uint64_t seed) {
  const api::Message& request = *analysis.request;
  const auto* const spectrum =
      dynamic_cast<const proto::SpectrumRequest*>(&request);
  const auto* const exponents =
      dynamic_cast<const proto::ExponentsRequest*>(&request);
  proto::DimensionRequest before = exponents != nullptr
                                       ? api::DimensionBefore(*exponents)
                                       : api::DimensionBefore(request);
  before.mutable_covering()->set_seed(seed);
  BOXCOVER_ASSIGN_OR_RETURN(api::DimensionResult dimension,
                            DimensionBy(before));
  Saved saved;
  if (spectrum != nullptr) {
    BOXCOVER_ASSIGN_OR_RETURN(
        const api::SpectrumResult found,
        api::MeasureSpectrum(*spectrum, dimension, context_));
    Save(found.findings, *saved.mutable_spectrum());
  } else if (exponents != nullptr) {
    BOXCOVER_ASSIGN_OR_RETURN(const ExponentFindings found,
                              api::MeasureExponents(dimension, context_));
    Save(found.exponents, saved);
  } else {
    BOXCOVER_ASSIGN_OR_RETURN(
        const api::Analyzed found,
        api::SubcommandOf(request)->analyze(request, dimension, context_));
    SaveTable(found.table, *saved.mutable_table());
  }
  return saved.SerializeAsString();
}

AnalysisResult ParseAnalysis(const std::string& bytes) {
  Saved saved;
  AnalysisResult result;
  if (!saved.ParseFromString(bytes)) return result;
  if (saved.has_spectrum()) result.spectrum = Load(saved.spectrum());
  if (!saved.exponents().empty()) result.exponents = LoadExponents(saved);
  if (saved.has_table()) result.table = LoadTable(saved.table());
  if (saved.has_skeleton()) {
    result.table =
        report::SkeletonTable({{{}, Load(saved.skeleton().network())},
                               Load(saved.skeleton().skeleton())});
  }
  return result;
}

}  // namespace boxcover::experiments
