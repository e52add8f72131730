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

namespace boxcover::in_memory {

absl::StatusOr<formats::ArrayLayout> ChooseLayout(
    const formats::ArrayView& array, const ReadOptions& options);

struct TableSample {
  // Rows from all over the table, as CSV.
  std::string csv = {};
  bool has_header = true;
  // Whether it holds only numbers, in rows that have labels of their own.
  bool may_be_matrix = false;
};

struct Columns {
  // The first ends, and then one or more columns of their neighbours.
  std::vector<size_t> ends = {};
  std::optional<size_t> weight = {};
  std::vector<std::string> warnings = {};
};

// Gives no ends if the table is a matrix.
absl::StatusOr<Columns> ChooseColumns(TableSample sample,
                                      const ReadOptions& options);

// `attributes` has the name of each that the edges have, and whether it is a
// number wherever it occurs.
absl::StatusOr<std::string> ChooseWeight(
    const std::vector<std::pair<std::string, bool>>& attributes,
    const ReadOptions& options);

}  // namespace boxcover::in_memory

#endif  // BOXCOVER_IO_FORMATS_IN_MEMORY_CHOOSE_H_
