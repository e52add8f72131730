#include "python/calls/job.h"

#include <algorithm>
#include <mutex>
#include <new>
#include <utility>

#include "absl/cleanup/cleanup.h"
#include "api/errors.h"
#include "api/schema/requests.pb.h"
#include "base/status_macros.h"
#include "tbb/global_control.h"

namespace boxcover::python {

Job::Job(const std::string& function, const Keywords& keywords,
         const std::string& path, api::Context context)
    : context_(std::move(context)) {
  const api::Subcommand* const subcommand = api::SubcommandNamed(function);
  if (subcommand == nullptr)
    throw Failure{api::UsageError("there is no function " + function)};
  request_ = subcommand->NewRequest();
  SetKeywords(keywords, *request_);
  for (const api::Option& option : api::OptionsOf(subcommand->type())) {
    if (option.name == "network" && !path.empty())
      OrThrow(api::SetOption(option, path, *request_));
  }
  OrThrow(api::Check(*request_));
  OrThrow(api::CheckFiles(*request_, context_));
  context_.observer = &listener_;
  context_.memory_bytes = *api::MemoryOf(api::PartOf<proto::Limits>(*request_));
  source_ = api::SourceOf(*request_, context_);
}

void Job::OnItsThreads(const std::function<void()>& work) const {
  // A fork would inherit the locks of oneTBB's workers, so the last job to end
  // waits for them to exit. Jobs end in turn, so that one of them is the last.
  static std::mutex one_at_a_time;
  tbb::task_scheduler_handle workers(tbb::attach{});
  const absl::Cleanup join = [&] {
    const std::lock_guard lock(one_at_a_time);
    tbb::finalize(workers, std::nothrow);
  };
  api::WithThreads(api::PartOf<proto::Limits>(*request_), work);
}

Loaded Job::Load(const std::string& name, Reader reader) {
  if (input_ ||
      !(api::TakesNetwork(*request_) || api::SubcommandOf(*request_)->reading))
    OrThrow(api::UsageError("this call takes no further network"));
  api::NetworkSource source = source_;
  source.name = name;
  source.reader = std::move(reader);
  OnItsThreads([&] { input_ = OrThrow(api::Load(source, context_)); });
  return {*input_};
}

Loaded Job::LoadPath() { return Load(source_.name, nullptr); }

Loaded Job::LoadBytes(const std::string& name, std::string bytes) {
  return Load(name, [&](const ReadOptions& options) {
    return ParseNetwork(name, std::move(bytes), options);
  });
}

Loaded Job::LoadAssembled(
    const std::function<
        absl::StatusOr<in_memory::Assembled>(const ReadOptions&)>& assemble) {
  std::vector<formats::ModeNode> split;
  Loaded loaded =
      Load(in_memory::kName,
           [&](const ReadOptions& options) -> absl::StatusOr<LoadedNetwork> {
             BOXCOVER_ASSIGN_OR_RETURN(in_memory::Assembled assembled,
                                       assemble(options));
             split = std::move(assembled.split);
             return std::move(assembled.loaded);
           });
  loaded.split = std::move(split);
  return loaded;
}

Loaded Job::LoadEdges(in_memory::Edges edges) {
  return LoadAssembled([&](const ReadOptions& options) {
    return Assemble(std::move(edges), options);
  });
}

Loaded Job::LoadMatrix(in_memory::Matrix matrix) {
  return LoadAssembled([&](const ReadOptions& options) {
    return Assemble(std::move(matrix), options);
  });
}

Loaded Job::LoadAgain(const Loaded& loaded) {
  const api::Input& input = loaded.input;
  if (input.graph().has_lengths() == source_.reading.lengths.empty()) {
    OrThrow(api::UsageError("the network was read with other " +
                            OptionText("lengths")));
  }
  for (const std::string& warning : input.warnings) listener_.Skip(warning);
  return Load(input.name, [&](const ReadOptions&) {
    return LoadedNetwork{*input.network, input.note, input.warnings,
                         input.weights};
  });
}

api::Parts Job::Run(const Keywords& late, const std::string& command) {
  if (api::TakesNetwork(*request_) && !input_)
    OrThrow(api::UsageError("this call needs a network"));
  SetKeywords(late, *request_);
  context_.command = command;
  api::Parts parts;
  OnItsThreads([&] {
    parts = OrThrow(api::SubcommandOf(*request_)->perform(
        *request_, input_.value_or(api::Input()), context_))();
  });
  return parts;
}

}  // namespace boxcover::python
