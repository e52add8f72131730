#include "algorithms/optimal/region_search.h"

#include "algorithms/optimal/vertex_set.h"
#include "graph/lengths.h"

namespace boxcover::optimal {

RegionSearch::RegionSearch(const Graph& graph, double limit) : limit_(limit) {
  if (graph.has_lengths()) {
    by_lengths_.emplace(graph);
    lanes_.resize(graph.num_nodes());
  } else {
    by_hops_.emplace(graph);
  }
}

absl::Span<const ClassId> RegionSearch::Run(absl::Span<const ClassId> region,
                                            Work& work) {
  if (by_hops_) {
    StartAndStep(region, WholeSize(limit_) - 1, work);
    return by_hops_->touched();
  }
  for (const ClassId node : touched_) lanes_[node] = {};
  touched_.clear();
  for (uint32_t lane = 0; lane < region.size(); ++lane) {
    const absl::Span<const ClassId> ball =
        by_lengths_->Run({region[lane]}, limit_);
    for (const ClassId node : ball) {
      if (Lanes().Includes(lanes_[node])) touched_.push_back(node);
      lanes_[node].Set(lane);
    }
    work.Spend(4 * ball.size());
  }
  return touched_;
}

std::vector<Lanes> RegionSearch::InsideSpheres(absl::Span<const ClassId> region,
                                               int radius, Work& work) {
  search::MultiSourceSearch& search = by_hops_.value();
  const bool goes_on = StartAndStep(region, radius - 1, work);
  lanes_.clear();
  for (const ClassId node : search.touched()) lanes_.push_back(near(node));
  if (goes_on) search.Step();
  const absl::Span<const ClassId> touched = search.touched();
  lanes_.resize(touched.size());
  std::vector<Lanes> inside;
  inside.reserve(region.size());
  for (const ClassId node : region) inside.push_back(near(node));
  for (size_t i = 0; i < touched.size(); ++i) {
    const Lanes& now = near(touched[i]);
    for (uint32_t word = 0; word < Lanes::kWords; ++word) {
      ForEach(Block{word, now.words[word] & ~lanes_[i].words[word]},
              [&](uint32_t lane) {
                for (size_t w = 0; w < Lanes::kWords; ++w)
                  inside[lane].words[w] &= now.words[w];
              });
    }
  }
  work.Spend(8 * touched.size());
  return inside;
}

bool RegionSearch::StartAndStep(absl::Span<const ClassId> region, int hops,
                                Work& work) {
  search::MultiSourceSearch& search = by_hops_.value();
  search.Start(region);
  for (; hops > 0; --hops) {
    work.Spend(search.StepCost());
    if (!search.Step()) return false;
  }
  return true;
}

}  // namespace boxcover::optimal
