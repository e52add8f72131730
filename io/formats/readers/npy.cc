#include "io/formats/readers/npy.h"

#include <string>

#include "absl/strings/match.h"
#include "base/status_macros.h"
#include "io/formats/numpy/array.h"
#include "io/formats/numpy/layout.h"
#include "io/formats/table_writer.h"

namespace boxcover::formats {
namespace {

// How the array becomes a table.
struct Reading {
  // If this is empty, the table's shape decides.
  absl::string_view format = {};
  bool transposed = false;
};

absl::StatusOr<Reading> ChooseReading(const NpyArray& array,
                                      const ReadOptions& options,
                                      const TextFile& file) {
  if (!options.columns.empty() ||
      !(options.format.empty() || options.format == kNpy.name)) {
    return Reading{};
  }
  const ArrayView view = {
      array.rows(), array.columns(),
      [&](uint64_t row, uint64_t column) { return array.Value(row, column); }};
  BOXCOVER_ASSIGN_OR_RETURN(const ArrayLayout layout,
                            DetectLayout(view, options.two_mode == true, file));
  if (layout == ArrayLayout::kMatrix) return Reading{"matrix"};
  return Reading{"edgelist", layout == ArrayLayout::kEdgesInColumns};
}

absl::Status UnwrapNpy(const ReadOptions& options, TextFile& file) {
  BOXCOVER_ASSIGN_OR_RETURN(const NpyArray array, NpyArray::Parse(file));
  BOXCOVER_ASSIGN_OR_RETURN(const Reading reading,
                            ChooseReading(array, options, file));
  const uint64_t records = reading.transposed ? array.columns() : array.rows();
  const uint64_t width = reading.transposed ? array.rows() : array.columns();
  TableWriter table(file);
  for (uint64_t i = 0; i < records && table.status().ok(); ++i) {
    for (uint64_t j = 0; j < width; ++j)
      table.AddCell(reading.transposed ? array.Text(j, i) : array.Text(i, j));
    table.EndRecord(i + 1);
  }
  if (reading.transposed) file.remarks.emplace_back("each column is an edge");
  file.headless = true;
  file.table_format = std::string{reading.format};
  return table.Finish();
}

bool IsNpy(const TextFile& file) {
  return absl::StartsWith(file.text, kNpyMagic);
}

}  // namespace

constexpr Format kNpy = {
    .name = "npy",
    .title = "NumPy array",
    .unwrap = UnwrapNpy,
    .fits_bytes = IsNpy,
};

}  // namespace boxcover::formats
