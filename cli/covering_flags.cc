#include "cli/covering_flags.h"

#include <limits>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"

namespace boxcover::cli {
namespace {

template <typename Target>
void AddMethodFlag(Flags& flags, Target& method, absl::string_view default_text,
                   bool MethodTraits::*trait = nullptr) {
  const auto set = [&method](const std::string& name) {
    const absl::StatusOr<Method> named = api::ParseMethod(name);
    if (named.ok()) method = *named;
    return named.status();
  };
  flags
      .Add("--method", "M",
           absl::StrCat(absl::StrJoin(api::MethodNames(trait), ", "),
                        " (default ", default_text, ")"),
           set)
      .completions = api::MethodNames(trait);
}

// "For optimal: ", with every method that gives a bound.
std::string ForSearches() {
  return absl::StrCat(
      "For ", absl::StrJoin(api::MethodNames(&MethodTraits::gives_bound), ", "),
      ": ");
}

}  // namespace

void DeclareMethod(Flags& flags, Method& method) {
  AddMethodFlag(flags, method, MethodName(method));
}

void DeclareMethod(Flags& flags, std::optional<Method>& method,
                   absl::string_view default_text, bool MethodTraits::*trait) {
  AddMethodFlag(flags, method, default_text, trait);
}

void DeclareBoxSize(Flags& flags, std::string& text) {
  flags
      .Text("--box-size", "L",
            "The nodes of a box are less than L apart; it is whole, except "
            "with --lengths",
            text)
      .required = true;
}

void DeclareSeed(Flags& flags, uint64_t& seed) {
  flags.Integer(
      "--seed", "S",
      absl::StrCat("The same seed gives the same result (default ", seed, ")"),
      0, std::numeric_limits<uint64_t>::max(), seed);
}

void DeclareTimeLimit(Flags& flags, std::optional<double>& seconds) {
  flags.Number("--time-limit", "SECONDS",
               ForSearches() +
                   "the time for each box size, in place of its budget of work",
               [&seconds](double value) { seconds = value; });
}

void DeclareCovering(Flags& flags, api::CoveringOptions& options) {
  DeclareSeed(flags, options.seed);
  DeclareTimeLimit(flags, options.time_limit);
  flags.Number(
      "--effort", "FACTOR",
      absl::StrCat(ForSearches(), "multiplies its budget of work (default ",
                   options.effort, ")"),
      [&options](double value) { options.effort = value; });
  std::vector<std::string> defaults;
  for (const MethodParameter& parameter : AllMethodParameters())
    defaults.push_back(
        absl::StrCat(parameter.name, "=", options.parameters.*parameter.value));
  flags
      .Add("--parameters", "NAME=X,...",
           absl::StrCat("Those of the methods (defaults ",
                        absl::StrJoin(defaults, ", "), ")"),
           [&options](const std::string& list) {
             return api::SetParameters(list, options.parameters);
           })
      .repeatable = true;
}

}  // namespace boxcover::cli
