#include "io/formats/tables/sample.h"

#include <cstdint>
#include <set>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "base/option_text.h"
#include "io/formats/line_words.h"
#include "io/formats/tables/separator.h"

namespace boxcover::formats {
namespace {

// Whether the first lines are like "a: b, c", "1:2,3,4" or "a -> b, c". Without
// a blank after the mark, lists must differ in length, which tells them from a
// table whose first column holds times or prefixed ids.
bool HasListsAfter(const TextFile& file, Comments comments,
                   absl::string_view mark) {
  constexpr size_t kLines = 100;
  RecordReader lines(file, {'\n', comments});
  std::set<ptrdiff_t> lengths;
  bool all_spaced = mark == ":", all_plain = true, any_list = false;
  for (size_t i = 0; i < kLines && (all_spaced || all_plain) && lines.Next();
       ++i) {
    const absl::string_view line = lines.fields()[0];
    const size_t at = line.find(mark);
    if (at == line.npos) return false;
    const absl::string_view head = TrimBlanks(line.substr(0, at)),
                            list = line.substr(at + mark.size());
    all_spaced &= absl::EndsWith(LineWords(line).Next(), mark) &&
                  head.find_first_of(",;{") == head.npos;
    any_list |= absl::StrContains(line, ' ');
    all_plain &=
        mark == ":"
            ? IsDigits(head) &&
                  list.find_first_not_of("0123456789, ") == list.npos
            : !absl::StrContains(head, ' ') && !absl::StrContains(list, mark);
    lengths.insert(TrimBlanks(list).empty() ? -1
                                            : std::ranges::count(list, ','));
  }
  return (all_spaced && any_list) || (all_plain && lengths.size() > 1);
}

SampleRecord CommentAbove(const TextFile& file, const Sample& sample) {
  if (file.grid || sample.records.empty()) return {};
  RecordReader lines(file, {'\n', Comments::kNone});
  absl::string_view text;
  size_t line = 0;
  while (lines.Next() && lines.line() < sample.records[0].line) {
    if (!IsComment(lines.text(), Comments::kAll)) continue;
    text = lines.fields()[0];
    line = lines.line();
  }
  SampleRecord comment = SplitLine(
      text.substr(std::min(text.find_first_not_of("#%"), text.size())), sample);
  comment.line = line;
  return comment;
}

}  // namespace

Sample TakeSample(const TextFile& file, const ReadOptions& options) {
  constexpr size_t kRecords = 500;
  constexpr size_t kBytes = 1 << 18;
  Sample sample;
  Dialect& dialect = sample.dialect;
  sample.plain = absl::StartsWith(file.text, kPlainEdgeListMark);
  if (options.comments == "no") dialect.comments = Comments::kNone;
  if (options.comments == "spaced") dialect.comments = Comments::kSpaced;
  if (file.grid) {
    dialect.separator = '\t';
  } else if (!options.separator.empty()) {
    dialect.separator = NamedSeparator(options.separator);
  } else if (file.separator != 0) {
    dialect.separator = file.separator;
  } else if (!sample.plain) {
    for (const absl::string_view mark : {":", "->"}) {
      if (HasListsAfter(file, dialect.comments, mark)) sample.head_mark = mark;
    }
    if (sample.head_mark.empty())
      dialect.separator = FindSeparator(file, dialect.comments);
  }
  RecordReader reader(file, dialect);
  // A title and a header leave a few records, however wide they are.
  constexpr size_t kLeastRecords = 6;
  for (size_t bytes = 0;
       sample.records.size() < kRecords &&
       (bytes < kBytes || sample.records.size() < kLeastRecords) &&
       reader.Next();) {
    bytes += reader.text().size() + reader.width();
    sample.records.emplace_back(reader);
  }
  sample.comment = CommentAbove(file, sample);
  return sample;
}

std::string Preview(const Sample& sample) {
  constexpr size_t kRecords = 3, kFields = 6;
  std::string preview;
  for (const SampleRecord& record :
       Records(sample.records).subspan(0, kRecords)) {
    absl::StrAppend(&preview, "\n    ",
                    record.line > 0 ? absl::StrCat(record.line, ": ") : "");
    for (size_t i = 0; i < std::min(record.width, kFields); ++i)
      absl::StrAppend(&preview, i > 0 ? " | " : "", Excerpt(record[i]));
    if (record.width > kFields)
      absl::StrAppend(&preview, " | ... (", record.width, " columns)");
  }
  return preview;
}

SampleRecord SplitLine(absl::string_view line, const Sample& sample) {
  constexpr size_t kLongest = 1 << 18;
  TextFile file;
  file.text = std::string(line.substr(0, kLongest));
  RecordReader reader(file, {sample.dialect.separator, Comments::kNone});
  return reader.Next() ? SampleRecord(reader) : SampleRecord();
}

std::string ColumnList(absl::Span<const size_t> columns) {
  return absl::StrJoin(columns, ",", [](std::string* list, size_t column) {
    absl::StrAppend(list, column + 1);
  });
}

std::optional<size_t> FindColumn(const SampleRecord& names,
                                 absl::string_view name) {
  if (const std::optional<uint64_t> number = ParseCount(name))
    return *number == 0 ? std::nullopt : std::optional(*number - 1);
  auto found = std::ranges::find(names.fields, name);
  if (found == names.fields.end()) {
    found = std::ranges::find_if(names.fields, [&](absl::string_view other) {
      return absl::EqualsIgnoreCase(other, name);
    });
  }
  if (found == names.fields.end()) return std::nullopt;
  return found - names.fields.begin();
}

absl::StatusOr<std::vector<size_t>> FindColumns(const TextFile& file,
                                                const SampleRecord& names,
                                                absl::string_view option,
                                                absl::string_view list) {
  std::vector<size_t> columns;
  if (list.empty() || (list == "none" && option == "skip_columns"))
    return columns;
  for (const absl::string_view name : absl::StrSplit(list, ',')) {
    const std::optional<size_t> column = FindColumn(names, TrimBlanks(name));
    if (!column) {
      return file.Refuse(
          names.line,
          absl::StrCat(OptionText(option), " names ", Excerpt(name),
                       ", but there is no such column; give its name, or its "
                       "number from 1"),
          {});
    }
    if (std::ranges::count(columns, *column) > 0)
      return file.Error(OptionText(option) + " names one column twice");
    columns.push_back(*column);
  }
  return columns;
}

std::vector<std::string> ColumnOf(Records records, size_t column) {
  std::vector<std::string> cells;
  for (const SampleRecord& record : records) cells.emplace_back(record[column]);
  return cells;
}

bool CountsRecords(Records records, size_t column) {
  const std::optional<uint64_t> first =
      records.empty() ? std::nullopt : ParseCount(records[0][column]);
  for (size_t i = 0; first && i < records.size(); ++i) {
    if (ParseCount(records[i][column]) != *first + i) return false;
  }
  return first.has_value();
}

bool HasNamesOfTwoWords(Records records) {
  constexpr size_t kFewestRepeats = 6;
  absl::flat_hash_map<absl::string_view, absl::string_view> follower;
  size_t repeats = 0, changes = 0;
  for (const SampleRecord& record : records) {
    if (record.size() % 2 != 0 || IsDigits(record[0])) return false;
    for (size_t column = 0; column < record.size(); column += 2) {
      const auto [known, is_new] =
          follower.emplace(record[column], record[column + 1]);
      if (!is_new) ++(known->second == record[column + 1] ? repeats : changes);
    }
  }
  return repeats >= kFewestRepeats && repeats > changes &&
         std::ranges::none_of(records, [&](const SampleRecord& record) {
           return follower.contains(record[1]);
         });
}

}  // namespace boxcover::formats
