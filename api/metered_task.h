// Shows the progress of work that has no parameter to report it by.

#ifndef BOXCOVER_API_METERED_TASK_H_
#define BOXCOVER_API_METERED_TASK_H_

#include "absl/strings/string_view.h"
#include "api/context.h"
#include "base/progress.h"

namespace boxcover::api {

// Returns what `work` does, and tells the observer what its meters count.
template <typename Work>
auto AsTask(const Context& context, absl::string_view label, const Work& work) {
  const Task task(context, label);
  const base::ProgressScope scope([&](double share) { task.Advance(share); });
  return work();
}

}  // namespace boxcover::api

#endif  // BOXCOVER_API_METERED_TASK_H_
