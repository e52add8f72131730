#include "api/errors.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/cord.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/strip.h"
#include "base/option_text.h"

namespace boxcover::api {
namespace {

constexpr char kUsageMark[] = "boxcover/usage";
constexpr char kOptionMark[] = "boxcover/option";
constexpr char kCauseMark[] = "boxcover/cause";

size_t EditDistance(absl::string_view a, absl::string_view b) {
  std::vector<size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    size_t diagonal = row[0]++;
    for (size_t j = 0; j < b.size(); ++j) {
      const size_t best =
          std::min({diagonal + (letter != b[j]), row[j] + 1, row[j + 1] + 1});
      diagonal = std::exchange(row[j + 1], best);
    }
  }
  return row.back();
}

}  // namespace

absl::Status UsageError(absl::string_view message) {
  absl::Status status = absl::InvalidArgumentError(message);
  status.SetPayload(kUsageMark, absl::Cord());
  return status;
}

bool IsUsageError(const absl::Status& status) {
  return status.GetPayload(kUsageMark).has_value();
}

absl::Status OptionError(absl::string_view option, absl::string_view cause) {
  // Python's keyword would otherwise end in "=:".
  absl::Status status = UsageError(
      absl::StrCat(absl::StripSuffix(OptionText(option), "="), ": ", cause));
  status.SetPayload(kOptionMark, absl::Cord(option));
  status.SetPayload(kCauseMark, absl::Cord(cause));
  return status;
}

OptionFault FaultOf(const absl::Status& status) {
  return {std::string(status.GetPayload(kOptionMark).value_or(absl::Cord())),
          std::string(status.GetPayload(kCauseMark)
                          .value_or(absl::Cord(status.message())))};
}

absl::Status AsUsageError(const absl::Status& status) {
  return status.ok() ? status : UsageError(status.message());
}

absl::Status ClosedPipeError() {
  return absl::UnavailableError("standard output is a closed pipe");
}

bool IsClosedPipe(const absl::Status& status) {
  return status == ClosedPipeError();
}

std::optional<std::string> Suggest(absl::string_view name,
                                   const std::vector<std::string>& known) {
  const std::string lower = absl::AsciiStrToLower(name);
  std::optional<std::string> nearest;
  size_t least = 3;
  for (const std::string& candidate : known) {
    size_t distance = EditDistance(lower, candidate);
    if (distance >= std::min(lower.size(), candidate.size())) continue;
    if (lower.size() > 2 && absl::StartsWith(candidate, lower)) {
      distance = std::min<size_t>(distance, 2);
    }
    if (distance < least) nearest = candidate;
    least = std::min(least, distance);
  }
  return nearest;
}

std::string UnknownName(absl::string_view kind, absl::string_view name,
                        const std::vector<std::string>& known) {
  const std::optional<std::string> nearest = Suggest(name, known);
  return absl::StrCat("\"", name, "\" is no ", kind, "; ",
                      nearest ? absl::StrCat("did you mean ", *nearest, "?")
                              : "choose from " + absl::StrJoin(known, ", "));
}

}  // namespace boxcover::api
