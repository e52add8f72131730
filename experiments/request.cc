// The subcommand `experiment`: a figure's data, plots and claims, here or on a
// cluster.

#include <filesystem>
#include <optional>
#include <string>
#include <utility>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/str_cat.h"
#include "api/covering.h"
#include "api/errors.h"
#include "api/output.h"
#include "api/schema/requests.pb.h"
#include "api/subcommand.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "experiments/config/built_in.h"
#include "experiments/runner.h"
#include "experiments/slurm/submit.h"

namespace boxcover::experiments {
namespace {

using proto::ExperimentRequest;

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

absl::Status CheckExperiment(const ExperimentRequest& request) {
  if (request.has_shard() + request.merge() + request.has_slurm() > 1) {
    return api::UsageError(
        absl::StrCat(OptionText("shard"), ", ", OptionText("merge"), " and ",
                     OptionText("slurm"), " exclude each other"));
  }
  if (!request.has_slurm() &&
      (request.wait() || request.dry_run() || !request.sbatch_arg().empty())) {
    return api::UsageError(absl::StrCat(
        OptionText("sbatch_arg"), ", ", OptionText("wait"), " and ",
        OptionText("dry_run"), " need ", OptionText("slurm")));
  }
  if (request.merge() && request.fresh()) {
    return api::UsageError(absl::StrCat(OptionText("fresh"),
                                        " would discard the work that ",
                                        OptionText("merge"), " needs"));
  }
  if (const absl::Status shard = ParseShard(request.shard()).status();
      request.has_shard() && !shard.ok())
    return api::OptionError("shard", shard.message());
  return CheckName(request.name());
}

ExperimentOptions RunOptionsOf(const ExperimentRequest& request,
                               const api::Context& context) {
  api::Observer* const observer = context.observer;
  ExperimentOptions options = {
      .out = request.out(),
      .quick = request.quick(),
      .groups = {request.group().begin(), request.group().end()},
      .time_limit = api::CoveringOf(request.covering())->time_limit,
      .data = api::ResolveOptionsOf(request.data()),
      .require_data = request.require_data(),
      .allow_commands = request.allow_commands(),
      .fresh = request.fresh(),
      .memory_bytes = context.memory_bytes,
      .render = context.render,
      .note = [observer](const std::string& text) { observer->Note(text); },
      .warn = [observer](const std::string& text) { observer->Warn(text); },
      .cancel = [observer] { return observer->ShouldCancel(); }};
  if (request.has_runs()) options.runs = request.runs();
  if (request.has_seed()) options.seed = request.seed();
  return options;
}

api::Answer AnswerOfNoTable() {
  return [] { return api::Parts{{"table", Table()}}; };
}

absl::StatusOr<api::Answer> SubmitToSlurm(const ExperimentRequest& request,
                                          const ExperimentOptions& options,
                                          const api::Context& context) {
  if (request.limits().has_threads() || request.limits().has_memory()) {
    options.note(absl::StrCat(
        "the jobs take their threads and memory from their allocation: see ",
        OptionText("sbatch_arg", "--cpus-per-task=N"), " and ",
        OptionText("sbatch_arg", "--mem=SIZE")));
  }
  const SlurmOptions slurm = {
      .shards = request.slurm(),
      .sbatch_args = {request.sbatch_arg().begin(), request.sbatch_arg().end()},
      .dry_run = request.dry_run(),
      .python = context.python};
  BOXCOVER_ASSIGN_OR_RETURN(const SlurmJobs submitted,
                            SubmitExperiment(request.name(), options, slurm));
  if (slurm.dry_run) return AnswerOfNoTable();
  Table jobs({"job", "id", "shards"});
  for (const SlurmJob& job : submitted.jobs) {
    jobs.AddRow(
        {TextCell(job.role), TextCell(job.id), OptionalTextCell(job.shards)});
  }
  BOXCOVER_ASSIGN_OR_RETURN(api::Answer answer,
                            api::AnswerWith(jobs, request.output(), context));
  if (request.wait())
    BOXCOVER_RETURN_IF_ERROR(WaitForMerge(submitted, options));
  return answer;
}

// A shard has no report.
absl::StatusOr<std::optional<ExperimentReport>> RunHere(
    const ExperimentRequest& request, ExperimentOptions options,
    api::Observer& observer) {
  // The task starts with the covers, so that its time left is theirs.
  bool is_covering = false;
  options.progress = [&](double share) {
    if (!std::exchange(is_covering, true)) observer.StartTask("covering");
    observer.Advance(share);
  };
  const absl::Cleanup end_task = [&] {
    if (is_covering) observer.EndTask();
  };
  if (request.merge()) return MergeShards(request.name(), options);
  if (!request.has_shard()) return RunExperiment(request.name(), options);
  BOXCOVER_RETURN_IF_ERROR(
      RunShard(request.name(), *ParseShard(request.shard()), options));
  return std::nullopt;
}

absl::StatusOr<api::Answer> PerformExperiment(const ExperimentRequest& request,
                                              const api::Input&,
                                              const api::Context& context) {
  if (request.print()) {
    BOXCOVER_ASSIGN_OR_RETURN(const absl::string_view text,
                              BuiltInConfiguration(request.name()));
    if (!context.default_out.empty())
      BOXCOVER_RETURN_IF_ERROR(api::WriteTo(context.default_out, text));
    return [text] { return api::Parts{{"configuration", std::string(text)}}; };
  }
  context.observer->StartSaving();
  const ExperimentOptions options = RunOptionsOf(request, context);
  if (request.has_slurm()) return SubmitToSlurm(request, options, context);
  BOXCOVER_ASSIGN_OR_RETURN(const std::optional<ExperimentReport> report,
                            RunHere(request, options, *context.observer));
  if (!report) return AnswerOfNoTable();
  BOXCOVER_ASSIGN_OR_RETURN(
      api::Answer answer,
      api::AnswerWith(report->table, request.output(), context));
  for (const std::string& remark : report->remarks) options.note(remark);
  return answer;
}

const bool kExperimentIsRegistered =
    api::Register<ExperimentRequest>({.check = CheckExperiment,
                                      .perform = PerformExperiment,
                                      .completions = BuiltInExperiments});

}  // namespace

}  // namespace boxcover::experiments
