// What the finite-size estimator measures, against the literal versions.

#include "analysis/finite_size/ball_counts.h"

#include <gtest/gtest.h>

#include <map>
#include <vector>

#include "analysis/finite_size/junctions.h"
#include "analysis/finite_size/paths.h"
#include "analysis/finite_size/voronoi_balls.h"
#include "generators/flower.h"
#include "generators/lattice.h"
#include "graph/components.h"
#include "tbb/task_arena.h"
#include "tests/reference/ball_counts.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

// Every second one has lengths, among them 0.
Graph TrialGraph(int trial, Random& random) {
  const Graph graph =
      LargestComponent(test::RandomGraph(60, 70 + 9 * trial, random));
  return trial % 2 == 0 ? graph : test::WithWholeLengths(graph, 0, 4, random);
}

TEST(JunctionMass, IsDrawnInProportion) {
  const Graph star = test::Star(21);
  const analysis::JunctionMass mass(star);
  EXPECT_EQ(mass.total(), 40);
  EXPECT_DOUBLE_EQ(mass.EffectiveNodes(), 40.0 * 40 / 420);
  Random random(1);
  int at_hub = 0;
  for (int i = 0; i < 4000; ++i) at_hub += mass.Draw(random) == 0;
  EXPECT_NEAR(at_hub, 2000, 130);
  const std::vector<NodeId> spread = mass.DrawSpread(40, random);
  for (NodeId i = 0; i < 40; ++i) EXPECT_EQ(spread[i], i < 20 ? 0 : i - 19);
}

TEST(VoronoiBalls, AreThoseOfTheDefinition) {
  Random random(1);
  for (int trial = 0; trial < 12; ++trial) {
    const Graph graph = TrialGraph(trial, random);
    const reference::DistanceMatrix distances(graph);
    const analysis::JunctionMass mass(graph);
    // Tenths have sums that differ by their rounding.
    const double unit = graph.has_lengths() ? 0.1 : 1;
    const Graph scaled =
        graph.has_lengths() ? test::Scaled(graph, unit) : graph;
    analysis::VoronoiBalls balls(scaled, mass);
    std::vector<NodeId> centers;
    for (const std::vector<uint32_t> ranks = random.Permutation(15);
         const uint32_t rank : ranks) {
      centers.push_back(random.Below(graph.num_nodes()));
      balls.AddCenter(centers.back(), rank);
      std::map<uint32_t, uint64_t> masses;
      for (NodeId node = 0; node < graph.num_nodes(); ++node) {
        const size_t nearest =
            reference::NearestCenter(distances, node, centers, ranks);
        ASSERT_EQ(balls.BallOf(node), nearest + 1) << trial;
        ASSERT_NEAR(balls.DistanceOf(node),
                    unit * distances(centers[nearest], node), 1e-12);
        masses[balls.BallOf(node)] += mass.Of(node);
      }
      for (NodeId node = 0; node < graph.num_nodes(); ++node)
        ASSERT_EQ(balls.MassAround(node), masses[balls.BallOf(node)]);
    }
  }
}

TEST(Paths, LoadATreeAsTheDefinitionDoes) {
  Random random(2);
  const Graph tree = test::RandomTree(80, random);
  const reference::DistanceMatrix distances(tree);
  const std::vector<NodeId> sources = {3, 40, 40, 79},
                            targets = random.Permutation(50);
  const analysis::Paths paths = analysis::FindPaths(tree, sources, targets, 1);
  const auto load_of = [&](Edge edge) {
    return reference::LoadInTree(distances, edge, sources, targets) +
           reference::LoadInTree(distances, {edge.to, edge.from}, sources,
                                 targets);
  };
  for (const auto [edge, units] : paths.edges)
    EXPECT_NEAR(units * analysis::kUnitOfLoad, load_of(edge), 1e-8);
  double hops = 0;
  for (const Edge edge : tree.Edges()) hops += load_of(edge);
  EXPECT_NEAR(paths.hops, hops, 1e-6);
}

TEST(Paths, AreShortestAndHaveNoGap) {
  Random random(3);
  for (int trial = 0; trial < 12; ++trial) {
    const Graph graph = TrialGraph(trial, random);
    const reference::DistanceMatrix distances(graph);
    const NodeId target = graph.num_nodes() - 1;
    const analysis::Paths paths =
        analysis::FindPaths(graph, {0}, {target}, trial);
    EXPECT_EQ(paths.remoteness,
              std::vector<double>{1.0 * distances(0, target)});
    std::map<NodeId, std::vector<NodeId>> beside;
    for (const auto [edge, units] : paths.edges) {
      beside[edge.from].push_back(edge.to);
      beside[edge.to].push_back(edge.from);
    }
    int length = 0;
    size_t hops = 0;
    for (NodeId node = 0; node != target; ++hops) {
      ASSERT_EQ(beside[node].size(), 1);
      const NodeId next = beside[node].front();
      std::erase(beside[next], node);
      length += distances(node, next);
      node = next;
    }
    EXPECT_EQ(length, distances(0, target)) << trial;
    EXPECT_EQ(hops, paths.edges.size());
  }
}

TEST(BallCounts, OfARingHaveTheBordersOfItsArcs) {
  const BallCounts balls = *MeasureBalls(test::Ring(4000));
  EXPECT_EQ(balls.nodes, 4000);
  EXPECT_NEAR(balls.path_length, 1000, 20);
  ASSERT_EQ(balls.points.size(), 15);
  // A path goes a quarter of the way round, and there are 32 centres here.
  EXPECT_NEAR(balls.points[6].crossings, 8, 0.2);
  EXPECT_NEAR(balls.points[6].all.count, 31, 1);
}

TEST(BallCounts, DoNotDependOnThreadsOrMemory) {
  const Graph graph = *Flower(2, 3, 4);
  const auto measure = [&](uint64_t memory) {
    return MeasureBalls(graph, {7, 20, memory});
  };
  const BallCounts balls =
      *tbb::task_arena(1).execute([&] { return measure(1 << 30); });
  EXPECT_EQ(*tbb::task_arena(4).execute([&] { return measure(1 << 30); }),
            balls);
  EXPECT_EQ(*measure(BallBytes(graph, 1)), balls);
  EXPECT_TRUE(absl::IsResourceExhausted(measure(graph.MemoryBytes()).status()));
}

TEST(BallCounts, RefuseWhatHasNone) {
  EXPECT_TRUE(absl::IsInvalidArgument(MeasureBalls(Graph()).status()));
  EXPECT_TRUE(absl::IsInvalidArgument(
      MeasureBalls(Graph::FromEdges(3, {{0, 1}})).status()));
  EXPECT_TRUE(absl::IsInvalidArgument(
      MeasureBalls(*Lattice(9, 1), {.runs = 0}).status()));
  EXPECT_TRUE(absl::IsCancelled(
      MeasureBalls(*Lattice(9, 1), {.cancel = [] { return true; }}).status()));
}

}  // namespace
}  // namespace boxcover
