// Limits the threads of some work, where each needs memory of its own.

#ifndef BOXCOVER_BASE_THREAD_LIMIT_H_
#define BOXCOVER_BASE_THREAD_LIMIT_H_

#include <cstdint>

#include "tbb/task_arena.h"

namespace boxcover::base {

// Returns what `work` does. `threads` is at least 1.
template <typename Work>
auto OnAtMost(uint64_t threads, const Work& work) {
  if (threads >= static_cast<uint64_t>(tbb::this_task_arena::max_concurrency()))
    return work();
  return tbb::task_arena(static_cast<int>(threads)).execute(work);
}

}  // namespace boxcover::base

#endif  // BOXCOVER_BASE_THREAD_LIMIT_H_
