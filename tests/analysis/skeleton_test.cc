// Edge betweenness, its spanning tree, and the boxes of a tree.

#include "analysis/skeleton/skeleton.h"

#include <numeric>
#include <vector>

#include "analysis/ensemble.h"
#include "analysis/skeleton/betweenness.h"
#include "analysis/weighted_sample.h"
#include "generators/lattice.h"
#include "gmock/gmock.h"
#include "graph/components.h"
#include "gtest/gtest.h"
#include "tbb/task_arena.h"
#include "tests/reference/betweenness.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

using ::testing::DoubleNear;
using ::testing::ElementsAre;
using ::testing::Pointwise;

BetweennessOptions FromSources(NodeId sources, uint64_t seed = 1) {
  return {[=](CoreSize) { return sources; }, seed};
}

double Sum(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0);
}

TEST(BetweennessTest, EqualsItsDefinition) {
  Random random(1);
  for (NodeId nodes = 1; nodes < 60; ++nodes) {
    const Graph hops =
        test::RandomGraph(nodes, random.Below(2 * nodes), random);
    const Graph whole = test::WithWholeLengths(hops, 1, 3, random);
    const auto literal = [](const Graph& graph) {
      return Pointwise(DoubleNear(1e-9), reference::EdgeBetweenness(graph));
    };
    EXPECT_THAT(EdgeBetweenness(hops)->of_edge, literal(hops)) << nodes;
    // Sums of tenths tie only within their rounding.
    EXPECT_THAT(EdgeBetweenness(test::Scaled(whole, 0.1))->of_edge,
                literal(whole))
        << nodes;
  }
}

TEST(BetweennessTest, CrossesEdgesOfNoLength) {
  const Graph ring = test::Ring(5);
  // The edges are 0-1, 0-4, 1-2, 2-3 and 3-4, so this is the path 0 to 4.
  EXPECT_THAT(
      EdgeBetweenness(Graph::FromLengths(5, ring.Edges(), {0, 9, 0, 1, 0}))
          ->of_edge,
      Pointwise(DoubleNear(1e-9), {4.0, 0.0, 6.0, 6.0, 4.0}));
}

// A chain of squares has 2^1100 shortest paths from end to end.
TEST(BetweennessTest, CountsMorePathsThanADoubleHolds) {
  constexpr NodeId kSquares = 1100, kNodes = 3 * kSquares + 1;
  std::vector<Edge> edges;
  for (NodeId corner = 0; corner + 1 < kNodes; corner += 3) {
    for (const NodeId side : {corner + 1, corner + 2})
      edges.insert(edges.end(), {{corner, side}, {side, corner + 3}});
  }
  const std::vector<double> found =
      EdgeBetweenness(Graph::FromEdges(kNodes, edges))->of_edge;
  for (NodeId square = 0; square < kSquares; ++square) {
    const double before = 3 * square + 1, after = kNodes - before - 2;
    const double expected = before * after / 2 + before + 0.5;
    ASSERT_NEAR(found[4 * square], expected, 1e-9 * expected) << square;
  }
}

TEST(BetweennessTest, DoesNotDependOnTheThreads) {
  Random random(2);
  const Graph graph = test::RandomGraph(600, 900, random);
  for (const NodeId sources : {600, 40}) {
    const auto run = [&] {
      return EdgeBetweenness(graph, FromSources(sources))->of_edge;
    };
    EXPECT_EQ(tbb::task_arena(1).execute(run), run());
  }
}

TEST(BetweennessTest, ASampleHasNoBias) {
  constexpr int kSamples = 2000;
  Random random(3);
  const Graph graph = test::RandomGraph(60, 70, random);
  const Betweenness exact = *EdgeBetweenness(graph);
  EXPECT_EQ(exact.sampled_sources, 0);
  std::vector<double> mean(graph.num_edges());
  for (int seed = 0; seed < kSamples; ++seed) {
    const Betweenness sampled = *EdgeBetweenness(graph, FromSources(12, seed));
    ASSERT_EQ(sampled.sampled_sources, 12);
    for (size_t i = 0; i < mean.size(); ++i)
      mean[i] += sampled.of_edge[i] / kSamples;
  }
  for (size_t i = 0; i < mean.size(); ++i)
    EXPECT_NEAR(mean[i] / exact.of_edge[i], 1, 0.06);
}

TEST(BetweennessTest, RefusesWhatItCannotDo) {
  EXPECT_TRUE(absl::IsResourceExhausted(
      EdgeBetweenness(test::Ring(1000), {.memory_bytes = 1000}).status()));
  EXPECT_TRUE(absl::IsInvalidArgument(
      EdgeBetweenness(test::Ring(9), FromSources(0)).status()));
}

TEST(WeightedSampleTest, TakesWhatIsImportantForCertain) {
  Random random(1);
  std::vector<double> importance(101, 1);
  importance[7] = 50;
  const auto drawn = analysis::DrawByImportance(importance, 11, random);
  ASSERT_EQ(drawn.size(), 11);
  for (const auto [index, weight] : drawn)
    EXPECT_EQ(weight, index == 7 ? 1 : 10);
  EXPECT_EQ(drawn.front().index, 7);
}

// A spanning tree is the heaviest if no edge outside it can replace a lighter
// one within.
TEST(SkeletonTest, NoExchangeMakesTheTreeHeavier) {
  Random random(4);
  for (int round = 0; round < 20; ++round) {
    const Graph graph = test::RandomGraph(20, 30, random);
    const std::vector<Edge> edges = graph.Edges();
    const std::vector<double> weights = EdgeBetweenness(graph)->of_edge;
    const std::vector<Edge> tree = HeaviestTree(graph, weights, round).Edges();
    const size_t components = FindComponents(graph).sizes.size();
    ASSERT_EQ(tree.size(), 20 - components);
    for (size_t out = 0; out < tree.size(); ++out) {
      const double lost =
          weights.at(std::ranges::find(edges, tree[out]) - edges.begin());
      for (size_t in = 0; in < edges.size(); ++in) {
        std::vector<Edge> other = tree;
        other[out] = edges[in];
        const bool spans =
            FindComponents(Graph::FromEdges(20, other)).sizes.size() ==
            components;
        EXPECT_TRUE(spans || edges[in] != tree[out]);
        EXPECT_FALSE(spans && weights[in] > lost + 1e-6);
      }
    }
  }
}

TEST(SkeletonTest, TiesFallByTheSeedAndNotByRounding) {
  const Graph torus = *Lattice(9, 2);
  const std::vector<double> found = EdgeBetweenness(torus)->of_edge;
  const std::vector equal(found.size(), Sum(found) / found.size());
  EXPECT_EQ(HeaviestTree(torus, found, 1), HeaviestTree(torus, equal, 1));
  EXPECT_NE(HeaviestTree(torus, found, 1), HeaviestTree(torus, found, 2));
}

TEST(SkeletonTest, TheBoxesOfAForestAreThoseOfOptimal) {
  Random random(5);
  for (NodeId nodes = 1; nodes < 50; nodes += 2) {
    std::vector<Edge> edges = test::RandomTree(nodes, random).Edges();
    if (nodes % 3 == 0) edges.pop_back();
    const Graph hops = Graph::FromEdges(nodes, edges);
    for (const Graph& tree :
         {hops, test::WithWholeLengths(hops, 0, 3, random)}) {
      EXPECT_EQ(HeaviestTree(tree, EdgeBetweenness(tree)->of_edge, 1), tree);
      for (const double size : {1, 2, 3, 4, 7}) {
        const Cover best = *FindCover(tree, Method::kOptimal, size);
        ASSERT_EQ(best.lower_bound->boxes, best.num_boxes);
        EXPECT_THAT(FewestBoxesOfTree(tree, {size}),
                    ElementsAre(best.num_boxes))
            << nodes << " nodes at size " << size;
      }
    }
  }
}

TEST(SkeletonTest, BranchesFromTheLargestHub) {
  EXPECT_THAT(BranchingByDepth(Graph::FromEdges(
                  6, {{0, 1}, {1, 2}, {2, 3}, {2, 4}, {2, 5}})),
              ElementsAre(4, 0.25, 0));
}

}  // namespace
}  // namespace boxcover
