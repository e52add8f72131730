// What the methods cost.

#include <map>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "experiments/output/plots.h"

namespace boxcover::experiments {

Plot ScalingPlot(const Measurements& networks) {
  Plot plot;
  for (const std::string& group : Groups(networks)) {
    Panel panel = {
        .title = group, .x = {"nodes N", true}, .y = {"seconds", true}};
    for (const Method method : AllMethods()) {
      const TimeGrowth growth = TimeGrowthOf(networks, group, method);
      if (growth.nodes.empty()) continue;
      Series series = {.label = MethodTitle(method),
                       .style = SeriesStyle::kLinePoints,
                       .color = MethodColor(method)};
      if (growth.law) {
        absl::StrAppendFormat(&series.label, ": exponent %.2f",
                              growth.law->slope);
      }
      for (size_t i = 0; i < growth.nodes.size(); ++i) {
        series.points.push_back({growth.nodes[i], growth.seconds[i]});
      }
      panel.series.push_back(series);
    }
    plot.panels.push_back(panel);
  }
  return plot;
}

Plot TradeoffPlot(const Measurements& networks) {
  Plot plot;
  for (const MeasuredNetwork& network : networks) {
    std::map<double, Panel> by_size;
    for (const MeasuredMethod& measured : network.methods) {
      for (const MeasuredCell& cell : measured.cells) {
        by_size[cell.box_size].series.push_back(
            {.label = MethodTitle(measured.method),
             .color = MethodColor(measured.method),
             .points = {{cell.seconds, cell.boxes.mean}}});
      }
    }
    for (auto& [size, panel] : by_size) {
      panel.title = absl::StrCat(network.Title(), ", box size ", size);
      panel.x = {"seconds per cover", true};
      panel.y = {"mean boxes N_{B}", true};
      plot.panels.push_back(panel);
    }
  }
  return plot;
}

}  // namespace boxcover::experiments
