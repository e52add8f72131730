// The scaling exponents of a fractal network (Fronczak et al., Sci. Rep. 14,
// 9079, 2024), and what their relations predict. docs/spectrum.md defines them.

#ifndef BOXCOVER_ANALYSIS_EXPONENTS_EXPONENTS_H_
#define BOXCOVER_ANALYSIS_EXPONENTS_EXPONENTS_H_

#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/string_view.h"
#include "absl/types/span.h"
#include "analysis/dimension.h"
#include "analysis/exponents/box_census.h"
#include "graph/graph.h"

namespace boxcover {

struct Exponent {
  static Exponent Without(std::string reason) {
    return {std::nullopt, std::move(reason)};
  }

  // The value, with its 95% interval.
  std::optional<Estimate> estimate = {};
  // Why there is none, as a clause that people can read.
  std::string reason = {};
  // From the other exponents.
  std::optional<double> predicted = {};
};

struct Exponents {
  Exponent d_b, gamma, delta, alpha, beta, d_k, d_m, d_e;
};

struct NamedExponent {
  absl::string_view name;
  // As a plot shows it.
  absl::string_view symbol;
  Exponent Exponents::*member;
};

inline constexpr std::array<NamedExponent, 8> kExponents = {
    {{"d_B", "d_B", &Exponents::d_b},
     {"gamma", "γ", &Exponents::gamma},
     {"delta", "δ", &Exponents::delta},
     {"alpha", "α", &Exponents::alpha},
     {"beta", "β", &Exponents::beta},
     {"d_k", "d_k", &Exponents::d_k},
     {"d_m", "d_m", &Exponents::d_m},
     {"d_e", "d_e", &Exponents::d_e}}};

// Null if there is none of that name.
Exponent* ExponentNamed(Exponents& exponents, absl::string_view name);

// So many values are at least so large.
struct TailPoint {
  double value = 0;
  double count = 0;
};

std::vector<TailPoint> DegreeTail(const Graph& graph);

// Its values are the masses over their mean.
std::vector<TailPoint> MassTail(const BoxCensus& cover);

// None unless the degrees follow a power law. Without it only d_B has a
// meaning.
std::optional<double> GammaOf(absl::Span<const TailPoint> degrees);

// `covers` ascend by size, and each has at least three boxes.
Exponents FitExponents(absl::Span<const TailPoint> degrees, const Exponent& d_b,
                       absl::Span<const BoxCensus> covers);

// Those of a model in which a box's mass is proportional to its degree. It has
// no d_e, and without hubs, when d_k is 0, only d_B.
Exponents ExactExponents(double d_b, double d_k);

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_EXPONENTS_EXPONENTS_H_
