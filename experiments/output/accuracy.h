// How near each estimator of `boxcover dimension` comes to the truth.

#ifndef BOXCOVER_EXPERIMENTS_OUTPUT_ACCURACY_H_
#define BOXCOVER_EXPERIMENTS_OUTPUT_ACCURACY_H_

#include "experiments/output/measurements.h"
#include "io/table.h"
#include "report/plot/plot.h"

namespace boxcover::experiments {

// A row for each network and estimator.
Table DimensionsTable(const Measurements& networks);
Table EstimatesTable(const Measurements& networks);

// A row for each group of models and each estimator. A fractal that gets no
// estimate counts as not within 5%, and as one whose interval misses.
Table AccuracyTable(const Measurements& networks);

// The estimates, and their errors, against the truth.
Plot AccuracyPlot(const Measurements& networks);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_OUTPUT_ACCURACY_H_
