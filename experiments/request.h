// All that a user can ask of an experiment, as the command and Python ask it.

#ifndef BOXCOVER_EXPERIMENTS_REQUEST_H_
#define BOXCOVER_EXPERIMENTS_REQUEST_H_

#include <functional>
#include <optional>
#include <string>

#include "absl/status/status.h"
#include "experiments/options.h"
#include "experiments/slurm/submit.h"
#include "experiments/work/shards.h"
#include "io/table.h"

namespace boxcover::experiments {

struct ExperimentRequest {
  // A .textproto file, or a figure that is compiled in.
  std::string name = {};
  ExperimentOptions options = {};

  // At most one of these three is set. With none, it is run whole.
  std::optional<Shard> shard = {};
  bool merge = false;
  std::optional<int> slurm_shards = {};

  SlurmOptions slurm = {};
  // Waits for Slurm's merge job.
  bool wait = false;
};

absl::Status Check(const ExperimentRequest& request);

// `show` gets the summary, or the jobs before any wait for them. A shard and a
// dry run have no table.
absl::Status Run(const ExperimentRequest& request,
                 const std::function<absl::Status(const Table&)>& show);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_REQUEST_H_
