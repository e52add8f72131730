#include "algorithms/optimal/set_cover_search.h"

#include <algorithm>
#include <limits>
#include <tuple>
#include <utility>

namespace boxcover::optimal {
namespace {

// A step compares at most this many boxes to remove, and this many to add.
constexpr uint32_t kRemovalSample = 64;
constexpr uint32_t kEntrySample = 64;
// A box that has moved may not move again until this many steps later.
constexpr uint32_t kTabuTenure = 2;

}  // namespace

SetCoverSearch::SetCoverSearch(BoxPool pool, Work& work,
                               absl::Span<const BoxId> start)
    : pool_(std::move(pool)),
      vertices_(pool_.num_vertices()),
      boxes_(pool_.num_boxes()),
      chosen_(pool_.num_boxes()),
      uncovered_(pool_.num_vertices()) {
  for (Vertex v = 0; v < pool_.num_vertices(); ++v) uncovered_.Insert(v);
  for (const BoxId box : start) Add(box);
  CoverGreedily(work);
  step_ = kTabuTenure + 1;
}

// Covers each uncovered vertex in turn by the box that covers the most others.
// Vertices with close numbers lie close together, so the cover grows along a
// front, which on a lattice tends to give a tiling.
void SetCoverSearch::CoverGreedily(Work& work) {
  std::vector<uint32_t> gain(pool_.num_boxes());
  for (BoxId box = 0; box < gain.size(); ++box) {
    for (const Vertex v : pool_.members(box))
      gain[box] += vertices_[v].holders == 0;
  }
  for (Vertex v = 0; v < pool_.num_vertices(); ++v) {
    if (vertices_[v].holders > 0) continue;
    const absl::Span<const BoxId> boxes = pool_.boxes_of(v);
    const BoxId best =
        *std::max_element(boxes.begin(), boxes.end(),
                          [&](BoxId a, BoxId b) { return gain[a] < gain[b]; });
    for (const Vertex u : pool_.members(best)) {
      if (vertices_[u].holders > 0) continue;
      for (const BoxId box : pool_.boxes_of(u)) --gain[box];
    }
    Add(best);
  }
  work.Spend(4 * pool_.num_entries());
}

void SetCoverSearch::Add(BoxId box) {
  chosen_.Insert(box);
  boxes_[box].loss = 0;
  boxes_[box].moved = step_;
  for (const Vertex v : pool_.members(box)) {
    VertexState& vertex = vertices_[v];
    if (vertex.holders == 0) {
      uncovered_.Erase(v);
      boxes_[box].loss += vertex.weight;
    } else if (vertex.holders == 1) {
      boxes_[vertex.holder].loss -= vertex.weight;
    }
    ++vertex.holders;
    vertex.holder ^= box;
  }
}

void SetCoverSearch::Remove(BoxId box) {
  chosen_.Erase(box);
  boxes_[box].moved = step_;
  for (const Vertex v : pool_.members(box)) {
    VertexState& vertex = vertices_[v];
    --vertex.holders;
    vertex.holder ^= box;
    if (vertex.holders == 0) {
      uncovered_.Insert(v);
    } else if (vertex.holders == 1) {
      boxes_[vertex.holder].loss += vertex.weight;
    }
  }
}

// Returns the box of least loss in a sample of the chosen ones, and the oldest
// among equals. A tabu box is returned only if the sample has no other.
BoxId SetCoverSearch::CheapestToRemove(Random& random, Work& work) const {
  const absl::Span<const BoxId> chosen = chosen_.items();
  const auto key = [&](BoxId box) {
    const BoxState& state = boxes_[box];
    return std::tuple(state.moved + kTabuTenure > step_, state.loss,
                      state.moved);
  };
  const uint32_t count = std::min(kRemovalSample, chosen_.size());
  uint32_t at = random.Below(chosen.size());
  BoxId cheapest = chosen[at];
  for (uint32_t i = 1; i < count; ++i) {
    if (++at == chosen.size()) at = 0;
    if (key(chosen[at]) < key(cheapest)) cheapest = chosen[at];
  }
  work.Spend(2 * count);
  return cheapest;
}

// Makes the best swap that covers a random uncovered vertex. The box removed is
// either one that the new box overlaps or a cheap one from anywhere.
void SetCoverSearch::Swap(Random& random, Work& work) {
  const BoxId cheapest = CheapestToRemove(random, work);
  const absl::Span<const BoxId> entrants =
      pool_.boxes_of(uncovered_.Draw(random));
  uint32_t at = random.Below(entrants.size());
  BoxId best_in = entrants[at];
  BoxId best_out = cheapest;
  std::pair best(std::numeric_limits<int64_t>::max(), uint64_t{0});
  for (size_t i = std::min<size_t>(kEntrySample, entrants.size()); i > 0; --i) {
    if (++at == entrants.size()) at = 0;
    const BoxId in = entrants[at];
    if (boxes_[in].moved + kTabuTenure > step_) continue;
    int64_t gain = 0;
    overlapped_.assign(1, cheapest);
    for (const Vertex v : pool_.members(in)) {
      const VertexState& vertex = vertices_[v];
      if (vertex.holders == 0) {
        gain += vertex.weight;
      } else if (vertex.holders == 1) {
        int64_t& saved = boxes_[vertex.holder].saved;
        if (saved == 0) overlapped_.push_back(vertex.holder);
        saved += vertex.weight;
      }
    }
    for (const BoxId out : overlapped_) {
      BoxState& state = boxes_[out];
      const std::pair cost(state.loss - std::exchange(state.saved, 0) - gain,
                           state.moved + boxes_[in].moved);
      if (cost < best && state.moved + kTabuTenure <= step_) {
        best = cost;
        best_in = in;
        best_out = out;
      }
    }
    work.Spend(24 + 3 * pool_.members(in).size());
  }
  Add(best_in);
  Remove(best_out);
  if (best.first >= 0) {
    for (const Vertex v : uncovered_.items()) ++vertices_[v].weight;
  }
  work.Spend(64 + uncovered_.size() + 8 * pool_.members(best_in).size());
}

void SetCoverSearch::Run(Bounds& bounds, Random& random, Work& work) {
  // A large component improves at almost every step, so copying out each cover
  // would cost more than finding it.
  std::vector<BoxId> best;
  BoxId upper = bounds.upper;
  while (upper > bounds.lower && !work.Over()) {
    ++step_;
    if (!uncovered_.empty()) {
      Swap(random, work);
      continue;
    }
    if (chosen_.size() < upper) {
      upper = chosen_.size();
      best.assign(chosen_.items().begin(), chosen_.items().end());
      work.Spend(upper / 8);
    }
    if (upper > bounds.lower) Remove(CheapestToRemove(random, work));
  }
  if (!best.empty()) bounds.SetCover(pool_.Labels(best));
}

}  // namespace boxcover::optimal
