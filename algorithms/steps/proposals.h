// Boxes that may overlap, and the two ways to make a cover of them.
//
// Their members are items: nodes, or whole twin classes.

#ifndef BOXCOVER_ALGORITHMS_STEPS_PROPOSALS_H_
#define BOXCOVER_ALGORITHMS_STEPS_PROPOSALS_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "algorithms/cover.h"

namespace boxcover::algorithms {

class Proposals {
 public:
  explicit Proposals(NodeId num_items) : holders_(num_items) {}

  // The members are distinct. It stops work that would pass its allowance of
  // memory.
  void Add(absl::Span<const NodeId> members);

  BoxId size() const { return starts_.size() - 1; }
  absl::Span<const NodeId> members(BoxId proposal) const {
    return {members_.data() + starts_[proposal],
            starts_[proposal + 1] - starts_[proposal]};
  }
  // How many proposals hold each item.
  absl::Span<const uint32_t> holders() const { return holders_; }

 private:
  std::vector<size_t> starts_ = {0};
  std::vector<NodeId> members_;
  std::vector<uint32_t> holders_;
};

// Both give a box for each item, all of which must be in some proposal.

// Drops, in order, each proposal whose items all lie in others that are left.
// An item stays in the first one left that holds it.
Cover DropRedundant(const Proposals& proposals);

// Takes up the proposal whose uncovered items weigh the least, and the earliest
// among equals. If one of them lies in no other that is left, they become a
// box. Otherwise the proposal is dropped (Wei et al. 2019).
Cover SmallFirst(const Proposals& proposals,
                 absl::Span<const uint32_t> weights);

}  // namespace boxcover::algorithms

#endif  // BOXCOVER_ALGORITHMS_STEPS_PROPOSALS_H_
