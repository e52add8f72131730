#include "io/formats/matrix/frame.h"

#include <cmath>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/tables/cells.h"
#include "io/formats/tables/rows.h"

namespace boxcover::formats {
namespace {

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
  const bool is_row =
      title.width == next.width && !HasWordsFrom(title, 1, {}, source.options);
  return has_words && !is_row &&
         (title.size() + 1 < next.size() ||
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
  const std::vector<std::string> left = ColumnOf(records.subspan(1), corner);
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
    if (!are_repeated || first.size() + 1 < first.width) return false;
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
  const std::vector<std::string> cells = ColumnOf(frame.rows, column);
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

}  // namespace

bool IsValue(absl::string_view cell, const ReadOptions& options) {
  return ParseWeight(absl::StripSuffix(cell, ";")) ||
         ValueOfMark(cell, options) ||
         (!options.decimal.empty() &&
          WeightParser(options.decimal).Parse(cell));
}

bool IsNoEdge(absl::string_view cell) {
  return ParseWeight(cell).value_or(0) == 0 && cell != "x" && cell != "X";
}

bool AreDistinctWholes(absl::Span<const std::string> cells) {
  absl::flat_hash_set<absl::string_view> seen;
  return std::ranges::all_of(cells, [&](absl::string_view cell) {
    return TypeOf(cell) == CellType::kWhole && seen.insert(cell).second;
  });
}

size_t CountRows(const Source& source, Records first, size_t width) {
  RecordReader reader(source.file, source.sample.dialect);
  reader.Skip(first.data() - source.sample.records.data());
  size_t count = source.file.grid ? source.file.grid->rows_left_out : 0;
  while (count <= width + 2 && reader.Next()) ++count;
  return count;
}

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

}  // namespace boxcover::formats
