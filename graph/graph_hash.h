// Tells one graph from another, in files that outlast both.

#ifndef BOXCOVER_GRAPH_GRAPH_HASH_H_
#define BOXCOVER_GRAPH_GRAPH_HASH_H_

#include <string>

#include "graph/graph.h"

namespace boxcover {

// The hash of the number of nodes, of the edges, and of any lengths.
std::string GraphSha256(const Graph& graph);

}  // namespace boxcover

#endif  // BOXCOVER_GRAPH_GRAPH_HASH_H_
