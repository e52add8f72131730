// Collects the attributes of the nodes, as a reader meets them.

#ifndef BOXCOVER_IO_FORMATS_NODE_COLUMNS_H_
#define BOXCOVER_IO_FORMATS_NODE_COLUMNS_H_

#include <cstddef>
#include <functional>
#include <map>
#include <string>

#include "absl/strings/string_view.h"
#include "graph/network.h"

namespace boxcover::formats {

// The type that GraphML or GEXF declares so.
NodeColumn::Type DeclaredType(absl::string_view name);

class NodeColumns {
 public:
  // A column's type is the least that holds all its values, and `type` is the
  // least that this one may have. The node kNoNode stands for the default.
  // Returns the bytes that it took.
  size_t Set(NodeId node, absl::string_view name, absl::string_view text,
             NodeColumn::Type type);

  NodeData& data() { return data_; }

 private:
  NodeData data_;
  std::map<std::string, size_t, std::less<>> column_named_;
};

}  // namespace boxcover::formats

#endif  // BOXCOVER_IO_FORMATS_NODE_COLUMNS_H_
