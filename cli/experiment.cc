// boxcover experiment: a figure's data, plots and claims, here or on a cluster.

#include <csignal>
#include <limits>
#include <memory>
#include <optional>
#include <string>

#include "absl/strings/str_join.h"
#include "base/status_macros.h"
#include "cli/command.h"
#include "cli/covering_flags.h"
#include "cli/network_flags.h"
#include "cli/output_flags.h"
#include "cli/signals.h"
#include "cli/terminal.h"
#include "experiments/config/built_in.h"
#include "experiments/config/limits.h"
#include "experiments/request.h"
#include "io/table.h"

namespace boxcover::cli {
namespace {

using experiments::BuiltInExperiments;

class ExperimentCommand final : public Command {
 public:
  CommandHelp Help() const override {
    return {"experiment",
            "Make a figure of the paper, or one of your own",
            {"boxcover experiment fig_comp_all --download",
             "boxcover experiment fig_comp_all --print > mine.textproto",
             "boxcover experiment mine.textproto --quick",
             "boxcover experiment mine.textproto --slurm 64 "
             "--sbatch-arg=--time=120 --wait"}};
  }

  void Declare(Flags& flags) override {
    flags
        .Positional("EXPERIMENT",
                    "A .textproto file, or one of " +
                        absl::StrJoin(BuiltInExperiments(), ", "),
                    request_.name)
        .completions = BuiltInExperiments();
    flags.Text("--out", "DIR",
               "Write to DIR/NAME/ (default " + request_.options.out + ")",
               request_.options.out);
    flags.Integer("--runs", "R", "In place of the configuration's runs", 1,
                  experiments::kMaxRuns, request_.options.runs);
    flags.Integer("--seed", "S", "In place of the configuration's seed", 0,
                  std::numeric_limits<uint64_t>::max(), request_.options.seed);
    flags.Switch("--quick", "Few runs and small models, to try it in seconds",
                 request_.options.quick);
    DeclareTimeLimit(flags, request_.options.time_limit);
    flags.Switch("--print",
                 "Print a built-in configuration, to copy and change", print_);
    flags.Switch("--download", "Fetch the real networks that are not at hand",
                 request_.options.data.download);
    flags.Switch("--require-data", "Fail if a real network is not at hand",
                 request_.options.require_data);
    DeclareDataFlags(flags, request_.options.data);
    flags.Switch("--fresh", "Discard saved work, and start over",
                 request_.options.fresh);
    flags.Switch("--allow-commands",
                 "Run the programs that the configuration names as own_methods",
                 request_.options.allow_commands);
    DeclareClusterFlags(flags);
    DeclareFormat(flags, output_);
  }

  absl::Status Check() const override { return experiments::Check(request_); }

  absl::Status Run(const Invocation& invocation) override {
    if (print_) {
      BOXCOVER_ASSIGN_OR_RETURN(
          const absl::string_view text,
          experiments::BuiltInConfiguration(request_.name));
      return api::WriteTo(api::kStandardOutput, text);
    }
    const SignalCatcher signals({SIGINT, SIGTERM});
    request_.options.memory_bytes = invocation.context.memory_bytes;
    request_.options.note = [](const std::string& text) { Note(text); };
    request_.options.warn = [](const std::string& text) { PrintWarning(text); };
    request_.options.cancel = [] { return SignalCatcher::Caught() != 0; };
    request_.slurm.python = invocation.python;
    if (request_.slurm_shards && invocation.limits_given) {
      Note(
          "the jobs take their threads and memory from their allocation: see "
          "--sbatch-arg=--cpus-per-task=N and --sbatch-arg=--mem=SIZE");
    }

    // The bar starts with the covers, so that its time left is theirs.
    std::optional<ProgressBar> bar;
    request_.options.progress = [&](double share) {
      if (!bar) bar.emplace("covering");
      bar->Advance(share);
    };
    return experiments::Run(request_, [&](const Table& table) {
      bar.reset();
      return api::Write(table, output_, invocation.context);
    });
  }

 private:
  void DeclareClusterFlags(Flags& flags) {
    flags.Add("--shard", "I/N", "Do share I of N of the work, with I from 0",
              [this](const std::string& text) {
                BOXCOVER_ASSIGN_OR_RETURN(request_.shard,
                                          experiments::ParseShard(text));
                return absl::OkStatus();
              });
    flags.Switch("--merge", "Write the figure from the work of the shards",
                 request_.merge);
    flags.Integer("--slurm", "N",
                  "Submit a job array of N shards, and a job to merge them", 1,
                  experiments::kMaxShards, request_.slurm_shards);
    flags.Repeated("--sbatch-arg", "ARG",
                   "Pass this to sbatch, as in --sbatch-arg=--mem=8G; may be "
                   "repeated",
                   request_.slurm.sbatch_args);
    flags.Switch("--wait", "Wait for the merge job, and fail if it does",
                 request_.wait);
    flags.Switch("--dry-run", "Write the scripts for Slurm, and submit nothing",
                 request_.slurm.dry_run);
  }

  experiments::ExperimentRequest request_;
  api::Output output_ = {api::kStandardOutput};
  bool print_ = false;
};

}  // namespace

std::unique_ptr<Command> NewExperimentCommand() {
  return std::make_unique<ExperimentCommand>();
}

}  // namespace boxcover::cli
