// Runs an experiment or a study: whole, or as shards and then a merge.
//
//   auto report = RunExperiment("fig_comp_all", {.out = "out", .runs = 100});
//
// Work is saved as it is finished, and saved work is not done again. However it
// is divided or interrupted, the files that hold no timing are the same.

#ifndef BOXCOVER_EXPERIMENTS_RUNNER_H_
#define BOXCOVER_EXPERIMENTS_RUNNER_H_

#include <memory>
#include <string>
#include <variant>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "experiments/options.h"
#include "experiments/runnable.h"
#include "experiments/study/study_run.h"
#include "experiments/work/shards.h"

namespace boxcover::experiments {

// It is a .textproto file, a figure that is compiled in, or a study that the
// command has put together.
using Assignment = std::variant<std::string, StudySetup>;

// Checks all that can be checked before any cover is made. With `clear`, the
// saved work is removed first.
absl::StatusOr<std::unique_ptr<Runnable>> OpenAssignment(
    const Assignment& assignment, const ExperimentOptions& options, bool clear);

absl::StatusOr<ExperimentReport> RunExperiment(
    const Assignment& assignment, const ExperimentOptions& options);

// Saves one share of the work, and writes no result. `fresh` discards that
// share alone.
absl::Status RunShard(const Assignment& assignment, Shard shard,
                      const ExperimentOptions& options);

// Writes the results from saved work, or names the shards that it lacks.
absl::StatusOr<ExperimentReport> MergeShards(const Assignment& assignment,
                                             const ExperimentOptions& options);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_RUNNER_H_
