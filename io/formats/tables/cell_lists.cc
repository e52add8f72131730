#include "io/formats/tables/cell_lists.h"

#include <algorithm>
#include <cstddef>
#include <string>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"

namespace boxcover::formats {
namespace {

bool IsEnclosed(absl::string_view text, absl::string_view opens,
                absl::string_view closes) {
  const size_t kind = text.size() < 2 ? opens.npos : opens.find(text.front());
  return kind != opens.npos && text.back() == closes[kind];
}

}  // namespace

void SplitCell(absl::string_view cell, char separator,
               absl::FunctionRef<void(absl::string_view)> take) {
  const bool enclosed = IsEnclosed(cell, "[{(", "]})");
  if (enclosed) cell = cell.substr(1, cell.size() - 2);
  while (!cell.empty()) {
    cell = TrimBlanks(cell);
    // A quoted name may hold the separator.
    const bool quoted =
        enclosed && !cell.empty() && absl::StrContains("'\"", cell[0]);
    const size_t closed = quoted ? cell.find(cell[0], 1) : 0;
    const size_t end = std::min(cell.find(separator, closed), cell.size());
    absl::string_view part = TrimBlanks(cell.substr(0, end));
    if (quoted && IsEnclosed(part, "'\"", "'\""))
      part = part.substr(1, part.size() - 2);
    if (!part.empty()) take(part);
    cell.remove_prefix(std::min(end + 1, cell.size()));
  }
}

absl::StatusOr<char> SeparatorInCells(const Source& source,
                                      const Columns& columns, size_t heads,
                                      size_t neighbours) {
  for (const char mark : {';', '|', ',', ' '}) {
    const auto has_mark = [&](absl::string_view cell) {
      return absl::StrContains(cell, mark);
    };
    // A mark that the first ends have too is a part of names, as in "Doe, J".
    if (std::ranges::any_of(columns[heads].values, has_mark)) continue;
    size_t parts = 0, nodes = 0;
    absl::string_view example;
    for (const SampleRecord& record : columns.records()) {
      if (!has_mark(record[neighbours]) ||
          absl::StrContains(record[neighbours], " # "))
        continue;
      Fields names;
      SplitCell(record[neighbours], mark,
                [&](absl::string_view name) { names.push_back(name); });
      if (names.size() < 2) continue;
      if (example.empty()) example = record[neighbours];
      parts += names.size();
      nodes += std::ranges::count_if(names, [&](absl::string_view name) {
        return columns[heads].values.contains(name) ||
               columns[neighbours].values.contains(name) ||
               (columns[heads].type == CellType::kWhole && IsDigits(name));
      });
    }
    if (nodes < 2 || 2 * nodes <= parts) continue;
    if (absl::StartsWith(example, "[") && absl::EndsWith(example, "]"))
      return mark;
    return source.file.Refuse(
        0,
        absl::StrCat("cells such as ", Excerpt(example),
                     " seem to list several nodes"),
        {{OptionText("cell_separator",
                     mark == ' ' ? "space" : std::string(1, mark)),
          "they do"},
         {OptionText("cell_separator", "none"), "each is one name"}});
  }
  return '\0';
}

std::optional<std::array<absl::string_view, 2>> SplitEdgeName(
    absl::string_view cell, const Fields& fields) {
  std::optional<std::array<absl::string_view, 2>> ends;
  size_t splits = 0;
  constexpr size_t kMostSplits = 8;
  for (size_t open = cell.find(" ("); open != cell.npos && splits < kMostSplits;
       open = cell.find(" (", open + 1)) {
    const size_t close = cell.find(") ", open);
    if (close == cell.npos) break;
    ends = {cell.substr(0, open), cell.substr(close + 2)};
    if (std::ranges::count(fields, cell.substr(open + 2, close - open - 2)) > 0)
      return ends;
    ++splits;
  }
  return splits == 1 ? ends : std::nullopt;
}

absl::string_view DictionaryValue(absl::string_view record,
                                  absl::string_view key) {
  for (size_t at = record.find(key, record.find('{')); at != record.npos;
       at = record.find(key, at + 1)) {
    absl::string_view rest = record.substr(at + key.size());
    if (!absl::StrContains("'\"", record[at - 1]) || rest.size() < 2 ||
        rest[0] != record[at - 1] || rest[1] != ':')
      continue;
    rest = TrimBlanks(rest.substr(2, rest.find_first_of(",}") - 2));
    // NumPy 2 prints a number as "np.float64(0.5)".
    if (const size_t open = rest.find('(');
        open != rest.npos && rest.back() == ')')
      return rest.substr(open + 1, rest.size() - open - 2);
    return rest;
  }
  return "";
}

}  // namespace boxcover::formats
