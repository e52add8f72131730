// One cover that shares nothing with another, so that its time includes the
// distances.

#ifndef BOXCOVER_API_TIMED_COVER_H_
#define BOXCOVER_API_TIMED_COVER_H_

#include <cstdint>

#include "absl/status/statusor.h"
#include "analysis/ensemble.h"

namespace boxcover::api {

struct TimedCover {
  Cover cover;
  double seconds = 0;
};

// The cover and any bound are verified, outside the time.
absl::StatusOr<TimedCover> CoverFromScratch(const Graph& graph, Method method,
                                            double box_size, uint64_t run,
                                            EnsembleOptions options);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_TIMED_COVER_H_
