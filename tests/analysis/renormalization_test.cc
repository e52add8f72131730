// Renormalization undoes the growth of the modular model, step by step.

#include "analysis/renormalization.h"

#include <gtest/gtest.h>

#include <climits>
#include <cmath>

#include "generators/lattice.h"
#include "generators/modular.h"

namespace boxcover {
namespace {

Graph Modular(int m, int x, double e, int generations) {
  Random random(1);
  return *FractalModular(m, x, e, generations, random);
}

TEST(Renormalize, TakesTheModularModelBackOneGenerationAStep) {
  for (const double e : {0, 1}) {
    const Graph graph = Modular(2, 1, e, 4);
    for (const int steps : {1, 2, 3}) {
      const Renormalization result =
          *Renormalize(graph, Method::kMemb, 3, steps);
      const Graph earlier = Modular(2, 1, e, 4 - steps);
      EXPECT_EQ(result.steps, steps);
      ASSERT_EQ(result.boxes.num_nodes(), earlier.num_nodes());
      // Each box holds one node of the earlier generation.
      const auto boxes = absl::MakeConstSpan(result.box_of);
      EXPECT_EQ(InducedSubgraph(result.boxes, boxes.first(earlier.num_nodes())),
                earlier);
      EXPECT_EQ(QuotientGraph(graph, result.box_of, earlier.num_nodes()),
                result.boxes);
    }
  }
}

TEST(Renormalize, StopsAtANodeForEachComponent) {
  const Graph graph = Graph::FromEdges(6, {{0, 1}, {1, 2}, {2, 3}, {3, 4}});
  const Renormalization result = *Renormalize(graph, Method::kMemb, 3, INT_MAX);
  EXPECT_EQ(result.boxes, Graph::FromEdges(2, {}));
  EXPECT_LE(result.steps, 3);
  EXPECT_EQ(Renormalize(graph, Method::kMemb, 1, INT_MAX)->steps, 1);
  EXPECT_FALSE(Renormalize(graph, Method::kMemb, 3, 0).ok());
  EXPECT_FALSE(Renormalize(graph, Method::kMemb, 4).ok());
}

TEST(ScalingPoint, MatchesAWorkedExample) {
  // Stars around 0, 4 and 7. The first two meet at their hubs, the last two at
  // leaves.
  const Graph graph = Graph::FromEdges(
      10,
      {{0, 1}, {0, 2}, {0, 3}, {4, 5}, {4, 6}, {7, 8}, {7, 9}, {0, 4}, {6, 8}});
  Cover cover;
  cover.box_of = {0, 0, 0, 0, 1, 1, 1, 2, 2, 2};
  cover.num_boxes = 3;
  const ScalingPoint point = MeasureScalingPoint(graph, cover, 3);
  EXPECT_EQ(point.links, 2);
  EXPECT_EQ(point.largest_mass, 4);
  EXPECT_EQ(point.hub_correlation, 0.5);
  EXPECT_EQ(point.degree_ratio, (4 * 1 + 3 * 2 + 2 * 1) / (16 + 9 + 4.0));
}

TEST(Scaling, FindsDegreesThatFallByMAndRepellingHubsWhenEIsZero) {
  for (const int m : {2, 3}) {
    const std::vector<ScalingPoint> points =
        *MeasureScaling(Modular(m, 1, 0, 4), Method::kMemb, {3, 9, 27});
    for (int step = 0; step < 3; ++step) {
      EXPECT_NEAR(points.at(step).degree_ratio.value(), std::pow(m, -1 - step),
                  1e-12);
      EXPECT_EQ(points[step].hub_correlation, 0);
    }
  }
}

TEST(Scaling, FindsEveryPairOfHubsLinkedWhenEIsOne) {
  const std::vector<ScalingPoint> points =
      *MeasureScaling(Modular(2, 1, 1, 5), Method::kMemb, {3, 5, 7, 9});
  ASSERT_EQ(points.size(), 4);
  for (const ScalingPoint& point : points) EXPECT_EQ(point.hub_correlation, 1);
}

TEST(Scaling, FindsHubsLinkedWithProbabilityEInBetween) {
  const std::vector<ScalingPoint> points =
      *MeasureScaling(Modular(2, 1, 0.5, 5), Method::kMemb, {3, 9});
  EXPECT_NEAR(points[0].hub_correlation.value(), 0.5, 0.08);
  EXPECT_LT(points[1].hub_correlation.value(), points[0].hub_correlation);
}

TEST(Scaling, HasNoRatiosForOneBox) {
  const ScalingPoint point =
      MeasureScaling(*Lattice(5, 1), Method::kMemb, {5})->front();
  EXPECT_FALSE(point.degree_ratio);
  EXPECT_FALSE(point.hub_correlation);
}

TEST(Scaling, RefusesAMethodThatDoesNotExist) {
  const auto unknown = static_cast<Method>(1000);
  EXPECT_FALSE(MeasureScaling(*Lattice(5, 1), unknown, {3}).ok());
  EXPECT_FALSE(Renormalize(*Lattice(5, 1), unknown, 3).ok());
}

TEST(ScalingDeathTest, EveryNodeNeedsABoxAndEveryBoxANode) {
  const Graph ring = *Lattice(3, 1);
  EXPECT_DEATH(SummarizeBoxes(ring, {0, 0}, 1), "the cover has 2 nodes");
  EXPECT_DEATH(SummarizeBoxes(ring, {0, 0, 1}, 1), "node 2 is in none");
  EXPECT_DEATH(MeasureScalingPoint(ring, {{0, 0, kNoBox}, 1, {}, {}}, 3),
               "node 2 is in none");
  EXPECT_DEATH(MeasureScalingPoint(ring, {{0, 0, 0}, 2, {}, {}}, 3),
               "box 1 is empty");
}

}  // namespace
}  // namespace boxcover
