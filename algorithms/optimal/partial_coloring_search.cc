#include "algorithms/optimal/partial_coloring_search.h"

#include <limits>
#include <utility>

namespace boxcover::optimal {
namespace {

// LightBox returns the lightest of this many random boxes.
constexpr int kLightBoxSample = 4;

}  // namespace

PartialColoringSearch::PartialColoringSearch(const ComponentGraph& graph,
                                             const Bounds& bounds)
    : graph_(graph),
      box_of_(bounds.box_of),
      weight_(graph.size(), 1),
      evicted_from_(graph.size(), kNoBox),
      boxes_(bounds.upper),
      in_use_(bounds.upper),
      left_out_(graph.size()),
      best_(box_of_),
      has_moved_(graph.size()) {
  for (BoxId box = 0; box < bounds.upper; ++box) in_use_.Insert(box);
  for (Vertex v = 0; v < graph.size(); ++v) {
    boxes_[box_of_[v]].members.push_back(v);
    ++boxes_[box_of_[v]].weight;
  }
}

BoxId PartialColoringSearch::LightBox(Random& random) const {
  BoxId lightest = in_use_.Draw(random);
  for (int i = 1; i < kLightBoxSample; ++i) {
    const BoxId box = in_use_.Draw(random);
    if (boxes_[box].weight < boxes_[lightest].weight) lightest = box;
  }
  return lightest;
}

void PartialColoringSearch::Dissolve(BoxId box) {
  in_use_.Erase(box);
  for (const Vertex v : boxes_[box].members) {
    box_of_[v] = kNoBox;
    left_out_.Insert(v);
  }
  boxes_[box] = {};
}

// The candidates are the boxes with a member near `v`, and one light box from
// anywhere. Taking over the latter moves a box from a region that has too many
// to one that has too few.
BoxId PartialColoringSearch::BestBoxFor(Vertex v, Random& random, Work& work) {
  nearby_.clear();
  ForEach(graph_.near(v), [&](Vertex u) {
    if (box_of_[u] == kNoBox) return;
    Box& box = boxes_[box_of_[u]];
    if (box.near_weight == 0) nearby_.push_back(box_of_[u]);
    box.near_weight += weight_[u];
  });
  const BoxId light = LightBox(random);
  if (boxes_[light].near_weight == 0) nearby_.push_back(light);
  work.Spend(64 + 3 * graph_.degree(v) + 4 * nearby_.size());

  BoxId best = light;
  int64_t least = std::numeric_limits<int64_t>::max();
  uint32_t ties = 0;
  for (const BoxId box : nearby_) {
    const int64_t evicted =
        boxes_[box].weight - std::exchange(boxes_[box].near_weight, 0);
    if (evicted > least || (box == evicted_from_[v] && evicted > 0)) continue;
    if (evicted < least) ties = 0;
    least = evicted;
    if (random.Below(++ties) == 0) best = box;
  }
  return best;
}

void PartialColoringSearch::Enter(Vertex v, BoxId box_id, Work& work) {
  Box& box = boxes_[box_id];
  work.Spend(32 + 12 * box.members.size());
  const size_t evicted = std::erase_if(box.members, [&](Vertex u) {
    if (Contains(graph_.near(v), u)) return false;
    box.weight -= weight_[u];
    box_of_[u] = kNoBox;
    evicted_from_[u] = box_id;
    left_out_.Insert(u);
    return true;
  });
  if (evicted > 0) ++weight_[v];
  left_out_.Erase(v);
  box_of_[v] = box_id;
  if (!has_moved_.Contains(v)) moved_.push_back(v);
  has_moved_.Insert(v);
  box.members.push_back(v);
  box.weight += weight_[v];
}

void PartialColoringSearch::Run(Bounds& bounds, Random& random, Work& work) {
  BoxId upper = bounds.upper;
  while (upper > bounds.lower && !work.Over()) {
    if (!left_out_.empty()) {
      const Vertex v = left_out_.Draw(random);
      Enter(v, BestBoxFor(v, random, work), work);
      continue;
    }
    if (in_use_.size() < upper) {
      upper = in_use_.size();
      for (const Vertex v : moved_) {
        best_[v] = box_of_[v];
        has_moved_.Erase(v);
      }
      moved_.clear();
    }
    if (upper > bounds.lower) Dissolve(LightBox(random));
  }
  if (upper < bounds.upper) bounds.SetCover(best_);
}

}  // namespace boxcover::optimal
