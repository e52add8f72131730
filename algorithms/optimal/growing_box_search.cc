#include "algorithms/optimal/growing_box_search.h"

#include <algorithm>
#include <functional>
#include <tuple>

namespace boxcover::optimal {
namespace {

// CheapestBox compares at most this many.
constexpr uint32_t kBoxesCompared = 64;
// A box that has moved may not move again until this many steps later.
constexpr uint32_t kStepsAtRest = 2;

}  // namespace

GrowingBoxSearch::GrowingBoxSearch(const ComponentGraph& graph,
                                   const Bounds& bounds)
    : graph_(graph),
      vertices_(graph.size()),
      boxes_(bounds.upper),
      in_use_(bounds.upper),
      uncovered_(graph.size()),
      uncovered_weight_(graph.size()),
      is_uncovered_(graph.size()),
      is_held_once_(graph.size()),
      ungrown_(bounds.upper) {
  for (Vertex v = 0; v < graph.size(); ++v) {
    uncovered_.Insert(v);
    boxes_[bounds.box_of[v]].members.push_back(v);
  }
  for (BoxId box = 0; box < bounds.upper; ++box) Add(box);
}

void GrowingBoxSearch::Add(BoxId box) {
  in_use_.Insert(box);
  boxes_[box].loss = 0;
  boxes_[box].moved = step_;
  for (const Vertex v : boxes_[box].members) {
    VertexState& vertex = vertices_[v];
    if (vertex.holders == 0) {
      uncovered_.Erase(v);
      uncovered_weight_ -= vertex.weight;
      is_uncovered_.Erase(v);
      is_held_once_.Insert(v);
      boxes_[box].loss += vertex.weight;
    } else if (vertex.holders == 1) {
      is_held_once_.Erase(v);
      boxes_[vertex.holder].loss -= vertex.weight;
    }
    ++vertex.holders;
    vertex.holder ^= box;
  }
}

// It leaves the box empty.
void GrowingBoxSearch::Remove(BoxId box) {
  in_use_.Erase(box);
  Box& removed = boxes_[box];
  for (const Vertex v : removed.members) {
    VertexState& vertex = vertices_[v];
    --vertex.holders;
    vertex.holder ^= box;
    if (vertex.holders == 0) {
      uncovered_.Insert(v);
      uncovered_weight_ += vertex.weight;
      is_uncovered_.Insert(v);
      is_held_once_.Erase(v);
    } else if (vertex.holders == 1) {
      is_held_once_.Insert(v);
      boxes_[vertex.holder].loss += vertex.weight;
    }
  }
  if (!std::exchange(removed.differs_from_best, true)) {
    removed.best_members.swap(removed.members);
    differing_.push_back(box);
  }
  removed.members.clear();
}

void GrowingBoxSearch::Admit(Vertex v, Box& box, Work& work) {
  const VertexSpan near = graph_.near(v);
  if (box.members.empty()) candidates_.assign(near.begin(), near.end());
  box.members.push_back(v);
  work.Spend(40 + 2 * (near.size() + candidates_.size()));
  size_t kept = 0;
  ForEachShared(candidates_, near, [&](Block block) {
    if (block.word == v / 64) block.bits &= ~BitOf(v);
    if (block.bits != 0) candidates_[kept++] = block;
  });
  candidates_.resize(kept);
}

// Makes the box maximal, and adds it. Some members have been admitted.
void GrowingBoxSearch::Grow(BoxId box, Random& random, Work& work) {
  const auto admit_from = [&](const VertexBits* kind, const auto& rank) {
    ranked_.clear();
    for (const Block block : candidates_) {
      ForEach(kind == nullptr ? block : kind->Within(block), [&](Vertex v) {
        ranked_.emplace_back(rank(vertices_[v].weight), v);
      });
    }
    std::ranges::sort(ranked_, std::greater());
    work.Spend(40 * ranked_.size());
    for (const auto& [place, v] : ranked_) {
      if (Contains(candidates_, v)) Admit(v, boxes_[box], work);
    }
  };
  constexpr uint32_t kTies = 256;
  admit_from(&is_uncovered_, [&](uint64_t weight) {
    return weight * kTies + random.Below(kTies);
  });
  admit_from(&is_held_once_,
             [&](uint64_t weight) { return weight * random.Below(kTies); });
  admit_from(nullptr, [&](uint64_t) { return random.Below(kTies); });
  Add(box);
}

// Returns the box of least loss in a sample, and the oldest among equals. One
// that is at rest is returned only if the sample has no other.
BoxId GrowingBoxSearch::CheapestBox(Random& random) const {
  const absl::Span<const BoxId> all = in_use_.items();
  const auto key = [&](BoxId box) {
    const Box& state = boxes_[box];
    return std::tuple(state.moved + kStepsAtRest > step_, state.loss,
                      state.moved);
  };
  uint32_t at = random.Below(all.size());
  BoxId cheapest = all[at];
  for (uint32_t i = std::min(kBoxesCompared, in_use_.size()); i > 1; --i) {
    if (++at == all.size()) at = 0;
    if (key(all[at]) < key(cheapest)) cheapest = all[at];
  }
  return cheapest;
}

// A box beside `v` keeps its vertices that are near `v`. A cheap one from
// anywhere keeps none, but moves from a region that has too many to one that
// has too few.
BoxId GrowingBoxSearch::BoxToMove(Vertex v, Random& random, Work& work) {
  nearby_.clear();
  int64_t gain = -vertices_[v].weight;
  uint64_t visited = 0;
  for (const Block block : graph_.near(v)) {
    ForEach(is_uncovered_.Within(block),
            [&](Vertex u) { gain += vertices_[u].weight; });
    ForEach(is_held_once_.Within(block), [&](Vertex u) {
      int64_t& saved = boxes_[vertices_[u].holder].saved;
      if (saved == 0) nearby_.push_back(vertices_[u].holder);
      saved += vertices_[u].weight;
      ++visited;
    });
  }
  work.Spend(4 * (kBoxesCompared + graph_.near(v).size() + visited));
  BoxId best = CheapestBox(random);
  std::pair least(boxes_[best].loss - gain, boxes_[best].moved);
  for (const BoxId box : nearby_) {
    Box& state = boxes_[box];
    const std::pair cost(state.loss - std::exchange(state.saved, 0),
                         state.moved);
    if (cost < least &&
        (state.moved + kStepsAtRest <= step_ || cost.first == 0)) {
      least = cost;
      best = box;
    }
  }
  return best;
}

void GrowingBoxSearch::Step(Random& random, Work& work) {
  const Vertex v = uncovered_.Draw(random);
  const BoxId box = BoxToMove(v, random, work);
  const int64_t before = uncovered_weight_;
  Remove(box);
  Admit(v, boxes_[box], work);
  Grow(box, random, work);
  if (uncovered_weight_ < before) return;
  for (const Vertex u : uncovered_.items()) ++vertices_[u].weight;
  uncovered_weight_ += uncovered_.size();
  work.Spend(uncovered_.size());
}

void GrowingBoxSearch::KeepAsBest() {
  for (const BoxId box : differing_) boxes_[box].differs_from_best = false;
  differing_.clear();
}

void GrowingBoxSearch::Run(Bounds& bounds, Random& random, Work& work) {
  BoxId upper = bounds.upper;
  while (upper > bounds.lower && !work.Over()) {
    ++step_;
    if (ungrown_ > 0) {
      const std::vector<Vertex> members = boxes_[--ungrown_].members;
      Remove(ungrown_);
      for (const Vertex v : members) Admit(v, boxes_[ungrown_], work);
      Grow(ungrown_, random, work);
    } else if (!uncovered_.empty()) {
      Step(random, work);
    } else {
      if (in_use_.size() < upper) KeepAsBest();
      upper = std::min(upper, in_use_.size());
      if (upper > bounds.lower) Remove(CheapestBox(random));
      work.Spend(4 * kBoxesCompared);
    }
  }
  if (upper == bounds.upper) return;
  std::vector<BoxId> labels(graph_.size());
  for (BoxId box = 0; box < boxes_.size(); ++box) {
    const Box& state = boxes_[box];
    for (const Vertex v :
         state.differs_from_best ? state.best_members : state.members)
      labels[v] = box;
  }
  bounds.SetCover(labels);
  work.Spend(8 * labels.size());
}

}  // namespace boxcover::optimal
