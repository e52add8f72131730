// Lets work that lies deep in the library end early, without a status in every
// function on the way.
//
//   absl::Status status = Cancellable(cancel, [&] { return LongWork(); });
//   ...
//   StopIfCancelled();  // In any function that is called from there.

#ifndef BOXCOVER_BASE_CANCEL_H_
#define BOXCOVER_BASE_CANCEL_H_

#include <functional>

#include "absl/status/status.h"

namespace boxcover::base {

// Once true it stays true. It may be asked from several threads at once.
using CancelTest = std::function<bool()>;

// It is thrown only within a scope, and never leaves the library.
struct Cancelled {};

// Sets this thread's test for as long as it lives. Null or empty means none.
class CancelScope {
 public:
  explicit CancelScope(const CancelTest* test);
  ~CancelScope();
  CancelScope(const CancelScope&) = delete;
  CancelScope& operator=(const CancelScope&) = delete;

  // Null if this thread's work cannot be cancelled.
  static const CancelTest* Current();

 private:
  const CancelTest* outer_;
};

inline void StopIfCancelled(const CancelTest* test = CancelScope::Current()) {
  if (test != nullptr && (*test)()) throw Cancelled();
}

inline absl::Status Interrupted() {
  return absl::CancelledError("interrupted");
}

// Returns the Status or StatusOr that `work` does, or else CANCELLED.
template <typename Work>
auto Cancellable(const CancelTest& test, const Work& work) -> decltype(work()) {
  const CancelScope scope(&test);
  try {
    return work();
  } catch (const Cancelled&) {
    return Interrupted();
  }
}

}  // namespace boxcover::base

#endif  // BOXCOVER_BASE_CANCEL_H_
