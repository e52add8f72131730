#include "python/requests/job.h"

#include <utility>

#include "api/errors.h"
#include "base/status_macros.h"

namespace boxcover::python {
namespace {

auto ReaderOf(api::Input input) {
  return [input = std::move(input)](const ReadOptions&) {
    return LoadedNetwork{*input.network, input.note, input.warnings,
                         input.weights};
  };
}

}  // namespace

Job::Job(const std::string& function, Keywords keywords,
         const std::string& path, PlotRenderer render) {
  if (path.find('\0') != path.npos)
    OrThrow(api::UsageError("the path has a null character"));
  work_.network.name = path;
  keywords.Take("threads", threads_);
  keywords.TakeParsed("memory", context_.memory_bytes, api::ParseMemory);
  Prepare(function, keywords, work_);
  work_.network.reading.memory_bytes = context_.memory_bytes;
  context_.render = std::move(render);
}

void Job::OnItsThreads(const std::function<void()>& work) const {
  OrThrow(api::WithThreads(threads_, [&] {
    work();
    return absl::OkStatus();
  }));
}

Loaded Job::Load(const std::string& name, Reader reader) {
  if (!work_.has_network() || is_loaded_)
    OrThrow(api::UsageError("this call takes no further network"));
  api::NetworkSource source = work_.network;
  source.name = name;
  source.reader = std::move(reader);
  Loaded loaded;
  OnItsThreads([&] {
    loaded.input = OrThrow(api::Load(source, *source.component, context_));
  });
  work_.network.name = name;
  work_.network.reader = ReaderOf(loaded.input);
  work_.network.component = api::Component::kAll;
  is_loaded_ = true;
  return loaded;
}

Loaded Job::LoadPath() { return Load(work_.network.name, nullptr); }

Loaded Job::LoadBytes(const std::string& name, std::string bytes) {
  return Load(name, [&](const ReadOptions& options) {
    return ParseNetwork(name, std::move(bytes), options);
  });
}

Loaded Job::LoadEdges(in_memory::Edges edges) {
  std::vector<formats::ModeNode> split;
  Loaded loaded =
      Load(in_memory::kName,
           [&](const ReadOptions& options) -> absl::StatusOr<LoadedNetwork> {
             BOXCOVER_ASSIGN_OR_RETURN(in_memory::Assembled assembled,
                                       Assemble(std::move(edges), options));
             split = std::move(assembled.split);
             return std::move(assembled.loaded);
           });
  loaded.split = std::move(split);
  return loaded;
}

Loaded Job::LoadMatrix(in_memory::Matrix matrix) {
  return Load(in_memory::kName, [&](const ReadOptions& options) {
    return Assemble(std::move(matrix), options);
  });
}

Loaded Job::LoadAgain(const Loaded& loaded) {
  const api::Input& input = loaded.input;
  if (input.graph().metric() != work_.network.metric())
    OrThrow(api::UsageError("the network was read with other --lengths"));
  for (const std::string& warning : input.warnings) listener_.Skip(warning);
  return Load(input.name, ReaderOf(input));
}

Answer Job::Run(Keywords late) {
  if (work_.has_network() && !is_loaded_)
    OrThrow(api::UsageError("this call needs a network"));
  Answer answer;
  OnItsThreads([&] { answer = work_.run({work_.network, context_, late}); });
  return answer;
}

}  // namespace boxcover::python
