#include "api/context.h"

#include <cmath>

#include "absl/strings/ascii.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/strip.h"
#include "api/errors.h"
#include "base/cores.h"
#include "tbb/global_control.h"
#include "tbb/task_arena.h"

namespace boxcover::api {

Observer& SilentObserver() {
  static auto* const silent = new Observer;
  return *silent;
}

absl::StatusOr<uint64_t> MemoryOf(const proto::Limits& limits) {
  if (!limits.has_memory()) return DefaultMemoryBudget();
  const std::string& text = limits.memory();
  const std::string upper = absl::AsciiStrToUpper(text);
  absl::string_view amount = upper;
  if (!absl::ConsumeSuffix(&amount, "IB")) absl::ConsumeSuffix(&amount, "B");
  const size_t unit = amount.empty()
                          ? absl::string_view::npos
                          : absl::string_view("KMGT").find(amount.back());
  const int power =
      unit == absl::string_view::npos ? 0 : static_cast<int>(unit) + 1;
  amount.remove_suffix(power > 0);
  double number = 0;
  const double bytes =
      absl::SimpleAtod(amount, &number) ? std::ldexp(number, 10 * power) : 0;
  if (bytes >= 1 && bytes < 0x1p62) return static_cast<uint64_t>(bytes);
  return OptionError(
      "memory",
      absl::StrCat("\"", text, "\" is not a size such as 512M or 8G"));
}

void WithThreads(const proto::Limits& limits,
                 const std::function<void()>& work) {
  // tbb::info would probe the whole topology, which takes milliseconds.
  const int count =
      limits.has_threads()
          ? limits.threads()
          : CoresWithinQuota(tbb::this_task_arena::max_concurrency());
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism,
                                  count);
  tbb::task_arena(count).execute(work);
}

}  // namespace boxcover::api
