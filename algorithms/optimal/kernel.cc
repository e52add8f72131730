#include "algorithms/optimal/kernel.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "algorithms/optimal/sieve_costs.h"
#include "graph/graph.h"
#include "graph/search/near_search.h"

namespace boxcover::optimal {
namespace {

// Candidates are sieved by batches of nodes that double from the first size to
// the last.
constexpr size_t kFirstBatch = 16;
constexpr size_t kLastBatch = 1024;

// The reduction stops when 10^9 units of work remove under 2% of the nodes
// left.
constexpr uint64_t kWorkPerReview = 1'000'000'000;
constexpr size_t kLeastProgressDivisor = 50;

// Nodes that have small neighbourhoods and lie far apart rule out candidates
// the fastest. Nodes with close numbers lie close together, so `near` is cut
// into stretches, and the node with the smallest neighbourhood in each goes
// first.
void OrderForSieving(absl::Span<const ClassId> near,
                     absl::Span<const uint32_t> sizes,
                     std::vector<ClassId>& order) {
  order.clear();
  if (near.size() > 2 * kFirstBatch) {
    const size_t length = near.size() / kFirstBatch;
    for (size_t i = 0; i < kFirstBatch; ++i) {
      const absl::Span<const ClassId> stretch =
          near.subspan(i * length, length);
      order.push_back(*std::min_element(
          stretch.begin(), stretch.end(),
          [&](ClassId a, ClassId b) { return sizes[a] < sizes[b]; }));
    }
  }
  order.insert(order.end(), near.begin(), near.end());
}

// Drops the nodes that `dominator` dominates, which are those near every node
// of its neighbourhood.
void DropDominated(ClassId dominator, Sieve& sieve, Kernel& kernel,
                   std::vector<ClassId>& order, Work& work) {
  sieve.Open(dominator, kernel.present);
  absl::Span<const ClassId> dominated = sieve.Candidates();
  kernel.sizes[dominator] = dominated.size();
  work.Spend(OpenCost(kernel.present, dominated.size()));
  OrderForSieving(dominated, kernel.sizes, order);

  // The dominator is near every node tried, so it always stays a candidate. If
  // it is the only one, it dominates nothing.
  absl::Span<const ClassId> untried = order;
  for (size_t batch = kFirstBatch; !untried.empty() && dominated.size() > 1;
       batch = std::min(2 * batch, kLastBatch)) {
    if (work.Stopped()) return;
    const absl::Span<const ClassId> tried = untried.subspan(0, batch);
    untried.remove_prefix(tried.size());
    const size_t before = dominated.size();
    sieve.KeepNear(tried);
    dominated = sieve.Candidates();
    work.Spend(dominated.size() +
               tried.size() * SieveCost(kernel.present, before));
  }
  for (const ClassId other : dominated) {
    if (other == dominator) continue;
    kernel.present.Erase(other);
    kernel.drops.push_back({other, dominator});
    --kernel.sizes[dominator];
  }
}

// Calls `join` with each edge that lies on a path, shorter than the limit,
// between the kernel nodes nearest to its ends.
template <typename Join>
void ForEachShortCrossing(const Neighborhoods& near,
                          absl::Span<const ClassId> kernel, const Join& join) {
  const Graph& graph = near.twin_classes().graph();
  const double limit = near.distance_limit();
  search::NearSearch search(graph);
  for (const ClassId node : search.Run(kernel, limit)) {
    if (const search::LengthSearch* found = search.lengths()) {
      for (const auto [length, next] : graph.arcs(node)) {
        if (IsBelow(found->distance(node) + length + found->distance(next),
                    limit))
          join(node, next);
      }
      continue;
    }
    const double left = limit - 1 - search.hops()->distance(node);
    for (const ClassId next : graph.neighbors(node)) {
      if (search.hops()->distance(next) < left) join(node, next);
    }
  }
}

// Calls `join` with enough pairs of near kernel nodes to link each component.
template <typename Join>
void ForEachLink(const Neighborhoods& near, ClassSet unseen,
                 absl::Span<const ClassId> kernel, const Join& join) {
  const std::unique_ptr<Sieve> sieve = near.NewSieve();
  for (const ClassId first : kernel) {
    if (!unseen.Contains(first)) continue;
    unseen.Erase(first);
    for (std::vector<ClassId> stack = {first}; !stack.empty();) {
      sieve->Open(stack.back(), unseen);
      stack.pop_back();
      for (const ClassId node : sieve->Candidates()) {
        unseen.Erase(node);
        stack.push_back(node);
        join(first, node);
      }
    }
  }
}

}  // namespace

Kernel WholeKernel(const Neighborhoods& near) {
  const ClassId size = near.twin_classes().size();
  return {ClassSet::All(size), {}, std::vector<uint32_t>(size)};
}

Kernel Reduce(const Neighborhoods& near, Work& work) {
  return Reduce(near, WholeKernel(near), work);
}

Kernel Reduce(const Neighborhoods& near, Kernel kernel, Work& work) {
  const TwinClasses& classes = near.twin_classes();
  const bool none_near =
      !near.graph().has_lengths() && near.distance_limit() == 1;
  if (none_near || work.Over()) return kernel;

  std::vector<uint32_t>& size = kernel.sizes;
  size.assign(near.Sizes().begin(), near.Sizes().end());
  std::vector<ClassId> untested(classes.size());
  std::iota(untested.begin(), untested.end(), 0);
  const std::vector<ClassId> everything =
      near.FollowDistances() ? std::vector<ClassId>() : untested;
  const std::unique_ptr<Sieve> sieve = near.NewSieve();
  search::NearSearch search(classes.graph());
  std::vector<ClassId> order;
  uint64_t next_review = work.spent() + kWorkPerReview;
  size_t drops_at_review = kernel.drops.size();
  std::vector<ClassId> dropped;
  while (!untested.empty()) {
    // Nodes with small neighbourhoods are the cheapest to test, and dominate
    // the most others.
    std::sort(untested.begin(), untested.end(), [&](ClassId a, ClassId b) {
      return std::pair(size[a], a) < std::pair(size[b], b);
    });
    const size_t earlier_drops = kernel.drops.size();
    for (const ClassId dominator : untested) {
      if (!kernel.present.Contains(dominator)) continue;
      if (work.Over()) return kernel;
      DropDominated(dominator, *sieve, kernel, order, work);
      if (work.spent() < next_review) continue;
      const size_t drops = kernel.drops.size();
      if (drops - drops_at_review <
          (classes.size() - drops) / kLeastProgressDivisor) {
        return kernel;
      }
      drops_at_review = drops;
      next_review = work.spent() + kWorkPerReview;
    }

    // Only a node whose neighbourhood has shrunk can dominate any further node.
    dropped.clear();
    for (size_t i = earlier_drops; i < kernel.drops.size(); ++i) {
      dropped.push_back(kernel.drops[i].dominated);
    }
    untested.clear();
    const absl::Span<const ClassId> ball =
        near.FollowDistances() || dropped.empty()
            ? search.Run(dropped, near.distance_limit())
            : everything;
    work.Spend(4 * ball.size());
    for (const ClassId node : ball) {
      if (kernel.present.Contains(node) && size[node] > 1)
        untested.push_back(node);
    }
  }
  return kernel;
}

// Each node belongs to the Voronoi region of the kernel node nearest to it.
// Where a shortest path between two near kernel nodes crosses from one region
// to another, those regions' kernel nodes are near as well (Mehlhorn 1988). So
// a union-find over the edges of such paths gives the components.
std::vector<std::vector<ClassId>> SplitIntoComponents(const Neighborhoods& near,
                                                      const ClassSet& present) {
  std::vector<ClassId> kernel;
  std::vector<ClassId> parent(near.twin_classes().size());
  for (ClassId node = 0; node < parent.size(); ++node) {
    parent[node] = node;
    if (present.Contains(node)) kernel.push_back(node);
  }
  const auto root = [&](ClassId node) {
    while (parent[node] != node) node = parent[node] = parent[parent[node]];
    return node;
  };
  const auto join = [&](ClassId from, ClassId to) {
    if (from > to) return;
    const ClassId a = root(from), b = root(to);
    parent[std::max(a, b)] = std::min(a, b);
  };
  if (near.FollowDistances()) {
    ForEachShortCrossing(near, kernel, join);
  } else {
    ForEachLink(near, present, kernel, join);
  }

  std::vector<std::vector<ClassId>> components;
  std::vector<NodeId> component_of(parent.size(), kNoNode);
  for (const ClassId node : kernel) {
    NodeId& component = component_of[root(node)];
    if (component == kNoNode) {
      component = components.size();
      components.emplace_back();
    }
    components[component].push_back(node);
  }
  return components;
}

void PutBack(absl::Span<const Kernel::Drop> drops, std::vector<BoxId>& box_of) {
  for (auto drop = drops.rbegin(); drop != drops.rend(); ++drop) {
    box_of[drop->dominated] = box_of[drop->dominator];
  }
}

}  // namespace boxcover::optimal
