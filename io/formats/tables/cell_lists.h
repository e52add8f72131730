// The cells that hold more than one value.

#ifndef BOXCOVER_IO_FORMATS_TABLES_CELL_LISTS_H_
#define BOXCOVER_IO_FORMATS_TABLES_CELL_LISTS_H_

#include <array>
#include <optional>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "io/formats/records.h"
#include "io/formats/tables/columns.h"

namespace boxcover::formats {

// Calls `take` with each name in "a;b", "[1, 2]" or "['a', 'b']".
void SplitCell(absl::string_view cell, char separator,
               absl::FunctionRef<void(absl::string_view)> take);

// Gives the separator of a column of `neighbours` that has lists in brackets,
// or 0 if each cell is one name. It refuses cells that seem to be lists without
// them.
absl::StatusOr<char> SeparatorInCells(const Source& source,
                                      const Columns& columns, size_t heads,
                                      size_t neighbours);

// Splits Cytoscape's "a (pp) b" into "a" and "b". Where names have brackets
// too, another of the record's `fields` must say which is the interaction.
std::optional<std::array<absl::string_view, 2>> SplitEdgeName(
    absl::string_view cell, const Fields& fields);

// Returns the value of `key` in NetworkX's {...}, or "" if there is none.
absl::string_view DictionaryValue(absl::string_view record,
                                  absl::string_view key);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TABLES_CELL_LISTS_H_
