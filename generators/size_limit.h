// Refuses a model that is too large or has no meaning, before any of it is
// made.

#ifndef BOXCOVER_GENERATORS_SIZE_LIMIT_H_
#define BOXCOVER_GENERATORS_SIZE_LIMIT_H_

#include <cmath>
#include <cstdint>

#include "absl/status/status.h"
#include "absl/strings/string_view.h"

namespace boxcover::generators {

// An edge with a length takes as much memory as so many without.
inline constexpr double kEdgesForALength = 4;

// The counts are floating-point so that no choice of parameters overflows them.
absl::Status CheckModelSize(absl::string_view model, double nodes, double edges,
                            uint64_t memory_bytes);

// Refuses a parameter that is not from `least` to `most`.
absl::Status CheckParameter(absl::string_view name, double value, double least,
                            double most = HUGE_VAL);

}  // namespace boxcover::generators

#endif  // BOXCOVER_GENERATORS_SIZE_LIMIT_H_
