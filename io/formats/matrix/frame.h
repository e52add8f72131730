// Finds the labels of a matrix that is written as a table.

#ifndef BOXCOVER_IO_FORMATS_MATRIX_FRAME_H_
#define BOXCOVER_IO_FORMATS_MATRIX_FRAME_H_

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "io/formats/format.h"

namespace boxcover::formats {

enum class Triangle { kNone, kLower, kUpper };

struct MatrixFrame {
  bool HoldsValues(size_t column) const {
    return column != label_column && std::ranges::count(skipped, column) == 0;
  }
  // How many cells of values the record has, up to its last that is filled.
  size_t CountValues(size_t fields) const;

  // It is empty if the columns have no labels.
  SampleRecord header = {};
  // The sampled records from the first row on.
  Records rows = {};
  std::optional<size_t> label_column = {};
  std::vector<size_t> skipped = {};
  // The columns of values, as far as the sample shows them.
  std::vector<size_t> columns = {};
  // An upper one is written from the left.
  Triangle triangle = Triangle::kNone;
};

absl::StatusOr<MatrixFrame> FindFrame(const Source& source);

// The value of a cell that is no number or truth value: NaN or infinity for no
// edge, and 1 for an "x". A word has none.
std::optional<double> ValueOfMark(absl::string_view cell,
                                  const ReadOptions& options);

// Whether it is a number, a truth value or such a mark.
bool IsValue(absl::string_view cell, const ReadOptions& options);
bool IsNoEdge(absl::string_view cell);

// Such cells could be numbers that label nodes.
bool AreDistinctWholes(absl::Span<const std::string> cells);

// Counts the records from `first` on, until they are too many for a square of
// that `width`.
size_t CountRows(const Source& source, Records first, size_t width);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_MATRIX_FRAME_H_
