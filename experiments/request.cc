#include "experiments/request.h"

#include <filesystem>

#include "absl/strings/str_cat.h"
#include "api/covering.h"
#include "api/errors.h"
#include "base/status_macros.h"
#include "experiments/config/built_in.h"
#include "experiments/config/limits.h"
#include "experiments/runner.h"

namespace boxcover::experiments {
namespace {

using api::UsageError;

absl::Status CheckName(const std::string& name) {
  std::error_code error;
  if (std::filesystem::exists(name, error) || BuiltInConfiguration(name).ok())
    return absl::OkStatus();
  const std::optional<std::string> nearest =
      api::Suggest(name, BuiltInExperiments());
  if (!nearest) return absl::OkStatus();  // The runner lists them all.
  return absl::NotFoundError(absl::StrCat("there is no file or experiment \"",
                                          name, "\"; did you mean ", *nearest,
                                          "?"));
}

absl::Status Submit(const ExperimentRequest& request,
                    const std::function<absl::Status(const Table&)>& show) {
  SlurmOptions slurm = request.slurm;
  slurm.shards = request.slurm_shards.value_or(1);
  BOXCOVER_ASSIGN_OR_RETURN(
      const SlurmJobs submitted,
      SubmitExperiment(request.name, request.options, slurm));
  if (slurm.dry_run) return absl::OkStatus();
  Table jobs({"job", "id", "shards"});
  for (const SlurmJob& job : submitted.jobs) {
    jobs.AddRow(
        {TextCell(job.role), TextCell(job.id), OptionalTextCell(job.shards)});
  }
  BOXCOVER_RETURN_IF_ERROR(show(jobs));
  return request.wait ? WaitForMerge(submitted, request.options)
                      : absl::OkStatus();
}

}  // namespace

absl::Status Check(const ExperimentRequest& request) {
  const auto& [name, options, shard, merge, slurm_shards, slurm, wait] =
      request;
  if (shard.has_value() + merge + slurm_shards.has_value() > 1)
    return UsageError("--shard, --merge and --slurm exclude each other");
  if (!slurm_shards && (wait || slurm.dry_run || !slurm.sbatch_args.empty()))
    return UsageError("--sbatch-arg, --wait and --dry-run need --slurm");
  if (merge && options.fresh)
    return UsageError("--fresh would discard the work that --merge needs");
  if (slurm_shards && (*slurm_shards < 1 || *slurm_shards > kMaxShards))
    return UsageError(absl::StrCat("--slurm is from 1 to ", kMaxShards));
  if (options.runs && (*options.runs < 1 || *options.runs > kMaxRuns))
    return UsageError(absl::StrCat("--runs is from 1 to ", kMaxRuns));
  BOXCOVER_RETURN_IF_ERROR(
      api::Check(api::CoveringOptions{.time_limit = options.time_limit}));
  return CheckName(name);
}

absl::Status Run(const ExperimentRequest& request,
                 const std::function<absl::Status(const Table&)>& show) {
  BOXCOVER_RETURN_IF_ERROR(Check(request));
  const ExperimentOptions& options = request.options;
  if (request.slurm_shards) return Submit(request, show);
  if (request.shard) return RunShard(request.name, *request.shard, options);
  BOXCOVER_ASSIGN_OR_RETURN(const ExperimentReport report,
                            request.merge
                                ? MergeShards(request.name, options)
                                : RunExperiment(request.name, options));
  BOXCOVER_RETURN_IF_ERROR(show(report.table));
  for (const std::string& remark : report.remarks) options.note(remark);
  return absl::OkStatus();
}

}  // namespace boxcover::experiments
