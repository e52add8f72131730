// The allocator maps a very large array afresh each time. On large pages, that
// takes far fewer faults, and jumping about in it misses the address cache
// less.

#ifndef BOXCOVER_BASE_LARGE_PAGES_H_
#define BOXCOVER_BASE_LARGE_PAGES_H_

#include <cstddef>
#include <vector>

namespace boxcover::base {

// It is only a hint, for memory that has not been written yet.
void AskForLargePages(void* start, size_t bytes);

template <typename T>
std::vector<T> OnLargePages(size_t size, T value = {}) {
  std::vector<T> array;
  array.reserve(size);
  AskForLargePages(array.data(), size * sizeof(T));
  array.assign(size, value);
  return array;
}

}  // namespace boxcover::base

#endif  // BOXCOVER_BASE_LARGE_PAGES_H_
