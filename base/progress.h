// Lets work that lies deep in the library say how far it has come, without a
// parameter in every function on the way.
//
//   const ProgressScope scope([&](double share) { bar.Advance(share); });
//   ...
//   WorkMeter meter(nodes);  // In any function that is called from here.
//   meter.Add(covered);

#ifndef BOXCOVER_BASE_PROGRESS_H_
#define BOXCOVER_BASE_PROGRESS_H_

#include <atomic>
#include <cstdint>
#include <functional>

#include "base/cancel.h"

namespace boxcover::base {

// Hears the meters that this thread makes while the scope is its innermost. The
// shares that it passes on add up to 1 by the time it ends.
class ProgressScope {
 public:
  // `on_share` may be called from several threads at once. If it is empty, the
  // scope only keeps the meters from an outer one.
  explicit ProgressScope(std::function<void(double share)> on_share);
  ~ProgressScope();
  ProgressScope(const ProgressScope&) = delete;
  ProgressScope& operator=(const ProgressScope&) = delete;

  // Returns the share that has not been passed on, which now never will be.
  double GiveUpTheRest() { return 1 - reached_.exchange(1); }

 private:
  friend class ShareMeter;
  friend class WorkMeter;
  friend void ReachShare(double share);

  // Where several meters run side by side, the one that is furthest counts.
  void Reach(double share);

  std::function<void(double)> on_share_;
  ProgressScope* outer_;
  std::atomic<double> reached_ = 0;
};

// Tells this thread's scope, if it has one, that so much of the work is done.
// Like a meter, it stops work that was cancelled.
void ReachShare(double share);

// Counts units of work towards a total, and stops work that was cancelled.
// Without a scope of either kind it does nothing.
class WorkMeter {
 public:
  explicit WorkMeter(uint64_t total);

  // Any thread may call this, though in a parallel loop only in CancellableFor.
  void Add(uint64_t units) {
    StopIfCancelled(cancel_);
    if (scope_ != nullptr) Count(units);
  }

 private:
  void Count(uint64_t units);

  const CancelTest* cancel_ = CancelScope::Current();
  ProgressScope* scope_;
  uint64_t total_;
  std::atomic<uint64_t> done_ = 0;
};

// Adds up shares of the work, for parts that differ in size or run side by
// side. It reports to the scope of the thread that made it, and any thread may
// use it.
class ShareMeter {
 public:
  ShareMeter();

  void Add(double share);

  // Makes a scope for a part that is `share` of the work.
  ProgressScope Part(double share);

 private:
  ProgressScope* scope_;
  std::atomic<double> done_ = 0;
};

}  // namespace boxcover::base

#endif  // BOXCOVER_BASE_PROGRESS_H_
