#include "analysis/size_list.h"

#include <algorithm>
#include <cmath>

#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_split.h"
#include "analysis/box_sizes.h"
#include "base/status_macros.h"

namespace boxcover {
namespace {

std::vector<int> SizesUpTo(int diameter, Method method,
                           absl::Span<const Method> methods, bool spaced) {
  std::vector<int> every = AllBoxSizes(method, diameter);
  if (!spaced || SpacedBoxSizes(method, diameter) == every) return every;
  const auto odd = std::find_if(
      methods.begin(), methods.end(),
      [](Method method) { return TraitsOf(method).odd_sizes_only; });
  return SpacedBoxSizes(odd == methods.end() ? method : *odd, diameter);
}

}  // namespace

std::optional<SizeRange> ParseSizeRange(absl::string_view text) {
  // The minus sign of an exponent does not end a number.
  size_t dash = text.find('-');
  while (dash != text.npos && dash > 0 &&
         (text[dash - 1] == 'e' || text[dash - 1] == 'E'))
    dash = text.find('-', dash + 1);
  double from = 0, to = 0;
  if (!absl::SimpleAtod(text.substr(0, dash), &from) ||
      !absl::SimpleAtod(dash == text.npos ? text : text.substr(dash + 1),
                        &to) ||
      !std::isnormal(from) || !std::isnormal(to) || from < 0 || from > to)
    return std::nullopt;
  return SizeRange{from, to};
}

absl::StatusOr<SizeList> SizeList::Parse(absl::string_view text,
                                         Metric metric) {
  const bool in_hops = metric == Metric::kHops;
  SizeList list;
  list.metric_ = metric;
  if (text == "all" || text == "every" || text == "spaced") {
    list.spaced_ = text == "spaced";
    list.ends_at_diameter_ = true;
    list.ranges_.push_back({0, HUGE_VAL});
    return list;
  }
  for (const absl::string_view item : absl::StrSplit(text, ',')) {
    const auto range = ParseSizeRange(item);
    if (!range) {
      return absl::InvalidArgumentError(absl::StrFormat(
          "\"%s\" is not a box size %s, nor a rising range of them; "
          "write a list such as 3,5,9-15, or one of all, every and spaced",
          item, in_hops ? "from 1 up" : "above 0"));
    }
    const auto [from, to] = *range;
    if (in_hops) {
      BOXCOVER_RETURN_IF_ERROR(CheckBoxSize(Method::kGreedy, from, metric));
      BOXCOVER_RETURN_IF_ERROR(CheckBoxSize(Method::kGreedy, to, metric));
    }
    // "4-4" is a range, and so a method without that size may skip it.
    if (from == to && (!in_hops || !absl::StrContains(item, '-'))) {
      list.named_.push_back(from);
    } else {
      list.ranges_.push_back({from, to});
    }
  }
  return list;
}

SizeList SizeList::EndingAtDiameter() const {
  SizeList list = *this;
  list.ends_at_diameter_ = true;
  return list;
}

absl::Status SizeList::CheckFor(Method method) const {
  constexpr int kMostSizesInARange = 1'000'000;
  for (const auto [from, to] : ranges_) {
    if (metric_ == Metric::kHops && !ends_at_diameter_ &&
        to - from >= kMostSizesInARange) {
      return absl::InvalidArgumentError(absl::StrFormat(
          "a range has at most %d sizes; try all", kMostSizesInARange));
    }
  }
  BOXCOVER_RETURN_IF_ERROR(CheckTakesMetric(method, metric_));
  for (const double size : named_) {
    BOXCOVER_RETURN_IF_ERROR(CheckBoxSize(method, size, metric_));
  }
  if (!ends_at_diameter_ && For(method, {method}, {}).empty())
    return CheckBoxSize(method, ranges_.front().from, metric_);
  return absl::OkStatus();
}

bool SizeList::Contains(double box_size) const {
  return std::count(named_.begin(), named_.end(), box_size) > 0 ||
         std::any_of(
             ranges_.begin(), ranges_.end(),
             [&](const SizeRange& range) { return range.Contains(box_size); });
}

std::vector<double> SizeList::For(Method method,
                                  absl::Span<const Method> methods,
                                  const Extent& extent) const {
  std::vector<double> sizes =
      metric_ == Metric::kHops
          ? InHops(method, methods, WholeSize(extent.diameter))
          : InLengths(extent);
  sizes.insert(sizes.end(), named_.begin(), named_.end());
  std::sort(sizes.begin(), sizes.end());
  sizes.erase(std::unique(sizes.begin(), sizes.end()), sizes.end());
  return sizes;
}

std::vector<double> SizeList::InHops(Method method,
                                     absl::Span<const Method> methods,
                                     int diameter) const {
  std::vector<double> sizes;
  if (ends_at_diameter_) {
    for (const int size : SizesUpTo(diameter, method, methods, spaced_)) {
      if (Contains(size)) sizes.push_back(size);
    }
    return sizes;
  }
  for (const auto [from, to] : ranges_) {
    for (int step = 0; step <= to - from; ++step) {
      if (CheckBoxSize(method, from + step, metric_).ok())
        sizes.push_back(from + step);
    }
  }
  return sizes;
}

std::vector<double> SizeList::InLengths(const Extent& extent) const {
  constexpr int kMostWholeSteps = 50;
  std::vector<double> sizes;
  for (const auto [from, to] : ranges_) {
    if (to == HUGE_VAL)
      return SizesInLengths(extent.scale.value_or(LengthScale()),
                            extent.diameter);
    std::vector<double> range;
    if (IsWhole(from) && IsWhole(to) && to - from <= kMostWholeSteps) {
      for (int step = 0; step <= to - from; ++step)
        range.push_back(from + step);
    } else {
      range = GeometricSizes(from, to);
    }
    for (const double size : range) {
      sizes.push_back(size);
      if (ends_at_diameter_ && IsBelow(extent.diameter, size)) break;
    }
  }
  return sizes;
}

}  // namespace boxcover
