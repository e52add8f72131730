// What a front end supplies with every request.

#ifndef BOXCOVER_API_CONTEXT_H_
#define BOXCOVER_API_CONTEXT_H_

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "api/schema/requests.pb.h"
#include "base/memory.h"
#include "base/progress.h"
#include "report/plot/plot.h"

namespace boxcover::api {

// Hears how the work goes, and can end it early. By default it does neither.
class Observer {
 public:
  virtual ~Observer() = default;

  // A line for the user, such as what was read.
  virtual void Note(absl::string_view /*text*/) {}
  // A doubt about the result, which the user must see.
  virtual void Warn(absl::string_view /*text*/) {}

  // Between the start and the end of a task, the shares add up to 1. Advance
  // is called from several threads at once.
  virtual void StartTask(absl::string_view /*label*/) {}
  virtual void Advance(double /*share*/) {}
  virtual void EndTask() {}

  // A search for a bound begins, which ShouldSettle can cut short.
  virtual void StartSearch() {}

  // From now on the work is saved as it goes, and ends in good order if it is
  // cancelled.
  virtual void StartSaving() {}

  // These two are asked from several threads at once. Settling gives the best
  // cover so far, and cancelling gives CANCELLED.
  virtual bool ShouldSettle() { return false; }
  virtual bool ShouldCancel() { return false; }
};

Observer& SilentObserver();

struct Context {
  uint64_t memory_bytes = DefaultMemoryBudget();
  // It is never null.
  Observer* observer = &SilentObserver();
  PlotRenderer render = RenderPlots;
  // Where the result goes if the request names no file. By default, nowhere.
  std::string default_out = {};
  // What a report's reader should type to get the same result.
  std::string command = {};
  // The interpreter of the Python package, if the request came through that.
  std::string python = {};
};

// Tells an observer of a task for as long as this lives, and of the progress
// that this thread's work reports meanwhile.
class Task {
 public:
  Task(const Context& context, absl::string_view label)
      : observer_(*context.observer) {
    observer_.StartTask(label);
    scope_.emplace([this](double share) { observer_.Advance(share); });
  }
  ~Task() {
    scope_.reset();
    observer_.EndTask();
  }
  Task(const Task&) = delete;
  Task& operator=(const Task&) = delete;

 private:
  Observer& observer_;
  std::optional<base::ProgressScope> scope_;
};

// Reads "8G", "1.5GiB", "512m" or a number of bytes, or gives the default.
absl::StatusOr<uint64_t> MemoryOf(const proto::Limits& limits);

void WithThreads(const proto::Limits& limits,
                 const std::function<void()>& work);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_CONTEXT_H_
