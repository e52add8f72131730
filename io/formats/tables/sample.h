// The first records of a table, by which its format and its layout are told.

#ifndef BOXCOVER_IO_FORMATS_TABLES_SAMPLE_H_
#define BOXCOVER_IO_FORMATS_TABLES_SAMPLE_H_

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "io/formats/read_network.h"
#include "io/formats/records.h"

namespace boxcover::formats {

struct SampleRecord {
  SampleRecord() = default;
  explicit SampleRecord(const RecordReader& reader)
      : line(reader.line()),
        width(reader.width()),
        is_quoted(reader.is_quoted()),
        fields(reader.fields().begin(), reader.fields().end()) {}

  // Returns "" past the last field.
  absl::string_view operator[](size_t column) const {
    return column < fields.size() ? absl::string_view(fields[column]) : "";
  }
  size_t size() const { return fields.size(); }
  size_t filled() const { return size() - std::ranges::count(fields, ""); }

  size_t line = 0;
  // It counts the empty fields at the end.
  size_t width = 0;
  bool is_quoted = false;
  std::vector<std::string> fields;
};
using Records = absl::Span<const SampleRecord>;

struct Sample {
  Dialect dialect;
  // The file starts with kPlainEdgeListMark.
  bool plain = false;
  // What follows the node that heads each record, as in "node: a b c".
  absl::string_view head_mark;
  // They end before the first malformed one.
  std::vector<SampleRecord> records;
  // The comment just above them, without its mark.
  SampleRecord comment;
};

Sample TakeSample(const TextFile& file, const ReadOptions& options);

// The first records as they were split, for a refusal.
std::string Preview(const Sample& sample);

// Splits one line by the sample's separator. It is empty if that fails.
SampleRecord SplitLine(absl::string_view line, const Sample& sample);

// Counts the fields that come before NetworkX's {...} column or a trailing
// comment.
template <typename Strings>
size_t DataWidth(const Strings& fields) {
  size_t width = std::min<size_t>(fields.size(), 2);
  for (; width < fields.size(); ++width) {
    const char first = fields[width].empty() ? ' ' : fields[width][0];
    if (first == '{' || first == '#' || first == '%') break;
  }
  return width;
}

// The number by which the flags call a column, or those of several.
std::string ColumnList(absl::Span<const size_t> columns);

// Finds a column by its number from 1, or by its name in any letter case.
std::optional<size_t> FindColumn(const SampleRecord& names,
                                 absl::string_view name);

// Finds those that the `option` lists.
absl::StatusOr<std::vector<size_t>> FindColumns(const TextFile& file,
                                                const SampleRecord& names,
                                                absl::string_view option,
                                                absl::string_view list);

std::vector<std::string> ColumnOf(Records records, size_t column);

// Whether the column goes up by one from each record to the next.
bool CountsRecords(Records records, size_t column);

// Whether each first word is always followed by the same second, as in "Ada
// Byron Alan Turing".
bool HasNamesOfTwoWords(Records records);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TABLES_SAMPLE_H_
