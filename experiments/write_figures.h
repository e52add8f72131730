// Writes the files of an experiment whose work is all done.

#ifndef BOXCOVER_EXPERIMENTS_WRITE_FIGURES_H_
#define BOXCOVER_EXPERIMENTS_WRITE_FIGURES_H_

#include "absl/status/statusor.h"
#include "experiments/options.h"
#include "experiments/plan.h"
#include "experiments/runnable.h"

namespace boxcover::experiments {

absl::StatusOr<ExperimentReport> WriteFigures(const Plan& plan,
                                              const Results& results,
                                              const ExperimentOptions& options);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_WRITE_FIGURES_H_
