// Reads a network in any format of docs/formats.md, compressed or not.
//
//   BOXCOVER_ASSIGN_OR_RETURN(LoadedNetwork loaded, ReadNetwork("ppi.csv.gz"));
//   const Graph& graph = loaded.network.graph;
//
// Loops, repeats and directions are dropped. A file is read whole or refused,
// with its name, the line and the cause. A refusal gives the options for each
// way to read it. Time and memory are linear in the file's
// decompressed size and its number of nodes.

#ifndef BOXCOVER_IO_FORMATS_READ_NETWORK_H_
#define BOXCOVER_IO_FORMATS_READ_NETWORK_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "base/memory.h"
#include "graph/network.h"

namespace boxcover {

// Each option settles what a convention otherwise does, as the flag of its name
// does.
struct ReadOptions {
  std::string format = {};   // One of InputFormatNames().
  std::string columns = {};  // An edge list's two ends: "from,to" or "2,3".
  uint64_t memory_bytes = DefaultMemoryBudget();
  std::string header = {};     // "yes" or "no".
  std::string separator = {};  // "space", "tab", "comma", or one character.
  std::string comments = {};   // "yes", "no" or "spaced".
  std::string encoding = {};   // As iconv names it.
  std::string names = {};      // "ids" or "labels", where nodes have both.
  std::string member = {};     // A file in an archive.
  int graph = 0;               // Which of a file's networks, from 1.

  // Whether the first ends and the second are different kinds of node.
  std::optional<bool> two_mode = {};
  std::string weight = {};  // The column or attribute with the weights.
  std::optional<double> min_weight = {};
  std::optional<double> keep_strongest = {};  // A share, above 0 and up to 1.
  std::string zero_weights = {};              // "keep" or "drop".
  bool keep_weights = false;                  // Fills LoadedNetwork::weights.
  std::string missing = {};                   // Such as "NA,-", or "none".
  std::string spellings = {};       // "merge" or "keep", for 7 and 7.0.
  std::string footer = {};          // "yes" or "no".
  std::string cell_separator = {};  // As `separator`, or "none".
  std::string skip_columns = {};    // Those of a matrix that are no nodes.
  bool strict = false;              // Makes every warning an error.

  // One of LengthRuleNames(), which gives the graph lengths.
  std::string lengths = {};
  // As `keep_weights`, but the file need not have any, nor one for each edge.
  bool keep_any_weights = false;
  std::optional<double> max_weight = {};
  std::string rows = {};      // The lines of a table to read, such as "1,3-".
  std::string diagonal = {};  // "yes" or "no", for a triangle.
  std::string decimal = {};   // "point" or "comma".
  // Keeps all the attributes of the nodes, and not only their coordinates.
  bool keep_attributes = false;
  // With a threshold, fills LoadedNetwork::listed.
  bool keep_listed = false;
};

namespace formats {
class ListedEdges;
}  // namespace formats

struct LoadedNetwork {
  Network network;
  std::string note;  // What was read and what was dropped, in one line.
  // Each tells of something in the graph that may surprise.
  std::vector<std::string> warnings = {};
  // With `keep_weights`, the weight of each of `network.graph.Edges()`. Of
  // repeated and opposite edges, the greatest counts, or with lengths that of
  // the shortest. With `keep_any_weights`, one that is missing is NaN, and
  // there are none if all are.
  std::vector<double> weights = {};
  // The edges as they were before any threshold.
  std::shared_ptr<const formats::ListedEdges> listed = {};
};

// The graph that reading again would give, with options whose thresholds keep
// no more edges. `loaded` must have its listed edges.
Graph GraphAtThreshold(const LoadedNetwork& loaded, const ReadOptions& options);

// "-" is standard input.
absl::StatusOr<LoadedNetwork> ReadNetwork(const std::string& path,
                                          const ReadOptions& options = {});

// Does the same for the bytes of a file. `name` gives the extension, and stands
// for the file in messages.
absl::StatusOr<LoadedNetwork> ParseNetwork(const std::string& name,
                                           std::string bytes,
                                           const ReadOptions& options = {});

std::vector<std::string> InputFormatNames();

// "direct", "inverse" and "neg-log": an edge's length is w, 1/w or -ln w.
std::vector<std::string> LengthRuleNames();

// Gives the errors in `options` that show without a file.
absl::Status CheckReadOptions(const ReadOptions& options);

}  // namespace boxcover

#endif  // BOXCOVER_IO_FORMATS_READ_NETWORK_H_
