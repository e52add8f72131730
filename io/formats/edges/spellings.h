// Settles the names that spell one id in two ways, as "7" and "7.0" do.

#ifndef BOXCOVER_IO_FORMATS_EDGES_SPELLINGS_H_
#define BOXCOVER_IO_FORMATS_EDGES_SPELLINGS_H_

#include "absl/strings/string_view.h"
#include "io/formats/format.h"

namespace boxcover::formats {

// Takes off the apostrophes that guard the names in a table that the command
// wrote. `first_column` is the header of the first end.
void UnguardNames(const ReadOptions& options, absl::string_view first_column,
                  NetworkBuilder& builder);

void SettleSpellings(const ReadOptions& options, NetworkBuilder& builder);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_EDGES_SPELLINGS_H_
