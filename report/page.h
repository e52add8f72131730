// The report on a dimension: one self-contained HTML page.

#ifndef BOXCOVER_REPORT_PAGE_H_
#define BOXCOVER_REPORT_PAGE_H_

#include <string>

#include "absl/status/status.h"
#include "graph/network.h"
#include "report/contents.h"
#include "report/plot/plot.h"

namespace boxcover::report {

struct ReportPage {
  std::string html;
  // If the plots could not be drawn, the page has a warning instead.
  absl::Status drawn;
};

// Runs Graphviz, if it is installed.
ReportPage Page(const Network& network, const Contents& contents,
                const PlotRenderer& render);

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_PAGE_H_
