// How a box's mass grows with its own size L and its hub's degree k:
//
//   m - 1 ~ (L + c)^α k^β
//
// The one is the hub itself, and the offset c is fitted.

#ifndef BOXCOVER_ANALYSIS_EXPONENTS_MASS_LAW_H_
#define BOXCOVER_ANALYSIS_EXPONENTS_MASS_LAW_H_

#include <optional>

#include "absl/types/span.h"
#include "analysis/dimension.h"
#include "analysis/exponents/box_census.h"

namespace boxcover::analysis {

struct MassLaw {
  Estimate alpha;
  Estimate beta;
};

// None unless sizes and degrees vary apart from each other.
std::optional<MassLaw> FitMassLaw(absl::Span<const BoxCensus> covers);

}  // namespace boxcover::analysis

#endif  // BOXCOVER_ANALYSIS_EXPONENTS_MASS_LAW_H_
