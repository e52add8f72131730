#include "base/cancel.h"

#include <utility>

namespace boxcover::base {
namespace {

thread_local const CancelTest* current = nullptr;

}  // namespace

CancelScope::CancelScope(const CancelTest* test)
    : outer_(
          std::exchange(current, test != nullptr && *test ? test : nullptr)) {}

CancelScope::~CancelScope() { current = outer_; }

const CancelTest* CancelScope::Current() { return current; }

}  // namespace boxcover::base
