// Narrows the bounds of one component, a slice of work at a time.
//
// The upper side runs local searches for a smaller cover. The lower side raises
// the bound, by an independent set, the LP bound and the exact searches. The
// two may run at once. Each sees what the other has found only after
// a slice, so the outcome does not depend on which is faster.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_COMPONENT_SOLVER_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_COMPONENT_SOLVER_H_

#include <cstdint>
#include <optional>

#include "algorithms/optimal/box_pool.h"
#include "algorithms/optimal/component.h"
#include "algorithms/optimal/core_guided_search.h"
#include "algorithms/optimal/growing_box_search.h"
#include "algorithms/optimal/independent_set_search.h"
#include "algorithms/optimal/lp_bound.h"
#include "algorithms/optimal/maximal_boxes.h"
#include "algorithms/optimal/regional_cover_search.h"
#include "algorithms/optimal/sample_core_search.h"
#include "algorithms/optimal/sample_lp_bound.h"
#include "algorithms/optimal/sat_coloring_search.h"
#include "algorithms/optimal/work.h"
#include "graph/random.h"

namespace boxcover::optimal {

class ComponentSolver {
 public:
  // `memory_bytes` is for the lists of boxes and the SAT solvers.
  ComponentSolver(ComponentGraph graph, const Bounds& bounds, uint64_t seed,
                  uint64_t memory_bytes);
  ComponentSolver(const ComponentSolver&) = delete;
  ComponentSolver& operator=(const ComponentSolver&) = delete;

  // Spends about what `work` has left.
  void Run(Work& work);

  const Bounds& bounds() const { return upper_side_; }
  bool finished() const;

  // Whether the bounds are apart and no exact search has the memory to go on.
  bool OutOfMemory() const;

 private:
  void RunUpperSide(Work& work);
  void RunLowerSide(Work& work);
  bool BoundIsStuck() const;
  void SearchForIndependentSet(Work& work);
  void ListBoxes(Work& work);
  void BoundBySample(Work& work);
  void SearchExactly(Work& work);
  void SearchSample(Work& work);
  void PrepareCores(Work& work);
  uint64_t PreparationShare(const Work& work) const;
  bool IndependentSetIsDue() const;
  bool CertificateIsDue() const;

  const ComponentGraph graph_;
  const uint64_t sample_bytes_;
  const uint64_t memory_bytes_;  // It is what the samples leave.

  // The state of the upper side.
  Bounds upper_side_;
  Random upper_random_;
  Random regional_random_;
  std::optional<GrowingBoxSearch> whole_;
  uint64_t upper_work_ = 0;
  uint64_t upper_work_at_gain_ = 0;  // When `whole_` last found a better cover.
  std::optional<RegionalCoverSearch> regional_;

  // The state of the lower side.
  Bounds lower_side_;
  Random lower_random_;
  IndependentSetSearch independent_sets_;
  uint64_t independent_set_work_ = 0;
  uint64_t lower_work_ = 0;
  uint64_t lower_work_at_gain_ = 0;
  std::optional<MaximalBoxes> listing_;
  std::optional<BoxPool> pool_;  // Every maximal box, if they are few enough.
  std::optional<LpBound> lp_bound_;
  std::optional<CoreGuidedSearch> cores_;
  bool cores_fit_ = true;
  std::optional<SatColoringSearch> sat_coloring_;
  std::optional<SampleLpBound> sample_lp_bound_;
  bool sample_lp_fits_ = true;
  std::optional<SampleCoreSearch> sample_cores_;
};

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_COMPONENT_SOLVER_H_
