// A spreadsheet that took each line of a table for one cell saves that line in
// quotes. This undoes it.

#ifndef BOXCOVER_IO_FORMATS_TABLES_QUOTED_LINES_H_
#define BOXCOVER_IO_FORMATS_TABLES_QUOTED_LINES_H_

#include "absl/status/status.h"
#include "io/formats/text_file.h"

namespace boxcover::formats {

// Leaves the file alone unless all its first lines are so quoted.
absl::Status UnquoteWholeLines(TextFile& file);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TABLES_QUOTED_LINES_H_
