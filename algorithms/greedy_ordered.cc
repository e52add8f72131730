#include "algorithms/greedy_ordered.h"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "algorithms/greedy.h"

namespace boxcover {

Cover OrderedGreedyColoring(const Neighborhoods& near, Random& random) {
  const absl::Span<const uint32_t> sizes = near.Sizes();
  const TwinClasses& classes = near.twin_classes();
  std::vector<NodeId> order = random.Permutation(near.graph().num_nodes());
  std::stable_sort(order.begin(), order.end(), [&](NodeId a, NodeId b) {
    return sizes[classes.class_of(a)] < sizes[classes.class_of(b)];
  });
  return GreedyColoring(near, order);
}

}  // namespace boxcover
