// The units of a study: one for each network and threshold.
//
// Networks are read and measured side by side, one for each thread, so the
// memory does not grow with their number. A file is read once, for its hash and
// for all its thresholds.

#ifndef BOXCOVER_EXPERIMENTS_STUDY_STUDY_WORK_H_
#define BOXCOVER_EXPERIMENTS_STUDY_STUDY_WORK_H_

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "api/study.h"
#include "experiments/options.h"
#include "experiments/schema/experiment.pb.h"
#include "experiments/work/shards.h"
#include "experiments/work/store.h"

namespace boxcover::experiments {

class StudyWork {
 public:
  // Finds the files of the catalogue's networks.
  StudyWork(proto::Experiment experiment, Store store,
            ExperimentOptions options);

  const proto::Experiment& experiment() const { return experiment_; }
  const Store& store() const { return store_; }
  const ExperimentOptions& options() const { return options_; }
  const api::Sweep& sweep() const { return sweep_; }
  std::vector<std::string> Files() const;

  // These three are those of Runnable. A fault is saved for the merge, but a
  // run tries again, since the cause may have gone.
  Workload workload() const;
  std::vector<bool> LoadSaved();
  absl::Status Complete(const std::vector<size_t>& units, bool anew);

  // A record that has been lost since it was completed gives a fault.
  api::StudyUnit Load(size_t network, size_t threshold) const;

  // The first two networks whose files have the same bytes, if there are any.
  std::optional<std::pair<size_t, size_t>> FindCopies() const;

 private:
  struct File {
    absl::StatusOr<std::string> path;
    double cost = 0;
    // Of its bytes, once they have been read. Without them it is empty.
    std::string sha256 = {};
  };

  // Some units of one network, from the threshold that keeps the most edges.
  struct Job {
    size_t network = 0;
    bool is_anew = false;
    std::vector<size_t> thresholds = {};
  };
  using OnUnit = std::function<void(const Job&, bool is_reused)>;

  const proto::Network& NetworkAt(size_t network) const {
    return experiment_.networks(static_cast<int>(network));
  }
  proto::Reading ReadingAt(size_t network, size_t threshold) const;
  std::string FileName(size_t network) const;
  std::string Key(size_t network, size_t threshold) const;
  absl::StatusOr<std::string> ReadFile(size_t network, uint64_t memory_bytes);

  // The thresholds that are done leave the job. Unless it has all the memory,
  // it stops at one that needs more.
  absl::Status Do(Job& job, uint64_t memory_bytes, const OnUnit& on_unit);
  absl::Status DoSideBySide(std::vector<Job>& jobs, size_t at_once,
                            const OnUnit& on_unit);

  proto::Experiment experiment_;
  Store store_;
  ExperimentOptions options_;
  api::Sweep sweep_;
  // All that the units depend on, beside their files and the way to read them.
  std::string settings_;
  std::vector<File> files_;
};

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_STUDY_STUDY_WORK_H_
