#include "analysis/exponents/tail.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <optional>

#include "analysis/scale_range.h"

namespace boxcover::analysis {
namespace {

// The floor of a margin is for the errors that no curve shows.
constexpr double kLeastRelativeMargin = 0.03;

struct RankSlope {
  Estimate fall;
  double doublings = 0;
};

// How fast the masses above the mean fall with their rank. The two heaviest are
// left out, since the whole network limits them.
std::optional<RankSlope> FallWithRank(const BoxCensus& cover) {
  constexpr size_t kFirstRank = 3, kLeastRanks = 8 * kFirstRank;
  std::vector<double> masses;
  double total = 0;
  for (const BoxFacts& box : cover.boxes)
    total += masses.emplace_back(box.mass);
  const double mean = total / masses.size();
  std::erase_if(masses, [&](double mass) { return mass < mean; });
  if (masses.size() < kLeastRanks) return std::nullopt;
  std::ranges::sort(masses, std::greater());
  std::vector<double> ranks, falls;
  for (size_t rank = kFirstRank; rank <= masses.size(); rank += 1 + rank / 32) {
    ranks.push_back(rank);
    falls.push_back(-std::log(masses[rank - 1]));
  }
  const ScaleRange range(ranks);
  return RankSlope{*range.Slope(range.log_scales(), falls),
                   std::log2(ranks.back() / ranks.front())};
}

}  // namespace

std::vector<TailPoint> TailOf(std::vector<NodeId> values) {
  std::ranges::sort(values);
  std::vector<TailPoint> tail;
  for (auto next = values.begin(); next != values.end();
       next = std::upper_bound(next, values.end(), *next))
    tail.push_back({1.0 * *next, 1.0 * (values.end() - next)});
  return tail;
}

Exponent DegreeExponent(absl::Span<const TailPoint> degrees) {
  constexpr double kLeastCount = 10, kLeastSpan = 4, kMostShare = 0.05;
  constexpr size_t kLeastDegrees = 3;
  std::vector<double> values, log_counts;
  for (size_t i = 0; i < degrees.size(); ++i) {
    const bool below_median = i + 1 < degrees.size() &&
                              2 * degrees[i + 1].count > degrees.front().count;
    if (below_median || degrees[i].value == 0 || degrees[i].count < kLeastCount)
      continue;
    values.push_back(degrees[i].value);
    log_counts.push_back(std::log(degrees[i].count));
  }
  if (values.size() < kLeastDegrees ||
      values.back() < kLeastSpan * values.front() ||
      std::exp(log_counts.back()) > kMostShare * degrees.front().count) {
    return Exponent::Without(
        "the network has no hubs: its degrees vary too little for a power law");
  }
  const ScaleRange range(values);
  if (range.Fit(values, log_counts)->squared_error <
      range.Fit(range.log_scales(), log_counts)->squared_error) {
    return Exponent::Without(
        "the network has no hubs: an exponential fits its degrees better than "
        "a power law");
  }
  const Estimate slope = *range.Slope(range.log_scales(), log_counts);
  const double gamma = 1 - slope.dimension;
  return {WithMargin(
      gamma, std::hypot(MarginOf(slope), kLeastRelativeMargin * gamma))};
}

// A slope is the surer the more ranks it spans, by the cube of their range.
Exponent MassExponent(absl::Span<const BoxCensus> covers) {
  const ScaleRange range(SizesOf(covers));
  double weights = 0, falls = 0, squares = 0, margins = 0;
  for (size_t i = 0; i < covers.size(); ++i) {
    const std::optional<RankSlope> slope = FallWithRank(covers[i]);
    if (!slope) continue;
    const double weight = range.weights()[i] * std::pow(slope->doublings, 3);
    weights += weight;
    falls += weight * slope->fall.dimension;
    squares += weight * std::pow(slope->fall.dimension, 2);
    margins += weight * MarginOf(slope->fall);
  }
  if (falls <= 0)
    return Exponent::Without("too few boxes are heavier than the mean");
  const double fall = falls / weights;
  const double spread =
      std::sqrt(std::max(0.0, squares / weights - fall * fall));
  const double delta = 1 + 1 / fall;
  return {WithMargin(
      delta, std::hypot(std::max(spread, margins / weights) / fall / fall,
                        kLeastRelativeMargin * delta))};
}

}  // namespace boxcover::analysis
