// Refuses the columns that the convention takes for the ends, if they are
// plainly something else.

#ifndef BOXCOVER_IO_FORMATS_TABLES_END_VETOES_H_
#define BOXCOVER_IO_FORMATS_TABLES_END_VETOES_H_

#include <array>
#include <cstddef>

#include "absl/status/statusor.h"
#include "io/formats/tables/column_names.h"
#include "io/formats/tables/columns.h"

namespace boxcover::formats {

// `named` is what the header says. Its first pair, if it has one, is `ends`.
absl::Status VetoEnds(const Source& source, const SampleRecord& names,
                      const Columns& columns, const NamedEnds& named,
                      std::array<size_t, 2> ends);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TABLES_END_VETOES_H_
