// Finds the separator: the one that gives the first records a steady width.

#ifndef BOXCOVER_IO_FORMATS_TABLES_SEPARATOR_H_
#define BOXCOVER_IO_FORMATS_TABLES_SEPARATOR_H_

#include "absl/strings/string_view.h"
#include "io/formats/records.h"

namespace boxcover::formats {

// Returns ' ' for blanks.
char FindSeparator(const TextFile& file, Comments comments);

// Returns the character that `--separator` names, or 0 if it names none.
char NamedSeparator(absl::string_view name);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TABLES_SEPARATOR_H_
