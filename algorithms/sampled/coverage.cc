#include "algorithms/sampled/coverage.h"

#include <algorithm>

#include "tbb/parallel_for.h"
#include "tbb/task_arena.h"

namespace boxcover::sampled {

Coverage::Coverage(const Graph& graph, int radius)
    : graph_(graph),
      radius_(radius),
      distance_(graph.num_nodes(), radius + 1),
      last_mass_(graph.num_nodes(), graph.num_nodes()),
      uncovered_(graph.num_nodes()) {}

absl::Span<const NodeId> Coverage::AddBest(
    absl::Span<const NodeId> candidates) {
  const bool at_once = last_cell_size_ >= kNodesWorthThreads &&
                       tbb::this_task_arena::max_concurrency() > 1;
  const Cell& best =
      at_once ? MeasureAtOnce(candidates) : MeasureInTurn(candidates);
  const absl::Span<const NodeId> nodes = best.finder.ball();
  size_t next = 0;
  for (size_t layer = 0; layer < best.layer_ends.size(); ++layer) {
    for (; next < best.layer_ends[layer]; ++next)
      distance_[nodes[next]] = static_cast<int>(layer);
  }
  centers_.push_back(nodes.front());
  uncovered_ -= best.mass;
  last_cell_size_ = nodes.size();
  return nodes;
}

void Coverage::Measure(NodeId center, Cell& cell) {
  const int* const distance = distance_.data();
  cell.finder.Start(center);
  cell.layer_ends.assign(1, 1);
  for (int layer = 1; layer <= radius_; ++layer) {
    if (!cell.finder.GrowWhere(
            [=](NodeId node) { return distance[node] > layer; }))
      break;
    cell.layer_ends.push_back(cell.finder.ball().size());
  }
  last_mass_[center] = cell.mass = std::ranges::count_if(
      cell.finder.ball(), [&](NodeId node) { return !IsCovered(node); });
}

const Coverage::Cell& Coverage::MeasureInTurn(
    absl::Span<const NodeId> candidates) {
  while (cells_.size() < 2) cells_.emplace_back(graph_);
  Cell* best = &cells_[0];
  Cell* trial = &cells_[1];
  best->mass = 0;
  for (const NodeId candidate : candidates) {
    if (last_mass_[candidate] <= best->mass) continue;
    Measure(candidate, *trial);
    if (trial->mass > best->mass) std::swap(best, trial);
  }
  return *best;
}

const Coverage::Cell& Coverage::MeasureAtOnce(
    absl::Span<const NodeId> candidates) {
  while (cells_.size() < candidates.size()) cells_.emplace_back(graph_);
  tbb::parallel_for(size_t{0}, candidates.size(),
                    [&](size_t i) { Measure(candidates[i], cells_[i]); });
  return *std::ranges::max_element(
      cells_.data(), cells_.data() + candidates.size(), {}, &Cell::mass);
}

}  // namespace boxcover::sampled
