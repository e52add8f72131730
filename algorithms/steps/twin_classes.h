// Steps between nodes and their twin classes, which several methods take.

#ifndef BOXCOVER_ALGORITHMS_STEPS_TWIN_CLASSES_H_
#define BOXCOVER_ALGORITHMS_STEPS_TWIN_CLASSES_H_

#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "graph/neighborhoods/twin_classes.h"
#include "graph/random.h"

namespace boxcover::algorithms {

// Gives each node the box of its class.
Cover CoverOfClasses(const TwinClasses& classes, NodeId num_nodes,
                     absl::Span<const BoxId> box_of_class, BoxId num_boxes);

// A twin class takes its turn when its first node does.
struct ClassTurns {
  // `order` has each node once.
  ClassTurns(const TwinClasses& classes, absl::Span<const NodeId> order);

  std::vector<ClassId> class_at;
  std::vector<uint32_t> turn_of;
};

class NodeShuffler {
 public:
  explicit NodeShuffler(const TwinClasses& classes)
      : classes_(classes), pending_(classes.size()) {}

  // Puts distinct `classes` in the order in which each would first come up in a
  // shuffle of all their nodes.
  void Shuffle(std::vector<ClassId>& classes, Random& random);

 private:
  const TwinClasses& classes_;
  // During a shuffle, marks the classes that have yet to come up.
  std::vector<uint8_t> pending_;
};

}  // namespace boxcover::algorithms

#endif  // BOXCOVER_ALGORITHMS_STEPS_TWIN_CLASSES_H_
