// Work that the runner can do whole, in shards or on a cluster: the figures of
// an experiment, or a study. Its units are saved as they are finished.

#ifndef BOXCOVER_EXPERIMENTS_RUNNABLE_H_
#define BOXCOVER_EXPERIMENTS_RUNNABLE_H_

#include <cstddef>
#include <filesystem>
#include <string>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "api/subcommand.h"
#include "experiments/options.h"
#include "experiments/work/shards.h"
#include "experiments/work/store.h"
#include "io/table.h"

namespace boxcover::experiments {

struct ExperimentReport {
  // It is the summary with the seconds of a cover, the claims of a collection,
  // or the main table of a study.
  Table table;
  // These lines follow the table. An experiment's last compares the numbers
  // with the published ones.
  std::vector<std::string> remarks;
  // What went wrong in a part, although everything was written.
  absl::Status fault = {};
  // All that Python gets, if that is more than the table.
  api::Answer answer = {};
};

class Runnable {
 public:
  virtual ~Runnable() = default;

  virtual std::string name() const = 0;
  // The results go there, and the saved work and the jobs below it.
  virtual const std::filesystem::path& folder() const = 0;
  virtual const Store& store() const = 0;
  virtual Workload workload() const = 0;

  // Finds the saved work, which Write then takes.
  virtual std::vector<bool> LoadSaved() = 0;

  // Does those of `units` that are not saved, or with `anew` all of them.
  virtual absl::Status Complete(const std::vector<size_t>& units,
                                bool anew) = 0;

  // Whether the shards are whole as an earlier release planned them. If so, it
  // adds what they lack.
  virtual absl::StatusOr<bool> TakeEarlierShards(
      absl::Span<const FinishedShard>) {
    return false;
  }

  // Every unit must have been loaded or completed.
  virtual absl::StatusOr<ExperimentReport> Write() = 0;

  // Copies what a cluster's jobs read into `copies`, and gives the arguments of
  // the command that runs on them. The user's own network files stay in place,
  // since the merge notices if they change.
  virtual absl::StatusOr<std::vector<std::string>> CopyInputs(
      const std::filesystem::path& copies) const = 0;
};

// The error of work that was cancelled.
absl::Status InterruptedAt(size_t saved, size_t units,
                           const ExperimentOptions& options);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_RUNNABLE_H_
