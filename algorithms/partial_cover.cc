#include "algorithms/partial_cover.h"

#include "graph/neighborhoods/checked.h"

namespace boxcover::algorithms {

using graph_internal::Unchecked;

PartialCover::PartialCover(const Neighborhoods& near)
    : near_(near),
      uncovered_(RowSet::All(near.rows().size())),
      box_of_class_(near.rows().size()),
      pending_(near.rows().size()),
      sieve_(neighborhoods::NewUncheckedSieve(near)),
      meter_(near.rows().size()) {}

void PartialCover::ShuffleByNodes(std::vector<RowId>& classes, Random& random) {
  const size_t num_classes = classes.size();
  if (num_classes < 2) return;
  for (size_t i = 0; i < num_classes; ++i) {
    const RowId twin_class = classes[i];
    pending_[twin_class] = 1;
    const uint32_t weight = Unchecked(near_.rows()).weight(twin_class);
    if (weight > 1) classes.insert(classes.end(), weight - 1, twin_class);
  }
  random.Shuffle(classes);
  size_t kept = 0;
  for (const RowId twin_class : classes) {
    classes[kept] = twin_class;
    kept += pending_[twin_class];
    pending_[twin_class] = 0;
  }
  classes.resize(kept);
}

Cover PartialCover::Finish() const {
  Cover cover;
  cover.num_boxes = num_boxes_;
  cover.box_of.resize(near_.graph().num_nodes());
  for (NodeId node = 0; node < cover.box_of.size(); ++node) {
    cover.box_of[node] = box_of_class_[Unchecked(near_.rows()).row_of(node)];
  }
  return cover;
}

}  // namespace boxcover::algorithms
