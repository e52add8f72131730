// Weighting local search for set cover, over the boxes of a pool.
//
// It keeps one box fewer than the best cover has, and swaps one box for another
// so as to leave the least weight uncovered. A vertex that stays uncovered
// gains weight, which drives the search out of local minima. A box that has
// just moved is tabu for a short while.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_SET_COVER_SEARCH_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_SET_COVER_SEARCH_H_

#include <cstdint>
#include <vector>

#include "algorithms/cover.h"
#include "algorithms/optimal/box_pool.h"
#include "algorithms/optimal/component.h"
#include "algorithms/optimal/sparse_set.h"
#include "algorithms/optimal/work.h"
#include "graph/random.h"

namespace boxcover::optimal {

class SetCoverSearch {
 public:
  // Every vertex must be in some box of `pool`. Starts from the distinct boxes
  // of `start`, and covers the rest greedily.
  SetCoverSearch(BoxPool pool, Work& work, absl::Span<const BoxId> start = {});

  const BoxPool& pool() const { return pool_; }

  // Goes on until the bounds meet or `work` is over.
  void Run(Bounds& bounds, Random& random, Work& work);

 private:
  struct VertexState {
    int64_t weight = 1;
    uint32_t holders = 0;  // The number of chosen boxes that hold it.
    // The XOR of their numbers, which names the box when there is only one.
    BoxId holder = 0;
  };
  struct BoxState {
    int64_t loss = 0;  // If chosen, the weight that it alone covers.
    // Within Swap, how much of `loss` the entering box would cover.
    int64_t saved = 0;
    uint64_t moved = 0;  // The step at which it was last added or removed.
  };

  void CoverGreedily(Work& work);
  void Add(BoxId box);
  void Remove(BoxId box);
  BoxId CheapestToRemove(Random& random, Work& work) const;
  void Swap(Random& random, Work& work);

  BoxPool pool_;
  std::vector<VertexState> vertices_;
  std::vector<BoxState> boxes_;
  SparseSet chosen_;
  SparseSet uncovered_;
  std::vector<BoxId> overlapped_;
  uint64_t step_ = 0;
};

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_SET_COVER_SEARCH_H_
