// One call from Python: checked at once, then loaded, then run. Nothing here
// touches Python, so it all runs without the interpreter's lock.

#ifndef BOXCOVER_PYTHON_CALLS_JOB_H_
#define BOXCOVER_PYTHON_CALLS_JOB_H_

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "api/network.h"
#include "api/subcommand.h"
#include "io/formats/in_memory/assemble.h"
#include "python/calls/keywords.h"
#include "python/calls/listener.h"

namespace boxcover::python {

struct Loaded {
  api::Input input;
  // As in_memory::Assembled has it, before any component was picked.
  std::vector<formats::ModeNode> split = {};
};

// Every function throws what Python is to raise. Only the listener may be used
// by two threads at once.
class Job {
 public:
  // `path` is the network's file or its name in the catalogue, if it has one.
  // The job fills in the observer and the memory of `context`.
  Job(const std::string& function, const Keywords& keywords,
      const std::string& path, api::Context context);

  Keywords keywords() const { return KeywordsIn(*request_); }
  const ReadOptions& reading() const { return source_.reading; }
  Listener& listener() { return listener_; }

  // Each keeps the component that the function works on.
  Loaded LoadPath();
  Loaded LoadBytes(const std::string& name, std::string bytes);
  Loaded LoadEdges(in_memory::Edges edges);
  Loaded LoadMatrix(in_memory::Matrix matrix);
  Loaded LoadAgain(const Loaded& loaded);

  // The `late` keywords refer to the numbers of the nodes, which loading
  // decides. `command` is the call as a report shows it.
  api::Parts Run(const Keywords& late, const std::string& command);

 private:
  using Reader = decltype(api::NetworkSource::reader);

  Loaded Load(const std::string& name, Reader reader);
  Loaded LoadAssembled(const std::function<absl::StatusOr<in_memory::Assembled>(
                           const ReadOptions&)>& assemble);
  void OnItsThreads(const std::function<void()>& work) const;

  std::unique_ptr<api::Message> request_;
  api::NetworkSource source_;
  std::optional<api::Input> input_;
  Listener listener_;
  api::Context context_;
};

}  // namespace boxcover::python

#endif  // BOXCOVER_PYTHON_CALLS_JOB_H_
