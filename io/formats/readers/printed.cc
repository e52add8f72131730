#include "io/formats/readers/printed.h"

#include <algorithm>
#include <optional>
#include <string>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/strip.h"
#include "base/status_macros.h"
#include "io/formats/brackets.h"
#include "io/formats/tables/grid_writer.h"

namespace boxcover::formats {
namespace {

constexpr size_t kPrintedLinesJudged = 20;

absl::string_view WithoutEndMarks(absl::string_view text) {
  return text.substr(0, text.find_last_not_of(",; \t\r\n") + 1);
}

// Returns the list in a text such as "edges = array([[0, 1]], dtype=int64)", or
// "" if the text is not one list.
absl::string_view OnlyGroup(absl::string_view text) {
  text = WithoutEndMarks(absl::StripLeadingAsciiWhitespace(text));
  constexpr size_t kLongestPrefix = 256;
  const size_t open = text.substr(0, kLongestPrefix).find_first_of("([{");
  if (open == text.npos) return "";
  const absl::string_view before =
      absl::StripTrailingAsciiWhitespace(text.substr(0, open));
  const bool call =
      !before.empty() && before.size() == open && text.substr(open, 1) == "(";
  const auto in_prefix = [](char c) {
    return absl::ascii_isalnum(c) || absl::StrContains("._= ", c);
  };
  text.remove_prefix(open);
  if (!std::all_of(before.begin(), before.end(), in_prefix) || !IsGroup(text))
    return "";
  if (!call) return before.empty() || before.back() == '=' ? text : "";
  text = absl::StripLeadingAsciiWhitespace(Inside(text));
  return text.substr(0, GroupLength(text));
}

// Counts the groups in a line that has nothing else, or returns 0.
size_t CountGroups(absl::string_view line) {
  size_t count = 0;
  for (Items items(WithoutEndMarks(line)); const auto item = items.Next();
       ++count) {
    Items inner(IsGroup(*item) ? Inside(*item) : "");
    if (!inner.Next() || !inner.Next()) return 0;
  }
  return count;
}

// Two groups in a line are an edge between nodes such as (0, 1), unless a comma
// shows that the list goes on.
bool HasGroupsInLines(const TextFile& file) {
  RecordReader lines(file, {.separator = '\n'});
  size_t judged = 0;
  size_t most = 0;
  size_t continued = 0;
  for (; judged < kPrintedLinesJudged && lines.Next(); ++judged) {
    const absl::string_view line = lines.fields()[0];
    const size_t groups = GroupLength(line) > 0 ? CountGroups(line) : 0;
    if (groups == 0) return false;
    most = std::max(most, groups);
    continued += absl::EndsWith(line, ",");
  }
  return most == 1 ||
         (judged == 1 ? most > 2 : judged > 0 && continued + 1 >= judged);
}

class Unwrapper {
 public:
  explicit Unwrapper(TextFile& file) : file_(file), table_(file) {}

  absl::Status Unwrap() {
    const absl::string_view whole = OnlyGroup(file_.text);
    if (!whole.empty() && HoldsGroups(whole)) {
      BOXCOVER_RETURN_IF_ERROR(AddItems(Inside(whole), whole[0] == '{'));
    } else {
      RecordReader lines(file_, {.separator = '\n'});
      while (lines.Next())
        BOXCOVER_RETURN_IF_ERROR(
            AddItems(WithoutEndMarks(lines.fields()[0]), false));
      BOXCOVER_RETURN_IF_ERROR(lines.status());
    }
    BOXCOVER_RETURN_IF_ERROR(table_.Finish());
    // The rows of a printed table may start with its header, but not a count.
    file_.headless = file_.grid && IsNumber(file_.grid->cells[0]);
    return absl::OkStatus();
  }

 private:
  static bool HoldsGroups(absl::string_view group) {
    return group[0] == '{' || Inside(group).find_first_of("([{") != group.npos;
  }

  // The items come in order, so each line is counted once.
  size_t LineOf(absl::string_view item) {
    const absl::string_view passed(file_.text.data() + counted_,
                                   item.data() - file_.text.data() - counted_);
    line_ += LineAt(passed, passed.size()) - 1;
    counted_ += passed.size();
    return line_;
  }

  absl::Status Unexpected(absl::string_view item) {
    return file_.Error(LineOf(item),
                       absl::StrContains(item, "...")
                           ? "the list was printed with \"...\" in place of "
                             "some items; save it whole"
                           : "this is JSON or a printed list, but " +
                                 Excerpt(item) +
                                 " is neither an edge, a row of a matrix nor a "
                                 "node with its neighbours; export the network "
                                 "as an edge list or as node-link JSON");
  }

  absl::Status AddItems(absl::string_view list, bool may_be_dictionary) {
    // Blanks do not separate the items of a dictionary that has only one.
    Items items(list);
    std::optional<absl::string_view> item = items.Next();
    if (may_be_dictionary && item && absl::EndsWith(*item, ":")) {
      return AddEntry(absl::StripAsciiWhitespace(list));
    }
    for (; item; item = items.Next()) {
      BOXCOVER_RETURN_IF_ERROR(may_be_dictionary && !IsGroup(*item)
                                   ? AddEntry(*item)
                                   : AddRecord(*item, ""));
      BOXCOVER_RETURN_IF_ERROR(table_.status());
    }
    return absl::OkStatus();
  }

  absl::Status AddRecord(absl::string_view group, absl::string_view weight) {
    if (!IsGroup(group) || (group[0] == '{' && SplitAtColon(Inside(group))))
      return Unexpected(group);
    for (Items cells(Inside(group)); const auto cell = cells.Next();) {
      if (*cell == "...") return Unexpected(*cell);
      table_.AddCell(Unquoted(*cell));
    }
    if (!weight.empty()) table_.AddCell(weight);
    table_.EndRow(LineOf(group));
    return absl::OkStatus();
  }

  // An entry is an edge with its weight, or a node with its neighbours.
  absl::Status AddEntry(absl::string_view item) {
    const std::optional<KeyAndValue> entry = SplitAtColon(item);
    // Such a key belongs to a document that describes a network in another way.
    if (!entry || IsOneOf(Unquoted(entry->key), " edges links nodes vertices "))
      return Unexpected(item);
    if (!IsGroup(entry->value)) {
      return IsGroup(entry->key) ? AddRecord(entry->key, entry->value)
                                 : Unexpected(item);
    }
    const absl::string_view list =
        absl::StripAsciiWhitespace(Inside(entry->value));
    const std::string node = Unquoted(entry->key);
    file_.has_empty_lists |= list.empty();
    if (list.empty()) AddEdge(node, {}, item);
    for (Items neighbors(list); const auto next = neighbors.Next();) {
      const bool keyed = entry->value[0] == '{';
      const bool only = keyed && absl::EndsWith(*next, ":");
      const KeyAndValue neighbor =
          (keyed ? SplitAtColon(only ? list : *next) : std::nullopt)
              .value_or(KeyAndValue{*next, ""});
      // A list or a text here belongs to some other document.
      if (neighbor.key.find_first_of("[{") == 0 || neighbor.key == "..." ||
          !(neighbor.value.empty() || neighbor.value[0] == '{' ||
            IsNumber(neighbor.value))) {
        return Unexpected(*next);
      }
      AddEdge(node, neighbor, *next);
      if (only || !table_.status().ok()) break;
    }
    return absl::OkStatus();
  }

  void AddEdge(const std::string& node, KeyAndValue neighbor,
               absl::string_view item) {
    table_.AddCell(node);
    table_.AddCell(Unquoted(neighbor.key));
    if (!neighbor.value.empty()) table_.AddCell(neighbor.value);
    table_.EndRow(LineOf(item));
  }

  TextFile& file_;
  GridWriter table_;
  size_t counted_ = 0;
  size_t line_ = 1;
};

absl::Status UnwrapPrinted(const ReadOptions& /*options*/, TextFile& file) {
  return Unwrapper(file).Unwrap();
}

// JSON that a format of its own claims goes to that format.
Fit LooksPrinted(const TextFile& file) {
  return !OnlyGroup(file.text).empty() || HasGroupsInLines(file) ? Fit::kPerhaps
                                                                 : Fit::kNo;
}

}  // namespace

constexpr Format kPrinted = {
    .name = "printed",
    .title = "printed list",
    .unwrap = UnwrapPrinted,
    .fits_keyword = LooksPrinted,
};

}  // namespace boxcover::formats
