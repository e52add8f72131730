#include "io/formats/readers/tntp.h"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "base/status_macros.h"
#include "io/formats/line_words.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::formats {
namespace {

constexpr absl::string_view kUsualHeader =
    "init_node term_node capacity length free_flow_time b power speed toll "
    "link_type";
// Files of flows have a colon after the ends.
constexpr absl::string_view kBreaks = " \t;:";

// Turns "Free Flow Time (min)" into "free_flow_time".
std::string ColumnName(absl::string_view title) {
  return absl::StrReplaceAll(
      absl::AsciiStrToLower(TrimBlanks(title.substr(0, title.find('(')))),
      {{" ", "_"}});
}

// Returns nothing if the comment is not the header of the columns.
std::vector<std::string> ColumnNames(absl::string_view comment) {
  constexpr size_t kLongestHeader = 1000;
  comment = TrimBlanks(comment.substr(0, kLongestHeader));
  LineWords titles(comment,
                   absl::StrContains(comment, '\t') ? "\t;:" : kBreaks);
  std::vector<std::string> names;
  for (absl::string_view title; !(title = titles.Next()).empty();) {
    if (std::string name = ColumnName(title); !name.empty())
      names.push_back(std::move(name));
  }
  if (names.size() < 3 ||
      !IsOneOf(names[0], " init_node from from_node tail ") ||
      names[1] == "node") {
    names.clear();
  }
  return names;
}

class TntpReader {
 public:
  TntpReader(const Source& source, NetworkBuilder& builder)
      : source_(source),
        builder_(builder),
        lines_(source.file, {.separator = '\n'}) {}

  absl::Status Read() {
    BOXCOVER_RETURN_IF_ERROR(ReadMetadata());
    BOXCOVER_RETURN_IF_ERROR(ChooseWeight());
    // A link is a road whatever its numbers are, so 0 never means no edge.
    builder_.DescribeWeights(WeightKind::kMeasure);
    // A few networks keep the ids of the map that they were made from.
    bool numbered = true;
    uint64_t links = 0;
    BOXCOVER_RETURN_IF_ERROR(ForEachLink([&](const Link& link) {
      numbered =
          numbered && Index(link.from) != kNoNode && Index(link.to) != kNoNode;
      ++links;
    }));
    if (links != links_) {
      return source_.file.Error(
          links_line_,
          absl::StrCat("the file declares ", Counted(links_, "link"),
                       ", but lists ", links,
                       links < links_ ? "; is it truncated?" : ""));
    }
    if (numbered)
      BOXCOVER_RETURN_IF_ERROR(builder_.DeclareNumbered(nodes_line_, nodes_));
    BOXCOVER_RETURN_IF_ERROR(ForEachLink([&](const Link& link) {
      const NodeId from =
          numbered ? Index(link.from) : builder_.Node(link.from);
      const NodeId to = numbered ? Index(link.to) : builder_.Node(link.to);
      builder_.AddEdge(from, to, link.weight, {.line = link.line});
      if (!link.weight.empty()) builder_.SawWeights();
    }));
    builder_.SawDirections();
    BOXCOVER_RETURN_IF_ERROR(CheckNodes());
    DropZones();
    return builder_.status();
  }

 private:
  struct Link {
    absl::string_view from;
    absl::string_view to;
    absl::string_view weight;
    size_t line;
  };

  absl::Status ReadMetadata() {
    bool trips = false;
    while (lines_.Next()) {
      const absl::string_view line = lines_.fields()[0];
      if (line[0] == '~') {
        if (auto names = ColumnNames(line.substr(1)); !names.empty())
          columns_ = std::move(names);
      } else if (line[0] == '<') {
        trips |= absl::StartsWithIgnoreCase(line, "<TOTAL OD FLOW>");
        TakeCount(line, "<NUMBER OF NODES>", nodes_, nodes_line_);
        TakeCount(line, "<NUMBER OF LINKS>", links_, links_line_);
        TakeCount(line, "<FIRST THRU NODE>", first_thru_node_,
                  first_thru_line_);
      } else {
        trips |= absl::StartsWithIgnoreCase(line, "Origin");
        first_link_line_ = lines_.line();
        break;
      }
    }
    BOXCOVER_RETURN_IF_ERROR(lines_.status());
    if (trips) {
      return source_.file.Error(
          1,
          "this is a TNTP table of trips between zones; the roads are in the "
          "file whose name ends in _net.tntp");
    }
    if (nodes_line_ == 0 || links_line_ == 0) {
      return source_.file.Error(
          1,
          "a TNTP network starts with <NUMBER OF NODES> and <NUMBER OF LINKS>, "
          "each with its count");
    }
    return builder_.CheckDeclared(nodes_line_, nodes_);
  }

  void TakeCount(absl::string_view line, absl::string_view tag, uint64_t& count,
                 size_t& count_line) const {
    if (!absl::StartsWithIgnoreCase(line, tag)) return;
    const std::optional<uint64_t> value =
        ParseCount(LineWords(line.substr(tag.size()), kBreaks).Next());
    count = value.value_or(0);
    count_line = value ? lines_.line() : 0;
  }

  absl::Status ChooseWeight() {
    if (const uint64_t number = ParseCount(source_.options.weight).value_or(0);
        number > 2) {
      weight_column_ = number - 1;
      return absl::OkStatus();
    }
    WeightAttribute weight(source_, builder_);
    for (size_t i = 2; i < columns_.size(); ++i) weight.Add(columns_[i], true);
    const auto chosen = std::find(columns_.begin() + 2, columns_.end(),
                                  weight.Choose({"length"}));
    if (chosen != columns_.end()) weight_column_ = chosen - columns_.begin();
    return weight.CheckNamed();
  }

  absl::Status ForEachLink(absl::FunctionRef<void(const Link&)> use) const {
    if (first_link_line_ == 0) return absl::OkStatus();
    RecordReader lines(source_.file, {.separator = '\n'});
    for (lines.SkipTo(first_link_line_); lines.Next();) {
      if (lines.fields()[0][0] == '~') continue;
      LineWords words(lines.fields()[0], kBreaks);
      const Link link = {words.Next(), words.Next(),
                         words.After(weight_column_ - 2), lines.line()};
      if (!IsDigits(link.from) || !IsDigits(link.to))
        return lines.Error("a link must start with the numbers of two nodes");
      use(link);
    }
    return lines.status();
  }

  NodeId Index(absl::string_view id) const {
    const uint64_t number = ParseCount(id).value_or(0);
    return number >= 1 && number <= nodes_ ? static_cast<NodeId>(number - 1)
                                           : kNoNode;
  }

  // Trips start and end at the nodes below the first thru node, but none passes
  // through them. As nodes of a graph they would be shortcuts.
  void DropZones() {
    std::vector<NodeId> replacement(builder_.num_nodes(), kNoNode);
    for (NodeId node = 0; node < replacement.size(); ++node) {
      if (ParseCount(builder_.ids().names()[node]) >= first_thru_node_)
        replacement[node] = node;
    }
    const size_t zones = std::ranges::count(replacement, kNoNode);
    if (zones == 0) return;
    builder_.ReplaceNodes(replacement);
    builder_.Remark(Counted(zones, "zone") +
                    " left out, since no path runs through one");
  }

  absl::Status CheckNodes() {
    if (!builder_.status().ok() || builder_.num_nodes() == nodes_)
      return builder_.status();
    const std::string counts =
        absl::StrCat("the file declares ", Counted(nodes_, "node"),
                     ", but its links join ", builder_.num_nodes());
    if (builder_.num_nodes() > nodes_)
      return source_.file.Error(nodes_line_, counts);
    builder_.Warn(nodes_line_, counts +
                                   "; the others have no known ids and are "
                                   "left out, so correct the count");
    return absl::OkStatus();
  }

  const Source& source_;
  NetworkBuilder& builder_;
  RecordReader lines_;
  std::vector<std::string> columns_ = ColumnNames(kUsualHeader);
  size_t weight_column_ = SIZE_MAX;
  uint64_t nodes_ = 0;
  uint64_t links_ = 0;
  uint64_t first_thru_node_ = 0;
  size_t first_thru_line_ = 0;
  size_t nodes_line_ = 0;
  size_t links_line_ = 0;
  size_t first_link_line_ = 0;
};

Fit FitsTntp(const TextFile& file) {
  constexpr size_t kLinesJudged = 50;
  RecordReader lines(file, {.separator = '\n'});
  for (size_t i = 0; i < kLinesJudged && lines.Next(); ++i) {
    const absl::string_view line = lines.fields()[0];
    if (line[0] != '~' && line[0] != '<') break;
    for (const char* tag : {"<NUMBER OF ZONES>", "<NUMBER OF NODES>",
                            "<NUMBER OF LINKS>", "<END OF METADATA>"}) {
      if (absl::StartsWithIgnoreCase(line, tag)) return Fit::kYes;
    }
  }
  return Fit::kNo;
}

absl::Status ReadTntp(const Source& source, NetworkBuilder& builder) {
  return TntpReader(source, builder).Read();
}

}  // namespace

constexpr Format kTntp = {
    .name = "tntp",
    .title = "TNTP",
    .read = ReadTntp,
    .fits_keyword = FitsTntp,
};

}  // namespace boxcover::formats
