#include "base/memory.h"

#include <unistd.h>

#include <algorithm>
#include <cmath>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "base/control_groups.h"
#include "base/option_text.h"

namespace boxcover {
namespace {

uint64_t AllowedMemory() {
  const uint64_t installed = static_cast<uint64_t>(sysconf(_SC_PHYS_PAGES)) *
                             static_cast<uint64_t>(sysconf(_SC_PAGESIZE));
  return std::min(installed, base::MemoryLimitBytes().value_or(installed));
}

}  // namespace

uint64_t DefaultMemoryBudget() {
  static const uint64_t budget = AllowedMemory() / 2;
  return budget;
}

std::string FormatBytes(uint64_t bytes) {
  auto amount = static_cast<double>(bytes) / 1024;
  const char* unit = "KMGTPE";
  for (; amount >= 1024; ++unit) amount /= 1024;
  const double steps = amount < 10 ? 10 : 1;
  return absl::StrFormat("%g%c", std::ceil(amount * steps) / steps, *unit);
}

absl::Status CheckMemory(absl::string_view task, uint64_t needed,
                         uint64_t budget) {
  if (needed <= budget) return absl::OkStatus();
  return absl::ResourceExhaustedError(absl::StrFormat(
      "%s needs about %s of memory, but the budget is %s; raise it with %s",
      task, FormatBytes(needed), FormatBytes(budget), OptionText("memory")));
}

}  // namespace boxcover
