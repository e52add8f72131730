// Sets of the vertices of one component, stored as the non-zero words of a bit
// set. This is compact both for a road network's small neighbourhoods and for a
// hub's large one.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_VERTEX_SET_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_VERTEX_SET_H_

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"

namespace boxcover::optimal {

// A vertex is a twin class of the kernel, numbered from 0 within its component.
using Vertex = uint32_t;

// Bit i stands for vertex 64 * word + i. In a set, `bits` is never zero.
struct Block {
  uint32_t word;
  uint64_t bits;
};

// The blocks of a set are in ascending order.
using VertexSet = std::vector<Block>;
using VertexSpan = absl::Span<const Block>;

constexpr uint64_t BitOf(Vertex vertex) { return uint64_t{1} << (vertex % 64); }

// `vertex` must be above all that `set` holds.
inline void Append(Vertex vertex, VertexSet& set) {
  if (set.empty() || set.back().word != vertex / 64) {
    set.push_back({vertex / 64, 0});
  }
  set.back().bits |= BitOf(vertex);
}

inline bool Contains(VertexSpan set, Vertex vertex) {
  const auto block = std::partition_point(
      set.begin(), set.end(), [&](Block b) { return b.word < vertex / 64; });
  return block != set.end() && block->word == vertex / 64 &&
         (block->bits & BitOf(vertex)) != 0;
}

inline uint32_t Count(VertexSpan set) {
  uint32_t count = 0;
  for (const Block block : set) count += std::popcount(block.bits);
  return count;
}

template <typename Visit>
void ForEach(Block block, Visit&& visit) {
  for (; block.bits != 0; block.bits &= block.bits - 1) {
    visit(Vertex{block.word * 64 + std::countr_zero(block.bits)});
  }
}

template <typename Visit>
void ForEach(VertexSpan set, Visit&& visit) {
  for (const Block block : set) ForEach(block, visit);
}

// Visits the blocks of the intersection.
template <typename Visit>
void ForEachShared(VertexSpan a, VertexSpan b, Visit&& visit) {
  const Block* other = b.begin();
  for (const Block block : a) {
    while (other != b.end() && other->word < block.word) ++other;
    if (other == b.end()) return;
    const uint64_t bits = block.bits & other->bits;
    if (other->word == block.word && bits != 0) visit(Block{block.word, bits});
  }
}

// Drops from `set` what is not in `other`.
inline void Intersect(VertexSet& set, VertexSpan other) {
  size_t kept = 0;
  ForEachShared(set, other, [&](Block block) { set[kept++] = block; });
  set.resize(kept);
}

// The positions in `all` of those of `some` that it has. Both ascend.
inline std::vector<Vertex> PlacesIn(absl::Span<const Vertex> all,
                                    absl::Span<const Vertex> some) {
  std::vector<Vertex> places;
  const Vertex* found = all.begin();
  for (const Vertex v : some) {
    found = std::lower_bound(found, all.end(), v);
    if (found != all.end() && *found == v)
      places.push_back(found - all.begin());
  }
  return places;
}

// An uncompressed bit set, which can be changed in constant time.
class VertexBits {
 public:
  explicit VertexBits(Vertex size) : words_((size + 63) / 64) {}

  bool Contains(Vertex v) const { return (words_[v / 64] & BitOf(v)) != 0; }
  void Insert(Vertex v) { words_[v / 64] |= BitOf(v); }
  void Erase(Vertex v) { words_[v / 64] &= ~BitOf(v); }

  // These return the vertices of `block` that are in this set, and those that
  // are not. Either result may be empty.
  Block Within(Block block) const {
    return {block.word, block.bits & words_[block.word]};
  }
  Block Without(Block block) const {
    return {block.word, block.bits & ~words_[block.word]};
  }

 private:
  std::vector<uint64_t> words_;
};

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_VERTEX_SET_H_
