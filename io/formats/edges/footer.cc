#include "io/formats/edges/footer.h"

#include <algorithm>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "io/formats/edges/cell_types.h"
#include "io/formats/edges/contrast.h"
#include "io/formats/header_words.h"

namespace boxcover::formats {
namespace {

constexpr size_t kTailBytes = 1 << 13;
constexpr size_t kMostFooterRecords = 3;
constexpr size_t kFewestAbove = 5;

// Returns the last record that starts at or before `offset`.
std::optional<Footer> RecordAt(const Source& source, size_t offset) {
  RecordReader records(source.file, source.sample.dialect);
  size_t line = 0;
  absl::string_view text;
  while (records.Next() &&
         records.text().data() <= source.file.text.data() + offset) {
    line = records.line();
    text = records.text();
  }
  if (line == 0) return std::nullopt;
  return Footer{line, Excerpt(text)};
}

// Whether every cell of the column is a number, or none is, and that of
// `record` is the opposite.
bool HasOtherType(const SampleRecord& record, Records above, size_t column) {
  const CellType type = TypeOf(record[column]);
  return type != CellType::kMissing &&
         std::ranges::all_of(above, [&](const SampleRecord& other) {
           const CellType other_type = TypeOf(other[column]);
           return other_type == CellType::kMissing ||
                  IsNumeric(other_type) != IsNumeric(type);
         });
}

bool IsFooter(const SampleRecord& record, Records above) {
  std::vector<absl::string_view> words;
  for (size_t column = 0; column < std::min<size_t>(record.size(), 3);
       ++column) {
    if (TypeOf(record[column]) == CellType::kText)
      words.push_back(record[column]);
  }
  if (words.empty() || Recurs(record, above)) return false;
  if (std::ranges::all_of(words, NamesTotal)) return true;
  // Databases end a table with a line such as "(17 rows)".
  const absl::string_view start = record[0];
  if (record.size() <= 2 && start.size() > 1 &&
      absl::StrContains("([", start[0]) && absl::ascii_isdigit(start[1]) &&
      absl::StrContains(record.fields.back(), "row"))
    return true;
  return HasOtherType(record, above, 0) || HasOtherType(record, above, 1);
}

// A label and its sum with nothing between them are no edge, however few
// records there are to compare them with.
bool IsLabelledSum(const SampleRecord& record) {
  return NamesTotal(record[0]) && record[1].empty() &&
         IsNumeric(TypeOf(record.fields.back()));
}

}  // namespace

std::optional<Footer> FindFooter(const Source& source) {
  if (source.options.footer == "yes")
    return RecordAt(source, source.file.text.size());
  if (source.options.footer == "no" || source.sample.plain) return std::nullopt;
  const absl::string_view all = source.file.text;
  const size_t start =
      all.size() > kTailBytes ? NextLineStart(all, all.size() - kTailBytes) : 0;
  TextFile tail;
  tail.text = std::string{all.substr(start)};
  std::vector<SampleRecord> records;
  std::vector<absl::string_view> texts;
  RecordReader reader(tail, source.sample.dialect);
  while (reader.Next()) {
    records.push_back(
        {reader.line(), {reader.fields().begin(), reader.fields().end()}});
    texts.push_back(reader.text());
  }
  // The first two records may be a header and its units.
  constexpr size_t kSkipped = 2;
  if (!reader.status().ok() || records.size() < 2) return std::nullopt;
  if (records.size() <= kSkipped + kFewestAbove) {
    if (!IsLabelledSum(records.back()) ||
        Recurs(records.back(), source.sample.records))
      return std::nullopt;
    return RecordAt(source, all.size());
  }
  for (size_t first = std::max(records.size() - kMostFooterRecords,
                               kSkipped + kFewestAbove);
       first < records.size(); ++first) {
    const Records above = Records(records).subspan(kSkipped, first - kSkipped);
    const auto is_footer = [&](const SampleRecord& record) {
      return IsFooter(record, above) && !Recurs(record, source.sample.records);
    };
    if (std::ranges::all_of(Records(records).subspan(first), is_footer)) {
      return RecordAt(source, start + (texts[first].data() - tail.text.data()));
    }
  }
  return std::nullopt;
}

}  // namespace boxcover::formats
