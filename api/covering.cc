#include "api/covering.h"

#include <algorithm>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "analysis/box_sizes.h"
#include "api/errors.h"
#include "api/metered_task.h"
#include "base/duration_text.h"
#include "base/option_text.h"
#include "base/status_macros.h"

namespace boxcover::api {
namespace {

// Applies a list such as "mcwr.p=0.5,max-box.n=10".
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
      return OptionError("parameters", UnknownName("parameter", name, names));
    if (!absl::SimpleAtod(
            parts.second,
            &(parameters.*AllMethodParameters()[found - names.begin()].value)))
      return OptionError("parameters",
                         absl::StrCat("\"", setting, "\" is not of the form ",
                                      name, "=NUMBER"));
  }
  const absl::Status valid = CheckParameters(parameters);
  return valid.ok() ? valid : OptionError("parameters", valid.message());
}

std::string LongWorkText(const Forecast& forecast) {
  // No network has more spaced sizes in hops.
  constexpr size_t kManySizes = 120;
  std::string text =
      absl::StrCat("covering at ", forecast.box_sizes,
                   forecast.box_sizes == 1 ? " box size" : " box sizes",
                   " will take roughly ", DurationText(forecast.seconds));
  if (2 * forecast.seconds_by_sampled < forecast.seconds) {
    absl::StrAppend(
        &text, "; ", OptionText("method", MethodName(Method::kSampled)),
        " would take roughly ", DurationText(forecast.seconds_by_sampled));
  }
  if (forecast.box_sizes > kManySizes) {
    absl::StrAppend(&text, "; ", OptionText("box_size", "spaced"),
                    " has only four sizes to a doubling");
  }
  return text;
}

}  // namespace

absl::StatusOr<CoveringOptions> CoveringOf(const proto::Covering& covering,
                                           const MethodParameters& defaults) {
  CoveringOptions options = {covering.seed(), covering.effort()};
  options.parameters = defaults;
  if (covering.has_time_limit()) options.time_limit = covering.time_limit();
  for (const std::string& list : covering.parameters())
    BOXCOVER_RETURN_IF_ERROR(SetParameters(list, options.parameters));
  return options;
}

std::string DefaultParametersText() {
  std::vector<std::string> settings;
  for (const MethodParameter& parameter : AllMethodParameters())
    settings.push_back(
        absl::StrCat(parameter.name, "=", MethodParameters().*parameter.value));
  return absl::StrJoin(settings, ", ");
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

std::string MethodsWith(bool MethodTraits::*trait) {
  return absl::StrJoin(MethodNames(trait), " or ",
                       [](std::string* text, const std::string& name) {
                         *text += OptionText("method", name);
                       });
}

std::vector<Method> MethodsIn(absl::string_view list) {
  std::vector<Method> methods;
  for (const absl::string_view name : absl::StrSplit(list, ',')) {
    const std::optional<Method> method = MethodNamed(name);
    if (method && std::ranges::count(methods, *method) == 0)
      methods.push_back(*method);
  }
  return methods;
}

absl::StatusOr<SizeList> ParseBoxSizes(absl::string_view text,
                                       absl::Span<const Method> methods,
                                       Metric metric,
                                       absl::string_view option) {
  const absl::StatusOr<SizeList> sizes = SizeList::Parse(text, metric);
  if (!sizes.ok()) return OptionError(option, sizes.status().message());
  for (const Method method : methods)
    BOXCOVER_RETURN_IF_ERROR(AsUsageError(sizes->CheckFor(method)));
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

EnsembleOptions StartCovering(const proto::Covering& covering,
                              absl::Span<const Method> methods,
                              const Input& input, const Context& context,
                              const MethodParameters& defaults) {
  EnsembleOptions ensemble =
      EnsembleOptionsOf(*CoveringOf(covering, defaults), context.memory_bytes,
                        input.names().MemoryBytes());
  Observer* const observer = context.observer;
  ensemble.cancel = [observer] { return observer->ShouldCancel(); };
  ensemble.settle = [observer] { return observer->ShouldSettle(); };
  ensemble.on_long_work = [observer](const Forecast& forecast) {
    observer->Warn(LongWorkText(forecast));
  };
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
  BOXCOVER_RETURN_IF_ERROR(SweepFor(graph, methods, options).status());
  return AsTask(
      context, "finding the diameter", [&]() -> absl::StatusOr<Extent> {
        return boxcover::ExtentFor(methods, graph, options.sweep.memory_bytes);
      });
}

}  // namespace boxcover::api
