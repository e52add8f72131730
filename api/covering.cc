#include "api/covering.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "analysis/box_sizes.h"
#include "api/errors.h"
#include "api/metered_task.h"
#include "base/status_macros.h"

namespace boxcover::api {
namespace {

absl::Status CheckNotNegative(absl::string_view option, double value) {
  if (std::isfinite(value) && value >= 0) return absl::OkStatus();
  return UsageError(
      absl::StrCat(option, " is a number of 0 or more, not ", value));
}

}  // namespace

absl::Status Check(const CoveringOptions& options) {
  BOXCOVER_RETURN_IF_ERROR(AsUsageError(CheckParameters(options.parameters)));
  BOXCOVER_RETURN_IF_ERROR(CheckNotNegative("--effort", options.effort));
  return CheckNotNegative("--time-limit", options.time_limit.value_or(0));
}

absl::Status CheckMethod(Method method) {
  if (std::ranges::count(AllMethods(), method) > 0) return absl::OkStatus();
  return UsageError(
      absl::StrCat("there is no method number ", static_cast<int>(method)));
}

absl::Status CheckRuns(uint64_t runs) {
  if (runs >= 1 && runs <= kMostRuns) return absl::OkStatus();
  return UsageError(
      absl::StrCat("--runs is from 1 to ", kMostRuns, ", not ", runs));
}

std::vector<std::string> MethodNames(bool MethodTraits::*trait) {
  std::vector<std::string> names;
  for (const Method method : AllMethods()) {
    if (trait == nullptr || TraitsOf(method).*trait) {
      names.emplace_back(MethodName(method));
    }
  }
  return names;
}

absl::StatusOr<Method> ParseMethod(absl::string_view name) {
  if (const std::optional<Method> method = MethodNamed(name)) return *method;
  return UsageError(UnknownName("method", name, MethodNames()));
}

absl::Status SetParameters(absl::string_view list,
                           MethodParameters& parameters) {
  std::vector<std::string> names;
  for (const MethodParameter& known : AllMethodParameters())
    names.emplace_back(known.name);
  for (const absl::string_view setting :
       absl::StrSplit(list, ',', absl::SkipWhitespace())) {
    const std::pair<absl::string_view, absl::string_view> parts =
        absl::StrSplit(setting, absl::MaxSplits('=', 1));
    const absl::string_view name = absl::StripAsciiWhitespace(parts.first);
    const auto found = std::ranges::find(names, name);
    if (found == names.end())
      return UsageError(UnknownName("parameter", name, names));
    if (!absl::SimpleAtod(
            parts.second,
            &(parameters.*AllMethodParameters()[found - names.begin()].value)))
      return UsageError(absl::StrCat("\"", setting, "\" is not of the form ",
                                     name, "=NUMBER"));
  }
  return AsUsageError(CheckParameters(parameters));
}

std::vector<std::string> CoveredNames() { return {"nodes", "edges"}; }

absl::StatusOr<Covered> ParseCovered(absl::string_view name) {
  const std::vector<std::string> names = CoveredNames();
  const auto found = std::ranges::find(names, name);
  if (found == names.end())
    return UsageError(UnknownName("kind of cover", name, names));
  return static_cast<Covered>(found - names.begin());
}

absl::StatusOr<double> ParseBoxSize(absl::string_view text, Metric metric) {
  double size = 0;
  const bool positive =
      absl::SimpleAtod(text, &size) && std::isnormal(size) && size > 0;
  if (positive && (metric == Metric::kLengths || IsWhole(size))) return size;
  const std::string start = absl::StrCat("--box-size: \"", text, "\" is not ");
  if (metric == Metric::kLengths) return UsageError(start + "a number above 0");
  return UsageError(absl::StrCat(
      start, "a whole number from 1 to ", std::numeric_limits<int>::max(),
      positive ? "; other sizes need --lengths" : ""));
}

absl::StatusOr<SizeList> ParseBoxSizes(absl::string_view text,
                                       absl::Span<const Method> methods,
                                       Metric metric) {
  const absl::StatusOr<SizeList> sizes =
      SizeList::Parse(text, SizeDialect::kRequest, metric);
  if (!sizes.ok()) {
    return UsageError(absl::StrCat("--box-size: ", sizes.status().message()));
  }
  for (const Method method : methods) {
    BOXCOVER_RETURN_IF_ERROR(CheckMethod(method));
    BOXCOVER_RETURN_IF_ERROR(AsUsageError(sizes->CheckFor(method)));
  }
  return sizes;
}

absl::string_view ProofName(Proof proof) {
  return proof == Proof::kWitness ? "witness" : "search";
}

EnsembleOptions EnsembleOptionsOf(const CoveringOptions& options,
                                  uint64_t memory_bytes,
                                  uint64_t bytes_in_use) {
  EnsembleOptions ensemble;
  ensemble.seed = options.seed;
  ensemble.effort = options.effort;
  ensemble.time_limit = options.time_limit;
  ensemble.parameters = options.parameters;
  ensemble.sweep.memory_bytes = memory_bytes;
  ensemble.sweep.bytes_in_use = bytes_in_use;
  return ensemble;
}

EnsembleOptions StartCovering(const CoveringOptions& options,
                              absl::Span<const Method> methods,
                              const Input& input, const Context& context) {
  EnsembleOptions ensemble = EnsembleOptionsOf(options, context.memory_bytes,
                                               input.names().MemoryBytes());
  Observer* const observer = context.observer;
  ensemble.cancel = [observer] { return observer->ShouldCancel(); };
  ensemble.settle = [observer] { return observer->ShouldSettle(); };
  if (std::ranges::any_of(methods, [](Method method) {
        return TraitsOf(method).gives_bound;
      })) {
    observer->StartSearch();
  }
  return ensemble;
}

absl::StatusOr<Extent> ExtentFor(const SizeList& sizes,
                                 absl::Span<const Method> methods,
                                 const Graph& graph,
                                 const EnsembleOptions& options,
                                 const Context& context) {
  if (!sizes.DependsOnDiameter()) return Extent();
  // The diameter may take a while, so a small budget is refused before it.
  BOXCOVER_RETURN_IF_ERROR(
      NeighborhoodSweep::Create(graph, options.sweep).status());
  return AsTask(
      context, "finding the diameter", [&]() -> absl::StatusOr<Extent> {
        return boxcover::ExtentFor(methods, graph, options.sweep.memory_bytes);
      });
}

}  // namespace boxcover::api
