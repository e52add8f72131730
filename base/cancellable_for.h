// A parallel loop whose body may stop because the work was cancelled.

#ifndef BOXCOVER_BASE_CANCELLABLE_FOR_H_
#define BOXCOVER_BASE_CANCELLABLE_FOR_H_

#include <atomic>

#include "base/cancel.h"
#include "tbb/parallel_for.h"

namespace boxcover::base {

// Calls `body` with each index below `count`, under the caller's CancelScope.
//
// If an exception left a body, TBB would silently cut short the loops within
// the other bodies, which would then go on with half a result. So Cancelled is
// held back until every body has ended.
template <typename Index, typename Body>
void CancellableFor(Index count, const Body& body) {
  const CancelTest* const test = CancelScope::Current();
  std::atomic<bool> cancelled = false;
  tbb::parallel_for(Index{0}, count, [&](Index index) {
    if (cancelled) return;
    const CancelScope scope(test);
    try {
      body(index);
    } catch (const Cancelled&) {
      cancelled = true;
    }
  });
  if (cancelled) throw Cancelled();
}

}  // namespace boxcover::base

#endif  // BOXCOVER_BASE_CANCELLABLE_FOR_H_
