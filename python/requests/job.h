// One call from Python: checked at once, then loaded, then run.

#ifndef BOXCOVER_PYTHON_REQUESTS_JOB_H_
#define BOXCOVER_PYTHON_REQUESTS_JOB_H_

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "api/network.h"
#include "io/formats/in_memory/assemble.h"
#include "python/requests/listener.h"
#include "python/requests/work.h"
#include "report/plot/plot.h"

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
  Job(const std::string& function, Keywords keywords, const std::string& path,
      PlotRenderer render);

  const ReadOptions& reading() const { return work_.network.reading; }
  Listener& listener() { return listener_; }

  // Each keeps the component that the function works on.
  Loaded LoadPath();
  Loaded LoadBytes(const std::string& name, std::string bytes);
  Loaded LoadEdges(in_memory::Edges edges);
  Loaded LoadMatrix(in_memory::Matrix matrix);
  Loaded LoadAgain(const Loaded& loaded);

  Answer Run(Keywords late);

 private:
  using Reader = decltype(api::NetworkSource::reader);

  Loaded Load(const std::string& name, Reader reader);
  void OnItsThreads(const std::function<void()>& work) const;

  Work work_;
  std::optional<int> threads_;
  Listener listener_;
  api::Context context_ = {.observer = &listener_};
  bool is_loaded_ = false;
};

}  // namespace boxcover::python

#endif  // BOXCOVER_PYTHON_REQUESTS_JOB_H_
