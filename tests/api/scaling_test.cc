// Spectra and exponents with their defaults, on models whose answers are known.

#include <cmath>
#include <memory>
#include <string>
#include <vector>

#include "api/errors.h"
#include "api/exponents.h"
#include "api/generate.h"
#include "api/skeleton.h"
#include "api/spectrum.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "tests/test_graphs.h"

namespace boxcover::api {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

NetworkSource InMemory(const Graph& graph) {
  return {.in_memory = std::make_shared<Network>(
              Network{graph, NodeNames::Numbered(graph.num_nodes())})};
}

NetworkSource GeneratedSource(const GenerateRequest& model) {
  return InMemory(api::Run(model)->graph);
}

TEST(ScalingTest, NeitherABoundaryNorLeftoverBoxesMakeALatticeMultifractal) {
  for (const char* method : {"sandbox", "memb"}) {
    const SpectrumResult result = *api::Run(SpectrumRequest{
        GeneratedSource({"grid", {{"side", 40}}}), kDefaultQ, method});
    const Spectrum& spectrum = *result.findings.spectrum;
    EXPECT_EQ(spectrum.fractality, Fractality::kMonofractal);
    for (const SpectrumPoint& point : spectrum.points)
      EXPECT_NEAR(point.estimate.dimension, 2, 0.1) << method << point.q;
    // Without the correction, the boundary would.
    if (result.findings.method != kSandbox) continue;
    EXPECT_GT(spectrum.points.back().slope - spectrum.points.front().slope,
              0.2);
  }
}

TEST(ScalingTest, AFlowerHasTheSpectrumAndTheExponentsOfItsTheory) {
  const GenerateRequest model = {"flower", {{"generations", 7}}};
  const SpectrumResult result =
      *api::Run(SpectrumRequest{GeneratedSource(model)});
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
  const SpectrumResult alone = *SpectrumAfter(result.dimension, {.q = "3"});
  EXPECT_EQ(alone.findings.spectrum->points[0].tau,
            result.findings.spectrum->points[13].tau);

  const Exponents found = ExponentsAfter(result.dimension)->findings.exponents;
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

// The mean-field value is -ln e / ln(3 - 2e).
TEST(ScalingTest, HubsThatStayLinkedGiveTheirExponent) {
  const ExponentsResult result = *api::Run(ExponentsRequest{
      GeneratedSource({"modular", {{"e", 0.5}, {"generations", 6}}})});
  const std::optional<Estimate>& d_e = result.findings.exponents.d_e.estimate;
  ASSERT_TRUE(d_e) << Describe(result);
  EXPECT_TRUE(0 < d_e->low && d_e->low < 1 && 1 < d_e->high)
      << Describe(result) << d_e->low << " " << d_e->high;
}

TEST(ScalingTest, WithoutHubsOnlyTheDimensionHasAMeaning) {
  for (const GenerateRequest& model : std::vector<GenerateRequest>{
           {"lattice", {{"side", 30}}},
           {"vicsek", {{"dim", 3}, {"generations", 4}}},
           {"polygon", {{"nodes", 3000}}}}) {
    const Table table =
        Tabulate(*api::Run(ExponentsRequest{GeneratedSource(model)}));
    EXPECT_NE(table.text(0, 1), "") << model.model;
    for (size_t row = 1; row < table.num_rows(); ++row) {
      EXPECT_EQ(table.text(row, 1), "") << model.model;
      EXPECT_THAT(std::string(table.text(row, 5)), HasSubstr("no hubs"));
    }
  }
}

TEST(ScalingTest, TheUnitOfLengthChangesOnlyTheSizes) {
  Random random(1);
  const Graph graph = test::WithWholeLengths(
      api::Run(GenerateRequest{"flower"})->graph, 3, 5, random);
  const auto measure = [&](double unit) {
    return *api::Run(
        SpectrumRequest{.network = InMemory(test::Scaled(graph, unit)),
                        .q = "10",
                        .local_dimensions = true});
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
      const SpectrumResult result = *api::Run(SpectrumRequest{
          .network = InMemory(graph), .q = "0,5", .local_dimensions = true});
      EXPECT_EQ(Tabulate(result).num_rows(), 2);
      const NodeId kept = result.dimension.input.graph().num_nodes();
      EXPECT_EQ(NodeTable(result).num_rows(), kept);
      EXPECT_EQ(Tabulate(*SpectrumAfter(result.dimension, {.method = "memb"}))
                    .num_rows(),
                21);
      EXPECT_EQ(Tabulate(*ExponentsAfter(result.dimension)).num_rows(), 8);
      EXPECT_EQ(SkeletonAfter(result.dimension)->tree.num_edges(), kept - 1);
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
