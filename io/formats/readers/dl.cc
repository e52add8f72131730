#include "io/formats/readers/dl.h"

#include <algorithm>
#include <climits>
#include <string>
#include <vector>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/dl/data.h"
#include "io/formats/dl/header.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::formats {
namespace {

bool IsHalf(DlLayout layout) {
  return layout == DlLayout::kUpperHalf || layout == DlLayout::kLowerHalf;
}

// Whether the data are lists whose two ends are one kind of node.
bool HasOneModeLists(const DlHeader& header, const ReadOptions& options) {
  return header.layout != DlLayout::kFullMatrix && !IsHalf(header.layout) &&
         header.rows.size == header.columns.size &&
         (!header.two_mode_list || options.two_mode == false);
}

DlAxis Joined(const DlAxis& rows, const DlAxis& columns) {
  return {rows.size, rows.labels.empty() ? columns.labels : rows.labels,
          rows.embedded || columns.embedded};
}

class DlReader {
 public:
  DlReader(const Source& source, const DlHeader& header,
           NetworkBuilder& builder)
      : source_(source),
        header_(header),
        builder_(builder),
        one_axis_(HasOneModeLists(header, source.options)),
        rows_(source.file,
              one_axis_ ? Joined(header.rows, header.columns) : header.rows,
              builder),
        own_columns_(source.file, header.columns, builder),
        columns_(one_axis_ ? rows_ : own_columns_) {}

  absl::Status Read() {
    BOXCOVER_RETURN_IF_ERROR(CheckSizes());
    BOXCOVER_RETURN_IF_ERROR(rows_.AddListed());
    if (!one_axis_) BOXCOVER_RETURN_IF_ERROR(columns_.AddListed());
    // The nodes are known only once the embedded labels are.
    if (rows_.axis().embedded || columns_.axis().embedded)
      BOXCOVER_RETURN_IF_ERROR(Visit([](const DlCell&) {}));
    BOXCOVER_ASSIGN_OR_RETURN(const bool two_mode, IsTwoMode());
    BOXCOVER_RETURN_IF_ERROR(two_mode ? AddTwoModes() : AddOneMode());
    const uint64_t chosen = std::max(source_.options.graph, 1) - 1;
    return Visit([&](const DlCell& cell) {
      if (cell.matrix != chosen) return;
      builder_.AddEdge(cell.row,
                       row_of_column_.empty() ? first_column_ + cell.column
                                              : row_of_column_[cell.column],
                       cell.value, {.offset = cell.offset});
      if (cell.value != 1) builder_.SawWeights();
    });
  }

 private:
  bool IsSquare() const { return header_.rows.size == header_.columns.size; }

  absl::Status CheckSizes() const {
    BOXCOVER_RETURN_IF_ERROR(builder_.CheckDeclared(1, header_.rows.size));
    BOXCOVER_RETURN_IF_ERROR(builder_.CheckDeclared(1, header_.columns.size));
    if (IsSquare()) return absl::OkStatus();
    if (source_.options.two_mode == false)
      return source_.file.Error(
          1,
          absl::StrCat(OptionText("one_mode"), " needs nr and nc to be equal"));
    if (IsHalf(header_.layout) || !header_.diagonal)
      return source_.file.Error(1, "only a square matrix has a diagonal");
    return absl::OkStatus();
  }

  absl::Status Visit(absl::FunctionRef<void(const DlCell&)> visit) {
    BOXCOVER_ASSIGN_OR_RETURN(
        const uint64_t matrices,
        VisitDlCells(source_.file, header_, rows_, columns_, visit));
    return CheckChosenGraph(
        source_.file, source_.options,
        static_cast<int>(std::min<uint64_t>(matrices, INT_MAX)));
  }

  NodeId CountSharedLabels() const {
    NodeId shared = 0;
    for (NodeId column = 0; column < columns_.names().size(); ++column)
      shared += rows_.Find(columns_.names()[column]) != kNoNode;
    return shared;
  }

  absl::StatusOr<bool> IsTwoMode() const {
    if (one_axis_ || IsHalf(header_.layout)) return false;
    if (!IsSquare() || header_.two_mode_list) return true;
    if (source_.options.two_mode) return source_.options.two_mode == true;
    const bool labelled =
        rows_.names().size() > 0 && columns_.names().size() > 0;
    const NodeId shared = CountSharedLabels();
    if (labelled ? shared == columns_.names().size() : header_.has_n)
      return false;
    if (labelled && shared == 0 && !header_.has_n) return true;
    return source_.file.Refuse(
        1,
        labelled ? "the rows and the columns differ in their labels"
                 : "nr and nc are equal",
        ModeRemedies());
  }

  absl::Status AddOneMode() {
    const uint64_t size = header_.rows.size;
    BOXCOVER_RETURN_IF_ERROR(builder_.DeclareNumbered(1, size));
    if (!IsHalf(header_.layout)) builder_.SawDirections();
    const DlLabels& labels = rows_.names().size() > 0 ? rows_ : columns_;
    Label(labels, 0, "");
    // A node that the data never name takes a number that no label has.
    uint64_t number = 0;
    for (NodeId node = labels.names().size();
         labels.axis().embedded && node < size; ++node) {
      while (labels.Find(absl::StrCat(++number)) != kNoNode) continue;
      builder_.Label(node, absl::StrCat(number));
    }
    if (!one_axis_ && rows_.distinct() && columns_.distinct() &&
        CountSharedLabels() == size) {
      for (NodeId column = 0; column < size; ++column)
        row_of_column_.push_back(rows_.Find(columns_.names()[column]));
    }
    return builder_.status();
  }

  absl::Status AddTwoModes() {
    BOXCOVER_RETURN_IF_ERROR(
        builder_.DeclareNumbered(1, header_.rows.size, "r"));
    first_column_ = builder_.num_nodes();
    BOXCOVER_RETURN_IF_ERROR(
        builder_.DeclareNumbered(1, header_.columns.size, "c"));
    builder_.DeclareModes(first_column_);
    builder_.Remark("two-mode");
    const bool shared = CountSharedLabels() > 0;
    Label(rows_, 0, shared ? " (row)" : "");
    Label(columns_, first_column_, shared ? " (column)" : "");
    return builder_.status();
  }

  void Label(const DlLabels& labels, NodeId first, absl::string_view suffix) {
    const NodeNames& names = labels.names();
    for (NodeId i = 0; i < names.size(); ++i)
      builder_.Label(first + i, absl::StrCat(names[i], suffix));
    if (labels.respelled().empty() || names.size() == labels.axis().size)
      return;
    builder_.Warn(
        0, absl::StrCat(Excerpt(labels.respelled()),
                        " was merged with a label in another letter case, as "
                        "in UCINET, which leaves fewer labels than nodes; "
                        "spell them alike, or rename one"));
  }

  const Source& source_;
  const DlHeader& header_;
  NetworkBuilder& builder_;
  const bool one_axis_;
  DlLabels rows_;
  DlLabels own_columns_;
  DlLabels& columns_;
  NodeId first_column_ = 0;
  // This is filled if the columns have the rows' labels, in any order.
  std::vector<NodeId> row_of_column_;
};

absl::Status ReadDl(const Source& source, NetworkBuilder& builder) {
  BOXCOVER_RETURN_IF_ERROR(RefuseNamedWeight(source, "UCINET DL"));
  BOXCOVER_ASSIGN_OR_RETURN(const DlHeader header, ReadDlHeader(source.file));
  return DlReader(source, header, builder).Read();
}

Fit FitsDl(const TextFile& file) {
  return StartsAsDl(file.text) ? Fit::kYes : Fit::kNo;
}

}  // namespace

constexpr Format kDl = {
    .name = "dl",
    .title = "UCINET DL",
    .read = ReadDl,
    .archive_extensions = " dl ",
    .fits_keyword = FitsDl,
};

}  // namespace boxcover::formats
