#include "io/formats/matrix/frame.h"

#include <cmath>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/matrix/labels.h"
#include "io/formats/tables/cells.h"
#include "io/formats/tables/column_names.h"
#include "io/formats/tables/rows.h"

namespace boxcover::formats {
namespace {

bool IsValue(absl::string_view cell, const ReadOptions& options) {
  return ParseWeight(absl::StripSuffix(cell, ";")) ||
         ValueOfMark(cell, options) ||
         (!options.decimal.empty() &&
          WeightParser(options.decimal).Parse(cell));
}

bool IsNoEdge(absl::string_view cell) {
  return ParseWeight(cell).value_or(0) == 0 && cell != "x" && cell != "X";
}

template <typename Cells>
bool AreDistinctWholes(const Cells& cells) {
  absl::flat_hash_set<absl::string_view> seen;
  return std::ranges::all_of(cells, [&](absl::string_view cell) {
    return TypeOf(cell) == CellType::kWhole && seen.insert(cell).second;
  });
}

Fields ColumnOf(Records records, size_t column) {
  Fields cells;
  for (const SampleRecord& record : records) cells.push_back(record[column]);
  return cells;
}

// The records from `first` on. It stops counting once they are too many for a
// square.
size_t CountRows(const Source& source, Records first, size_t width) {
  RecordReader reader(source.file, source.sample.dialect);
  reader.Skip(first.data() - source.sample.records.data());
  size_t count = source.file.grid ? source.file.grid->rows_left_out : 0;
  while (count <= width + 2 && reader.Next()) ++count;
  return count;
}

bool HasWordsFrom(const SampleRecord& record, size_t first,
                  const MatrixFrame& frame, const ReadOptions& options) {
  for (size_t column = first; column < record.size(); ++column) {
    if (frame.HoldsValues(column) && !IsValue(record[column], options))
      return true;
  }
  return false;
}

bool StartsWithTitle(const Source& source, Records records) {
  if (records.size() < 3 || source.file.headed) return false;
  const SampleRecord &title = records[0], &next = records[1];
  const bool has_words = HasWordsFrom(title, 0, {}, source.options);
  const bool starts_triangle =
      title.size() == 1 && next.size() == 2 && records[2].size() == 3;
  if (title.filled() == 1)
    return (has_words || title.width == 1) && !starts_triangle &&
           (next.width == 1 || next.filled() != 1 ||
            HasWordsFrom(next, 1, {}, source.options) ||
            next.line > title.line + 1);
  return has_words && (title.size() + 1 < next.size() ||
                       (next.line > title.line + 1 &&
                        source.sample.dialect.separator == ' '));
}

absl::StatusOr<bool> StartsWithLabels(const Source& source, Records records,
                                      const MatrixFrame& frame, size_t corner) {
  const SampleRecord& first = records[0];
  if (source.file.headed || !source.options.header.empty())
    return source.options.header != "no";
  if (HasWordsFrom(first, corner + 1, frame, source.options)) return true;
  if (records.size() < 3 || first.size() < corner + 3) return false;
  const auto numbers = absl::MakeConstSpan(first.fields).subspan(corner + 1);
  // The rows may have names beside their numbers.
  if (numbers[0].empty() && !IsValue(records[1][corner + 1], source.options))
    return first[corner].empty() && AreDistinctWholes(numbers.subspan(1));
  if (!AreDistinctWholes(numbers)) return false;
  // R writes no cell above the labels of the rows.
  if (records[1].size() == first.size() + 1 &&
      records[1][corner] == first[corner] &&
      records[2][corner] == first[corner + 1])
    return true;
  const Fields left = ColumnOf(records.subspan(1), corner);
  const bool are_repeated = std::equal(
      left.begin(), left.begin() + std::min(left.size(), numbers.size()),
      numbers.begin());
  const auto ask = [&] {
    return source.file.Refuse(
        first.line,
        "the first row and column may be labels, or a node that is linked to "
        "all",
        {{OptionText("header", "yes"), "they are labels"},
         {OptionText("header", "no"), "they are a node"}});
  };
  if (first[corner].empty()) {
    if (!records[1][corner + 1].empty()) return true;
    if (!are_repeated) return false;
    // The corner may also belong to an empty diagonal, in a matrix with no
    // other gaps.
    const auto has_gaps = [&](const SampleRecord& row) {
      return row.filled() + 1 < first.size() - corner ||
             std::ranges::count(row.fields, "0") > 1;
    };
    if (std::ranges::any_of(records.subspan(1), has_gaps)) return true;
    return ask();
  }
  if (!IsNumber(first[corner]))
    return are_repeated ||
           ((IsNumber(left[0]) ||
             std::ranges::count(records[1].fields, "0") > 1) &&
            (std::ranges::count(numbers, "0") == 0 || numbers[0] == "0"));
  const size_t rows = CountRows(source, records, first.size());
  if (rows == first.size() - corner + 1)
    return AreDistinctWholes(
               absl::MakeConstSpan(first.fields).subspan(corner)) &&
           (rows > 4 || first[corner] <= "1");
  // In a matrix of distances too, the first row equals the first column.
  const bool has_no_edges =
      std::ranges::count_if(records[1].fields, IsNoEdge) > 1 ||
      std::ranges::count_if(records[2].fields, IsNoEdge) > 1;
  if (rows != first.size() - corner || !are_repeated || !has_no_edges ||
      std::ranges::count(numbers, "0") > (numbers[0] == "0") || rows < 4)
    return false;
  return ask();
}

bool HasLabelsIn(size_t column, const Source& source, const MatrixFrame& frame,
                 size_t width) {
  const Fields cells = ColumnOf(frame.rows, column);
  if (std::ranges::any_of(cells, [&](absl::string_view cell) {
        return !IsValue(cell, source.options);
      }))
    return true;
  if (source.options.skip_columns == "none") return false;
  // A corner is empty, or is the one word among numbers.
  if (frame.header.size() > 0 && !IsNumber(frame.header[column]) &&
      (frame.header[column].empty() ||
       (frame.header.size() > column + 2 &&
        std::all_of(frame.header.fields.begin() + column + 1,
                    frame.header.fields.end(), IsNumber))))
    return true;
  const size_t values = frame.CountValues(width),
               rows = CountRows(source, frame.rows, width);
  return AreDistinctWholes(cells) &&
         ((values == rows + 1 && rows > 2) ||
          (frame.header.size() > 0 && values != rows &&
           CountsRecords(frame.rows, column) && cells.size() > 2));
}

Triangle TriangleOf(const MatrixFrame& frame) {
  bool grows = frame.rows.size() > 2, shrinks = grows;
  for (size_t i = 0; i < frame.rows.size(); ++i) {
    const SampleRecord& row = frame.rows[i];
    if (row.filled() < row.size()) return Triangle::kNone;
    grows &= row.size() == frame.rows[0].size() + i;
    shrinks &= row.size() + i == frame.rows[0].size();
  }
  return grows && frame.CountValues(frame.rows[0].size()) <= 1
             ? Triangle::kLower
         : shrinks ? Triangle::kUpper
                   : Triangle::kNone;
}

// What the sampled cells of a column of values are.
struct CellCounts {
  size_t no_edges = 0;
  size_t zeros = 0;
  size_t above_one = 0;
  size_t fractions = 0;
  size_t words = 0;
  double greatest = 0;
};

CellCounts CountCells(const MatrixFrame& frame, size_t column,
                      const ReadOptions& options) {
  CellCounts counts;
  for (const SampleRecord& row : frame.rows) {
    const double value = ParseWeight(row[column]).value_or(0);
    counts.no_edges += IsNoEdge(row[column]);
    counts.zeros += ParseWeight(row[column]) == 0;
    counts.above_one += value != 0 && value != 1;
    counts.fractions += value != std::floor(value);
    counts.words += !IsValue(row[column], options);
    counts.greatest = std::max(counts.greatest, value);
  }
  return counts;
}

bool LooksLikeSquare(const MatrixFrame& frame) {
  const auto cell = [&](size_t row, size_t column) {
    return frame.rows[row][frame.columns[column]];
  };
  bool is_hollow = true, has_one_diagonal = true, is_symmetric = true;
  for (size_t i = 0; i < std::min(frame.rows.size(), frame.columns.size());
       ++i) {
    is_hollow &= IsNoEdge(cell(i, i));
    has_one_diagonal &= cell(i, i) == cell(0, 0);
    for (size_t j = 0; j < i; ++j) is_symmetric &= cell(i, j) == cell(j, i);
  }
  constexpr size_t kWiderThanEdges = 9;
  return is_hollow || frame.columns.size() >= kWiderThanEdges ||
         (frame.columns.size() > 3 ? is_symmetric || has_one_diagonal
                                   : is_symmetric && has_one_diagonal);
}

bool LabelsMatch(const MatrixFrame& frame) {
  if (frame.header.size() == 0 || !frame.label_column) return false;
  NodeNames rows, columns;
  for (const SampleRecord& row : frame.rows) rows.Add(row[*frame.label_column]);
  for (const size_t column : frame.columns) columns.Add(frame.header[column]);
  const std::vector<NodeId> row_of = MatchLabels(rows, columns);
  const size_t shared = row_of.size() - std::ranges::count(row_of, kNoNode);
  return 2 * shared > rows.size() &&
         (shared > 3 || !IsDigits(rows[0]) || rows.size() == columns.size());
}

}  // namespace

size_t MatrixFrame::CountValues(size_t fields) const {
  return fields -
         std::ranges::count_if(skipped,
                               [&](size_t column) {
                                 return column < fields &&
                                        column != label_column;
                               }) -
         (label_column && *label_column < fields);
}

std::optional<double> ValueOfMark(absl::string_view cell,
                                  const ReadOptions& options) {
  if (cell.empty() || IsMissingMark(cell)) return NAN;
  if (IsOneOf(cell, " inf Inf INF -inf -Inf Infinity ")) return HUGE_VAL;
  if (cell == "x" || cell == "X") return 1;
  for (const absl::string_view mark : absl::StrSplit(options.missing, ',')) {
    if (cell == mark) return NAN;
  }
  return std::nullopt;
}

absl::StatusOr<MatrixFrame> FindFrame(const Source& source) {
  MatrixFrame frame;
  Records records = source.sample.records;
  while (StartsWithTitle(source, records)) records.remove_prefix(1);
  if (records.empty()) return source.file.Error("the matrix has no rows");
  BOXCOVER_ASSIGN_OR_RETURN(frame.skipped,
                            FindColumns(source.file, records[0], "skip_columns",
                                        source.options.skip_columns));
  const bool skips_first = !frame.HoldsValues(0);
  size_t width = 0, first = 0;
  for (const SampleRecord& record : records)
    width = std::max(width, record.size());
  // An empty first column is a margin, unless the square needs it.
  const bool has_words = HasWordsFrom(records[0], 0, frame, source.options);
  for (; first + 1 < width &&
         (!frame.HoldsValues(first) ||
          (width + has_words > CountRows(source, records, width) &&
           std::ranges::all_of(records,
                               [&](const SampleRecord& record) {
                                 return record[first].empty();
                               })));
       ++first) {
    if (frame.HoldsValues(first)) frame.skipped.push_back(first);
  }

  BOXCOVER_ASSIGN_OR_RETURN(const bool has_header,
                            StartsWithLabels(source, records, frame, first));
  frame.rows = records.subspan(has_header);
  if (frame.rows.empty()) return source.file.Error("the matrix has no rows");
  if (has_header) frame.header = records[0];
  // R writes no cell above the labels of the rows.
  if (has_header && frame.header.size() + 1 == width &&
      !frame.header[0].empty())
    frame.header.fields.insert(frame.header.fields.begin(), "");
  // pandas may number the rows before their own labels.
  if (has_header && frame.header[first].empty() &&
      CountsRecords(frame.rows, first) &&
      !IsValue(frame.rows[0][first + 1], source.options))
    frame.skipped.push_back(first++);
  if (HasLabelsIn(first, source, frame, width)) {
    frame.label_column = first;
  } else if (skips_first && source.options.skip_columns == "1") {
    frame.label_column = 0;
  }
  frame.triangle = TriangleOf(frame);
  // A square without labels may end in empty cells.
  if (const size_t rows = CountRows(source, frame.rows, width);
      !has_header && frame.CountValues(width) < rows &&
      frame.CountValues(frame.rows[0].width) >= rows &&
      frame.triangle == Triangle::kNone)
    width += rows - frame.CountValues(width);
  // The fault in a square with one long row is that row's.
  if (!has_header && !frame.label_column &&
      frame.rows[0].width == frame.rows.size() &&
      std::ranges::count(frame.rows, frame.rows.size(), &SampleRecord::width) +
              1 ==
          std::ssize(frame.rows))
    width = frame.rows.size();
  for (size_t column = 0; column < (has_header ? frame.header.size() : width);
       ++column) {
    if (frame.HoldsValues(column)) frame.columns.push_back(column);
  }
  if (!has_header && !frame.label_column &&
      source.sample.comment.size() == width &&
      CountRows(source, frame.rows, width) == width &&
      absl::flat_hash_set<std::string>(source.sample.comment.fields.begin(),
                                       source.sample.comment.fields.end())
              .size() == width)
    frame.header = source.sample.comment;
  return frame;
}

std::string OptionsForInnerSquare(const Source& source) {
  constexpr size_t kDeepest = 6, kLeastLabels = 3;
  const Records records = source.sample.records;
  for (size_t top = 0; top < kDeepest && top + kLeastLabels < records.size();
       ++top) {
    for (size_t left = 0; left < kDeepest; ++left) {
      const SampleRecord& header = records[top];
      size_t size = 0;
      while (top + size + 1 < records.size() &&
             !IsValue(header[left + size + 1], source.options) &&
             !NamesTotal(header[left + size + 1]) &&
             header[left + size + 1] == records[top + size + 1][left])
        ++size;
      if (size < kLeastLabels ||
          !IsValue(records[top + 1][left + 1], source.options))
        continue;
      const bool ends_in_sample = top + size + 1 < records.size();
      size_t width = 0;
      for (const SampleRecord& record : records.subspan(top, size + 1))
        width = std::max(width, record.size());
      std::vector<size_t> around;
      for (size_t column = 0; column < width; ++column) {
        if (column < left || (column > left + size &&
                              (ends_in_sample || header[column].empty() ||
                               header.size() <= left + size + 2)))
          around.push_back(column);
      }
      // Labels that stop matching half way show no square.
      if (around.size() > kDeepest + left ||
          2 * size < records.size() - top - 1)
        continue;
      std::vector<std::string> options;
      if (top > 0 || ends_in_sample)
        options.push_back(OptionText(
            "rows",
            absl::StrCat(
                header.line, "-",
                ends_in_sample ? absl::StrCat(records[top + size].line) : "")));
      if (!around.empty())
        options.push_back(OptionText("skip_columns", ColumnList(around)));
      return absl::StrJoin(options, " ");
    }
  }
  return "";
}

Fit FitsMatrix(const Source& source) {
  const ReadOptions& options = source.options;
  const absl::StatusOr<MatrixFrame> found = FindFrame(source);
  if (!source.sample.head_mark.empty()) return Fit::kNo;
  if (!found.ok())
    return source.sample.records.size() > 2 ? Fit::kYes : Fit::kNo;
  const MatrixFrame& frame = *found;
  if (!OptionsForInnerSquare(source).empty()) return Fit::kYes;
  const size_t width = frame.columns.size(), sampled = frame.rows.size();
  std::vector<CellCounts> columns;
  size_t words = 0, with_gaps = 0, above_one = 0;
  for (const size_t column : frame.columns) {
    columns.push_back(CountCells(frame, column, options));
    words += columns.back().words;
    above_one += columns.back().above_one;
    with_gaps += columns.back().no_edges > 0 || columns.back().above_one == 0;
  }
  if (width < 2 || sampled < 2 || 10 * words > 3 * width * sampled)
    return Fit::kNo;
  const bool has_values =
      std::ranges::any_of(columns, [&](const CellCounts& column) {
        return column.no_edges < sampled || column.zeros > 0;
      });
  if (!has_values) return Fit::kNo;
  if (LabelsMatch(frame)) return Fit::kYes;
  if (columns[0].words + columns[1].words > sampled / 4 ||
      FindNamedEnds(frame.header.fields).rank == EndNames::kPlain)
    return Fit::kNo;
  if (frame.triangle != Triangle::kNone) {
    const bool could_be_lists = std::ranges::all_of(
        frame.rows,
        [](const SampleRecord& row) { return AreDistinctWholes(row.fields); });
    return could_be_lists ? Fit::kNo : Fit::kYes;
  }
  const auto is_short = [&](const SampleRecord& row) {
    return row.width <= frame.columns.back();
  };
  if (!frame.label_column &&
      2 * std::ranges::count_if(frame.rows, is_short) > std::ssize(frame.rows))
    return Fit::kNo;
  const bool is_square = CountRows(source, frame.rows, width) == width;
  if (frame.label_column && !IsNumber(frame.rows[0][*frame.label_column])) {
    const Fields labels = ColumnOf(frame.rows, *frame.label_column);
    if (5 * absl::flat_hash_set<absl::string_view>(labels.begin(), labels.end())
                .size() <
        4 * sampled)
      return Fit::kNo;
    // A table of attributes has few columns, and few of them have gaps.
    constexpr size_t kFewAttributes = 4;
    const bool has_corner =
        frame.header.size() > 0 && frame.header[*frame.label_column].empty();
    const bool is_incidence =
        above_one == 0 ||
        ((has_corner || width > kFewAttributes) && 2 * with_gaps > width);
    return (is_square && width > 2) ||
                   (options.two_mode == true && has_corner) ||
                   (is_incidence && (width > 2 || frame.header.size() > 0))
               ? Fit::kYes
               : Fit::kNo;
  }
  if (width < 3) return Fit::kNo;
  const auto is_no_end = [&](const CellCounts& column) {
    return column.above_one == 0 || 3 * column.no_edges > sampled ||
           3 * column.fractions > sampled;
  };
  if (is_square ? LooksLikeSquare(frame) || above_one == 0
                : is_no_end(columns[0]) && is_no_end(columns[1]) &&
                      (above_one == 0 || width > 3) && sampled > 1)
    return Fit::kYes;
  // Counts may stand in four or more columns that are all alike.
  const auto is_like_first = [&](const CellCounts& column) {
    return column.fractions == 0 && 3 * column.greatest > columns[0].greatest &&
           column.greatest < 3 * columns[0].greatest &&
           2 * column.above_one > sampled;
  };
  return width > 3 && sampled > 3 &&
                 !CountsRecords(frame.rows, frame.columns[0]) &&
                 std::ranges::all_of(columns, is_like_first)
             ? Fit::kPerhaps
             : Fit::kNo;
}

}  // namespace boxcover::formats
