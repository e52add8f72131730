// What the analyses that go on from a dimension share.

#ifndef BOXCOVER_API_ANALYSIS_H_
#define BOXCOVER_API_ANALYSIS_H_

#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "api/context.h"
#include "api/dimension.h"
#include "api/subcommand.h"

namespace boxcover::api {

// The dimension that an analysis goes on from: the default one, with its seed.
proto::DimensionRequest DimensionBefore(const Message& request);

// Writes the report with the analysis as its section, and the plot. This comes
// after the tables, so that a machine that cannot draw still gets the numbers.
absl::Status WritePictures(const proto::Pictures& pictures,
                           const DimensionResult& dimension,
                           const report::Section& section,
                           const Context& context);

// Its summary, table and arrays, and its plot with the names of the panels.
Parts PartsOf(const Analyzed& found);

// Measures the dimension, analyzes it, and writes the table and the pictures.
absl::StatusOr<Answer> PerformAnalysis(const Message& request,
                                       const proto::DimensionRequest& before,
                                       const Input& input,
                                       const Context& context);

// Smaller boxes than this many steps are single nodes and cliques.
inline constexpr int kLeastStepsToFit = 3;

// The dimension. If it is undecided, that of the slope estimator, if there is
// one of at least 1.
std::optional<Estimate> UsableDimension(const Findings& findings);

// Warns unless the network is fractal, and keeps the warning for a report.
// `what` is the subject of "has no meaning". A strict reading makes it an
// error.
absl::Status WarnUnlessFractal(absl::string_view what, DimensionResult& result,
                               const Context& context);

// The method that was named, if its boxes are connected, and else the default.
Method ConnectedMethod(const DimensionResult& result);

// The last size that needs so many boxes, or 0.
double LargestSizeWith(BoxId least_boxes, const DimensionResult& result);

// The runs of `method` from kLeastStepsToFit to the last size that needs
// `least_boxes`.
std::vector<Cell> CellsToFit(const DimensionResult& result, Method method,
                             BoxId least_boxes);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_ANALYSIS_H_
