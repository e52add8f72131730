#include "experiments/runner.h"

#include <filesystem>
#include <numeric>
#include <utility>
#include <vector>

#include "absl/strings/str_format.h"
#include "base/status_macros.h"
#include "experiments/figure_run.h"
#include "experiments/plan.h"

namespace boxcover::experiments {

absl::StatusOr<std::unique_ptr<Runnable>> OpenAssignment(
    const Assignment& assignment, const ExperimentOptions& options,
    bool clear) {
  if (const auto* const study = std::get_if<StudySetup>(&assignment))
    return StudyRun(*study, options, clear);
  // A quick run need not have the memory for the models that it replaces.
  BOXCOVER_ASSIGN_OR_RETURN(
      const Configuration written,
      LoadConfiguration(std::get<std::string>(assignment),
                        options.quick ? UINT64_MAX : options.memory_bytes));
  if (written.whole.experiment.has_study()) {
    return StudyRun({written.whole.experiment,
                     std::filesystem::path(options.out) / written.whole.name},
                    options, clear);
  }
  BOXCOVER_ASSIGN_OR_RETURN(Plan plan, MakePlan(written, options, clear));
  return FigureRun(std::move(plan), options);
}

absl::StatusOr<ExperimentReport> RunExperiment(
    const Assignment& assignment, const ExperimentOptions& options) {
  BOXCOVER_ASSIGN_OR_RETURN(const std::unique_ptr<Runnable> work,
                            OpenAssignment(assignment, options, options.fresh));
  std::vector<size_t> units(work->workload().costs.size());
  std::iota(units.begin(), units.end(), 0);
  BOXCOVER_RETURN_IF_ERROR(work->Complete(units, /*anew=*/false));
  return work->Write();
}

absl::Status RunShard(const Assignment& assignment, Shard shard,
                      const ExperimentOptions& options) {
  BOXCOVER_ASSIGN_OR_RETURN(
      const std::unique_ptr<Runnable> work,
      OpenAssignment(assignment, options, /*clear=*/false));
  const Workload workload = work->workload();
  const std::vector<int> shard_of = AssignShards(workload, shard.count);
  std::vector<size_t> units;
  for (size_t unit = 0; unit < shard_of.size(); ++unit) {
    if (shard_of[unit] == shard.index) units.push_back(unit);
  }
  BOXCOVER_RETURN_IF_ERROR(work->Complete(units, options.fresh));
  BOXCOVER_RETURN_IF_ERROR(work->store().SaveShard({shard, workload.sha256}));
  options.note(
      absl::StrFormat("shard %d of %d is done: %d of all %d units of work",
                      shard.index, shard.count, units.size(), shard_of.size()));
  return absl::OkStatus();
}

absl::StatusOr<ExperimentReport> MergeShards(const Assignment& assignment,
                                             const ExperimentOptions& options) {
  // Merging runs no command.
  ExperimentOptions merging = options;
  merging.allow_commands = true;
  BOXCOVER_ASSIGN_OR_RETURN(
      const std::unique_ptr<Runnable> work,
      OpenAssignment(assignment, merging, /*clear=*/false));
  const std::vector<FinishedShard> finished = work->store().LoadShards();
  const absl::Status status =
      CheckShards(work->workload(), work->LoadSaved(), finished);
  if (!status.ok()) {
    BOXCOVER_ASSIGN_OR_RETURN(const bool is_earlier,
                              work->TakeEarlierShards(finished));
    if (!is_earlier) {
      return absl::FailedPreconditionError(absl::StrFormat(
          "cannot merge %s: %s", work->folder().string(), status.message()));
    }
  }
  return work->Write();
}

}  // namespace boxcover::experiments
