#include "io/table_text.h"

#include <algorithm>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "base/printable.h"
#include "io/formats/csv.h"

namespace boxcover {
namespace {

// Calls `visit(column, kind, text)` for the header's cells, then for each
// row's.
template <typename Visit>
void ForEachCell(const Table& table, Visit visit) {
  const size_t width = table.columns().size();
  for (size_t column = 0; column < width; ++column) {
    visit(column, TableCell::kText, table.columns()[column]);
  }
  for (size_t row = 0, rows = table.num_rows(); row < rows; ++row) {
    for (size_t column = 0; column < width; ++column) {
      visit(column, table.kind(row, column), table.text(row, column));
    }
  }
}

int CountCharacters(absl::string_view utf8) {
  return std::count_if(utf8.begin(), utf8.end(),
                       [](char byte) { return (byte & 0xc0) != 0x80; });
}

}  // namespace

std::string AlignedText(const Table& table) {
  std::vector<int> widths(table.columns().size());
  std::vector<bool> numeric(widths.size());
  ForEachCell(table, [&](size_t column, auto kind, absl::string_view text) {
    widths[column] = std::max(widths[column], CountCharacters(Printable(text)));
    if (kind == TableCell::kInteger || kind == TableCell::kReal) {
      numeric[column] = true;
    }
  });
  std::string lines;
  ForEachCell(table, [&](size_t column, auto, absl::string_view text) {
    const std::string shown = Printable(text);
    const std::string gap(widths[column] - CountCharacters(shown), ' ');
    absl::StrAppend(&lines, numeric[column] ? gap + shown : shown + gap, "  ");
    if (column + 1 < widths.size()) return;
    lines.resize(lines.find_last_not_of(' ') + 1);
    lines += '\n';
  });
  return lines;
}

std::string FormatLatex(const Table& table) {
  std::string alignment(table.columns().size(), 'l');
  std::string rows;
  size_t lines = 0;
  ForEachCell(table, [&](size_t column, auto kind, absl::string_view text) {
    if (kind == TableCell::kInteger || kind == TableCell::kReal) {
      alignment[column] = 'r';
      absl::StrAppend(&rows, "$", text, "$");
    } else {
      // The braces keep a bracket or a star from joining the last line's end.
      rows +=
          absl::StrReplaceAll(Printable(text), {{"\\", "\\textbackslash{}"},
                                                {"^", "\\textasciicircum{}"},
                                                {"~", "\\textasciitilde{}"},
                                                {"<", "\\textless{}"},
                                                {">", "\\textgreater{}"},
                                                {"|", "\\textbar{}"},
                                                {"{", "\\{"},
                                                {"}", "\\}"},
                                                {"$", "\\$"},
                                                {"&", "\\&"},
                                                {"#", "\\#"},
                                                {"%", "\\%"},
                                                {"_", "\\_"},
                                                {"[", "{[}"},
                                                {"*", "{*}"}});
    }
    rows += column + 1 < alignment.size() ? " & "
            : lines++ == 0                ? " \\\\\n\\hline\n"
                                          : " \\\\\n";
  });
  return absl::StrCat("\\begin{tabular}{", alignment, "}\n\\hline\n", rows,
                      "\\hline\n\\end{tabular}\n");
}

Csv FormatCsv(const Table& table, bool exact) {
  Csv csv;
  ForEachCell(table, [&](size_t column, auto kind, absl::string_view text) {
    if (kind != TableCell::kText) {
      absl::StrAppend(&csv.text, text);
    } else if (exact) {
      csv.text += CsvField(text);
    } else {
      const std::string safe = GuardFormula(text);
      csv.guarded += safe != text;
      csv.text += CsvField(safe);
    }
    csv.text += column + 1 == table.columns().size() ? '\n' : ',';
  });
  return csv;
}

}  // namespace boxcover
