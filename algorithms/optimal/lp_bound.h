// The LP bound: the linear relaxation of set cover over the maximal boxes.
//
// Give each vertex a weight, which is its dual variable, and call the total
// weight in a box its load. The number of boxes in any cover is at least
//
//   (the sum of the weights) - (the sum over all maximal boxes of load above
//   1).
//
// Good weights are found in floating point by the primal-dual hybrid gradient
// method of Chambolle and Pock, with restarts and Halpern's iteration. It runs
// on an active set of the boxes whose load is near 1. The weights are then
// rounded and the bound is summed in integers, so no rounding error can make it
// wrong.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_LP_BOUND_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_LP_BOUND_H_

#include <cstdint>
#include <vector>

#include "algorithms/cover.h"
#include "algorithms/optimal/box_pool.h"
#include "algorithms/optimal/work.h"

namespace boxcover::optimal {

class LpBound {
 public:
  // Exact amounts are fixed-point numbers, in which this stands for 1.
  static constexpr int64_t kOne = int64_t{1} << 24;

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

  // Whether more work would raise the bound little or not at all.
  bool converged() const { return converged_; }

  // How far the load of `box` is below 1. The best covers use boxes of low
  // reduced cost.
  int64_t reduced_cost(BoxId box) const { return reduced_cost_[box]; }

  // Reduced-cost fixing: if this is false, no cover of at most `limit` maximal
  // boxes uses `box`.
  bool MayUse(BoxId box, BoxId limit) const {
    return bound_ + reduced_cost_[box] <= limit * kOne;
  }

  // The latest solution. The boxes that are not active are unused.
  absl::Span<const double> weights() const { return weight_; }
  absl::Span<const BoxId> active() const { return active_; }
  absl::Span<const double> fractions() const { return fraction_; }

 private:
  void Iterate(Work& work);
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
  // The bound and the reduced costs under the best weights so far.
  int64_t bound_ = 0;
  std::vector<int64_t> reduced_cost_;
  bool converged_ = false;
};

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_LP_BOUND_H_
