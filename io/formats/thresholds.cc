#include "io/formats/thresholds.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>

namespace boxcover::formats {
namespace {

double LeastOfStrongest(std::vector<double>& weights, double share) {
  // In binary, 0.07 times 100 is just above 7.
  constexpr double kRoundingError = 1e-12;
  const auto count = static_cast<size_t>(
      std::ceil(share * weights.size() * (1 - kRoundingError)));
  const auto last = weights.begin() + (std::max<size_t>(count, 1) - 1);
  std::nth_element(weights.begin(), last, weights.end(), std::greater<>());
  return *last;
}

}  // namespace

double LeastWeightKept(const ReadOptions& options,
                       std::vector<double> weights) {
  const double least =
      options.min_weight.value_or(std::numeric_limits<double>::lowest());
  if (!options.keep_strongest || weights.empty()) return least;
  return std::max(least, LeastOfStrongest(weights, *options.keep_strongest));
}

}  // namespace boxcover::formats
