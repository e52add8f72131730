// Settles which of the names that a table's cells gave are nodes, and which are
// one node.

#ifndef BOXCOVER_IO_FORMATS_TABLES_NAMES_H_
#define BOXCOVER_IO_FORMATS_TABLES_NAMES_H_

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "io/formats/format.h"

namespace boxcover::formats {

// Refuses a line that was skipped as a comment, but may be a record whose first
// name starts with # or %.
absl::Status VetoComments(const Source& source,
                          absl::Span<const RecordReader::Comment> comments,
                          const NetworkBuilder& builder);

// Removes the marks for missing values, or refuses those that may be names.
absl::Status SettleMissing(const Source& source, NetworkBuilder& builder);

// Refuses a name that is no number, where nearly all are.
absl::Status VetoStrayName(const Source& source, const NetworkBuilder& builder);

// Merges the spellings of one number or one Unicode text, and refuses those
// that only may be of one name.
absl::Status SettleSpellings(const Source& source, NetworkBuilder& builder);

// Takes off the apostrophes that the command puts before names that a
// spreadsheet would run as formulas.
void UnguardNames(const ReadOptions& options, absl::string_view first_column,
                  NetworkBuilder& builder);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TABLES_NAMES_H_
