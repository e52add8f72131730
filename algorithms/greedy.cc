#include "algorithms/greedy.h"

#include <cstdint>
#include <vector>

#include "algorithms/steps/partial_cover.h"
#include "algorithms/steps/twin_classes.h"
#include "base/check.h"
#include "graph/check_id.h"
#include "graph/sorted_ids.h"

namespace boxcover {
namespace {

Cover ColorInOrder(const Neighborhoods& near, absl::Span<const NodeId> order) {
  const algorithms::ClassTurns turns(near.twin_classes(), order);
  algorithms::PartialCover cover(near);
  graph_internal::IdSorter sorter(static_cast<uint32_t>(order.size()));
  const auto sort_by_turn = [&](std::vector<ClassId>& candidates) {
    for (ClassId& candidate : candidates) candidate = turns.turn_of[candidate];
    sorter.Sort(candidates);
    for (ClassId& candidate : candidates) candidate = turns.class_at[candidate];
  };
  for (const ClassId seed : turns.class_at) cover.FillBox(seed, sort_by_turn);
  return cover.Finish();
}

}  // namespace

Cover GreedyColoring(const Neighborhoods& near,
                     absl::Span<const NodeId> order) {
  const NodeId num_nodes = near.graph().num_nodes();
  BOXCOVER_CHECK(order.size() == num_nodes, "the order has ", order.size(),
                 " nodes, but the graph has ", num_nodes);
  std::vector<bool> listed(num_nodes);
  for (const NodeId node : order) {
    BOXCOVER_CHECK_ID("node", node, num_nodes);
    BOXCOVER_CHECK(!listed[node], "node ", node, " is in the order twice");
    listed[node] = true;
  }
  return ColorInOrder(near, order);
}

Cover GreedyColoring(const Neighborhoods& near, Random& random) {
  return ColorInOrder(near, random.Permutation(near.graph().num_nodes()));
}

}  // namespace boxcover
