// The lines of a table that --rows and --footer leave.

#ifndef BOXCOVER_IO_FORMATS_TABLES_ROWS_H_
#define BOXCOVER_IO_FORMATS_TABLES_ROWS_H_

#include <cstddef>
#include <cstdint>
#include <string>

#include "absl/strings/string_view.h"
#include "io/formats/read_network.h"
#include "io/formats/records.h"

namespace boxcover::formats {

// Whether it is a list of ranges of lines, such as "1,3-20" or "5-".
bool IsListOfRows(absl::string_view rows);

// Both empty the lines that go, so that the others keep their numbers.
void KeepRows(absl::string_view rows, TextFile& file);
void DropLastRecord(Dialect dialect, TextFile& file);

// The option that leaves out the lines `from` to `to`, besides those that
// `options` leaves out.
std::string WithoutRows(const ReadOptions& options, size_t from,
                        size_t to = SIZE_MAX);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TABLES_ROWS_H_
