#include "io/formats/readers/adjacency_matrix.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/string_view.h"
#include "absl/strings/strip.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/matrix/frame.h"
#include "io/formats/matrix/matrix_builder.h"
#include "io/formats/matrix/shape.h"
#include "io/formats/tables/cells.h"
#include "io/formats/tables/rows.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::formats {
namespace {

// Without labels for its columns, a triangle may or may not have its diagonal.
absl::StatusOr<bool> HasDiagonal(const Source& source,
                                 const MatrixFrame& frame) {
  if (!source.options.diagonal.empty()) return source.options.diagonal == "yes";
  bool all_empty = true, all_ones = true, has_fractions = false;
  for (const SampleRecord& row : frame.rows) {
    if (frame.CountValues(row.size()) == 0) return false;
    const double value =
        ParseWeight(frame.triangle == Triangle::kLower ? row.fields.back()
                                                       : row[frame.columns[0]])
            .value_or(0);
    all_empty &= value == 0;
    all_ones &= value == 1;
    has_fractions |=
        std::ranges::any_of(row.fields, [](absl::string_view cell) {
          return TypeOf(cell) == CellType::kFraction;
        });
  }
  if (frame.label_column || all_empty || (all_ones && has_fractions))
    return true;
  return source.file.Refuse(frame.rows[0].line,
                            "the triangle may or may not have its diagonal",
                            {{OptionText("diagonal", "yes"), "it has"},
                             {OptionText("diagonal", "no"), "it has not"}});
}

class MatrixReader {
 public:
  MatrixReader(const Source& source, const MatrixFrame& frame,
               NetworkBuilder& builder)
      : source_(source),
        frame_(frame),
        builder_(builder),
        matrix_(source, builder),
        records_(source.file, source.sample.dialect) {}

  absl::Status Read() {
    axes_.columns = frame_.columns.size();
    axes_.places = frame_.columns;
    if (frame_.header.size() > 0) {
      builder_.Remark(
          absl::StrCat("line ", frame_.header.line, " taken as a header"));
      for (const size_t column : frame_.columns)
        axes_.column_labels.Add(frame_.header[column]);
    }
    const bool is_bare_triangle =
        frame_.triangle != Triangle::kNone && frame_.header.size() == 0;
    bool has_diagonal = true;
    if (is_bare_triangle) {
      BOXCOVER_ASSIGN_OR_RETURN(has_diagonal, HasDiagonal(source_, frame_));
    }
    // Then the first or the last node has no row.
    const bool lacks_row = !has_diagonal && !frame_.label_column;
    axes_.rows = lacks_row && frame_.triangle == Triangle::kLower;
    axes_.lines.resize(axes_.rows);
    axes_.columns += !has_diagonal;
    for (records_.Skip(frame_.rows.data() - source_.sample.records.data());
         builder_.status().ok() && records_.Next(); ++axes_.rows)
      BOXCOVER_RETURN_IF_ERROR(AddRow());
    BOXCOVER_RETURN_IF_ERROR(records_.status());
    axes_.rows += lacks_row && frame_.triangle == Triangle::kUpper;
    if (is_bare_triangle && frame_.triangle == Triangle::kLower)
      axes_.columns = axes_.rows;
    BOXCOVER_RETURN_IF_ERROR(VetoRows());
    return matrix_.Finish(std::move(axes_)).status();
  }

 private:
  absl::Status Refuse(absl::string_view cause,
                      std::vector<Remedy> remedies = {}) const {
    remedies.push_back(
        {WithoutRows(source_.options, records_.line(), records_.line()),
         "this row is no part of the matrix"});
    return source_.file.Refuse(records_.line(), cause, remedies);
  }

  absl::Status AddRow() {
    const Fields& fields = records_.fields();
    const size_t values = frame_.CountValues(fields.size());
    const size_t wanted =
        frame_.triangle == Triangle::kNone
            ? axes_.columns
            : frame_.CountValues(frame_.rows[0].size()) +
                  (frame_.triangle == Triangle::kLower ? 1 : -1) * rows_read_;
    const bool is_short = frame_.CountValues(records_.width()) < wanted;
    // Only a table that leaves its zeros out may leave out the last cells too.
    if (values > wanted ||
        (is_short &&
         (frame_.triangle != Triangle::kNone || !frame_.label_column ||
          matrix_.zeros() > 0 || records_.ends_text())))
      return Refuse(absl::StrCat(
          "the row has ",
          Counted(std::max(values, std::min(wanted, frame_.CountValues(
                                                        records_.width()))),
                  "cell"),
          ", not ", wanted));
    if (frame_.label_column) {
      const absl::string_view label = *frame_.label_column < fields.size()
                                          ? fields[*frame_.label_column]
                                          : "";
      if (label.empty()) return Refuse("the row has no label");
      builder_.Charge(2 * label.size());
      axes_.row_labels.Add(label);
    }
    builder_.Charge(4 * sizeof(size_t));
    axes_.lines.push_back(records_.line());
    ++rows_read_;
    last_is_empty_ = values == 0 && frame_.triangle == Triangle::kNone;
    NodeId column =
        frame_.triangle == Triangle::kUpper
            ? axes_.columns - std::min<size_t>(values, axes_.columns)
            : 0;
    for (size_t place = 0; place < fields.size(); ++place) {
      if (!frame_.HoldsValues(place)) continue;
      const absl::string_view cell = absl::StripSuffix(fields[place], ";");
      std::optional<double> value =
          cell == "0" ? 0 : builder_.ParseWeight(cell);
      has_weights_ |= value && (*value > 1 || *value < 0);
      if (!value) value = ValueOfMark(cell, source_.options);
      if (!value || (has_weights_ && (cell == "x" || cell == "X") &&
                     column != axes_.rows)) {
        return Refuse("a number is expected, not " + Excerpt(cell),
                      {{OptionText("missing", cell), "that is no edge"},
                       {OptionText("skip_columns", place + 1),
                        "its column holds notes"}});
      }
      if (column >= axes_.columns &&
          (frame_.triangle != Triangle::kLower || frame_.header.size() > 0))
        return Refuse("the row is longer than the header");
      matrix_.Add(axes_.rows, column++, *value);
    }
    if (values < axes_.columns) matrix_.SawEmptyCells();
    return absl::OkStatus();
  }

  absl::Status VetoRows() const {
    for (const auto [line, text] : records_.tight_comments()) {
      if (source_.options.comments.empty() && line > frame_.rows[0].line &&
          SplitLine(text, source_.sample).width == frame_.rows[0].width) {
        return source_.file.Refuse(
            line, "this line starts as a comment does, but looks like a row",
            {{OptionText("comments", "spaced"), "labels may start with # or %"},
             {OptionText("comments", "yes"), "it is a comment"}});
      }
    }
    const bool ends_square = axes_.rows == axes_.columns;
    if (!last_is_empty_ || ends_square || matrix_.zeros() == 0 ||
        !source_.options.footer.empty())
      return absl::OkStatus();
    return source_.file.Refuse(
        axes_.lines.back(), "the last row has no values, so it may be a remark",
        {{OptionText("footer", "yes"), "it is"},
         {OptionText("footer", "no"), "it is a node"}});
  }

  const Source& source_;
  const MatrixFrame& frame_;
  NetworkBuilder& builder_;
  MatrixBuilder matrix_;
  RecordReader records_;
  MatrixAxes axes_;
  size_t rows_read_ = 0;
  bool has_weights_ = false;
  bool last_is_empty_ = false;
};

absl::Status ReadAdjacencyMatrix(const Source& source,
                                 NetworkBuilder& builder) {
  BOXCOVER_RETURN_IF_ERROR(RefuseNamedWeight(source, "a matrix"));
  BOXCOVER_ASSIGN_OR_RETURN(const MatrixFrame frame, FindFrame(source));
  if (frame.columns.empty())
    return source.file.Error("the matrix has no column of numbers");
  absl::Status status = MatrixReader(source, frame, builder).Read();
  const std::string inner =
      absl::IsInvalidArgument(status) && source.options.rows.empty()
          ? OptionsForInnerSquare(source)
          : "";
  if (inner.empty()) return status;
  // This one remedy settles what would take several refusals.
  const size_t advice =
      std::min(status.message().find(kRemedyStart), status.message().size());
  return absl::InvalidArgumentError(absl::StrCat(
      status.message().substr(0, advice),
      RemedyText({inner, "the network is the square whose labels match"}),
      status.message().substr(advice)));
}

}  // namespace

constexpr Format kAdjacencyMatrix = {
    .name = "matrix",
    .title = "adjacency matrix",
    .read = ReadAdjacencyMatrix,
    .reads_sample = true,
    .fits_shape = FitsMatrix,
    .may_have_header = true,
};

}  // namespace boxcover::formats
