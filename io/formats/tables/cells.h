// Tells what kind of value a cell of a table holds.

#ifndef BOXCOVER_IO_FORMATS_TABLES_CELLS_H_
#define BOXCOVER_IO_FORMATS_TABLES_CELLS_H_

#include <optional>
#include <string>

#include "absl/strings/string_view.h"

namespace boxcover::formats {

enum class CellType { kMissing, kWhole, kFraction, kTruth, kDate, kText };

// "7", "7.0" and "1e+05" are all whole. A time of day counts as a date.
CellType TypeOf(absl::string_view cell);

inline bool IsNumeric(CellType type) {
  return type == CellType::kWhole || type == CellType::kFraction;
}

// Whether it is what R, pandas, SQL or a spreadsheet writes for no value.
bool IsMissingMark(absl::string_view cell);
// Those of the marks that are words too, as the gene nan is.
bool IsMissingWord(absl::string_view cell);
// Those that no name can be, such as #REF!.
bool IsSpreadsheetError(absl::string_view cell);

// Parses a number, also with its thousands grouped, or a truth value as 0 or 1.
std::optional<double> ParseWeight(absl::string_view text);

// Parses the weights of one file, which must agree on their decimal mark.
class WeightParser {
 public:
  // `decimal` is "point", "comma" or empty.
  explicit WeightParser(absl::string_view decimal = "") : decimal_(decimal) {}

  std::optional<double> Parse(absl::string_view text);

  // A weight such as 1,200, if the others leave open what its mark means.
  std::optional<std::string> Ambiguous() const;

 private:
  std::string decimal_;
  // The first weight whose comma, or point, may group thousands.
  std::string grouped_by_comma_;
  std::string grouped_by_point_;
  bool has_decimal_comma_ = false;
};

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TABLES_CELLS_H_
