#include "algorithms/steps/twin_classes.h"

#include "graph/unchecked.h"

namespace boxcover::algorithms {

using graph_internal::Unchecked;

Cover CoverOfClasses(const TwinClasses& classes, NodeId num_nodes,
                     absl::Span<const BoxId> box_of_class, BoxId num_boxes) {
  Cover cover;
  cover.num_boxes = num_boxes;
  cover.box_of.resize(num_nodes);
  for (NodeId node = 0; node < num_nodes; ++node)
    cover.box_of[node] = box_of_class[Unchecked(classes).class_of(node)];
  return cover;
}

ClassTurns::ClassTurns(const TwinClasses& classes,
                       absl::Span<const NodeId> order)
    : class_at(order.size()), turn_of(classes.size()) {
  for (auto turn = static_cast<uint32_t>(order.size()); turn-- > 0;) {
    class_at[turn] = Unchecked(classes).class_of(order[turn]);
    turn_of[class_at[turn]] = turn;
  }
}

void NodeShuffler::Shuffle(std::vector<ClassId>& classes, Random& random) {
  const size_t num_classes = classes.size();
  if (num_classes < 2) return;
  for (size_t i = 0; i < num_classes; ++i) {
    const ClassId twin_class = classes[i];
    pending_[twin_class] = 1;
    const uint32_t weight = Unchecked(classes_).weight(twin_class);
    if (weight > 1) classes.insert(classes.end(), weight - 1, twin_class);
  }
  random.Shuffle(classes);
  size_t kept = 0;
  for (const ClassId twin_class : classes) {
    classes[kept] = twin_class;
    kept += pending_[twin_class];
    pending_[twin_class] = 0;
  }
  classes.resize(kept);
}

}  // namespace boxcover::algorithms
