#include "io/formats/node_columns.h"

#include <algorithm>
#include <cstdint>

#include "absl/strings/ascii.h"
#include "absl/strings/numbers.h"
#include "io/formats/records.h"

namespace boxcover::formats {
namespace {

NodeColumn::Type TypeHolding(absl::string_view text, NodeColumn::Type least) {
  int64_t whole = 0;
  double real = 0;
  if (least == NodeColumn::kBoolean &&
      IsOneOf(absl::AsciiStrToLower(text), " true false 1 0 "))
    return least;
  if (least == NodeColumn::kWhole && absl::SimpleAtoi(text, &whole))
    return least;
  // A number of more digits is an id, which a double would round.
  return least != NodeColumn::kText && absl::SimpleAtod(text, &real) &&
                 (least == NodeColumn::kReal || !IsDigits(text))
             ? NodeColumn::kReal
             : NodeColumn::kText;
}

}  // namespace

NodeColumn::Type DeclaredType(absl::string_view name) {
  if (name == "boolean") return NodeColumn::kBoolean;
  if (IsOneOf(name, " int integer long ")) return NodeColumn::kWhole;
  return IsOneOf(name, " float double ") ? NodeColumn::kReal
                                         : NodeColumn::kText;
}

size_t NodeColumns::Set(NodeId node, absl::string_view name,
                        absl::string_view text, NodeColumn::Type type) {
  if (type != NodeColumn::kText) text = absl::StripAsciiWhitespace(text);
  if (name.empty() || text.empty()) return 0;
  type = TypeHolding(text, type);
  // A buffer is held twice while it grows.
  size_t bytes = 2 * (text.size() + sizeof(NodeId) + sizeof(size_t));
  auto found = column_named_.find(name);
  if (found == column_named_.end()) {
    found = column_named_.emplace(name, data_.columns.size()).first;
    data_.columns.push_back({std::string(name), type});
    bytes += 3 * (sizeof(NodeColumn) + name.size());
  }
  NodeColumn& column = data_.columns[found->second];
  const auto [narrow, wide] = std::minmax({column.type, type});
  column.type = narrow == NodeColumn::kBoolean && wide != narrow
                    ? NodeColumn::kText
                    : wide;
  if (node == kNoNode) {
    column.default_value = std::string(text);
  } else {
    column.nodes.push_back(node);
    column.values.Add(text);
  }
  return bytes;
}

}  // namespace boxcover::formats
