// Writes networks as text that ReadNetwork and other programs read back. The
// writers of names stop the program with a message unless each node has one
// name, and one value of each attribute, and all names are UTF-8.

#ifndef BOXCOVER_IO_FORMATS_WRITE_NETWORK_H_
#define BOXCOVER_IO_FORMATS_WRITE_NETWORK_H_

#include <cstdint>
#include <string>
#include <vector>

#include "absl/types/span.h"
#include "graph/network.h"
#include "io/formats/read_network.h"

namespace boxcover {

// Writes one edge on each line, with a space between its ends, and any length
// after them. An isolated node is written as a loop. A name is quoted if it
// could be misread. If the first line could be taken for a header, a comment
// above it says that there is none.
std::string FormatEdgeList(const Network& network);

// Writes Pajek's format, which keeps the order of the nodes, without their
// names. It has the listed edges with their weights, if those were kept, and
// else the graph's with their lengths.
std::string FormatPajek(const LoadedNetwork& loaded);

struct NodeAttribute {
  std::string name;
  std::vector<int64_t> values;  // One for each node.
};

struct RealNodeAttribute {
  std::string name;
  std::vector<double> values;  // One for each node, or NaN if it has none.
};

// Writes GraphML for Gephi, Cytoscape and NetworkX. A node's id is its name.
// XML cannot hold control characters, so they are written as Unicode's symbols
// for them, from U+2400 on. U+FFFE and U+FFFF become U+FFFD. If a name then
// equals another, it gets its node's number in brackets. The network's own
// attributes are kept; one with the name of a new one gets "input_" before it.
//
// `weights` has one for each of the graph's Edges(), which is NaN if it is
// missing. They become the attribute "weight", and any lengths "length". If
// `weights` is empty, any lengths become "weight".
std::string FormatGraphml(const Network& network,
                          absl::Span<const NodeAttribute> attributes = {},
                          absl::Span<const double> weights = {},
                          absl::Span<const RealNodeAttribute> reals = {});

}  // namespace boxcover

#endif  // BOXCOVER_IO_FORMATS_WRITE_NETWORK_H_
