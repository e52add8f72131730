#include "io/formats/tables/header.h"

#include <algorithm>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "base/option_text.h"
#include "io/formats/tables/cells.h"
#include "io/formats/tables/column_names.h"

namespace boxcover::formats {
namespace {

constexpr size_t kMostTitleRecords = 20;

bool IsWord(absl::string_view cell) { return TypeOf(cell) == CellType::kText; }

bool OccursIn(Records records, absl::string_view name) {
  return IsWord(name) &&
         std::ranges::any_of(records, [&](const SampleRecord& record) {
           return std::ranges::count(record.fields, name) > 0;
         });
}

// It could be no edge of the table below: it is one cell, or has another width.
bool IsTitle(Records records, char separator) {
  if (records.size() < 3) return false;
  const SampleRecord& title = records[0];
  const bool stands_apart = records[1].line > title.line + 1;
  if (title.width == 1) return records.back().width > 1;
  if (OccursIn(records.subspan(1), title[0]) ||
      std::ranges::none_of(title.fields, IsWord))
    return false;
  if (title.filled() == 1) return stands_apart;
  const bool is_prose = separator == ' ' &&
                        std::ranges::none_of(title.fields, IsNumber) &&
                        DataWidth(title.fields) == title.size();
  const Records below = records.subspan((records.size() + 1) / 2);
  return (stands_apart || (is_prose && title.size() > below[0].size())) &&
         std::ranges::all_of(below, [&](const SampleRecord& record) {
           return record.size() == below[0].size() &&
                  record.size() != title.size();
         });
}

bool HasWordsAboveNumbers(Records records) {
  const Records below = records.subspan(1);
  bool has_word = false;
  for (size_t column = 0; column < records[0].size(); ++column) {
    size_t numbers = 0, words = 0;
    for (const SampleRecord& record : below) {
      const CellType type = TypeOf(record[column]);
      numbers += IsNumeric(type);
      words += type == CellType::kText;
    }
    // A row of units and a total may stand among the numbers.
    if (numbers == 0 || words > std::min<size_t>(2, numbers / 3)) continue;
    if (IsNumber(records[0][column])) return false;
    has_word |= IsWord(records[0][column]);
  }
  return has_word &&
         !(OccursIn(below, records[0][0]) && OccursIn(below, records[0][1]));
}

// R and pandas leave the cell above the labels of the rows empty.
bool HasEmptyCorner(Records records) {
  return records.size() > 1 && records[0].size() > 2 && records[0][0].empty() &&
         std::ranges::none_of(
             records.subspan(1),
             [](const SampleRecord& record) { return record[0].empty(); });
}

// Cytoscape's table of edges has both ends in its column "name".
bool IsOfCytoscape(const SampleRecord& names) {
  return FindColumn(names, "interaction") && FindColumn(names, "name");
}

enum class Known { kNo, kYes, kAlsoAsNodes };

Known HasKnownNames(Records records, size_t index) {
  const SampleRecord& record = records[index];
  const NamedEnds ends = FindNamedEnds(record.fields);
  if (ends.pairs.empty()) return Known::kNo;
  const auto [from, to] = ends.pairs[0];
  const Records below = records.subspan(index + 1);
  for (const SampleRecord& above : records.first(index)) {
    if (above.filled() > 1 &&
        (OccursIn(below, above[from]) || OccursIn(below, above[to])))
      return Known::kNo;
  }
  bool recurs = false;
  for (const SampleRecord& other : below) {
    // Files that were joined have the header of each.
    if (other.fields == record.fields) continue;
    for (const absl::string_view cell : {other[from], other[to]}) {
      if (Stem(cell) == Stem(record[from]) && Stem(cell) != cell)
        return Known::kNo;
      recurs |= cell == record[from] || cell == record[to];
    }
  }
  if (!recurs) return Known::kYes;
  return index == 0 && ends.rank > EndNames::kNouns ? Known::kAlsoAsNodes
                                                    : Known::kNo;
}

// R's write.table and pandas' prints have no name above the labels of the rows.
// Two names above three columns of bare numbers may as well lack that of a
// weight, so there the user's `columns` must say.
bool LacksNameOfRowLabels(const SampleRecord& names, Records rows,
                          absl::string_view columns) {
  if (rows.empty()) return false;
  if (names.is_quoted && rows[0].is_quoted)
    return rows[0].width == names.width + 1;
  if (rows.size() < 2 || rows[0].size() != names.width + 1) return false;
  if (const NamedEnds ends = FindNamedEnds(names.fields);
      !ends.pairs.empty() && !columns.empty() &&
      absl::ascii_isdigit(columns[0]))
    return columns == ColumnList({ends.pairs[0][0] + 1, ends.pairs[0][1] + 1});
  return CountsRecords(rows, 0) && (names.size() > 2 || IsWord(rows[0][2]));
}

TableHeader HeaderAt(const Source& source, size_t index) {
  const Records records = source.sample.records;
  TableHeader header = {records[index], index + 1};
  if (LacksNameOfRowLabels(header.names, records.subspan(index + 1),
                           source.options.columns)) {
    header.names.fields.insert(header.names.fields.begin(), "");
    ++header.names.width;
  }
  return header;
}

// Where blanks separate, a comment such as "edges from to" may be prose.
bool CommentHasNames(const Source& source) {
  const auto& [dialect, plain, mark, records, comment] = source.sample;
  if (!source.options.columns.empty() || !source.options.weight.empty())
    return true;
  const NamedEnds ends = FindNamedEnds(comment.fields);
  return ends.rank > EndNames::kNouns && comment.width == records[0].width &&
         (dialect.separator != ' ' || ends.pairs[0][1] == 1);
}

}  // namespace

std::vector<Remedy> HeaderRemedies(size_t line) {
  return {{OptionText("header", "yes"),
           absl::StrCat("line ", line, " names or counts what follows")},
          {OptionText("header", "no"), "it is part of the network"}};
}

absl::StatusOr<TableHeader> FindHeader(const Source& source) {
  const Records records = source.sample.records;
  const ReadOptions& options = source.options;
  TableHeader header;
  if (records.empty() || source.sample.plain) return header;
  if (CommentHasNames(source)) header.names = source.sample.comment;
  if (options.header == "no") return header;
  if (source.file.headed) return HeaderAt(source, 0);

  for (size_t i = 0; i < std::min(records.size(), kMostTitleRecords); ++i) {
    const Known known = HasKnownNames(records, i);
    if (known == Known::kNo) continue;
    if (known == Known::kYes || options.header == "yes" ||
        HasWordsAboveNumbers(records))
      return HeaderAt(source, i);
    return source.file.Refuse(
        records[i].line,
        "this row has the usual names of a header, but they name nodes too",
        HeaderRemedies(records[i].line));
  }

  size_t& first = header.first_edge;
  for (; first < kMostTitleRecords &&
         IsTitle(records.subspan(first), source.sample.dialect.separator);
       ++first)
    header.count = ParseCount(records[first][0]);
  const Records rest = records.subspan(first);
  // The names that --columns gives show a header too.
  const absl::string_view wanted =
      absl::string_view(options.columns).substr(0, options.columns.find(','));
  const bool is_asked_for =
      !wanted.empty() && !IsDigits(wanted) && FindColumn(rest[0], wanted);
  if (is_asked_for || HasWordsAboveNumbers(rest) || HasEmptyCorner(rest) ||
      IsOfCytoscape(rest[0]) || (options.header == "yes" && !header.count))
    return HeaderAt(source, first);
  return header;
}

}  // namespace boxcover::formats
