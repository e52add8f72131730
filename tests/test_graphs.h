// Small graphs, and the files of the real networks.

#ifndef BOXCOVER_TESTS_TEST_GRAPHS_H_
#define BOXCOVER_TESTS_TEST_GRAPHS_H_

#include <cstdlib>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "graph/graph.h"
#include "graph/random.h"
#include "io/catalogue/resolve.h"

namespace boxcover::test {

Graph Path(NodeId nodes);
Graph Ring(NodeId nodes);
Graph Star(NodeId nodes);  // Node 0 is the hub.
Graph Clique(NodeId nodes);
Graph RandomTree(NodeId nodes, Random& random);
// Usually of several components, some of one node.
Graph RandomGraph(NodeId nodes, size_t edges, Random& random);
// With `count` more nodes, each a twin of a random one, linked to it or not.
Graph WithTwins(const Graph& graph, NodeId count, Random& random);

// Each edge gets a random whole length from `least` to `most`.
Graph WithWholeLengths(const Graph& graph, int least, int most, Random& random);
// The same graph in another unit.
Graph Scaled(const Graph& graph, double factor);

struct NamedGraph {
  std::string name;
  Graph graph;
};

// All of the above, seeded, at sizes on either side of 64 and 512 nodes, where
// a bit set takes another word or another vector.
const std::vector<NamedGraph>& Assortment();

// Where ./bazelw says that the download cache is, since Bazel gives a test a
// home folder of its own.
inline std::string DownloadsFolder() {
  const char* const folder = std::getenv("BOXCOVER_DOWNLOADS");
  return folder == nullptr ? "" : folder;
}

// The file of a network of the catalogue, in that cache or in $BOXCOVER_DATA.
// NOT_FOUND is a reason to skip a test, and any other error a reason to fail.
inline absl::StatusOr<std::string> RealNetworkFile(const std::string& name) {
  return ResolveNetwork(name, {.data_dir = DownloadsFolder()});
}

}  // namespace boxcover::test

#endif  // BOXCOVER_TESTS_TEST_GRAPHS_H_
