#include "io/formats/tables/separator.h"

#include <algorithm>
#include <cstddef>
#include <map>
#include <set>
#include <string>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_split.h"

namespace boxcover::formats {
namespace {

// Whether the first cell holds both ends already, so that `mark` lies in a
// later column, as in "1 2 0,5", "a,b,x;y" and "a b {'x': 1, 'y': 2}", or lies
// within a name such as "(0, 1)".
bool LiesPastTheEnds(const Fields& cells, char mark) {
  const absl::string_view first = cells[0];
  const Fields words =
      absl::StrSplit(first, absl::ByAnyChar(" \t"), absl::SkipEmpty());
  if (absl::StrContains(first, " {") || absl::StrContains(first, ",{") ||
      (absl::StartsWith(first, "(") && !absl::StrContains(first, ')')) ||
      (std::ranges::count(first, '"') == 1 && first[0] != '"' &&
       absl::StrContains(" \t,;|", first[first.find('"') - 1])))
    return true;
  if (mark != ',' &&
      (absl::EndsWith(first, ",") || (std::ranges::count(first, ',') >= 2 &&
                                      !absl::StrContains(first, ", "))))
    return true;
  if (words.size() < 2) return false;
  // A wide table's first cell may be an edge's id, such as "1 2".
  constexpr size_t kWide = 5;
  if (IsDigits(words[0]) && IsDigits(words[1]))
    return words.size() > 2 || cells.size() < kWide ||
           absl::StrContains(cells[1], ' ');
  return mark == ',' && words.size() > 2 &&
         IsNumber(absl::StrCat(words.back(), ",",
                               cells[1].substr(0, cells[1].find(' '))));
}

// What one separator makes of the first records.
struct Trial {
  Trial(const TextFile& file, Dialect dialect) {
    constexpr size_t kRecords = 100;
    constexpr size_t kBytes = 1 << 18;
    std::map<size_t, size_t> of_width;
    RecordReader records(file, dialect);
    for (size_t count = 0, bytes = 0;
         count < kRecords && bytes < kBytes && records.Next(); ++count) {
      bytes += records.text().size();
      const Fields& cells = records.fields();
      if (records.width() > 1)
        steady = std::max(steady, ++of_width[records.width()]);
      if (cells.size() > 1 && !records.is_quoted() &&
          LiesPastTheEnds(cells, dialect.separator)) {
        ++unsplit;
      } else if (cells.size() > 1) {
        ++split;
        has_spaces |= absl::StrContains(records.text(), ' ');
      } else if (records.width() == 1 || absl::ascii_isdigit(cells[0].back())) {
        unsplit += cells[0].find_first_of(" \t;,|") != absl::string_view::npos;
      }
    }
  }

  size_t split = 0;
  // Those that another separator would split.
  size_t unsplit = 0;
  // Those of the commonest width.
  size_t steady = 0;
  bool has_spaces = false;
};

// Colons are common in names, so they separate only where nothing else does,
// and the part before them is no one prefix, as in "GO:0005".
bool IsSplitByColons(const TextFile& file, Comments comments) {
  const Trial trial(file, {':', comments});
  std::set<std::string> prefixes;
  RecordReader records(file, {':', comments});
  for (size_t i = 0; i < trial.split && records.Next(); ++i)
    prefixes.emplace(records.fields()[0]);
  return !trial.has_spaces && prefixes.size() > 1;
}

}  // namespace

char FindSeparator(const TextFile& file, Comments comments) {
  const Trial blanks(file, {' ', comments});
  char best = ' ';
  size_t most_steady = 0;
  // The earlier ones are rarer within names and numbers, so they win a tie.
  for (const char mark : {'\t', ';', ',', '|'}) {
    const Trial trial(file, {mark, comments});
    const bool only_aligns =
        mark == '\t' && !trial.has_spaces && blanks.steady > trial.steady;
    if (trial.split <= trial.unsplit || trial.steady <= most_steady ||
        only_aligns)
      continue;
    best = mark;
    most_steady = trial.steady;
  }
  return best == ' ' && blanks.steady == 0 && IsSplitByColons(file, comments)
             ? ':'
             : best;
}

char NamedSeparator(absl::string_view name) {
  if (name == "space") return ' ';
  if (name == "tab" || name == "\\t") return '\t';
  if (name == "comma") return ',';
  if (name == "semicolon") return ';';
  const bool usable =
      name.size() == 1 && name != "\"" &&
      (absl::ascii_ispunct(name[0]) || absl::ascii_isblank(name[0]));
  return usable ? name[0] : '\0';
}

}  // namespace boxcover::formats
