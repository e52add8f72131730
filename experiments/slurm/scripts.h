// The shell scripts of a submission to Slurm. They are what runs, so a user can
// read them, change them and run them by hand.

#ifndef BOXCOVER_EXPERIMENTS_SLURM_SCRIPTS_H_
#define BOXCOVER_EXPERIMENTS_SLURM_SCRIPTS_H_

#include <string>
#include <vector>

#include "absl/strings/string_view.h"

namespace boxcover::experiments::slurm {

struct Submission {
  std::string name;
  // The absolute path of the folder for the scripts, the logs and the copy of
  // the command.
  std::string folder;
  std::string commit;
  // The command and its arguments, to which each job adds its own.
  std::vector<std::string> command;
  std::vector<std::string> sbatch_args;
  int shard_count = 1;
  // The shards to run, in ascending order.
  std::vector<int> shards;
  // An array's indices stay below this. More shards take several arrays.
  int max_array_size = 1001;
};

// The file that the merge job leaves in the folder if it succeeds.
inline constexpr char kMergedMarker[] = "merged";

// task.sh: runs the shard that is its argument plus its index in the array.
std::string TaskScript(const Submission& submission);

// merge.sh: merges the shards, and leaves kMergedMarker if that succeeds.
std::string MergeScript(const Submission& submission);

// submit.sh: submits the others, and prints "array ID SHARDS" or "merge ID" for
// each job. The ID may end in ";CLUSTER".
std::string SubmitScript(const Submission& submission);

// Stands in for the command, by running the package of the interpreter.
std::string PythonLauncher(const std::string& python);

// Finds the most tasks that an array may have in the output of `scontrol show
// config`. Returns Slurm's default if the output gives no limit.
int MaxArraySize(absl::string_view configuration);

}  // namespace boxcover::experiments::slurm

#endif  // BOXCOVER_EXPERIMENTS_SLURM_SCRIPTS_H_
