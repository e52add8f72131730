// Bounds the memory of work that lies deep in the library, and that learns only
// as it goes how much it needs.
//
//   const MemoryAllowance allowance(bytes);
//   ...
//   RequireMemory(needed);  // In any function that is called from here.

#ifndef BOXCOVER_BASE_MEMORY_ALLOWANCE_H_
#define BOXCOVER_BASE_MEMORY_ALLOWANCE_H_

#include <cstdint>
#include <optional>

namespace boxcover::base {

// It is thrown only within an allowance, and never leaves the library.
struct PastAllowance {};

// Sets this thread's allowance for as long as it lives.
class MemoryAllowance {
 public:
  explicit MemoryAllowance(uint64_t bytes);
  ~MemoryAllowance();
  MemoryAllowance(const MemoryAllowance&) = delete;
  MemoryAllowance& operator=(const MemoryAllowance&) = delete;

  static std::optional<uint64_t> Current();

 private:
  std::optional<uint64_t> outer_;
};

// `bytes` is all that the work will then hold.
inline void RequireMemory(uint64_t bytes) {
  if (bytes > MemoryAllowance::Current().value_or(bytes)) throw PastAllowance();
}

}  // namespace boxcover::base

#endif  // BOXCOVER_BASE_MEMORY_ALLOWANCE_H_
