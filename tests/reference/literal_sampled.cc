#include "tests/reference/literal_sampled.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace boxcover::reference {
namespace {

using Nodes = std::vector<NodeId>;

// In the order in which a breadth-first search meets them, or with lengths by
// number.
Nodes Ball(const DistanceMatrix& distance, NodeId center, int radius) {
  if (distance.graph().has_lengths()) {
    Nodes ball;
    for (NodeId node = 0; node < distance.size(); ++node) {
      if (distance(center, node) <= radius) ball.push_back(node);
    }
    return ball;
  }
  Nodes ball = {center};
  std::vector<bool> seen(distance.size());
  seen[center] = true;
  for (size_t i = 0; i < ball.size(); ++i) {
    for (const NodeId next : distance.graph().neighbors(ball[i])) {
      if (seen[next] || distance(center, next) > radius) continue;
      seen[next] = true;
      ball.push_back(next);
    }
  }
  return ball;
}

bool IsOnInwardRim(const DistanceMatrix& distance, const Nodes& ball,
                   NodeId center, int radius, NodeId node, int rise) {
  if (!distance.graph().has_lengths())
    return distance(center, node) == distance(center, ball.back()) &&
           2 * rise >= radius;
  // The ball ends below a radius that is a half or a whole unit longer.
  return 2 * rise > radius &&
         std::ranges::any_of(
             distance.graph().neighbors(node),
             [&](NodeId next) { return distance(center, next) > radius; });
}

class Covering {
 public:
  Covering(const DistanceMatrix& distance, int radius)
      : covered(distance.size()), distance_(distance), radius_(radius) {}

  void AddBest(const Nodes& candidates) {
    const auto mass = [&](NodeId center) {
      size_t count = 0;
      for (const NodeId node : Ball(distance_, center, radius_))
        count += !covered[node];
      return count;
    };
    NodeId best = candidates.front();
    for (const NodeId candidate : candidates) {
      if (mass(candidate) > mass(best)) best = candidate;
    }
    centers.push_back(best);
    for (const NodeId node : Ball(distance_, best, radius_))
      covered[node] = true;
  }

  std::vector<bool> covered;
  Nodes centers;

 private:
  const DistanceMatrix& distance_;
  int radius_;
};

Nodes OutsideIn(const DistanceMatrix& distance, const std::vector<int>& depth,
                int radius, size_t most_arcs, Random& random) {
  const auto degree = [&](NodeId node) {
    return distance.graph().degree(node);
  };
  Covering covering(distance, radius);
  // A component starts with its root, which is its lowest node.
  std::vector<std::tuple<NodeId, int, NodeId>> ranked;
  for (NodeId node = 0, root = 0; node < distance.size(); ++node) {
    if (distance(root, node) == DistanceMatrix::kInfinite) root = node;
    ranked.emplace_back(root, depth[node], node);
  }
  std::sort(ranked.rbegin(), ranked.rend());
  for (const auto& place : ranked) {
    const NodeId deepest = std::get<2>(place);
    if (covering.covered[deepest]) continue;
    const Nodes ball = Ball(distance, deepest, radius);
    NodeId shallowest = ball.front(), hub = ball.front();
    Nodes inward;
    for (const NodeId node : ball) {
      if (std::pair(-depth[node], degree(node)) >=
          std::pair(-depth[shallowest], degree(shallowest)))
        shallowest = node;
      if (std::pair(degree(node), -depth[node]) >=
          std::pair(degree(hub), -depth[hub]))
        hub = node;
      if (IsOnInwardRim(distance, ball, deepest, radius, node,
                        depth[deepest] - depth[node]))
        inward.push_back(node);
    }
    Nodes candidates = {shallowest, hub};
    const size_t arcs = std::min(most_arcs, inward.size());
    for (size_t i = 0; i < arcs; ++i) {
      const Nodes arc(inward.begin() + i * inward.size() / arcs,
                      inward.begin() + (i + 1) * inward.size() / arcs);
      candidates.push_back(arc[random.Below(arc.size())]);
      for (const NodeId node : arc) {
        if (degree(node) > degree(candidates.back())) candidates.back() = node;
      }
    }
    covering.AddBest(candidates);
  }
  return covering.centers;
}

Nodes WithoutSpare(const DistanceMatrix& distance, const Nodes& centers,
                   int radius) {
  std::vector<std::vector<std::pair<int, size_t>>> near(distance.size());
  for (NodeId node = 0; node < distance.size(); ++node) {
    for (size_t i = 0; i < centers.size(); ++i) {
      const int away = distance(node, centers[i]);
      if (away <= radius) near[node].emplace_back(away, i);
    }
    std::sort(near[node].begin(), near[node].end());
    if (near[node].size() > 2) near[node].resize(2);
  }
  std::vector<bool> dropped(centers.size());
  Nodes kept;
  for (size_t i = 0; i < centers.size(); ++i) {
    dropped[i] = true;
    for (const auto& nearest : near) {
      if (dropped[nearest.front().second] && dropped[nearest.back().second])
        dropped[i] = false;
    }
    if (!dropped[i]) kept.push_back(centers[i]);
  }
  return kept;
}

// The nodes in their new order, and their depths.
std::pair<Nodes, std::vector<int>> ByDepth(const Graph& graph) {
  const Graph plain = graph.WithoutLengths();
  const DistanceMatrix original(graph), hops(plain);
  Nodes order;
  std::vector<int> depth;
  for (NodeId first = 0; first < graph.num_nodes(); ++first) {
    if (std::count(order.begin(), order.end(), first) > 0) continue;
    NodeId root = first;
    for (NodeId node = first; node < graph.num_nodes(); ++node) {
      if (original(first, node) < DistanceMatrix::kInfinite &&
          graph.degree(node) > graph.degree(root))
        root = node;
    }
    for (const NodeId node : Ball(hops, root, DistanceMatrix::kInfinite)) {
      order.push_back(node);
      depth.push_back(original(root, node));
    }
  }
  return {order, depth};
}

Nodes ByWalks(const DistanceMatrix& distance, const std::vector<int>& depth,
              int radius, uint64_t salt) {
  Nodes centers;
  const auto nearest = [&](NodeId node) {
    int least = radius + 1;
    for (const NodeId center : centers)
      least = std::min(least, distance(center, node));
    return least;
  };
  const auto merit = [&](NodeId node) {
    return std::tuple(nearest(node), distance.graph().degree(node),
                      MixBits(salt + node));
  };
  for (NodeId deepest = distance.size(); deepest-- > 0;) {
    if (nearest(deepest) <= radius) continue;
    NodeId node = deepest;
    for (int step = 0; step < radius && depth[node] > 0; ++step) {
      Nodes shallower;
      for (const NodeId next : distance.graph().neighbors(node)) {
        if (depth[next] < depth[node]) shallower.push_back(next);
      }
      node = std::ranges::max(shallower, {}, merit);
    }
    centers.push_back(node);
  }
  return centers;
}

bool TakesWalks(const Graph& graph, const std::vector<int>& depth) {
  const double nodes = graph.num_nodes();
  size_t highest_degree = 0;
  double depths = 0;
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    highest_degree = std::max(highest_degree, graph.degree(node));
    depths += depth[node];
  }
  return !graph.has_lengths() && nodes < std::pow(2 * depths / nodes, 3) &&
         highest_degree * nodes < 16.0 * graph.num_edges();
}

}  // namespace

Nodes CentersHeaviestFirst(const DistanceMatrix& distance, int radius,
                           uint64_t volume, Random& random) {
  std::vector<Nodes> balls(distance.size());
  for (NodeId node = 0; node < distance.size(); ++node)
    balls[node] = Ball(distance, node, radius);
  const Nodes order = random.Permutation(distance.size());
  Covering covering(distance, radius);
  // The sample is the uncovered nodes among the first `next` of the order.
  size_t next = 0;
  const auto held = [&] {
    uint64_t sum = 0;
    for (size_t i = 0; i < next; ++i)
      sum += covering.covered[order[i]] ? 0 : balls[order[i]].size();
    return sum;
  };
  while (std::count(covering.covered.begin(), covering.covered.end(), false) >
         0) {
    const uint64_t before = held();
    for (uint64_t added = 0;
         2 * before <= volume && next < order.size() && held() < volume;) {
      const uint64_t mean = added == 0 ? 1 : (held() - before) / added + 1;
      const uint64_t goal =
          added + std::min(added, (volume - held()) / mean) + 1;
      while (next < order.size() && added < goal)
        added += !covering.covered[order[next++]];
    }
    std::vector<std::pair<uint64_t, NodeId>> scores(distance.size());
    for (size_t i = 0; i < next; ++i) {
      if (covering.covered[order[i]]) continue;
      const Nodes& ball = balls[order[i]];
      for (const NodeId node : ball) {
        scores[node].first +=
            static_cast<uint64_t>((1 << 20) / std::sqrt(ball.size()));
        scores[node].second = node;
      }
    }
    Nodes candidates;
    while (candidates.size() < (next == order.size() ? 1 : 4)) {
      auto& [score, node] = *std::max_element(scores.begin(), scores.end());
      if (std::exchange(score, 0) == 0) break;
      candidates.push_back(node);
    }
    covering.AddBest(candidates);
  }
  return covering.centers;
}

Nodes SampledCenters(const Graph& graph, int radius, Random& random) {
  const auto [order, depth] = ByDepth(graph);
  if ((radius == 0 && !graph.has_lengths()) || order.empty()) return order;

  const Graph renumbered = InducedSubgraph(graph, order);
  const DistanceMatrix distance(renumbered);
  Random for_rims(random.Bits());
  Random for_sample(random.Bits());
  const Nodes outside_in = OutsideIn(distance, depth, radius, 6, for_rims);
  const uint64_t volume = std::max<uint64_t>(1 << 17, 8 * order.size());
  Nodes centers = WithoutSpare(
      distance, CentersHeaviestFirst(distance, radius, volume, for_sample),
      radius);
  if (outside_in.size() < centers.size()) centers = outside_in;
  for (NodeId& center : centers) center = order[center];
  return centers;
}

Cover QuickCover(const Graph& graph, int radius, Random& random) {
  const auto [order, depth] = ByDepth(graph);
  const Graph renumbered = InducedSubgraph(graph, order);
  const DistanceMatrix distance(renumbered);
  const Nodes centers = TakesWalks(graph, depth)
                            ? ByWalks(distance, depth, radius, random.Bits())
                            : OutsideIn(distance, depth, radius, 1, random);
  Cover cover;
  cover.num_boxes = centers.size();
  for (const NodeId center : centers) cover.centers.push_back(order[center]);
  if (graph.has_lengths()) return cover;
  cover.box_of.resize(order.size());
  for (NodeId node = 0; node < order.size(); ++node) {
    cover.box_of[order[node]] =
        std::ranges::min_element(
            centers, {},
            [&](NodeId center) { return distance(center, node); }) -
        centers.begin();
  }
  return cover;
}

}  // namespace boxcover::reference
