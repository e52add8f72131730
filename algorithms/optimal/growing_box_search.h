// Weighting local search for a smaller cover, which grows each box as it needs
// it, and so needs no list of them.
//
// It keeps one box fewer than the best cover has. The boxes are maximal, and
// may overlap. A step takes an uncovered vertex, and gives up the box that
// loses the least weight by moving there. A new one grows from the vertex:
// first over the uncovered vertices, and then over those that only one other
// box holds, which frees that box to move. A vertex that stays uncovered gains
// weight.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_GROWING_BOX_SEARCH_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_GROWING_BOX_SEARCH_H_

#include <cstdint>
#include <utility>
#include <vector>

#include "algorithms/cover.h"
#include "algorithms/optimal/component.h"
#include "algorithms/optimal/sparse_set.h"
#include "algorithms/optimal/vertex_set.h"
#include "algorithms/optimal/work.h"
#include "graph/random.h"

namespace boxcover::optimal {

class GrowingBoxSearch {
 public:
  // Starts from the cover of `bounds`.
  GrowingBoxSearch(const ComponentGraph& graph, const Bounds& bounds);

  // Goes on until the bounds meet or `work` is over.
  void Run(Bounds& bounds, Random& random, Work& work);

 private:
  struct VertexState {
    int64_t weight = 1;
    uint32_t holders = 0;
    // The XOR of their numbers, which names the box when there is only one.
    BoxId holder = 0;
  };
  struct Box {
    std::vector<Vertex> members;
    int64_t loss = 0;  // The weight that it alone covers.
    // Within BoxToMove, how much of `loss` is near the uncovered vertex.
    int64_t saved = 0;
    uint64_t moved = 0;  // The step at which it last did.
    // A large component improves too often for each cover to be copied whole.
    // So a box keeps what it was in the best cover once it first moves.
    std::vector<Vertex> best_members;
    bool differs_from_best = false;
  };

  void Add(BoxId box);
  void Remove(BoxId box);
  void Admit(Vertex v, Box& box, Work& work);
  void Grow(BoxId box, Random& random, Work& work);
  BoxId CheapestBox(Random& random) const;
  BoxId BoxToMove(Vertex v, Random& random, Work& work);
  void Step(Random& random, Work& work);
  void KeepAsBest();

  const ComponentGraph& graph_;
  std::vector<VertexState> vertices_;
  std::vector<Box> boxes_;
  SparseSet in_use_;
  SparseSet uncovered_;
  int64_t uncovered_weight_;
  // The vertices with no holder, and those with one.
  VertexBits is_uncovered_;
  VertexBits is_held_once_;
  // The boxes of the first cover that have yet to grow.
  BoxId ungrown_;
  uint64_t step_ = 0;
  std::vector<BoxId> differing_;

  std::vector<BoxId> nearby_;
  // The vertices that could join the growing box.
  VertexSet candidates_;
  std::vector<std::pair<uint64_t, Vertex>> ranked_;
};

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_GROWING_BOX_SEARCH_H_
