#include "io/formats/node_names.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "absl/strings/str_cat.h"
#include "io/formats/name_index.h"

namespace boxcover::formats {

NodeNames NameByLabels(NodeNames ids, const NodeNames& labels,
                       std::vector<NodeId> label_of,
                       std::vector<std::string>& remarks) {
  if (label_of.empty()) return ids;
  label_of.resize(ids.size(), kNoNode);
  const auto label = [&](NodeId node) {
    return label_of[node] == kNoNode ? ids[node] : labels[label_of[node]];
  };
  NameIndex distinct(ids.size());
  std::vector<NodeId> uses(ids.size(), 0);
  for (NodeId node = 0; node < ids.size(); ++node) {
    ++uses[distinct.FindOrAdd(label(node))];
  }
  if (distinct.names().size() == ids.size()) return distinct.Release();

  // If most nodes share their label with another, the labels are categories and
  // not names.
  const size_t shared = ids.size() - std::count(uses.begin(), uses.end(), 1);
  NameIndex names;
  for (NodeId node = 0; node < ids.size() && 2 * shared <= ids.size(); ++node) {
    std::string name(label(node));
    if (uses[distinct.FindOrAdd(name)] > 1) {
      absl::StrAppend(&name, " (", ids[node], ")");
    }
    names.FindOrAdd(name);
  }
  if (names.names().size() < ids.size()) {
    remarks.emplace_back("labels repeat, so nodes are named by their ids");
    return ids;
  }
  remarks.push_back(absl::StrCat(
      shared, " nodes that share labels are named \"label (id)\""));
  return names.Release();
}

std::vector<ModeNode> NodesByMode(absl::Span<const Edge> edges, NodeId nodes) {
  constexpr uint8_t kFirst = 1;
  constexpr uint8_t kSecond = 2;
  std::vector<uint8_t> sides(nodes, 0);
  for (const auto [from, to] : edges) {
    if (from != kNoNode) sides[from] |= kFirst;
    if (to != kNoNode) sides[to] |= kSecond;
  }
  std::vector<ModeNode> by_mode;
  by_mode.reserve(nodes + std::ranges::count(sides, kFirst | kSecond));
  for (NodeId node = 0; node < nodes; ++node)
    by_mode.push_back({node, sides[node] == kSecond});
  for (NodeId node = 0; node < nodes; ++node) {
    if (sides[node] == (kFirst | kSecond)) by_mode.push_back({node, true});
  }
  return by_mode;
}

void SplitModes(const std::array<std::string, 2>& modes,
                std::vector<Edge>& edges, NodeNames& names) {
  const std::vector<ModeNode> by_mode = NodesByMode(edges, names.size());
  if (by_mode.size() == names.size()) return;

  NodeNames split;
  // A node's second copy comes after its first, and so replaces it here.
  std::vector<NodeId> as_second(names.size());
  for (const auto [node, is_second] : by_mode)
    as_second[node] =
        split.Add(absl::StrCat(names[node], " (", modes[is_second], ")"));
  for (Edge& edge : edges) {
    if (edge.to != kNoNode) edge.to = as_second[edge.to];
  }
  names = std::move(split);
}

}  // namespace boxcover::formats
