// Two-sided permutation tests of a difference in means.
//
// The statistic is Welch's t, or that of the pairs, so groups of unequal size
// may also differ in their spread. Up to 20,000 arrangements are all tried.
// Beyond that they are drawn, and the observed one counts among them (Phipson
// and Smyth 2010), so no p is 0.

#ifndef BOXCOVER_ANALYSIS_STUDY_PERMUTATIONS_H_
#define BOXCOVER_ANALYSIS_STUDY_PERMUTATIONS_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "absl/types/span.h"

namespace boxcover {

// A mean, or a difference of means, with its 95% interval by Student's t.
struct MeanEstimate {
  double value = 0;
  // These need two values in each sample.
  std::optional<double> low = {};
  std::optional<double> high = {};
};

// There must be at least one value.
MeanEstimate MeanOf(absl::Span<const double> values);

struct PermutationTest {
  MeanEstimate difference;
  std::optional<double> p = {};
  // No data of these sizes could give less.
  double least_p = 0;
};

struct Draws {
  uint64_t seed = 0;
  // While fewer than ten of 19,999 draws are as extreme as the data, up to so
  // many are made.
  uint64_t most = 0;
};

// The mean of `a` less that of `b`. Neither may be empty.
PermutationTest PermuteLabels(absl::Span<const double> a,
                              absl::Span<const double> b, const Draws& draws);

// The same for the differences within pairs, whose signs are permuted.
PermutationTest PermuteSigns(absl::Span<const double> differences,
                             const Draws& draws);

// Holm's adjustment, which holds however the tests depend on each other.
std::vector<double> AdjustedByHolm(absl::Span<const double> p);

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_STUDY_PERMUTATIONS_H_
