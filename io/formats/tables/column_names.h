// The names that people give to columns. Letter case, spaces and punctuation
// are ignored.

#ifndef BOXCOVER_IO_FORMATS_TABLES_COLUMN_NAMES_H_
#define BOXCOVER_IO_FORMATS_TABLES_COLUMN_NAMES_H_

#include <array>
#include <cstddef>
#include <string>
#include <vector>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"

namespace boxcover::formats {

// How surely two names are those of an edge's ends.
enum class EndNames {
  kNone,
  // "user, film" or "V1, V2" show a header, but not which columns are the ends.
  kNouns,
  // "from_stop, to_stop"
  kQualified,
  // "source, target" or "gene1, gene2"
  kPlain
};

struct NamedEnds {
  EndNames rank = EndNames::kNone;
  // All the pairs of columns with that rank, from the left.
  std::vector<std::array<size_t, 2>> pairs = {};
};

NamedEnds FindNamedEnds(absl::Span<const std::string> names);

// Each says whether a column of that name holds such values.
bool NamesRowLabels(absl::string_view name);
bool NamesRowNumbers(absl::string_view name);
bool NamesOccasion(absl::string_view name);
bool NamesTotal(absl::string_view name);
// Whether it names a type of data, as "int" does.
bool NamesType(absl::string_view name);
// Whether they are such as "userId" and "movieId", in either order.
bool NameTwoKinds(absl::string_view a, absl::string_view b);

// Whether it names an id or a setting, as "key" and "selected" do.
bool NamesNoWeight(absl::string_view name);

// A weight may be a strength or a length.
enum class WeightName { kNone, kLength, kStrength, kWeight };
WeightName NamesWeight(absl::string_view name);

// Returns `name` without the digits at its end.
absl::string_view Stem(absl::string_view name);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TABLES_COLUMN_NAMES_H_
