// Covers of edges. The literal problem is to cover, at size 2, the graph that
// joins the edges whose ends are pairwise near.

#include "algorithms/verify_edges.h"
#include "analysis/ensemble.h"
#include "graph/neighborhoods/edge_neighborhoods.h"
#include "gtest/gtest.h"
#include "tests/reference/brute_force.h"
#include "tests/reference/literal_methods.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

using reference::DistanceMatrix;

Graph NearEdges(const Graph& graph, int box_size) {
  const DistanceMatrix distance(graph);
  const std::vector<Edge> edges = graph.Edges();
  std::vector<Edge> pairs;
  for (NodeId i = 0; i < edges.size(); ++i) {
    for (NodeId j = 0; j < i; ++j) {
      const auto [a, b] = edges[i];
      const auto [c, d] = edges[j];
      if (std::max({distance(a, c), distance(a, d), distance(b, c),
                    distance(b, d)}) < box_size)
        pairs.push_back({i, j});
    }
  }
  return Graph::FromEdges(edges.size(), pairs);
}

absl::StatusOr<Cover> CoverEdges(
    const Graph& graph, Method method, int box_size,
    NeighborhoodSource source = NeighborhoodSource::kAutomatic) {
  EnsembleOptions options;
  options.covered = Covered::kEdges;
  options.verify = true;
  options.sweep.source = source;
  return FindCover(graph, method, box_size, options);
}

TEST(EdgeCovering, EqualsCoveringTheGraphOfNearEdges) {
  Random random(1);
  for (int trial = 0; trial < 60; ++trial) {
    const Graph graph =
        test::WithTwins(test::RandomGraph(30, 25 + trial, random), 8, random);
    const int size = 2 + trial % 5;
    const Graph literal = NearEdges(graph, size);
    const auto sweep = *NeighborhoodSweep::Create(literal);
    for (const Method method : {Method::kGreedy, Method::kCbb}) {
      Random stream = RunStream(1, method, size, Metric::kHops, 0);
      const Cover expected =
          RunMethod(method, literal, &sweep->NearerThan(2), 2, stream);
      for (const NeighborhoodSource source :
           {NeighborhoodSource::kMatrix, NeighborhoodSource::kBalls,
            NeighborhoodSource::kBatches})
        ASSERT_EQ(CoverEdges(graph, method, size, source).value().box_of,
                  expected.box_of)
            << trial;
    }
  }
}

TEST(EdgeCovering, IsOptimalByBruteForce) {
  Random random(2);
  for (int trial = 0; trial < 300; ++trial) {
    const Graph graph = test::RandomGraph(5 + random.Below(8), 12, random);
    const int size = 2 + trial % 3;
    const Graph literal = NearEdges(graph, size);
    const Cover cover = CoverEdges(graph, Method::kOptimal, size).value();
    ASSERT_EQ(cover.num_boxes, FewestBoxes(DistanceMatrix(literal), 2))
        << trial;
    ASSERT_EQ(cover.lower_bound.value().boxes, cover.num_boxes);
  }
}

TEST(EdgeCovering, HasTheKnownCountsOfAPathAndAStar) {
  for (int size = 2; size < 9; ++size)
    EXPECT_EQ(CoverEdges(test::Path(50), Method::kOptimal, size)->num_boxes,
              (49 + size - 2) / (size - 1));
  EXPECT_EQ(CoverEdges(test::Star(9), Method::kOptimal, 2)->num_boxes, 8);
  EXPECT_EQ(CoverEdges(test::Star(9), Method::kOptimal, 3)->num_boxes, 1);
  EXPECT_EQ(CoverEdges(Graph::FromEdges(3, {}), Method::kOptimal, 3)->num_boxes,
            0);
}

TEST(EdgeCovering, SievesOutTheEdgesAmongTwins) {
  // The triangle's nodes are one twin class, which is far from the last edge.
  const Graph graph = Graph::FromEdges(5, {{0, 1}, {0, 2}, {1, 2}, {3, 4}});
  for (const NeighborhoodSource source :
       {NeighborhoodSource::kMatrix, NeighborhoodSource::kBatches}) {
    const auto sweep = *NeighborhoodSweep::Create(graph, {.source = source});
    const auto edges =
        neighborhoods::NeighborhoodsOfEdges(sweep->NearerThan(3));
    const auto sieve = edges->NewSieve();
    sieve->Open(0, ClassSet::All(4));
    sieve->KeepNear({1});
    EXPECT_EQ(sieve->Candidates().size(), 3);
    sieve->KeepNear({3});
    EXPECT_EQ(sieve->Candidates().size(), 0);
  }
}

TEST(EdgeCovering, RefusesWhatHasNoMeaning) {
  Random random(1);
  const Graph path = test::Path(5);
  EXPECT_EQ(CoverEdges(path, Method::kGreedy, 1).status().message(),
            "a box of size 1 holds no edge");
  EXPECT_EQ(
      CoverEdges(path, Method::kMemb, 3).status().message(),
      "memb covers only nodes; edges are covered by greedy, cbb, optimal");
  EXPECT_FALSE(
      CoverEdges(test::WithWholeLengths(path, 1, 2, random), Method::kGreedy, 3)
          .ok());
}

TEST(VerifyEdges, AgreesWithTheDistancesOnRandomCoversAndWitnesses) {
  Random random(3);
  int valid_covers = 0, valid_witnesses = 0;
  for (int trial = 0; trial < 1000; ++trial) {
    const Graph graph = test::RandomGraph(8, 9, random);
    const int size = 2 + trial % 3;
    const Graph literal = NearEdges(graph, size);
    const DistanceMatrix distance(literal);
    Cover cover = *CoverEdges(graph, Method::kGreedy, size);
    const NodeId a = random.Below(literal.num_nodes()),
                 b = random.Below(literal.num_nodes());
    const BoxId left = std::exchange(cover.box_of[a], cover.box_of[b]);
    const bool is_valid =
        IsValid(distance, cover, 2) && !Boxes(cover)[left].empty();
    ASSERT_EQ(VerifyEdgeCover(graph, cover, size).ok(), is_valid) << trial;
    ASSERT_EQ(VerifyEdgeWitness(graph, {a, b}, size).ok(), distance(a, b) > 1)
        << trial;
    valid_covers += is_valid;
    valid_witnesses += distance(a, b) > 1;
  }
  for (const int valid : {valid_covers, valid_witnesses})
    EXPECT_NEAR(valid, 500, 400);
  EXPECT_FALSE(
      VerifyEdgeCover(test::Path(3), {{0, kNoBox}, 1, {}, {}}, 3).ok());
  EXPECT_FALSE(VerifyEdgeCover(test::Path(3), {{0}, 1, {}, {}}, 3).ok());
  EXPECT_FALSE(VerifyEdgeWitness(test::Path(3), {2}, 3).ok());
}

}  // namespace
}  // namespace boxcover
