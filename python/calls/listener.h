// Keeps what the work tells its observer, until Python's thread asks for it.

#ifndef BOXCOVER_PYTHON_CALLS_LISTENER_H_
#define BOXCOVER_PYTHON_CALLS_LISTENER_H_

#include <atomic>
#include <mutex>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "api/context.h"
#include "base/printable.h"

namespace boxcover::python {

class Listener final : public api::Observer {
 public:
  struct News {
    std::vector<std::string> notes;
    std::vector<std::string> warnings;
    // It is empty between tasks.
    std::string task;
    double share = 0;
  };

  void Note(absl::string_view text) override { Tell(text, news_.notes); }
  void Warn(absl::string_view text) override { Tell(text, news_.warnings); }
  void StartTask(absl::string_view label) override {
    const std::lock_guard lock(mutex_);
    news_.task = std::string(label);
    share_ = 0;
  }
  void Advance(double share) override { share_ += share; }
  void EndTask() override { StartTask(""); }
  bool ShouldCancel() override { return cancelled_; }

  void Cancel() { cancelled_ = true; }

  // The user has seen this already, and is not told again.
  void Skip(const std::string& text) {
    const std::lock_guard lock(mutex_);
    told_.insert(text);
  }

  News Take() {
    const std::lock_guard lock(mutex_);
    return {std::exchange(news_.notes, {}), std::exchange(news_.warnings, {}),
            news_.task, share_};
  }

 private:
  void Tell(absl::string_view text, std::vector<std::string>& lines) {
    const std::lock_guard lock(mutex_);
    if (told_.emplace(text).second) lines.push_back(Printable(text));
  }

  std::mutex mutex_;
  News news_;
  std::set<std::string> told_;
  std::atomic<double> share_ = 0;
  std::atomic<bool> cancelled_ = false;
};

}  // namespace boxcover::python

#endif  // BOXCOVER_PYTHON_CALLS_LISTENER_H_
