// What the columns of a table hold, by records from all over it.

#ifndef BOXCOVER_IO_FORMATS_TABLES_COLUMNS_H_
#define BOXCOVER_IO_FORMATS_TABLES_COLUMNS_H_

#include <cmath>
#include <cstddef>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/string_view.h"
#include "io/formats/format.h"
#include "io/formats/tables/cells.h"
#include "io/formats/tables/header.h"

namespace boxcover::formats {

struct ColumnValues {
  bool IsMeasurement() const {
    return type == CellType::kFraction || type == CellType::kDate ||
           type == CellType::kTruth;
  }
  bool HasUnixTimes() const {
    return type == CellType::kWhole && least >= 1e9 && greatest < 2e9;
  }
  size_t distinct() const { return values.size(); }
  size_t SharedWith(const ColumnValues& other) const;
  // Whether they could be of one kind of node: numbers of much the same range,
  // or names of which many are shared.
  bool IsLike(const ColumnValues& other) const;

  // That of most cells. A few fractions are enough, among whole numbers.
  CellType type = CellType::kMissing;
  absl::flat_hash_set<absl::string_view> values;
  double least = HUGE_VAL;
  double greatest = -HUGE_VAL;
  bool counts_records = false;
};

class Columns {
 public:
  Columns(const Source& source, const TableHeader& header);
  Columns(const Columns&) = delete;
  Columns& operator=(const Columns&) = delete;

  // Only the first 64 are known.
  size_t size() const { return columns_.size(); }
  const ColumnValues& operator[](size_t column) const {
    return column < size() ? columns_[column] : empty_;
  }
  // They are in their order, and start with the first edges.
  Records records() const { return records_; }

  // Whether each value of `key` always stands beside the same one of `other`.
  bool Determines(size_t key, size_t other) const;

 private:
  std::vector<SampleRecord> records_;
  std::vector<ColumnValues> columns_;
  ColumnValues empty_;
};

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TABLES_COLUMNS_H_
