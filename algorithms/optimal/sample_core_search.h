// Raises the bound by exact set cover on a growing sample of the vertices.
//
// It looks for a cover of the sample with as many boxes as the bound. If there
// is one, it either extends to the component and is optimal, or the vertices
// that it misses enter the sample. If there is none, the bound rises by one.
// Local search finds most of the covers, and the core-guided search is called
// when that fails.
//
// A sample has far fewer maximal boxes than its component, so its cores are
// found in a small part of the time.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_SAMPLE_CORE_SEARCH_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_SAMPLE_CORE_SEARCH_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "algorithms/optimal/component.h"
#include "algorithms/optimal/core_guided_search.h"
#include "algorithms/optimal/dominance.h"
#include "algorithms/optimal/maximal_boxes.h"
#include "algorithms/optimal/set_cover_search.h"
#include "algorithms/optimal/work.h"
#include "graph/random.h"

namespace boxcover::optimal {

class SampleCoreSearch {
 public:
  // `first_sample` is not empty.
  SampleCoreSearch(const ComponentGraph& graph,
                   std::vector<Vertex> first_sample, uint64_t memory_bytes);
  SampleCoreSearch(const SampleCoreSearch&) = delete;
  SampleCoreSearch& operator=(const SampleCoreSearch&) = delete;

  // Goes on until the bounds meet, `work` is over, or the memory is used up.
  void Run(Bounds& bounds, Random& random, Work& work);

  bool OutOfMemory() const { return out_of_memory_; }

 private:
  // The search for a cover of one sample, with at most `limit` boxes.
  struct Attempt {
    BoxId limit = 0;
    // The graph is that of the vertices which the reduction leaves of the
    // sample.
    Reduction reduction;
    ComponentGraph graph;
    std::optional<MaximalBoxes> listing;
    std::optional<SetCoverSearch> local_search;
    uint64_t patience = 0;
    std::optional<CoreGuidedSearch> cores;
    // They meet at `limit` or below with a cover, and above it without one.
    Bounds bounds;
  };

  void StartAttempt(BoxId limit, Work& work);
  void List(Work& work);
  void SearchLocally(Random& random, Work& work);
  void SearchExactly(Work& work);
  void Grow(Bounds& bounds, Random& random, Work& work);

  const ComponentGraph& graph_;
  const uint64_t memory_bytes_;
  SubgraphMaker maker_;
  std::vector<Vertex> sample_;
  // The last cover of the sample, extended as far as it would go.
  std::vector<BoxId> box_of_;
  std::unique_ptr<Attempt> attempt_;
  // What the last core-guided search has spent.
  uint64_t exact_work_ = 0;
  bool out_of_memory_ = false;
};

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_SAMPLE_CORE_SEARCH_H_
