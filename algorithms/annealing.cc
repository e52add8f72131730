#include "algorithms/annealing.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "algorithms/merge.h"
#include "algorithms/steps/merge_pass.h"
#include "base/memory_allowance.h"
#include "base/progress.h"
#include "graph/components.h"
#include "graph/neighborhoods/checked.h"
#include "graph/unchecked.h"

namespace boxcover {
namespace {

using graph_internal::Unchecked;

// A move asks about single pairs, which a sieve cannot answer quickly.
class NearPairs {
 public:
  explicit NearPairs(const Neighborhoods& near)
      : classes_(near.twin_classes()),
        rows_(classes_.size(), ClassSet::None(classes_.size())) {
    const std::unique_ptr<Sieve> sieve = neighborhoods::NewUncheckedSieve(near);
    const ClassSet all = ClassSet::All(classes_.size());
    for (ClassId twin_class = 0; twin_class < classes_.size(); ++twin_class) {
      base::StopIfCancelled();
      sieve->Open(twin_class, all);
      for (const ClassId other : sieve->Candidates())
        rows_[twin_class].Insert(other);
    }
  }

  static uint64_t MemoryBytes(const Neighborhoods& near) {
    const uint64_t classes = near.twin_classes().size();
    return classes * (classes / 8 + 2 * sizeof(ClassSet));
  }

  bool AreNear(NodeId a, NodeId b) const {
    const Unchecked classes(classes_);
    return Unchecked(rows_[classes.class_of(a)]).Contains(classes.class_of(b));
  }

 private:
  const TwinClasses& classes_;
  std::vector<ClassSet> rows_;
};

// A cover whose nodes can change boxes. A box lists its nodes in ascending
// order at first, and a newcomer goes last.
class MovingCover {
 public:
  MovingCover(const Graph& graph, const NearPairs& pairs, Cover cover)
      : graph_(graph),
        pairs_(pairs),
        cover_(std::move(cover)),
        boxes_(Boxes(cover_)),
        blocker_(graph.num_nodes()) {}

  const Cover& cover() const { return cover_; }

  // Moves in the first neighbour of a member that fits, and is not alone.
  bool TryMove(BoxId box) {
    for (const NodeId member : boxes_[box]) {
      for (const NodeId node : Unchecked(graph_).neighbors(member)) {
        const BoxId from = cover_.box_of[node];
        if (from == box || boxes_[from].size() == 1 || !Fits(node, box))
          continue;
        Move(node, box);
        return true;
      }
    }
    return false;
  }

  bool TrySplit(BoxId box, Random& random) {
    if (boxes_[box].size() == 1) return false;
    const NodeId node = boxes_[box][random.Below(boxes_[box].size())];
    boxes_.emplace_back();
    Move(node, cover_.num_boxes++);
    return true;
  }

 private:
  bool Fits(NodeId node, BoxId box) {
    NodeId& blocker = blocker_[node];
    if (cover_.box_of[blocker] == box && !pairs_.AreNear(node, blocker))
      return false;
    for (const NodeId member : boxes_[box]) {
      if (pairs_.AreNear(node, member)) continue;
      blocker = member;
      return false;
    }
    return true;
  }

  void Move(NodeId node, BoxId box) {
    std::vector<NodeId>& from = boxes_[std::exchange(cover_.box_of[node], box)];
    // The nodes that move are mostly those that moved last.
    from.erase(std::find(from.rbegin(), from.rend(), node).base() - 1);
    boxes_[box].push_back(node);
  }

  const Graph& graph_;
  const NearPairs& pairs_;
  Cover cover_;
  std::vector<std::vector<NodeId>> boxes_;
  // The member that last kept each node out of a box, and probably still does.
  std::vector<NodeId> blocker_;
};

// Tries until `wanted` attempts have succeeded, or twice as many were made.
template <typename Attempt>
void Repeat(double wanted, const Attempt& attempt) {
  const base::CancelTest* const cancel = base::CancelScope::Current();
  auto left = static_cast<uint64_t>(wanted);
  for (uint64_t tries = 2 * left; tries > 0 && left > 0; --tries) {
    if (tries % 1024 == 0) base::StopIfCancelled(cancel);
    left -= attempt();
  }
}

}  // namespace

Cover AnnealedBoxes(const Neighborhoods& near,
                    const MethodParameters& parameters, Random& random) {
  const auto rounds = static_cast<uint64_t>(parameters.rounds);
  base::WorkMeter meter(rounds);
  const base::ProgressScope unheard(nullptr);
  base::RequireMemory(NearPairs::MemoryBytes(near));
  Cover cover = MergedBoxes(near, random);
  // With one box for each component there is nothing to gain.
  const size_t components = FindComponents(near.graph()).sizes.size();
  if (cover.num_boxes == components) return cover;
  const NearPairs pairs(near);
  double temperature = parameters.temperature;
  for (uint64_t round = 0; round < rounds && cover.num_boxes > components;
       ++round) {
    MovingCover moving(near.graph(), pairs, cover);
    const auto any_box = [&] { return random.Below(moving.cover().num_boxes); };
    Repeat(parameters.moves, [&] { return moving.TryMove(any_box()); });
    Repeat(parameters.splits,
           [&] { return moving.TrySplit(any_box(), random); });
    Cover trial = algorithms::MergePass(near, moving.cover(), random);
    const double added = 1.0 * trial.num_boxes - cover.num_boxes;
    if (added <= 0 ||
        (temperature > 0 && random.Uniform() < std::exp(-added / temperature)))
      cover = std::move(trial);
    temperature *= parameters.cooling;
    meter.Add(1);
  }
  return cover;
}

}  // namespace boxcover
