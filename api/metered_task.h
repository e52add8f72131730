// Progress and cancelling, for work that has no parameter for either.

#ifndef BOXCOVER_API_METERED_TASK_H_
#define BOXCOVER_API_METERED_TASK_H_

#include "absl/strings/string_view.h"
#include "api/context.h"
#include "base/cancel.h"

namespace boxcover::api {

// Returns the Status or StatusOr that `work` does, unless the observer cancels
// it. The observer hears what its meters count.
template <typename Work>
auto AsTask(const Context& context, absl::string_view label, const Work& work) {
  const Task task(context, label);
  return base::Cancellable([&] { return context.observer->ShouldCancel(); },
                           work);
}

}  // namespace boxcover::api

#endif  // BOXCOVER_API_METERED_TASK_H_
