#include "io/formats/length_rules.h"

#include <cmath>

#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "graph/graph.h"
#include "graph/lengths.h"

namespace boxcover::formats {
namespace {

constexpr LengthRule kRules[] = {
    {"direct", "w", [](double weight) { return weight; }, false},
    {"inverse", "1/w", [](double weight) { return 1 / weight; }, true},
    {"neg-log", "-ln w", [](double weight) { return -std::log(weight); }, true},
};

}  // namespace

std::optional<double> LengthRule::LengthOf(double weight) const {
  const double length = convert(weight);
  if (length >= 0 && length <= kMaxLength) return length;
  return std::nullopt;
}

std::string LengthRule::FaultOf(double weight) const {
  const std::string start =
      absl::StrCat("the edge's weight is ", ExactText(weight), ", and ",
                   OptionText("lengths", name));
  if (weight < 0) {
    return absl::StrCat(start,
                        " takes no negative weight; if such edges are to go, "
                        "drop them with ",
                        OptionText("min_weight"));
  }
  if (weight == 0) {
    return absl::StrCat(
        start,
        " would make it infinitely long; if it is no edge, drop "
        "it with ",
        OptionText("zero_weights", "drop"));
  }
  if (convert(weight) < 0) {
    return absl::StrCat(
        start, " takes probabilities, of at most 1; for other strengths, use ",
        OptionText("lengths", "inverse"));
  }
  return absl::StrCat(start, " would make it longer than the limit of ",
                      kMaxLength);
}

absl::Span<const LengthRule> LengthRules() { return kRules; }

const LengthRule* FindLengthRule(absl::string_view name) {
  for (const LengthRule& rule : kRules) {
    if (rule.name == name) return &rule;
  }
  return nullptr;
}

}  // namespace boxcover::formats
