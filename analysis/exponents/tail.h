// The exponents of distributions with a power-law tail. A model's degrees are
// powers of one number, which misleads a fit by likelihood, so both fits are
// straight lines on logarithmic axes.

#ifndef BOXCOVER_ANALYSIS_EXPONENTS_TAIL_H_
#define BOXCOVER_ANALYSIS_EXPONENTS_TAIL_H_

#include <vector>

#include "absl/types/span.h"
#include "analysis/exponents/box_census.h"
#include "analysis/exponents/exponents.h"

namespace boxcover::analysis {

// For each of the values, ascending, how many are at least so large.
std::vector<TailPoint> TailOf(std::vector<NodeId> values);

// γ, from the tail of the degrees.
Exponent DegreeExponent(absl::Span<const TailPoint> degrees);

// δ, from the masses of each cover's boxes against their rank.
Exponent MassExponent(absl::Span<const BoxCensus> covers);

}  // namespace boxcover::analysis

#endif  // BOXCOVER_ANALYSIS_EXPONENTS_TAIL_H_
