#include "tests/reference/literal_methods.h"

#include <algorithm>
#include <cstdlib>
#include <vector>

#include "tests/reference/literal_sampled.h"

namespace boxcover::reference {
namespace {

using Nodes = std::vector<NodeId>;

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

// Asks `grow` for a box of uncovered nodes until every node is covered.
template <typename Grow>
Cover BoxByBox(const DistanceMatrix& distance, const Grow& grow) {
  Cover cover = Uncovered(distance);
  for (Nodes left; !(left = UncoveredNodes(cover)).empty();) {
    AddBox(grow(left), cover);
  }
  return cover;
}

Cover Burning(const DistanceMatrix& distance, int box_size, Random& random) {
  return BoxByBox(distance, [&](const Nodes& left) {
    Nodes box = {Draw(left, random)};
    for (size_t before = 0; before < box.size();) {
      before = box.size();
      Nodes layer;
      for (const NodeId node : left) {
        int nearest = DistanceMatrix::kInfinite;
        for (const NodeId member : box) {
          nearest = std::min(nearest, distance(node, member));
        }
        if (nearest == 1) layer.push_back(node);
      }
      random.Shuffle(layer);
      for (const NodeId node : layer) {
        if (Fits(distance, node, box, box_size)) box.push_back(node);
      }
    }
    return box;
  });
}

Cover BurningThrough(const DistanceMatrix& distance, int box_size,
                     Random& random) {
  return BoxByBox(distance, [&](Nodes left) {
    const NodeId seed = Draw(left, random);
    random.Shuffle(left);
    std::stable_sort(left.begin(), left.end(), [&](NodeId a, NodeId b) {
      return distance(seed, a) < distance(seed, b);
    });
    Nodes box;
    for (const NodeId node : left) {
      if (Fits(distance, node, box, box_size)) box.push_back(node);
    }
    return box;
  });
}

Cover Cbb(const DistanceMatrix& distance, int box_size, Random& random) {
  return BoxByBox(distance, [&](Nodes candidates) {
    Nodes box;
    while (!candidates.empty()) {
      const NodeId joined = Draw(candidates, random);
      box.push_back(joined);
      std::erase_if(candidates, [&](NodeId node) {
        return node == joined || distance(joined, node) >= box_size;
      });
    }
    return box;
  });
}

Nodes Within(const DistanceMatrix& distance, NodeId center, int radius,
             Nodes nodes) {
  std::erase_if(nodes,
                [&](NodeId node) { return distance(center, node) > radius; });
  return nodes;
}

Cover RandomBurning(const DistanceMatrix& distance, int radius,
                    Random& random) {
  return BoxByBox(distance, [&](const Nodes& left) {
    return Within(distance, Draw(left, random), radius, left);
  });
}

Cover RandomAny(const DistanceMatrix& distance, int radius, Random& random) {
  Nodes untried = random.Permutation(distance.size());
  return BoxByBox(distance, [&](const Nodes& left) {
    Nodes box;
    for (; box.empty(); untried.pop_back()) {
      box = Within(distance, untried.back(), radius, left);
    }
    return box;
  });
}

Nodes MembCenters(const DistanceMatrix& distance, int radius, Random& random) {
  Nodes centers;
  for (Nodes left = UncoveredNodes(Uncovered(distance)); !left.empty();) {
    // A chosen centre has no uncovered node near it, so it is not chosen again.
    Nodes heaviest;
    ptrdiff_t largest = 0;
    for (NodeId node = 0; node < distance.size(); ++node) {
      const ptrdiff_t mass = std::count_if(
          left.begin(), left.end(),
          [&](NodeId other) { return distance(node, other) <= radius; });
      if (mass > largest) heaviest.clear();
      largest = std::max(largest, mass);
      if (mass == largest) heaviest.push_back(node);
    }
    centers.push_back(Draw(heaviest, random));
    std::erase_if(left, [&](NodeId node) {
      return distance(centers.back(), node) <= radius;
    });
  }
  return centers;
}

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

}  // namespace

Cover Greedy(const DistanceMatrix& distance, int box_size,
             absl::Span<const NodeId> order) {
  std::vector<Nodes> boxes;
  for (const NodeId node : order) {
    size_t box = 0;
    while (box < boxes.size() && !Fits(distance, node, boxes[box], box_size)) {
      ++box;
    }
    if (box == boxes.size()) boxes.emplace_back();
    boxes[box].push_back(node);
  }
  Cover cover = Uncovered(distance);
  for (const Nodes& box : boxes) AddBox(box, cover);
  return cover;
}

Cover RunMethod(Method method, const DistanceMatrix& distance, int box_size,
                Random& random) {
  const int radius = (box_size - 1) / 2;
  switch (method) {
    case Method::kGreedy:
      return Greedy(distance, box_size, random.Permutation(distance.size()));
    case Method::kBurning:
      return Burning(distance, box_size, random);
    case Method::kBurningThrough:
      return BurningThrough(distance, box_size, random);
    case Method::kCbb:
      return Cbb(distance, box_size, random);
    case Method::kRandom:
      return RandomBurning(distance, radius, random);
    case Method::kRandomAny:
      return RandomAny(distance, radius, random);
    case Method::kMemb:
      return AroundCenters(distance, MembCenters(distance, radius, random),
                           random);
    case Method::kSampled:
      return AroundCenters(
          distance, SampledCenters(distance.graph(), radius, random), random);
    case Method::kOptimal:
      break;
  }
  std::abort();
}

bool IsValid(const DistanceMatrix& distance, const Cover& cover, int box_size) {
  for (const Nodes& box : Boxes(cover)) {
    for (const NodeId node : box) {
      if (!Fits(distance, node, box, box_size)) return false;
    }
  }
  return true;
}

bool IsCompact(const DistanceMatrix& distance, const Cover& cover,
               int box_size) {
  const std::vector<Nodes> boxes = Boxes(cover);
  for (NodeId node = 0; node < distance.size(); ++node) {
    for (BoxId box = 0; box < cover.box_of[node]; ++box) {
      if (Fits(distance, node, boxes[box], box_size)) return false;
    }
  }
  return true;
}

}  // namespace boxcover::reference
