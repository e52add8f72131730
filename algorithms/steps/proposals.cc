#include "algorithms/steps/proposals.h"

#include <algorithm>
#include <functional>
#include <numeric>
#include <queue>
#include <utility>

#include "base/cancel.h"
#include "base/memory_allowance.h"

namespace boxcover::algorithms {
namespace {

// The proposals that hold each item.
class HolderIndex {
 public:
  explicit HolderIndex(const Proposals& proposals)
      : starts_(proposals.holders().size() + 1) {
    std::copy(proposals.holders().begin(), proposals.holders().end(),
              starts_.begin());
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    holders_.resize(starts_.back());
    for (BoxId proposal = 0; proposal < proposals.size(); ++proposal) {
      for (const NodeId item : proposals.members(proposal))
        holders_[--starts_[item]] = proposal;
    }
  }

  absl::Span<const BoxId> Of(NodeId item) const {
    return {holders_.data() + starts_[item], starts_[item + 1] - starts_[item]};
  }

 private:
  std::vector<size_t> starts_;
  std::vector<BoxId> holders_;
};

// Settles each proposal once: it is kept if an uncovered item has no other.
class Chooser {
 public:
  explicit Chooser(const Proposals& proposals)
      : holders_(proposals.holders().begin(), proposals.holders().end()) {
    cover_.box_of.assign(holders_.size(), kNoBox);
  }

  // Calls `on_covered` with each item that a kept proposal newly covers.
  template <typename OnCovered>
  void Settle(absl::Span<const NodeId> members, const OnCovered& on_covered) {
    base::StopIfCancelled(cancel_);
    if (std::none_of(members.begin(), members.end(),
                     [&](NodeId item) { return holders_[item] == 1; })) {
      for (const NodeId item : members) --holders_[item];
      return;
    }
    for (const NodeId item : members) {
      if (cover_.box_of[item] != kNoBox) continue;
      cover_.box_of[item] = cover_.num_boxes;
      on_covered(item);
    }
    ++cover_.num_boxes;
  }

  Cover Finish() && { return std::move(cover_); }

 private:
  const base::CancelTest* const cancel_ = base::CancelScope::Current();
  // A kept proposal still counts, so a covered item never has only one other.
  std::vector<uint32_t> holders_;
  Cover cover_;
};

}  // namespace

void Proposals::Add(absl::Span<const NodeId> members) {
  // These take in a vector's room to grow, and the index and queue of
  // SmallFirst.
  constexpr uint64_t kBytesPerMember = 16;
  constexpr uint64_t kBytesPerProposal = 40;
  base::RequireMemory(kBytesPerMember * (members_.size() + members.size()) +
                      kBytesPerProposal * starts_.size());
  for (const NodeId item : members) ++holders_[item];
  members_.insert(members_.end(), members.begin(), members.end());
  starts_.push_back(members_.size());
}

Cover DropRedundant(const Proposals& proposals) {
  Chooser chooser(proposals);
  for (BoxId proposal = 0; proposal < proposals.size(); ++proposal)
    chooser.Settle(proposals.members(proposal), [](NodeId) {});
  return std::move(chooser).Finish();
}

Cover SmallFirst(const Proposals& proposals,
                 absl::Span<const uint32_t> weights) {
  const HolderIndex index(proposals);
  std::vector<uint32_t> uncovered(proposals.size());
  const auto key = [&](BoxId proposal) {
    return uint64_t{uncovered[proposal]} << 32 | proposal;
  };
  std::vector<uint64_t> first_keys(proposals.size());
  for (BoxId proposal = 0; proposal < proposals.size(); ++proposal) {
    for (const NodeId item : proposals.members(proposal))
      uncovered[proposal] += weights[item];
    first_keys[proposal] = key(proposal);
  }
  // A proposal is queued again whenever it shrinks. Its last entry comes up
  // first.
  std::priority_queue queue(std::greater<>(), std::move(first_keys));
  enum State : uint8_t { kQueued, kShrunk, kSettled };
  std::vector<State> state(proposals.size(), kQueued);
  std::vector<BoxId> shrunk;
  Chooser chooser(proposals);
  while (!queue.empty()) {
    const auto smallest = static_cast<BoxId>(queue.top());
    queue.pop();
    if (std::exchange(state[smallest], kSettled) == kSettled) continue;
    chooser.Settle(proposals.members(smallest), [&](NodeId item) {
      for (const BoxId other : index.Of(item)) {
        uncovered[other] -= weights[item];
        if (state[other] != kQueued) continue;
        state[other] = kShrunk;
        shrunk.push_back(other);
      }
    });
    for (const BoxId other : shrunk) {
      state[other] = kQueued;
      queue.push(key(other));
    }
    shrunk.clear();
  }
  return std::move(chooser).Finish();
}

}  // namespace boxcover::algorithms
