// Improves the cover of a large component, region after region and in parallel.
//
// A region is some boxes that lie together. The boxes around it take what they
// can of its vertices, and the rest is a small component of its own. That has
// dominated vertices again, and is searched afresh for a smaller cover.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_REGIONAL_COVER_SEARCH_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_REGIONAL_COVER_SEARCH_H_

#include <cstdint>
#include <memory>
#include <vector>

#include "algorithms/cover.h"
#include "algorithms/optimal/component.h"
#include "algorithms/optimal/sparse_set.h"
#include "algorithms/optimal/work.h"
#include "graph/random.h"

namespace boxcover::optimal {

class RegionalCoverSearch {
 public:
  // In a smaller region, the boxes around leave too little freedom.
  static constexpr BoxId kBoxesInARegion = 100;

  // Starts from the cover of `bounds`.
  RegionalCoverSearch(const ComponentGraph& graph, const Bounds& bounds,
                      BoxId boxes_in_a_region = kBoxesInARegion);
  ~RegionalCoverSearch();

  // Goes on until the bounds meet or `work` is over. The result does not depend
  // on the number of threads.
  void Run(Bounds& bounds, Random& random, Work& work);

  BoxId num_boxes() const { return num_boxes_; }

 private:
  struct Region;

  template <typename Visit>
  void ForEachFreeBoxNear(BoxId box, Work& work, const Visit& visit);
  void ShrinkFromOutside(const Region& region, Random& random, Work& work);
  void OpenRegion(BoxId boxes, Random& random, Work& work);
  void TakeCover(Region& region);

  const ComponentGraph& graph_;
  const BoxId boxes_in_a_region_;
  SubgraphMaker maker_;
  std::vector<BoxId> box_of_;
  std::vector<std::vector<Vertex>> members_;
  BoxId num_boxes_;
  // The boxes that are in use, and in no region.
  SparseSet free_;
  std::vector<std::unique_ptr<Region>> regions_;
  // When the regions have gone over the component in vain, they get larger and
  // are searched for longer.
  uint64_t boxes_tried_in_vain_ = 0;
  uint32_t level_ = 0;
};

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_REGIONAL_COVER_SEARCH_H_
