#include "io/formats/tables/edge_records.h"

#include <algorithm>
#include <array>
#include <cstdint>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/string_view.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/tables/cell_lists.h"
#include "io/formats/tables/cells.h"
#include "io/formats/tables/edge_batch.h"
#include "io/formats/tables/rows.h"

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

size_t CountLines(absl::string_view text) {
  constexpr size_t kBlock = 128;
  size_t lines = 1, start = 0;
  // The compiler makes vector code of a fixed block with a count of one byte.
  for (; start + kBlock <= text.size(); start += kBlock) {
    uint8_t count = 0;
    for (size_t i = 0; i < kBlock; ++i) count += text.data()[start + i] == '\n';
    lines += count;
  }
  return lines + std::ranges::count(text.substr(start), '\n');
}

class EdgeRecordReader {
 public:
  EdgeRecordReader(const Source& source, const EdgeLayout& layout,
                   NetworkBuilder& builder)
      : source_(source),
        layout_(layout),
        builder_(builder),
        records_(source.file, source.sample.dialect),
        batch_(source.file, builder) {
    records_.Skip(layout.header.first_edge);
    const Records body =
        Records(source.sample.records).subspan(layout.header.first_edge);
    is_numbered_ = !source.sample.plain &&
                   std::ranges::all_of(body, [&](const SampleRecord& record) {
                     return IsDigits(record[layout.ends[0]]) &&
                            IsDigits(WithoutTail(record[layout.ends.back()]));
                   });
  }

  absl::StatusOr<EdgeRecords> Read() {
    const bool has_pairs =
        layout_.ends.size() == 2 && layout_.cell_separator == 0;
    const bool may_hurry = has_pairs && is_numbered_ &&
                           layout_.ends == std::vector<size_t>{0, 1} &&
                           layout_.weight.value_or(2) == 2;
    if (may_hurry) builder_.Reserve(CountLines(source_.file.text));
    while (builder_.status().ok() && records_.Next()) {
      if (IsCopyOfHeader()) continue;
      BOXCOVER_RETURN_IF_ERROR(has_pairs ? AddPair() : AddOtherRecord());
      ++seen_.count;
      if (layout_.ends[0] > 0)
        seen_.last_label.assign(Cell(0).data(), Cell(0).size());
      if (may_hurry) AddNumberedRun();
      seen_.last_line = records_.line();
    }
    BOXCOVER_RETURN_IF_ERROR(records_.status());
    batch_.Flush();
    BOXCOVER_RETURN_IF_ERROR(builder_.status());
    seen_.tight_comments = records_.tight_comments();
    return seen_;
  }

 private:
  absl::Status Refuse(absl::string_view cause,
                      const std::vector<Remedy>& remedies = {}) const {
    return source_.file.Refuse(
        records_.line(),
        absl::StrCat(cause, ": ",
                     Excerpt(absl::StrJoin(records_.fields(), " "))),
        remedies);
  }

  absl::string_view Cell(size_t column) const {
    return column < records_.fields().size() ? records_.fields()[column] : "";
  }

  // Files that were joined have the header of each.
  bool IsCopyOfHeader() const {
    const SampleRecord& names = layout_.header.names;
    const size_t first = layout_.ends[0];
    return layout_.header.first_edge > 0 && !IsDigits(names[first]) &&
           Cell(first) == names[first] &&
           std::ranges::equal(records_.fields(), names.fields);
  }

  absl::string_view Weight() const {
    if (!layout_.weight_key.empty())
      return DictionaryValue(records_.text(), layout_.weight_key);
    return layout_.weight ? Cell(*layout_.weight) : "";
  }

  void AddEdge(NodeId from, NodeId to) {
    builder_.AddEdge(from, to, Weight(), {records_.line()});
  }

  // Lines of plain numbers need no fields, and their nodes no names.
  void AddNumberedRun() {
    constexpr size_t kLinesAtOnce = 64;
    std::array<RecordReader::Numbers, kLinesAtOnce> lines;
    for (size_t count = kLinesAtOnce; count == kLinesAtOnce;) {
      // The waits for the table of numbers overlap if many begin together.
      for (count = 0;
           count < kLinesAtOnce && records_.NextNumbers(lines[count]);
           ++count) {
        builder_.ids().PrefetchNumber(lines[count].first);
        builder_.ids().PrefetchNumber(lines[count].second);
      }
      if (count > 0) batch_.Flush();
      for (size_t i = 0; i < count; ++i) {
        const auto& [first, second, third] = lines[i];
        const NodeId from = builder_.Node(first);
        builder_.AddEdge(from, builder_.Node(second),
                         layout_.weight ? third : "",
                         {records_.line() + 1 + i - count});
        if (!third.empty()) seen_.widest = std::max<size_t>(seen_.widest, 3);
      }
      seen_.count += count;
    }
  }

  absl::Status AddPair() {
    const absl::string_view from = Cell(layout_.ends[0]);
    absl::string_view to = Cell(layout_.ends[1]);
    if (from.empty() || to.empty()) return AddOneEnd(from, to);
    if (!layout_.is_stated && (to == "{}" || absl::StartsWith(to, "{'")))
      return Refuse("the row has one end before its attributes");
    if (is_numbered_) to = WithoutTail(to);
    seen_.widest = std::max(seen_.widest, records_.fields().size());
    if (source_.sample.dialect.separator == ' ')
      BOXCOVER_RETURN_IF_ERROR(CheckWords(from, to));
    batch_.Add(from, to, Weight(), records_.line());
    return absl::OkStatus();
  }

  // An empty cell is no node, but a cell that is not there is a fault.
  absl::Status AddOneEnd(absl::string_view from, absl::string_view to) {
    const size_t needed = std::ranges::max(layout_.ends);
    if (needed >= records_.fields().size() && records_.ends_text() &&
        seen_.count > 0 && !has_empty_end_)
      return Refuse(
          "the file seems cut short, since its last row has one end and no "
          "line break");
    if (needed >= records_.width()) return RefuseShortRow(needed);
    if (source_.sample.plain || source_.options.missing == "none")
      return Refuse("the row has one end, and an empty cell for the other");
    has_empty_end_ = true;
    batch_.Flush();
    const NodeId first = from.empty() ? kNoNode : builder_.Node(from);
    AddEdge(first, to.empty() ? kNoNode : builder_.Node(to));
    return absl::OkStatus();
  }

  absl::Status RefuseShortRow(size_t needed) const {
    if (std::ranges::any_of(source_.sample.records,
                            [&](const SampleRecord& record) {
                              return needed < record.size();
                            })) {
      return Refuse(
          "the row has one end",
          {{OptionText("input_format", "adjlist"),
            "each row is a node and its neighbours"},
           {WithoutRows(source_.options, records_.line(), records_.line()),
            "this is a title or a total"}});
    }
    if (needed > 1)
      return Refuse(absl::StrCat(
          "the rows have one end, since they have no column ", needed + 1));
    return Refuse(
        absl::StrCat("the rows have one end, since nothing separates them into "
                     "columns; if something does, name it with ",
                     OptionText("separator")));
  }

  // Where blanks separate the columns, a name of two words would shift them.
  absl::Status CheckWords(absl::string_view from, absl::string_view to) {
    if (source_.sample.plain || !source_.options.columns.empty() ||
        !source_.options.separator.empty())
      return absl::OkStatus();
    const size_t width = DataWidth(records_.fields());
    if (seen_.count == 0)
      first_width_ = std::max(width, layout_.header.names.size());
    if (seen_.count > 0 && width == first_width_) return absl::OkStatus();
    has_third_word_ |= width > 2 && TypeOf(Cell(2)) == CellType::kText &&
                       !(IsNumber(from) && IsNumber(to));
    if (!has_third_word_ || width == first_width_) return absl::OkStatus();
    return Refuse(absl::StrFormat("the row has %d words where the first has "
                                  "%d, so names with spaces may need quotes",
                                  width, first_width_),
                  {{OptionText("columns", ColumnList(layout_.ends)),
                    "each end is one word"},
                   {OptionText("input_format", "adjlist"),
                    "each row is a node and its neighbours"}});
  }

  absl::Status AddOtherRecord() {
    const absl::string_view head = Cell(layout_.ends[0]);
    if (layout_.has_edge_names) {
      const auto ends = SplitEdgeName(head, records_.fields());
      if (!ends || (*ends)[0].empty() || (*ends)[1].empty())
        return Refuse(
            "the edge's name does not split in one way into \"node "
            "(interaction) node\"; export the network as SIF");
      const NodeId from = builder_.Node((*ends)[0]);
      AddEdge(from, builder_.Node((*ends)[1]));
      return absl::OkStatus();
    }
    if (head.empty())
      return Refuse("the row lists neighbours, but not whose they are");
    const NodeId node = builder_.Node(head);
    const auto add = [&](absl::string_view name) {
      AddEdge(node, builder_.Node(name));
    };
    for (const size_t column : absl::MakeConstSpan(layout_.ends).subspan(1)) {
      if (layout_.cell_separator != 0) {
        SplitCell(Cell(column), layout_.cell_separator, add);
      } else if (!Cell(column).empty()) {
        add(Cell(column));
      }
    }
    return absl::OkStatus();
  }

  const Source& source_;
  const EdgeLayout& layout_;
  NetworkBuilder& builder_;
  RecordReader records_;
  EdgeBatch batch_;
  EdgeRecords seen_;
  // Whether all the ends in the sample are numbers.
  bool is_numbered_ = false;
  bool has_empty_end_ = false;
  bool has_third_word_ = false;
  size_t first_width_ = 0;
};

}  // namespace

absl::StatusOr<EdgeRecords> ReadEdgeRecords(const Source& source,
                                            const EdgeLayout& layout,
                                            NetworkBuilder& builder) {
  return EdgeRecordReader(source, layout, builder).Read();
}

}  // namespace boxcover::formats
