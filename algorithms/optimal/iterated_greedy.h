// Iterated greedy colouring (Culberson and Luo 1996), and greedy independent
// sets. First-fit colouring, in an order that keeps each box's members
// together, never needs more boxes than before.
//
// Both use the shared neighbourhoods and need no ComponentGraph, so they also
// serve components that are too large for any other search.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_ITERATED_GREEDY_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_ITERATED_GREEDY_H_

#include <cstdint>
#include <memory>
#include <vector>

#include "absl/types/span.h"
#include "algorithms/optimal/component.h"
#include "algorithms/optimal/work.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/neighborhoods/twin_classes.h"
#include "graph/random.h"

namespace boxcover::optimal {

// Only one thread at a time may use it.
class IteratedGreedy {
 public:
  explicit IteratedGreedy(const Neighborhoods& near);

  // Makes one pass over the component whose vertices are `classes`. If `work`
  // is stopped meanwhile, `bounds` stays as it was.
  void Recolor(absl::Span<const ClassId> classes, Bounds& bounds,
               Random& random, Work& work);

  // Takes each vertex of `order` that is far from all those taken before. The
  // result replaces the independent set of `bounds` unless it is smaller.
  void FindIndependentSet(absl::Span<const ClassId> classes,
                          absl::Span<const Vertex> order, Bounds& bounds,
                          Work& work);

 private:
  std::unique_ptr<Sieve> sieve_;
  ClassSet uncovered_;
  std::vector<uint32_t> rank_;  // Each twin class's place in this pass's order.
};

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_ITERATED_GREEDY_H_
