#include "io/formats/matrix/matrix_builder.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <optional>
#include <string>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"
#include "absl/strings/string_view.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "graph/random.h"
#include "io/formats/matrix/labels.h"
#include "io/formats/tables/column_names.h"
#include "io/formats/tables/rows.h"

namespace boxcover::formats {

MatrixBuilder::MatrixBuilder(const Source& source, NetworkBuilder& network)
    : source_(source),
      network_(network),
      keeps_zeros_(source.options.zero_weights == "keep") {
  for (const absl::string_view mark :
       absl::StrSplit(source.options.missing, ',')) {
    if (const std::optional<double> number = ParseNumber(mark))
      missing_.push_back(*number);
  }
}

void MatrixBuilder::AddOther(NodeId row, NodeId column, double value) {
  if (std::isnan(value) || std::ranges::count(missing_, value) > 0) {
    empty_cells_ += row != column;
  } else if (std::isinf(value)) {
    infinities_ += row != column;
  } else if (network_.Charge(2 * sizeof(Entry))) {
    entries_.push_back({row, column, value});
  }
}

absl::Status MatrixBuilder::VetoValues(const MatrixAxes& axes,
                                       NodeId moved_columns) const {
  const ReadOptions& options = source_.options;
  // Where the columns have another order, the diagonal's zeros were counted
  // too.
  const uint64_t zeros = zeros_ - std::min<uint64_t>(zeros_, moved_columns);
  if (zeros > 0 && options.zero_weights.empty()) {
    if (infinities_ > 0)
      return source_.file.Refuse(
          0, "infinity stands for no edge here, so a 0 may be an edge",
          ZeroRemedies());
    if (axes.is_sparse && !options.lengths.empty())
      return source_.file.Refuse(0, "a stored 0 may be an edge of that length",
                                 ZeroRemedies());
    if (axes.is_sparse)
      network_.Warn(
          0, absl::StrCat(Counted(zeros_, "stored zero"),
                          " taken as no edge, as 0 is in any matrix; ",
                          OptionText("zero_weights", "keep"), " keeps such"));
  }
  if (axes.is_sparse || zeros + infinities_ + empty_cells_ > 0 ||
      entries_.empty() || !options.missing.empty())
    return absl::OkStatus();
  // Where no cell is 0, a number such as -1 or 9999 may take its place.
  const auto [least, most] = std::ranges::minmax(entries_, {}, &Entry::value);
  const double mark = least.value < 0 ? least.value : most.value;
  if ((mark >= 0 && mark < 99) || least.value == most.value ||
      4 * std::ranges::count(entries_, mark, &Entry::value) <
          std::ssize(entries_))
    return absl::OkStatus();
  return source_.file.Refuse(
      0,
      absl::StrCat("no cell is 0 and many are ", mark,
                   ", which may stand for no edge"),
      {{OptionText("missing", mark), "it does"},
       {OptionText("missing", "none"), "it is a weight"}});
}

bool MatrixBuilder::EndsInTotals(const MatrixAxes& axes, bool in_row) const {
  const NodeNames& labels = in_row ? axes.row_labels : axes.column_labels;
  if (labels.size() > 0 && NamesTotal(labels[labels.size() - 1])) return true;
  const NodeId last = (in_row ? axes.rows : axes.columns) - 1;
  std::vector<double> differences(in_row ? axes.columns : axes.rows);
  size_t terms = 0, sums = 0;
  for (const auto [row, column, value] : entries_) {
    const bool is_sum = (in_row ? row : column) == last;
    differences[in_row ? column : row] += is_sum ? -value : value;
    ++(is_sum ? sums : terms);
  }
  // The corner may be left empty.
  differences.pop_back();
  return sums > 2 && terms > sums &&
         std::ranges::all_of(differences, [](double difference) {
           return std::abs(difference) < 1e-6;
         });
}

absl::Status MatrixBuilder::SettleTotals(MatrixAxes& axes) {
  const ReadOptions& options = source_.options;
  if (axes.is_sparse || options.footer == "no" || axes.rows < 2 ||
      axes.columns < 2)
    return absl::OkStatus();
  const bool in_column =
      options.skip_columns.empty() && EndsInTotals(axes, /*in_row=*/false);
  // The footer has gone by now, and the column that goes with it follows.
  if (options.footer == "yes" && in_column) {
    --axes.columns;
    std::erase_if(entries_, [&](const Entry& entry) {
      return entry.column == axes.columns;
    });
    NodeNames kept;
    for (NodeId column = 0; column + 1 < axes.column_labels.size(); ++column)
      kept.Add(axes.column_labels[column]);
    axes.column_labels = std::move(kept);
  }
  const bool in_row =
      options.footer.empty() && EndsInTotals(axes, /*in_row=*/true);
  if (options.footer == "yes" || (!in_row && !in_column))
    return absl::OkStatus();
  std::vector<Remedy> remedies = {{OptionText("footer", "no"), "it is a node"}};
  if (!axes.places.empty())
    remedies.insert(
        remedies.begin(),
        {in_row ? OptionText("footer", "yes")
                : OptionText("skip_columns", axes.places.back() + 1),
         "it does"});
  return source_.file.Refuse(
      0,
      absl::StrCat("the last ", in_row ? "row" : "column",
                   " seems to hold totals, which must be left out"),
      remedies);
}

// Without labels, a rectangle may be a square that was cut or has more around
// it, several squares, two rows of ends, or a table of measurements.
bool MatrixBuilder::MayBeNoRectangle(const MatrixAxes& axes) const {
  const auto [fewer, more] = std::minmax(axes.rows, axes.columns);
  const auto on_diagonal = std::ranges::count_if(
      entries_, [](const Entry& entry) { return entry.row == entry.column; });
  return (fewer <= 2 && entries_.size() + 1 >= more) || more - fewer <= 2 ||
         axes.rows % axes.columns == 0 ||
         (axes.rows < axes.columns && on_diagonal % fewer == 0) ||
         3 * entries_.size() > uint64_t{2} * axes.rows * axes.columns;
}

absl::StatusOr<bool> MatrixBuilder::HasTwoModes(
    const MatrixAxes& axes, const std::vector<NodeId>& row_of) const {
  const std::optional<bool>& asked = source_.options.two_mode;
  const bool is_square = axes.rows == axes.columns;
  const NodeId shared = row_of.size() - std::ranges::count(row_of, kNoNode);
  const std::string shape =
      absl::StrCat("the matrix has ", Counted(axes.rows, "row"), " and ",
                   Counted(axes.columns, "column"));
  if (asked == false && !is_square && shared == 0)
    return source_.file.Error(absl::StrCat(
        OptionText("one_mode"),
        " needs a square, or rows and columns that share labels, but ", shape));
  if (asked) return *asked;
  const size_t last_line = axes.lines.empty() ? 0 : axes.lines.back();
  if (row_of.empty()) {
    if (is_square || axes.is_sparse || !MayBeNoRectangle(axes))
      return !is_square;
    return source_.file.Refuse(last_line,
                               shape +
                                   ", so it is not square; it may be cut "
                                   "short, or hold other things than edges",
                               {ModeRemedies()[0]});
  }
  if (shared == axes.rows && is_square) return false;
  if (shared == 0 && !is_square) return true;
  std::vector<Remedy> remedies = ModeRemedies();
  std::vector<size_t> unmatched;
  for (size_t column = 0; column < axes.places.size() && column < row_of.size();
       ++column) {
    if (row_of[column] == kNoNode) unmatched.push_back(axes.places[column]);
  }
  if (is_square && !axes.lines.empty() && AreNumbering(axes.column_labels))
    remedies.push_back({WithoutRows(source_.options, 1, axes.lines[0] - 1),
                        "the header only counts the columns"});
  constexpr size_t kFewNotes = 5;
  if (shared == axes.rows && !unmatched.empty() &&
      unmatched.size() <= kFewNotes)
    remedies.push_back({OptionText("skip_columns", ColumnList(unmatched)),
                        "the columns without a row are notes"});
  if (shared == axes.columns && !axes.lines.empty() &&
      std::ranges::max(row_of) < shared)
    remedies.push_back({WithoutRows(source_.options, axes.lines[shared]),
                        "the rows without a column are notes"});
  return source_.file.Refuse(
      last_line,
      absl::StrCat(shape, is_square ? "" : ", so it is not square", ", and ",
                   shared == 0 ? "none" : absl::StrCat("only ", shared),
                   " of their labels match"),
      remedies);
}

void MatrixBuilder::AddEdges(const MatrixAxes& axes,
                             const std::vector<NodeId>& node_of_column,
                             bool two_modes) {
  // Looking up each mirror image would wait for memory. The sums of two halves
  // that differ are equal by a chance of one in 2^64.
  uint64_t exact = 0, rounded = 0;
  bool above = false, below = false;
  for (auto& [row, column, value] : entries_) {
    column = node_of_column[column];
    const uint64_t place =
        MixBits(uint64_t{std::min(row, column)} << 32 | std::max(row, column));
    const int side = (row < column) - (column < row);
    exact += side * MixBits(place ^ std::bit_cast<uint64_t>(value));
    rounded +=
        side * MixBits(place ^ std::bit_cast<uint32_t>(static_cast<float>(
                                   std::clamp(value, -1e38, 1e38))));
    above |= side > 0;
    below |= side < 0;
  }
  is_directed_ = !two_modes && above && below && rounded != 0;
  if (is_directed_) network_.SawDirections();
  network_.Reserve(entries_.size() / (exact == 0 ? 2 : 1));
  for (const auto [row, column, value] : entries_) {
    if (row < column || (row > column && exact != 0))
      network_.AddEdge(row, column, value,
                       {row < axes.lines.size() ? axes.lines[row] : 0});
  }
}

absl::StatusOr<std::vector<ModeNode>> MatrixBuilder::Finish(MatrixAxes axes) {
  BOXCOVER_RETURN_IF_ERROR(network_.status());
  if (axes.rows == 0 || axes.columns == 0)
    return source_.file.Error("the matrix is empty");
  BOXCOVER_RETURN_IF_ERROR(SettleTotals(axes));
  NodeNames &row_labels = axes.row_labels, &column_labels = axes.column_labels;
  const bool is_square = axes.rows == axes.columns;
  std::vector<NodeId> row_of;
  if (row_labels.size() > 0 && column_labels.size() > 0)
    row_of = MatchLabels(row_labels, column_labels);
  if (is_square && !row_of.empty() &&
      std::ranges::count(row_of, kNoNode) == std::ssize(row_of) &&
      source_.options.two_mode != true) {
    // Labels that only count are as good as none.
    if (AreNumbering(row_labels) || AreNumbering(column_labels)) {
      (AreNumbering(row_labels) ? row_labels : column_labels) = {};
      row_of.clear();
    }
  }
  BOXCOVER_ASSIGN_OR_RETURN(const bool two_modes, HasTwoModes(axes, row_of));
  const bool shares_labels =
      std::ranges::count(row_of, kNoNode) < std::ssize(row_of);
  NodeId moved_columns = 0;
  for (NodeId column = 0; column < row_of.size() && !two_modes; ++column)
    moved_columns += row_of[column] != column && row_of[column] != kNoNode;
  BOXCOVER_RETURN_IF_ERROR(VetoValues(axes, moved_columns));

  const bool is_in_order = is_square && !two_modes && moved_columns == 0;
  BOXCOVER_RETURN_IF_ERROR(network_.CheckDeclared(
      0, uint64_t{axes.rows} + (is_in_order ? 0 : axes.columns)));
  std::vector<ModeNode> nodes;
  nodes.reserve(axes.rows);
  const bool by_columns =
      !two_modes && row_labels.size() == 0 && column_labels.size() > 0;
  for (NodeId row = 0; row < axes.rows; ++row)
    nodes.push_back({row, by_columns});
  std::vector<NodeId> node_of_column(axes.columns);
  for (NodeId column = 0; column < axes.columns; ++column) {
    node_of_column[column] = is_in_order ? column
                             : two_modes ? kNoNode
                                         : row_of[column];
    if (node_of_column[column] != kNoNode) continue;
    node_of_column[column] = nodes.size();
    nodes.push_back({column, true});
  }
  NodeNames ids;
  for (const auto [index, is_column] : nodes) {
    const char* const kind = !two_modes ? ""
                             : axes.is_in_memory
                                 ? (is_column ? "column " : "row ")
                                 : (is_column ? "c" : "r");
    ids.Add(absl::StrCat(
        kind, (two_modes ? index : ids.size()) + !axes.is_in_memory));
  }
  network_.DeclareNamed(std::move(ids));
  for (NodeId node = 0; node < nodes.size(); ++node) {
    const auto [index, is_column] = nodes[node];
    if (const NodeNames& labels = is_column ? column_labels : row_labels;
        index < labels.size())
      network_.Label(
          node, absl::StrCat(labels[index], !two_modes || !shares_labels ? ""
                                            : is_column ? " (2)"
                                                        : " (1)"));
  }
  if (two_modes) {
    network_.DeclareModes(axes.rows);
    network_.Remark(absl::StrCat("two-mode, of ", Counted(axes.rows, "row"),
                                 " and ", Counted(axes.columns, "column")));
  }
  AddEdges(axes, node_of_column, two_modes);
  BOXCOVER_RETURN_IF_ERROR(network_.status());
  if (nodes.size() == axes.rows && !by_columns) nodes.clear();
  return nodes;
}

}  // namespace boxcover::formats
