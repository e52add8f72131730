#include "api/number_list.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_split.h"
#include "api/errors.h"

namespace boxcover::api {

absl::StatusOr<std::vector<double>> ParseNumberList(absl::string_view option,
                                                    absl::string_view text,
                                                    absl::string_view example) {
  constexpr size_t kMostNumbers = 2001;
  std::vector<double> all;
  for (const absl::string_view item : absl::StrSplit(text, ',')) {
    std::vector<double> parts;
    for (const absl::string_view part : absl::StrSplit(item, ':')) {
      if (!absl::SimpleAtod(part, &parts.emplace_back()) ||
          !std::isfinite(parts.back()))
        parts.back() = std::nan("");
    }
    const double from = parts[0], to = parts[parts.size() > 1];
    const double step = parts.size() > 2 ? parts[2] : 1;
    if (parts.size() > 3 || !(from <= to && step > 0)) {
      return OptionError(option,
                         absl::StrFormat("\"%s\" is neither a number, nor a "
                                         "rising range from:to:step such as %s",
                                         item, example));
    }
    // The slack keeps the end of a range such as 0:0.3:0.1.
    const double steps = std::floor((to - from) / step + 1e-9);
    if (all.size() + steps >= kMostNumbers)
      return OptionError(
          option, absl::StrCat("it has at most ", kMostNumbers, " values"));
    all.push_back(from + 0.0);
    const int decimals = 9 + std::max(0, static_cast<int>(-std::log10(step)));
    for (int i = 1; i <= steps; ++i) {
      double typed = 0;
      if (absl::SimpleAtod(absl::StrFormat("%.*f", decimals, from + i * step),
                           &typed))
        all.push_back(typed + 0.0);
    }
  }
  return all;
}

}  // namespace boxcover::api
