// A study as the runner takes it, and the files that it writes.

#ifndef BOXCOVER_EXPERIMENTS_STUDY_STUDY_RUN_H_
#define BOXCOVER_EXPERIMENTS_STUDY_STUDY_RUN_H_

#include <filesystem>
#include <memory>

#include "absl/status/statusor.h"
#include "experiments/options.h"
#include "experiments/runnable.h"
#include "experiments/schema/experiment.pb.h"

namespace boxcover::experiments {

struct StudySetup {
  // It has been checked, and its files have absolute paths.
  proto::Experiment experiment;
  std::filesystem::path folder;
  // If not, the results are only given to the caller.
  bool writes_results = true;
};

// With `clear`, the saved work is removed first.
absl::StatusOr<std::unique_ptr<Runnable>> StudyRun(
    StudySetup setup, const ExperimentOptions& options, bool clear);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_STUDY_STUDY_RUN_H_
