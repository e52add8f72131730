#include "algorithms/optimal/certificate.h"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "algorithms/optimal/kernel.h"

namespace boxcover::optimal {

void Certify(const Neighborhoods& near, absl::Span<const ClassId> alone,
             absl::Span<const Component> components, LowerBound& bound) {
  const TwinClasses& classes = near.twin_classes();
  std::vector<uint32_t> weight_of(classes.size());
  for (const ClassId twin_class : alone) weight_of[twin_class] = kCapacity;
  bound.certified = alone.size();
  ClassSet fractional = ClassSet::None(classes.size());
  bool has_fractions = false;
  for (const Component& component : components) {
    const Bounds& bounds = component.bounds;
    if (bounds.by_weights > bounds.independent_set.size()) {
      has_fractions = true;
      for (const auto& [v, weight] : bounds.weights) {
        weight_of[component.classes[v]] = weight;
        fractional.Insert(component.classes[v]);
      }
    } else {
      bound.certified += bounds.independent_set.size();
      for (const Vertex v : bounds.independent_set)
        weight_of[component.classes[v]] = kCapacity;
    }
  }
  // Without its weightless vertices a component may fall apart, and each part's
  // sum is rounded up.
  if (has_fractions) {
    for (const std::vector<ClassId>& part :
         SplitIntoComponents(near, fractional)) {
      uint64_t weight = 0;
      for (const ClassId twin_class : part) weight += weight_of[twin_class];
      bound.certified += (weight + kCapacity - 1) / kCapacity;
    }
  }

  const uint32_t unit = has_fractions ? 1 : kCapacity;
  bound.certificate = {{}, kCapacity / unit};
  for (ClassId twin_class = 0; twin_class < classes.size(); ++twin_class) {
    if (weight_of[twin_class] > 0) {
      bound.certificate.weights.push_back(
          {classes.nodes(twin_class).front(), weight_of[twin_class] / unit});
    }
  }
  std::ranges::sort(bound.certificate.weights, {}, &Certificate::Entry::node);
}

}  // namespace boxcover::optimal
