#include "io/formats/matrix/totals.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "io/formats/header_words.h"
#include "io/formats/matrix/labels.h"
#include "io/formats/matrix/row_reader.h"

namespace boxcover::formats::matrix {
namespace {

// So many sums of several values do not come out right by chance.
constexpr size_t kFewestProofs = 3;
// A table shows its values rounded, but sums them as they were.
constexpr double kRoundingShare = 0.02;

class Sum {
 public:
  void Add(double value) {
    sum_ += value;
    magnitude_ += std::abs(value);
    terms_ += value != 0;
    whole_ &= value == std::floor(value);
  }
  bool Is(double total) const {
    return std::abs(total - sum_) <= (whole_ ? 0 : kRoundingShare * magnitude_);
  }
  bool has_several_terms() const { return terms_ > 1; }

 private:
  double sum_ = 0;
  double magnitude_ = 0;
  size_t terms_ = 0;
  bool whole_ = true;
};

// The row or the column that may hold totals.
struct Margin {
  void Check(const Sum& sum, double total) {
    adds_up &= sum.Is(total);
    proofs += sum.has_several_terms();
  }
  bool is_proven() const {
    return adds_up && proofs >= (named ? 1 : kFewestProofs);
  }

  size_t index = 0;
  bool named = false;
  bool adds_up = true;
  size_t proofs = 0;
};

Margin FindMargin(Labels labels, bool labelled) {
  for (const size_t index : {labels.size() - 1, size_t{0}}) {
    if (labelled && NamesTotal(labels[index])) return {index, true};
  }
  return {labels.size() - 1};
}

void CheckColumn(const Frame& frame, Margin& column) {
  for (size_t i = 0, sampled = frame.CountSampled(); i < sampled; ++i) {
    Sum sum;
    for (size_t j = 0; j < frame.columns.size(); ++j) {
      if (j != column.index) sum.Add(frame.At(i, j).value);
    }
    const Cell total = frame.At(i, column.index);
    // The corner between the two margins is often left empty.
    if (total.is_number() || i + 1 < frame.rows.size())
      column.Check(sum, total.value);
  }
}

// Returns the row's cell in the column `corner`.
Cell CheckRow(const Source& source, const Frame& frame, size_t corner,
              Margin& row) {
  std::vector<Sum> sums(frame.columns.size());
  std::vector<Cell> totals(frame.columns.size());
  RowReader reader(source, frame);
  for (size_t i = 0; i < frame.rows.size() && reader.MoveTo(i); ++i) {
    for (size_t j = 0; j < sums.size(); ++j) {
      const Cell cell = ParseCell(reader.Text(j), frame.grouping);
      if (i == row.index) {
        totals[j] = cell;
      } else {
        sums[j].Add(cell.value);
      }
    }
  }
  for (size_t j = 0; j < sums.size(); ++j) {
    if (j != corner || totals[j].is_number())
      row.Check(sums[j], totals[j].value);
  }
  return totals[corner];
}

void DropColumn(const Source& source, const Margin& column, Frame& frame) {
  const size_t number = frame.columns[column.index] + 1;
  frame.remarks.push_back(absl::StrCat("column ", number, " taken as totals"));
  if (!column.adds_up && source.options.footer != "yes") {
    frame.doubts.push_back(
        {frame.header_line,
         absl::StrCat("column ", number,
                      " was skipped for its label, though it does not hold the "
                      "sums and may be a node; settle it with ",
                      OptionText("skip_columns", number), " or ",
                      OptionText("skip_columns", "none"))});
  }
  frame.columns.erase(frame.columns.begin() +
                      static_cast<ptrdiff_t>(column.index));
}

void DropRow(const Source& source, const Margin& row, Frame& frame) {
  const size_t line = frame.rows[row.index].line;
  frame.remarks.push_back(absl::StrCat("line ", line, " taken as totals"));
  if (!row.adds_up && source.options.footer.empty()) {
    frame.doubts.push_back(
        {line,
         absl::StrCat("this row was skipped for its label, though it does not "
                      "hold the sums and may be a node; settle it with ",
                      EitherValue("footer", "yes", "no"))});
  }
  frame.rows.erase(frame.rows.begin() + static_cast<ptrdiff_t>(row.index));
}

}  // namespace

void DropTotals(const Source& source, Frame& frame) {
  if (frame.step != 0 || frame.rows.size() < 3 || frame.columns.size() < 3)
    return;
  const ReadOptions& options = source.options;
  const std::vector<absl::string_view> rows = frame.RowLabels();
  const std::vector<absl::string_view> columns = frame.ColumnLabels();
  Margin row = FindMargin(rows, frame.has_row_labels);
  Margin column = FindMargin(columns, frame.has_header());
  CheckColumn(frame, column);
  const bool forced = options.footer == "yes";
  // This spares most matrices a pass over their text.
  if (frame.is_square() && !column.is_proven() && !row.named && !column.named &&
      !forced) {
    return;
  }
  const Cell corner = CheckRow(source, frame, column.index, row);
  bool drops_row = row.is_proven() || row.named;
  bool drops_column = column.is_proven() || column.named;
  // A node may be called "Total" or "All", and then has a row and a column.
  if (row.named && column.named && !row.is_proven() && !column.is_proven() &&
      (corner.value == 0 || TakeCensus(frame).constant_diagonal)) {
    drops_row = drops_column = false;
  }
  // One side of a square does not add up unless the other does, or by chance.
  if (frame.is_square() && drops_row != drops_column && !row.named &&
      !column.named &&
      std::max(row.proofs, column.proofs) < 2 * kFewestProofs) {
    drops_row = drops_column = false;
  }
  if (drops_column && options.skip_columns != "none")
    DropColumn(source, column, frame);
  if (forced || (drops_row && options.footer.empty()))
    DropRow(source, row, frame);
}

}  // namespace boxcover::formats::matrix
