// What a front end supplies with every request.
//
// Each thing that a user can ask has a header here, with the same four parts:
//
//   CountRequest        its options, each holding its default
//   Check(request)      the errors that can be found without any work
//   Run(request)        checks, does the work, and gives a typed result
//   Tabulate(result)    the result as the table that users see
//
// A front end only translates into requests and out of results.

#ifndef BOXCOVER_API_CONTEXT_H_
#define BOXCOVER_API_CONTEXT_H_

#include <cstdint>
#include <functional>
#include <optional>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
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

inline constexpr int kMostThreads = 4096;

// Reads "8G", "1.5GiB", "512m" or a number of bytes.
absl::StatusOr<uint64_t> ParseMemory(absl::string_view text);

// Does `work` on so many threads: by default, the cores that the process may
// use.
absl::Status WithThreads(std::optional<int> threads,
                         const std::function<absl::Status()>& work);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_CONTEXT_H_
