#include "io/formats/tables/names.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <string>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/csv.h"
#include "io/formats/tables/cells.h"
#include "io/formats/tables/rows.h"
#include "io/formats/unicode.h"

namespace boxcover::formats {
namespace {

// The ways in which spellings differ, from the surest to be one id.
enum class Difference {
  kUnicodeForm,
  kNumberForm,
  kLeadingZeros,
  kNoBreakSpaces,
  kEndMarks,
  kLetterCase
};

// Returns the spelling that stands for all those of `name`, or "" if that is
// `name` itself.
std::string UsualSpelling(absl::string_view name, Difference difference) {
  switch (difference) {
    case Difference::kUnicodeForm:
      return std::ranges::all_of(name, absl::ascii_isascii)
                 ? ""
                 : ComposedForm(name);
    case Difference::kNumberForm: {
      if (IsDigits(name) || absl::StrContains(name, ',')) return "";
      const double number = ParseNumber(name).value_or(0.5);
      // Past this size, two ids can have one floating-point value.
      constexpr double kLargestExact = 9e15;
      return number == std::floor(number) && std::abs(number) < kLargestExact
                 ? absl::StrCat(static_cast<int64_t>(number))
                 : "";
    }
    case Difference::kLeadingZeros:
      if (!absl::StartsWith(name, "0") || !IsDigits(name)) return "";
      return std::string{
          name.substr(std::min(name.find_first_not_of('0'), name.size() - 1))};
    case Difference::kNoBreakSpaces:
      if (!absl::StrContains(name, kNoBreakSpace)) return "";
      return absl::StrReplaceAll(name, {{kNoBreakSpace, " "}});
    case Difference::kEndMarks:
      return name.back() == ';' || name.back() == ','
                 ? std::string(name.substr(0, name.size() - 1))
                 : "";
    case Difference::kLetterCase:
      return std::ranges::any_of(name, absl::ascii_isupper)
                 ? absl::AsciiStrToLower(name)
                 : "";
  }
  return "";
}

struct Twins {
  // Each node with the one that it is another spelling of.
  std::vector<Edge> pairs;
  std::string example;
};

Twins FindTwins(Difference difference, NetworkBuilder& builder) {
  const NodeNames& names = builder.ids().names();
  Twins twins;
  // The first node of each spelling that no node has in its usual form.
  NameIndex absent;
  std::vector<NodeId> first_of;
  for (NodeId node = 0; node < names.size(); ++node) {
    const std::string usual = UsualSpelling(names[node], difference);
    if (usual.empty() || usual == names[node]) continue;
    NodeId twin = builder.ids().Find(usual);
    if (twin == kNoNode) {
      constexpr uint64_t kBytesPerEntry = 32;
      if (!builder.Charge(kBytesPerEntry + 2 * usual.size())) break;
      const NodeId spelling = absent.FindOrAdd(usual);
      if (spelling == first_of.size()) first_of.push_back(node);
      twin = first_of[spelling];
    }
    if (twin == node) continue;
    if (twins.pairs.empty())
      twins.example =
          absl::StrCat(Excerpt(names[node]), " and ", Excerpt(names[twin]));
    twins.pairs.push_back({node, twin});
  }
  return twins;
}

void Merge(const Twins& twins, NetworkBuilder& builder) {
  std::vector<NodeId> replacement(builder.num_nodes());
  std::iota(replacement.begin(), replacement.end(), 0);
  for (const auto [node, twin] : twins.pairs) replacement[node] = twin;
  builder.ReplaceNodes(replacement);
  builder.Remark(absl::StrCat(Counted(twins.pairs.size(), "name"),
                              " merged with another spelling, as ",
                              twins.example));
}

template <typename Test>
std::vector<NodeId> NodesWhere(const NetworkBuilder& builder,
                               const Test& test) {
  std::vector<NodeId> nodes;
  for (NodeId node = 0; node < builder.num_nodes(); ++node) {
    if (test(builder.ids().names()[node])) nodes.push_back(node);
  }
  return nodes;
}

bool IsWhole(absl::string_view name) {
  return TypeOf(name) == CellType::kWhole;
}

bool IsAtBothEnds(NodeId node, const NetworkBuilder& builder) {
  return std::ranges::count(builder.edges(), node, &Edge::from) > 0 &&
         std::ranges::count(builder.edges(), node, &Edge::to) > 0;
}

std::vector<Remedy> MarkRemedies(absl::string_view marks) {
  return {{OptionText("missing", marks), "that is no node"},
          {OptionText("missing", "none"), "it is a node"}};
}

}  // namespace

absl::Status VetoComments(const Source& source,
                          absl::Span<const RecordReader::Comment> comments,
                          const NetworkBuilder& builder) {
  const Records records = source.sample.records;
  // No hashtag is a number.
  if (!source.options.comments.empty() || source.sample.plain ||
      records.empty() || IsDigits(records.back()[0]))
    return absl::OkStatus();
  for (const auto [line, text] : comments) {
    const SampleRecord record = SplitLine(text, source.sample);
    const bool is_among_records =
        line > records[0].line && record.width == records.back().width;
    const bool has_node = builder.ids().Contains(record[0]) ||
                          (record.width == records.back().width &&
                           builder.ids().Contains(record[1]));
    if (!is_among_records && !has_node) continue;
    return source.file.Refuse(
        line,
        absl::StrCat(Excerpt(text),
                     " starts as a comment does, but looks like a record"),
        {{OptionText("comments", "spaced"), "names may start with # or %"},
         {OptionText("comments", "yes"), "it is a comment"}});
  }
  return absl::OkStatus();
}

absl::Status SettleMissing(const Source& source, NetworkBuilder& builder) {
  const std::string& named = source.options.missing;
  if (named == "none") return absl::OkStatus();
  const std::vector<absl::string_view> listed = absl::StrSplit(named, ',');
  const std::vector<NodeId> marks =
      NodesWhere(builder, [&](absl::string_view name) {
        return named.empty() ? IsMissingMark(name)
                             : std::ranges::count(listed, name) > 0;
      });
  if (marks.empty()) return absl::OkStatus();
  const NodeNames& names = builder.ids().names();
  const bool are_no_nodes =
      !named.empty() ||
      NodesWhere(builder, IsNumber).size() + marks.size() == names.size();
  std::vector<NodeId> replacement(names.size());
  std::iota(replacement.begin(), replacement.end(), 0);
  std::vector<absl::string_view> doubtful;
  for (const NodeId mark : marks) {
    if (are_no_nodes || IsSpreadsheetError(names[mark])) {
      replacement[mark] = kNoNode;
    } else if (!IsMissingWord(names[mark]) || !IsAtBothEnds(mark, builder)) {
      doubtful.push_back(names[mark]);
    }
  }
  if (!doubtful.empty()) {
    return source.file.Refuse(
        0,
        absl::StrCat(Excerpt(doubtful[0]),
                     " stands among the names, but may mark a missing value"),
        MarkRemedies(absl::StrJoin(doubtful, ",")));
  }
  builder.ReplaceNodes(replacement);
  return builder.status();
}

absl::Status VetoStrayName(const Source& source,
                           const NetworkBuilder& builder) {
  constexpr size_t kFewestNumbers = 8;
  const ReadOptions& options = source.options;
  const std::vector<NodeId> strays =
      NodesWhere(builder, [](absl::string_view name) {
        return !IsDigits(name) && ParseNumber(name).value_or(-1) < 0;
      });
  if (strays.empty() || !options.missing.empty() ||
      strays.size() > std::clamp<size_t>(builder.num_nodes() / 50, 2, 10) ||
      builder.num_nodes() < strays.size() + kFewestNumbers)
    return absl::OkStatus();
  const absl::string_view stray = builder.ids().names()[strays[0]];
  RecordReader records(source.file, source.sample.dialect);
  while (records.Next() && std::ranges::count(records.fields(), stray) == 0)
    continue;
  const size_t line = records.line();
  const bool is_first = line == source.sample.records[0].line,
             is_last = !records.Next();
  if ((is_first && options.header == "no") ||
      (is_last && options.footer == "no"))
    return absl::OkStatus();
  std::vector<Remedy> remedies = MarkRemedies(stray);
  if (!IsNumber(stray)) {
    remedies.insert(remedies.begin(),
                    {is_last ? OptionText("footer", "yes")
                             : WithoutRows(options, line, line),
                     "this row is a heading, a total or a remark"});
  }
  return source.file.Refuse(
      line, absl::StrCat("the nodes are numbered, unlike ", Excerpt(stray)),
      remedies);
}

absl::Status SettleSpellings(const Source& source, NetworkBuilder& builder) {
  const ReadOptions& options = source.options;
  const auto is_no_plain_number = [](absl::string_view name) {
    return !IsDigits(name) || (name[0] == '0' && name.size() > 1);
  };
  if (options.spellings == "keep" ||
      NodesWhere(builder, is_no_plain_number).empty())
    return absl::OkStatus();
  const bool is_asked = options.spellings == "merge";
  const Remedy keep = {OptionText("spellings", "keep"),
                       "each spelling is a node"};
  const std::vector<NodeId> rounded =
      NodesWhere(builder, [](absl::string_view name) {
        return absl::StrContains(name, "E+") && ParseNumber(name) >= 1e11;
      });
  if (!rounded.empty() && !is_asked) {
    return source.file.Refuse(
        0,
        absl::StrCat("a spreadsheet seems to have rounded ids, as to ",
                     Excerpt(builder.ids().names()[rounded[0]]),
                     "; export them as text"),
        {keep});
  }
  // Beside "7.1", the name "7.0" may be a version and not the number 7.
  const bool are_numbers =
      NodesWhere(builder, IsWhole).size() == builder.num_nodes();
  for (const Difference difference :
       {Difference::kUnicodeForm, Difference::kNumberForm,
        Difference::kLeadingZeros, Difference::kNoBreakSpaces,
        Difference::kEndMarks, Difference::kLetterCase}) {
    const Twins twins = FindTwins(difference, builder);
    BOXCOVER_RETURN_IF_ERROR(builder.status());
    if (twins.pairs.empty()) continue;
    if (is_asked || difference == Difference::kUnicodeForm ||
        (difference == Difference::kNumberForm && are_numbers)) {
      Merge(twins, builder);
      continue;
    }
    // A few genes or words differ only in case, but not a tenth of them.
    if (difference == Difference::kLetterCase &&
        (10 * twins.pairs.size() <= builder.num_nodes() ||
         twins.example.size() <= sizeof R"("A" and "a")"))
      continue;
    return source.file.Refuse(
        0, twins.example + " may be two spellings of one name",
        {{OptionText("spellings", "merge"), "they are"}, keep});
  }
  return builder.status();
}

void UnguardNames(const ReadOptions& options, absl::string_view first_column,
                  NetworkBuilder& builder) {
  const std::string header = absl::AsciiStrToLower(first_column);
  if (options.spellings == "keep" || (header != "source" && header != "node"))
    return;
  const NodeNames& names = builder.ids().names();
  size_t guarded = 0;
  for (NodeId node = 0; node < names.size(); ++node) {
    if (!NeedsGuard(names[node])) continue;
    // One bare formula shows that the file's names were not guarded.
    if (names[node].front() != '\'') return;
    ++guarded;
  }
  if (guarded == 0) return;
  builder.RenameNodes(UnguardFormula);
  builder.Remark(absl::StrCat("the apostrophe that guards a formula taken off ",
                              Counted(guarded, "name")));
}

}  // namespace boxcover::formats
