#include "io/formats/tables/cells.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "absl/strings/strip.h"
#include "io/formats/records.h"

namespace boxcover::formats {
namespace {

// Whether `cell` starts as `pattern` does, where 9 stands for one or two digits
// and - for any mark between the parts of a date.
bool StartsLike(absl::string_view cell, absl::string_view pattern) {
  for (const char wanted : pattern) {
    const char c = cell.empty() ? '\0' : cell[0];
    const bool fits = wanted == '9'   ? absl::ascii_isdigit(c)
                      : wanted == '-' ? absl::StrContains("-/.", c)
                                      : c == wanted;
    if (!fits) return false;
    const bool two =
        wanted == '9' && cell.size() > 1 && absl::ascii_isdigit(cell[1]);
    cell.remove_prefix(two ? 2 : 1);
  }
  return cell.empty() || absl::StrContains(" T:+Z", cell[0]);
}

bool IsDate(absl::string_view cell) {
  if (StartsLike(cell, "9:9") || StartsLike(cell, "9/9/9") ||
      StartsLike(cell, "9-9-99"))
    return true;
  return (absl::StartsWith(cell, "19") || absl::StartsWith(cell, "20")) &&
         StartsLike(cell, "99-9-9");
}

// Whether it has the form of 1,200, with `mark` for the comma.
bool MayBeGrouped(absl::string_view number, char mark) {
  const size_t at = number.find(mark);
  return at >= 1 && at <= 3 && number.size() == at + 4 && number[0] != '0' &&
         IsDigits(number.substr(0, at));
}

// Parses "1,234.5", "1.234.567" or "1 234,5", whose marks can only be read in
// one way.
std::optional<double> ParseGrouped(absl::string_view text) {
  const absl::string_view digits = absl::StripPrefix(text, "-");
  for (const absl::string_view mark :
       {",", ".", " ", "'", "\u00A0", "\u202F"}) {
    if (digits.find(mark) - 1 >= 3) continue;
    const std::vector<absl::string_view> groups = absl::StrSplit(digits, mark);
    const bool are_of_three = std::all_of(
        groups.begin() + 1, groups.end(), [](absl::string_view group) {
          return std::min(group.find_first_of(".,"), group.size()) == 3;
        });
    if (are_of_three && IsDigits(groups[0]))
      return ParseNumber(absl::StrReplaceAll(text, {{mark, ""}}));
  }
  return std::nullopt;
}

}  // namespace

bool IsSpreadsheetError(absl::string_view cell) {
  return IsOneOf(cell, " #N/A #REF! #VALUE! #NAME? #NULL! #NUM! #DIV/0! ");
}

bool IsMissingWord(absl::string_view cell) {
  return IsOneOf(cell,
                 " nan None none NONE null Null nil undefined unknown Unknown "
                 "UNKNOWN missing ");
}

bool IsMissingMark(absl::string_view cell) {
  constexpr size_t kLongest = 9;
  return cell.size() <= kLongest && !cell.empty() &&
         !absl::ascii_isdigit(cell[0]) &&
         (IsOneOf(cell, " NA N/A n/a N.A. <NA> NaN NULL (null) \\N . ... ? ") ||
          cell.find_first_not_of('-') == cell.npos || IsMissingWord(cell) ||
          IsSpreadsheetError(cell));
}

CellType TypeOf(absl::string_view cell) {
  if (IsDigits(cell)) return CellType::kWhole;
  if (cell.empty() || IsMissingMark(cell)) return CellType::kMissing;
  if (const std::optional<double> number = ParseNumber(cell))
    return *number == std::floor(*number) ? CellType::kWhole
                                          : CellType::kFraction;
  if (absl::EqualsIgnoreCase(cell, "true") ||
      absl::EqualsIgnoreCase(cell, "false"))
    return CellType::kTruth;
  return IsDate(cell) ? CellType::kDate : CellType::kText;
}

std::optional<double> ParseWeight(absl::string_view text) {
  if (const std::optional<double> number = ParseNumber(text)) return number;
  if (text == "T" || absl::EqualsIgnoreCase(text, "true") ||
      absl::EqualsIgnoreCase(text, "yes"))
    return 1;
  if (text == "F" || absl::EqualsIgnoreCase(text, "false") ||
      absl::EqualsIgnoreCase(text, "no"))
    return 0;
  return ParseGrouped(text);
}

std::optional<double> WeightParser::Parse(absl::string_view text) {
  if (!decimal_.empty())
    return ParseWeight(
        absl::StrReplaceAll(text, {{decimal_ == "point" ? "," : ".", ""}}));
  const std::optional<double> weight = ParseWeight(text);
  if (!weight || text.size() < 3) return weight;
  if (MayBeGrouped(text, ',')) {
    if (grouped_by_comma_.empty()) grouped_by_comma_ = std::string(text);
  } else if (MayBeGrouped(text, '.')) {
    if (grouped_by_point_.empty()) grouped_by_point_ = std::string(text);
  } else {
    has_decimal_comma_ |=
        std::ranges::count(text, '.') > 1 ||
        (std::ranges::count(text, ',') == 1 &&
         !absl::StrContains(text.substr(text.find(',')), '.'));
  }
  return weight;
}

std::optional<std::string> WeightParser::Ambiguous() const {
  const std::string& weight =
      has_decimal_comma_ ? grouped_by_point_ : grouped_by_comma_;
  return weight.empty() ? std::nullopt : std::optional(weight);
}

}  // namespace boxcover::formats
