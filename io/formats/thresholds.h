// The graph of the listed edges that pass the thresholds on their weights.

#ifndef BOXCOVER_IO_FORMATS_THRESHOLDS_H_
#define BOXCOVER_IO_FORMATS_THRESHOLDS_H_

#include <cstddef>

#include "graph/graph.h"
#include "io/formats/listed_edges.h"
#include "io/formats/read_network.h"

namespace boxcover::formats {

bool HasThreshold(const ReadOptions& options);

// It drops listed edges, and not merged ones, so that a weak one needs no
// length.
void DropWeakEdges(NodeId nodes, const ReadOptions& options,
                   ListedEdges& edges);

// Without a rule it has no lengths. With one, every weight must give a length.
Graph GraphOf(NodeId nodes, const ListedEdges& edges, const LengthRule* rule);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_THRESHOLDS_H_
