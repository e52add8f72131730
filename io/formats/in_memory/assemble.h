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
#include "io/formats/node_names.h"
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
  // Doubts that the caller had about the columns.
  std::vector<std::string> warnings = {};
};

struct Assembled {
  LoadedNetwork loaded;
  // If two kinds of node shared their names, where each node came from.
  std::vector<formats::ModeNode> split = {};
};

absl::StatusOr<Assembled> Assemble(Edges edges, const ReadOptions& options);

// In compressed sparse row form, with the columns of each row ascending.
struct Matrix {
  std::string title = {};
  uint64_t rows = 0;
  uint64_t columns = 0;
  std::vector<int64_t> row_starts = {};
  std::vector<int64_t> entry_columns = {};
  std::vector<double> values = {};
  // Those of the rows, and in two modes then of the columns. Without them the
  // nodes are numbered from 0.
  Names names = {};
  // Whether the rows and the columns have no label in common.
  bool labelled_apart = false;
};

// Whether the rows are other nodes than the columns, which then follow them.
bool HasTwoModes(const Matrix& matrix, const ReadOptions& options);

// Refuses a shape that is past a limit, before any entry is looked at.
absl::Status CheckShape(uint64_t rows, uint64_t columns,
                        const ReadOptions& options);

absl::StatusOr<LoadedNetwork> Assemble(Matrix matrix,
                                       const ReadOptions& options);

// Refuses edges that are past the budget, while a caller is still listing them.
absl::Status CheckEdgeCount(uint64_t edges, const ReadOptions& options);

// Whether it is an error that an edge has no weight.
bool NeedsWeights(const ReadOptions& options);

// Refuses the options that only the text of a file can have.
absl::Status CheckOptions(const ReadOptions& options);

}  // namespace boxcover::in_memory

#endif  // BOXCOVER_IO_FORMATS_IN_MEMORY_ASSEMBLE_H_
