// The paper's claims, and the statistics that they rest on, on made-up counts.

#include "experiments/output/claims.h"

#include <cmath>
#include <map>
#include <string>
#include <vector>

#include "experiments/config/configuration.h"
#include "gmock/gmock.h"

namespace boxcover::experiments {
namespace {

using ::testing::Each;
using ::testing::ElementsAre;

// The verdicts of a figure that is compiled in, on networks that all gave
// `counts(method, size)` at the sizes from 1 to 19.
template <typename Counts>
std::vector<std::string> Verdicts(const std::string& name, Counts counts) {
  const Figure figure = LoadConfiguration(name, UINT64_MAX)->whole;
  Measurements networks;
  for (const proto::Network& configured : figure.experiment.networks()) {
    MeasuredNetwork network = {
        .name = configured.name(), .diameter = 18, .true_dimension = 2};
    for (const Method method : MethodsOf(figure.experiment, configured, {})) {
      network.methods.push_back({method});
      for (int size = 1; size <= 19; ++size) {
        MeasuredCell cell = counts(method, size);
        cell.box_size = size;
        cell.boxes = Summarize(cell.histogram);
        network.methods.back().cells.push_back(cell);
      }
    }
    networks.push_back(network);
  }
  std::vector<std::string> verdicts;
  const Table claims = ClaimsTable(name, figure.experiment, networks);
  verdicts.reserve(claims.num_rows());
  for (size_t row = 0; row < claims.num_rows(); ++row) {
    verdicts.emplace_back(claims.text(row, claims.ColumnNamed("verdict")));
  }
  EXPECT_FALSE(verdicts.empty());
  return verdicts;
}

TEST(ClaimsTest, EachFailsOnDataAgainstIt) {
  // Broad, skewed, narrowing with the size, and different for each method.
  const auto against = [](Method method, int size) {
    const std::map<Method, uint32_t> scale = {
        {Method::kGreedy, 10}, {Method::kCbb, 20}, {Method::kMemb, 30}};
    const uint32_t unit = scale.contains(method) ? scale.at(method) : 1;
    const uint32_t spread = method == Method::kCbb ? 1 : 40 - size;
    return MeasuredCell{
        .histogram = {{unit * 100, 9}, {unit * (100 + 10 * spread), 1}},
        .corrected_size = 1.0 + size * size};
  };
  for (const char* name : {"fig_pn", "fig_err", "fig_comp0", "fig_comp1",
                           "fig_comp2", "fig_comp_all", "fig_comp_db",
                           "fig_dimc", "fig_simple_burning", "fig_optimal"}) {
    EXPECT_THAT(Verdicts(name, against), Each("not-reproduced")) << name;
  }
}

TEST(ClaimsTest, HoldOnDataThatKeepsToThem) {
  EXPECT_THAT(
      Verdicts(
          "fig_comp_db",
          [](Method, int size) {
            return MeasuredCell{.histogram = {{1e7 * std::pow(size, -3.5), 1}}};
          }),
      Each("reproduced"));
  // Only the sizes with fewer than 30 boxes are far apart.
  EXPECT_THAT(
      Verdicts(
          "fig_comp2",
          [](Method method, int size) {
            const int sparse = method == Method::kMemb ? 5 : 29;
            return MeasuredCell{.histogram = {{size < 9 ? 30 : sparse, 1}}};
          }),
      Each("reproduced"));
}

TEST(ClaimsTest, AWideBracketDecidesNothing) {
  const auto verdict = [](double lower, uint32_t upper) {
    return Verdicts("fig_optimal",
                    [&](Method method, int) {
                      return method == Method::kOptimal
                                 ? MeasuredCell{.histogram = {{upper, 1}},
                                                .lower_bound = lower}
                                 : MeasuredCell{.histogram = {{100, 1}}};
                    })
        .front();
  };
  EXPECT_THAT((std::vector{verdict(96, 99), verdict(90, 99), verdict(90, 94)}),
              ElementsAre("reproduced", "not-run", "not-reproduced"));
}

TEST(StatisticsTest, MatchesMomentsWorkedOutByHand) {
  const Statistics four = Summarize(std::vector<uint32_t>{1, 5, 1, 1});
  EXPECT_EQ(std::tuple(four.runs, four.mean, four.min, four.max, four.sd),
            std::tuple(4U, 2.0, 1U, 5U, 2.0));
  EXPECT_DOUBLE_EQ(four.skewness.value_or(0), 2 / std::sqrt(3.0));
  EXPECT_DOUBLE_EQ(four.excess_kurtosis.value_or(0), 21.0 / 9 - 3);
  EXPECT_FALSE(Summarize(Histogram{{7, 1}}).sd);
  EXPECT_FALSE(Summarize(Histogram{{7, 3}}).skewness);
}

}  // namespace

}  // namespace boxcover::experiments
