#include "base/duration_text.h"

#include <cmath>

#include "absl/strings/str_format.h"

namespace boxcover {

std::string DurationText(double seconds) {
  constexpr double kHour = 3600, kDay = 24 * kHour;
  if (seconds < 90) return absl::StrFormat("%.0f s", std::ceil(seconds));
  if (seconds < 90 * 60) return absl::StrFormat("%.0f min", seconds / 60);
  if (seconds < 2 * kDay) return absl::StrFormat("%.1f h", seconds / kHour);
  return absl::StrFormat("%.0f days", seconds / kDay);
}

}  // namespace boxcover
