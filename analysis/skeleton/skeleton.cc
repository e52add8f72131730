#include "analysis/skeleton/skeleton.h"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <numeric>

#include "base/cancellable_for.h"
#include "base/check.h"
#include "graph/lengths.h"
#include "graph/random.h"
#include "graph/search/distances.h"
#include "graph/search/extent.h"

namespace boxcover {
namespace {

// Rounding must not decide between edges that symmetry makes equal, and nor
// must the order of the file, which would make a lattice's tree a comb.
std::vector<size_t> HeaviestFirst(absl::Span<const double> weights,
                                  uint64_t seed) {
  constexpr uint64_t kTieStream = 0x5ce1;
  Random random({seed, kTieStream});
  std::vector<size_t> order(weights.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(
      order, [&](size_t a, size_t b) { return weights[a] > weights[b]; });
  for (auto tie = order.begin(); tie != order.end();) {
    const double heaviest = weights[*tie];
    const auto end = std::find_if(tie + 1, order.end(), [&](size_t edge) {
      return IsBelow(weights[edge], heaviest);
    });
    std::sort(tie, end);
    random.Shuffle(absl::MakeSpan(&*tie, end - tie));
    tie = end;
  }
  return order;
}

// A node of a rooted tree. Its parent comes earlier, and a root is its own.
struct Branch {
  NodeId parent;
  double length;
};

std::vector<Branch> Rooted(const Graph& tree) {
  std::vector<Branch> branches;
  std::vector<NodeId> place(tree.num_nodes(), kNoNode);
  BallSearch search(tree);
  for (NodeId root = 0; root < tree.num_nodes(); ++root) {
    if (place[root] != kNoNode) continue;
    for (const NodeId node : search.Run({root})) {
      Branch branch = {static_cast<NodeId>(branches.size()), 0};
      for (size_t i = 0; i < tree.degree(node); ++i) {
        const auto [length, to] = tree.has_lengths()
                                      ? tree.arcs(node)[i]
                                      : Graph::Arc{1, tree.neighbors(node)[i]};
        if (place[to] == kNoNode) continue;
        BOXCOVER_CHECK(branch.parent == branches.size(),
                       "the tree has a cycle");
        branch = {place[to], length};
      }
      place[node] = branches.size();
      branches.push_back(branch);
    }
  }
  return branches;
}

// In a tree, the fewest boxes are as many as the most nodes that are pairwise a
// box size apart, since its powers are chordal graphs. Every node starts as one
// of those. Where two subtrees join, only their nearest can be too close, and
// the nearer of the two is dropped.
BoxId FewestBoxes(const std::vector<Branch>& branches, double box_size) {
  std::vector<double> nearest(branches.size());
  BoxId boxes = branches.size();
  for (size_t node = branches.size(); node-- > 0;) {
    const auto [parent, length] = branches[node];
    if (parent == node) continue;
    const double below = nearest[node] + length, beside = nearest[parent];
    const bool too_close = IsBelow(below + beside, box_size);
    boxes -= too_close;
    nearest[parent] =
        too_close ? std::max(below, beside) : std::min(below, beside);
  }
  return boxes;
}

}  // namespace

Graph HeaviestTree(const Graph& graph, absl::Span<const double> weights,
                   uint64_t seed) {
  BOXCOVER_CHECK(weights.size() == graph.num_edges(), "the graph has ",
                 graph.num_edges(), " edges but ", weights.size(), " weights");
  const std::vector<Edge> edges = graph.Edges();
  const std::vector<double> lengths =
      graph.has_lengths() ? graph.Lengths() : std::vector<double>();
  boost::disjoint_sets_with_storage<> parts(graph.num_nodes());
  std::vector<Edge> kept;
  std::vector<double> kept_lengths;
  for (const size_t edge : HeaviestFirst(weights, seed)) {
    const NodeId from = parts.find_set(edges[edge].from);
    const NodeId to = parts.find_set(edges[edge].to);
    if (from == to) continue;
    parts.link(from, to);
    kept.push_back(edges[edge]);
    if (graph.has_lengths()) kept_lengths.push_back(lengths[edge]);
  }
  return graph.has_lengths()
             ? Graph::FromLengths(graph.num_nodes(), kept, kept_lengths)
             : Graph::FromEdges(graph.num_nodes(), kept);
}

std::vector<BoxId> FewestBoxesOfTree(const Graph& tree,
                                     absl::Span<const double> box_sizes) {
  const std::vector<Branch> branches = Rooted(tree);
  std::vector<BoxId> boxes(box_sizes.size());
  base::CancellableFor(boxes.size(), [&](size_t i) {
    base::StopIfCancelled();
    boxes[i] = FewestBoxes(branches, box_sizes[i]);
  });
  return boxes;
}

Curve ProvenCurveOfTree(const Graph& tree, std::optional<LengthScale> scale,
                        Spacing spacing) {
  BOXCOVER_CHECK(scale.has_value() == tree.has_lengths(),
                 "a tree has a scale if it has lengths, and only then");
  Extent extent = BoundExtent(tree);
  extent.scale = scale;
  const std::vector<double> sizes = SpacedSizes(Method::kMemb, extent, spacing);
  const std::vector<BoxId> boxes = FewestBoxesOfTree(tree, sizes);
  Curve curve;
  for (size_t i = 0; i < sizes.size(); ++i) {
    curve.push_back({.box_size = sizes[i],
                     .boxes = 1.0 * boxes[i],
                     .lower_bound = boxes[i]});
    if (extent.scale) curve.back().typical_step = extent.scale->step;
  }
  return curve;
}

std::vector<double> BranchingByDepth(const Graph& tree) {
  if (tree.num_nodes() == 0) return {};
  NodeId hub = 0;
  for (NodeId node = 1; node < tree.num_nodes(); ++node) {
    if (tree.degree(node) > tree.degree(hub)) hub = node;
  }
  std::vector<double> branching;
  BallSearch search(tree);
  for (size_t parents = search.Start({hub}).size(); parents > 0;) {
    const size_t children = search.NextLayer().size();
    branching.push_back(1.0 * children / parents);
    parents = children;
  }
  return branching;
}

}  // namespace boxcover
