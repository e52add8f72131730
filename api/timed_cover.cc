#include "api/timed_cover.h"

#include <chrono>

#include "algorithms/verify.h"
#include "algorithms/verify_certificate.h"
#include "base/cancel.h"
#include "base/status_macros.h"

namespace boxcover::api {

absl::StatusOr<TimedCover> CoverFromScratch(const Graph& graph, Method method,
                                            double box_size, uint64_t run,
                                            EnsembleOptions options) {
  using Clock = std::chrono::steady_clock;
  TimedCover timed;
  options.on_cover = [&](size_t, uint64_t, const Cover& made) {
    timed.cover = made;
  };
  const Clock::time_point start = Clock::now();
  BOXCOVER_RETURN_IF_ERROR(
      RunEnsemble(graph, {Cell{method, box_size, 1, run}}, options).status());
  timed.seconds = std::chrono::duration<double>(Clock::now() - start).count();
  BOXCOVER_RETURN_IF_ERROR(base::Cancellable(options.cancel, [&] {
    return VerifyCover(graph, timed.cover, box_size);
  }));
  if (const std::optional<LowerBound>& bound = timed.cover.lower_bound) {
    BOXCOVER_RETURN_IF_ERROR(base::Cancellable(
        options.cancel, [&] { return VerifyBound(graph, *bound, box_size); }));
  }
  return timed;
}

}  // namespace boxcover::api
