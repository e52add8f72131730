// What `experiment` and `study` share: the flags that divide the work, and
// those of the figures.

#ifndef BOXCOVER_EXPERIMENTS_RUNNING_H_
#define BOXCOVER_EXPERIMENTS_RUNNING_H_

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "api/subcommand.h"
#include "experiments/runner.h"

namespace boxcover::experiments {

absl::Status CheckRunning(const proto::Running& running);

// The options that both requests have.
ExperimentOptions CommonOptionsOf(const api::Message& request,
                                  const api::Context& context);

// Runs it here, or submits it to a cluster, and prints its table.
absl::StatusOr<api::Answer> RunAsAsked(const api::Message& request,
                                       const Assignment& assignment,
                                       const ExperimentOptions& options,
                                       const api::Context& context);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_RUNNING_H_
