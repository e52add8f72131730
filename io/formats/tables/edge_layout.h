// Says which columns of an edge list hold the ends and the weights.

#ifndef BOXCOVER_IO_FORMATS_TABLES_EDGE_LAYOUT_H_
#define BOXCOVER_IO_FORMATS_TABLES_EDGE_LAYOUT_H_

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "io/formats/network_builder.h"
#include "io/formats/tables/header.h"

namespace boxcover::formats {

struct EdgeLayout {
  TableHeader header = {};
  // The first ends, and then the columns of their neighbours. One column alone
  // lists nodes, or has both ends in each cell.
  std::vector<size_t> ends = {};
  bool has_edge_names = false;
  // What separates the neighbours in a cell, or 0 if a cell holds one.
  char cell_separator = 0;
  // Whether an option, the header or the format says that these are the ends.
  bool is_stated = false;
  std::optional<size_t> weight = {};
  // If this is not empty, the weight is this entry of NetworkX's {...}.
  std::string weight_key = {};
};

absl::StatusOr<EdgeLayout> FindEdgeLayout(const Source& source,
                                          NetworkBuilder& builder);

// Returns the kind that the first line of a KONECT file gives, such as "bip",
// or "" for another file.
absl::string_view KonectKind(const TextFile& file);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TABLES_EDGE_LAYOUT_H_
