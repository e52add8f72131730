// A matrix in memory goes to the builder that the matrix of a file goes to.

#include <algorithm>
#include <utility>

#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/in_memory/assemble.h"
#include "io/formats/in_memory/builder.h"
#include "io/formats/numpy/layout.h"

namespace boxcover::in_memory {
namespace {

bool IsWellFormed(const Matrix& matrix) {
  const formats::MatrixAxes& axes = matrix.axes;
  const auto fit = [&](const std::vector<int64_t>& indices,
                       const NodeNames& labels, NodeId count) {
    return (labels.size() == 0 || labels.size() == count) &&
           indices.size() == (axes.is_sparse ? matrix.values.rows() : 0) &&
           std::ranges::all_of(indices, [&](int64_t index) {
             return index >= 0 && index < count;
           });
  };
  return fit(matrix.entry_rows, axes.row_labels, axes.rows) &&
         fit(matrix.entry_columns, axes.column_labels, axes.columns) &&
         (axes.is_sparse ? matrix.values.columns() == 1
                         : matrix.values.rows() == axes.rows &&
                               matrix.values.columns() == axes.columns);
}

}  // namespace

absl::Status CheckShape(uint64_t rows, uint64_t columns,
                        const ReadOptions& options) {
  return Builder(options).network.CheckDeclared(0, std::max(rows, columns));
}

absl::StatusOr<Assembled> Assemble(Matrix matrix, const ReadOptions& options) {
  BOXCOVER_RETURN_IF_ERROR(CheckOptions(options));
  // A matrix has one weight, of whatever name.
  ReadOptions unnamed = options;
  unnamed.weight.clear();
  Builder builder(unnamed);
  if (!IsWellFormed(matrix))
    return builder.file.Error("the arrays of the matrix do not agree");
  formats::MatrixBuilder cells(builder.source, builder.network);
  if (!matrix.axes.is_sparse) formats::AddCells(matrix.values, cells);
  for (size_t i = 0; i < matrix.entry_rows.size(); ++i)
    cells.Add(matrix.entry_rows[i], matrix.entry_columns[i],
              matrix.values.Value(i, 0));
  matrix.axes.is_in_memory = true;
  Assembled assembled;
  BOXCOVER_ASSIGN_OR_RETURN(assembled.split,
                            cells.Finish(std::move(matrix.axes)));
  // A caller in Python sees warnings, but no notes.
  if (cells.empty_cells() > 0 && options.missing.empty())
    builder.network.Warn(
        0, formats::Counted(cells.empty_cells(), "NaN") + " taken as no edge");
  if (cells.is_directed() && !options.two_mode) {
    builder.network.Warn(
        0,
        absl::StrCat("the matrix is not symmetric, and an entry on either side "
                     "is a link; ",
                     OptionText("one_mode"), " confirms that, and ",
                     OptionText("two_mode"),
                     " makes two kinds of node of its rows and its columns"));
  }
  BOXCOVER_ASSIGN_OR_RETURN(assembled.loaded,
                            builder.network.Finish(matrix.title));
  return assembled;
}

}  // namespace boxcover::in_memory
