// The report on a dimension: one self-contained HTML page.

#ifndef BOXCOVER_REPORT_PAGE_H_
#define BOXCOVER_REPORT_PAGE_H_

#include <string>

#include "absl/status/statusor.h"
#include "graph/network.h"
#include "report/contents.h"
#include "report/plot/plot.h"

namespace boxcover::report {

// Runs Graphviz, if it is installed.
absl::StatusOr<std::string> Page(const Network& network,
                                 const Contents& contents,
                                 const PlotRenderer& render);

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_PAGE_H_
