#include "io/formats/tables/grid_writer.h"

#include <string>
#include <utility>

#include "absl/strings/str_cat.h"
#include "base/status_macros.h"

namespace boxcover::formats {

void GridWriter::Charge(uint64_t bytes) {
  charged_ += bytes;
  if (status_.ok()) status_ = file_.Afford(charged_);
}

void GridWriter::AddCell(absl::string_view cell) {
  // A buffer is held twice while it grows.
  Charge(2 * (cell.size() + sizeof(size_t)));
  if (grid_.cells.size() == kMaxNodes)
    status_.Update(file_.Error(
        absl::StrCat("there are more cells than the limit of ", kMaxNodes)));
  if (status_.ok()) grid_.cells.Add(cell);
}

void GridWriter::EndRow(size_t line) {
  Charge(2 * sizeof(Grid::Row));
  if (status_.ok())
    grid_.rows.push_back({line, std::exchange(row_start_, grid_.cells.size()),
                          grid_.cells.size()});
}

absl::Status GridWriter::Finish() {
  BOXCOVER_RETURN_IF_ERROR(status_);
  if (grid_.cells.size() == 0) return file_.Error("the table is empty");
  std::string().swap(file_.text);
  file_.grid = std::move(grid_);
  return absl::OkStatus();
}

}  // namespace boxcover::formats
