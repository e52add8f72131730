// experiment().

#include <utility>

#include "absl/cleanup/cleanup.h"
#include "experiments/config/built_in.h"
#include "experiments/request.h"
#include "python/requests/work.h"

namespace boxcover::python {
namespace {

using experiments::ExperimentRequest;

ExperimentRequest TakeExperiment(Keywords& keywords) {
  ExperimentRequest request;
  keywords.Take("name", request.name);
  experiments::ExperimentOptions& options = request.options;
  keywords.Take("out", options.out);
  keywords.Take("runs", options.runs);
  keywords.Take("seed", options.seed);
  keywords.Take("quick", options.quick);
  keywords.Take("time_limit", options.time_limit);
  TakeData(keywords, options.data);
  keywords.Take("require_data", options.require_data);
  keywords.Take("fresh", options.fresh);
  keywords.Take("allow_commands", options.allow_commands);
  keywords.TakeParsed("shard", request.shard, experiments::ParseShard);
  keywords.Take("merge", request.merge);
  keywords.Take("slurm", request.slurm_shards);
  keywords.Take("sbatch_arg", request.slurm.sbatch_args);
  keywords.Take("wait", request.wait);
  keywords.Take("dry_run", request.slurm.dry_run);
  keywords.Take("interpreter", request.slurm.python);
  return request;
}

Answer RunExperiment(ExperimentRequest request, const api::Context& context) {
  api::Observer& observer = *context.observer;
  experiments::ExperimentOptions& options = request.options;
  options.memory_bytes = context.memory_bytes;
  options.render = context.render;
  options.note = [&](const std::string& text) { observer.Note(text); };
  options.warn = [&](const std::string& text) { observer.Warn(text); };
  options.cancel = [&] { return observer.ShouldCancel(); };
  // It is no api::Task, since that must start and end on one thread.
  bool is_covering = false;
  options.progress = [&](double share) {
    if (!std::exchange(is_covering, true)) observer.StartTask("covering");
    observer.Advance(share);
  };
  const auto end_task = [&] {
    if (std::exchange(is_covering, false)) observer.EndTask();
  };
  const absl::Cleanup at_exit = end_task;
  Answer answer = {{"table", Table()}};
  OrThrow(Run(request, [&](const Table& table) {
    end_task();
    answer["table"] = table;
    return absl::OkStatus();
  }));
  return answer;
}

}  // namespace

void PrepareExperiment(Keywords& keywords, Work& work) {
  const ExperimentRequest request = TakeExperiment(keywords);
  bool print = false;
  keywords.Take("print", print);
  OrThrow(Check(request));
  work.run = [=](const Setting& setting) {
    if (!print) return RunExperiment(request, setting.context);
    return Answer{{"configuration",
                   std::string(OrThrow(
                       experiments::BuiltInConfiguration(request.name)))}};
  };
}

}  // namespace boxcover::python
