// Two regimes in the box counts. Roads, for example, are lines at small sizes
// and fill a plane at large ones.

#ifndef BOXCOVER_ANALYSIS_FINITE_SIZE_CROSSOVER_H_
#define BOXCOVER_ANALYSIS_FINITE_SIZE_CROSSOVER_H_

#include <optional>

#include "analysis/curve.h"

namespace boxcover {

// Two power laws that meet. Their slopes are plain ones, with the sign turned.
struct Crossover {
  double CountAt(double at_size) const;

  double size = 0;
  double count = 0;
  double slope_below = 0;
  double slope_above = 0;
};

// None unless each regime spans a doubling, their slopes differ clearly, and
// they fit much better than one power law or an exponential does.
std::optional<Crossover> FindCrossover(const Curve& curve);

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_FINITE_SIZE_CROSSOVER_H_
