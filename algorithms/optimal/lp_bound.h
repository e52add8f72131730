// The LP bound: the linear relaxation of set cover over the maximal boxes.
//
// Give each vertex a weight, which is its dual variable, and call the total
// weight in a box its load. If no load is above 1, any cover has at least as
// many boxes as the weights sum to.
//
// Good weights are found in floating point by the primal-dual hybrid gradient
// method of Chambolle and Pock, with restarts and Halpern's iteration. It runs
// on an active set of the boxes whose load is near 1. The weights are then
// rounded, and lowered in integers until no load is above 1, so no rounding
// error can make the bound wrong.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_LP_BOUND_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_LP_BOUND_H_

#include <cstdint>
#include <vector>

#include "algorithms/cover.h"
#include "algorithms/optimal/box_pool.h"
#include "algorithms/optimal/component.h"
#include "algorithms/optimal/work.h"

namespace boxcover::optimal {

class LpBound {
 public:
  // Exact amounts are fixed-point numbers, in which this stands for 1.
  static constexpr int64_t kOne = kCapacity;

  // `pool` must hold every maximal box.
  explicit LpBound(const BoxPool& pool);

  // The same, from an earlier solution: a weight for each vertex, and the
  // fraction of each box that is used.
  LpBound(const BoxPool& pool, std::vector<double> weights,
          absl::Span<const double> fractions);

  // Goes on until the bound reaches `enough`, has converged, or `work` is over.
  void Run(BoxId enough, Work& work);

  // No cover has fewer boxes.
  BoxId boxes() const { return (bound_ + kOne - 1) / kOne; }

  // Gives `bounds` the best weights, if they prove more than its own. Vertex i
  // of the pool is its `vertices[i]`, or i if there are none.
  void Certify(Bounds& bounds, absl::Span<const Vertex> vertices = {}) const;

  // Whether more work would raise the bound little or not at all.
  bool converged() const { return converged_; }

  // A box's reduced cost is how far its load is below 1. If this is false, no
  // cover of at most `limit` maximal boxes uses `box`.
  bool MayUse(BoxId box, BoxId limit) const {
    return bound_ + reduced_cost_[box] <= limit * kOne;
  }

  // The latest solution. The boxes that are not active are unused.
  absl::Span<const double> weights() const { return weight_; }
  absl::Span<const BoxId> active() const { return active_; }
  absl::Span<const double> fractions() const { return fraction_; }

 private:
  void Iterate(Work& work);
  int64_t LoadOf(BoxId box, absl::Span<const uint32_t> weights) const;
  void Unload(BoxId box, std::vector<uint32_t>& weights) const;
  void Evaluate(Work& work);
  void ChooseActive(Work& work);

  const BoxPool& pool_;
  // The iterate has a weight for each vertex (the dual solution) and the
  // fraction of each active box that is used (the primal solution).
  std::vector<double> weight_;
  std::vector<BoxId> active_;
  std::vector<double> fraction_;
  uint32_t restarts_ = 0;
  // The load of each box under the latest weights.
  std::vector<int64_t> load_;
  // The best weights so far, with their sum and their reduced costs.
  std::vector<uint32_t> best_;
  int64_t bound_ = 0;
  std::vector<int64_t> reduced_cost_;
  bool converged_ = false;
};

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_LP_BOUND_H_
