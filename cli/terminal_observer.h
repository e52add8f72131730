// Shows the notes and progress of a request, and passes on Ctrl-C.

#ifndef BOXCOVER_CLI_TERMINAL_OBSERVER_H_
#define BOXCOVER_CLI_TERMINAL_OBSERVER_H_

#include <optional>
#include <string>

#include "absl/strings/string_view.h"
#include "api/context.h"
#include "cli/signals.h"
#include "cli/terminal.h"

namespace boxcover::cli {

class TerminalObserver final : public api::Observer {
 public:
  void Note(absl::string_view text) override { cli::Note(text); }
  void Warn(absl::string_view text) override { PrintWarning(text); }

  void StartTask(absl::string_view label) override {
    bar_.emplace(std::string{label});
  }
  void Advance(double share) override {
    if (bar_) bar_->Advance(share);
  }
  void EndTask() override { bar_.reset(); }

  // Until a search starts there is nothing to keep, so Ctrl-C ends the process.
  void StartSearch() override {
    if (!interrupt_) interrupt_.emplace(std::initializer_list<int>{SIGINT});
  }
  bool ShouldSettle() override { return SignalCatcher::Caught() != 0; }

  void StartSaving() override {
    is_saving_ = true;
    interrupt_.emplace(std::initializer_list<int>{SIGINT, SIGTERM});
  }
  bool ShouldCancel() override { return is_saving_ && ShouldSettle(); }

 private:
  std::optional<ProgressBar> bar_;
  std::optional<SignalCatcher> interrupt_;
  bool is_saving_ = false;
};

}  // namespace boxcover::cli

#endif  // BOXCOVER_CLI_TERMINAL_OBSERVER_H_
