// The reduction of long networks by regions, and the search that follows it.

#include <vector>

#include "algorithms/optimal/kernel.h"
#include "algorithms/optimal/region_search.h"
#include "algorithms/optimal/regional_kernel.h"
#include "analysis/ensemble.h"
#include "graph/neighborhoods/locality.h"
#include "gtest/gtest.h"
#include "tests/algorithms/optimal/solve.h"
#include "tests/reference/brute_force.h"
#include "tests/reference/distance_matrix.h"
#include "tests/test_graphs.h"

namespace boxcover::optimal {
namespace {

using reference::DistanceMatrix;

constexpr uint64_t kAllMemory = uint64_t{1} << 32;

// Chords between nodes that are close on a path make it long, but no tree.
Graph PathWithChords(NodeId nodes, Random& random) {
  std::vector<Edge> edges = test::Path(nodes).Edges();
  for (NodeId node = 0; node + 20 < nodes; node += 1 + random.Below(30))
    edges.push_back({node, node + 2 + random.Below(18)});
  return Graph::FromEdges(nodes, edges);
}

// Each drop is checked by the rule itself, at the moment when it was made.
TEST(RegionalKernel, DropsOnlyDominatedNodesAndListsTheRest) {
  Random random(8);
  for (int trial = 0; trial < 8; ++trial) {
    const NodeId nodes = trial < 2 ? 14 : trial == 2 ? 600 : 1300;
    Graph graph = test::RandomGraph(nodes, nodes + nodes / 8, random);
    if (trial % 2 == 0 && trial < 4)
      graph = test::WithWholeLengths(graph, 1, 2, random);
    if (trial >= 6) graph = PathWithChords(600, random);
    const int box_size = trial < 6 ? 3 + trial % 4 : 12 + trial;
    const auto sweep = NeighborhoodSweep::Create(graph);
    const Neighborhoods& near = (*sweep)->NearerThan(box_size);
    const DistanceMatrix distance(near.twin_classes().graph());
    Work work(Work::kUnlimited);
    const auto [kernel, classes, listed] =
        ReduceByRegions(near, kAllMemory, work);
    std::vector<bool> dropped(distance.size());
    for (const auto [dominated, dominator] : kernel.drops) {
      ASSERT_FALSE(dropped[dominated] || dropped[dominator] ||
                   dominated == dominator);
      for (ClassId other = 0; other < distance.size(); ++other) {
        ASSERT_TRUE(dropped[other] || distance(dominator, other) >= box_size ||
                    distance(dominated, other) < box_size);
      }
      dropped[dominated] = true;
    }
    EXPECT_EQ(kernel.drops.size(), Reduce(near, work).drops.size());
    ASSERT_TRUE(listed.has_value());
    for (Vertex u = 0; u < classes.size(); ++u) {
      for (Vertex v = 0; v < classes.size(); ++v)
        ASSERT_EQ(Contains(listed->near(u), v),
                  distance(classes[u], classes[v]) < box_size);
    }
    EXPECT_FALSE(
        ReduceByRegions(near, /*memory_bytes=*/0, work).graph.has_value());
  }
}

TEST(SphereRule, NamesOnlyNodesThatAreDominatedFromTwiceItsRadiusOn) {
  Random random(9);
  int named = 0;
  for (int trial = 0; trial < 200; ++trial) {
    const NodeId nodes = 8 + random.Below(30);
    const Graph graph =
        test::RandomGraph(nodes, nodes + random.Below(8), random);
    const DistanceMatrix distance(graph);
    const int radius = 1 + trial % 4;
    const std::vector<ClassId> region = random.Permutation(nodes);
    Work work(Work::kUnlimited);
    const std::vector<Lanes> inside =
        RegionSearch(graph, 2 * radius).InsideSpheres(region, radius, work);
    for (uint32_t lane = 0; lane < nodes; ++lane) {
      for (uint32_t other = 0; other < nodes; ++other) {
        const NodeId u = region[lane], v = region[other];
        bool holds = distance(u, v) <= radius;
        for (NodeId x = 0; x < nodes; ++x)
          holds &= distance(u, x) != radius || distance(v, x) <= radius;
        ASSERT_EQ(inside[lane].Test(other), holds);
        if (!holds || u == v) continue;
        ++named;
        // That is, v is near x at each such size at which u is.
        for (NodeId x = 0; x < nodes; ++x)
          ASSERT_TRUE(distance(v, x) < 2 * radius ||
                      distance(v, x) <= distance(u, x));
      }
    }
  }
  EXPECT_GT(named, 1000);
}

TEST(RegionalKernel, KeepsTheOptimumThatBruteForceFinds) {
  Random random(10);
  for (int trial = 0; trial < 60; ++trial) {
    // A ring with tails is as long as so few nodes can be, and no tree.
    const NodeId ring = 3 + random.Below(12);
    std::vector<Edge> edges = test::Ring(ring).Edges();
    for (NodeId node = ring; node < 14; ++node)
      edges.push_back(
          {random.Below(3) == 0 ? random.Below(node) : node - 1, node});
    const Graph graph = Graph::FromEdges(14, edges);
    const int box_size = 6 + trial % 2;
    const auto sweep = NeighborhoodSweep::Create(graph);
    Work work(Work::kUnlimited);
    const Neighborhoods& near = (*sweep)->NearerThan(box_size);
    const ClassSet present =
        ReduceByRegions(near, kAllMemory, work).kernel.present;
    const DistanceMatrix distance(near.twin_classes().graph());
    std::vector<ClassId> left;
    std::vector<Edge> pairs;
    for (ClassId u = 0; u < distance.size(); ++u) {
      if (!present.Contains(u)) continue;
      for (NodeId i = 0; i < left.size(); ++i) {
        if (distance(u, left[i]) < box_size)
          pairs.push_back({i, static_cast<NodeId>(left.size())});
      }
      left.push_back(u);
    }
    EXPECT_EQ(reference::FewestBoxes(
                  DistanceMatrix(Graph::FromEdges(left.size(), pairs)), 2),
              reference::FewestBoxes(DistanceMatrix(graph), box_size));
  }
}

TEST(Optimal, ProvesALongNetworkByRegionsOnAnyThreads) {
  Random random(3);
  const Graph graph = PathWithChords(9000, random);
  ASSERT_TRUE(neighborhoods::HasLocalNeighborhoods(graph, 5));
  const Cover cover = OnThreads(1, [&] { return Solve(graph, 5); });
  EXPECT_TRUE(OnThreads(4, [&] { return Solve(graph, 5); }) == cover);
  ExpectProven(cover, cover.num_boxes);

  // This memory is too little for a search of regions.
  OptimalOptions without_regions = WithEffort(0.1);
  without_regions.memory_bytes = 4 << 20;
  const Cover plain = Solve(graph, 5, without_regions);
  EXPECT_LE(plain.lower_bound.value().boxes, cover.num_boxes);
  EXPECT_GE(plain.num_boxes, cover.num_boxes);
}

TEST(Optimal, StartsFromSampledWhereManyPairsAreNear) {
  constexpr int kSize = 4001;
  const Graph path = test::Path(10'000);
  ASSERT_TRUE(neighborhoods::HasManyNearPairs(path, kSize));
  EnsembleOptions options;
  options.verify = true;
  options.time_limit = 0;
  EXPECT_EQ(FindCover(path, Method::kOptimal, kSize, options)->num_boxes,
            FindCover(path, Method::kSampled, kSize)->num_boxes);
  options.time_limit.reset();
  const auto results = RunEnsemble(path,
                                   {{Method::kOptimal, kSize},
                                    {Method::kSampled, kSize},
                                    {Method::kOptimal, 5000}},
                                   options);
  ASSERT_EQ(results.status(), absl::OkStatus());
  EXPECT_EQ((*results)[0].lower_bound.value().boxes, 3);
  EXPECT_EQ((*results)[0].boxes[0], 3);
  EXPECT_EQ((*results)[2].lower_bound.value().boxes, 2);
  EXPECT_EQ((*results)[2].boxes[0], 2);
}

}  // namespace
}  // namespace boxcover::optimal
