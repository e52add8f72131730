#include "algorithms/cbb.h"

#include <vector>

#include "algorithms/steps/partial_cover.h"
#include "algorithms/steps/twin_classes.h"
#include "graph/unchecked.h"

namespace boxcover {

Cover CompactBoxBurning(const Neighborhoods& near, Random& random) {
  algorithms::PartialCover cover(near);
  algorithms::NodeShuffler shuffler(near.twin_classes());
  const auto shuffle = [&](std::vector<ClassId>& candidates) {
    shuffler.Shuffle(candidates, random);
  };
  // No earlier choice depends on the rest of a shuffle, so its next eligible
  // node is a uniform draw. Both the seeds and the members are drawn that way.
  for (const NodeId node : random.Permutation(near.graph().num_nodes())) {
    cover.FillBox(graph_internal::Unchecked(near.twin_classes()).class_of(node),
                  shuffle);
  }
  return cover.Finish();
}

}  // namespace boxcover
