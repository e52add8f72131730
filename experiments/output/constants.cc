#include "experiments/output/constants.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "absl/strings/match.h"
#include "analysis/finite_size/finite_size.h"

namespace boxcover::experiments {
namespace {

struct Constant {
  const char* name;
  double FiniteSizeRule::*member;
  bool is_of_margin = false;
};

constexpr Constant kConstants[] = {
    {"least_balls", &FiniteSizeRule::least_balls},
    {"least_mass", &FiniteSizeRule::least_mass},
    {"least_edges", &FiniteSizeRule::least_edges},
    {"most_balls", &FiniteSizeRule::most_balls},
    {"margin_below", &FiniteSizeRule::margin_below, true},
    {"margin_above", &FiniteSizeRule::margin_above, true},
    {"margin_for_sizes", &FiniteSizeRule::margin_for_sizes, true},
    {"margin_for_radii", &FiniteSizeRule::margin_for_radii, true}};

struct TuningFractal {
  const BallCounts* balls;
  double dimension;
};

// Each is a mean over the fractals, and in the logarithm of the dimension.
struct Score {
  Score(const std::vector<TuningFractal>& fractals,
        const FiniteSizeRule& rule) {
    // A 95% interval pays for its width, and so many times for a miss.
    constexpr double kCostOfMiss = 40;
    size_t fitted = 0;
    for (const auto [balls, dimension] : fractals) {
      const std::optional<FiniteSizeFit> fit = FitFiniteSize(*balls, rule);
      if (!fit) continue;
      const double truth = std::log(fit->exponent * dimension);
      const double miss = std::max(
          {0.0, truth - fit->margin_above, -truth - fit->margin_below});
      ++fitted;
      error += std::abs(truth);
      held += miss == 0;
      interval += 2 * fit->margin() + kCostOfMiss * miss;
    }
    for (double* const sum : {&error, &held, &interval}) *sum /= fitted;
  }

  double error = 0;
  double held = 0;
  double interval = 0;
};

}  // namespace

Table ConstantsTable(const Measurements& networks) {
  std::vector<TuningFractal> fractals;
  for (const MeasuredNetwork& network : networks) {
    const Findings* const found =
        network.DimensionBy({.estimator = "finite-size"});
    if (absl::StrContains(network.group, "tuning") && network.true_dimension &&
        found != nullptr && found->estimate())
      fractals.push_back({&found->balls, *network.true_dimension});
  }
  Table table({"constant", "value", "in_use", "best", "mean_error",
               "interval_holds_truth", "interval_score"});
  if (fractals.empty()) return table;
  constexpr double kFactors[] = {1 / 2.0, 2 / 3.0, 1, 3 / 2.0, 2};
  for (const auto [name, member, is_of_margin] : kConstants) {
    std::vector<Score> scores;
    for (const double factor : kFactors) {
      FiniteSizeRule rule;
      rule.*member *= factor;
      scores.emplace_back(fractals, rule);
    }
    const auto best = std::ranges::min_element(
        scores, {}, is_of_margin ? &Score::interval : &Score::error);
    for (size_t i = 0; i < scores.size(); ++i) {
      table.AddRow(
          {TextCell(name),
           NumberCell(FiniteSizeRule().*member * kFactors[i], 4),
           IntegerCell(kFactors[i] == 1), IntegerCell(&scores[i] == &*best),
           NumberCell(scores[i].error, 4), NumberCell(scores[i].held, 4),
           NumberCell(scores[i].interval, 4)});
    }
  }
  return table;
}

}  // namespace boxcover::experiments
