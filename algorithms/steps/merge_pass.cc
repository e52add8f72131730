#include "algorithms/steps/merge_pass.h"

#include <algorithm>
#include <cstdint>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

#include "base/cancel.h"
#include "graph/neighborhoods/checked.h"
#include "graph/unchecked.h"

namespace boxcover::algorithms {

Cover MergePass(const Neighborhoods& near, const Cover& cover, Random& random) {
  const TwinClasses& classes = near.twin_classes();
  std::vector<uint32_t> starts(cover.num_boxes + 1);
  for (const BoxId box : cover.box_of) ++starts[box];
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<ClassId> members(cover.box_of.size());
  for (NodeId node = 0; node < members.size(); ++node)
    members[--starts[cover.box_of[node]]] =
        graph_internal::Unchecked(classes).class_of(node);

  const std::unique_ptr<Sieve> sieve = neighborhoods::NewUncheckedSieve(near);
  const ClassSet all = ClassSet::All(classes.size());
  std::vector<BoxId> merged_into(cover.num_boxes, kNoBox);
  std::vector<uint32_t> nodes_near(cover.num_boxes);
  std::vector<BoxId> partners;
  Cover merged;
  for (const BoxId box : random.Permutation(cover.num_boxes)) {
    if (merged_into[box] != kNoBox) continue;
    base::StopIfCancelled();
    merged_into[box] = merged.num_boxes++;
    // The box's own classes stay candidates, so the sieve never stops too
    // early.
    sieve->Open(members[starts[box]], all);
    sieve->KeepNear(
        {members.data() + starts[box] + 1, starts[box + 1] - starts[box] - 1});
    partners.clear();
    for (const ClassId candidate : sieve->Candidates()) {
      for (const NodeId node : classes.nodes(candidate)) {
        const BoxId other = cover.box_of[node];
        if (merged_into[other] == kNoBox && nodes_near[other]++ == 0)
          partners.push_back(other);
      }
    }
    std::erase_if(partners, [&](BoxId other) {
      return std::exchange(nodes_near[other], 0) <
             starts[other + 1] - starts[other];
    });
    if (partners.empty()) continue;
    // The draw must not depend on how the twin classes are numbered.
    const auto drawn = partners.begin() + random.Below(partners.size());
    std::nth_element(partners.begin(), drawn, partners.end());
    merged_into[*drawn] = merged_into[box];
  }
  merged.box_of.reserve(cover.box_of.size());
  for (const BoxId box : cover.box_of)
    merged.box_of.push_back(merged_into[box]);
  return merged;
}

}  // namespace boxcover::algorithms
