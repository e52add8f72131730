#include "base/large_pages.h"

#include <sys/mman.h>

#include <memory>

namespace boxcover::base {

void AskForLargePages(void* start, size_t bytes) {
  // Below this, glibc reuses the pages of what was freed.
  constexpr size_t kLeastBytes = 32 << 20, kLargePage = 2 << 20;
  if (bytes >= kLeastBytes &&
      std::align(kLargePage, kLargePage, start, bytes) != nullptr)
    madvise(start, bytes, MADV_HUGEPAGE);
}

}  // namespace boxcover::base
