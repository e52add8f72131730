// A picture of a network, coloured by box.
//
// Graphviz only places the nodes, which it knows by number; no name reaches it.

#ifndef BOXCOVER_REPORT_DRAWING_H_
#define BOXCOVER_REPORT_DRAWING_H_

#include <string>

#include "absl/status/statusor.h"
#include "algorithms/cover.h"
#include "graph/graph.h"
#include "graph/network.h"
#include "io/formats/coordinates.h"

namespace boxcover::report {

// The places that Graphviz gives the nodes. The error says, as a clause, why
// there are none: the graph is too large, or Graphviz is missing, failed or
// took too long.
absl::StatusOr<Coordinates> LayOut(const Graph& graph);

// An SVG element for a page, without the nodes that have no place. In a small
// network each node has a tooltip with its name and box. The error is a clause,
// if there are too many edges.
absl::StatusOr<std::string> DrawCover(const Network& network,
                                      const Cover& cover,
                                      const Coordinates& coordinates);

}  // namespace boxcover::report

#endif  // BOXCOVER_REPORT_DRAWING_H_
