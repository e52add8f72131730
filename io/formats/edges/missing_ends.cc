#include "io/formats/edges/missing_ends.h"

#include <algorithm>
#include <numeric>
#include <string>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "base/option_text.h"
#include "io/formats/missing_values.h"

namespace boxcover::formats {
namespace {

using Nodes = std::vector<NodeId>;

// Whether so many names have the form of `mark` that it may be one of them, as
// "NA" is Namibia among countries and "null" is a word among words.
bool IsAmongItsLike(absl::string_view mark, const NodeNames& names) {
  constexpr NodeId kSmallestVocabulary = 1000;
  const auto count = [&](auto is_like) {
    NodeId like = 0;
    for (NodeId node = 0; node < names.size(); ++node)
      like += is_like(names[node]) && !IsMissingMark(names[node]);
    return like;
  };
  const auto made_of = [](auto is_of_class) {
    return [=](absl::string_view name) {
      return std::ranges::all_of(name, is_of_class);
    };
  };
  if (mark == "NA") {
    return 2 * count([&](absl::string_view name) {
             return name.size() == 2 && made_of(absl::ascii_isupper)(name);
           }) >
           names.size();
  }
  if (made_of(absl::ascii_islower)(mark))
    return count(made_of(absl::ascii_islower)) >
           std::max(names.size() / 2, kSmallestVocabulary);
  return made_of(absl::ascii_ispunct)(mark) &&
         count(made_of(absl::ascii_ispunct)) > 1;
}

// Returns the few names that are no numbers, if all the others are.
Nodes FindStrayNames(const NodeNames& names) {
  constexpr NodeId kFewestNumbers = 8;
  const size_t most = std::clamp<size_t>(names.size() / 50, 2, 10);
  Nodes strays;
  for (NodeId node = 0; node < names.size() && strays.size() <= most; ++node) {
    const absl::string_view name = names[node];
    if (!IsDigits(name) && !IsMissingMark(name) &&
        ParseNumber(name).value_or(-1) < 0)
      strays.push_back(node);
  }
  return strays.size() <= most && names.size() >= strays.size() + kFewestNumbers
             ? strays
             : Nodes();
}

std::string Excerpts(const Nodes& nodes, const NodeNames& names) {
  return absl::StrJoin(nodes, " and ", [&](std::string* out, NodeId node) {
    *out += Excerpt(names[node]);
  });
}

// Warns of the names that are kept but may be marks.
Nodes FindMarks(NetworkBuilder& builder) {
  const NodeNames& names = builder.ids().names();
  Nodes marks;
  Nodes kept;
  for (const absl::string_view mark : MissingMarks()) {
    const NodeId node = builder.ids().Find(mark);
    if (node != kNoNode)
      (IsAmongItsLike(mark, names) ? kept : marks).push_back(node);
  }
  if (!kept.empty()) {
    builder.Warn(0,
                 absl::StrCat(Excerpts(kept, names),
                              " kept among names of the same form, though "
                              "it may mark a missing value; settle it with ",
                              EitherValue("missing", "none", names[kept[0]])));
  }
  const Nodes strays = FindStrayNames(names);
  if (strays.size() == 1 &&
      IsOneOf(names[strays[0]], " -1 -9 -99 -999 -9999 ")) {
    marks.push_back(strays[0]);
  } else if (!strays.empty()) {
    builder.Warn(
        0, absl::StrCat(
               Excerpts(strays, names),
               " kept among nodes that are all numbered, though it may be a "
               "heading or a missing value; drop it by its name with ",
               OptionText("missing"), ", or keep it with ",
               OptionText("missing", "none")));
  }
  return marks;
}

// Whether each missing end is a second end beside a node that has no edge.
bool OnlyListIsolatedNodes(const NetworkBuilder& builder) {
  std::vector<bool> linked(builder.num_nodes());
  for (const auto [from, to] : builder.edges()) {
    if (from != kNoNode && to != kNoNode) linked[from] = linked[to] = true;
  }
  return std::ranges::all_of(builder.edges(), [&](Edge edge) {
    return edge.from != kNoNode && (edge.to != kNoNode || !linked[edge.from]);
  });
}

}  // namespace

void SettleMissingEnds(const ReadOptions& options, MissingEnd meaning,
                       bool any_empty, NetworkBuilder& builder) {
  if (options.missing == "none" || !builder.status().ok()) return;
  Nodes marks = options.missing.empty() ? FindMarks(builder) : Nodes();
  for (const absl::string_view mark :
       absl::StrSplit(options.missing, ',', absl::SkipEmpty())) {
    if (const NodeId node = builder.ids().Find(mark); node != kNoNode)
      marks.push_back(node);
  }
  if (marks.empty() && !any_empty) return;
  const NodeNames& names = builder.ids().names();
  const std::string listed = absl::StrCat(
      Excerpts(marks, names), marks.empty() || !any_empty ? "" : " or ",
      any_empty ? "empty" : "");
  const std::string flag =
      marks.empty()
          ? "NA"
          : absl::StrJoin(marks, ",", [&](std::string* out, NodeId node) {
              absl::StrAppend(out, names[node]);
            });
  const bool numbered = !marks.empty() && IsNumber(names[marks.back()]);
  if (!marks.empty()) {
    Nodes replacement(names.size());
    std::iota(replacement.begin(), replacement.end(), 0);
    for (const NodeId node : marks) replacement[node] = kNoNode;
    builder.ReplaceNodes(replacement);
  }
  if (!builder.status().ok()) return;
  const size_t missing = std::ranges::count_if(builder.edges(), [](Edge edge) {
    return std::max(edge.from, edge.to) == kNoNode;
  });
  const std::string counted = absl::StrCat(
      Counted(missing, "edge"), " with a missing end (", listed, ") dropped");
  builder.Remark(counted);
  if (options.missing.empty() &&
      (numbered || (meaning == MissingEnd::kUnknownNode &&
                    !OnlyListIsolatedNodes(builder)))) {
    builder.Warn(
        0, absl::StrCat(counted, "; other columns may name those nodes (see ",
                        OptionText("columns"), "); settle it with ",
                        OptionText("missing", flag),
                        marks.empty()
                            ? ""
                            : absl::StrCat(", or keep the mark as a node with ",
                                           OptionText("missing", "none"))));
  }
}

}  // namespace boxcover::formats
