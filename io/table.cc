#include "io/table.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "base/check.h"
#include "graph/lengths.h"

namespace boxcover {

TableCell TextCell(absl::string_view text) {
  return {TableCell::kText, std::string{text}};
}

TableCell OptionalTextCell(absl::string_view text) {
  return text.empty() ? TableCell() : TextCell(text);
}

TableCell IntegerCell(std::optional<int64_t> value) {
  if (!value) return {};
  return {TableCell::kInteger, absl::StrCat(*value)};
}

TableCell NumberCell(std::optional<double> value, int decimals) {
  if (!value || !std::isfinite(*value)) return {};
  std::string text = absl::StrFormat("%.*f", decimals, *value);
  if (decimals > 0) text.resize(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return {TableCell::kReal, text == "-0" ? "0" : text};
}

TableCell SizeCell(std::optional<double> size) {
  if (!size) return {};
  return {IsWhole(*size) ? TableCell::kInteger : TableCell::kReal,
          SizeText(*size)};
}

TableCell MeanSizeCell(std::optional<double> size, double step, int decimals) {
  return NumberCell(size, decimals + std::max(0, WholeSize(-std::log10(step))));
}

Table::Table(std::vector<std::string> columns) : columns_(std::move(columns)) {}

size_t Table::num_rows() const {
  return columns_.empty() ? 0 : kinds_.size() / columns_.size();
}

size_t Table::ColumnNamed(absl::string_view name) const {
  const auto found = std::find(columns_.begin(), columns_.end(), name);
  BOXCOVER_CHECK(found != columns_.end(), "there is no column ", name);
  return found - columns_.begin();
}

absl::string_view Table::text(size_t row, size_t column) const {
  const size_t cell = row * columns_.size() + column;
  const size_t start = cell == 0 ? 0 : ends_[cell - 1];
  return {texts_.data() + start, ends_[cell] - start};
}

std::optional<double> Table::number(size_t row, size_t column) const {
  double value = 0;
  if (kind(row, column) == TableCell::kText ||
      !absl::SimpleAtod(text(row, column), &value))
    return std::nullopt;
  return value;
}

std::vector<TableCell> Table::Row(size_t row) const {
  std::vector<TableCell> cells(columns_.size());
  for (size_t column = 0; column < cells.size(); ++column) {
    cells[column] = {kind(row, column), std::string{text(row, column)}};
  }
  return cells;
}

void Table::AddRow(absl::Span<const TableCell> cells) {
  BOXCOVER_CHECK(cells.size() == columns_.size(), "a row has ", cells.size(),
                 " cells for ", columns_.size(), " columns");
  for (const TableCell& cell : cells) {
    texts_ += cell.text;
    ends_.push_back(texts_.size());
    kinds_.push_back(cell.kind);
  }
}

void Table::Append(const Table& other) {
  if (columns_.empty()) columns_ = other.columns_;
  BOXCOVER_CHECK(columns_ == other.columns_, "the columns differ");
  for (size_t row = 0; row < other.num_rows(); ++row) AddRow(other.Row(row));
}

Table Table::WithColumn(const std::string& name,
                        absl::Span<const TableCell> cells) const {
  BOXCOVER_CHECK(cells.size() == num_rows(), "a column has ", cells.size(),
                 " cells for ", num_rows(), " rows");
  Table wider(columns_);
  wider.columns_.push_back(name);
  for (size_t row = 0; row < cells.size(); ++row) {
    std::vector<TableCell> all = Row(row);
    all.push_back(cells[row]);
    wider.AddRow(all);
  }
  return wider;
}

}  // namespace boxcover
