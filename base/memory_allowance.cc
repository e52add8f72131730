#include "base/memory_allowance.h"

#include <utility>

namespace boxcover::base {
namespace {

thread_local std::optional<uint64_t> allowance;

}  // namespace

MemoryAllowance::MemoryAllowance(uint64_t bytes)
    : outer_(std::exchange(allowance, bytes)) {}

MemoryAllowance::~MemoryAllowance() { allowance = outer_; }

std::optional<uint64_t> MemoryAllowance::Current() { return allowance; }

}  // namespace boxcover::base
