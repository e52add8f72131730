#include "algorithms/max_box.h"

#include <cstdint>
#include <memory>
#include <vector>

#include "algorithms/steps/proposals.h"
#include "algorithms/steps/twin_classes.h"
#include "base/progress.h"
#include "graph/neighborhoods/checked.h"

namespace boxcover {

Cover MaxBoxSampling(const Neighborhoods& near,
                     const MethodParameters& parameters, Random& random) {
  const NodeId num_nodes = near.graph().num_nodes();
  // A box that no node can join holds all twins or none.
  const TwinClasses& classes = near.twin_classes();
  algorithms::Proposals proposals(classes.size());
  const std::unique_ptr<Sieve> sieve = neighborhoods::NewUncheckedSieve(near);
  const ClassSet all = ClassSet::All(classes.size());
  algorithms::NodeShuffler shuffler(classes);
  std::vector<ClassId> members;
  const auto propose = [&](NodeId seed) {
    base::StopIfCancelled();
    sieve->Open(classes.class_of(seed), all);
    const absl::Span<const ClassId> candidates = sieve->Candidates();
    members.assign(candidates.begin(), candidates.end());
    shuffler.Shuffle(members, random);
    sieve->Admit(members);
    proposals.Add(members);
  };
  for (const NodeId seed : random.Permutation(num_nodes)) {
    if (proposals.holders()[classes.class_of(seed)] == 0) propose(seed);
  }
  const uint64_t further =
      proposals.size() * (static_cast<uint64_t>(parameters.covers) - 1);
  base::WorkMeter meter(further);
  for (uint64_t i = 0; i < further; ++i) {
    propose(random.Below(num_nodes));
    meter.Add(1);
  }

  std::vector<uint32_t> weights(classes.size());
  for (ClassId twin_class = 0; twin_class < classes.size(); ++twin_class)
    weights[twin_class] = classes.weight(twin_class);
  const Cover kept = SmallFirst(proposals, weights);
  return algorithms::CoverOfClasses(classes, num_nodes, kept.box_of,
                                    kept.num_boxes);
}

}  // namespace boxcover
