// What the analyses that go on from a dimension share.

#ifndef BOXCOVER_API_SCALING_H_
#define BOXCOVER_API_SCALING_H_

#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "api/context.h"
#include "api/dimension.h"

namespace boxcover::api {

// Smaller boxes than this many steps are single nodes and cliques.
inline constexpr int kLeastStepsToFit = 3;

// The dimension. If it is undecided, that of the slope estimator, if there is
// one.
std::optional<Estimate> UsableDimension(const Findings& findings);

// Warns unless the network is fractal, and keeps the warning for a report.
// `what` is the subject of "has no meaning". With --strict it is an error.
absl::Status WarnUnlessFractal(absl::string_view what, DimensionResult& result,
                               const Context& context);

// The result's own method if its boxes are connected, and else the default.
Method ConnectedMethod(const DimensionResult& result);

// The runs of `method` from kLeastStepsToFit to the last size that needs
// `least_boxes`.
std::vector<Cell> CellsToFit(const DimensionResult& result, Method method,
                             BoxId least_boxes);

// A UsageError unless the method makes connected boxes around centres, which
// leave the fewest small ones over.
absl::Status CheckConnected(Method method, absl::string_view others = "");

// The length of a step, which is 1 in hops.
double StepOf(const DimensionResult& result);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_SCALING_H_
