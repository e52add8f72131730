#include "base/large_pages.h"

#include <sys/mman.h>

#include <memory>

namespace boxcover::base {

void AskForLargePages(void* start, size_t bytes) {
  constexpr size_t kLargePage = 2 << 20;
  if (std::align(kLargePage, kLargePage, start, bytes) != nullptr)
    madvise(start, bytes, MADV_HUGEPAGE);
}

}  // namespace boxcover::base
