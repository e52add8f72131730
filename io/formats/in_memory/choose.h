// Says which parts of an array, a table or a graph in memory hold its edges and
// their weights, by the rules for a file.

#ifndef BOXCOVER_IO_FORMATS_IN_MEMORY_CHOOSE_H_
#define BOXCOVER_IO_FORMATS_IN_MEMORY_CHOOSE_H_

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "io/formats/numpy/layout.h"
#include "io/formats/read_network.h"
#include "io/formats/tables/edge_layout.h"

namespace boxcover::in_memory {

// A view of `data`, as formats::NpyArray::Of gives it.
absl::StatusOr<formats::NpyArray> ArrayOf(absl::string_view type, uint64_t rows,
                                          uint64_t columns,
                                          absl::string_view data);

absl::StatusOr<formats::ArrayLayout> ChooseLayout(
    const formats::NpyArray& array, const ReadOptions& options);

struct TableSample {
  formats::Grid rows = {};
  // Whether the first of them has the names of the columns.
  bool has_header = true;
};

struct MatrixColumns {
  std::optional<size_t> labels = {};
  std::vector<size_t> values = {};
};

// Gives nothing if the table is a list of edges. It takes the first rows.
absl::StatusOr<std::optional<MatrixColumns>> ChooseMatrixColumns(
    TableSample sample, const ReadOptions& options);

// It takes rows from all over the table, in their order.
absl::StatusOr<formats::EdgeLayout> ChooseEdgeColumns(
    TableSample sample, const ReadOptions& options);

// `attributes` has the name of each that the edges have, and whether it is a
// number wherever it occurs.
absl::StatusOr<std::string> ChooseWeight(
    const std::vector<std::pair<std::string, bool>>& attributes,
    const ReadOptions& options);

}  // namespace boxcover::in_memory

#endif  // BOXCOVER_IO_FORMATS_IN_MEMORY_CHOOSE_H_
