// On large pages, filling a large array takes far fewer faults, and jumping
// about in it misses the address cache less.

#ifndef BOXCOVER_BASE_LARGE_PAGES_H_
#define BOXCOVER_BASE_LARGE_PAGES_H_

#include <cstddef>
#include <vector>

namespace boxcover::base {

// It is only a hint, for memory that has not been written yet.
void AskForLargePages(void* start, size_t bytes);

template <typename Array>
void ReserveLargePages(Array& array, size_t size) {
  array.reserve(size);
  AskForLargePages(array.data(), array.capacity() * sizeof(array[0]));
}

template <typename T>
std::vector<T> OnLargePages(size_t size, T value = {}) {
  std::vector<T> array;
  ReserveLargePages(array, size);
  array.assign(size, value);
  return array;
}

}  // namespace boxcover::base

#endif  // BOXCOVER_BASE_LARGE_PAGES_H_
