#include "report/box_colors.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>
#include <utility>

#include "absl/strings/str_format.h"

namespace boxcover::report {
namespace {

// Takes away a node of the least degree, again and again (Matula and Beck).
// Coloured in the opposite order, a node has few neighbours before it.
std::vector<NodeId> SmallestFirst(const Graph& graph) {
  std::vector<size_t> degree(graph.num_nodes());
  std::set<std::pair<size_t, NodeId>> left;
  for (NodeId node = 0; node < graph.num_nodes(); ++node)
    left.emplace(degree[node] = graph.degree(node), node);
  std::vector<NodeId> order;
  while (!left.empty()) {
    order.push_back(left.extract(left.begin()).value().second);
    for (const NodeId neighbor : graph.neighbors(order.back())) {
      if (left.erase({degree[neighbor], neighbor}) > 0)
        left.emplace(--degree[neighbor], neighbor);
    }
  }
  return order;
}

// The hues go round by the golden angle, so none comes twice.
std::string FurtherColor(size_t number) {
  const auto channel = [&](int third) {
    const double turns = number * std::numbers::phi + third / 3.0;
    return std::lround(120 + 90 * std::cos(2 * std::numbers::pi * turns));
  };
  return absl::StrFormat("#%02x%02x%02x", channel(0), channel(1), channel(2));
}

}  // namespace

BoxColors ColorBoxes(const Graph& graph, const Cover& cover) {
  constexpr uint32_t kNone = UINT32_MAX;
  const Graph boxes = QuotientGraph(graph, cover.box_of, cover.num_boxes);
  BoxColors colors = {std::vector<uint32_t>(cover.num_boxes, kNone),
                      {"#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9",
                       "#d55e00", "#000000"}};
  const size_t safe = colors.palette.size();
  const std::vector<NodeId> order = SmallestFirst(boxes);
  for (size_t i = order.size(); i-- > 0;) {
    std::vector<bool> is_taken(safe + boxes.degree(order[i]));
    for (const BoxId neighbor : boxes.neighbors(order[i])) {
      if (colors.of_box[neighbor] < is_taken.size())
        is_taken[colors.of_box[neighbor]] = true;
    }
    // The safe colours take turns, so that boxes without a link differ too.
    uint32_t color = 0;
    for (size_t tried = 0; tried == 0 || is_taken[color]; ++tried)
      color = tried < safe ? (order[i] + tried) % safe : tried;
    colors.of_box[order[i]] = color;
    if (color == colors.palette.size())
      colors.palette.push_back(FurtherColor(color));
  }
  return colors;
}

}  // namespace boxcover::report
