#include "algorithms/parameters.h"

#include <cmath>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "graph/lengths.h"

namespace boxcover {
namespace {

constexpr double kMillion = 1e6;

constexpr MethodParameter kParameters[] = {
    {"mcwr.p", &MethodParameters::heaviest_share, 0, 1, false},
    {"annealing.moves", &MethodParameters::moves, 0, 1000 * kMillion, true},
    {"annealing.splits", &MethodParameters::splits, 0, kMillion, true},
    {"annealing.rounds", &MethodParameters::rounds, 0, kMillion, true},
    {"annealing.temperature", &MethodParameters::temperature, 0, kMillion,
     false},
    {"annealing.cooling", &MethodParameters::cooling, 0, 1, false},
    {"max-box.n", &MethodParameters::covers, 1, 1000, true},
    {"sampled.quick", &MethodParameters::quick, 0, 1, true, true},
};

}  // namespace

absl::Span<const MethodParameter> AllMethodParameters() { return kParameters; }

absl::Status CheckParameters(const MethodParameters& parameters) {
  for (const auto& [name, member, least, most, is_whole, is_switch] :
       kParameters) {
    const double value = parameters.*member;
    if (value >= least && value <= most &&
        (!is_whole || value == std::floor(value)))
      continue;
    return absl::InvalidArgumentError(
        absl::StrFormat("%s is a %snumber from %.0f to %.0f, not %.15g", name,
                        is_whole ? "whole " : "", least, most, value));
  }
  return absl::OkStatus();
}

std::string ParametersText(absl::string_view method,
                           const MethodParameters& parameters) {
  std::vector<std::string> settings;
  for (const MethodParameter& parameter : kParameters) {
    if (parameter.is_switch && parameters.*parameter.value == 0) continue;
    if (absl::StartsWith(parameter.name, absl::StrCat(method, ".")))
      settings.push_back(absl::StrCat(parameter.name, "=",
                                      ExactText(parameters.*parameter.value)));
  }
  return absl::StrJoin(settings, ",");
}

}  // namespace boxcover
