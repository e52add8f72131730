// Finds what is near each node of a region, in either metric.
//
// A region is up to 512 twin classes with close numbers, which lie close
// together.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_REGION_SEARCH_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_REGION_SEARCH_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "absl/types/span.h"
#include "algorithms/optimal/work.h"
#include "graph/graph.h"
#include "graph/neighborhoods/twin_classes.h"
#include "graph/search/lanes.h"
#include "graph/search/length_search.h"
#include "graph/search/multi_source_search.h"

namespace boxcover::optimal {

class RegionSearch {
 public:
  static constexpr uint64_t kBytesPerNode =
      search::MultiSourceSearch::kBytesPerNode;

  RegionSearch(const Graph& graph, double limit);

  // Returns the nodes near any of `region`, in no fixed order. Only a part of
  // its time is charged, since these are the distances, which a budget leaves
  // out.
  absl::Span<const ClassId> Run(absl::Span<const ClassId> region, Work& work);

  // For each node of `region`, the lanes of those that are within `radius` hops
  // of it, and of every node at just that distance from it. `radius` is at
  // least 1.
  std::vector<Lanes> InsideSpheres(absl::Span<const ClassId> region, int radius,
                                   Work& work);

  // Lane i is set if `node` is near `region[i]`.
  const Lanes& near(ClassId node) const {
    return by_hops_ ? by_hops_->reached()[node] : lanes_[node];
  }

 private:
  // Returns false if the searches ended sooner.
  bool StartAndStep(absl::Span<const ClassId> region, int hops, Work& work);

  double limit_;
  std::optional<search::MultiSourceSearch> by_hops_;
  std::optional<search::LengthSearch> by_lengths_;
  // With lengths, the result. In hops, that before a sphere's last step.
  std::vector<Lanes> lanes_;
  std::vector<ClassId> touched_;
};

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_REGION_SEARCH_H_
