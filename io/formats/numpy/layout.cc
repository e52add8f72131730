#include "io/formats/numpy/layout.h"

#include <cmath>
#include <string>

#include "absl/strings/str_cat.h"
#include "base/option_text.h"

namespace boxcover::formats {
namespace {

// Whether the first two columns, or rows, could number the nodes.
bool StartsWithEnds(const NpyArray& array, bool transposed) {
  const uint64_t edges = transposed ? array.columns() : array.rows();
  if ((transposed ? array.rows() : array.columns()) < 2) return false;
  // Many records with only 0 and 1 in front are those of a matrix.
  bool varied = edges == 1;
  for (uint64_t edge = 0; edge < edges; ++edge) {
    for (uint64_t end = 0; end < 2; ++end) {
      const double id =
          transposed ? array.Value(end, edge) : array.Value(edge, end);
      if (!std::isnan(id) && (id < 0 || std::isinf(id) || id != std::floor(id)))
        return false;
      varied |= id > 1;
    }
  }
  return varied;
}

bool IsSymmetricOrHollow(const NpyArray& square) {
  // A few edges may be symmetric by chance, but seldom around an even diagonal.
  bool symmetric = square.rows() > 2;
  bool hollow = true;
  for (uint64_t i = 0; i < square.rows(); ++i) {
    hollow &= square.Value(i, i) == 0;
    symmetric &= square.Value(i, i) == square.Value(0, 0);
    for (uint64_t j = 0; j < i; ++j)
      symmetric &= square.Value(i, j) == square.Value(j, i);
  }
  return symmetric || hollow;
}

}  // namespace

void AddCells(const NpyArray& array, MatrixBuilder& matrix) {
  for (NodeId row = 0; row < array.rows(); ++row) {
    for (NodeId column = 0; column < array.columns(); ++column)
      matrix.Add(row, column, array.Value(row, column));
  }
}

absl::StatusOr<ArrayLayout> ChooseLayout(const NpyArray& array,
                                         const TextFile& file,
                                         const ReadOptions& options) {
  if (options.format == "matrix") return ArrayLayout::kMatrix;
  if (options.format == "edge-index") return ArrayLayout::kEdgesInColumns;
  if (!options.columns.empty() ||
      !(options.format.empty() || options.format == "npy"))
    return ArrayLayout::kEdgesInRows;
  const uint64_t rows = array.rows();
  const uint64_t columns = array.columns();
  const std::string shape =
      absl::StrCat("the array of ", rows, " by ", columns);
  const auto tie = [&](absl::string_view rival) {
    return file.Error(
        absl::StrCat(shape, " can be read in two ways; pass ",
                     EitherValue("input_format", "edgelist", rival)));
  };
  const bool edges_in_rows = StartsWithEnds(array, false);
  if (rows == columns) {
    if (rows > 3 || !edges_in_rows || IsSymmetricOrHollow(array))
      return ArrayLayout::kMatrix;
    return tie("matrix");
  }
  if (rows == 2 && StartsWithEnds(array, true)) {
    if (columns == 3) return tie("edge-index");
    return ArrayLayout::kEdgesInColumns;
  }
  if (edges_in_rows && columns <= 3) return ArrayLayout::kEdgesInRows;
  if (options.two_mode == true) return ArrayLayout::kMatrix;
  // With no header, a table of counts looks like a wide table of edges.
  return file.Error(absl::StrCat(
      shape, " is neither square nor plainly a list of edges; pass ",
      OptionText("two_mode"),
      " if its rows and its columns are two kinds of node, ",
      rows == 3 ? absl::StrCat(OptionText("input_format", "edge-index"),
                               " if each column is an edge, ")
                : "",
      "or ", OptionText("columns"), " if two of its columns are the ends"));
}

}  // namespace boxcover::formats
