#include "io/formats/edges/edge_records.h"

#include <algorithm>
#include <utility>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/edges/cell_lists.h"
#include "io/formats/edges/edge_batch.h"
#include "io/formats/edges/marked_lines.h"
#include "io/formats/missing_values.h"

namespace boxcover::formats {
namespace {

// Returns "7" for "7 # a comment" and for "7;". A name that is not a number is
// returned whole.
absl::string_view WithoutTail(absl::string_view name) {
  const size_t end = name.find_first_not_of("0123456789");
  if (end == 0 || end == name.npos) return name;
  const absl::string_view tail = name.substr(end);
  const bool comment =
      absl::StartsWith(TrimBlanks(tail), "# ") && tail[0] != '#';
  return comment || tail.find_first_not_of(",;") == tail.npos
             ? name.substr(0, end)
             : name;
}

class EdgeRecordReader {
 public:
  EdgeRecordReader(const Source& source, const EdgeLayout& layout,
                   NetworkBuilder& builder)
      : source_(source),
        layout_(layout),
        builder_(builder),
        guessing_(!source.sample.plain && source.options.columns.empty()),
        header_(layout.first_edge > 0 && layout.header ? &*layout.header
                                                       : nullptr),
        records_(source.file, source.sample.dialect),
        batch_(source.file, builder) {
    const Records body =
        Records(source.sample.records).subspan(layout.first_edge);
    seen_.numbered = !body.empty() &&
                     std::ranges::all_of(body, [&](const SampleRecord& record) {
                       return IsDigits(WithoutTail(record[layout.from])) &&
                              IsDigits(WithoutTail(record[layout.to]));
                     });
    if (layout.first_edge > 0) {
      records_.SkipTo(source.sample.records[layout.first_edge - 1].line);
      records_.Next();
    }
  }

  absl::StatusOr<EdgeRecords> Read() {
    if (source_.options.comments.empty() && !seen_.numbered)
      records_.set_comments(SettleMarkedLines(source_, layout_, builder_));
    const size_t end_line = layout_.footer ? layout_.footer->line : SIZE_MAX;
    const bool pairs = !layout_.lists_neighbours() && !layout_.edge_names;
    while (records_.Next() && records_.line() < end_line) {
      if (header_ != nullptr && IsCopyOfHeader()) continue;
      if (!(pairs ? AddPair() : AddOtherRecord())) return error_;
      ++seen_.count;
    }
    BOXCOVER_RETURN_IF_ERROR(records_.status());
    batch_.Flush();
    seen_.first_ends_recur = batch_.first_ends_recur();
    return seen_;
  }

 private:
  bool Fail(absl::string_view cause) {
    error_ =
        records_.Error(absl::StrCat(cause, ": ", Excerpt(records_.text())));
    return false;
  }

  absl::string_view Cell(size_t column) const {
    return column < records_.fields().size() ? records_.fields()[column] : "";
  }

  // Files that were joined have the header of each.
  bool IsCopyOfHeader() {
    const absl::string_view from = Cell(layout_.from);
    if (from != (*header_)[layout_.from] ||
        Cell(layout_.to) != (*header_)[layout_.to] || IsDigits(from) ||
        from.empty())
      return false;
    if (!std::exchange(header_repeats_, true))
      builder_.Remark(absl::StrCat("the header's copy in line ",
                                   records_.line(), " and any others skipped"));
    return true;
  }

  absl::string_view Weight() const {
    const std::optional<WeightColumn>& weight = layout_.weight;
    if (!weight) return {};
    return weight->key.empty() ? Cell(weight->column)
                               : DictionaryValue(records_.text(), weight->key);
  }

  void AddEdge(NodeId from, NodeId to) {
    builder_.AddEdge(from, to, Weight(), {records_.line()});
  }

  bool AddPair() {
    const absl::string_view from = Cell(layout_.from);
    absl::string_view to = Cell(layout_.to);
    if (from.empty() || to.empty()) return AddOneEnd(from, to);
    if (to[0] == '{' && (to == "{}" || absl::StartsWith(to, "{'")) && guessing_)
      return Fail("the row has one end before its attributes");
    if (seen_.numbered && guessing_ && !IsDigits(to)) to = WithoutTail(to);
    if (records_.fields().size() != first_width_ && !CheckWidth(from, to))
      return false;
    batch_.Add(from, to, Weight(), records_.line());
    return true;
  }

  // An empty cell is a missing end, but a cell that is not there is a fault.
  bool AddOneEnd(absl::string_view from, absl::string_view to) {
    const absl::string_view text = records_.text();
    const std::string& all = source_.file.text;
    const size_t needed = std::max(layout_.from, layout_.to);
    const bool open_end =
        text.data() + text.size() == all.data() + all.size() &&
        needed >= records_.fields().size();
    if (open_end && seen_.count > 0 && !seen_.any_empty_end)
      return Fail(
          "the file seems cut short, since its last row has one end and no "
          "line break");
    if (needed >= records_.width()) return Fail(WhyNoCell(needed));
    if (source_.sample.plain || source_.options.missing == "none")
      return Fail("the row has one end, and an empty cell for the other");
    seen_.any_empty_end = true;
    batch_.Flush();
    const NodeId first = from.empty() ? kNoNode : builder_.Node(from);
    AddEdge(first, to.empty() ? kNoNode : builder_.Node(to));
    return true;
  }

  std::string WhyNoCell(size_t column) const {
    if (std::ranges::none_of(source_.sample.records,
                             [&](const SampleRecord& record) {
                               return column < record.size();
                             })) {
      if (column > 1)
        return absl::StrCat(
            "the rows have only one end, since they have no column ",
            column + 1, " (see ", OptionText("columns"), ")");
      return absl::StrCat(
          "the rows have only one end, since nothing separates them into "
          "columns; if something does, name it with ",
          OptionText("separator"),
          ", and if not, this is a list of nodes or values");
    }
    return absl::StrCat("the row has ", Counted(records_.width(), "field"),
                        " where others have ", column + 1,
                        " or more, and so one end (if each row is a node and "
                        "its neighbours, pass ",
                        OptionText("input_format", "adjlist"),
                        "; if it is a title or a total, see ",
                        OptionText("header"), " and ", OptionText("footer"),
                        ")");
  }

  bool AddOtherRecord() {
    const absl::string_view head = Cell(layout_.from);
    if (layout_.edge_names) {
      const auto ends = SplitEdgeName(head, records_.fields());
      if (!ends || (*ends)[0].empty() || (*ends)[1].empty())
        return Fail(
            "the edge's name does not split in one way into \"node "
            "(interaction) node\"; export the network as SIF");
      const NodeId from = builder_.Node((*ends)[0]);
      AddEdge(from, builder_.Node((*ends)[1]));
      return true;
    }
    if (head.empty())
      return Fail("the row lists neighbours, but not whose they are");
    const NodeId node = builder_.Node(head);
    AddNeighbours(node, Cell(layout_.to));
    for (const size_t column : layout_.further)
      AddNeighbours(node, Cell(column));
    return true;
  }

  void AddNeighbours(NodeId node, absl::string_view cell) {
    const auto add = [&](absl::string_view name) {
      AddEdge(node, builder_.Node(name));
    };
    if (layout_.cell_separator != 0) {
      SplitCell(cell, layout_.cell_separator, add);
    } else if (!cell.empty()) {
      add(cell);
    }
  }

  // Checks the number of fields. Where blanks separate them, a name of two
  // words would shift the columns.
  bool CheckWidth(absl::string_view from, absl::string_view to) {
    const Fields& fields = records_.fields();
    seen_.widest = std::max(seen_.widest, fields.size());
    const size_t width = DataWidth(fields);
    const bool wordy = width > 2 && !IsNumber(fields[2]) &&
                       !IsMissingValue(fields[2]) &&
                       !(IsNumber(from) && IsNumber(to));
    if (seen_.count == 0) {
      first_width_ = fields.size();
      first_wordy_ = wordy;
      data_width_ = layout_.header ? layout_.header->size() : width;
    }
    const bool blanks = source_.sample.dialect.separator == ' ' &&
                        source_.options.separator.empty();
    if (!guessing_ || !blanks || width == data_width_ ||
        !(wordy || (first_wordy_ && !layout_.header))) {
      return true;
    }
    return Fail(
        absl::StrFormat("the row has %d words where the first has %d; put "
                        "names with spaces in quotes, or pass %s or %s",
                        width, data_width_, OptionText("columns", "1,2"),
                        OptionText("input_format", "adjlist")));
  }

  const Source& source_;
  const EdgeLayout& layout_;
  NetworkBuilder& builder_;
  const bool guessing_;
  const SampleRecord* const header_;  // Null unless it is a record.
  RecordReader records_;
  EdgeBatch batch_;
  EdgeRecords seen_;
  size_t first_width_ = 0;
  size_t data_width_ = 0;
  bool first_wordy_ = false;
  bool header_repeats_ = false;
  absl::Status error_;
};

}  // namespace

absl::StatusOr<EdgeRecords> ReadEdgeRecords(const Source& source,
                                            const EdgeLayout& layout,
                                            NetworkBuilder& builder) {
  return EdgeRecordReader(source, layout, builder).Read();
}

}  // namespace boxcover::formats
