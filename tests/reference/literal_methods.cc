#include "tests/reference/literal_methods.h"

#include <algorithm>
#include <vector>

#include "tests/reference/literal_later_methods.h"
#include "tests/reference/literal_sampled.h"
#include "tests/reference/literal_steps.h"

namespace boxcover::reference {
namespace {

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
    default:
      return RunLaterMethod(method, distance, box_size, {}, random);
  }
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
