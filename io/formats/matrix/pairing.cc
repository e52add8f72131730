#include "io/formats/matrix/pairing.h"

#include <algorithm>
#include <string>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/matrix/labels.h"

namespace boxcover::formats::matrix {
namespace {

// With so many pairs of equal cells, rows and columns are the same nodes.
constexpr size_t kClearlyMirrored = 4;
constexpr size_t kMostNamedColumns = 5;

std::string EitherMode() {
  return OptionText("one_mode") + " or " + OptionText("two_mode");
}

// The values of some columns, in the sampled rows.
struct Values {
  void Add(const Frame& frame, size_t file_column) {
    for (const Cell cell : SampledColumn(frame, file_column)) {
      ++cells;
      empty += cell.is_empty();
      voids += cell.value == 0;
      greatest = std::max(greatest, cell.value);
      whole &= !cell.is_number() || cell.is_whole();
      binary &= cell.value == 0 || cell.value == 1;
    }
  }

  size_t cells = 0;
  size_t empty = 0;
  size_t voids = 0;
  double greatest = 0;
  bool whole = true;
  bool binary = true;
};

bool IsUnlike(const Values& column, const Values& matrix) {
  return (matrix.binary && !column.binary) || (matrix.whole && !column.whole) ||
         column.greatest > 2 * matrix.greatest ||
         (column.voids == 0 && 2 * matrix.voids > matrix.cells);
}

class Pairer {
 public:
  Pairer(const Source& source, Frame& frame)
      : source_(source),
        frame_(frame),
        settled_(source.options.two_mode.has_value()) {}

  absl::StatusOr<Pairing> Pair() {
    if (source_.options.two_mode == true) return Pairing{.two_mode = true};
    if (!frame_.has_header() || !frame_.has_row_labels) return ByShape();
    Match();
    BOXCOVER_RETURN_IF_ERROR(RefuseCommentedRows());
    if (matching_.pairs == rows_.size() && matching_.pairs > 1 &&
        columns_.size() > rows_.size() && !ArePlaceholders(columns_)) {
      DropAttributes();
      Match();
    }
    if (matching_.pairs == rows_.size() && frame_.is_square()) {
      if (matching_.guessed) {
        Question(
            "some labels are repeated, or differ only in punctuation, so rows "
            "were matched with columns by a guess; settle it with labels that "
            "differ");
      }
      return ByLabels();
    }
    const bool placeholders =
        ArePlaceholders(rows_) && ArePlaceholders(columns_);
    if (placeholders || (matching_.pairs == 0 && frame_.is_square() &&
                         (AreNumbered(columns_) || ArePlaceholders(rows_)) &&
                         NumbersStandForNames())) {
      return ByShape();
    }
    return matching_.pairs == 0 ? WithoutSharedLabels()
                                : WithSomeSharedLabels();
  }

 private:
  void Match() {
    rows_ = frame_.RowLabels();
    columns_ = frame_.ColumnLabels();
    matching_ = MatchLabels(rows_, columns_);
  }

  absl::Status RefuseCommentedRows() const {
    if (!source_.options.comments.empty()) return absl::OkStatus();
    for (size_t j = 0; j < columns_.size(); ++j) {
      if (matching_.row_of_column[j] != kUnmatched ||
          !IsComment(columns_[j], Comments::kAll))
        continue;
      const size_t offset =
          source_.file.text.find(absl::StrCat("\n", columns_[j]));
      if (offset == std::string::npos) break;
      return source_.file.ErrorAt(
          offset + 1, absl::StrCat("this line may be a comment or the row of ",
                                   Excerpt(columns_[j]), "; pass ",
                                   EitherValue("comments", "yes", "no")));
    }
    return absl::OkStatus();
  }

  // "E1, E2" may be events, where "V1, V2" only numbers the columns.
  bool NumbersStandForNames() const {
    return ArePlaceholders(rows_) || ArePlaceholders(columns_) ||
           TakeCensus(frame_).is_mirrored();
  }

  void Question(std::string text) {
    if (!settled_)
      frame_.doubts.push_back({frame_.header_line, std::move(text)});
  }

  Pairing ByLabels() const {
    return {.column_of_row = matching_.column_of_row};
  }

  Pairing ByPosition() const {
    Pairing pairing;
    for (size_t i = 0; i < frame_.rows.size(); ++i)
      pairing.column_of_row.push_back(i < frame_.columns.size() ? i
                                                                : kUnmatched);
    return pairing;
  }

  std::string Shape() const {
    return absl::StrCat("the matrix is not square: it has ",
                        Counted(frame_.columns.size(), "column"), " but ",
                        Counted(frame_.rows.size(), "row"));
  }

  absl::Status NotSquare() const {
    const size_t row = std::min(frame_.columns.size(), frame_.rows.size() - 1);
    return source_.file.Error(
        frame_.rows[row].line,
        absl::StrCat(Shape(),
                     "; if it is not cut short, name the columns that are no "
                     "nodes with ",
                     OptionText("skip_columns"), ", or pass ", EitherMode()));
  }

  absl::StatusOr<Pairing> ByShape() {
    if (frame_.is_square() || settled_) return ByPosition();
    const Census census = TakeCensus(frame_);
    const size_t side = std::min(frame_.rows.size(), frame_.columns.size());
    const size_t excess = frame_.rows.size() + frame_.columns.size() - 2 * side;
    if (side < 2 || frame_.step != 0 || census.is_mirrored() ||
        (census.void_diagonal && excess == 1)) {
      return NotSquare();
    }
    Question(absl::StrCat(
        Shape(),
        ", which were read as two kinds of node, though it may be cut short or "
        "be no network; settle it with ",
        EitherMode()));
    return Pairing{.two_mode = true};
  }

  absl::StatusOr<Pairing> WithoutSharedLabels() {
    if (settled_) return frame_.is_square() ? ByPosition() : ByLabels();
    const Census census = TakeCensus(frame_);
    const bool mirrored =
        census.symmetric && census.mirrored_pairs >= kClearlyMirrored;
    if (!frame_.is_square()) {
      if (mirrored) return NotSquare();
      return Pairing{.two_mode = true};
    }
    if (!mirrored && census.is_patterned()) {
      return source_.file.Error(
          frame_.rows[0].line,
          absl::StrCat("the matrix has a row ", Excerpt(rows_[0]),
                       " but no such column; pass ", OptionText("one_mode"),
                       " if the rows and columns are the same nodes in the "
                       "same order, or else ",
                       OptionText("two_mode")));
    }
    Question(absl::StrCat(
        "no row has a column's label, and the matrix is ",
        mirrored ? "symmetric, so they were read as the same nodes, though "
                   "they may be two kinds"
                 : "not symmetric, so they were read as two kinds of node, "
                   "though they may be the same",
        "; settle it with ", EitherMode()));
    return mirrored ? ByPosition() : Pairing{.two_mode = true};
  }

  bool MatchesInPlace() const {
    for (size_t i = 0; i < rows_.size(); ++i) {
      const size_t column = matching_.column_of_row[i];
      if (column != i && column != kUnmatched) return false;
    }
    return true;
  }

  std::string FirstStray() const {
    const auto row = std::ranges::find(matching_.column_of_row, kUnmatched);
    if (row != matching_.column_of_row.end()) {
      return absl::StrCat("the row ",
                          Excerpt(rows_[row - matching_.column_of_row.begin()]),
                          " has no column");
    }
    const auto column = std::ranges::find(matching_.row_of_column, kUnmatched);
    return absl::StrCat(
        "the column ",
        Excerpt(columns_[column - matching_.row_of_column.begin()]),
        " has no row");
  }

  // A table of who names whom has rows only for those who name someone.
  absl::StatusOr<Pairing> WithSomeSharedLabels() {
    const size_t side = std::min(rows_.size(), columns_.size());
    const bool in_place = MatchesInPlace();
    if (in_place && frame_.is_square() && 2 * matching_.pairs >= side &&
        TakeCensus(frame_).is_patterned()) {
      Question(absl::StrCat(FirstStray(),
                            " of that label, so it was matched with the one in "
                            "its place; settle it with ",
                            EitherMode()));
      return ByPosition();
    }
    // A triangle without its diagonal lacks one row and one column.
    if (settled_ || (frame_.step != 0 && matching_.pairs + 2 > side))
      return ByLabels();
    if (in_place && matching_.pairs == rows_.size()) return NotSquare();
    // Two kinds of node often share numbers, but seldom names.
    const bool numbered = std::ranges::all_of(rows_, IsNumber);
    const bool one_mode = (numbered ? 2 : 4) * matching_.pairs > side;
    Question(absl::StrCat(
        "the rows and columns share ", Counted(matching_.pairs, "label"),
        ", but ", FirstStray(), "; they were read as ",
        one_mode ? "one kind" : "two kinds", " of node; settle it with ",
        EitherMode(), ", or with ", OptionText("skip_columns")));
    return one_mode ? ByLabels() : Pairing{.two_mode = true};
  }

  // Drops the columns that have no row, if their values are unlike the others.
  void DropAttributes() {
    if (source_.options.skip_columns == "none") return;
    Values matrix;
    std::vector<size_t> strays;
    for (size_t j = 0; j < columns_.size(); ++j) {
      if (matching_.row_of_column[j] == kUnmatched) {
        strays.push_back(frame_.columns[j]);
      } else {
        matrix.Add(frame_, frame_.columns[j]);
      }
    }
    if (strays.size() > std::min(kMostNamedColumns, rows_.size())) return;
    std::vector<size_t> numbers;
    for (const size_t stray : strays) {
      Values column;
      column.Add(frame_, stray);
      const bool unused =
          column.empty == column.cells && matrix.empty <= rows_.size();
      if (!unused && !IsUnlike(column, matrix)) continue;
      std::erase(frame_.columns, stray);
      frame_.remarks.push_back(absl::StrCat(
          "the column ", Excerpt(frame_.Heading(stray)), " skipped"));
      if (!unused) numbers.push_back(stray + 1);
    }
    if (numbers.empty()) return;
    frame_.doubts.push_back(
        {frame_.header_line,
         absl::StrCat("the column ", Excerpt(frame_.Heading(numbers[0] - 1)),
                      " has no row and is unlike the others, so it was "
                      "skipped, though it may be a node; settle it with ",
                      OptionText("skip_columns", absl::StrJoin(numbers, ",")),
                      ", or with ", OptionText("skip_columns", "none"), " and ",
                      OptionText("one_mode"))});
  }

  const Source& source_;
  Frame& frame_;
  const bool settled_;
  std::vector<absl::string_view> rows_;
  std::vector<absl::string_view> columns_;
  Matching matching_;
};

}  // namespace

absl::StatusOr<Pairing> PairRowsWithColumns(const Source& source,
                                            Frame& frame) {
  return Pairer(source, frame).Pair();
}

}  // namespace boxcover::formats::matrix
