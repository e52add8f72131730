// Finds what stands above the edges of a table: a title, and the columns'
// names.

#ifndef BOXCOVER_IO_FORMATS_TABLES_HEADER_H_
#define BOXCOVER_IO_FORMATS_TABLES_HEADER_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "io/formats/format.h"

namespace boxcover::formats {

struct TableHeader {
  // It is empty if the columns have no names. It may be from a comment.
  SampleRecord names = {};
  // The index of the first edge among the sampled records.
  size_t first_edge = 0;
  // A lone number above the edges, which should count them or their nodes.
  std::optional<uint64_t> count = {};
};

absl::StatusOr<TableHeader> FindHeader(const Source& source);

// What settles whether the record in `line` is a header.
std::vector<Remedy> HeaderRemedies(size_t line);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TABLES_HEADER_H_
