#include "algorithms/mcwr.h"

#include <utility>
#include <vector>

#include "algorithms/nearest_center.h"
#include "algorithms/steps/center_picker.h"

namespace boxcover {

Cover MixedBurning(const Neighborhoods& near,
                   const MethodParameters& parameters, Random& random) {
  const NodeId num_nodes = near.graph().num_nodes();
  if (num_nodes == 0) return {};
  algorithms::CenterPicker picker(near);
  std::vector<bool> is_center(num_nodes);
  // A ball that was drawn once is all covered since.
  std::vector<bool> was_drawn(num_nodes);
  while (!picker.done()) {
    if (random.Uniform() < parameters.heaviest_share) {
      picker.TakeHeaviest(random);
    } else {
      NodeId node = random.Below(num_nodes);
      while (is_center[node]) node = random.Below(num_nodes);
      if (!was_drawn[node]) picker.TakeIfUseful(node);
      was_drawn[node] = true;
    }
    is_center[picker.centers().back()] = true;
  }
  return algorithms::AssignToCenters(near.graph(), std::move(picker.centers()),
                                     random);
}

}  // namespace boxcover
