// Turns what a console printed into a plain table, by blanking its ornaments:
// R's "[1,]", the "(1, 2)" of a sparse matrix, the arrow in "a->b", the
// brackets in "1: [2, 3]", and the rule under a header.

#ifndef BOXCOVER_IO_FORMATS_TABLES_CONSOLE_PRINTS_H_
#define BOXCOVER_IO_FORMATS_TABLES_CONSOLE_PRINTS_H_

#include "absl/status/status.h"
#include "io/formats/text_file.h"

namespace boxcover::formats {

// Changes nothing unless most of the first lines have one such form. Every line
// keeps its number.
absl::Status BlankOrnaments(TextFile& file);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TABLES_CONSOLE_PRINTS_H_
