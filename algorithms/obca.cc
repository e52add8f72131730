#include "algorithms/obca.h"

#include "algorithms/steps/overlapping_boxes.h"
#include "algorithms/steps/twin_classes.h"

namespace boxcover {

Cover OverlappingBoxCovering(const Neighborhoods& near, Random& random) {
  const Cover kept = DropRedundant(algorithms::OverlappingBoxes(near, random));
  return algorithms::CoverOfClasses(near.twin_classes(),
                                    near.graph().num_nodes(), kept.box_of,
                                    kept.num_boxes);
}

}  // namespace boxcover
