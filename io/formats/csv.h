// CSV (RFC 4180) for the project's own tables, such as covers and witnesses.

#ifndef BOXCOVER_IO_FORMATS_CSV_H_
#define BOXCOVER_IO_FORMATS_CSV_H_

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "io/formats/read_network.h"

namespace boxcover {

// Returns `text` as one field. It is quoted if a reader could split, trim or
// skip it.
std::string CsvField(absl::string_view text);

// Whether a spreadsheet would run the text, less any leading apostrophes, as a
// formula. A plain number such as -3 is none.
bool NeedsGuard(absl::string_view text);

// Puts an apostrophe before such text, so that
// UnguardFormula(GuardFormula(text)) is always `text`.
std::string GuardFormula(absl::string_view text);
std::string UnguardFormula(absl::string_view text);

struct CsvRow {
  size_t line;
  std::vector<std::string> fields;
};

// Reads a table, also after a spreadsheet has saved it again. It may be in any
// encoding or archive that networks come in, and separated by commas,
// semicolons or tabs. The header is a record like any other. Blank lines,
// trailing empty fields and comments above the first record are left out. "-"
// is standard input.
absl::StatusOr<std::vector<CsvRow>> ReadCsv(const std::string& path,
                                            uint64_t memory_bytes);

// Does the same for the bytes of a file called `name`.
absl::StatusOr<std::vector<CsvRow>> ParseCsv(const std::string& name,
                                             std::string bytes,
                                             uint64_t memory_bytes);

// Reads a table that a person made, as text with any separator or as a
// workbook. Of the options, only the memory and the encoding count.
absl::StatusOr<std::vector<CsvRow>> ReadTable(const std::string& path,
                                              const ReadOptions& options);

// The place of the field with that name in any letter case, or else their
// number.
size_t FindColumn(const CsvRow& header, absl::string_view name);

}  // namespace boxcover

#endif  // BOXCOVER_IO_FORMATS_CSV_H_
