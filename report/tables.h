// The tables of a report, as HTML.

#ifndef BOXCOVER_REPORT_TABLES_H_
#define BOXCOVER_REPORT_TABLES_H_

#include <string>

#include "absl/types/span.h"
#include "graph/network.h"
#include "io/table.h"
#include "report/contents.h"

namespace boxcover::report {

// Trailing zeros stay, so that a column's decimal points line up. It is empty
// unless the value is finite.
TableCell FixedCell(double value, int decimals);

// The measured curve, with the fitted range marked.
std::string CurveTableHtml(const MethodCurve& measured,
                           const DimensionFit& fit);

// A column for each method.
std::string MethodsTableHtml(absl::Span<const MethodCurve> methods);

// The heaviest boxes, each under the name of its hub.
std::string LargestBoxesHtml(const NodeNames& names,
                             absl::Span<const BoxSummary> boxes);

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_TABLES_H_
