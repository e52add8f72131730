// The network that a request is about.

#ifndef BOXCOVER_API_NETWORK_H_
#define BOXCOVER_API_NETWORK_H_

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "api/context.h"
#include "api/schema/requests.pb.h"
#include "graph/network.h"
#include "io/catalogue/resolve.h"
#include "io/formats/read_network.h"
#include "io/table.h"

namespace boxcover::api {

// What its distances will count. It is known before anything is read.
Metric MetricOf(const proto::Reading& reading);
inline Metric MetricOf(const proto::Source& source) {
  return MetricOf(source.reading());
}

ReadOptions ReadOptionsOf(const proto::Reading& reading);
ResolveOptions ResolveOptionsOf(const proto::Data& data);

// The errors in how to read that show without a file.
absl::Status CheckReading(const proto::Reading& reading);

struct NetworkSource {
  // A file, "-" for standard input, or a name of the catalogue.
  std::string name = {};
  bool largest_component = false;
  ResolveOptions data = {};
  ReadOptions reading = {};
  // If it is set, it takes the place of reading the file `name`.
  std::function<absl::StatusOr<LoadedNetwork>(const ReadOptions&)> reader = {};
};

struct Input {
  // Each node is named by its number.
  static Input Of(Graph graph);

  const Graph& graph() const { return network->graph; }
  const NodeNames& names() const { return network->names; }

  std::shared_ptr<const Network> network;
  // What messages call it.
  std::string name;
  // What was read, dropped and kept, in one line.
  std::string note;
  // What may have been misread. Each names the file.
  std::vector<std::string> warnings = {};
  // Those of LoadedNetwork, for the edges that are kept.
  std::vector<double> weights = {};
  // If a component was picked from others, the numbers that its nodes had.
  std::vector<NodeId> kept_nodes = {};
  // The nodes that are in other components than that one.
  NodeId nodes_left_out = 0;
  // How it was read.
  ReadOptions reading = {};
  // That of LoadedNetwork.
  std::shared_ptr<const formats::ListedEdges> listed = {};
};

// The observer hears the note and the warnings.
absl::StatusOr<Input> Load(const NetworkSource& source, const Context& context);

// A doubt about a result. The observer hears it and `input` keeps it for a
// report, unless the reading is strict, which makes it an error.
absl::Status Warn(const std::string& text, Input& input,
                  const Context& context);

// The paths that Load may read. A name of the catalogue has one for each folder
// that is searched.
std::vector<std::string> PathsOf(const proto::Source& source);

// A row for each edge, with the names or else the numbers of its ends, and any
// length. As in an edge list, an isolated node is a loop.
Table EdgeTable(const Graph& graph, const NodeNames* names = nullptr);

}  // namespace boxcover::api

#endif  // BOXCOVER_API_NETWORK_H_
