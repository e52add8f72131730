#include "algorithms/sampled/coverage.h"

#include <algorithm>

#include "tbb/parallel_for.h"
#include "tbb/task_arena.h"

namespace boxcover::sampled {

template <typename Balls>
Coverage<Balls>::Coverage(const Graph& graph, double radius)
    : graph_(graph),
      radius_(radius),
      beyond_(Balls::Beyond(radius)),
      distance_(graph.num_nodes(), beyond_),
      last_mass_(graph.num_nodes(), graph.num_nodes()),
      uncovered_(graph.num_nodes()) {}

template <typename Balls>
absl::Span<const NodeId> Coverage<Balls>::AddBest(
    absl::Span<const NodeId> candidates) {
  const bool at_once = last_cell_size_ >= kNodesWorthThreads &&
                       tbb::this_task_arena::max_concurrency() > 1;
  const Cell& best =
      at_once ? MeasureAtOnce(candidates) : MeasureInTurn(candidates);
  const absl::Span<const NodeId> nodes = best.balls.cell();
  best.balls.RecordCell(distance_.data());
  centers_.push_back(nodes.front());
  uncovered_ -= best.mass;
  last_cell_size_ = nodes.size();
  return nodes;
}

template <typename Balls>
void Coverage<Balls>::Measure(NodeId center, Cell& cell) {
  last_mass_[center] = cell.mass =
      std::ranges::count_if(cell.balls.FindCell(center, distance_.data()),
                            [&](NodeId node) { return !IsCovered(node); });
}

template <typename Balls>
const typename Coverage<Balls>::Cell& Coverage<Balls>::MeasureInTurn(
    absl::Span<const NodeId> candidates) {
  while (cells_.size() < 2) cells_.push_back({{graph_, radius_}});
  Cell* best = &cells_[0];
  Cell* trial = &cells_[1];
  best->mass = 0;
  for (const NodeId candidate : candidates) {
    if (std::min(last_mass_[candidate], uncovered_) <= best->mass) continue;
    Measure(candidate, *trial);
    if (trial->mass > best->mass) std::swap(best, trial);
  }
  return *best;
}

template <typename Balls>
const typename Coverage<Balls>::Cell& Coverage<Balls>::MeasureAtOnce(
    absl::Span<const NodeId> candidates) {
  while (cells_.size() < candidates.size())
    cells_.push_back({{graph_, radius_}});
  tbb::parallel_for(size_t{0}, candidates.size(),
                    [&](size_t i) { Measure(candidates[i], cells_[i]); });
  return *std::ranges::max_element(
      cells_.data(), cells_.data() + candidates.size(), {}, &Cell::mass);
}

template class Coverage<HopBalls>;
template class Coverage<LengthBalls>;

}  // namespace boxcover::sampled
