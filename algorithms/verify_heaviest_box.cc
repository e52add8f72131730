#include "algorithms/verify_heaviest_box.h"

#include <algorithm>
#include <atomic>
#include <bit>
#include <deque>
#include <functional>
#include <mutex>
#include <utility>

#include "base/cancellable_for.h"
#include "tbb/enumerable_thread_specific.h"

namespace boxcover::algorithms {
namespace {

// Searches the boxes in which one item has the fewest near ones.
class BoxSearch {
 public:
  BoxSearch(const NearLists& near, absl::Span<const uint32_t> weights)
      : near_(near), weights_(weights), place_(near.size(), kAbsent) {}

  std::vector<uint32_t> HeavierThan(int64_t capacity, uint32_t first) {
    std::vector<uint32_t> box = {first};
    if (weights_[first] > capacity) return box;
    TakeItemsAfter(first);
    if (levels_.empty()) levels_.emplace_back();
    levels_[0].candidates.assign(words_, 0);
    for (uint32_t i = 0; i < items_.size(); ++i) Flip(levels_[0].candidates, i);
    levels_[0].room = capacity - weights_[first];
    ChooseBranches(levels_[0]);
    // The stack is explicit, since a box may have more items than a thread has
    // frames.
    while (!box.empty()) {
      base::StopIfCancelled();
      Level& level = levels_[box.size() - 1];
      if (level.branches.empty()) {
        box.pop_back();
        continue;
      }
      const uint32_t taken = level.branches.back();
      level.branches.pop_back();
      Flip(level.candidates, taken);
      if (box.size() == levels_.size()) levels_.emplace_back();
      Level& next = levels_[box.size()];
      box.push_back(items_[taken]);
      next.room = level.room - weights_[items_[taken]];
      if (next.room < 0) break;
      next.candidates = level.candidates;
      for (size_t word = 0; word < words_; ++word)
        next.candidates[word] &= Row(taken)[word];
      ChooseBranches(next);
    }
    return box;
  }

 private:
  using Bits = std::vector<uint64_t>;
  static constexpr uint32_t kAbsent = UINT32_MAX;

  struct Level {
    // The items that are near all of the box so far, and how much more it may
    // hold.
    Bits candidates;
    int64_t room = 0;
    // Without one of these, the candidates cannot overfill it.
    std::vector<uint32_t> branches;
  };

  static void Flip(Bits& bits, size_t i) {
    bits[i / 64] ^= uint64_t{1} << (i % 64);
  }
  const uint64_t* Row(uint32_t i) const { return &rows_[i * words_]; }

  // Numbers the later items near `first` from 0, and notes which are near.
  void TakeItemsAfter(uint32_t first) {
    const auto rank = [&](uint32_t item) {
      return std::pair(near_[item].size(), item);
    };
    items_.clear();
    for (const uint32_t item : near_[first]) {
      if (rank(item) > rank(first)) items_.push_back(item);
    }
    // With the heaviest first, the colours are the fullest.
    std::ranges::sort(items_, std::greater(), [&](uint32_t item) {
      return std::pair(weights_[item], item);
    });
    words_ = (items_.size() + 63) / 64;
    rows_.assign(items_.size() * words_, 0);
    for (uint32_t i = 0; i < items_.size(); ++i) place_[items_[i]] = i;
    for (uint32_t i = 0; i < items_.size(); ++i) {
      for (const uint32_t other : near_[items_[i]]) {
        if (place_[other] != kAbsent)
          Flip(rows_, 64 * words_ * i + place_[other]);
      }
    }
    for (const uint32_t item : items_) place_[item] = kAbsent;
    unpaid_.resize(items_.size());
  }

  // A colour is a set of pairwise far items, so a box has at most one of them.
  // Each colour takes the same amount from the weights of all its items, and
  // from the room. The items that are paid off so cannot overfill the box.
  void ChooseBranches(Level& level) {
    left_ = level.candidates;
    ForEachIn(left_, [&](uint32_t i) { unpaid_[i] = weights_[items_[i]]; });
    for (int64_t room = level.room; room > 0;) {
      colour_.clear();
      free_ = left_;
      int64_t amount = room;
      for (size_t word = 0; word < words_; ++word) {
        while (free_[word] != 0) {
          const uint32_t i = 64 * word + std::countr_zero(free_[word]);
          colour_.push_back(i);
          amount = std::min(amount, unpaid_[i]);
          Flip(free_, i);
          for (size_t k = word; k < words_; ++k) free_[k] &= ~Row(i)[k];
        }
      }
      room -= amount;
      for (const uint32_t i : colour_) {
        unpaid_[i] -= amount;
        if (unpaid_[i] == 0) Flip(left_, i);
      }
    }
    level.branches.clear();
    ForEachIn(left_, [&](uint32_t i) { level.branches.push_back(i); });
  }

  template <typename Visit>
  static void ForEachIn(const Bits& bits, const Visit& visit) {
    for (size_t word = 0; word < bits.size(); ++word) {
      for (uint64_t rest = bits[word]; rest != 0; rest &= rest - 1)
        visit(64 * word + std::countr_zero(rest));
    }
  }

  const NearLists& near_;
  absl::Span<const uint32_t> weights_;
  std::vector<uint32_t> place_;
  std::vector<uint32_t> items_;
  size_t words_ = 0;
  Bits rows_;
  std::deque<Level> levels_;
  // These serve ChooseBranches.
  Bits left_, free_;
  std::vector<int64_t> unpaid_;
  std::vector<uint32_t> colour_;
};

}  // namespace

std::vector<uint32_t> FindBoxHeavierThan(uint32_t capacity,
                                         const NearLists& near,
                                         absl::Span<const uint32_t> weights) {
  tbb::enumerable_thread_specific<BoxSearch> searches(std::cref(near), weights);
  std::mutex mutex;
  std::atomic<size_t> lowest = near.size();
  std::vector<uint32_t> found;
  base::CancellableFor(near.size(), [&](size_t first) {
    if (first > lowest) return;
    std::vector<uint32_t> box = searches.local().HeavierThan(capacity, first);
    if (box.empty()) return;
    const std::lock_guard lock(mutex);
    if (first > lowest) return;
    lowest = first;
    found = std::move(box);
  });
  return found;
}

}  // namespace boxcover::algorithms
