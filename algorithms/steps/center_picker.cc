#include "algorithms/steps/center_picker.h"

#include <algorithm>
#include <utility>

#include "graph/neighborhoods/checked.h"
#include "graph/unchecked.h"

namespace boxcover::algorithms {

using graph_internal::Unchecked;

CenterPicker::CenterPicker(const Neighborhoods& near)
    : near_(near),
      counter_(neighborhoods::NewUncheckedMassCounter(near)),
      first_(*std::max_element(near.Sizes().begin(), near.Sizes().end()) + 1,
             kNoNode),
      next_(near.twin_classes().size()),
      largest_mass_(first_.size()),
      tried_at_(near.twin_classes().size()),
      sorter_(near.graph().num_nodes()),
      uncovered_(near.graph().num_nodes()),
      meter_(uncovered_) {
  const absl::Span<const uint32_t> masses = near.Sizes();
  for (auto twin_class = static_cast<ClassId>(masses.size()); twin_class-- > 0;)
    File(twin_class, masses[twin_class]);
}

inline void CenterPicker::File(ClassId twin_class, uint32_t mass) {
  next_[twin_class] = std::exchange(first_[mass], twin_class);
}

inline bool CenterPicker::StillHas(ClassId twin_class, uint32_t mass) {
  const uint32_t now = counter_->MassUpTo(twin_class, mass);
  if (now < mass) File(twin_class, now);
  return now == mass;
}

void CenterPicker::FindTies(Random& random) {
  const TwinClasses& classes = near_.twin_classes();
  uint32_t mass = largest_mass_;
  tied_.clear();
  while (tied_.empty()) {
    for (ClassId twin_class = first_[--mass]; twin_class != kNoNode;) {
      const ClassId tested = std::exchange(twin_class, next_[twin_class]);
      if (!StillHas(tested, mass)) continue;
      for (const NodeId node : classes.nodes(tested)) tied_.push_back(node);
    }
  }
  largest_mass_ = mass;
  next_tied_ = 0;
  sorter_.Sort(tied_);
  random.Shuffle(tied_);
}

// No mass rises, so the nodes that tie for the largest are all known when that
// mass is reached. Taking them in a shuffled order, each if it still has that
// mass, breaks every tie uniformly.
void CenterPicker::TakeHeaviest(Random& random) {
  const Unchecked classes(near_.twin_classes());
  for (;; FindTies(random)) {
    const uint32_t mass = largest_mass_;
    for (const NodeId& node : absl::MakeConstSpan(tied_).subspan(next_tied_)) {
      const ClassId twin_class = classes.class_of(node);
      if (std::exchange(tried_at_[twin_class], mass) == mass ||
          !StillHas(twin_class, mass))
        continue;
      next_tied_ = &node - tied_.data() + 1;
      return Take(node, mass);
    }
  }
}

void CenterPicker::TakeIfUseful(NodeId node) {
  const ClassId twin_class = near_.twin_classes().class_of(node);
  uint32_t mass = std::min(largest_mass_, near_.Sizes()[twin_class]);
  for (uint32_t bound = 0; mass != bound && mass > 0;) {
    bound = mass;
    mass = counter_->MassUpTo(twin_class, bound);
  }
  if (mass > 0) Take(node, mass);
}

inline void CenterPicker::Take(NodeId node, uint32_t mass) {
  centers_.push_back(node);
  uncovered_ -= mass;
  if (done()) return;
  counter_->CoverNear(Unchecked(near_.twin_classes()).class_of(node));
  meter_.Add(mass);
}

std::vector<NodeId> HeaviestCenters(const Neighborhoods& near, Random& random) {
  CenterPicker picker(near);
  while (!picker.done()) picker.TakeHeaviest(random);
  return std::move(picker.centers());
}

}  // namespace boxcover::algorithms
