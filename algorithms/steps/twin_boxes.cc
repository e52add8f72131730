#include "algorithms/steps/twin_boxes.h"

#include <algorithm>

namespace boxcover::algorithms {

TwinBoxes::TwinBoxes(std::vector<Entry> boxes)
    : sorted_(std::move(boxes)), removed_(sorted_.size()) {
  std::ranges::sort(sorted_);
}

size_t TwinBoxes::PlaceOf(Entry box) const {
  return std::ranges::lower_bound(sorted_, box) - sorted_.begin();
}

void TwinBoxes::Remove(Entry box) {
  for (size_t i = PlaceOf(box); i < removed_.size(); i |= i + 1) ++removed_[i];
}

uint32_t TwinBoxes::LeftBefore(Entry box) const {
  const size_t place = PlaceOf(box);
  uint32_t left = place;
  for (size_t end = place; end > 0; end &= end - 1) left -= removed_[end - 1];
  return left;
}

}  // namespace boxcover::algorithms
