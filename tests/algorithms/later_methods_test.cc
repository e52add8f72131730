// The methods published after 2007, against their literal versions.

#include <atomic>
#include <cmath>
#include <map>
#include <tuple>

#include "absl/strings/match.h"
#include "algorithms/methods.h"
#include "algorithms/steps/mean_distances.h"
#include "algorithms/verify.h"
#include "analysis/ensemble.h"
#include "base/progress.h"
#include "graph/neighborhoods/sweep.h"
#include "gtest/gtest.h"
#include "tbb/task_arena.h"
#include "tests/reference/literal_later_methods.h"
#include "tests/reference/literal_methods.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

using reference::DistanceMatrix;

constexpr MethodParameters kBrief = {.heaviest_share = 0.5,
                                     .moves = 30,
                                     .splits = 3,
                                     .rounds = 6,
                                     .temperature = 2,
                                     .cooling = 0.7,
                                     .covers = 3};

Cover Fast(Method method, const Graph& graph, int size, uint64_t run,
           NeighborhoodSource source = NeighborhoodSource::kAutomatic) {
  const auto sweep = *NeighborhoodSweep::Create(graph, {.source = source});
  const Neighborhoods& near =
      sweep->NearerThan(*DistanceLimit(method, size, graph.metric()));
  Random random(run);
  return RunMethod(method, graph, &near, size, random, kBrief);
}

Cover Literal(Method method, const DistanceMatrix& distance, int size,
              uint64_t run) {
  Random random(run);
  return reference::RunLaterMethod(method, distance, size, kBrief, random);
}

class LaterMethod : public testing::TestWithParam<Method> {};
class ExactLaterMethod : public LaterMethod {};
class RandomLaterMethod : public LaterMethod {};

std::string NameOf(const testing::TestParamInfo<Method>& info) {
  std::string name(MethodName(info.param));
  std::erase(name, '-');
  return name;
}

INSTANTIATE_TEST_SUITE_P(Each, LaterMethod,
                         testing::ValuesIn(AllMethods().subspan(
                             static_cast<size_t>(Method::kGreedyOrdered))),
                         NameOf);
INSTANTIATE_TEST_SUITE_P(Each, ExactLaterMethod,
                         testing::Values(Method::kGreedyOrdered, Method::kObca,
                                         Method::kMerge, Method::kAnnealing,
                                         Method::kRemcc),
                         NameOf);
INSTANTIATE_TEST_SUITE_P(Each, RandomLaterMethod,
                         testing::Values(Method::kHalo, Method::kMcwr,
                                         Method::kMaxBox),
                         NameOf);

TEST_P(LaterMethod, GivesOneValidCoverHoweverNeighborhoodsAreMade) {
  for (const auto& [name, graph] : test::Assortment()) {
    for (const int size : {1, 2, 3, 6, 7}) {
      if (!CheckBoxSize(GetParam(), size, Metric::kHops).ok()) continue;
      SCOPED_TRACE(name + " at size " + std::to_string(size));
      const Cover cover =
          Fast(GetParam(), graph, size, 1, NeighborhoodSource::kMatrix);
      ASSERT_EQ(VerifyCover(graph, cover, size), absl::OkStatus());
      EXPECT_TRUE(Fast(GetParam(), graph, size, 1,
                       NeighborhoodSource::kBatches) == cover);
      if (!cover.centers.empty()) {
        EXPECT_EQ(CountConnectedBoxes(graph, cover), cover.num_boxes);
      }
    }
  }
}

TEST_P(LaterMethod, TakesTheLargestSizeAndTheEmptyGraph) {
  const Graph graph = Graph::FromEdges(40, test::Ring(39).Edges());
  EXPECT_EQ(
      Fast(GetParam(), graph, std::numeric_limits<int>::max(), 1).num_boxes, 2);
  EXPECT_EQ(Fast(GetParam(), Graph(), 5, 1).num_boxes, 0);
}

TEST_P(ExactLaterMethod, EqualsTheLiteralVersionBoxForBox) {
  Random random(3);
  for (uint64_t run = 0; run < 60; ++run) {
    const NodeId nodes = 20 + random.Below(50);
    Graph graph =
        test::WithTwins(run % 2 ? test::RandomTree(nodes, random)
                                : test::RandomGraph(nodes, nodes + run, random),
                        10, random);
    if (run % 3 == 0 && !TraitsOf(GetParam()).hops_only)
      graph = test::WithWholeLengths(graph, 1, 3, random);
    const DistanceMatrix distance(graph);
    for (const int size : {2, 3, 4, 7}) {
      if (!CheckBoxSize(GetParam(), size, Metric::kHops).ok()) continue;
      const Cover fast = Fast(GetParam(), graph, size, run);
      const Cover literal = Literal(GetParam(), distance, size, run);
      // The step from centres to boxes is MEMB's, and is tested with it.
      ASSERT_EQ(fast.centers, literal.centers)
          << "run " << run << ", size " << size;
      if (fast.centers.empty()) {
        ASSERT_EQ(fast.box_of, literal.box_of)
            << "run " << run << ", size " << size;
      }
    }
  }
}

TEST_P(RandomLaterMethod, IsDistributedLikeTheLiteralVersion) {
  constexpr int kRuns = 1500;
  // It is the count, and the sizes of the boxes of two nodes.
  const auto outcome = [](const Cover& cover) {
    const auto boxes = Boxes(cover);
    return std::tuple(cover.num_boxes, boxes[cover.box_of.front()].size(),
                      boxes[cover.box_of.back()].size());
  };
  Random random(5);
  for (int trial = 0; trial < 3; ++trial) {
    Graph graph = test::WithTwins(
        trial == 1 ? test::RandomTree(12, random) : test::Ring(11), 6, random);
    if (trial == 2) graph = test::WithWholeLengths(graph, 1, 2, random);
    const DistanceMatrix distance(graph);
    for (const int size : {3, 5}) {
      std::map<std::tuple<BoxId, size_t, size_t>, std::pair<int, int>> seen;
      for (int run = 0; run < kRuns; ++run) {
        ++seen[outcome(Fast(GetParam(), graph, size, run))].first;
        ++seen[outcome(Literal(GetParam(), distance, size, kRuns + run))]
              .second;
      }
      for (const auto& [its, counts] : seen) {
        const double both = counts.first + counts.second;
        EXPECT_NEAR(counts.first, counts.second,
                    4.5 * std::sqrt(both * (1 - both / (2 * kRuns))))
            << "graph " << trial << ", size " << size;
      }
    }
  }
}

TEST(Merge, AmongManyTwinsEqualsTheLiteralVersion) {
  // Two hubs have 260 and 290 leaves, which are numbered in turns.
  std::vector<Edge> edges = test::Path(8).Edges();
  for (NodeId leaf = 8; leaf < 558; ++leaf)
    edges.push_back({leaf < 528 ? leaf % 2 : 1, leaf});
  const Graph graph = Graph::FromEdges(558, edges);
  const DistanceMatrix distance(graph);
  for (const int size : {3, 4, 6}) {
    EXPECT_EQ(Fast(Method::kMerge, graph, size, size).box_of,
              Literal(Method::kMerge, distance, size, size).box_of)
        << size;
  }
}

TEST(Merge, NestsTheCoversOfOneRun) {
  Random random(4);
  const Graph graph = test::RandomGraph(300, 400, random);
  for (int size = 1; size < 9; ++size) {
    const Cover small = *FindCover(graph, Method::kMerge, size);
    const Cover large = *FindCover(graph, Method::kMerge, size + 1);
    for (const std::vector<NodeId>& box : Boxes(small)) {
      for (const NodeId node : box)
        ASSERT_EQ(large.box_of[node], large.box_of[box.front()]);
    }
  }
}

TEST(MeanDistances, EqualThoseOfTheMatrixOverSeveralBatches) {
  Random random(4);
  const Graph graph = test::RandomGraph(1100, 1300, random);
  const DistanceMatrix distance(graph);
  const std::vector<double> means = algorithms::MeanDistances(graph);
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    double sum = 0, others = -1;
    for (NodeId other = 0; other < graph.num_nodes(); ++other) {
      if (distance(node, other) == DistanceMatrix::kInfinite) continue;
      sum += distance(node, other);
      ++others;
    }
    ASSERT_EQ(means[node], others > 0 ? sum / others : 0);
  }
}

TEST(Parameters, ReachTheirMethodsAndAreChecked) {
  const Graph star = test::Star(30);
  const auto counts = [&](double p) {
    EnsembleOptions options;
    options.parameters.heaviest_share = p;
    return RunEnsemble(star, {{Method::kMcwr, 3, 50}}, options);
  };
  EXPECT_EQ(counts(1)->front().boxes, std::vector<BoxId>(50, 1));
  EXPECT_NE(counts(0)->front().boxes, std::vector<BoxId>(50, 1));
  EXPECT_EQ(
      counts(1.5).status(),
      absl::InvalidArgumentError("mcwr.p is a number from 0 to 1, not 1.5"));
  EXPECT_FALSE(counts(NAN).ok());
  EXPECT_FALSE(CheckParameters({.covers = 2.5}).ok());
}

TEST(Memory, ASmallerBudgetGivesTheSameCoversOrARefusal) {
  Random random(6);
  const Graph graph = test::RandomGraph(1500, 3000, random);
  for (const Method method :
       {Method::kHalo, Method::kMerge, Method::kAnnealing, Method::kMaxBox}) {
    SCOPED_TRACE(MethodName(method));
    EnsembleOptions options;
    options.parameters = kBrief;
    const std::vector<Cell> cells = {{method, 5, 3}};
    const std::vector<BoxId> boxes =
        RunEnsemble(graph, cells, options)->front().boxes;
    int refusals = 0;
    for (options.sweep.memory_bytes = 400'000;;
         options.sweep.memory_bytes += options.sweep.memory_bytes / 4) {
      std::atomic<double> progress = 0;
      const base::ProgressScope scope([&](double share) { progress += share; });
      const auto results = RunEnsemble(graph, cells, options);
      if (results.ok()) {
        EXPECT_EQ(results->front().boxes, boxes);
        EXPECT_NEAR(progress, 1, 1e-9);
        break;
      }
      ASSERT_TRUE(absl::IsResourceExhausted(results.status()));
      refusals += absl::StrContains(results.status().message(),
                                    "at box size 5 needs more memory");
    }
    EXPECT_GT(refusals, 0);
  }
}

TEST(Memory, TheMatrixAndOtherThreadsGiveWayToARun) {
  const Graph ring = test::Ring(2000);
  for (const Method method : {Method::kAnnealing, Method::kMaxBox}) {
    SCOPED_TRACE(MethodName(method));
    EnsembleOptions options;
    options.parameters = {.moves = 1, .rounds = 1, .covers = 20};
    const auto boxes = [&](NeighborhoodSource source, int threads) {
      options.sweep.source = source;
      const auto results = tbb::task_arena(threads).execute([&] {
        return RunEnsemble(ring, {{method, 41}}, options);
      });
      return results.ok() ? results->front().boxes : std::vector<BoxId>();
    };
    std::vector<BoxId> alone;
    for (uint64_t bytes = 1'200'000; bytes < 4'000'000; bytes += bytes / 5) {
      options.sweep.memory_bytes = bytes;
      if (alone.empty()) alone = boxes(NeighborhoodSource::kBatches, 1);
      for (const int threads : {1, 8})
        EXPECT_EQ(boxes(NeighborhoodSource::kAutomatic, threads), alone)
            << bytes << " bytes, " << threads << " threads";
    }
    EXPECT_EQ(alone.size(), 1);
  }
}

TEST(Annealing, RefusesALargeNetwork) {
  EXPECT_EQ(
      FindCover(test::Path(40'000), Method::kAnnealing, 3).status(),
      absl::ResourceExhaustedError(
          "annealing takes up to 32768 nodes, and the network has 40000"));
}

}  // namespace
}  // namespace boxcover
