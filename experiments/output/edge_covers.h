// The covers of the edges, beside those of the nodes.

#ifndef BOXCOVER_EXPERIMENTS_OUTPUT_EDGE_COVERS_H_
#define BOXCOVER_EXPERIMENTS_OUTPUT_EDGE_COVERS_H_

#include <optional>

#include "experiments/output/measurements.h"
#include "io/table.h"
#include "report/plot/plot.h"

namespace boxcover::experiments {

Table EdgeBoxesTable(const Measurements& networks);
Plot EdgesPlot(const Measurements& networks);

// Both slopes are over the same box sizes.
struct EdgeSlopes {
  SizeFit of_nodes;
  double of_edges = 0;
};

// The arguments are those of the claim `edge_slope`.
std::optional<EdgeSlopes> FitEdgeSlopes(const MeasuredNetwork& network,
                                        Method method, double least_boxes,
                                        bool by_longest_distance);

}  // namespace boxcover::experiments

#endif  // BOXCOVER_EXPERIMENTS_OUTPUT_EDGE_COVERS_H_
