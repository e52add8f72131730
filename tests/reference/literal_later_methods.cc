#include "tests/reference/literal_later_methods.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <utility>
#include <vector>

#include "tests/reference/literal_methods.h"
#include "tests/reference/literal_steps.h"

namespace boxcover::reference {
namespace {

using BoxList = std::vector<Nodes>;

bool Has(const Nodes& nodes, NodeId node) {
  return std::count(nodes.begin(), nodes.end(), node) > 0;
}

int Holders(const BoxList& boxes, NodeId node) {
  return std::count_if(boxes.begin(), boxes.end(),
                       [&](const Nodes& box) { return Has(box, node); });
}

template <typename Key>
Nodes SortedBy(Nodes nodes, const Key& key) {
  std::vector<std::pair<size_t, size_t>> keys;
  keys.reserve(nodes.size());
  for (size_t i = 0; i < nodes.size(); ++i) keys.emplace_back(key(nodes[i]), i);
  std::sort(keys.begin(), keys.end());
  Nodes sorted;
  sorted.reserve(nodes.size());
  for (const auto& [its_key, place] : keys) sorted.push_back(nodes[place]);
  return sorted;
}

Nodes Walk(const DistanceMatrix& distance, const Nodes& candidates,
           int box_size) {
  Nodes box;
  for (const NodeId node : candidates) {
    if (Fits(distance, node, box, box_size)) box.push_back(node);
  }
  return box;
}

// Each node stays in the first box that holds it.
Cover Partition(const DistanceMatrix& distance, const BoxList& boxes) {
  Cover cover = Uncovered(distance);
  for (Nodes box : boxes) {
    std::erase_if(box,
                  [&](NodeId node) { return cover.box_of[node] != kNoBox; });
    AddBox(box, cover);
  }
  return cover;
}

Cover GreedyOrdered(const DistanceMatrix& distance, int box_size,
                    Random& random) {
  const Nodes all = random.Permutation(distance.size());
  return Greedy(distance, box_size, SortedBy(all, [&](NodeId node) {
                  return Within(distance, node, box_size - 1, all).size();
                }));
}

BoxList OverlappingBoxes(const DistanceMatrix& distance, int box_size,
                         Random& random) {
  const Nodes all = random.Permutation(distance.size());
  std::vector<int> count(distance.size());
  BoxList boxes;
  for (const NodeId seed : SortedBy(
           all, [&](NodeId node) { return distance.graph().degree(node); })) {
    if (count[seed] > 0) continue;
    const Nodes row = SortedBy(Within(distance, seed, box_size - 1, all),
                               [&](NodeId node) { return count[node]; });
    boxes.push_back(Walk(distance, row, box_size));
    for (const NodeId node : boxes.back()) ++count[node];
  }
  return boxes;
}

Cover Obca(const DistanceMatrix& distance, int box_size, Random& random) {
  BoxList boxes = OverlappingBoxes(distance, box_size, random);
  for (auto box = boxes.begin(); box != boxes.end();) {
    const bool redundant =
        std::all_of(box->begin(), box->end(),
                    [&](NodeId node) { return Holders(boxes, node) > 1; });
    box = redundant ? boxes.erase(box) : box + 1;
  }
  return Partition(distance, boxes);
}

Cover SmallFirst(const DistanceMatrix& distance, BoxList proposals) {
  Cover cover = Uncovered(distance);
  while (!proposals.empty()) {
    const auto smallest = std::min_element(
        proposals.begin(), proposals.end(),
        [](const Nodes& a, const Nodes& b) { return a.size() < b.size(); });
    const Nodes box = std::move(*smallest);
    proposals.erase(smallest);
    if (std::all_of(box.begin(), box.end(),
                    [&](NodeId node) { return Holders(proposals, node) > 0; }))
      continue;
    AddBox(box, cover);
    for (Nodes& other : proposals)
      std::erase_if(other,
                    [&](NodeId node) { return cover.box_of[node] != kNoBox; });
  }
  return cover;
}

Cover Halo(const DistanceMatrix& distance, int box_size, Random& random) {
  const int radius = (box_size - 1) / 2;
  BoxList proposals;
  for (const NodeId center : MembCenters(distance, radius, random))
    proposals.push_back(Within(distance, center, radius, AllNodes(distance)));
  for (const Nodes& box : OverlappingBoxes(distance, box_size, random))
    proposals.push_back(box);
  return SmallFirst(distance, proposals);
}

Cover MaxBox(const DistanceMatrix& distance, int box_size, double covers,
             Random& random) {
  BoxList proposals;
  const auto propose = [&](NodeId seed) {
    Nodes candidates = Within(distance, seed, box_size - 1, AllNodes(distance));
    random.Shuffle(candidates);
    proposals.push_back(Walk(distance, candidates, box_size));
  };
  for (Nodes left = AllNodes(distance); !left.empty();) {
    propose(Draw(left, random));
    std::erase_if(left,
                  [&](NodeId node) { return Has(proposals.back(), node); });
  }
  const size_t wanted = proposals.size() * static_cast<size_t>(covers);
  while (proposals.size() < wanted) propose(random.Below(distance.size()));
  return SmallFirst(distance, proposals);
}

Cover MergePass(const DistanceMatrix& distance, const BoxList& boxes,
                int box_size, Random& random) {
  Cover cover = Uncovered(distance);
  Nodes pool = random.Permutation(boxes.size());
  while (!pool.empty()) {
    const Nodes& drawn = boxes[pool.front()];
    pool.erase(pool.begin());
    Nodes partners = pool;
    std::erase_if(partners, [&](NodeId other) {
      return !std::all_of(drawn.begin(), drawn.end(), [&](NodeId node) {
        return Fits(distance, node, boxes[other], box_size);
      });
    });
    Nodes box = drawn;
    if (!partners.empty()) {
      std::sort(partners.begin(), partners.end());
      const NodeId partner = Draw(partners, random);
      box.insert(box.end(), boxes[partner].begin(), boxes[partner].end());
      std::erase(pool, partner);
    }
    AddBox(box, cover);
  }
  return cover;
}

// Once no edge is left between boxes, no cover can be smaller.
bool MayShrink(const Graph& graph, const Cover& cover) {
  return EdgesWithinBoxes(graph, cover).num_edges() < graph.num_edges();
}

Cover Merge(const DistanceMatrix& distance, int box_size, Random& random) {
  Cover cover = Uncovered(distance);
  for (const NodeId node : AllNodes(distance)) AddBox({node}, cover);
  for (int size = 2; size <= box_size && MayShrink(distance.graph(), cover);
       ++size)
    cover = MergePass(distance, Boxes(cover), size, random);
  return cover;
}

bool Move(const DistanceMatrix& distance, int box_size, BoxList& boxes,
          Random& random) {
  Nodes& box = boxes[random.Below(boxes.size())];
  for (const NodeId member : box) {
    for (const NodeId node : distance.graph().neighbors(member)) {
      if (Has(box, node) || !Fits(distance, node, box, box_size)) continue;
      Nodes& own =
          *std::find_if(boxes.begin(), boxes.end(),
                        [&](const Nodes& other) { return Has(other, node); });
      if (own.size() == 1) continue;
      std::erase(own, node);
      box.push_back(node);
      return true;
    }
  }
  return false;
}

bool Split(BoxList& boxes, Random& random) {
  Nodes& box = boxes[random.Below(boxes.size())];
  if (box.size() == 1) return false;
  const NodeId node = Draw(box, random);
  std::erase(box, node);
  boxes.push_back({node});
  return true;
}

Cover Annealing(const DistanceMatrix& distance, int box_size,
                const MethodParameters& parameters, Random& random) {
  Cover cover = Merge(distance, box_size, random);
  double temperature = parameters.temperature;
  for (int round = 0;
       round < parameters.rounds && MayShrink(distance.graph(), cover);
       ++round) {
    BoxList boxes = Boxes(cover);
    for (int tries = 0, moves = 0;
         tries < 2 * parameters.moves && moves < parameters.moves; ++tries)
      moves += Move(distance, box_size, boxes, random);
    for (int tries = 0, splits = 0;
         tries < 2 * parameters.splits && splits < parameters.splits; ++tries)
      splits += Split(boxes, random);
    const Cover copy = MergePass(distance, boxes, box_size, random);
    if (copy.num_boxes <= cover.num_boxes ||
        random.Uniform() <
            std::exp(-1.0 * (copy.num_boxes - cover.num_boxes) / temperature))
      cover = copy;
    temperature *= parameters.cooling;
  }
  return cover;
}

Nodes McwrCenters(const DistanceMatrix& distance, int radius, double p,
                  Random& random) {
  Nodes centers;
  Nodes others = AllNodes(distance);
  for (Nodes left = others; !left.empty();) {
    const NodeId center = random.Uniform() < p
                              ? HeaviestCenter(distance, radius, left, random)
                              : Draw(others, random);
    if (Within(distance, center, radius, left).empty()) continue;
    centers.push_back(center);
    std::erase(others, center);
    Burn(distance, center, radius, left);
  }
  return centers;
}

Nodes RemccCenters(const DistanceMatrix& distance, int radius, Random& random) {
  std::vector<double> mean;
  for (const NodeId node : AllNodes(distance)) {
    const Nodes component = Within(
        distance, node, DistanceMatrix::kInfinite - 1, AllNodes(distance));
    double sum = 0;
    for (const NodeId other : component) sum += distance(node, other);
    mean.push_back(sum / std::max<size_t>(1, component.size() - 1));
  }
  double largest = 0;
  for (const double one : mean) largest = std::max(largest, one);
  const Nodes rank = random.Permutation(distance.size());
  Nodes centers;
  for (Nodes left = AllNodes(distance); !left.empty();) {
    std::pair<double, NodeId> best(-1, 0);
    NodeId center = 0;
    for (const NodeId node : left) {
      const double share =
          largest > 0 ? static_cast<float>(mean[node] / largest) : 0;
      const std::pair<double, NodeId> score(
          share * Within(distance, node, radius, left).size(), rank[node]);
      if (score > best) center = node;
      best = std::max(best, score);
    }
    centers.push_back(center);
    Burn(distance, center, radius, left);
  }
  return centers;
}

}  // namespace

Cover RunLaterMethod(Method method, const DistanceMatrix& distance,
                     int box_size, const MethodParameters& parameters,
                     Random& random) {
  const int radius = (box_size - 1) / 2;
  switch (method) {
    case Method::kGreedyOrdered:
      return GreedyOrdered(distance, box_size, random);
    case Method::kObca:
      return Obca(distance, box_size, random);
    case Method::kHalo:
      return Halo(distance, box_size, random);
    case Method::kMerge:
      return Merge(distance, box_size, random);
    case Method::kAnnealing:
      return Annealing(distance, box_size, parameters, random);
    case Method::kMcwr:
      return AroundCenters(
          distance,
          McwrCenters(distance, radius, parameters.heaviest_share, random),
          random);
    case Method::kRemcc:
      return AroundCenters(distance, RemccCenters(distance, radius, random),
                           random);
    case Method::kMaxBox:
      return MaxBox(distance, box_size, parameters.covers, random);
    default:
      std::abort();
  }
}

}  // namespace boxcover::reference
