#include "algorithms/random_burning.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "base/check.h"
#include "graph/search/length_search.h"
#include "graph/unchecked.h"

namespace boxcover {
namespace {

using graph_internal::Unchecked;

// A fire stops at a node that an earlier fire reached with at least as many
// steps left, since all that it could reach from there is already burnt.
class HopFires {
 public:
  HopFires(const Graph& graph, double radius)
      : graph_(graph),
        radius_(WholeSize(radius)),
        fuel_(graph.num_nodes(), -1),
        queue_(size_t{graph.num_nodes()} + 1) {}

  // Lights a fire at `center`, and returns the nodes that it passes.
  absl::Span<const NodeId> Light(NodeId center) {
    int* const fuel = fuel_.data();
    NodeId* const queue = queue_.data();
    fuel[center] = radius_;
    queue[0] = center;
    size_t size = 1;
    for (size_t next = 0; next < size && fuel[queue[next]] > 0; ++next) {
      const int left = fuel[queue[next]] - 1;
      for (const NodeId neighbor : Unchecked(graph_).neighbors(queue[next])) {
        queue[size] = neighbor;
        size += fuel[neighbor] < left;
        fuel[neighbor] = std::max(fuel[neighbor], left);
      }
    }
    return {queue, size};
  }

 private:
  const Graph& graph_;
  int radius_;
  std::vector<int> fuel_;  // The most steps that a fire had left at each node.
  std::vector<NodeId> queue_;
};

// Likewise, a fire stops at a node that an earlier centre is as near to.
class LengthFires {
 public:
  LengthFires(const Graph& graph, double radius)
      : search_(graph),
        radius_(radius),
        nearest_(graph.num_nodes(), HUGE_VAL) {}

  absl::Span<const NodeId> Light(NodeId center) {
    search_.RunWhere({center}, radius_, [&](NodeId node, double distance) {
      return distance < nearest_[node];
    });
    for (const NodeId node : search_.ball())
      nearest_[node] = search_.distance(node);
    return search_.ball();
  }

 private:
  search::LengthSearch search_;
  double radius_;
  std::vector<double> nearest_;
};

// If a fire burns any new node, those make a box.
template <typename Fires, bool kFromAnyNode>
Cover Burn(const Graph& graph, double radius, Random& random) {
  Fires fires(graph, radius);
  std::vector<BoxId> box_of(graph.num_nodes(), kNoBox);
  std::vector<NodeId> centers;
  BoxId boxes = 0;
  size_t unburnt = graph.num_nodes();
  for (const NodeId center : random.Permutation(graph.num_nodes())) {
    if (kFromAnyNode ? unburnt == 0 : box_of[center] != kNoBox) continue;
    size_t burnt = 0;
    for (const NodeId node : fires.Light(center)) {
      burnt += box_of[node] == kNoBox;
      box_of[node] = std::min(box_of[node], boxes);
    }
    unburnt -= burnt;
    boxes += burnt > 0;
    if (!kFromAnyNode) centers.push_back(center);
  }
  return {std::move(box_of), boxes, std::move(centers), {}};
}

template <bool kFromAnyNode>
Cover BurnInOwnMetric(const Graph& graph, double radius, Random& random) {
  BOXCOVER_CHECK(radius >= 0, "a radius is at least 0, not ", radius);
  BOXCOVER_CHECK(graph.has_lengths() || IsWhole(radius),
                 "a radius in hops is whole, not ", radius);
  return graph.has_lengths()
             ? Burn<LengthFires, kFromAnyNode>(graph, radius, random)
             : Burn<HopFires, kFromAnyNode>(graph, radius, random);
}

}  // namespace

Cover RandomBurning(const Graph& graph, double radius, Random& random) {
  return BurnInOwnMetric</*kFromAnyNode=*/false>(graph, radius, random);
}

Cover RandomBurningFromAnyNode(const Graph& graph, double radius,
                               Random& random) {
  return BurnInOwnMetric</*kFromAnyNode=*/true>(graph, radius, random);
}

}  // namespace boxcover
