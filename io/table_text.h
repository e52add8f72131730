// A table as aligned text, LaTeX or CSV. Its JSON is in json.h.

#ifndef BOXCOVER_IO_TABLE_TEXT_H_
#define BOXCOVER_IO_TABLE_TEXT_H_

#include <cstddef>
#include <string>

#include "io/table.h"

namespace boxcover {

// For a terminal: control characters are spelt out.
std::string AlignedText(const Table& table);

// A `tabular`, which needs no package. Every text stays text.
std::string FormatLatex(const Table& table);

struct Csv {
  std::string text;
  // How many cells got an apostrophe.
  size_t guarded = 0;
};

// Unless `exact`, a text that a spreadsheet would run as a formula gets a
// leading apostrophe.
Csv FormatCsv(const Table& table, bool exact = false);

}  // namespace boxcover

#endif  // BOXCOVER_IO_TABLE_TEXT_H_
