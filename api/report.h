// The plot and the report on a dimension.

#ifndef BOXCOVER_API_REPORT_H_
#define BOXCOVER_API_REPORT_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "api/context.h"
#include "api/dimension.h"
#include "report/contents.h"
#include "report/plot/plot.h"

namespace boxcover::api {

// N_B against the box size on log-log axes, with both laws. Further panels have
// the control and the ball count, if they were measured.
Plot MainPlot(const DimensionResult& result);

// Measures what a report shows beyond the dimension: the control, the other
// methods, the bounds on the optimum, the corrected sizes and one cover.
absl::StatusOr<report::Contents> MeasureReport(const DimensionResult& result,
                                               const Context& context = {});

// Writes the same as one self-contained HTML page, with any further sections.
// If the plots cannot be drawn, the error comes after the page is written.
absl::Status WriteReport(const DimensionResult& result, const std::string& path,
                         const Context& context = {},
                         std::vector<report::Section> sections = {});

}  // namespace boxcover::api

#endif  // BOXCOVER_API_REPORT_H_
