// A table of results. Every table that a user sees is one of these; its forms
// as text are in table_text.h.
//
//   Table table({"method", "mean"});
//   table.AddRow({TextCell("greedy"), NumberCell(140.8)});

#ifndef BOXCOVER_IO_TABLE_H_
#define BOXCOVER_IO_TABLE_H_

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"

namespace boxcover {

// The default is a cell that does not apply: empty, or null in JSON.
struct TableCell {
  enum Kind : uint8_t { kEmpty, kText, kInteger, kReal };

  Kind kind = kEmpty;
  // A number is kept as it is shown, so that every form has the same digits.
  std::string text;
};

TableCell TextCell(absl::string_view text);
// A cell that does not apply if `text` is empty.
TableCell OptionalTextCell(absl::string_view text);
TableCell IntegerCell(std::optional<int64_t> value);
// Rounded to `decimals`, without trailing zeros. Empty unless it is finite.
TableCell NumberCell(std::optional<double> value, int decimals = 6);

// A box size or a distance: whole where it is, and else with twelve digits.
TableCell SizeCell(std::optional<double> size);

// A size that was measured, to `decimals` of a `step` where that is below 1.
TableCell MeanSizeCell(std::optional<double> size, double step,
                       int decimals = 6);

class Table {
 public:
  Table() = default;
  explicit Table(std::vector<std::string> columns);

  const std::vector<std::string>& columns() const { return columns_; }
  size_t num_rows() const;

  // The position of a column that the table has.
  size_t ColumnNamed(absl::string_view name) const;

  TableCell::Kind kind(size_t row, size_t column) const {
    return kinds_[row * columns_.size() + column];
  }
  absl::string_view text(size_t row, size_t column) const;
  // None unless the cell is a number.
  std::optional<double> number(size_t row, size_t column) const;
  std::vector<TableCell> Row(size_t row) const;

  // Takes a cell for each column.
  void AddRow(absl::Span<const TableCell> cells);

  // Adds the rows of a table with the same columns. A table with no columns
  // takes those of `other`.
  void Append(const Table& other);

  // A copy with one more column on the right, and a cell of it for each row.
  Table WithColumn(const std::string& name,
                   absl::Span<const TableCell> cells) const;

 private:
  std::vector<std::string> columns_;
  // The cells share one buffer, since a cover has millions.
  std::string texts_;
  std::vector<size_t> ends_;
  std::vector<TableCell::Kind> kinds_;
};

}  // namespace boxcover

#endif  // BOXCOVER_IO_TABLE_H_
