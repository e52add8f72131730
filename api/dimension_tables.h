// The tables of a dimension.

#ifndef BOXCOVER_API_DIMENSION_TABLES_H_
#define BOXCOVER_API_DIMENSION_TABLES_H_

#include <optional>

#include "analysis/finite_size/findings.h"
#include "io/table.h"

namespace boxcover::api {

// The one row that `boxcover dimension` prints.
Table DimensionTable(const Findings& findings,
                     const std::optional<Findings>& control = {},
                     const std::optional<NullSlopes>& null = {});

// The counts at each box size.
Table CurveTable(const Findings& findings);

// The ball count at each size, with the fitted line and what was measured.
Table BallsTable(const Findings& findings);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_DIMENSION_TABLES_H_
