#include "io/formats/records.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/strip.h"
#include "base/memory.h"
#include "base/progress.h"

namespace boxcover::formats {
namespace {

constexpr size_t kLongRecordBytes = 1 << 14;
constexpr size_t kFewFields = 64;
constexpr size_t kLinesInAReport = 1 << 16;

bool IsBlank(char c) { return c == ' ' || c == '\t'; }

}  // namespace

bool RecordReader::Next() {
  if (file_->grid) return NextOfGrid(*file_->grid);
  const std::string& all = file_->text;
  while (status_.ok() && position_ < all.size()) {
    const size_t start = position_;
    size_t end = LineEnd(start);
    line_ = next_line_;
    if (line_ % kLinesInAReport == 0)
      base::ReachShare(1.0 * start / all.size());
    if (end - start > kMaxLineBytes) {
      status_ = Error(absl::StrCat("the line is longer than the limit of ",
                                   FormatBytes(kMaxLineBytes)));
      return false;
    }
    fields_.clear();
    unstored_ = 0;
    if (!unescaped_.empty()) unescaped_.clear();
    text_ = {all.data() + start, end - start};
    if (IsComment(text_, dialect_.comments)) {
      constexpr size_t kMostKept = 1000;
      if (tight_comments_.size() < kMostKept &&
          !IsComment(text_, Comments::kSpaced))
        tight_comments_.push_back({line_, text_});
      PassLineEnd(end);
      continue;
    }
    if (dialect_.separator == '\n') {
      fields_.push_back(TrimBlanks(text_));
    } else if ((end - start > kLongRecordBytes && !Afford(start, end, 0)) ||
               !(dialect_.separator == ' ' ? SplitAtBlanks(start, end)
                                           : SplitAtSeparator(start, end))) {
      return false;
    }
    PassLineEnd(end);
    width_ = fields_.size() + unstored_;
    while (!fields_.empty() && fields_.back().empty()) fields_.pop_back();
    if (!fields_.empty() || dialect_.keep_blank_lines) return true;
  }
  return false;
}

bool RecordReader::NextOfGrid(const Grid& grid) {
  while (position_ < grid.rows.size()) {
    const auto [line, begin, end] = grid.rows[position_++];
    fields_.clear();
    for (NodeId cell = begin; cell < end; ++cell)
      fields_.push_back(grid.cells[cell]);
    line_ = line;
    width_ = fields_.size();
    while (!fields_.empty() && fields_.back().empty()) fields_.pop_back();
    if (fields_.empty()) continue;
    // The cells of a row lie side by side.
    text_ = {fields_[0].data(),
             static_cast<size_t>(fields_.back().end() - fields_[0].begin())};
    return true;
  }
  return false;
}

bool RecordReader::NextNumbers(Numbers& numbers) {
  const std::string& all = file_->text;
  if (position_ >= all.size()) return false;
  // The zero byte that ends a string ends each of these loops.
  const char* at = all.data() + position_;
  const auto take_number = [&](uint32_t& number) {
    constexpr ptrdiff_t kMostDigits = 9;
    const char* const start = at;
    for (number = 0; absl::ascii_isdigit(*at); ++at)
      number = 10 * number + (*at - '0');
    return at > start && at - start <= kMostDigits &&
           (*start != '0' || at == start + 1);
  };
  const auto take_separator = [&] {
    const bool is_there =
        dialect_.separator == ' ' ? IsBlank(*at) : *at == dialect_.separator;
    at += is_there;
    return is_there;
  };
  if (!take_number(numbers.first) || !take_separator() ||
      !take_number(numbers.second))
    return false;
  const bool has_third = take_separator() && dialect_.separator != '.';
  const char* const third = at;
  while (has_third && (absl::ascii_isdigit(*at) || *at == '.')) ++at;
  numbers.third = {third, static_cast<size_t>(at - third)};
  at += *at == '\r';
  if (*at != '\n') return false;
  position_ = at + 1 - all.data();
  line_ = next_line_++;
  if (line_ % kLinesInAReport == 0)
    base::ReachShare(1.0 * position_ / all.size());
  return true;
}

void RecordReader::Skip(size_t records) {
  while (records-- > 0 && Next()) continue;
}

void RecordReader::JumpTo(double share) {
  const auto place = static_cast<size_t>(
      share * (file_->grid ? file_->grid->rows.size() : file_->text.size()));
  if (place > position_)
    position_ = file_->grid ? place : NextLineStart(file_->text, place);
}

void RecordReader::SkipTo(size_t line) {
  while (next_line_ < line && position_ < file_->text.size()) {
    PassLineEnd(LineEnd(position_));
  }
}

size_t RecordReader::LineEnd(size_t from) {
  const absl::string_view all = file_->text;
  if (next_lf_ <= from) next_lf_ = std::min(all.find('\n', from), all.size());
  // Most files have no CR, so the search for one stops soon after the line.
  if (next_cr_ <= from || (next_cr_ < next_lf_ && all[next_cr_] != '\r')) {
    constexpr size_t kBytesAhead = 1 << 16;
    const absl::string_view near = all.substr(0, next_lf_ + kBytesAhead);
    next_cr_ = std::min(near.find('\r', from), near.size());
  }
  return std::min(next_lf_, next_cr_);
}

void RecordReader::PassLineEnd(size_t end) {
  // Python's csv module writes CR CR LF on Windows unless told otherwise.
  const std::string& all = file_->text;
  const bool soon_lf = next_lf_ < all.size() && next_lf_ - end <= 2 &&
                       (next_lf_ == end || all[next_lf_ - 1] == '\r');
  position_ = (soon_lf ? next_lf_ : end) + 1;
  ++next_line_;
}

// Detection holds several copies of a record, and an index of its fields.
bool RecordReader::Afford(size_t start, size_t end, size_t earlier_bytes) {
  constexpr uint64_t kCopies = 8;
  constexpr uint64_t kBytesPerField = 256;
  const char separator = dialect_.separator;
  absl::string_view line =
      absl::string_view{file_->text}.substr(start, end - start);
  line = line.substr(0, line.find_last_not_of(separator) + 1);
  const uint64_t fields = std::ranges::count_if(line, [&](char c) {
    return separator == ' ' ? IsBlank(c) : c == separator;
  });
  status_ = file_->Afford(kCopies * (earlier_bytes + line.size()) +
                          kBytesPerField * (fields_.size() + fields));
  return status_.ok();
}

bool RecordReader::SplitAtBlanks(size_t at, size_t& end) {
  const char* const all = file_->text.data();
  while (true) {
    while (at < end && IsBlank(all[at])) ++at;
    if (at == end) return true;
    if (all[at] == '"') {
      if (!TakeQuoted(at, end)) return false;
    } else if (all[at] != '(' || !TakeTuple(at, end)) {
      const size_t start = at;
      while (at < end && !IsBlank(all[at])) ++at;
      absl::string_view field(all + start, at - start);
      if (field == "#" && dialect_.comments != Comments::kNone) return true;
      if ((field.front() | field.back()) & 0x80) field = TrimBlanks(field);
      if (!field.empty()) fields_.push_back(field);
    }
  }
}

bool RecordReader::SplitAtSeparator(size_t at, size_t& end) {
  const char* const all = file_->text.data();
  const char separator = dialect_.separator;
  for (;; ++at) {
    if (at < end && all[at] == separator && fields_.size() >= kFewFields) {
      // A spreadsheet may pad a record with millions of empty fields.
      const absl::string_view rest(all + at, end - at);
      const size_t run =
          std::min(rest.find_first_not_of(separator), rest.size());
      if (run == rest.size()) {
        unstored_ = run + 1;
        return true;
      }
      fields_.resize(fields_.size() + run);
      at += run;
    }
    while (at < end && all[at] != separator && IsBlank(all[at])) ++at;
    const size_t start = at;
    const bool quoted = all[at] == '"';
    if (quoted && !TakeQuoted(at, end)) return false;
    const bool taken = quoted || (all[at] == '(' && TakeTuple(at, end));
    while (at < end && all[at] != separator) ++at;
    if (!taken) fields_.push_back(TrimBlanks({all + start, at - start}));
    if (at == end) return true;
  }
}

bool RecordReader::EndsField(size_t at, size_t end) const {
  const std::string& all = file_->text;
  const char separator = dialect_.separator;
  if (separator == ' ') return at == end || IsBlank(all[at]);
  while (at < end && all[at] != separator && IsBlank(all[at])) ++at;
  return at == end || all[at] == separator;
}

bool RecordReader::TakeQuoted(size_t& at, size_t& end) {
  const std::string& all = file_->text;
  const bool csv = dialect_.quotes == Quotes::kCsv;
  const size_t start = ++at;
  absl::string_view escape;
  for (;; ++at) {
    while (at == end) {
      if (!csv || end == all.size()) {
        status_ = Error("a quote is never closed");
        return false;
      }
      PassLineEnd(end);
      at = position_;
      end = LineEnd(at);
      if (end - start > kLongRecordBytes && !Afford(at, end, at - start))
        return false;
    }
    if (all[at] != '"') continue;
    if (csv && all[at + 1] == '"') {
      escape = "\"\"";
      ++at;
    } else if (EndsField(at + 1, end)) {
      break;
    } else if (csv && all[at - 1] == '\\') {
      escape = "\\\"";  // R's write.table escapes a quote with a backslash.
    } else if (csv) {
      status_ = Error(
          "text follows a closing quote; a quote inside a name is written "
          "twice");
      return false;
    }
  }
  absl::string_view field(all.data() + start, at++ - start);
  if (!escape.empty()) {
    field =
        unescaped_.emplace_back(absl::StrReplaceAll(field, {{escape, "\""}}));
  }
  fields_.push_back(field);
  return true;
}

// NetworkX writes the nodes of a grid as "(0, 1)", without quotes.
bool RecordReader::TakeTuple(size_t& at, size_t end) {
  constexpr size_t kLongestTuple = 200;
  const absl::string_view rest(file_->text.data() + at,
                               std::min(end - at, kLongestTuple));
  int depth = 0;
  for (size_t i = 0; i < rest.size(); ++i) {
    depth += (rest[i] == '(') - (rest[i] == ')');
    if (depth > 0) continue;
    const absl::string_view tuple = rest.substr(0, i + 1);
    if (!absl::StrContains(tuple, ", ") || !EndsField(at + i + 1, end)) break;
    fields_.push_back(tuple);
    at += tuple.size();
    return true;
  }
  return false;
}

size_t CountRecords(const TextFile& file, Dialect dialect, size_t first_line,
                    size_t most) {
  RecordReader records(file, dialect);
  records.SkipTo(first_line);
  size_t count = 0;
  while (count < most && records.Next()) ++count;
  return count;
}

size_t NextLineStart(absl::string_view text, size_t offset) {
  const size_t end = text.find_first_of("\r\n", offset);
  return std::min(text.find_first_not_of("\r\n", end), text.size());
}

bool IsOneOf(absl::string_view word, absl::string_view spaced_words) {
  return !absl::StrContains(word, ' ') &&
         absl::StrContains(spaced_words, absl::StrCat(" ", word, " "));
}

bool IsComment(absl::string_view line, Comments comments) {
  while (!line.empty() && IsBlank(line.front())) line.remove_prefix(1);
  if (line.empty() || (line[0] != '#' && line[0] != '%')) return false;
  if (comments != Comments::kSpaced) return comments == Comments::kAll;
  return line.size() == 1 || IsBlank(line[1]) || absl::ascii_ispunct(line[1]);
}

absl::string_view TrimBlanks(absl::string_view text) {
  while (absl::ConsumePrefix(&text, " ") || absl::ConsumePrefix(&text, "\t") ||
         absl::ConsumePrefix(&text, kNoBreakSpace)) {
  }
  while (absl::ConsumeSuffix(&text, " ") || absl::ConsumeSuffix(&text, "\t") ||
         absl::ConsumeSuffix(&text, kNoBreakSpace)) {
  }
  return text;
}

std::string Quoted(absl::string_view text) {
  return absl::StrCat("\"", absl::StrReplaceAll(text, {{"\"", "\"\""}}), "\"");
}

bool IsDigits(absl::string_view text) {
  return !text.empty() &&
         std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

std::optional<uint64_t> ParseCount(absl::string_view text) {
  uint64_t count = std::numeric_limits<uint64_t>::max();
  const char* const end = text.data() + text.size();
  if (text.empty() || std::from_chars(text.data(), end, count).ptr != end) {
    return std::nullopt;
  }
  return count;
}

std::optional<double> ParseNumber(absl::string_view text) {
  if (text.size() == 1 && absl::ascii_isdigit(text[0])) return text[0] - '0';
  double value = 0;
  const bool parsed =
      absl::StrContains(text, ',')
          ? absl::SimpleAtod(absl::StrReplaceAll(text, {{",", "."}}), &value)
          : absl::SimpleAtod(text, &value);
  if (!parsed || !std::isfinite(value)) return std::nullopt;
  return value;
}

}  // namespace boxcover::formats
