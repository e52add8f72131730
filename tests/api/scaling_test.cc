// Spectra and exponents with their defaults, on models whose answers are known.

#include <cmath>
#include <string>
#include <vector>

#include "api/dimension.h"
#include "api/errors.h"
#include "api/exponents.h"
#include "api/spectrum.h"
#include "gmock/gmock.h"
#include "graph/components.h"
#include "gtest/gtest.h"
#include "report/exponents.h"
#include "tests/api/requests.h"
#include "tests/test_graphs.h"

namespace boxcover::api {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

SpectrumResult SpectrumOf(const Input& input, const std::string& options = "") {
  DimensionResult dimension = *Measure({}, input);
  return *MeasureSpectrum(test::Parsed<proto::SpectrumRequest>(options),
                          dimension);
}

ExponentFindings ExponentsOf(const Input& input) {
  DimensionResult dimension = *Measure({}, input);
  return *MeasureExponents(dimension);
}

TEST(ScalingTest, NeitherABoundaryNorLeftoverBoxesMakeALatticeMultifractal) {
  for (const std::string method : {"sandbox", "memb"}) {
    const SpectrumResult result = SpectrumOf(
        test::Generated("grid", {{"side", 40}}), "method: '" + method + "'");
    const Spectrum& spectrum = *result.findings.spectrum;
    EXPECT_EQ(spectrum.fractality, Fractality::kMonofractal);
    for (const SpectrumPoint& point : spectrum.points)
      EXPECT_NEAR(point.estimate.dimension, 2, 0.1) << method << point.q;
    // Without the correction, the boundary would.
    if (method != "sandbox") continue;
    EXPECT_GT(spectrum.points.back().slope - spectrum.points.front().slope,
              0.2);
  }
}

TEST(ScalingTest, AFlowerHasTheSpectrumAndTheExponentsOfItsTheory) {
  const proto::GenerateRequest model =
      test::ModelOf("flower", {{"generations", 7}});
  const Input flower = Input::Of(*Generate(model));
  const SpectrumResult result = SpectrumOf(flower);
  const Branches exact = {2, 1};
  ASSERT_EQ(result.findings.VerdictName(), "bifractal");
  double before = HUGE_VAL;
  for (const SpectrumPoint& point : result.findings.spectrum->points) {
    const auto [dimension, low, high] = point.estimate;
    const double truth = exact.DimensionAt(point.q);
    EXPECT_NEAR(dimension / truth, 1,
                point.q <= 1    ? 0.05
                : point.q == 10 ? 0.08
                                : 0.1);
    EXPECT_TRUE(low < truth && truth < high) << point.q;
    EXPECT_LE(dimension, std::exchange(before, dimension));
  }
  const SpectrumResult alone = SpectrumOf(flower, "q: '3'");
  EXPECT_EQ(alone.findings.spectrum->points[0].tau,
            result.findings.spectrum->points[13].tau);

  const Exponents found = ExponentsOf(flower).exponents;
  const ModelFacts facts = *FactsOf(model, DefaultMemoryBudget());
  const Exponents known =
      ExactExponents(*facts.dimension, *facts.degree_exponent);
  const std::vector<double> truths = {2, 3, 3, 1, 1, 1, 1};
  for (size_t i = 0; i < truths.size(); ++i) {
    const auto [name, symbol, member] = kExponents[i];
    EXPECT_NEAR((known.*member).estimate->dimension, truths[i], 1e-12) << name;
    EXPECT_NEAR((found.*member).estimate->dimension / truths[i], 1, 0.05)
        << name;
    EXPECT_NEAR(*(found.*member).predicted / truths[i], 1, 0.1) << name;
  }
  EXPECT_THAT(found.d_e.reason, HasSubstr("no edge joins the hubs"));
}

TEST(ScalingTest, TheMoreHubsStayLinkedTheLessTheirExponent) {
  const auto d_e = [](double linked) {
    return ExponentsOf(
               test::Generated("modular", {{"e", linked}, {"generations", 6}}))
        .exponents.d_e.estimate.value_or(Estimate());
  };
  const Estimate often_linked = d_e(0.7);
  EXPECT_GT(often_linked.low, 0);
  EXPECT_LT(often_linked.dimension, d_e(0.5).dimension);
}

TEST(ScalingTest, WithoutHubsOnlyTheDimensionHasAMeaning) {
  for (const proto::GenerateRequest& model :
       {test::ModelOf("lattice", {{"side", 30}}),
        test::ModelOf("vicsek", {{"dim", 3}, {"generations", 4}}),
        test::ModelOf("polygon", {{"nodes", 3000}})}) {
    const Table table =
        test::TableOf(proto::ExponentsRequest(), Input::Of(*Generate(model)));
    EXPECT_NE(table.text(0, 1), "") << model.model();
    for (size_t row = 1; row < table.num_rows(); ++row) {
      EXPECT_EQ(table.text(row, 1), "") << model.model();
      EXPECT_THAT(std::string(table.text(row, 5)), HasSubstr("no hubs"));
    }
  }
}

TEST(ScalingTest, TheUnitOfLengthChangesOnlyTheSizes) {
  Random random(1);
  const Graph graph =
      test::WithWholeLengths(test::Generated("flower").graph(), 3, 5, random);
  const auto measure = [&](double unit) {
    return SpectrumOf(Input::Of(test::Scaled(graph, unit)),
                      "q: '10' local_dimensions: true");
  };
  const SpectrumResult whole = measure(1), small = measure(0.001);
  EXPECT_EQ(whole.findings.VerdictName(), "bifractal");
  EXPECT_NEAR(small.findings.spectrum->points[0].tau,
              whole.findings.spectrum->points[0].tau, 1e-6);
  EXPECT_EQ(small.local->of_node, whole.local->of_node);
  EXPECT_NEAR(small.findings.range->to, whole.findings.range->to / 1000, 1e-9);
}

TEST(ScalingTest, EverySmallGraphGetsAnAnswer) {
  Random random(1);
  for (NodeId nodes = 1; nodes < 200; nodes += 1 + nodes / 3) {
    const Graph hops = test::RandomGraph(nodes, nodes, random);
    for (const Graph& graph : {hops, test::Star(nodes), test::Path(nodes),
                               test::WithWholeLengths(hops, 0, 2, random)}) {
      const Input input = Input::Of(LargestComponent(graph));
      const size_t kept = input.graph().num_nodes();
      const auto spectrum = test::Parsed<proto::SpectrumRequest>;
      const Parts local =
          test::Performed(spectrum("q: '0,5' local_dimensions: true"), input);
      EXPECT_EQ(std::get<Table>(local.at("table")).num_rows(), 2);
      EXPECT_EQ(std::get<Bytes>(local.at("local")).bytes.size(),
                kept * sizeof(double));
      EXPECT_EQ(test::TableOf(spectrum("method: 'memb'"), input).num_rows(),
                21);
      EXPECT_EQ(test::TableOf(proto::ExponentsRequest(), input).num_rows(), 8);
      const Parts skeleton = test::Performed(
          test::Parsed<proto::SkeletonRequest>("curves: true"), input);
      EXPECT_EQ(std::get<Bytes>(skeleton.at("ends")).bytes.size(),
                (kept - 1) * sizeof(Edge));
    }
  }
}

TEST(ScalingTest, ReadsListsOfQ) {
  EXPECT_THAT(*ParseQ("2,-1:1,0:0.3:0.1"),
              ElementsAre(2, -1, 0, 1, 0, 0.1, 0.2, 0.3));
  for (const char* text : {"", "1,", "a", "nan", "inf", "101", "2:1", "0:1:0",
                           "0:1:1:1", "0:1:1e-9"})
    EXPECT_TRUE(IsUsageError(ParseQ(text).status())) << text;
}

}  // namespace
}  // namespace boxcover::api
