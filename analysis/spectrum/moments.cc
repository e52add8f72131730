#include "analysis/spectrum/moments.h"

#include <cmath>

#include "base/check.h"

namespace boxcover {

double MassesAtSize::LogMeanMass(double q) const {
  BOXCOVER_CHECK(!nodes.empty(), "there is no mass at size ", size);
  const double order = q - 1;
  // Powers are taken relative to the mass whose power is largest, so that none
  // overflows.
  const double leading = (order > 0 ? *nodes.rbegin() : *nodes.begin()).first;
  // Near order 0, every power is near 1, and its excess holds all the digits.
  const bool by_excess = std::abs(order) < 0.01;
  double sum = 0, total = 0;
  for (const auto& [mass, count] : nodes) {
    const double log_ratio = std::log(mass / leading);
    total += count;
    sum += count * (order == 0  ? log_ratio
                    : by_excess ? std::expm1(order * log_ratio)
                                : std::exp(order * log_ratio));
  }
  const double mean = sum / total;
  if (order == 0) return std::log(leading) + mean;
  return std::log(leading) +
         (by_excess ? std::log1p(mean) : std::log(mean)) / order;
}

}  // namespace boxcover
