// A list of numbers and ranges, such as -5,0,2 or 0.1:0.5:0.1.

#ifndef BOXCOVER_API_NUMBER_LIST_H_
#define BOXCOVER_API_NUMBER_LIST_H_

#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"

namespace boxcover::api {

// A range is FROM:TO or FROM:TO:STEP, and its numbers are those that a user
// would type. An error is one of `option`, and shows `example` of a range.
absl::StatusOr<std::vector<double>> ParseNumberList(absl::string_view option,
                                                    absl::string_view text,
                                                    absl::string_view example);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_NUMBER_LIST_H_
