#include "algorithms/sampled/sampled.h"

#include <string>
#include <vector>

#include "algorithms/sampled/heaviest_first.h"
#include "algorithms/verify.h"
#include "analysis/ensemble.h"
#include "generators/barabasi_albert.h"
#include "generators/lattice.h"
#include "gtest/gtest.h"
#include "tbb/global_control.h"
#include "tbb/task_arena.h"
#include "tests/reference/literal_sampled.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

TEST(Sampled, HasTheCentersOfTheLiteralVersion) {
  for (const auto& [name, graph] : test::Assortment()) {
    const DepthOrder order(graph);
    for (const int radius : {0, 1, 2, 5}) {
      Random fast(radius), literal(radius);
      EXPECT_EQ(SampledBurning(order, radius, fast).centers,
                reference::SampledCenters(graph, radius, literal))
          << name << " at radius " << radius;
    }
  }
}

TEST(Sampled, AQuickCoverIsThatOfTheLiteralVersion) {
  std::vector<test::NamedGraph> graphs = test::Assortment();
  graphs.push_back({"plane", *Lattice(21, 2)});
  graphs.push_back({"space", *Lattice(7, 3)});
  for (const auto& [name, graph] : graphs) {
    const DepthOrder order(graph);
    for (const int radius : {1, 2, 5}) {
      SCOPED_TRACE(name + " at radius " + std::to_string(radius));
      Random fast(radius), literal(radius);
      const Cover cover =
          SampledBurning(order, radius, fast, /*is_quick=*/true);
      EXPECT_TRUE(cover == reference::QuickCover(graph, radius, literal));
      EXPECT_EQ(VerifyCover(graph, cover, 2 * radius + 1), absl::OkStatus());
      EXPECT_EQ(CountConnectedBoxes(graph, cover), cover.num_boxes);
    }
  }
}

TEST(Sampled, AQuickCoverWithLengthsHasTheCentersOfTheLiteralVersion) {
  Random random(6);
  for (int radius = 1; radius < 9; ++radius) {
    const Graph graph = test::WithWholeLengths(
        test::RandomGraph(150, 220, random), 0, 4, random);
    Random fast(radius), literal(radius);
    const Cover cover = SampledBurning(DepthOrder(graph), radius + 0.5, fast,
                                       /*is_quick=*/true);
    EXPECT_EQ(cover.centers,
              reference::QuickCover(graph, radius, literal).centers);
    EXPECT_EQ(VerifyCover(graph, cover, 2 * radius + 1), absl::OkStatus());
    EXPECT_EQ(CountConnectedBoxes(graph, cover), cover.num_boxes);
  }
}

// The whole method samples every node of a graph this small.
TEST(Sampled, FromASparseSampleHasTheCentersOfTheLiteralVersion) {
  Random random(3);
  for (int trial = 0; trial < 12; ++trial) {
    const Graph graph = trial % 3 == 0
                            ? *Lattice(8 + trial, 2)
                            : test::RandomGraph(200, 180 + 20 * trial, random);
    const reference::DistanceMatrix distance(graph);
    for (const uint64_t volume : {1, 150, 900}) {
      const int radius = 1 + trial % 4;
      Random fast(volume), literal(volume);
      EXPECT_EQ(
          sampled::CentersHeaviestFirst(graph, radius, volume, fast),
          reference::CentersHeaviestFirst(distance, radius, volume, literal))
          << trial << " with volume " << volume;
    }
  }
}

TEST(Sampled, CoversAPathAndAStarWithTheFewestBoxes) {
  EXPECT_EQ(FindCover(test::Path(1001), Method::kSampled, 7)->num_boxes, 143U);
  EXPECT_EQ(FindCover(test::Star(500), Method::kSampled, 3)->num_boxes, 1U);
  EXPECT_EQ(FindCover(test::Path(9), Method::kSampled, INT32_MAX)->num_boxes,
            1U);
  EXPECT_EQ(FindCover(Graph(), Method::kSampled, 3)->num_boxes, 0U);
}

TEST(Sampled, NeedsAtMostATwentiethMoreBoxesThanMemb) {
  Random random(4);
  for (const Graph& graph : {*BarabasiAlbert(6000, 2, random), *Lattice(60, 2),
                             test::RandomTree(4000, random)}) {
    for (const int size : {3, 5, 7}) {
      EXPECT_LE(FindCover(graph, Method::kSampled, size)->num_boxes,
                1.05 * FindCover(graph, Method::kMemb, size)->num_boxes)
          << graph.num_nodes() << " nodes at size " << size;
    }
  }
}

// The balls are large enough to be shared among threads. The lattice is large
// and long enough to be covered outside in alone.
TEST(Sampled, DoesNotDependOnTheThreads) {
  const tbb::global_control allow(tbb::global_control::max_allowed_parallelism,
                                  4);
  Random random(5);
  const std::pair<Graph, int> cases[] = {{*BarabasiAlbert(30000, 2, random), 9},
                                         {*Lattice(320, 2), 121}};
  for (const auto& graph_and_size : cases) {
    const Graph& graph = graph_and_size.first;
    const int size = graph_and_size.second;
    for (const double quick : {0, 1}) {
      EnsembleOptions options;
      options.parameters.quick = quick;
      const auto cover = [&] {
        return *FindCover(graph, Method::kSampled, size, options);
      };
      const Cover alone = tbb::task_arena(1).execute(cover);
      EXPECT_TRUE(tbb::task_arena(4).execute(cover) == alone);
      EXPECT_EQ(VerifyCover(graph, alone, size), absl::OkStatus());
      EXPECT_EQ(CountConnectedBoxes(graph, alone), alone.num_boxes);
    }
  }
}

}  // namespace
}  // namespace boxcover
