#include "algorithms/steps/partial_cover.h"

#include "algorithms/steps/twin_classes.h"
#include "graph/neighborhoods/checked.h"

namespace boxcover::algorithms {

PartialCover::PartialCover(const Neighborhoods& near)
    : near_(near),
      uncovered_(ClassSet::All(near.twin_classes().size())),
      box_of_class_(near.twin_classes().size()),
      sieve_(neighborhoods::NewUncheckedSieve(near)),
      meter_(near.twin_classes().size()) {}

Cover PartialCover::Finish() const {
  return CoverOfClasses(near_.twin_classes(), near_.graph().num_nodes(),
                        box_of_class_, num_boxes_);
}

}  // namespace boxcover::algorithms
