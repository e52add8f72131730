// Local search for a smaller cover over partial colourings, with vertex
// weighting. The boxes are the colours, and no list of boxes is needed.
//
// It keeps one box fewer than the best cover has, so some vertices are left
// out. One of them enters a box and evicts the members that are far from it,
// choosing the box where those weigh the least. A vertex gains weight each time
// it evicts others, so hard vertices come to stay in place.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_PARTIAL_COLORING_SEARCH_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_PARTIAL_COLORING_SEARCH_H_

#include <cstdint>
#include <vector>

#include "algorithms/cover.h"
#include "algorithms/optimal/component.h"
#include "algorithms/optimal/sparse_set.h"
#include "algorithms/optimal/work.h"
#include "graph/random.h"

namespace boxcover::optimal {

class PartialColoringSearch {
 public:
  // Starts from the cover of `bounds`.
  PartialColoringSearch(const ComponentGraph& graph, const Bounds& bounds);

  // Goes on until the bounds meet or `work` is over.
  void Run(Bounds& bounds, Random& random, Work& work);

 private:
  struct Box {
    std::vector<Vertex> members;
    int64_t weight = 0;  // The total weight of the members.
    // Within BestBoxFor, the weight of the members near the entering vertex.
    int64_t near_weight = 0;
  };

  BoxId LightBox(Random& random) const;
  void Dissolve(BoxId box);
  BoxId BestBoxFor(Vertex v, Random& random, Work& work);
  void Enter(Vertex v, BoxId box, Work& work);

  const ComponentGraph& graph_;
  std::vector<BoxId> box_of_;
  std::vector<int64_t> weight_;
  // A vertex may not return to this box if it would have to evict others.
  std::vector<BoxId> evicted_from_;
  std::vector<Box> boxes_;
  SparseSet in_use_;
  SparseSet left_out_;
  std::vector<BoxId> nearby_;
  // The best cover, and the vertices that have entered a box since. A large
  // component improves too often for each cover to be copied whole.
  std::vector<BoxId> best_;
  std::vector<Vertex> moved_;
  VertexBits has_moved_;
};

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_PARTIAL_COLORING_SEARCH_H_
