// Does units of work, one graph at a time, on all cores.

#ifndef BOXCOVER_EXPERIMENTS_WORK_COMPUTE_H_
#define BOXCOVER_EXPERIMENTS_WORK_COMPUTE_H_

#include <cstdint>
#include <functional>

#include "absl/status/status.h"
#include "absl/types/span.h"
#include "api/context.h"
#include "base/memory.h"
#include "experiments/work/unit.h"

namespace boxcover::experiments {

struct ComputeOptions {
  uint64_t memory_bytes = DefaultMemoryBudget();
  // The caller already holds this much of the budget.
  uint64_t bytes_in_use = 0;
  // Once true, no more runs start, and the result is CANCELLED.
  std::function<bool()> cancel = {};
};

// It passes on a test for cancelling, which must outlive it, and hears nothing.
class CancellingObserver final : public api::Observer {
 public:
  explicit CancellingObserver(const std::function<bool()>& cancel)
      : cancel_(cancel) {}
  bool ShouldCancel() override { return cancel_ && cancel_(); }

 private:
  const std::function<bool()>& cancel_;
};

// `on_unit` sees each of `units` as it is finished, from one thread at a time;
// its error ends the work. The cover of each cell's run 0 is verified, and so
// is every one that is timed or a user's own.
absl::Status ComputeUnits(
    const Work& work, absl::Span<const size_t> units,
    const ComputeOptions& options,
    const std::function<absl::Status(size_t unit, const UnitResult&)>& on_unit);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_WORK_COMPUTE_H_
