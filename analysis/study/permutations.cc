#include "analysis/study/permutations.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "analysis/line_fit.h"
#include "graph/random.h"

namespace boxcover {
namespace {

constexpr uint64_t kLeastDraws = 19'999;
constexpr uint64_t kEnoughExtremes = 10;
constexpr uint64_t kPermutationStream = 0x9e7;

// The values must be centred, or their variance would be lost to rounding.
struct Sums {
  void Add(double value) {
    ++count;
    sum += value;
    squares += value * value;
  }
  double Mean() const { return sum / count; }
  double VarianceOfMean() const {
    return std::max(0.0, squares - sum * Mean()) / (count - 1) / count;
  }

  double count = 0;
  double sum = 0;
  double squares = 0;
};

double PlainMean(absl::Span<const double> values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / values.size();
}

Sums SumsAround(absl::Span<const double> values, double center) {
  Sums sums;
  for (const double value : values) sums.Add(value - center);
  return sums;
}

MeanEstimate WithInterval(double value, double variance, double freedom) {
  const double margin =
      variance > 0 ? StudentFactor95(freedom) * std::sqrt(variance) : 0;
  return {value, value - margin, value + margin};
}

// Rounding must not break the ties of an arrangement with its mirror image.
bool IsAsExtreme(double statistic, double observed) {
  return statistic >= observed - 1e-9;
}

template <typename Draw>
double DrawnP(double observed, const Draws& draws, const Draw& draw) {
  Random random({draws.seed, kPermutationStream});
  uint64_t made = 0, extremes = 0;
  for (;
       made < kLeastDraws || (extremes < kEnoughExtremes && made < draws.most);
       ++made)
    extremes += IsAsExtreme(draw(random), observed);
  return (extremes + 1.0) / (made + 1.0);
}

}  // namespace

MeanEstimate MeanOf(absl::Span<const double> values) {
  const double mean = PlainMean(values);
  if (values.size() < 2) return {mean};
  return WithInterval(mean, SumsAround(values, mean).VarianceOfMean(),
                      values.size() - 1.0);
}

PermutationTest PermuteLabels(absl::Span<const double> a,
                              absl::Span<const double> b, const Draws& draws) {
  PermutationTest test = {{PlainMean(a) - PlainMean(b)}};
  if (a.size() > b.size()) std::swap(a, b);
  if (a.size() < 2) return test;
  const double of_a = SumsAround(a, PlainMean(a)).VarianceOfMean();
  const double of_b = SumsAround(b, PlainMean(b)).VarianceOfMean();
  test.difference = WithInterval(
      test.difference.value, of_a + of_b,
      (of_a + of_b) * (of_a + of_b) /
          (of_a * of_a / (a.size() - 1.0) + of_b * of_b / (b.size() - 1.0)));

  std::vector<double> pooled(a.begin(), a.end());
  pooled.insert(pooled.end(), b.begin(), b.end());
  const double center = PlainMean(pooled);
  for (double& value : pooled) value -= center;
  const Sums all = SumsAround(pooled, 0);
  // It rises with |t|, but stays finite where a group does not vary.
  const auto statistic = [&](const Sums& first) {
    const Sums second = {all.count - first.count, all.sum - first.sum,
                         all.squares - first.squares};
    const double gap = std::pow(first.Mean() - second.Mean(), 2);
    return gap > 0
               ? gap / (gap + first.VarianceOfMean() + second.VarianceOfMean())
               : 0;
  };
  const auto first = absl::MakeConstSpan(pooled).first(a.size());
  const double observed = statistic(SumsAround(first, 0));

  double arrangements = 1;
  for (size_t i = 0; i < a.size(); ++i)
    arrangements = arrangements * (all.count - i) / (i + 1.0);
  test.least_p = (a.size() == b.size() ? 2 : 1) / arrangements;
  if (arrangements > kLeastDraws + 1) {
    test.p = DrawnP(observed, draws, [&](Random& random) {
      for (size_t i = 0; i < first.size(); ++i)
        std::swap(pooled[i], pooled[i + random.Below(pooled.size() - i)]);
      return statistic(SumsAround(first, 0));
    });
    return test;
  }
  std::vector<char> is_first(pooled.size());
  std::fill_n(is_first.begin(), a.size(), 1);
  double extremes = 0;
  do {
    Sums sums;
    for (size_t i = 0; i < pooled.size(); ++i) {
      if (is_first[i]) sums.Add(pooled[i]);
    }
    extremes += IsAsExtreme(statistic(sums), observed);
  } while (std::ranges::prev_permutation(is_first).found);
  test.p = extremes / arrangements;
  return test;
}

PermutationTest PermuteSigns(absl::Span<const double> differences,
                             const Draws& draws) {
  PermutationTest test = {MeanOf(differences)};
  if (differences.size() < 2) return test;
  // No sign changes the sum of squares, so the sum ranks as t does.
  const auto statistic = [&](const auto& is_turned) {
    double sum = 0;
    for (size_t i = 0; i < differences.size(); ++i)
      sum += is_turned(i) ? -differences[i] : differences[i];
    return std::abs(sum);
  };
  const double observed = statistic([](size_t) { return false; });
  const double arrangements = std::exp2(differences.size());
  test.least_p = 2 / arrangements;
  if (arrangements > kLeastDraws + 1) {
    test.p = DrawnP(observed, draws, [&](Random& random) {
      return statistic([&](size_t) { return random.Below(2) == 1; });
    });
    return test;
  }
  double extremes = 0;
  for (uint32_t signs = 0; signs < arrangements; ++signs) {
    extremes += IsAsExtreme(
        statistic([&](size_t i) { return (signs >> i & 1) == 1; }), observed);
  }
  test.p = extremes / arrangements;
  return test;
}

std::vector<double> AdjustedByHolm(absl::Span<const double> p) {
  std::vector<size_t> order(p.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](size_t i) { return p[i]; });
  std::vector<double> adjusted(p.size());
  double highest = 0;
  for (size_t rank = 0; rank < p.size(); ++rank) {
    highest = std::max(highest, (p.size() - rank) * p[order[rank]]);
    adjusted[order[rank]] = std::min(highest, 1.0);
  }
  return adjusted;
}

}  // namespace boxcover
