#include "io/formats/matrix/shape.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/option_text.h"
#include "io/formats/matrix/frame.h"
#include "io/formats/matrix/labels.h"
#include "io/formats/tables/cells.h"
#include "io/formats/tables/column_names.h"

namespace boxcover::formats {
namespace {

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
    const std::optional<double> number = ParseWeight(row[column]);
    const double value = number.value_or(0);
    counts.no_edges += IsNoEdge(row[column]);
    counts.zeros += number == 0;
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
  if (!source.sample.head_mark.empty()) return Fit::kNo;
  const absl::StatusOr<MatrixFrame> found = FindFrame(source);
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
    const std::vector<std::string> labels =
        ColumnOf(frame.rows, *frame.label_column);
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
                      (above_one == 0 || width > 3))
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
