#include "io/formats/matrix/entries.h"

#include <algorithm>
#include <vector>

#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/matrix/row_reader.h"

namespace boxcover::formats::matrix {
namespace {

// Both numbers count the file's columns.
absl::Status WrongWidth(const Source& source, const Frame& frame, size_t line,
                        size_t found, size_t expected) {
  const size_t left = frame.has_row_labels ? 1 : 0;
  return source.file.Error(
      line, absl::StrCat("the row has ", Counted(found - left, "cell"),
                         ", not ", expected - left));
}

// Some programs leave out the empty cells at the end of a row. If only the last
// row is short, the file was cut.
bool OmitsLastCells(const Frame& frame) {
  if (!frame.has_gaps) return false;
  return std::any_of(frame.rows.begin(), frame.rows.end() - 1,
                     [&](const Row& row) {
                       return row.sampled && row.width <= frame.columns.back();
                     });
}

class EntryReader {
 public:
  EntryReader(const Source& source, const Frame& frame, const Legend& legend,
              NetworkBuilder& builder)
      : source_(source),
        frame_(frame),
        legend_(legend),
        builder_(builder),
        rows_(source, frame),
        may_be_short_(OmitsLastCells(frame)) {}

  absl::Status Read(const Nodes& nodes) {
    for (size_t i = 0; i < frame_.rows.size(); ++i) {
      if (!rows_.MoveTo(i)) return rows_.record().status();
      if (frame_.rows[i].size == 0) continue;
      BOXCOVER_RETURN_IF_ERROR(CheckWidth(i));
      for (NodeId j = 0; j < frame_.columns.size(); ++j) {
        if (!Add(nodes.of_row[i], nodes.of_first_column + j, rows_.Text(j)))
          return NoNumber(j);
      }
      BOXCOVER_RETURN_IF_ERROR(builder_.status());
    }
    return absl::OkStatus();
  }

 private:
  absl::Status CheckWidth(size_t row) {
    const RecordReader& record = rows_.record();
    const size_t size = record.fields().size();
    size_t least = may_be_short_ ? 0 : frame_.columns.back() + 1;
    size_t most = frame_.width;
    if (frame_.step != 0) {
      least = most = size_above_ == 0 ? size : size_above_ + frame_.step;
      size_above_ = size;
    }
    if (size <= most && record.width() >= least) return absl::OkStatus();
    return WrongWidth(source_, frame_, frame_.rows[row].line, size,
                      size > most ? most : least);
  }

  // Returns false if the cell has no meaning.
  bool Add(NodeId from, NodeId to, absl::string_view text) {
    const Cell cell = ParseCell(text, frame_.grouping);
    if (cell.is_word() || cell.kind == Cell::kTick) {
      if (from == to || std::ranges::count(legend_.void_words, text) > 0)
        return true;
      if (cell.is_word() || !legend_.ticks_are_edges) return false;
    }
    if (cell.value == 0 &&
        !(legend_.zeros_are_edges && cell.is_number() && from != to)) {
      return true;
    }
    if (std::ranges::count(legend_.void_numbers, cell.value) > 0) return true;
    builder_.AddEdge(from, to, cell.value, {.line = rows_.record().line()});
    if (cell.value != 1) builder_.SawWeights();
    return true;
  }

  absl::Status NoNumber(size_t column) const {
    return rows_.record().Error(absl::StrCat(
        "a number is expected, not ", Excerpt(rows_.Text(column)),
        "; if it means no edge, name it with ", OptionText("missing"),
        ", or if its column is no node, pass ",
        OptionText("skip_columns", frame_.columns[column] + 1)));
  }

  const Source& source_;
  const Frame& frame_;
  const Legend& legend_;
  NetworkBuilder& builder_;
  RowReader rows_;
  const bool may_be_short_;
  size_t size_above_ = 0;
};

}  // namespace

absl::Status CheckSampledWidths(const Source& source, const Frame& frame) {
  if (frame.step != 0 || OmitsLastCells(frame)) return absl::OkStatus();
  const size_t full = frame.columns.back() + 1;
  std::vector<size_t> widths;
  for (size_t i = 0, sampled = frame.CountSampled(); i < sampled; ++i)
    widths.push_back(std::min(frame.rows[i].width, full));
  std::ranges::sort(widths);
  const size_t usual = widths[widths.size() / 2];
  for (size_t i = 0; i < widths.size(); ++i) {
    const Row& row = frame.rows[i];
    if (std::min(row.size, full) > usual || row.width < usual)
      return WrongWidth(source, frame, row.line, row.size, usual);
  }
  return absl::OkStatus();
}

absl::Status ReadEntries(const Source& source, const Frame& frame,
                         const Nodes& nodes, const Legend& legend,
                         NetworkBuilder& builder) {
  return EntryReader(source, frame, legend, builder).Read(nodes);
}

}  // namespace boxcover::formats::matrix
