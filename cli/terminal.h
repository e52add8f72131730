// What goes to standard error: notes, warnings, errors and progress.

#ifndef BOXCOVER_CLI_TERMINAL_H_
#define BOXCOVER_CLI_TERMINAL_H_

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

#include "absl/strings/string_view.h"

namespace boxcover::cli {

void SetQuiet(bool quiet);

// A line that --quiet leaves out. Any thread may call this.
void Note(absl::string_view text);
void PrintWarning(absl::string_view text);
void PrintError(absl::string_view text);

// A bar with the time left. It appears after a second, and is gone when this is
// destroyed. Without a terminal there is a line after half a minute, and then
// ever more rarely.
class ProgressBar {
 public:
  explicit ProgressBar(std::string label);
  ~ProgressBar();

  // The shares add up to 1. Any thread may call this.
  void Advance(double share) {
    if (painter_.joinable()) done_.fetch_add(share, std::memory_order_relaxed);
  }

 private:
  std::string Text(double share) const;
  void PaintUntilFinished();
  void LogUntilFinished();

  std::string label_;
  std::chrono::steady_clock::time_point start_ =
      std::chrono::steady_clock::now();
  std::atomic<double> done_ = 0;
  std::mutex mutex_;
  std::condition_variable wake_;
  bool finished_ = false;
  std::thread painter_;
};

}  // namespace boxcover::cli

#endif  // BOXCOVER_CLI_TERMINAL_H_
