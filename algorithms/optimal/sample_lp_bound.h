// The LP bound of a sample of the vertices, for a component with too many
// maximal boxes to list.
//
// A cover of the component covers any sample, so the sample's bound holds for
// the whole. A few vertices for each box give nearly the whole bound, and have
// few maximal boxes. In each round, the vertices without weight leave the
// sample, and those that the fractional cover misses enter it (row generation).

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_SAMPLE_LP_BOUND_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_SAMPLE_LP_BOUND_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "algorithms/optimal/component.h"
#include "algorithms/optimal/extension.h"
#include "algorithms/optimal/lp_bound.h"
#include "algorithms/optimal/maximal_boxes.h"
#include "algorithms/optimal/work.h"
#include "graph/random.h"

namespace boxcover::optimal {

class SampleLpBound {
 public:
  // `first_sample` is not empty. The sizes of a sample's maximal boxes may sum
  // to `max_entries`.
  SampleLpBound(const ComponentGraph& graph, std::vector<Vertex> first_sample,
                size_t max_entries);
  SampleLpBound(const SampleLpBound&) = delete;
  SampleLpBound& operator=(const SampleLpBound&) = delete;

  // Goes on until the cover is certified, `work` is over, or it has given up.
  void Run(Bounds& bounds, Random& random, Work& work);

  // Whether a sample had too many boxes.
  bool gave_up() const { return gave_up_; }
  // Whether the last half of its rounds have not raised its bound.
  bool stalled() const;

 private:
  void StartListing(Work& work);
  void StartSolving(Work& work);
  void Resample(Random& random, Work& work);

  const ComponentGraph& graph_;
  const size_t max_entries_;
  SubgraphMaker maker_;
  std::vector<Vertex> sample_;
  // The solution of the last round, from which the next starts.
  std::vector<double> weight_;
  std::vector<UsedBox> used_;
  // For how many rounds each vertex has been in the sample without weight.
  std::vector<uint8_t> idle_rounds_;

  // These are of the present round.
  ComponentGraph sample_graph_;
  std::optional<MaximalBoxes> listing_;
  std::optional<LpBound> lp_bound_;
  uint64_t work_to_solve_ = 0;

  BoxId best_ = 0;
  uint32_t rounds_ = 0;
  uint32_t round_of_best_ = 0;
  bool gave_up_ = false;
};

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_SAMPLE_LP_BOUND_H_
