#include "experiments/running.h"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "api/errors.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "experiments/slurm/submit.h"

namespace boxcover::experiments {
namespace {

api::Answer AnswerOfNoTable() {
  return [] { return api::Parts{{"table", Table()}}; };
}

absl::StatusOr<api::Answer> SubmitToSlurm(const api::Message& whole,
                                          const Assignment& assignment,
                                          const ExperimentOptions& options,
                                          const api::Context& context) {
  const auto& request = api::PartOf<proto::Running>(whole);
  const auto& limits = api::PartOf<proto::Limits>(whole);
  if (limits.has_threads() || limits.has_memory()) {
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
                            SubmitExperiment(
                                [&](bool clear) {
                                  return OpenAssignment(assignment, options,
                                                        clear);
                                },
                                options, slurm));
  if (slurm.dry_run) return AnswerOfNoTable();
  Table jobs({"job", "id", "shards"});
  for (const SlurmJob& job : submitted.jobs) {
    jobs.AddRow(
        {TextCell(job.role), TextCell(job.id), OptionalTextCell(job.shards)});
  }
  BOXCOVER_ASSIGN_OR_RETURN(
      api::Answer answer,
      api::AnswerWith(jobs, api::PartOf<proto::Output>(whole), context));
  if (request.wait())
    BOXCOVER_RETURN_IF_ERROR(WaitForMerge(submitted, options));
  return answer;
}

// A shard has no report.
absl::StatusOr<std::optional<ExperimentReport>> RunHere(
    const proto::Running& request, const Assignment& assignment,
    ExperimentOptions options, api::Observer& observer) {
  // The task starts with the covers, so that its time left is theirs.
  bool is_covering = false;
  options.progress = [&](double share) {
    if (!std::exchange(is_covering, true)) observer.StartTask("covering");
    observer.Advance(share);
  };
  const absl::Cleanup end_task = [&] {
    if (is_covering) observer.EndTask();
  };
  if (request.merge()) return MergeShards(assignment, options);
  if (!request.has_shard()) return RunExperiment(assignment, options);
  BOXCOVER_RETURN_IF_ERROR(
      RunShard(assignment, *ParseShard(request.shard()), options));
  return std::nullopt;
}

}  // namespace

absl::Status CheckRunning(const proto::Running& running) {
  if (running.has_shard() + running.merge() + running.has_slurm() > 1) {
    return api::UsageError(
        absl::StrCat(OptionText("shard"), ", ", OptionText("merge"), " and ",
                     OptionText("slurm"), " exclude each other"));
  }
  if (!running.has_slurm() &&
      (running.wait() || running.dry_run() || !running.sbatch_arg().empty())) {
    return api::UsageError(absl::StrCat(
        OptionText("sbatch_arg"), ", ", OptionText("wait"), " and ",
        OptionText("dry_run"), " need ", OptionText("slurm")));
  }
  if (running.merge() && running.fresh()) {
    return api::UsageError(absl::StrCat(OptionText("fresh"),
                                        " would discard the work that ",
                                        OptionText("merge"), " needs"));
  }
  if (const absl::Status shard = ParseShard(running.shard()).status();
      running.has_shard() && !shard.ok())
    return api::OptionError("shard", shard.message());
  return absl::OkStatus();
}

ExperimentOptions CommonOptionsOf(const api::Message& request,
                                  const api::Context& context) {
  api::Observer* const observer = context.observer;
  ExperimentOptions options = {
      .data = api::ResolveOptionsOf(api::PartOf<proto::Data>(request)),
      .fresh = api::PartOf<proto::Running>(request).fresh(),
      .memory_bytes = context.memory_bytes,
      .render = context.render,
      .plot_formats = {},
      .note = [observer](const std::string& text) { observer->Note(text); },
      .warn = [observer](const std::string& text) { observer->Warn(text); },
      .cancel = [observer] { return observer->ShouldCancel(); }};
  const auto& figures = api::PartOf<proto::Figures>(request);
  for (const absl::string_view format :
       absl::StrSplit(figures.plot_format(), ',')) {
    if (std::ranges::count(options.plot_formats, format) == 0)
      options.plot_formats.emplace_back(format);
  }
  if (figures.has_plot_width()) options.plot_width = figures.plot_width();
  return options;
}

absl::StatusOr<api::Answer> RunAsAsked(const api::Message& request,
                                       const Assignment& assignment,
                                       const ExperimentOptions& options,
                                       const api::Context& context) {
  context.observer->StartSaving();
  const auto& running = api::PartOf<proto::Running>(request);
  if (running.has_slurm())
    return SubmitToSlurm(request, assignment, options, context);
  BOXCOVER_ASSIGN_OR_RETURN(
      const std::optional<ExperimentReport> report,
      RunHere(running, assignment, options, *context.observer));
  if (!report) return AnswerOfNoTable();
  BOXCOVER_ASSIGN_OR_RETURN(
      const api::Answer answer,
      api::AnswerWith(report->table, api::PartOf<proto::Output>(request),
                      context));
  for (const std::string& remark : report->remarks) options.note(remark);
  // A caller that gets the tables in memory can see the faults there.
  if (!context.default_out.empty()) BOXCOVER_RETURN_IF_ERROR(report->fault);
  if (!report->fault.ok()) options.warn(std::string(report->fault.message()));
  return report->answer ? report->answer : answer;
}

}  // namespace boxcover::experiments
