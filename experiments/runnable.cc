#include "experiments/runnable.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "base/option_text.h"

namespace boxcover::experiments {

absl::Status InterruptedAt(size_t saved, size_t units,
                           const ExperimentOptions& options) {
  return absl::CancelledError(absl::StrFormat(
      "interrupted with %d of %d units of work saved; the "
      "same command%s goes on from there",
      saved, units,
      options.fresh ? absl::StrCat(" without ", OptionText("fresh")) : ""));
}

}  // namespace boxcover::experiments
