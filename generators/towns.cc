#include "generators/towns.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <queue>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "base/status_macros.h"
#include "generators/size_limit.h"

namespace boxcover {
namespace {

struct Street {
  // Its coordinate across its own direction.
  double place;
  // The junctions, each with its coordinate along the street.
  std::vector<std::pair<double, NodeId>> junctions;
};

struct CityBlock {
  // The greatest is cut next.
  double urgency;
  // For each axis, the streets at its low and its high end.
  std::array<std::array<size_t, 2>, 2> sides;

  friend auto operator<=>(const CityBlock&, const CityBlock&) = default;
};

Graph JoinJunctions(NodeId nodes, std::vector<Street>& streets) {
  std::vector<Edge> edges;
  std::vector<double> lengths;
  for (auto& [place, junctions] : streets) {
    std::ranges::sort(junctions);
    for (size_t i = 1; i < junctions.size(); ++i) {
      edges.push_back({junctions[i - 1].second, junctions[i].second});
      lengths.push_back(junctions[i].first - junctions[i - 1].first);
    }
  }
  return Graph::FromLengths(nodes, edges, lengths);
}

}  // namespace

absl::Status CheckTown(NodeId nodes, uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(generators::CheckParameter("nodes", nodes, 4));
  return generators::CheckModelSize("the town", nodes,
                                    2 * generators::kEdgesForALength * nodes,
                                    memory_bytes);
}

absl::StatusOr<Graph> CityBlocks(NodeId nodes, Random& random,
                                 uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(CheckTown(nodes, memory_bytes));
  const double side = std::sqrt(nodes);
  std::vector<Street> streets = {{0, {{0, 0}, {side, 1}}},
                                 {side, {{0, 2}, {side, 3}}},
                                 {0, {{0, 0}, {side, 2}}},
                                 {side, {{0, 1}, {side, 3}}}};
  const auto width = [&](const CityBlock& block, int axis) {
    return streets[block.sides[axis][1]].place -
           streets[block.sides[axis][0]].place;
  };
  std::priority_queue<CityBlock> blocks;
  blocks.push({0, {{{0, 1}, {2, 3}}}});
  NodeId made = 4;
  for (; made + 2 <= nodes; made += 2) {
    const CityBlock block = blocks.top();
    blocks.pop();
    const int axis = width(block, 0) < width(block, 1);
    const double place =
        streets[block.sides[axis][0]].place +
        width(block, axis) * std::lerp(0.3, 0.7, random.Uniform());
    streets.push_back({place, {}});
    for (const NodeId end : {0, 1}) {
      Street& met = streets[block.sides[1 - axis][end]];
      met.junctions.emplace_back(place, made + end);
      streets.back().junctions.emplace_back(met.place, made + end);
      CityBlock half = block;
      half.sides[axis][end] = streets.size() - 1;
      half.urgency = width(half, 0) * width(half, 1) *
                     std::lerp(0.5, 1.5, random.Uniform());
      blocks.push(half);
    }
  }
  return JoinJunctions(made, streets);
}

absl::StatusOr<Graph> EdenCluster(NodeId nodes, Random& random,
                                  uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(CheckTown(nodes, memory_bytes));
  using Site = std::pair<int, int>;
  // A site of the rim has no node yet.
  absl::flat_hash_map<Site, NodeId> node_at = {{{0, 0}, kNoNode}};
  std::vector<Site> rim = {{0, 0}};
  std::vector<Edge> edges;
  for (NodeId node = 0; node < nodes; ++node) {
    std::swap(rim[random.Below(rim.size())], rim.back());
    const auto [x, y] = rim.back();
    rim.pop_back();
    node_at[{x, y}] = node;
    for (const Site& next :
         {Site(x - 1, y), Site(x + 1, y), Site(x, y - 1), Site(x, y + 1)}) {
      const auto [found, is_new] = node_at.try_emplace(next, kNoNode);
      if (is_new) rim.push_back(next);
      if (found->second != kNoNode) edges.push_back({node, found->second});
    }
  }
  return Graph::FromEdges(nodes, edges);
}

}  // namespace boxcover
