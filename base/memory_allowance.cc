#include "base/memory_allowance.h"

#include <utility>

namespace boxcover::base {
namespace {

thread_local std::optional<uint64_t> current;

}  // namespace

MemoryAllowance::MemoryAllowance(uint64_t bytes)
    : outer_(std::exchange(current, bytes)) {}

MemoryAllowance::~MemoryAllowance() { current = outer_; }

std::optional<uint64_t> MemoryAllowance::Current() { return current; }

}  // namespace boxcover::base
