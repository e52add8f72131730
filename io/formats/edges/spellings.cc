#include "io/formats/edges/spellings.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <string>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "base/option_text.h"
#include "io/formats/csv.h"
#include "io/formats/unicode.h"

namespace boxcover::formats {
namespace {

// The ways in which spellings differ, from the surest to be one id.
enum class Difference {
  kUnicodeForm,
  kNumberForm,
  kLeadingZeros,
  kNoBreakSpaces,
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

struct Census {
  size_t plain_numbers = 0;  // Digits with no zero in front.
  size_t whole_numbers = 0;
  bool all_ascii = true;
  size_t rounded = 0;     // Such as "1.23457E+11".
  size_t case_twins = 0;  // Among the first kCaseSample.
};

constexpr NodeId kCaseSample = 2000;

Census TakeCensus(const NameIndex& ids) {
  Census census;
  for (NodeId node = 0; node < ids.size(); ++node) {
    const absl::string_view name = ids.names()[node];
    census.all_ascii &= std::ranges::all_of(name, absl::ascii_isascii);
    if (IsDigits(name)) {
      ++census.whole_numbers;
      census.plain_numbers += name[0] != '0' || name.size() == 1;
    } else if (const std::optional<double> number = ParseNumber(name)) {
      census.whole_numbers += *number == std::floor(*number);
      census.rounded += *number >= 1e11 && absl::StrContains(name, "E+");
    } else if (node < kCaseSample && name.size() > 1) {
      const std::string lower = absl::AsciiStrToLower(name);
      const std::string upper = absl::AsciiStrToUpper(name);
      census.case_twins += (lower != name && ids.Contains(lower)) ||
                           (upper != name && ids.Contains(upper));
    }
  }
  return census;
}

// Saves a pass over the names where the census rules a difference out.
bool MayDiffer(Difference difference, const Census& census) {
  switch (difference) {
    case Difference::kUnicodeForm:
    case Difference::kNoBreakSpaces:
      return !census.all_ascii;
    case Difference::kNumberForm:
    case Difference::kLeadingZeros:
      return census.whole_numbers > census.plain_numbers;
    case Difference::kLetterCase:
      break;
  }
  return true;
}

}  // namespace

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

void SettleSpellings(const ReadOptions& options, NetworkBuilder& builder) {
  if (options.spellings == "keep") return;
  const size_t nodes = builder.num_nodes();
  const Census census = TakeCensus(builder.ids());
  if (census.plain_numbers == nodes) return;
  const bool asked = options.spellings == "merge";
  const std::string flags = absl::StrCat(
      "; settle it with ", EitherValue("spellings", "merge", "keep"));
  // A few genes or words differ only in case, but not a tenth of them.
  const bool case_varies =
      10 * census.case_twins > std::min<size_t>(nodes, kCaseSample);
  for (const Difference difference :
       {Difference::kUnicodeForm, Difference::kNumberForm,
        Difference::kLeadingZeros, Difference::kNoBreakSpaces,
        Difference::kLetterCase}) {
    if (!MayDiffer(difference, census) ||
        (difference == Difference::kLetterCase && !asked && !case_varies))
      continue;
    const Twins twins = FindTwins(difference, builder);
    if (twins.pairs.empty() || !builder.status().ok()) continue;
    // Beside "7.1", the name "7.0" may be a version and not the number 7.
    if (asked || difference == Difference::kUnicodeForm ||
        (difference == Difference::kNumberForm &&
         census.whole_numbers + 1 + nodes / 20 >= nodes)) {
      Merge(twins, builder);
    } else {
      builder.Warn(
          0, absl::StrCat(twins.example,
                          " are different nodes, though they may spell one id",
                          flags));
    }
  }
  if (census.rounded > 0 && !asked) {
    builder.Warn(0,
                 absl::StrCat("some ids are written like 1.23457E+11, so a "
                              "spreadsheet may have rounded different ids to "
                              "one; export them as text, or accept them with ",
                              OptionText("spellings", "keep")));
  }
}

}  // namespace boxcover::formats
