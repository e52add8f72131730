#include "algorithms/optimal/iterated_greedy.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "algorithms/optimal/sieve_costs.h"

namespace boxcover::optimal {
namespace {

// Orders the vertices box by box. Half of the time the boxes are reversed, a
// quarter of the time shuffled, and a quarter of the time sorted largest first.
std::vector<Vertex> NewOrder(const Bounds& bounds, Random& random) {
  std::vector<uint32_t> size(bounds.upper);
  for (const BoxId box : bounds.box_of) ++size[box];
  std::vector<BoxId> boxes(bounds.upper);
  std::iota(boxes.rbegin(), boxes.rend(), 0);
  const uint32_t rule = random.Below(4);
  if (rule >= 2) random.Shuffle(boxes);
  if (rule == 3) {
    std::stable_sort(boxes.begin(), boxes.end(),
                     [&](BoxId a, BoxId b) { return size[a] > size[b]; });
  }

  std::vector<uint32_t> next(bounds.upper);
  uint32_t start = 0;
  for (const BoxId box : boxes) {
    next[box] = start;
    start += size[box];
  }
  std::vector<Vertex> order(bounds.box_of.size());
  for (const Vertex v : random.Permutation(order.size())) {
    order[next[bounds.box_of[v]]++] = v;
  }
  return order;
}

}  // namespace

IteratedGreedy::IteratedGreedy(const Neighborhoods& near)
    : sieve_(near.NewSieve()),
      uncovered_(ClassSet::None(near.twin_classes().size())),
      rank_(near.twin_classes().size()) {}

void IteratedGreedy::Recolor(absl::Span<const ClassId> classes, Bounds& bounds,
                             Random& random, Work& work) {
  const std::vector<Vertex> order = NewOrder(bounds, random);
  for (uint32_t rank = 0; rank < order.size(); ++rank) {
    rank_[classes[order[rank]]] = rank;
    uncovered_.Insert(classes[order[rank]]);
  }

  std::vector<BoxId> box_of(classes.size());
  BoxId boxes = 0;
  std::vector<ClassId> members;
  for (const Vertex first : order) {
    if (!uncovered_.Contains(classes[first])) continue;
    if (work.Stopped()) {
      for (const ClassId twin_class : classes) uncovered_.Erase(twin_class);
      return;
    }
    sieve_->Open(classes[first], uncovered_);
    const absl::Span<const ClassId> candidates = sieve_->Candidates();
    members.assign(candidates.begin(), candidates.end());
    std::sort(members.begin(), members.end(),
              [&](ClassId a, ClassId b) { return rank_[a] < rank_[b]; });
    const size_t count = members.size();
    sieve_->Admit(members);
    work.Spend(OpenCost(uncovered_, count) + 32 * count +
               members.size() * SieveCost(uncovered_, count));
    for (const ClassId twin_class : members) {
      uncovered_.Erase(twin_class);
      box_of[order[rank_[twin_class]]] = boxes;
    }
    ++boxes;
  }
  bounds.box_of = std::move(box_of);
  bounds.upper = boxes;
}

void IteratedGreedy::FindIndependentSet(absl::Span<const ClassId> classes,
                                        absl::Span<const Vertex> order,
                                        Bounds& bounds, Work& work) {
  for (const ClassId twin_class : classes) uncovered_.Insert(twin_class);
  std::vector<Vertex> independent_set;
  for (const Vertex v : order) {
    if (!uncovered_.Contains(classes[v])) continue;
    independent_set.push_back(v);
    sieve_->Open(classes[v], uncovered_);
    const absl::Span<const ClassId> blocked = sieve_->Candidates();
    for (const ClassId twin_class : blocked) uncovered_.Erase(twin_class);
    work.Spend(OpenCost(uncovered_, blocked.size()));
  }
  work.Spend(8 * classes.size());
  bounds.lower = std::max<BoxId>(bounds.lower, independent_set.size());
  if (independent_set.size() >= bounds.independent_set.size()) {
    bounds.independent_set = std::move(independent_set);
  }
}

}  // namespace boxcover::optimal
