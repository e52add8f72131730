// Colours for the boxes of a cover, such that no two that an edge joins share
// one.

#ifndef BOXCOVER_REPORT_BOX_COLORS_H_
#define BOXCOVER_REPORT_BOX_COLORS_H_

#include <cstdint>
#include <string>
#include <vector>

#include "algorithms/cover.h"
#include "graph/graph.h"

namespace boxcover::report {

struct BoxColors {
  // For each box, its place in the palette.
  std::vector<uint32_t> of_box;
  // Each is "#rrggbb". The first seven are Okabe and Ito's, which the
  // colour-blind can tell apart, and they are enough for any planar network of
  // boxes.
  std::vector<std::string> palette;
};

BoxColors ColorBoxes(const Graph& graph, const Cover& cover);

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_BOX_COLORS_H_
