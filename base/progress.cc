#include "base/progress.h"

#include <algorithm>
#include <utility>

namespace boxcover::base {
namespace {

thread_local ProgressScope* innermost = nullptr;

}  // namespace

ProgressScope::ProgressScope(std::function<void(double)> on_share)
    : on_share_(std::move(on_share)),
      outer_(std::exchange(innermost, on_share_ ? this : nullptr)) {}

ProgressScope::~ProgressScope() {
  innermost = outer_;
  if (on_share_) Reach(1);
}

void ProgressScope::Reach(double share) {
  for (double before = reached_; before < share;) {
    if (reached_.compare_exchange_weak(before, share))
      return on_share_(share - before);
  }
}

void ReachShare(double share) {
  StopIfCancelled();
  if (innermost != nullptr) innermost->Reach(std::min(1.0, share));
}

WorkMeter::WorkMeter(uint64_t total)
    : scope_(total > 0 ? innermost : nullptr), total_(total) {}

void WorkMeter::Count(uint64_t units) {
  constexpr uint64_t kMostReports = 256;
  const uint64_t step = total_ / kMostReports + 1;
  const uint64_t before = done_.fetch_add(units, std::memory_order_relaxed);
  if (before % step + units < step) return;
  scope_->Reach(std::min(
      1.0, static_cast<double>(before + units) / static_cast<double>(total_)));
}

ShareMeter::ShareMeter() : scope_(innermost) {}

void ShareMeter::Add(double share) {
  if (scope_ != nullptr) scope_->Reach(done_ += share);
}

ProgressScope ShareMeter::Part(double share) {
  if (scope_ == nullptr || share == 0) return ProgressScope(nullptr);
  return ProgressScope([this, share](double of_part) { Add(share * of_part); });
}

}  // namespace boxcover::base
