// A length of time as a person would round it.

#ifndef BOXCOVER_BASE_DURATION_TEXT_H_
#define BOXCOVER_BASE_DURATION_TEXT_H_

#include <string>

namespace boxcover {

// Such as "40 s", "12 min", "2.5 h" or "20 days".
std::string DurationText(double seconds);

}  // namespace boxcover

#endif  // BOXCOVER_BASE_DURATION_TEXT_H_
