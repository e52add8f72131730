#include "experiments/output/edge_covers.h"

#include <vector>

#include "absl/strings/str_cat.h"
#include "experiments/output/plots.h"
#include "experiments/output/tables.h"

namespace boxcover::experiments {
namespace {

Series SeriesOf(const MeasuredMethod& measured, bool of_edges) {
  Series series = {.label = absl::StrCat(MethodTitle(measured.method),
                                         of_edges ? ", edges" : ", nodes"),
                   .style = SeriesStyle::kLinePoints,
                   .color = MethodColor(measured.method),
                   .hollow_markers = of_edges};
  for (const MeasuredCell& cell : measured.cells)
    series.points.push_back({cell.box_size, cell.boxes.mean});
  return series;
}

}  // namespace

Table EdgeBoxesTable(const Measurements& networks) {
  Table table({"network", "method", "box_size", "runs", "mean", "sd", "min",
               "max", "lower_bound"});
  for (const MeasuredNetwork& network : networks) {
    for (const MeasuredMethod& measured : network.edge_methods) {
      for (const MeasuredCell& cell : measured.cells) {
        const Statistics& boxes = cell.boxes;
        table.AddRow({TextCell(network.name),
                      TextCell(MethodName(measured.method)),
                      SizeCell(cell.box_size), IntegerCell(boxes.runs),
                      DecimalCell(boxes.mean), DecimalCell(boxes.sd),
                      IntegerCell(boxes.min), IntegerCell(boxes.max),
                      DecimalCell(cell.lower_bound)});
      }
    }
  }
  return table;
}

Plot EdgesPlot(const Measurements& networks) {
  Plot plot;
  for (const MeasuredNetwork& network : networks) {
    Panel panel = {.title = network.Title(),
                   .x = {"box size ℓ_{B}", true},
                   .y = {"boxes", true}};
    for (const MeasuredMethod& of_edges : network.edge_methods) {
      const MeasuredMethod* const of_nodes = network.By(of_edges.method);
      if (of_nodes == nullptr) continue;
      panel.series.push_back(SeriesOf(*of_nodes, false));
      panel.series.push_back(SeriesOf(of_edges, true));
    }
    if (!panel.series.empty()) plot.panels.push_back(panel);
  }
  return plot;
}

std::optional<EdgeSlopes> FitEdgeSlopes(const MeasuredNetwork& network,
                                        Method method, double least_boxes,
                                        bool by_longest_distance) {
  std::vector<double> sizes, edge_sizes, node_boxes, edge_boxes;
  for (const MeasuredMethod& of_edges : network.edge_methods) {
    if (of_edges.method != method) continue;
    for (const MeasuredCell& cell : of_edges.cells) {
      const double boxes = network.By(method)->At(cell.box_size)->boxes.mean;
      if (boxes < least_boxes) continue;
      sizes.push_back(cell.box_size);
      edge_sizes.push_back(cell.box_size - (by_longest_distance ? 1 : 0));
      node_boxes.push_back(boxes);
      edge_boxes.push_back(cell.boxes.mean);
    }
  }
  const std::optional<LineFit> of_nodes = FitPowerLaw(sizes, node_boxes);
  const std::optional<LineFit> of_edges = FitPowerLaw(edge_sizes, edge_boxes);
  if (!of_nodes || !of_edges) return std::nullopt;
  return EdgeSlopes{
      {*of_nodes, sizes.front(), sizes.back(), static_cast<int>(sizes.size())},
      of_edges->slope};
}

}  // namespace boxcover::experiments
