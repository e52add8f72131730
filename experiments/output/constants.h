// Fits the constants of the finite-size estimator.

#ifndef BOXCOVER_EXPERIMENTS_OUTPUT_CONSTANTS_H_
#define BOXCOVER_EXPERIMENTS_OUTPUT_CONSTANTS_H_

#include "experiments/output/measurements.h"
#include "io/table.h"

namespace boxcover::experiments {

// Scores each constant of the FiniteSizeRule, at its value and at multiples of
// it, on the fractals of the groups with "tuning" in their name that get a
// dimension. `best` marks the least mean error for a constant of the weights,
// and the least interval score (Gneiting and Raftery 2007) for one of the
// margin.
Table ConstantsTable(const Measurements& networks);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_OUTPUT_CONSTANTS_H_
