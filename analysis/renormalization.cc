#include "analysis/renormalization.h"

#include <algorithm>
#include <numeric>

#include "algorithms/cover_checks.h"
#include "analysis/line_fit.h"
#include "base/check.h"
#include "base/status_macros.h"

namespace boxcover {
namespace {

std::optional<double> DecayExponent(
    absl::Span<const ScalingPoint> points,
    std::optional<double> ScalingPoint::*quantity) {
  std::vector<double> sizes;
  std::vector<double> values;
  for (const ScalingPoint& point : points) {
    if (const double value = (point.*quantity).value_or(0); value > 0) {
      sizes.push_back(point.Size());
      values.push_back(value);
    }
  }
  const std::optional<LineFit> line = FitPowerLaw(sizes, values);
  if (!line) return std::nullopt;
  return 0 - line->slope;  // Negation would print a flat line as -0.
}

}  // namespace

absl::StatusOr<Renormalization> RenormalizeAt(const Graph& graph, Method method,
                                              double box_size, int steps,
                                              const EnsembleOptions& options) {
  if (steps < 1) {
    return absl::InvalidArgumentError("renormalization needs at least 1 step");
  }
  Renormalization result;
  result.box_of.resize(graph.num_nodes());
  std::iota(result.box_of.begin(), result.box_of.end(), 0);
  for (const Graph* current = &graph; result.steps < steps;
       current = &result.boxes) {
    BOXCOVER_ASSIGN_OR_RETURN(const Cover cover,
                              FindCoverAt(*current, method, box_size, options));
    if (result.steps > 0 && cover.num_boxes == current->num_nodes()) break;
    result.boxes = QuotientGraph(*current, cover.box_of, cover.num_boxes);
    for (BoxId& box : result.box_of) box = cover.box_of[box];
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
                                 int box_size) {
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

absl::StatusOr<Scaling> MeasureScaling(const Graph& graph, Method method,
                                       absl::Span<const int> box_sizes,
                                       const EnsembleOptions& options) {
  return MeasureScalingAt(
      graph, method, std::vector<double>(box_sizes.begin(), box_sizes.end()),
      options);
}

absl::StatusOr<Scaling> MeasureScalingAt(const Graph& graph, Method method,
                                         absl::Span<const double> box_sizes,
                                         const EnsembleOptions& options) {
  std::vector<Cell> cells;
  for (const double size : box_sizes) cells.push_back(Cell::Of(method, size));
  Scaling scaling;
  scaling.points.resize(cells.size());
  EnsembleOptions ensemble = options;
  ensemble.on_cover = [&](size_t cell, uint64_t /*run*/, const Cover& cover) {
    scaling.points[cell] =
        MeasureScalingPoint(graph, cover, cells[cell].box_size);
    scaling.points[cell].decimal_size = cells[cell].decimal_size;
  };
  BOXCOVER_RETURN_IF_ERROR(RunEnsemble(graph, cells, ensemble).status());
  scaling.degree_exponent =
      DecayExponent(scaling.points, &ScalingPoint::degree_ratio);
  scaling.hub_exponent =
      DecayExponent(scaling.points, &ScalingPoint::hub_correlation);
  return scaling;
}

absl::StatusOr<Renormalization> Renormalize(const Graph& graph, Method method,
                                            int box_size, int steps,
                                            const EnsembleOptions& options) {
  return RenormalizeAt(graph, method, box_size, steps, options);
}

}  // namespace boxcover
