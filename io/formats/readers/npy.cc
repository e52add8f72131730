#include "io/formats/readers/npy.h"

#include <algorithm>
#include <cstdint>

#include "absl/status/statusor.h"
#include "absl/strings/match.h"
#include "base/status_macros.h"
#include "io/formats/numpy/layout.h"
#include "io/formats/tables/grid_writer.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::formats {
namespace {

// A list of edges becomes a table, and a matrix stays as it is.
absl::Status UnwrapNpy(const ReadOptions& options, TextFile& file) {
  BOXCOVER_ASSIGN_OR_RETURN(const NpyArray array,
                            NpyArray::Parse(file, file.text));
  BOXCOVER_ASSIGN_OR_RETURN(const ArrayLayout layout,
                            ChooseLayout(array, file, options));
  if (layout == ArrayLayout::kMatrix && options.skip_columns.empty() &&
      options.header != "yes" && options.rows.empty())
    return absl::OkStatus();
  const bool transposed =
      layout == ArrayLayout::kEdgesInColumns && options.format != "edge-index";
  GridWriter table(file);
  for (uint64_t i = 0;
       i < (transposed ? array.columns() : array.rows()) && table.status().ok();
       ++i) {
    for (uint64_t j = 0; j < (transposed ? array.rows() : array.columns()); ++j)
      table.AddCell(transposed ? array.Text(j, i) : array.Text(i, j));
    table.EndRow(i + 1);
  }
  if (transposed) file.remarks.emplace_back("each column is an edge");
  file.headless = true;
  file.table_format = layout == ArrayLayout::kMatrix ? "matrix" : "edgelist";
  return table.Finish();
}

absl::Status ReadNpyMatrix(const Source& source, NetworkBuilder& builder) {
  BOXCOVER_RETURN_IF_ERROR(RefuseNamedWeight(source, "a matrix"));
  BOXCOVER_ASSIGN_OR_RETURN(const NpyArray array,
                            NpyArray::Parse(source.file, source.file.text));
  BOXCOVER_RETURN_IF_ERROR(
      builder.CheckDeclared(0, std::max(array.rows(), array.columns())));
  MatrixBuilder matrix(source, builder);
  AddCells(array, matrix);
  return matrix
      .Finish({static_cast<NodeId>(array.rows()),
               static_cast<NodeId>(array.columns())})
      .status();
}

bool IsNpy(const TextFile& file) {
  return absl::StartsWith(file.text, kNpyMagic);
}

}  // namespace

constexpr Format kNpy = {
    .name = "npy",
    .title = "NumPy array",
    .read = ReadNpyMatrix,
    .unwrap = UnwrapNpy,
    .fits_bytes = IsNpy,
};

}  // namespace boxcover::formats
