// Permutation tests that try every arrangement, with the textbook's statistic.

#ifndef BOXCOVER_TESTS_REFERENCE_PERMUTATIONS_H_
#define BOXCOVER_TESTS_REFERENCE_PERMUTATIONS_H_

#include <bit>
#include <cmath>
#include <cstdint>
#include <vector>

namespace boxcover::reference {

struct Moments {
  double mean = 0;
  double variance_of_mean = 0;
};

inline Moments MomentsOf(const std::vector<double>& values) {
  const auto count = static_cast<double>(values.size());
  Moments moments;
  for (const double value : values) moments.mean += value / count;
  for (const double value : values)
    moments.variance_of_mean +=
        std::pow(value - moments.mean, 2) / (count - 1) / count;
  return moments;
}

// The first `in_first` values are one group.
inline double WelchP(const std::vector<double>& values, int in_first) {
  const auto t = [&](uint32_t members) {
    std::vector<double> groups[2];
    for (size_t i = 0; i < values.size(); ++i)
      groups[members >> i & 1].push_back(values[i]);
    const Moments a = MomentsOf(groups[0]), b = MomentsOf(groups[1]);
    return std::abs(a.mean - b.mean) /
           std::sqrt(a.variance_of_mean + b.variance_of_mean);
  };
  const double observed = t((1u << in_first) - 1);
  double all = 0, extreme = 0;
  for (uint32_t members = 0; members < 1u << values.size(); ++members) {
    if (std::popcount(members) != in_first) continue;
    ++all;
    extreme += t(members) >= observed * (1 - 1e-9);
  }
  return extreme / all;
}

inline double PairedP(const std::vector<double>& differences) {
  const auto t = [&](uint32_t turned) {
    std::vector<double> values = differences;
    for (size_t i = 0; i < values.size(); ++i)
      values[i] *= turned >> i & 1 ? -1 : 1;
    const Moments moments = MomentsOf(values);
    return std::abs(moments.mean) / std::sqrt(moments.variance_of_mean);
  };
  const double observed = t(0);
  double extreme = 0;
  for (uint32_t turned = 0; turned < 1u << differences.size(); ++turned)
    extreme += t(turned) >= observed * (1 - 1e-9);
  return extreme / std::exp2(differences.size());
}

}  // namespace boxcover::reference

#endif  // BOXCOVER_TESTS_REFERENCE_PERMUTATIONS_H_
