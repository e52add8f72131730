// The ways in which --lengths turns a weight into a length.

#ifndef BOXCOVER_IO_FORMATS_LENGTH_RULES_H_
#define BOXCOVER_IO_FORMATS_LENGTH_RULES_H_

#include <optional>
#include <string>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"

namespace boxcover::formats {

struct LengthRule {
  // None if the weight gives no length that a graph can have.
  std::optional<double> LengthOf(double weight) const;
  // Says why that is so, and what to do.
  std::string FaultOf(double weight) const;

  absl::string_view name;
  // In the note, as in "lengths 1/w".
  absl::string_view formula;
  double (*convert)(double weight);
  // Whether a greater weight is a shorter edge.
  bool takes_strengths;
};

absl::Span<const LengthRule> LengthRules();

// Null if there is none of that name.
const LengthRule* FindLengthRule(absl::string_view name);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_LENGTH_RULES_H_
