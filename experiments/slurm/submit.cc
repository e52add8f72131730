#include "experiments/slurm/submit.h"

#include <filesystem>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "base/atomic_file.h"
#include "base/option_text.h"
#include "base/process.h"
#include "base/status_macros.h"
#include "experiments/run_record.h"
#include "experiments/slurm/sbatch_arguments.h"
#include "experiments/slurm/scripts.h"

namespace boxcover::experiments {
namespace {

namespace fs = std::filesystem;

absl::StatusOr<int> ClusterArraySize(bool dry_run) {
  if (dry_run) return slurm::MaxArraySize("");
  if (absl::IsNotFound(RunProcess({{"sbatch", "--version"}}).status())) {
    return absl::NotFoundError(absl::StrCat(
        OptionText("slurm"), " needs Slurm's sbatch, which is not installed; ",
        OptionText("dry_run"), " writes the scripts without it"));
  }
  const absl::StatusOr<ProcessResult> shown =
      RunProcess({{"scontrol", "show", "config"}});
  const int size = slurm::MaxArraySize(shown.ok() ? shown->output : "");
  if (size > 0) return size;
  return absl::FailedPreconditionError(
      "this cluster allows no job arrays; submit a job for each " +
      OptionText("shard", "I/N"));
}

// Each submission gets a new folder, so that jobs still in the queue keep their
// copies.
absl::StatusOr<fs::path> NewFolder(const fs::path& parent) {
  BOXCOVER_RETURN_IF_ERROR(MakeFolder(parent));
  for (int number = 1;; ++number) {
    const fs::path folder = parent / absl::StrCat(number);
    std::error_code error;
    if (fs::create_directory(folder, error)) return folder;
    if (error) BOXCOVER_RETURN_IF_ERROR(MakeFolder(folder));
  }
}

absl::Status WriteProgram(const fs::path& path, const std::string& content) {
  BOXCOVER_RETURN_IF_ERROR(WriteFileAtomically(path, content));
  std::error_code error;
  fs::permissions(path, fs::perms::owner_exec, fs::perm_options::add, error);
  if (!error) return absl::OkStatus();
  return absl::PermissionDeniedError(absl::StrCat(
      "cannot make ", path.string(), " executable: ", error.message()));
}

// Copies the command and what it reads into `folder`, and gives its words.
absl::StatusOr<std::vector<std::string>> CopyCommand(
    const Runnable& work, const ExperimentOptions& options,
    const SlurmOptions& request, const fs::path& folder) {
  BOXCOVER_ASSIGN_OR_RETURN(const std::string binary,
                            request.python.empty()
                                ? ReadWholeFile(request.program)
                                : slurm::PythonLauncher(request.python));
  BOXCOVER_RETURN_IF_ERROR(WriteProgram(folder / "boxcover", binary));
  BOXCOVER_ASSIGN_OR_RETURN(std::vector<std::string> command,
                            work.CopyInputs(folder));
  command.insert(command.begin(), folder / "boxcover");
  command.push_back("--plot-format=" +
                    absl::StrJoin(options.plot_formats, ","));
  if (options.plot_width)
    command.push_back(absl::StrCat("--plot-width=", *options.plot_width));
  return command;
}

absl::StatusOr<std::vector<SlurmJob>> RunSubmitScript(const fs::path& script) {
  BOXCOVER_ASSIGN_OR_RETURN(const ProcessResult result,
                            RunProcess({{"sh", script}}));
  std::vector<SlurmJob> jobs;
  std::string queued;
  for (const absl::string_view line : absl::StrSplit(result.output, '\n')) {
    const std::vector<std::string> words = absl::StrSplit(line, ' ');
    if (words.size() < 2) continue;
    const std::pair<std::string, std::string> job =
        absl::StrSplit(words[1], ';');
    jobs.push_back(
        {words[0], job.first, job.second, words.size() > 2 ? words[2] : ""});
    absl::StrAppend(&queued, " ", job.first);
  }
  if (result.exit_status == 0 && !jobs.empty()) return jobs;
  return absl::FailedPreconditionError(absl::StrCat(
      "sbatch refused a job: ", absl::StripAsciiWhitespace(result.errors),
      queued.empty() ? "" : "\nThese arrays are in the queue even so:",
      queued));
}

}  // namespace

absl::StatusOr<SlurmJobs> SubmitExperiment(const OpenWork& open,
                                           const ExperimentOptions& options,
                                           const SlurmOptions& request) {
  BOXCOVER_ASSIGN_OR_RETURN(const slurm::SbatchArguments sbatch,
                            slurm::SortSbatchArguments(request.sbatch_args));
  for (const std::string& option : sbatch.left_out) {
    options.note(
        absl::StrCat("sbatch does not get ", option,
                     ", since boxcover reads the job ids and places the logs"));
  }
  if (absl::StrContains(fs::absolute(options.out).string(), '\\')) {
    return absl::InvalidArgumentError(
        "Slurm cannot write logs to a folder with a backslash in its path");
  }
  BOXCOVER_ASSIGN_OR_RETURN(const int max_array_size,
                            ClusterArraySize(request.dry_run));
  BOXCOVER_ASSIGN_OR_RETURN(const std::unique_ptr<Runnable> work,
                            open(options.fresh && !request.dry_run));
  const Workload workload = work->workload();
  BOXCOVER_ASSIGN_OR_RETURN(const fs::path folder,
                            NewFolder(fs::absolute(work->folder()) / "slurm"));
  slurm::Submission submission = {
      .name = work->name(),
      .folder = folder,
      .commit = CurrentCommit(),
      .command = {},
      .sbatch_args = sbatch.passed,
      .shard_count = request.shards,
      .shards = UnfinishedShards(workload, work->LoadSaved(),
                                 work->store().LoadShards(), request.shards),
      .max_array_size = max_array_size};
  BOXCOVER_ASSIGN_OR_RETURN(submission.command,
                            CopyCommand(*work, options, request, folder));
  BOXCOVER_RETURN_IF_ERROR(
      WriteProgram(folder / "task.sh", slurm::TaskScript(submission)));
  BOXCOVER_RETURN_IF_ERROR(
      WriteProgram(folder / "merge.sh", slurm::MergeScript(submission)));
  BOXCOVER_RETURN_IF_ERROR(
      WriteProgram(folder / "submit.sh", slurm::SubmitScript(submission)));

  if (workload.costs.size() < static_cast<size_t>(request.shards)) {
    options.note(absl::StrFormat(
        "there are only %d units of work, so some shards have none",
        workload.costs.size()));
  }
  options.note(absl::StrFormat(
      "%d of %d shards are still to run; the scripts and logs are in %s",
      submission.shards.size(), request.shards, folder.string()));
  SlurmJobs submitted = {folder, {}};
  if (request.dry_run) {
    options.note("nothing was submitted; submit.sh in that folder does it");
    return submitted;
  }
  BOXCOVER_ASSIGN_OR_RETURN(submitted.jobs,
                            RunSubmitScript(folder / "submit.sh"));
  return submitted;
}

}  // namespace boxcover::experiments
