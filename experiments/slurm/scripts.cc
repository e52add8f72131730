#include "experiments/slurm/scripts.h"

#include <algorithm>
#include <map>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "base/option_text.h"
#include "experiments/work/shards.h"

namespace boxcover::experiments::slurm {
namespace {

// A tenth of the memory is left for what the budget does not count.
constexpr char kAllocation[] = R"sh(
threads=${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}
megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * threads))}
set -- --threads "$threads"
if [ "$megabytes" -gt 0 ]; then
  set -- "$@" --memory "$((megabytes * 9 / 10))M"
fi
echo "allocation: $*" >&2
)sh";

constexpr char kCleanEnvironment[] = R"sh(
# A job inherits this shell's variables, and Slurm replaces only some of them.
# These would describe the job that this shell runs in, not the new one.
unset SLURM_MEM_PER_NODE SLURM_MEM_PER_CPU SLURM_MEM_PER_GPU
unset SLURM_CPUS_PER_TASK SLURM_CPUS_ON_NODE
# sbatch would take these for options that this script decides.
unset SBATCH_ARRAY_INX SBATCH_OUTPUT SBATCH_ERROR SBATCH_WAIT
)sh";

// The end of the shell function that runs sbatch.
constexpr char kPrintJobId[] = R"sh(
  case $id in
  [0-9]*) echo "$id" ;;
  *) echo "it printed no job id, but '$id'" >&2 && exit 1 ;;
  esac
}
)sh";

bool IsPlain(char c) {
  return absl::ascii_isalnum(c) || absl::StrContains("_-./=,:", c);
}

std::string Words(const std::vector<std::string>& words) {
  return absl::StrJoin(words, " ", [](std::string* line, const auto& word) {
    *line += ShellWord(word);
  });
}

// The user's arguments to sbatch override these lines.
std::string Directives(const Submission& submission, const char* suffix) {
  std::string name = submission.name;
  std::replace_if(
      name.begin(), name.end(), [](char c) { return !IsPlain(c); }, '_');
  return absl::StrCat("#!/bin/sh\n#SBATCH --job-name=", name, suffix,
                      "\n#SBATCH --nodes=1\n#SBATCH --ntasks=1\n"
                      "#SBATCH --requeue\n#SBATCH --open-mode=append\n"
                      "set -eu\n");
}

}  // namespace

std::string TaskScript(const Submission& submission) {
  return absl::StrCat(
      Directives(submission, ""),
      "\nshard=$((${1:-0} + SLURM_ARRAY_TASK_ID))\n", kAllocation,
      "\n# With exec, Slurm's signals reach the command itself.\nexec ",
      Words(submission.command), " \\\n  --shard \"$shard/",
      submission.shard_count, "\" \"$@\"\n");
}

std::string MergeScript(const Submission& submission) {
  return absl::StrCat(Directives(submission, "-merge"), kAllocation,
                      "\nexport BOXCOVER_COMMIT=", ShellWord(submission.commit),
                      "\n", Words(submission.command),
                      " \\\n  --merge \"$@\" >", ShellWord(submission.folder),
                      "/merge.csv\ntouch ", ShellWord(submission.folder), "/",
                      kMergedMarker, "\n");
}

std::string SubmitScript(const Submission& submission) {
  std::string script = absl::StrCat(
      "#!/bin/sh\nset -eu\n", kCleanEnvironment,
      "\nfolder=", ShellWord(submission.folder),
      "\n# Slurm expands % in the path of a log.\nlogs=",
      ShellWord(absl::StrReplaceAll(submission.folder, {{"%", "%%"}})),
      "\nsubmit() {\n  id=$(sbatch --parsable ", Words(submission.sbatch_args),
      " --chdir=\"$folder\" \"$@\") || exit", kPrintJobId, "after=afterany\n");

  std::map<int, std::vector<int>> by_offset;
  for (const int shard : submission.shards) {
    by_offset[shard - shard % submission.max_array_size].push_back(shard);
  }
  for (const auto& [offset, shards] : by_offset) {
    std::vector<int> indices = shards;
    for (int& index : indices) index -= offset;
    absl::StrAppend(&script, "\njob=$(submit --array=", NumberRanges(indices),
                    " --output=\"$logs/task-%A_%a.log\" \"$folder/task.sh\" ",
                    offset, ")\necho \"array $job ", NumberRanges(shards),
                    "\"\nafter=$after:${job%%;*}\n");
  }
  absl::StrAppend(
      &script,
      "\n# After a failed task, afterok would leave this job waiting for ever."
      "\n# With afterany it runs, names the missing shards, and fails.\n"
      "job=$(submit ",
      by_offset.empty() ? "" : "--dependency=\"$after\" ",
      "--output=\"$logs/merge.log\" \"$folder/merge.sh\")\necho \"merge "
      "$job\"\n");
  return script;
}

std::string PythonLauncher(const std::string& python) {
  return absl::StrCat("#!/bin/sh\nexec ", ShellWord(python),
                      " -P -m boxcover \"$@\"\n");
}

int MaxArraySize(absl::string_view configuration) {
  const std::vector<absl::string_view> words = absl::StrSplit(
      configuration, absl::ByAnyChar(" \n=,"), absl::SkipEmpty());
  const auto setting = [&](absl::string_view name, int otherwise) {
    const auto found = std::find(words.begin(), words.end(), name);
    int value = 0;
    return words.end() - found > 1 && absl::SimpleAtoi(found[1], &value)
               ? value
               : otherwise;
  };
  const int indices = setting("MaxArraySize", Submission().max_array_size);
  return std::min(indices, setting("max_array_tasks", indices));
}

}  // namespace boxcover::experiments::slurm
