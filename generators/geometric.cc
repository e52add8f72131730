#include "generators/geometric.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <utility>
#include <vector>

#include "base/status_macros.h"
#include "generators/size_limit.h"
#include "graph/components.h"

namespace boxcover {
namespace {

// The points lie in cells as wide as a link is long, so that only the cells
// around a point need to be searched.
struct Point {
  std::array<int, 3> cell = {};
  std::array<double, 3> place = {};
};

double SquareDistance(const Point& a, const Point& b) {
  double square = 0;
  for (int axis = 0; axis < 3; ++axis)
    square += std::pow(a.place[axis] - b.place[axis], 2);
  return square;
}

constexpr double kRangeOverNeighbors = 8;

// The unit of length is the range within which a point has `in_range` others on
// average.
Graph LinkNearest(NodeId nodes, int dimensions, double in_range,
                  size_t most_links, Random& random,
                  Metric metric = Metric::kHops) {
  constexpr double kUnitBall[] = {2, std::numbers::pi,
                                  4 * std::numbers::pi / 3};
  const double side =
      std::pow(nodes * kUnitBall[dimensions - 1] / in_range, 1.0 / dimensions);
  std::vector<Point> points(nodes);
  for (Point& point : points) {
    for (int axis = 0; axis < dimensions; ++axis) {
      point.place[axis] = side * random.Uniform();
      point.cell[axis] = static_cast<int>(point.place[axis]);
    }
  }
  std::ranges::stable_sort(points, {}, &Point::cell);
  std::vector<Edge> edges;
  for (NodeId node = 0; node < nodes; ++node) {
    const auto [x, y, z] = points[node].cell;
    std::vector<std::pair<double, NodeId>> near;
    for (int around = 0; around < 27; ++around) {
      const std::array cell = {x + around % 3 - 1, y + around / 3 % 3 - 1,
                               z + around / 9 - 1};
      NodeId other = std::ranges::lower_bound(points, cell, {}, &Point::cell) -
                     points.begin();
      for (; other < nodes && points[other].cell == cell; ++other) {
        const double square = SquareDistance(points[node], points[other]);
        if (other != node && square < 1) near.emplace_back(square, other);
      }
    }
    std::ranges::sort(near);
    near.resize(std::min(near.size(), most_links));
    for (const auto& [square, other] : near) edges.push_back({node, other});
  }
  if (metric == Metric::kHops)
    return LargestComponent(Graph::FromEdges(nodes, edges));
  std::vector<double> lengths;
  lengths.reserve(edges.size());
  for (const auto [from, to] : edges)
    lengths.push_back(std::sqrt(SquareDistance(points[from], points[to])));
  return LargestComponent(Graph::FromLengths(nodes, edges, lengths));
}

}  // namespace

absl::Status CheckRandomGeometric(NodeId nodes, int dimensions,
                                  double mean_degree, uint64_t memory_bytes) {
  using generators::CheckParameter;
  // Below this degree, the largest component is a speck in two dimensions.
  constexpr double kLeastDegree = 5;
  BOXCOVER_RETURN_IF_ERROR(CheckParameter("nodes", nodes, kLeastDegree));
  BOXCOVER_RETURN_IF_ERROR(CheckParameter("dim", dimensions, 1, 3));
  BOXCOVER_RETURN_IF_ERROR(
      CheckParameter("mean-degree", mean_degree, kLeastDegree, nodes));
  return generators::CheckModelSize("the geometric graph", nodes,
                                    nodes * mean_degree, memory_bytes);
}

absl::StatusOr<Graph> RandomGeometric(NodeId nodes, int dimensions,
                                      double mean_degree, Random& random,
                                      uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(
      CheckRandomGeometric(nodes, dimensions, mean_degree, memory_bytes));
  return LinkNearest(nodes, dimensions, mean_degree, nodes, random);
}

absl::Status CheckRandomGeometricWithLengths(NodeId nodes, int dimensions,
                                             double mean_degree,
                                             uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(
      CheckRandomGeometric(nodes, dimensions, mean_degree, memory_bytes));
  return generators::CheckModelSize(
      "the geometric graph", nodes,
      generators::kEdgesForALength * nodes * mean_degree, memory_bytes);
}

absl::StatusOr<Graph> RandomGeometricWithLengths(NodeId nodes, int dimensions,
                                                 double mean_degree,
                                                 Random& random,
                                                 uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(CheckRandomGeometricWithLengths(
      nodes, dimensions, mean_degree, memory_bytes));
  return LinkNearest(nodes, dimensions, mean_degree, nodes, random,
                     Metric::kLengths);
}

absl::Status CheckNearestNeighbors(NodeId nodes, int dimensions, int neighbors,
                                   uint64_t memory_bytes) {
  // With fewer neighbours, the largest component is a speck.
  BOXCOVER_RETURN_IF_ERROR(generators::CheckParameter(
      "neighbors", neighbors, 4, nodes / kRangeOverNeighbors));
  BOXCOVER_RETURN_IF_ERROR(generators::CheckParameter("dim", dimensions, 2, 3));
  return CheckRandomGeometric(nodes, dimensions, 2.0 * neighbors, memory_bytes);
}

absl::StatusOr<Graph> NearestNeighbors(NodeId nodes, int dimensions,
                                       int neighbors, Random& random,
                                       uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(
      CheckNearestNeighbors(nodes, dimensions, neighbors, memory_bytes));
  return LinkNearest(nodes, dimensions, kRangeOverNeighbors * neighbors,
                     neighbors, random);
}

}  // namespace boxcover
