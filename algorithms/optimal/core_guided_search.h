// Exact set cover over the maximal boxes, by core-guided maximum satisfiability
// (the OLL algorithm).
//
// It begins by assuming that no box is used. Each refutation gives an
// unsatisfiable core: a set of assumptions of which at least one must fail.
// That raises the bound by one, and the core is replaced by the assumption that
// at most one of them fails. When all assumptions can hold, the cover that the
// solver has found is optimal.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_CORE_GUIDED_SEARCH_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_CORE_GUIDED_SEARCH_H_

#include <cstdint>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "algorithms/optimal/box_pool.h"
#include "algorithms/optimal/component.h"
#include "algorithms/optimal/sat.h"
#include "algorithms/optimal/work.h"

namespace boxcover::optimal {

class CoreGuidedSearch {
 public:
  // The memory that each box takes in the formula, roughly.
  static constexpr uint64_t kBytesPerBox = 2048;

  // Looks for covers of at most `limit` boxes. If there is one, `pool` must
  // hold the boxes of an optimal one. Each vertex of `independent_set` gives a
  // core without any search.
  CoreGuidedSearch(BoxPool pool, BoxId limit,
                   absl::Span<const Vertex> independent_set);

  // Goes on until the bounds meet, the limit is refuted, or `work` is over.
  void Run(Bounds& bounds, Work& work);

  BoxId num_boxes() const { return pool_.num_boxes(); }
  uint64_t MemoryBytes() const { return sat_.MemoryBytes(); }

 private:
  // A node of a totalizer: a tree of clauses that counts in unary how many of
  // its leaves are true. Its outputs are encoded only when they are needed.
  struct Totalizer {
    uint32_t leaves;
    uint32_t left;
    uint32_t right;
    std::vector<Literal> more_than;
  };
  // The constraint that at most `allowed` leaves of a totalizer are true.
  struct AtMost {
    uint32_t totalizer;
    uint32_t allowed;
  };

  uint32_t NewTotalizer(absl::Span<const Literal> leaves);
  Literal MoreThan(uint32_t totalizer, uint32_t count);
  void Assume(AtMost constraint);
  void Shrink(std::vector<Literal>& core, Work& work);
  void TakeCore(absl::Span<const Literal> core);

  BoxPool pool_;
  BoxId limit_;
  Sat sat_;
  std::vector<Literal> assumptions_;
  std::vector<Totalizer> totalizers_;
  // The constraint behind each assumption that is about a totalizer.
  absl::flat_hash_map<Literal, AtMost> meanings_;
  // These constraints are assumed only once the present assumptions can all
  // hold. The delay keeps the cores disjoint, and so small.
  std::vector<AtMost> waiting_;
  BoxId cores_ = 0;
};

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_CORE_GUIDED_SEARCH_H_
