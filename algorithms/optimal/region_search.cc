#include "algorithms/optimal/region_search.h"

namespace boxcover::optimal {

RegionSearch::RegionSearch(const Graph& graph, double limit) : limit_(limit) {
  if (graph.has_lengths()) {
    by_lengths_.emplace(graph);
    lanes_.resize(graph.num_nodes());
  } else {
    by_hops_.emplace(graph);
  }
}

absl::Span<const RowId> RegionSearch::Run(absl::Span<const RowId> region,
                                          Work& work) {
  if (by_hops_) {
    by_hops_->Start(region);
    for (int hops = 1; hops < limit_; ++hops) {
      work.Spend(by_hops_->StepCost());
      if (!by_hops_->Step()) break;
    }
    return by_hops_->touched();
  }
  for (const RowId node : touched_) lanes_[node] = {};
  touched_.clear();
  for (uint32_t lane = 0; lane < region.size(); ++lane) {
    const absl::Span<const RowId> ball =
        by_lengths_->Run({region[lane]}, limit_);
    for (const RowId node : ball) {
      if (Lanes().Includes(lanes_[node])) touched_.push_back(node);
      lanes_[node].Set(lane);
    }
    work.Spend(4 * ball.size());
  }
  return touched_;
}

}  // namespace boxcover::optimal
