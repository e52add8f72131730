// The fixed cases whose cost the regression check compares with its baseline.

#ifndef BOXCOVER_BENCHMARKS_REGRESSION_CASES_H_
#define BOXCOVER_BENCHMARKS_REGRESSION_CASES_H_

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace boxcover {

struct RegressionCase {
  std::string name;
  // Does the work, distances included, and returns the sum of its box counts.
  std::function<uint64_t()> run;
};

// There is a case for each method on each generated network, with the bit
// matrix and with neighbourhoods on demand. The rest are of reading, a
// dimension and a study.
std::vector<RegressionCase> RegressionCases();

}  // namespace boxcover

#endif  // BOXCOVER_BENCHMARKS_REGRESSION_CASES_H_
