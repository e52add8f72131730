#include "algorithms/memb.h"

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "algorithms/nearest_center.h"
#include "base/progress.h"
#include "graph/neighborhoods/checked.h"
#include "graph/sorted_ids.h"
#include "graph/unchecked.h"

namespace boxcover {
namespace {

using graph_internal::IdSorter;
using graph_internal::Unchecked;

// A bucket queue of twin classes. Each is filed under its mass at some earlier
// count, which is an upper bound on its mass now.
class MassQueue {
 public:
  explicit MassQueue(absl::Span<const uint32_t> masses)
      : first_(*std::max_element(masses.begin(), masses.end()) + 1, kNoNode),
        next_(masses.size()) {
    for (auto twin_class = static_cast<RowId>(masses.size());
         twin_class-- > 0;) {
      File(twin_class, masses[twin_class]);
    }
  }

  uint32_t largest_mass() const {
    return static_cast<uint32_t>(first_.size() - 1);
  }

  void File(RowId twin_class, uint32_t mass) {
    next_[twin_class] = std::exchange(first_[mass], twin_class);
  }

  // Returns kNoNode when no class is left under that mass.
  RowId Pop(uint32_t mass) {
    const RowId twin_class = first_[mass];
    if (twin_class != kNoNode) first_[mass] = next_[twin_class];
    return twin_class;
  }

 private:
  std::vector<RowId> first_;
  std::vector<RowId> next_;
};

// No mass rises, so the nodes that tie for the largest are all known when that
// mass is reached. Taking them in a shuffled order, each if it still has that
// mass, breaks every tie uniformly.
std::vector<NodeId> ChooseCenters(const Neighborhoods& near, Random& random) {
  const Rows& classes = near.rows();
  MassQueue queue(near.Sizes());
  const std::unique_ptr<MassCounter> counter =
      neighborhoods::NewUncheckedMassCounter(near);
  const auto still_has = [&](RowId twin_class, uint32_t mass) {
    const uint32_t now = counter->MassUpTo(twin_class, mass);
    if (now < mass) queue.File(twin_class, now);
    return now == mass;
  };

  std::vector<NodeId> centers;
  std::vector<NodeId> tied;
  IdSorter sorter(near.graph().num_nodes());
  std::vector<uint32_t> tried_at(classes.size());
  uint32_t uncovered = near.graph().num_nodes();
  base::WorkMeter meter(uncovered);
  for (uint32_t mass = queue.largest_mass(); uncovered > 0; --mass) {
    tied.clear();
    for (RowId twin_class = queue.Pop(mass); twin_class != kNoNode;
         twin_class = queue.Pop(mass)) {
      if (!still_has(twin_class, mass)) continue;
      for (const NodeId node : classes.nodes(twin_class)) tied.push_back(node);
    }
    if (tied.empty()) continue;
    sorter.Sort(tied);
    random.Shuffle(tied);
    for (const NodeId node : tied) {
      const RowId twin_class = Unchecked(classes).row_of(node);
      if (std::exchange(tried_at[twin_class], mass) == mass ||
          !still_has(twin_class, mass)) {
        continue;
      }
      centers.push_back(node);
      uncovered -= mass;
      if (uncovered == 0) break;
      counter->CoverNear(twin_class);
      meter.Add(mass);
    }
  }
  return centers;
}

}  // namespace

Cover MaximumExcludedMassBurning(const Neighborhoods& near, Random& random) {
  if (near.graph().num_nodes() == 0) return {};
  return algorithms::AssignToCenters(near.graph(), ChooseCenters(near, random),
                                     random);
}

}  // namespace boxcover
