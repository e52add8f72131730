#include "algorithms/merge.h"

#include <memory>
#include <numeric>

#include "algorithms/steps/merge_pass.h"
#include "algorithms/steps/own_sweep.h"
#include "base/progress.h"
#include "graph/components.h"

namespace boxcover {

Cover MergedBoxes(const Neighborhoods& near, Random& random) {
  const Graph& graph = near.graph();
  Cover cover;
  cover.num_boxes = graph.num_nodes();
  cover.box_of.resize(graph.num_nodes());
  std::iota(cover.box_of.begin(), cover.box_of.end(), 0);
  const size_t components = FindComponents(graph).sizes.size();
  const std::unique_ptr<NeighborhoodSweep> sweep = algorithms::OwnSweep(graph);
  const int box_size = WholeSize(near.distance_limit());
  base::WorkMeter meter(box_size);
  const base::ProgressScope unheard(nullptr);
  for (int size = 1; size < box_size && cover.num_boxes > components;) {
    ++size;
    // A matrix would serve all the sizes that are left.
    const Neighborhoods& at_size =
        size == box_size
            ? near
            : sweep->NearerThan(size, {static_cast<uint64_t>(box_size - size)});
    cover = algorithms::MergePass(at_size, cover, random);
    meter.Add(1);
  }
  return cover;
}

}  // namespace boxcover
