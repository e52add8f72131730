#include "algorithms/memb.h"

#include "algorithms/nearest_center.h"
#include "algorithms/steps/center_picker.h"

namespace boxcover {

Cover MaximumExcludedMassBurning(const Neighborhoods& near, Random& random) {
  if (near.graph().num_nodes() == 0) return {};
  return algorithms::AssignToCenters(
      near.graph(), algorithms::HeaviestCenters(near, random), random);
}

}  // namespace boxcover
