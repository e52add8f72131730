// Runs an experiment on a Slurm cluster: a job array of its shards, and then a
// job that merges them. Slurm does all the scheduling and requeueing.

#ifndef BOXCOVER_EXPERIMENTS_SLURM_SUBMIT_H_
#define BOXCOVER_EXPERIMENTS_SLURM_SUBMIT_H_

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "experiments/options.h"
#include "experiments/runnable.h"

namespace boxcover::experiments {

struct SlurmOptions {
  int shards = 1;
  // These are passed to sbatch for every job.
  std::vector<std::string> sbatch_args = {};
  // Writes the scripts, but submits no job and discards no saved work.
  bool dry_run = false;
  // The boxcover command, of which the jobs get a copy.
  std::string program = "/proc/self/exe";
  // If it is set, the jobs run the package of this interpreter instead, since
  // a wheel's command cannot leave its libraries.
  std::string python = {};
};

struct SlurmJob {
  // "array" or "merge".
  std::string role;
  std::string id;
  // This is empty unless sbatch names a cluster.
  std::string cluster;
  // The shards that an array runs, such as "0-3,7".
  std::string shards;
};

struct SlurmJobs {
  // The folder of the scripts and the logs.
  std::string folder;
  // The merge job comes last.
  std::vector<SlurmJob> jobs;
};

// Plans the work, and with `clear` first removes what is saved of it.
using OpenWork =
    std::function<absl::StatusOr<std::unique_ptr<Runnable>>(bool clear)>;

// Submits only the shards that have not finished.
absl::StatusOr<SlurmJobs> SubmitExperiment(const OpenWork& open,
                                           const ExperimentOptions& options,
                                           const SlurmOptions& request);

// Waits for the merge job, passes its log to `options.note`, and returns OK if
// it succeeded. If the wait is cancelled, the jobs keep running.
absl::Status WaitForMerge(const SlurmJobs& submitted,
                          const ExperimentOptions& options);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_SLURM_SUBMIT_H_
