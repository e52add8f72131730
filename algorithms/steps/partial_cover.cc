#include "algorithms/steps/partial_cover.h"

#include "algorithms/steps/twin_classes.h"
#include "graph/neighborhoods/checked.h"

namespace boxcover::algorithms {

PartialCover::PartialCover(const Neighborhoods& near)
    : near_(near),
      uncovered_(RowSet::All(near.rows().size())),
      box_of_class_(near.rows().size()),
      sieve_(neighborhoods::NewUncheckedSieve(near)),
      meter_(near.rows().size()) {}

Cover PartialCover::Finish() const {
  return CoverOfClasses(near_.rows(), near_.graph().num_nodes(), box_of_class_,
                        num_boxes_);
}

}  // namespace boxcover::algorithms
