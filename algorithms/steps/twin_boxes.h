// The boxes that lie wholly within one large twin class, as those of a hub's
// leaves do. They are near the same nodes, so they are counted and not listed.

#ifndef BOXCOVER_ALGORITHMS_STEPS_TWIN_BOXES_H_
#define BOXCOVER_ALGORITHMS_STEPS_TWIN_BOXES_H_

#include <cstdint>
#include <utility>
#include <vector>

#include "algorithms/cover.h"
#include "graph/neighborhoods/twin_classes.h"

namespace boxcover::algorithms {

class TwinBoxes {
 public:
  using Entry = std::pair<ClassId, BoxId>;

  explicit TwinBoxes(std::vector<Entry> boxes = {});

  // The box must be one of those that are left.
  void Remove(Entry box);

  // How many of the class's boxes are left with a number below `end`.
  uint32_t CountBelow(ClassId twin_class, BoxId end) const {
    return LeftBefore({twin_class, end}) - LeftBefore({twin_class, 0});
  }

 private:
  size_t PlaceOf(Entry box) const;
  uint32_t LeftBefore(Entry box) const;

  std::vector<Entry> sorted_;
  // A Fenwick tree that counts the places whose boxes were removed.
  std::vector<uint32_t> removed_;
};

}  // namespace boxcover::algorithms

#endif  // BOXCOVER_ALGORITHMS_STEPS_TWIN_BOXES_H_
