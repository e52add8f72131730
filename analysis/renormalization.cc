#include "analysis/renormalization.h"

#include <algorithm>
#include <numeric>

#include "algorithms/cover_checks.h"
#include "base/check.h"
#include "base/status_macros.h"

namespace boxcover {

absl::StatusOr<Renormalization> Renormalize(const Graph& graph, Method method,
                                            double box_size, int steps,
                                            const EnsembleOptions& options) {
  if (steps < 1) {
    return absl::InvalidArgumentError("renormalization needs at least 1 step");
  }
  Renormalization result;
  result.box_of.resize(graph.num_nodes());
  std::iota(result.box_of.begin(), result.box_of.end(), 0);
  const auto count_degrees = [&](const Graph& counted) {
    std::map<size_t, NodeId>& counts = result.degree_counts.emplace_back();
    for (NodeId node = 0; node < counted.num_nodes(); ++node)
      ++counts[counted.degree(node)];
  };
  count_degrees(graph);
  for (const Graph* current = &graph; result.steps < steps;
       current = &result.boxes) {
    BOXCOVER_ASSIGN_OR_RETURN(const Cover cover,
                              FindCover(*current, method, box_size, options));
    if (result.steps > 0 && cover.num_boxes == current->num_nodes()) break;
    result.boxes = QuotientGraph(*current, cover.box_of, cover.num_boxes);
    for (BoxId& box : result.box_of) box = cover.box_of[box];
    count_degrees(result.boxes);
    ++result.steps;
  }
  return result;
}

std::vector<BoxSummary> SummarizeBoxes(const Graph& graph,
                                       absl::Span<const BoxId> box_of,
                                       BoxId num_boxes) {
  algorithms::CheckBoxIds(__func__, graph.num_nodes(), box_of, num_boxes);
  std::vector<BoxSummary> boxes(num_boxes);
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    BoxSummary& box = boxes[box_of[node]];
    if (box.mass++ == 0 || graph.degree(node) > graph.degree(box.hub)) {
      box.hub = node;
    }
  }
  return boxes;
}

ScalingPoint MeasureScalingPoint(const Graph& graph, const Cover& cover,
                                 double box_size) {
  algorithms::CheckBoxIds(__func__, graph.num_nodes(), cover.box_of,
                          cover.num_boxes);
  const Graph quotient = QuotientGraph(graph, cover.box_of, cover.num_boxes);
  const std::vector<BoxSummary> boxes =
      SummarizeBoxes(graph, cover.box_of, cover.num_boxes);
  ScalingPoint point;
  point.box_size = box_size;
  point.boxes = cover.num_boxes;
  point.links = quotient.num_edges();

  double products = 0;
  double squares = 0;
  size_t hub_link_ends = 0;
  for (BoxId box = 0; box < cover.num_boxes; ++box) {
    BOXCOVER_CHECK(boxes[box].mass > 0, "box ", box, " is empty");
    point.largest_mass = std::max(point.largest_mass, boxes[box].mass);
    const auto hub_degree = static_cast<double>(graph.degree(boxes[box].hub));
    products += hub_degree * static_cast<double>(quotient.degree(box));
    squares += hub_degree * hub_degree;
    for (const NodeId neighbor : graph.neighbors(boxes[box].hub)) {
      hub_link_ends += boxes[cover.box_of[neighbor]].hub == neighbor;
    }
  }
  if (point.links > 0) {
    point.degree_ratio = products / squares;
    point.hub_correlation = static_cast<double>(hub_link_ends) /
                            static_cast<double>(2 * point.links);
  }
  return point;
}

absl::StatusOr<std::vector<ScalingPoint>> MeasureScaling(
    const Graph& graph, Method method, absl::Span<const double> box_sizes,
    const EnsembleOptions& options) {
  std::vector<Cell> cells;
  for (const double size : box_sizes) cells.push_back({method, size});
  std::vector<ScalingPoint> points(cells.size());
  EnsembleOptions ensemble = options;
  ensemble.on_cover = [&](size_t cell, uint64_t /*run*/, const Cover& cover) {
    points[cell] = MeasureScalingPoint(graph, cover, cells[cell].box_size);
  };
  BOXCOVER_RETURN_IF_ERROR(RunEnsemble(graph, cells, ensemble).status());
  return points;
}

}  // namespace boxcover
