#include "cli/terminal.h"

#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <utility>

#include "absl/strings/str_format.h"
#include "base/duration_text.h"
#include "base/printable.h"

namespace boxcover::cli {
namespace {

std::atomic<bool> quiet = false;
std::atomic<bool> bar_is_shown = false;

constexpr char kClearLine[] = "\r\033[K";

void PrintLine(absl::string_view text) {
  absl::FPrintF(stderr, "%s%s\n", bar_is_shown ? kClearLine : "",
                Printable(text, /*keep_lines=*/true));
}

}  // namespace

void SetQuiet(bool is_quiet) { quiet = is_quiet; }

void Note(absl::string_view text) {
  if (!quiet) PrintLine(text);
}

void PrintWarning(absl::string_view text) {
  PrintLine(absl::StrFormat("warning: %s", Printable(text)));
}

void PrintError(absl::string_view text) {
  PrintLine(absl::StrFormat("boxcover: %s", text));
}

ProgressBar::ProgressBar(std::string label) : label_(std::move(label)) {
  if (quiet) return;
  painter_ = std::thread([this] {
    isatty(STDERR_FILENO) ? PaintUntilFinished() : LogUntilFinished();
  });
}

ProgressBar::~ProgressBar() {
  if (!painter_.joinable()) return;
  {
    const std::lock_guard lock(mutex_);
    finished_ = true;
  }
  wake_.notify_one();
  painter_.join();
  if (bar_is_shown.exchange(false)) std::fputs(kClearLine, stderr);
}

std::string ProgressBar::Text(double share) const {
  const std::chrono::duration<double> spent =
      std::chrono::steady_clock::now() - start_;
  return absl::StrFormat(
      "%.0f%%%s", 100 * share,
      share > 0 ? ", " + DurationText(spent.count() * (1 / share - 1)) + " left"
                : "");
}

void ProgressBar::PaintUntilFinished() {
  constexpr int kWidth = 30;
  std::unique_lock lock(mutex_);
  for (std::chrono::milliseconds pause(1000);
       !wake_.wait_for(lock, pause, [this] { return finished_; });
       pause = std::chrono::milliseconds(200)) {
    const double share = std::min(1.0, done_.load());
    bar_is_shown = true;
    absl::FPrintF(stderr, "%s%s [%-*s] %s", kClearLine, Printable(label_),
                  kWidth, std::string(static_cast<size_t>(share * kWidth), '#'),
                  Text(share));
  }
}

void ProgressBar::LogUntilFinished() {
  std::unique_lock lock(mutex_);
  for (std::chrono::seconds pause(30);
       !wake_.wait_for(lock, pause, [this] { return finished_; }); pause *= 2)
    PrintLine(label_ + ": " + Text(std::min(1.0, done_.load())));
}

}  // namespace boxcover::cli
