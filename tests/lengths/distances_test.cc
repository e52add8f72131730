// Graphs with lengths, and what is measured of them.

#include <algorithm>
#include <cmath>
#include <vector>

#include "analysis/corrected_size.h"
#include "analysis/finite_size/finite_size.h"
#include "generators/carletti_righi.h"
#include "generators/flower.h"
#include "generators/lattice.h"
#include "generators/rewiring.h"
#include "gmock/gmock.h"
#include "graph/components.h"
#include "graph/search/extent.h"
#include "graph/search/length_search.h"
#include "tests/reference/distance_matrix.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

using reference::DistanceMatrix;
using test::Scaled;
using test::WithWholeLengths;
using ::testing::ElementsAre;
using ::testing::UnorderedElementsAreArray;

TEST(GraphWithLengths, KeepsTheShortestOfRepeatedEdges) {
  const Graph graph = Graph::FromLengths(
      4, {{1, 0}, {0, 1}, {2, 2}, {0, 3}, {1, 2}, {2, 3}}, {5, 2, 1, 0, 7, 4});
  EXPECT_THAT(graph.Lengths(), ElementsAre(2, 0, 7, 4));
  EXPECT_THAT(graph.arcs(0), ElementsAre(Graph::Arc{0, 3}, Graph::Arc{2, 1}));
  EXPECT_THAT(InducedSubgraph(graph, {2, 1, 0}).Lengths(), ElementsAre(7, 2));
  EXPECT_THAT(QuotientGraph(graph, {0, 1, 1, 0}, 2).Lengths(), ElementsAre(2));
  EXPECT_FALSE(graph == graph.WithoutLengths());
  EXPECT_FALSE(graph == Scaled(graph, 2));
  EXPECT_DEATH(Graph::FromLengths(2, {{0, 1}}, {-1}), "a length is from 0");
}

TEST(GraphWithLengths, KeepsThemWhenRewired) {
  Random random(1);
  const Graph graph = WithWholeLengths(*Lattice(6, 2), 0, 99, random);
  const Graph rewired = Rewired(graph, random).value();
  EXPECT_NE(rewired.Edges(), graph.Edges());
  EXPECT_THAT(rewired.Lengths(), UnorderedElementsAreArray(graph.Lengths()));
}

std::vector<double> BellmanFord(const Graph& graph, NodeId source) {
  std::vector<double> distance(graph.num_nodes(), HUGE_VAL);
  distance[source] = 0;
  for (std::vector<double> before; before != distance;) {
    before = distance;
    for (NodeId node = 0; node < graph.num_nodes(); ++node) {
      for (const auto [length, to] : graph.arcs(node))
        distance[to] = std::min(distance[to], distance[node] + length);
    }
  }
  return distance;
}

// The wider the lengths range, the more nodes pass through the heap.
TEST(LengthSearch, FindsTheDistancesOverAnyRangeOfLengths) {
  Random random(2);
  for (const double decades : {0.0, 0.5, 2.0, 6.0, 40.0, 500.0}) {
    const Graph plain = test::RandomGraph(200, 450, random);
    std::vector<double> lengths(plain.num_edges());
    for (double& length : lengths)
      length = random.Below(20) == 0
                   ? 0
                   : std::pow(10, decades * (random.Uniform() - 0.5));
    const Graph graph = Graph::FromLengths(200, plain.Edges(), lengths);
    search::LengthSearch search(graph);
    for (NodeId source = 0; source < 20; ++source) {
      const std::vector<double> expected = BellmanFord(graph, source);
      // This search leaves its queue half full for the next.
      const double reach = search.RunToMass(source, 30);
      ASSERT_TRUE(reach == HUGE_VAL ||
                  std::ranges::count_if(
                      expected, [&](double d) { return d <= reach; }) > 30);
      const double limit = source % 2 == 0 ? HUGE_VAL : 1 + expected[100];
      search.Run({source}, limit);
      for (NodeId node = 0; node < 200; ++node)
        ASSERT_EQ(search.distance(node),
                  IsBelow(expected[node], limit) ? expected[node] : HUGE_VAL)
            << decades;
    }
  }
}

TEST(Extent, HasTheLongestDistance) {
  Random random(3);
  for (int trial = 0; trial < 30; ++trial) {
    const Graph plain = trial % 3 == 0
                            ? test::Ring(90)
                            : test::RandomGraph(90, 60 + 10 * trial, random);
    const Graph graph =
        WithWholeLengths(plain, trial % 2 * 20, trial % 5 + 20, random);
    const double diameter = DistanceMatrix(graph).Diameter() / 10.0;
    EXPECT_NEAR(ExtentOf(Scaled(graph, 0.1)).diameter, diameter, 1e-9) << trial;
    const Extent bounds = BoundExtent(Scaled(graph, 0.1));
    EXPECT_LE(bounds.diameter, diameter + 1e-9);
    EXPECT_GE(bounds.diameter_at_most, diameter - 1e-9);
  }
}

TEST(BallCounts, WithEqualLengthsAreThoseOfHops) {
  Random random(5);
  const Graph flower = *Flower(2, 2, 5);
  const BallCounts hops = MeasureBalls(flower, {.runs = 2}).value();
  const BallCounts lengths =
      MeasureBalls(Scaled(WithWholeLengths(flower, 1, 1, random), 0.3),
                   {.runs = 2})
          .value();
  ASSERT_EQ(lengths.points.size(), hops.points.size());
  for (size_t i = 0; i < hops.points.size(); ++i) {
    EXPECT_NEAR(lengths.points[i].all.count, hops.points[i].all.count, 1e-9);
    EXPECT_NEAR(lengths.points[i].inner.radius,
                0.3 * hops.points[i].inner.radius, 1e-9);
    EXPECT_NEAR(lengths.points[i].crossings, hops.points[i].crossings, 1e-9);
  }
  EXPECT_EQ(lengths.length_excess, 0);
}

TEST(CorrectedSize, CountsALoneBoxAsItsGapUpToTheWidestBox) {
  const Graph graph = Graph::FromLengths(
      7, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {0, 6}}, {1, 1, 1, 1, 3, 9});
  const Cover cover = {{0, 0, 0, 0, 0, 1, 2}, 3, {2, 5, 6}, {}};
  // The typical step is 3, which leaves only the last box below its gap.
  ASSERT_EQ(ScaleOf(graph).step, 3);
  EXPECT_DOUBLE_EQ(CorrectedSize(graph, cover), (7 + 3 + 4) / 3.0);
  EXPECT_DOUBLE_EQ(SweptCorrectedSize(graph, cover), (7 + 3 + 4) / 3.0);
}

TEST(CorrectedSize, StopsOnABoxThatIsNotConnected) {
  // The first box has as many edges as a tree would, or one fewer.
  for (const Edge last : {Edge{3, 4}, Edge{4, 5}}) {
    const Graph graph = Graph::FromLengths(
        6, {{0, 1}, {1, 2}, {2, 0}, {2, 5}, last}, {1, 2, 1, 2, 1});
    const Cover cover = {{0, 0, 0, 0, 0, 1}, 2, {0, 5}, {}};
    for (const Graph& each : {graph, graph.WithoutLengths()}) {
      EXPECT_DEATH(CorrectedSize(each, cover), "not connected");
      EXPECT_DEATH(SweptCorrectedSize(each, cover), "not connected");
    }
  }
}

TEST(CorrectedSize, WithLengthsIsTheOwnDiameterPlusAStep) {
  Random random(6);
  for (const Graph& plain : {*Lattice(9, 2), test::RandomTree(80, random)}) {
    // No gap is then wider than a step.
    const Graph graph = WithWholeLengths(plain, 0, 1, random);
    const Cover cover = FindCover(graph, Method::kMemb, 5).value();
    double expected = ScaleOf(graph).step;
    for (const std::vector<NodeId>& box : Boxes(cover))
      expected += 1.0 * DistanceMatrix(InducedSubgraph(graph, box)).Diameter() /
                  cover.num_boxes;
    EXPECT_NEAR(CorrectedSize(graph, cover), expected, 1e-9);
    const bool is_tree = graph.num_edges() < graph.num_nodes();
    EXPECT_LE(SweptCorrectedSize(graph, cover), expected + 1e-9);
    EXPECT_GE(SweptCorrectedSize(graph, cover),
              (is_tree ? 1 : 0.5) * expected - 1e-9);
  }
}

TEST(Dimension, WithLengthsDoesNotDependOnTheUnit) {
  const auto measure = [](double unit) {
    const Graph graph = Scaled(*CarlettiRighi(2, 0.5, 1, 8), unit);
    DimensionOptions options;
    options.curve.runs = 1;
    const Dimension boxes = MeasureDimension(graph, options).value();
    return std::pair(boxes, EstimateFiniteSize(*MeasureBalls(graph)));
  };
  const auto [boxes, balls] = measure(1);
  ASSERT_TRUE(boxes.fit.estimate && balls.estimate);
  for (const double unit : {1e-200, 1609.344}) {
    const auto [other_boxes, other_balls] = measure(unit);
    ASSERT_TRUE(other_boxes.fit.estimate && other_balls.estimate);
    EXPECT_NEAR(other_boxes.fit.estimate->high, boxes.fit.estimate->high, 1e-6);
    EXPECT_NEAR(other_boxes.fit.range->to / unit, boxes.fit.range->to, 1e-6);
    EXPECT_NEAR(other_balls.estimate->dimension, balls.estimate->dimension,
                1e-6);
  }
}

}  // namespace
}  // namespace boxcover
