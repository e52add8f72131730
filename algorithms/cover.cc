#include "algorithms/cover.h"

#include "algorithms/cover_checks.h"

namespace boxcover {

std::vector<std::vector<NodeId>> Boxes(const Cover& cover) {
  algorithms::CheckBoxIds(__func__, cover.box_of.size(), cover.box_of,
                          cover.num_boxes);
  std::vector<std::vector<NodeId>> boxes(cover.num_boxes);
  for (NodeId node = 0; node < cover.box_of.size(); ++node) {
    boxes[cover.box_of[node]].push_back(node);
  }
  return boxes;
}

Graph EdgesWithinBoxes(const Graph& graph, const Cover& cover) {
  algorithms::CheckBoxIds(__func__, graph.num_nodes(), cover.box_of,
                          cover.num_boxes);
  std::vector<Edge> edges = graph.Edges();
  // A loop is dropped.
  for (auto& [from, to] : edges) {
    if (cover.box_of[from] != cover.box_of[to]) to = from;
  }
  return WithEndsMoved(graph, graph.num_nodes(), edges);
}

}  // namespace boxcover
