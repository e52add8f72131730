// A table as JSON: an array with an object for each row.

#ifndef BOXCOVER_IO_JSON_H_
#define BOXCOVER_IO_JSON_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "io/table.h"

namespace boxcover {

// Each row is on a line of its own, so that line-based tools can read it too.
std::string FormatJson(const Table& table);

// The `columns` of such an array. A cell is empty unless its object has a text
// or a number of that name. `name` is the file's, for an error.
absl::StatusOr<Table> ParseJsonTable(const std::string& name,
                                     absl::string_view text,
                                     const std::vector<std::string>& columns);

}  // namespace boxcover

#endif  // BOXCOVER_IO_JSON_H_
