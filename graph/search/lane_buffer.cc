#include "graph/search/lane_buffer.h"

#include <sys/mman.h>

#include <algorithm>
#include <new>

namespace boxcover::search {

LaneBuffer::LaneBuffer(size_t size)
    : bytes_(std::max<size_t>(size, 1) * sizeof(Lanes)) {
  void* const pages = mmap(nullptr, bytes_, PROT_READ | PROT_WRITE,
                           MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (pages == MAP_FAILED) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
  // Access is random, so small pages would cause many TLB misses.
  madvise(pages, bytes_, MADV_HUGEPAGE);
#endif
  data_ = static_cast<Lanes*>(pages);
}

LaneBuffer::~LaneBuffer() { munmap(data_, bytes_); }

}  // namespace boxcover::search
