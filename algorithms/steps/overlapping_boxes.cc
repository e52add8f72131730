#include "algorithms/steps/overlapping_boxes.h"

#include <algorithm>
#include <cstdint>
#include <memory>
#include <vector>

#include "algorithms/steps/twin_classes.h"
#include "base/progress.h"
#include "graph/neighborhoods/checked.h"

namespace boxcover::algorithms {

Proposals OverlappingBoxes(const Neighborhoods& near, Random& random) {
  const Graph& graph = near.graph();
  const TwinClasses& classes = near.twin_classes();
  std::vector<NodeId> order = random.Permutation(graph.num_nodes());
  const ClassTurns turns(classes, order);
  std::stable_sort(order.begin(), order.end(), [&](NodeId a, NodeId b) {
    return graph.degree(a) < graph.degree(b);
  });

  Proposals boxes(classes.size());
  const std::unique_ptr<Sieve> sieve = neighborhoods::NewUncheckedSieve(near);
  const ClassSet all = ClassSet::All(classes.size());
  std::vector<uint64_t> keys;
  std::vector<ClassId> members;
  base::WorkMeter meter(order.size());
  for (const NodeId seed : order) {
    meter.Add(1);
    if (boxes.holders()[classes.class_of(seed)] > 0) continue;
    sieve->Open(classes.class_of(seed), all);
    keys.clear();
    for (const ClassId candidate : sieve->Candidates())
      keys.push_back(uint64_t{boxes.holders()[candidate]} << 32 |
                     turns.turn_of[candidate]);
    std::sort(keys.begin(), keys.end());
    members.clear();
    for (const uint64_t key : keys)
      members.push_back(turns.class_at[static_cast<uint32_t>(key)]);
    sieve->Admit(members);
    boxes.Add(members);
  }
  return boxes;
}

}  // namespace boxcover::algorithms
