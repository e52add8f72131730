// The analyses that a dimension's report can have besides, each with its
// defaults.

#ifndef BOXCOVER_API_SECTIONS_H_
#define BOXCOVER_API_SECTIONS_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "api/context.h"
#include "api/dimension.h"
#include "report/section.h"

namespace boxcover::api {

// "spectrum", "exponents" and "skeleton".
std::vector<std::string> SectionNames();

// Takes names with commas between them, or "all". Each comes once, in the order
// of SectionNames.
absl::StatusOr<std::vector<std::string>> ParseSections(absl::string_view text);

// `result` gains their warnings.
absl::StatusOr<std::vector<report::Section>> MeasureSections(
    absl::string_view text, DimensionResult& result, const Context& context);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_SECTIONS_H_
