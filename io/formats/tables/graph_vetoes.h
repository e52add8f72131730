// Refuses a table by what shows only in the whole graph that it gave.

#ifndef BOXCOVER_IO_FORMATS_TABLES_GRAPH_VETOES_H_
#define BOXCOVER_IO_FORMATS_TABLES_GRAPH_VETOES_H_

#include "absl/status/statusor.h"
#include "absl/strings/string_view.h"
#include "io/formats/tables/edge_records.h"

namespace boxcover::formats {

// Refuses columns of `ends` that give each node one edge, to a label or a
// group.
absl::Status VetoTableOfNodes(const Source& source,
                              absl::Span<const size_t> ends,
                              const NetworkBuilder& builder);

// Refuses a first or a last record that may be no edge, and a table of nodes.
absl::Status VetoRecords(const Source& source, const EdgeLayout& layout,
                         const EdgeRecords& seen,
                         const NetworkBuilder& builder);

// The ends are one kind of node, unless an option or KONECT's first line says
// otherwise. It refuses ends that seem to be two kinds that share their ids.
absl::Status SettleModes(const Source& source, absl::string_view from_name,
                         absl::string_view to_name, NetworkBuilder& builder);

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_TABLES_GRAPH_VETOES_H_
