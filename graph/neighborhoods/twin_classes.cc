#include "graph/neighborhoods/twin_classes.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

#include "base/check.h"
#include "graph/random.h"
#include "graph/search/distances.h"
#include "graph/unchecked.h"

namespace boxcover {
namespace {

using graph_internal::Unchecked;

// Whether two nodes have the same neighbours, apart from each other.
bool AreTwins(const Graph& graph, NodeId a, NodeId b) {
  const absl::Span<const NodeId> of_a = Unchecked(graph).neighbors(a);
  const absl::Span<const NodeId> of_b = Unchecked(graph).neighbors(b);
  for (size_t i = 0, j = 0;; ++i, ++j) {
    i += i < of_a.size() && of_a[i] == b;
    j += j < of_b.size() && of_b[j] == a;
    if (i == of_a.size() || j == of_b.size()) {
      return i == of_a.size() && j == of_b.size();
    }
    if (of_a[i] != of_b[j]) return false;
  }
}

// For each node, the lowest of its twins and itself.
std::vector<NodeId> FirstTwins(const Graph& graph) {
  const NodeId size = graph.num_nodes();
  std::vector<NodeId> first(size);
  std::iota(first.begin(), first.end(), 0);
  if (graph.has_lengths()) return first;

  std::vector<uint64_t> neighbors_hash(size);
  for (NodeId node = 0; node < size; ++node) {
    const uint64_t hash = MixBits(node);
    for (const NodeId other : Unchecked(graph).neighbors(node)) {
      neighbors_hash[other] += hash;
    }
  }
  std::vector<NodeId> table;
  const size_t mask = std::bit_ceil(size_t{size} * 2) - 1;
  // Twins that are linked have the same hash once each counts as its own
  // neighbour. No node has both a linked twin and an unlinked one.
  for (const bool linked : {false, true}) {
    const auto hash = [&](NodeId node) {
      return neighbors_hash[node] + (linked ? MixBits(node) : 0);
    };
    table.assign(mask + 1, kNoNode);
    for (NodeId node = 0; node < size; ++node) {
      if (Unchecked(graph).degree(node) == 0 || first[node] != node) continue;
      size_t slot = hash(node) & mask;
      while (table[slot] != kNoNode && (hash(table[slot]) != hash(node) ||
                                        !AreTwins(graph, table[slot], node))) {
        slot = (slot + 1) & mask;
      }
      if (table[slot] == kNoNode) table[slot] = node;
      first[node] = table[slot];
    }
  }
  return first;
}

}  // namespace

TwinClasses TwinClasses::Unmerged(const Graph& graph) {
  std::vector<ClassId> class_of(graph.num_nodes());
  std::iota(class_of.begin(), class_of.end(), 0);
  return {graph, std::move(class_of)};
}

TwinClasses TwinClasses::Merged(const Graph& graph) {
  std::vector<ClassId> class_of = FirstTwins(graph);
  std::vector<uint32_t> weights;
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    if (class_of[node] == node) {
      class_of[node] = static_cast<ClassId>(weights.size());
      weights.push_back(1);
    } else {
      class_of[node] = class_of[class_of[node]];
      ++weights[class_of[node]];
    }
  }
  const auto size = static_cast<ClassId>(weights.size());
  const Graph quotient = QuotientGraph(graph, class_of, size);
  std::vector<ClassId> order = LocalityOrder(quotient);

  // Classes of several nodes go last, so that most strips need no weights when
  // their nodes are counted.
  const auto heavy = std::stable_partition(
      order.begin(), order.end(),
      [&](ClassId twin_class) { return weights[twin_class] == 1; });
  std::stable_partition(heavy, order.end(), [&](ClassId twin_class) {
    return weights[twin_class] <= 4;
  });

  std::vector<ClassId> place(size);
  for (ClassId i = 0; i < size; ++i) place[order[i]] = i;
  for (ClassId& twin_class : class_of) twin_class = place[twin_class];
  return {InducedSubgraph(quotient, order), std::move(class_of)};
}

TwinClasses::TwinClasses(Graph graph, std::vector<ClassId> class_of)
    : graph_(std::move(graph)),
      class_of_(std::move(class_of)),
      starts_(size_t{size()} + 1),
      nodes_(class_of_.size()) {
  for (const ClassId twin_class : class_of_) ++starts_[twin_class];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  for (auto node = static_cast<NodeId>(class_of_.size()); node-- > 0;) {
    nodes_[--starts_[class_of_[node]]] = node;
  }
}

std::vector<Lanes> TwinClasses::WeightPlanesOf(
    absl::Span<const ClassId> classes) const {
  BOXCOVER_CHECK(classes.size() <= kLanes, "a plane has room for ", kLanes,
                 " twin classes, not ", classes.size());
  std::vector<Lanes> planes;
  for (uint32_t lane = 0; lane < classes.size(); ++lane) {
    const uint32_t extra = weight(classes[lane]) - 1;
    for (uint32_t digit = 0; extra >> digit != 0; ++digit) {
      if (digit == planes.size()) planes.emplace_back();
      if (extra >> digit & 1) planes[digit].Set(lane);
    }
  }
  return planes;
}

ClassSet ClassSet::All(ClassId size) {
  ClassSet all(size);
  for (size_t strip = 0; strip < all.strips_.size(); ++strip) {
    all.strips_[strip] = Lanes::First(size - strip * kLanes);
  }
  return all;
}

}  // namespace boxcover
