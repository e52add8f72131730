// The exponents that link a network's degrees to the masses of its boxes.

#ifndef BOXCOVER_API_EXPONENTS_H_
#define BOXCOVER_API_EXPONENTS_H_

#include "absl/status/statusor.h"
#include "analysis/exponents/findings.h"
#include "api/context.h"
#include "api/dimension.h"

namespace boxcover::api {

// The dimension that they go on from, which has the request's method.
proto::DimensionRequest DimensionBefore(const proto::ExponentsRequest& request);

// The dimension gains any warning.
absl::StatusOr<ExponentFindings> MeasureExponents(DimensionResult& dimension,
                                                  const Context& context = {});

}  // namespace boxcover::api

#endif  // BOXCOVER_API_EXPONENTS_H_
