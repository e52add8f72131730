#include "report/renormalization.h"

#include <utility>

#include "absl/strings/str_cat.h"
#include "report/plots.h"

namespace boxcover::report {

Plot DegreesPlot(const Renormalization& made) {
  Panel panel = {.x = {"degree k", true},
                 .y = {"share of nodes with degree k or more", true}};
  for (const size_t step :
       EvenlySpread(made.degree_counts.size(), kPlotColors)) {
    NodeId nodes = 0;
    for (const auto& [degree, count] : made.degree_counts[step]) nodes += count;
    Series series = {
        absl::StrCat(step == 0 ? "original" : absl::StrCat("step ", step),
                     ", N = ", nodes),
        SeriesStyle::kLinePoints};
    NodeId left = nodes;
    for (const auto& [degree, count] : made.degree_counts[step]) {
      series.points.push_back({1.0 * degree, 1.0 * left / nodes});
      left -= count;
    }
    panel.series.push_back(std::move(series));
  }
  return OnePanel(std::move(panel));
}

}  // namespace boxcover::report
