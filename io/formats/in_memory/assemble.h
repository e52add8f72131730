// Makes a network of edges or a matrix that a program already holds, by the
// rules for a file: the same thresholds, lengths, note and warnings.

#ifndef BOXCOVER_IO_FORMATS_IN_MEMORY_ASSEMBLE_H_
#define BOXCOVER_IO_FORMATS_IN_MEMORY_ASSEMBLE_H_

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "graph/network.h"
#include "io/formats/matrix/matrix_builder.h"
#include "io/formats/node_names.h"
#include "io/formats/numpy/array.h"
#include "io/formats/read_network.h"

namespace boxcover::in_memory {

// What messages call such a network.
inline constexpr char kName[] = "the graph";

struct Names {
  NodeNames texts;
  // Unless this is set, nodes with one text are told apart by their numbers.
  bool distinct = false;
};

struct Edges {
  // What the note calls it, such as "NetworkX graph".
  std::string title = {};
  Names names = {};
  // An end that is missing is kNoNode.
  std::vector<Edge> ends = {};
  // One for each edge, or none. One that is missing is not finite.
  std::vector<double> weights = {};
  std::string weight_name = {};
  bool directed = false;
  // Set for a table or a list of pairs, whose ends may be two kinds of node.
  std::optional<std::array<std::string, 2>> end_names = {};
  // Whether a missing end only fills up a row of neighbours.
  bool padded = false;
  // The two columns of a table, if only their place says that they are the
  // ends.
  std::vector<size_t> unnamed_ends = {};
  std::vector<std::string> warnings = {};
  // Each column has the least type that its values may have.
  NodeData data = {};
};

struct Assembled {
  LoadedNetwork loaded;
  // Where each node came from, if two kinds shared their names, or if a matrix
  // has other nodes than its rows.
  std::vector<formats::ModeNode> split = {};
};

absl::StatusOr<Assembled> Assemble(Edges edges, const ReadOptions& options);

struct Matrix {
  std::string title = {};
  formats::MatrixAxes axes = {};
  // All the cells, or in a sparse matrix one column with those that are stored.
  formats::NpyArray values;
  std::vector<int64_t> entry_rows = {};
  std::vector<int64_t> entry_columns = {};
};

// Refuses a shape that is past a limit, before any entry is looked at.
absl::Status CheckShape(uint64_t rows, uint64_t columns,
                        const ReadOptions& options);

absl::StatusOr<Assembled> Assemble(Matrix matrix, const ReadOptions& options);

// Refuses edges that are past the budget, while a caller is still listing them.
absl::Status CheckEdgeCount(uint64_t edges, const ReadOptions& options);

// Whether it is an error that an edge has no weight.
bool NeedsWeights(const ReadOptions& options);

// Refuses the options that only the text of a file can have.
absl::Status CheckOptions(const ReadOptions& options);

}  // namespace boxcover::in_memory

#endif  // BOXCOVER_IO_FORMATS_IN_MEMORY_ASSEMBLE_H_
