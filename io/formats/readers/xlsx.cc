#include "io/formats/readers/xlsx.h"

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/excel/workbook.h"
#include "io/formats/tables/column_names.h"
#include "io/formats/tables/grid_writer.h"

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

// The only sheet with cells, or else the only one whose header names the ends.
absl::StatusOr<const Sheet*> OnlySheetOfEdges(const TextFile& file,
                                              Workbook& workbook) {
  constexpr size_t kMostOpened = 20, kRowsJudged = 5;
  const std::vector<Sheet>& sheets = workbook.sheets();
  if (sheets.size() == 1) return &sheets.front();
  std::vector<const Sheet*> with_cells, with_ends;
  for (size_t i = 0; i < sheets.size() && sheets.size() <= kMostOpened; ++i) {
    std::map<size_t, std::vector<std::string>> rows;
    const absl::Status stopped =
        workbook.VisitCells(sheets[i], [&](const SheetCell& cell) {
          constexpr size_t kMostCells = 64;
          if (rows[cell.row].size() < kMostCells)
            rows[cell.row].emplace_back(cell.text.substr(0, kMostCells));
          return rows.size() > kRowsJudged ? absl::CancelledError()
                                           : absl::OkStatus();
        });
    if (!stopped.ok() && !absl::IsCancelled(stopped)) return stopped;
    if (!rows.empty()) with_cells.push_back(&sheets[i]);
    if (std::ranges::any_of(rows, [](const auto& row) {
          return FindNamedEnds(row.second).rank == EndNames::kPlain;
        }))
      with_ends.push_back(&sheets[i]);
  }
  if (with_cells.size() == 1) return with_cells[0];
  if (with_ends.size() == 1) return with_ends[0];
  return AskForSheet(file, "the workbook has several sheets", sheets);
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
    return OnlySheetOfEdges(file, workbook);
  return AskForSheet(file, "the workbook has no sheet " + Excerpt(member),
                     workbook.sheets());
}

// Writes the rectangle of the cells in use, and returns its width.
absl::StatusOr<size_t> WriteSheet(Workbook& workbook, const Sheet& sheet,
                                  GridWriter& table) {
  size_t first = SIZE_MAX;
  size_t last = 0;
  BOXCOVER_RETURN_IF_ERROR(
      workbook.VisitCells(sheet, [&](const SheetCell& cell) {
        first = std::min(first, cell.column);
        last = std::max(last, cell.column);
        return absl::OkStatus();
      }));
  if (last == 0) return 0;
  // Merged cells show one value in all their rows.
  std::map<std::pair<size_t, size_t>, size_t> last_rows;
  for (const auto [first_row, column, last_row] : workbook.merged())
    last_rows[{first_row, column}] = last_row;
  std::map<size_t, std::pair<std::string, size_t>> merged_values;
  size_t row = 0;
  size_t column = first;
  const auto fill_to = [&](size_t end) {
    for (; column < end; ++column) {
      const auto merged = merged_values.find(column);
      table.AddCell(merged != merged_values.end() &&
                            row <= merged->second.second
                        ? merged->second.first
                        : "");
    }
  };
  const auto end_row = [&] {
    fill_to(last + 1);
    table.EndRow(row);
    column = first;
  };
  BOXCOVER_RETURN_IF_ERROR(
      workbook.VisitCells(sheet, [&](const SheetCell& cell) {
        if (row > 0 && cell.row != row) end_row();
        row = cell.row;
        fill_to(cell.column);
        table.AddCell(cell.text);
        if (const auto merged = last_rows.find({row, column});
            merged != last_rows.end()) {
          table.Charge(cell.text.size());
          merged_values[column] = {std::string(cell.text), merged->second};
        }
        ++column;
        return table.status();
      }));
  end_row();
  return last - first + 1;
}

bool IsWorkbook(const TextFile& file) {
  // Any other zip has been unpacked by now, or taken for a sparse matrix.
  return absl::StartsWith(file.text, "PK\3\4");
}

absl::Status UnwrapXlsx(const ReadOptions& options, TextFile& file) {
  if (!IsWorkbook(file))
    return file.Error("this is not an Excel workbook (.xlsx)");
  GridWriter table(file);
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
  if (width == 1 && file.grid) {
    const Grid grid = *std::exchange(file.grid, std::nullopt);
    BOXCOVER_RETURN_IF_ERROR(
        file.Afford(3 * grid.cells.MemoryBytes() + 2 * grid.rows.back().line));
    size_t line = 1;
    for (const Grid::Row& row : grid.rows)
      absl::StrAppend(
          &file.text,
          std::string(row.line - std::exchange(line, row.line), '\n'),
          grid.cells[row.begin]);
    file.text += '\n';
  }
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
