// Finds an edge list's weights.

#ifndef BOXCOVER_IO_FORMATS_EDGES_WEIGHT_COLUMN_H_
#define BOXCOVER_IO_FORMATS_EDGES_WEIGHT_COLUMN_H_

#include <cstddef>
#include <optional>
#include <string>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "io/formats/edges/table_profile.h"
#include "io/formats/format.h"
#include "io/formats/sample.h"

namespace boxcover::formats {

struct WeightColumn {
  size_t column;
  WeightKind kind = WeightKind::kStrength;
  // If this is not empty, the weight is this entry of NetworkX's {...}, which
  // starts in the column.
  std::string key = {};
};

// What the name of a column says of its weights.
WeightKind KindOfWeight(absl::string_view name);

// Takes the column that --weight names; else the format's own; else one that is
// named like weights; else the only column of numbers beside the `ends`.
absl::StatusOr<std::optional<WeightColumn>> FindWeightColumn(
    const Source& source, const TableProfile& table, const SampleRecord& names,
    absl::Span<const size_t> ends);

// Returns the value of `key` in the {...} of `record`, or "" if there is none.
absl::string_view DictionaryValue(absl::string_view record,
                                  absl::string_view key);

// Returns the kind that the first line of a KONECT file gives, such as "bip",
// or "" for another file.
absl::string_view KonectKind(const TextFile& file);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_EDGES_WEIGHT_COLUMN_H_
