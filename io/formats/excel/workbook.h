// The parts of an Excel workbook (Office Open XML): its list of sheets, its
// shared strings, and the cells of each sheet.

#ifndef BOXCOVER_IO_FORMATS_EXCEL_WORKBOOK_H_
#define BOXCOVER_IO_FORMATS_EXCEL_WORKBOOK_H_

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "graph/network.h"
#include "io/formats/tables/grid_writer.h"
#include "io/formats/text_file.h"
#include "io/formats/xml.h"

namespace boxcover::formats {

struct Sheet {
  std::string name;
  std::string part;  // The member of the zip that has its cells.
};

// Rows and columns count from 1.
struct SheetCell {
  size_t row;
  size_t column;
  absl::string_view text;
};

// One value that stands in a column over several rows. Only the first has it.
struct MergedCells {
  size_t first_row;
  size_t column;
  size_t last_row;
};

// What the other parts say about the cells of any sheet.
struct CellMeanings {
  NodeNames strings;
  // For each style.
  std::vector<bool> shows_date;
  bool counts_from_1904 = false;
  bool awaits_calculation = false;
};

class Workbook {
 public:
  // All memory is charged to `table`, which is to receive a sheet.
  Workbook(const TextFile& file, GridWriter& table)
      : file_(file), table_(table) {}

  absl::Status Open();

  // Sheets that hold only a chart are left out.
  const std::vector<Sheet>& sheets() const { return sheets_; }

  // Visits the cells that are not empty, row by row. An error ends the visit.
  absl::Status VisitCells(
      const Sheet& sheet,
      absl::FunctionRef<absl::Status(const SheetCell&)> visit);

  // Those of the sheet that was last visited to its end.
  const std::vector<MergedCells>& merged() const { return merged_; }

 private:
  using OnStart = absl::FunctionRef<absl::Status(const XmlElement&)>;
  using OnEnd =
      absl::FunctionRef<absl::Status(absl::string_view, absl::string_view)>;

  absl::Status Walk(const std::string& part, OnStart start, OnEnd end);
  absl::Status Load(const std::string& part);
  absl::Status ReadStrings(const std::string& part);
  absl::Status ReadStyles(const std::string& part);
  absl::Status Hold(uint64_t bytes);

  const TextFile& file_;
  GridWriter& table_;
  std::vector<std::string> members_;
  std::vector<Sheet> sheets_;
  CellMeanings meanings_;
  std::vector<MergedCells> merged_;
  // One part is unpacked at a time.
  std::string loaded_name_;
  TextFile loaded_;
  uint64_t largest_part_ = 0;
  uint64_t parser_peak_ = 0;
  uint64_t held_ = 0;
};

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_EXCEL_WORKBOOK_H_
