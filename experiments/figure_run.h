// The figures of an experiment, as the runner takes them.

#ifndef BOXCOVER_EXPERIMENTS_FIGURE_RUN_H_
#define BOXCOVER_EXPERIMENTS_FIGURE_RUN_H_

#include <memory>

#include "experiments/plan.h"
#include "experiments/runnable.h"

namespace boxcover::experiments {

std::unique_ptr<Runnable> FigureRun(Plan plan,
                                    const ExperimentOptions& options);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_FIGURE_RUN_H_
