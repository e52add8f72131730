#include "io/formats/readers/xlsx.h"

#include <algorithm>
#include <string>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/excel/workbook.h"
#include "io/formats/table_writer.h"

namespace boxcover::formats {
namespace {

absl::Status AskForSheet(const TextFile& file, absl::string_view cause,
                         const std::vector<Sheet>& sheets) {
  constexpr size_t kMostListed = 20;
  std::string list;
  for (size_t i = 0; i < std::min(sheets.size(), kMostListed); ++i)
    absl::StrAppend(&list, i == 0 ? "" : ", ", Excerpt(sheets[i].name));
  return file.Error(absl::StrCat(cause, "; pick one with ",
                                 OptionText("member"), ": ", list,
                                 sheets.size() > kMostListed ? ", ..." : ""));
}

absl::StatusOr<const Sheet*> OnlySheetWithCells(const TextFile& file,
                                                Workbook& workbook) {
  constexpr size_t kMostOpened = 20;
  const std::vector<Sheet>& sheets = workbook.sheets();
  if (sheets.size() == 1) return &sheets.front();
  const auto ask = [&] {
    return AskForSheet(file, "the workbook has several sheets", sheets);
  };
  if (sheets.size() > kMostOpened) return ask();
  const Sheet* only = nullptr;
  for (const Sheet& sheet : sheets) {
    const absl::Status stopped = workbook.VisitCells(
        sheet, [](const SheetCell&) { return absl::CancelledError(); });
    if (stopped.ok()) continue;
    if (!absl::IsCancelled(stopped)) return stopped;
    if (only != nullptr) return ask();
    only = &sheet;
  }
  return only != nullptr ? only : &sheets.front();
}

absl::StatusOr<const Sheet*> ChooseSheet(const TextFile& file,
                                         const std::string& member,
                                         Workbook& workbook) {
  if (workbook.sheets().empty()) return file.Error("the workbook has no sheet");
  // Excel allows no two names that differ only in letter case.
  for (const Sheet& sheet : workbook.sheets()) {
    if (!member.empty() && absl::EqualsIgnoreCase(sheet.name, member))
      return &sheet;
  }
  // The flag may have picked the workbook itself from an archive.
  if (member.empty() || absl::EndsWithIgnoreCase(member, ".xlsx"))
    return OnlySheetWithCells(file, workbook);
  return AskForSheet(file, "the workbook has no sheet " + Excerpt(member),
                     workbook.sheets());
}

// Writes the rectangle of the cells in use, and returns its width.
absl::StatusOr<size_t> WriteSheet(Workbook& workbook, const Sheet& sheet,
                                  TableWriter& table) {
  size_t first = SIZE_MAX;
  size_t last = 0;
  BOXCOVER_RETURN_IF_ERROR(
      workbook.VisitCells(sheet, [&](const SheetCell& cell) {
        first = std::min(first, cell.column);
        last = std::max(last, cell.column);
        return absl::OkStatus();
      }));
  if (last == 0) return 0;
  size_t row = 0;
  size_t column = first;
  const auto end_row = [&] {
    for (; column <= last; ++column) table.AddCell("");
    table.EndRecord(row);
    column = first;
  };
  BOXCOVER_RETURN_IF_ERROR(
      workbook.VisitCells(sheet, [&](const SheetCell& cell) {
        if (row > 0 && cell.row != row) end_row();
        row = cell.row;
        for (; column < cell.column; ++column) table.AddCell("");
        table.AddCell(cell.text);
        ++column;
        return table.status();
      }));
  end_row();
  return last - first + 1;
}

bool IsWorkbook(const TextFile& file) {
  // Any other zip has been unpacked by now.
  return absl::StartsWith(file.text, "PK\3\4");
}

absl::Status UnwrapXlsx(const ReadOptions& options, TextFile& file) {
  if (!IsWorkbook(file))
    return file.Error("this is not an Excel workbook (.xlsx)");
  TableWriter table(file);
  Workbook workbook(file, table);
  BOXCOVER_RETURN_IF_ERROR(workbook.Open());
  BOXCOVER_ASSIGN_OR_RETURN(const Sheet* sheet,
                            ChooseSheet(file, options.member, workbook));
  BOXCOVER_ASSIGN_OR_RETURN(const size_t width,
                            WriteSheet(workbook, *sheet, table));
  const std::string title = "the sheet " + Excerpt(sheet->name);
  if (width == 0) return file.Error(title + " is empty");
  BOXCOVER_RETURN_IF_ERROR(table.Finish());
  file.remarks.push_back(title);
  // A single column may hold whole lines that were pasted in.
  if (width == 1) file.separator = 0;
  return absl::OkStatus();
}

}  // namespace

constexpr Format kXlsx = {
    .name = "xlsx",
    .title = "workbook",
    .unwrap = UnwrapXlsx,
    .fits_bytes = IsWorkbook,
};

}  // namespace boxcover::formats
