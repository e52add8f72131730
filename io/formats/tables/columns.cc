#include "io/formats/tables/columns.h"

#include <algorithm>
#include <map>

#include "absl/container/flat_hash_map.h"

namespace boxcover::formats {
namespace {

constexpr size_t kMostKnownColumns = 64;

// A sorted table starts with few of its nodes, so runs of later records are
// added.
std::vector<SampleRecord> SpreadRecords(const Source& source, Records first) {
  constexpr int kRuns = 32;
  constexpr size_t kRunBytes = 1 << 13, kRunRecords = 64;
  std::vector<SampleRecord> records(first.begin(), first.end());
  RecordReader reader(source.file, source.sample.dialect);
  reader.Skip(source.sample.records.size());
  for (int run = 1; run <= kRuns; ++run) {
    for (size_t count = 0, bytes = 0;
         count < kRunRecords && bytes < kRunBytes && reader.Next(); ++count) {
      bytes += reader.text().size();
      records.emplace_back(reader);
    }
    reader.JumpTo(1.0 * run / kRuns);
  }
  return records;
}

ColumnValues ValuesOf(Records records, size_t column) {
  ColumnValues known;
  std::map<CellType, size_t> of_type;
  for (const SampleRecord& record : records) {
    const CellType type = TypeOf(record[column]);
    if (type == CellType::kMissing) continue;
    known.values.insert(record[column]);
    const size_t count = ++of_type[type];
    if (count > of_type[known.type]) known.type = type;
    if (!IsNumeric(type)) continue;
    const double number = ParseNumber(record[column]).value_or(0);
    known.least = std::min(known.least, number);
    known.greatest = std::max(known.greatest, number);
  }
  if (known.type == CellType::kWhole &&
      10 * of_type[CellType::kFraction] > of_type[known.type])
    known.type = CellType::kFraction;
  return known;
}

}  // namespace

size_t ColumnValues::SharedWith(const ColumnValues& other) const {
  return std::ranges::count_if(values, [&](absl::string_view value) {
    return other.values.contains(value);
  });
}

bool ColumnValues::IsLike(const ColumnValues& other) const {
  if (type != other.type) return false;
  if (type == CellType::kText)
    return 5 * SharedWith(other) >= std::min(distinct(), other.distinct());
  const double common =
      std::min(greatest, other.greatest) - std::max(least, other.least) + 1;
  const double whole =
      std::max(greatest, other.greatest) - std::min(least, other.least) + 1;
  return type == CellType::kWhole && 4 * common >= whole;
}

Columns::Columns(const Source& source, const TableHeader& header) {
  const Records first =
      Records(source.sample.records).subspan(header.first_edge);
  records_ = SpreadRecords(source, first);
  size_t width = 0;
  for (const SampleRecord& record : records_)
    width = std::max(width, DataWidth(record.fields));
  for (size_t column = 0; column < std::min(width, kMostKnownColumns);
       ++column) {
    columns_.push_back(ValuesOf(records_, column));
    columns_.back().counts_records =
        first.size() > 1 && CountsRecords(first, column);
  }
}

bool Columns::Determines(size_t key, size_t other) const {
  absl::flat_hash_map<absl::string_view, absl::string_view> beside;
  return std::ranges::all_of(records_, [&](const SampleRecord& record) {
    return beside.emplace(record[key], record[other]).first->second ==
           record[other];
  });
}

}  // namespace boxcover::formats
