// The numbers that some methods take. The defaults are the published ones.

#ifndef BOXCOVER_ALGORITHMS_PARAMETERS_H_
#define BOXCOVER_ALGORITHMS_PARAMETERS_H_

#include <string>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"

namespace boxcover {

struct MethodParameters {
  // The chance that a step of `mcwr` takes the heaviest centre.
  double heaviest_share = 0.75;

  // In each of its rounds, `annealing` makes up to so many moves and splits,
  // and then multiplies the temperature by `cooling`.
  double moves = 5000;
  double splits = 5;
  double rounds = 20;
  double temperature = 0.6;
  double cooling = 0.995;

  // `max-box` proposes as many boxes as this many covers have.
  double covers = 40;

  // At 1, `sampled` takes a small part of the time, for somewhat more boxes.
  double quick = 0;

  friend bool operator==(const MethodParameters&,
                         const MethodParameters&) = default;
};

struct MethodParameter {
  // The method's name, a dot, and its own.
  absl::string_view name;
  double MethodParameters::*value;
  double least;
  double most;
  bool is_whole;
  // At 0 it is off, and then ParametersText leaves it out.
  bool is_switch = false;
};

absl::Span<const MethodParameter> AllMethodParameters();

// Returns INVALID_ARGUMENT for a value that is out of its range.
absl::Status CheckParameters(const MethodParameters& parameters);

// Those of one method, exactly, as in "mcwr.p=0.75". It is empty if there are
// none.
std::string ParametersText(absl::string_view method,
                           const MethodParameters& parameters);

}  // namespace boxcover

#endif  // BOXCOVER_ALGORITHMS_PARAMETERS_H_
