// Reads an edge list's records, once their layout is known.

#ifndef BOXCOVER_IO_FORMATS_TABLES_EDGE_RECORDS_H_
#define BOXCOVER_IO_FORMATS_TABLES_EDGE_RECORDS_H_

#include <cstddef>
#include <vector>

#include "absl/status/statusor.h"
#include "io/formats/tables/edge_layout.h"

namespace boxcover::formats {

// What was seen on the way.
struct EdgeRecords {
  size_t count = 0;
  size_t widest = 0;
  size_t last_line = 0;
  // The first cell of that line, if the ends are further right.
  std::string last_label = {};
  std::vector<RecordReader::Comment> tight_comments = {};
};

absl::StatusOr<EdgeRecords> ReadEdgeRecords(const Source& source,
                                            const EdgeLayout& layout,
                                            NetworkBuilder& builder);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TABLES_EDGE_RECORDS_H_
