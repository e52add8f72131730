#include "io/formats/matrix/find_frame.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/matrix/heading.h"
#include "io/formats/matrix/labels.h"
#include "io/formats/matrix/margins.h"

namespace boxcover::formats::matrix {
namespace {

// The labels of the rows are sought in so many columns of words.
constexpr size_t kMostLabelColumns = 3;

// A row of empty cells is a node with no edges if that makes an unlabelled
// matrix square. Otherwise it is a spreadsheet's padding.
void SettleEmptyRows(Frame& frame) {
  const bool unlabelled =
      std::none_of(frame.rows.begin(), frame.rows.end(),
                   [](const Row& row) { return row[0].is_word(); });
  const bool square =
      !frame.rows.empty() &&
      frame.rows.size() ==
          (frame.has_header() ? frame.header.size() : frame.rows[0].width);
  // A header of numbers is still among the rows.
  const bool square_below =
      !frame.has_header() && !frame.rows.empty() &&
      frame.rows.size() == frame.rows[0].width + 1 &&
      (CountsUp(frame.rows[0].cells) || frame.rows.back().size > 0);
  const bool empty_corner = frame.has_header() && frame.Heading(0).empty();
  if (frame.has_gaps && unlabelled && (square || square_below) &&
      !empty_corner) {
    frame.width = frame.rows.size() - (square_below ? 1 : 0);
  } else {
    std::erase_if(frame.rows, [](const Row& row) { return row.size == 0; });
  }
}

void FindWidth(Frame& frame) {
  for (size_t i = 0, sampled = frame.CountSampled(); i < sampled; ++i)
    frame.width = std::max(frame.width, frame.rows[i].size);
  frame.width = std::max(frame.width, frame.header.size());
  // The last node may have no edges, and so an empty column.
  const bool labelled =
      frame.rows[0][0].is_word() || CountsUp(SampledColumn(frame, 0));
  if (!frame.has_header() && frame.has_gaps && labelled &&
      frame.rows[0].width == frame.rows.size() + 1) {
    frame.width = std::max(frame.width, frame.rows[0].width);
  }
  if (frame.step > 0) {
    frame.width =
        std::max(frame.width, frame.rows[0].size + frame.rows.size() - 1);
  }
}

bool HoldsWords(const Frame& frame, size_t column) {
  size_t words = 0;
  size_t filled = 0;
  for (const Cell cell : SampledColumn(frame, column)) {
    words += cell.is_word();
    filled += !cell.is_empty() && cell.kind != Cell::kMissing;
  }
  if (column > 0) return 2 * words > filled;
  // One word may be the corner of a header of numbers.
  const bool only_corner = !frame.has_header() && frame.rows[0][0].is_word();
  return 2 * words > filled ||
         (words > (only_corner ? 1 : 0) && AreDistinct(frame.RowLabels()));
}

// A column that is named as a row is holds values, whatever is in it.
void SortColumns(Frame& frame) {
  const std::vector<absl::string_view> header(frame.header.begin(),
                                              frame.header.end());
  const Matching matching = MatchLabels(frame.RowLabels(), header);
  for (size_t column = 0; column < frame.width; ++column) {
    const bool of_node = column > 0 && column < header.size() &&
                         matching.row_of_column[column] != kUnmatched;
    if (of_node || !HoldsWords(frame, column)) {
      frame.columns.push_back(column);
    } else if (column == 0) {
      frame.has_row_labels = true;
    } else {
      frame.worded_columns.push_back(column);
    }
  }
}

absl::Status SkipColumns(const Source& source, Frame& frame) {
  if (source.options.skip_columns == "none") return absl::OkStatus();
  for (const absl::string_view item :
       absl::StrSplit(source.options.skip_columns, ',', absl::SkipEmpty())) {
    const absl::string_view name = TrimBlanks(item);
    size_t column = 0;
    while (column < frame.width &&
           !absl::EqualsIgnoreCase(frame.Heading(column), name)) {
      ++column;
    }
    if (IsDigits(name)) column = ParseCount(name).value_or(0) - 1;
    if (column >= frame.width) {
      return source.file.Error(
          frame.header_line,
          absl::StrCat(OptionText("skip_columns"), " names ", Excerpt(name),
                       ", but the matrix has no such column; give a label or "
                       "a number from 1 to ",
                       frame.width));
    }
    std::erase(frame.columns, column);
    std::erase(frame.worded_columns, column);
    if (column == 0) frame.has_row_labels = false;
  }
  return absl::OkStatus();
}

std::vector<std::string> TextsOfColumn(const Source& source, const Frame& frame,
                                       size_t column) {
  std::vector<std::string> texts;
  RecordReader records(source.file, source.sample.dialect);
  for (const Row& row : frame.rows) {
    records.SkipTo(row.line);
    const bool has_cell =
        row.size > 0 && records.Next() && column < records.fields().size();
    texts.emplace_back(has_cell ? records.fields()[column] : "");
  }
  return texts;
}

// The labels are in the column that best matches the header.
absl::Status ChooseLabelColumn(const Source& source, Frame& frame) {
  if (frame.worded_columns.empty()) return absl::OkStatus();
  const std::vector<absl::string_view> header = frame.ColumnLabels();
  const std::vector<absl::string_view> first = frame.RowLabels();
  bool named = frame.has_row_labels && !ArePlaceholders(first) &&
               !frame.rows[0].label.empty();
  size_t most = frame.has_row_labels ? MatchLabels(first, header).pairs : 0;
  size_t chosen = 0;
  for (const size_t column :
       absl::MakeSpan(frame.worded_columns).subspan(0, kMostLabelColumns)) {
    if (most == frame.rows.size()) break;
    // No column is longer than the text, and two are held at once.
    BOXCOVER_RETURN_IF_ERROR(
        source.file.Afford(frame.bytes + source.file.text.size()));
    std::vector<std::string> texts = TextsOfColumn(source, frame, column);
    const std::vector<absl::string_view> labels(texts.begin(), texts.end());
    const size_t pairs = MatchLabels(labels, header).pairs;
    if (pairs <= most && (named || most > 0 || !AreDistinct(labels))) continue;
    for (size_t i = 0; i < texts.size(); ++i)
      frame.rows[i].label = std::move(texts[i]);
    frame.has_row_labels = named = true;
    most = pairs;
    chosen = column;
  }
  if (chosen > 0) {
    frame.remarks.push_back(
        absl::StrCat("column ", chosen + 1, " taken as labels"));
  }
  if (const size_t notes = frame.worded_columns.size() - (chosen > 0 ? 1 : 0))
    frame.remarks.push_back(Counted(notes, "column") + " of text skipped");
  return absl::OkStatus();
}

// Drops the columns that have neither a label nor a value, as a sheet has whose
// table does not start in its first column.
void DropSpacers(Frame& frame) {
  if (!frame.has_header()) return;
  std::erase_if(frame.columns, [&](size_t column) {
    if (!frame.Heading(column).empty()) return false;
    const std::vector<Cell> cells = SampledColumn(frame, column);
    return std::all_of(cells.begin(), cells.end(),
                       [](Cell cell) { return cell.is_empty(); });
  });
}

// Whether a ragged triangle with no labels has its diagonal. If it has, the
// cells along its slope are all the same.
bool HasDiagonal(Frame& frame) {
  const auto slope = [&](const Row& row) {
    return frame.step > 0 ? row[row.size - 1].value : row[0].value;
  };
  const double first = slope(frame.rows[0]);
  const bool constant = std::all_of(
      frame.rows.begin(), frame.rows.end(),
      [&](const Row& row) { return !row.sampled || slope(row) == first; });
  if (!constant || (first != 0 && TakeCensus(frame).binary)) {
    frame.doubts.push_back(
        {frame.rows[0].line,
         absl::StrCat("the triangle was read as one ",
                      constant ? "with" : "without",
                      " its diagonal, which only a guess can tell; settle it "
                      "with a header of labels")});
  }
  return constant;
}

// Gives a ragged triangle the rows and columns of the whole matrix.
void CompleteTriangle(Frame& frame) {
  const size_t left = frame.has_row_labels ? 1 : 0;
  const size_t rows = frame.rows.size();
  size_t size = frame.has_header() ? frame.columns.size() : rows;
  if (!frame.has_header() && left == 0 && !HasDiagonal(frame)) ++size;
  // A triangle with more than `size` columns is cut short, and is refused for
  // not being square.
  if (!frame.has_header() && frame.columns.size() < size)
    frame.columns.push_back(frame.width++);
  for (size_t i = 0; frame.step < 0 && i < rows; ++i) {
    Row& row = frame.rows[i];
    row.indent = frame.width - frame.rows[0].size + i;
    if (!row.sampled || row.cells.size() < left) continue;
    row.cells.insert(row.cells.begin() + static_cast<ptrdiff_t>(left),
                     row.indent, Cell());
  }
  // Without a diagonal, the first or the last node has no row.
  if (left == 1 || size != rows + 1) return;
  const Row empty{.line = frame.rows[0].line, .sampled = frame.rows[0].sampled};
  frame.rows.insert(frame.step > 0 ? frame.rows.begin() : frame.rows.end(),
                    empty);
}

}  // namespace

absl::StatusOr<Frame> FindFrame(const Source& source, bool whole) {
  Frame frame;
  BOXCOVER_ASSIGN_OR_RETURN(static_cast<Table&>(frame),
                            ListRows(source, whole));
  TakeHeading(source, frame);
  if (source.options.footer != "no") DropFootnotes(frame);
  SettleEmptyRows(frame);
  if (frame.CountSampled() == 0) return frame;
  frame.step = FindStep(frame);
  FindWidth(frame);
  SortColumns(frame);
  // A column that is skipped by its number or its name has no say in what is a
  // label, but its name may be in a header of numbers.
  const bool skipped = SkipColumns(source, frame).ok();
  TakeNumericLabels(source, frame);
  if (!frame.has_header() && source.options.header.empty() &&
      source.options.comments != "yes") {
    TakeCommentedHeader(source, frame);
  }
  if (!skipped) BOXCOVER_RETURN_IF_ERROR(SkipColumns(source, frame));
  DropSpacers(frame);
  BOXCOVER_RETURN_IF_ERROR(ChooseLabelColumn(source, frame));
  frame.step = FindStep(frame);
  if (frame.step != 0) CompleteTriangle(frame);
  return frame;
}

}  // namespace boxcover::formats::matrix
