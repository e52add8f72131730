// Collects the cells that a workbook, an array or a printed list holds.

#ifndef BOXCOVER_IO_FORMATS_TABLES_GRID_WRITER_H_
#define BOXCOVER_IO_FORMATS_TABLES_GRID_WRITER_H_

#include <cstddef>
#include <cstdint>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "io/formats/text_file.h"

namespace boxcover::formats {

class GridWriter {
 public:
  explicit GridWriter(TextFile& file) : file_(file) {}

  // `cell` is UTF-8 with no NUL. Past the memory budget nothing more is added.
  void AddCell(absl::string_view cell);
  // Messages will name `line` for this row.
  void EndRow(size_t line);
  // Counts memory that the caller holds beside the grid.
  void Charge(uint64_t bytes);

  const absl::Status& status() const { return status_; }

  // Puts the grid in place of the file's text.
  absl::Status Finish();

 private:
  TextFile& file_;
  Grid grid_;
  NodeId row_start_ = 0;
  uint64_t charged_ = 0;
  absl::Status status_;
};

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TABLES_GRID_WRITER_H_
