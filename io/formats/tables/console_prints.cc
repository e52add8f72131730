#include "io/formats/tables/console_prints.h"

#include <algorithm>
#include <string>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "absl/types/span.h"
#include "io/formats/records.h"

namespace boxcover::formats {
namespace {

using Line = absl::Span<char>;

constexpr size_t kLinesJudgedAsPrint = 100;

bool ConsumeDigits(absl::string_view& text) {
  const size_t digits =
      std::min(text.find_first_not_of("0123456789"), text.size());
  text.remove_prefix(digits);
  return digits > 0;
}

bool HasOnly(absl::string_view text, absl::string_view characters) {
  return text.find_first_not_of(characters) == text.npos;
}

void Blank(Line line, absl::string_view characters) {
  std::ranges::replace_if(
      line, [&](char c) { return absl::StrContains(characters, c); }, ' ');
}

absl::string_view Text(Line line) { return {line.data(), line.size()}; }

// SciPy and MATLAB print "(1, 2) 0.5".
bool IsSparseEntry(absl::string_view line) {
  if (!absl::ConsumePrefix(&line, "(") || !ConsumeDigits(line) ||
      !absl::ConsumePrefix(&line, ","))
    return false;
  line = TrimBlanks(line);
  return ConsumeDigits(line) && absl::ConsumePrefix(&line, ")") &&
         !absl::StrContains(line, ',') && IsNumber(TrimBlanks(line));
}

bool IsRowOfR(absl::string_view line) {
  return absl::ConsumePrefix(&line, "[") && ConsumeDigits(line) &&
         absl::StartsWith(line, ",]");
}

bool IsHeaderOfR(absl::string_view line) {
  return absl::StartsWith(line, "[,") && HasOnly(line, "[,] 0123456789");
}

// Returns the arrow of "a->b", "a--b" or "a<->b", or an empty text.
absl::string_view Arrow(absl::string_view line) {
  if (line.find_first_of(" \t,;|\"") != line.npos) return {};
  for (const absl::string_view arrow : {"<->", "-->", "->", "--"}) {
    const size_t at = line.find(arrow);
    if (at == line.npos) continue;
    const bool between =
        at > 0 && at + arrow.size() < line.size() && at == line.rfind(arrow);
    return between ? line.substr(at, arrow.size()) : absl::string_view();
  }
  return {};
}

void BlankArrow(Line line) {
  const absl::string_view arrow = Arrow(Text(line));
  std::ranges::fill(line.subspan(arrow.data() - line.data(), arrow.size()),
                    ' ');
}

// A loop over a dictionary prints "1: [2, 3]" or "1 [2, 3]".
bool IsNumberedList(absl::string_view line) {
  if (!ConsumeDigits(line) || line.find_first_of(": \t") != 0) return false;
  line = TrimBlanks(line.substr(1));
  return absl::ConsumePrefix(&line, "[") && absl::ConsumeSuffix(&line, "]") &&
         HasOnly(line, "0123456789, ");
}

void BlankList(Line line) {
  line[Text(line).find_first_of(": \t")] = ':';
  Blank(line, "[],");
}

struct Print {
  absl::string_view title;
  bool (*fits)(absl::string_view line);
  void (*blank)(Line line);
};

constexpr Print kPrints[] = {
    {"a printed sparse matrix", IsSparseEntry,
     [](Line line) { Blank(line, "(,)\t"); }},
    {"a matrix that R printed",
     [](absl::string_view line) { return IsRowOfR(line) || IsHeaderOfR(line); },
     [](Line line) {
       const size_t end =
           IsRowOfR(Text(line)) ? Text(line).find(']') + 1 : line.size();
       std::ranges::fill(line.first(end), ' ');
     }},
    {"pairs joined by arrows",
     [](absl::string_view line) { return !Arrow(line).empty(); }, BlankArrow},
    {"printed lists of neighbours", IsNumberedList, BlankList},
};

Line Writable(TextFile& file, absl::string_view line) {
  return {file.text.data() + (line.data() - file.text.data()), line.size()};
}

const Print* FindPrint(const TextFile& file) {
  Fields lines;
  RecordReader reader(file, {.separator = '\n'});
  while (lines.size() < kLinesJudgedAsPrint && reader.Next())
    lines.push_back(TrimBlanks(reader.text()));
  for (const Print& print : kPrints) {
    const size_t fitting = std::ranges::count_if(lines, print.fits);
    if (fitting > 1 && 5 * fitting >= 4 * lines.size()) return &print;
  }
  return nullptr;
}

// Markdown and databases draw "|---|---|" or "----+----" under the header.
void BlankRule(TextFile& file) {
  RecordReader reader(file, {.separator = '\n'});
  if (!reader.Next() || !absl::StrContains(reader.text(), '|') ||
      !reader.Next())
    return;
  const absl::string_view rule = reader.text();
  if (!HasOnly(rule, "-+|: ") || !absl::StrContains(rule, "---")) return;
  std::ranges::fill(Writable(file, rule), ' ');
  file.headed = true;
}

}  // namespace

absl::Status BlankOrnaments(TextFile& file) {
  BlankRule(file);
  const Print* const print = FindPrint(file);
  if (print == nullptr) return absl::OkStatus();
  RecordReader reader(file, {.separator = '\n'});
  for (bool first = true; reader.Next(); first = false) {
    const absl::string_view line = TrimBlanks(reader.text());
    if (!first && IsHeaderOfR(line))
      return reader.Error(
          "R has wrapped the matrix here; save it with write.csv");
    if (print->fits(line)) print->blank(Writable(file, line));
  }
  file.remarks.push_back(absl::StrCat("from ", print->title));
  return reader.status();
}

}  // namespace boxcover::formats
