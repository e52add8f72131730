// Pools the results of the units into what each figure measured.

#ifndef BOXCOVER_EXPERIMENTS_POOL_H_
#define BOXCOVER_EXPERIMENTS_POOL_H_

#include <cstddef>

#include "experiments/output/measurements.h"
#include "experiments/plan.h"

namespace boxcover::experiments {

// Every unit must have its result.
Measurements Measure(const Plan& plan, size_t figure, const Results& results);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_POOL_H_
