#include "generators/meshes.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>
#include <vector>

#include "base/status_macros.h"
#include "boost/polygon/voronoi.hpp"
#include "generators/size_limit.h"
#include "graph/components.h"

namespace boxcover {
namespace {

using Spot = std::complex<double>;

// Boost's diagram is exact for points with whole coordinates.
constexpr double kDiscRadius = 1 << 26;

// The modulus, with the correction of Borges (2019). That of the C library has
// another last digit before glibc 2.35, and a seed must give one network.
double Modulus(Spot spot) {
  const double x = std::max(std::abs(spot.real()), std::abs(spot.imag()));
  const double y = std::min(std::abs(spot.real()), std::abs(spot.imag()));
  if (y == 0) return x;
  const double root = std::sqrt(x * x + y * y);
  const bool is_steep = root <= 2 * y;
  const double gap = root - (is_steep ? y : x);
  const double excess =
      is_steep ? x * (2 * gap - x) + (gap - 2 * (x - y)) * gap
               : 2 * gap * (x - 2 * y) + ((4 * gap - y) * y + gap * gap);
  return root - excess / (2 * root);
}

// A wall between two Voronoi cells: their points, and its two corners.
struct Wall {
  Edge points;
  Edge corners;
};

struct Tessellation {
  Tessellation(NodeId count, double unevenness, Random& random) {
    std::vector<boost::polygon::point_data<int>> sites;
    for (NodeId i = 0; i < count; ++i) {
      const double radius =
          kDiscRadius * std::pow(random.Uniform(), (1 + unevenness) / 2);
      const Spot spot =
          std::polar(radius, 2 * std::numbers::pi * random.Uniform());
      sites.emplace_back(static_cast<int>(spot.real()),
                         static_cast<int>(spot.imag()));
      points.emplace_back(sites.back().x(), sites.back().y());
    }
    boost::polygon::voronoi_diagram<double> diagram;
    boost::polygon::construct_voronoi(sites.begin(), sites.end(), &diagram);
    for (const auto& vertex : diagram.vertices())
      corners.emplace_back(vertex.x(), vertex.y());
    const auto number = [&](const auto* vertex) {
      return static_cast<NodeId>(vertex - diagram.vertices().data());
    };
    for (const auto& edge : diagram.edges()) {
      const Edge between = {
          static_cast<NodeId>(edge.cell()->source_index()),
          static_cast<NodeId>(edge.twin()->cell()->source_index())};
      if (edge.is_infinite() || between.from > between.to) continue;
      const Edge ends = {number(edge.vertex0()), number(edge.vertex1())};
      if (Modulus(corners[ends.from]) < kDiscRadius &&
          Modulus(corners[ends.to]) < kDiscRadius)
        walls.push_back({between, ends});
    }
  }

  std::vector<Spot> points;
  std::vector<Spot> corners;
  // Only those inside the disc.
  std::vector<Wall> walls;
};

// The unit of length is the disc's radius over the root of the number of spots.
Graph JoinSpots(const std::vector<Spot>& spots,
                const std::vector<Edge>& edges) {
  const double unit = kDiscRadius / std::sqrt(spots.size());
  std::vector<double> lengths;
  lengths.reserve(edges.size());
  for (const auto [from, to] : edges)
    lengths.push_back(Modulus(spots[from] - spots[to]) / unit);
  return LargestComponent(Graph::FromLengths(spots.size(), edges, lengths));
}

}  // namespace

absl::Status CheckMesh(NodeId nodes, double unevenness, uint64_t memory_bytes) {
  // The diagram takes as much memory as so many edges for each point.
  constexpr double kEdgesForAPoint = 40;
  BOXCOVER_RETURN_IF_ERROR(generators::CheckParameter("nodes", nodes, 20));
  BOXCOVER_RETURN_IF_ERROR(
      generators::CheckParameter("unevenness", unevenness, 0, 1));
  return generators::CheckModelSize("the mesh", nodes, kEdgesForAPoint * nodes,
                                    memory_bytes);
}

absl::Status CheckTriangulation(NodeId nodes, double unevenness, double share,
                                uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(generators::CheckParameter("share", share, 0.4, 1));
  return CheckMesh(nodes, unevenness, memory_bytes);
}

absl::StatusOr<Graph> Triangulation(NodeId nodes, double unevenness,
                                    double share, Random& random,
                                    uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(
      CheckTriangulation(nodes, unevenness, share, memory_bytes));
  const Tessellation cells(nodes, unevenness, random);
  std::vector<Edge> edges;
  for (const Wall& wall : cells.walls) {
    if (random.Uniform() < share) edges.push_back(wall.points);
  }
  return JoinSpots(cells.points, edges);
}

absl::StatusOr<Graph> Gabriel(NodeId nodes, double unevenness, Random& random,
                              uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(CheckMesh(nodes, unevenness, memory_bytes));
  const Tessellation cells(nodes, unevenness, random);
  std::vector<Edge> edges;
  for (const auto [points, corners] : cells.walls) {
    // The circle is empty just if the wall holds its centre.
    const Spot middle =
        (cells.points[points.from] + cells.points[points.to]) / 2.0;
    const Spot a = cells.corners[corners.from] - middle,
               b = cells.corners[corners.to] - middle;
    if ((a * std::conj(b)).real() < 0) edges.push_back(points);
  }
  return JoinSpots(cells.points, edges);
}

absl::StatusOr<Graph> Foam(NodeId nodes, double unevenness, Random& random,
                           uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(CheckMesh(nodes, unevenness, memory_bytes));
  const Tessellation cells(nodes / 2, unevenness, random);
  std::vector<Edge> edges;
  edges.reserve(cells.walls.size());
  for (const Wall& wall : cells.walls) edges.push_back(wall.corners);
  return JoinSpots(cells.corners, edges);
}

}  // namespace boxcover
