#include "tests/reference/literal_steps.h"

#include <algorithm>

namespace boxcover::reference {
namespace {

// The nodes take their turns as a breadth-first search along the shortest paths
// meets them.
void JoinByLengths(const Graph& graph, const std::vector<int>& central,
                   Random& random, Cover& cover) {
  Nodes turns = cover.centers;
  for (size_t turn = 0; turn < turns.size(); ++turn) {
    const NodeId node = turns[turn];
    Nodes nearer;
    for (const auto [length, other] : graph.arcs(node)) {
      if (cover.box_of[other] != kNoBox &&
          central[other] + length == central[node])
        nearer.push_back(other);
      if (central[node] + length == central[other] &&
          std::count(turns.begin(), turns.end(), other) == 0)
        turns.push_back(other);
    }
    if (cover.box_of[node] == kNoBox)
      cover.box_of[node] = cover.box_of[Draw(nearer, random)];
  }
}

}  // namespace

Cover Uncovered(const DistanceMatrix& distance) {
  Cover cover;
  cover.box_of.assign(distance.size(), kNoBox);
  return cover;
}

Nodes UncoveredNodes(const Cover& cover) {
  Nodes nodes;
  for (NodeId node = 0; node < cover.box_of.size(); ++node) {
    if (cover.box_of[node] == kNoBox) nodes.push_back(node);
  }
  return nodes;
}

NodeId Draw(const Nodes& nodes, Random& random) {
  return nodes[random.Below(static_cast<uint32_t>(nodes.size()))];
}

bool Fits(const DistanceMatrix& distance, NodeId node, const Nodes& box,
          int box_size) {
  return std::all_of(box.begin(), box.end(), [&](NodeId member) {
    return distance(node, member) < box_size;
  });
}

void AddBox(const Nodes& box, Cover& cover) {
  for (const NodeId node : box) cover.box_of[node] = cover.num_boxes;
  ++cover.num_boxes;
}

Nodes AllNodes(const DistanceMatrix& distance) {
  return UncoveredNodes(Uncovered(distance));
}

Nodes Within(const DistanceMatrix& distance, NodeId center, int radius,
             Nodes nodes) {
  std::erase_if(nodes,
                [&](NodeId node) { return distance(center, node) > radius; });
  return nodes;
}

NodeId HeaviestCenter(const DistanceMatrix& distance, int radius,
                      const Nodes& left, Random& random) {
  // A chosen centre has no uncovered node near it, so it is not chosen again.
  Nodes heaviest;
  size_t largest = 0;
  for (NodeId node = 0; node < distance.size(); ++node) {
    const size_t mass = std::count_if(
        left.begin(), left.end(),
        [&](NodeId other) { return distance(node, other) <= radius; });
    if (mass > largest) heaviest.clear();
    largest = std::max(largest, mass);
    if (mass == largest) heaviest.push_back(node);
  }
  return Draw(heaviest, random);
}

void Burn(const DistanceMatrix& distance, NodeId center, int radius,
          Nodes& left) {
  std::erase_if(left,
                [&](NodeId node) { return distance(center, node) <= radius; });
}

Nodes MembCenters(const DistanceMatrix& distance, int radius, Random& random) {
  Nodes centers;
  for (Nodes left = AllNodes(distance); !left.empty();) {
    centers.push_back(HeaviestCenter(distance, radius, left, random));
    Burn(distance, centers.back(), radius, left);
  }
  return centers;
}

Cover AroundCenters(const DistanceMatrix& distance, const Nodes& centers,
                    Random& random) {
  Cover cover = Uncovered(distance);
  cover.centers = centers;
  std::vector<int> central(distance.size(), DistanceMatrix::kInfinite);
  for (const NodeId center : cover.centers) {
    AddBox({center}, cover);
    for (NodeId node = 0; node < distance.size(); ++node) {
      central[node] = std::min(central[node], distance(center, node));
    }
  }
  if (distance.graph().has_lengths()) {
    JoinByLengths(distance.graph(), central, random, cover);
    return cover;
  }
  Nodes others = UncoveredNodes(cover);
  std::stable_sort(others.begin(), others.end(),
                   [&](NodeId a, NodeId b) { return central[a] < central[b]; });
  for (const NodeId node : others) {
    Nodes nearer;
    for (const NodeId neighbor : distance.graph().neighbors(node)) {
      if (central[neighbor] < central[node]) nearer.push_back(neighbor);
    }
    cover.box_of[node] = cover.box_of[Draw(nearer, random)];
  }
  return cover;
}

}  // namespace boxcover::reference
