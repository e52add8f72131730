// The random stream: PCG (O'Neill 2014) with the project's own bounded draw
// and shuffle, since those of the standard library differ between vendors.
//
//   Random random({seed, run});
//   random.Shuffle(nodes);

#ifndef BOXCOVER_GRAPH_RANDOM_H_
#define BOXCOVER_GRAPH_RANDOM_H_

#include <bit>
#include <cstdint>
#include <initializer_list>
#include <numeric>
#include <utility>
#include <vector>

#include "base/check.h"

namespace boxcover {

// The finalizer of SplitMix64: a bijection that spreads every input bit.
constexpr uint64_t MixBits(uint64_t bits) {
  bits += 0x9e3779b97f4a7c15;
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  return bits ^ (bits >> 31);
}

// The generator PCG-XSH-RR 64/32, on its authors' default stream.
class Pcg32 {
 public:
  explicit Pcg32(uint64_t seed) : state_(Next(seed + kIncrement)) {}

  uint32_t operator()() {
    const uint64_t state = std::exchange(state_, Next(state_));
    return std::rotr(static_cast<uint32_t>((state ^ (state >> 18)) >> 27),
                     static_cast<int>(state >> 59));
  }

 private:
  static constexpr uint64_t kMultiplier = 6364136223846793005;
  static constexpr uint64_t kIncrement = 1442695040888963407;

  static uint64_t Next(uint64_t state) {
    return state * kMultiplier + kIncrement;
  }

  uint64_t state_;
};

class Random {
 public:
  // Different lists of keys give unrelated streams. The constructor is explicit
  // so that a list of numbers never turns into a stream unnoticed.
  // NOLINTNEXTLINE(google-explicit-constructor)
  explicit Random(std::initializer_list<uint64_t> keys) : engine_(Mix(keys)) {}
  explicit Random(uint64_t seed) : engine_(Mix({seed})) {}

  // Draws uniformly from [0, bound), without bias (Lemire 2019). `bound` must
  // be positive.
  uint32_t Below(uint32_t bound) {
    BOXCOVER_CHECK(bound > 0, "there is no number below 0 to draw");
    uint64_t product = uint64_t{engine_()} * bound;
    if (static_cast<uint32_t>(product) < bound) {
      const uint32_t threshold = -bound % bound;
      while (static_cast<uint32_t>(product) < threshold) {
        product = uint64_t{engine_()} * bound;
      }
    }
    return static_cast<uint32_t>(product >> 32);
  }

  uint64_t Bits() {
    const uint64_t high = engine_();
    return high << 32 | engine_();
  }

  // Draws uniformly from [0, 1).
  double Uniform() { return static_cast<double>(Bits() >> 11) * 0x1p-53; }

  // Shuffles a vector or span of under 2^32 items (Fisher and Yates).
  template <typename Items>
  void Shuffle(Items&& items) {
    BOXCOVER_CHECK(static_cast<uint64_t>(items.size()) <= UINT32_MAX,
                   "cannot shuffle as many as ", items.size(), " items");
    for (auto left = static_cast<uint32_t>(items.size()); left > 1; --left) {
      std::swap(items[left - 1], items[Below(left)]);
    }
  }

  // The numbers below `count` in a random order.
  std::vector<uint32_t> Permutation(uint32_t count) {
    std::vector<uint32_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    Shuffle(order);
    return order;
  }

 private:
  static uint64_t Mix(std::initializer_list<uint64_t> keys) {
    uint64_t state = 0;
    for (const uint64_t key : keys) state = MixBits(MixBits(state) ^ key);
    return state;
  }

  Pcg32 engine_;
};

}  // namespace boxcover

#endif  // BOXCOVER_GRAPH_RANDOM_H_
