// What a dimension gives to publish, whatever its verdict.

#include "api/dimension.h"

#include <algorithm>
#include <string>

#include "api/dimension_tables.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "report/sentences.h"
#include "tbb/task_arena.h"
#include "tests/api/requests.h"
#include "tests/test_graphs.h"

namespace boxcover::api {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

DimensionResult DimensionOf(const Input& input,
                            const std::string& options = "") {
  return *Measure(test::Parsed<proto::DimensionRequest>(options), input);
}

std::string CellOf(const DimensionResult& result, const std::string& column) {
  const Table table =
      DimensionTable(result.findings, result.control, result.null);
  return std::string(table.text(
      0, std::ranges::find(table.columns(), column) - table.columns().begin()));
}

TEST(DimensionTest, EveryNetworkWithThreeSizesHasASlopeWithAnInterval) {
  for (const Graph& graph :
       {test::Path(4), test::Path(12), test::Ring(30), test::Ring(300),
        test::Generated("ba", {{"nodes", 500}}).graph()}) {
    const Slope slope =
        DimensionOf(Input::Of(graph)).findings.slope.value_or(Slope());
    const Estimate interval = slope.interval.value_or(Estimate());
    EXPECT_LT(interval.low, slope.value) << graph.num_nodes();
    EXPECT_GT(interval.high, slope.value) << graph.num_nodes();
    EXPECT_LT(slope.range.from, slope.range.to);
  }
  const DimensionResult star = DimensionOf(Input::Of(test::Star(9)));
  EXPECT_EQ(CellOf(star, "slope"), "2");
  EXPECT_EQ(CellOf(star, "slope_low"), "");
  EXPECT_EQ(CellOf(star, "reason"), "too-few-scales");
}

TEST(DimensionTest, TheSlopeEstimatorsIntervalIsThatOfTheSlope) {
  const DimensionResult result =
      DimensionOf(test::Generated("flower"), "estimator: 'slope'");
  EXPECT_EQ(CellOf(result, "reason"), "power-law");
  EXPECT_EQ(CellOf(result, "slope_low"), CellOf(result, "low"));
  EXPECT_EQ(CellOf(result, "slope_high"), CellOf(result, "high"));
  EXPECT_EQ(CellOf(result, "slope_to"), CellOf(result, "fit_to"));
}

TEST(DimensionTest, OnlyBoxesThatGiveNoEstimateAreQuick) {
  const Input plane = test::Generated("lattice", {{"side", 101}});
  const Findings quick = DimensionOf(plane).findings;
  EXPECT_TRUE(quick.is_quick);
  EXPECT_NEAR(quick.estimate().value().dimension, 2, 0.1);
  const Findings thorough =
      DimensionOf(plane, "covering { parameters: 'sampled.quick=0' }").findings;
  EXPECT_FALSE(thorough.is_quick);
  EXPECT_EQ(thorough.balls, quick.balls);
  EXPECT_GT(thorough.boxes.curve.size(), quick.boxes.curve.size());
  const Findings by_slope =
      DimensionOf(plane, "estimator: 'slope' runs: 1").findings;
  EXPECT_EQ(by_slope.method, Method::kMemb);
  EXPECT_FALSE(by_slope.is_quick);
  EXPECT_EQ(
      DimensionOf(test::Generated("lattice", {{"side", 30}})).findings.method,
      Method::kMemb);
}

TEST(DimensionTest, IsTheSameSideBySideAndOneAfterTheOther) {
  const Input plane = test::Generated("lattice", {{"side", 101}});
  const auto measure = [&](int threads, uint64_t bytes) {
    return tbb::task_arena(threads).execute([&] {
      return Measure({}, plane, {.memory_bytes = bytes}).value().findings;
    });
  };
  // The least of these has room for no covers but quick ones.
  const Findings lean = measure(1, 200 * uint64_t{plane.graph().num_nodes()}),
                 ample = measure(4, 1 << 30);
  EXPECT_EQ(lean.balls, ample.balls);
  EXPECT_EQ(lean.boxes.curve, ample.boxes.curve);
}

TEST(DimensionTest, TheFitRatioFavoursTheTrueLaw) {
  const auto ratio = [](const Input& input) {
    return std::stod(CellOf(DimensionOf(input), "fit_ratio"));
  };
  EXPECT_LT(ratio(Input::Of(test::Ring(500))), 0.1);
  EXPECT_GT(ratio(test::Generated("balanced-tree", {{"nodes", 2047}})), 2);
}

TEST(DimensionTest, TheFirstSentenceSaysIfLittleWasMeasured) {
  Input input = Input::Of(test::Ring(300));
  EXPECT_THAT(report::VerdictSentences(DimensionOf(input).findings),
              StartsWith("This network is fractal"));
  input.nodes_left_out = 29700;
  const DimensionResult result = DimensionOf(input);
  EXPECT_THAT(report::VerdictSentences(result.findings),
              StartsWith("The largest component, with only 300 of the "
                         "network’s 30000 nodes, is fractal"));
  EXPECT_EQ(CellOf(result, "nodes"), "300");
  EXPECT_EQ(CellOf(result, "share"), "0.01");
}

TEST(DimensionTest, AnUndecidedVerdictSaysWhatIsLacking) {
  EXPECT_THAT(DimensionOf(test::Generated("lattice", {{"side", 5}, {"dim", 3}}))
                  .findings.reason(),
              HasSubstr("times as large"));
}

TEST(DimensionTest, RewiredCopiesTellStructureFromDegrees) {
  const DimensionResult grid =
      DimensionOf(test::Generated("grid", {{"side", 20}}), "null: 9");
  EXPECT_EQ(CellOf(grid, "null_p"), "0.1");
  EXPECT_GT(std::stod(CellOf(grid, "null_low")),
            std::stod(CellOf(grid, "slope")));
  EXPECT_LT(std::stod(CellOf(grid, "null_low")),
            std::stod(CellOf(grid, "null_slope")));
  EXPECT_GT(std::stod(CellOf(grid, "null_high")),
            std::stod(CellOf(grid, "null_slope")));
  // A star has no other wiring.
  EXPECT_EQ(CellOf(DimensionOf(Input::Of(test::Star(9)), "null: 4"), "null_p"),
            "1");
  EXPECT_EQ(CellOf(DimensionOf(Input::Of(test::Path(1)), "null: 4"), "null_p"),
            "");
}

}  // namespace
}  // namespace boxcover::api
