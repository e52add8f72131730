// A sparse set: it holds small numbers, and inserts, erases or draws a random
// one in constant time.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_SPARSE_SET_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_SPARSE_SET_H_

#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "graph/random.h"

namespace boxcover::optimal {

class SparseSet {
 public:
  // The set starts empty, and can hold the numbers below `bound`.
  explicit SparseSet(uint32_t bound) : place_(bound) {}

  bool empty() const { return items_.empty(); }
  uint32_t size() const { return items_.size(); }
  absl::Span<const uint32_t> items() const { return items_; }
  bool Contains(uint32_t item) const {
    return place_[item] < size() && items_[place_[item]] == item;
  }
  uint32_t Draw(Random& random) const { return items_[random.Below(size())]; }

  // `item` must be absent.
  void Insert(uint32_t item) {
    place_[item] = size();
    items_.push_back(item);
  }

  // `item` must be present.
  void Erase(uint32_t item) {
    items_[place_[item]] = items_.back();
    place_[items_.back()] = place_[item];
    items_.pop_back();
  }

 private:
  std::vector<uint32_t> items_;
  std::vector<uint32_t> place_;  // Each item's index in `items_`.
};

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_SPARSE_SET_H_
