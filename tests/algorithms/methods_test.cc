#include "algorithms/methods.h"

#include <cmath>
#include <map>
#include <set>

#include "algorithms/greedy.h"
#include "algorithms/random_burning.h"
#include "algorithms/verify.h"
#include "graph/neighborhoods/sweep.h"
#include "graph/search/lane_kernels.h"
#include "gtest/gtest.h"
#include "tests/reference/literal_methods.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

constexpr Method kHeuristics[] = {Method::kGreedy,         Method::kBurning,
                                  Method::kBurningThrough, Method::kCbb,
                                  Method::kRandom,         Method::kRandomAny,
                                  Method::kMemb,           Method::kSampled};

class Coverer {
 public:
  explicit Coverer(const Graph& graph,
                   NeighborhoodSource source = NeighborhoodSource::kAutomatic)
      : graph_(graph),
        sweep_(*NeighborhoodSweep::Create(graph, {.source = source})) {}

  Cover Run(Method method, int box_size, uint64_t run = 0) {
    const std::optional<double> limit =
        DistanceLimit(method, box_size, Metric::kHops);
    if (limit && (near_ == nullptr || near_->distance_limit() != *limit)) {
      near_ = &sweep_->NearerThan(*limit);
    }
    Random random = RunStream(1, method, box_size, Metric::kHops, run);
    return RunMethod(method, graph_, limit ? near_ : nullptr, box_size, random);
  }

 private:
  const Graph& graph_;
  std::unique_ptr<NeighborhoodSweep> sweep_;
  const Neighborhoods* near_ = nullptr;
};

std::vector<int> SizesFor(Method method) {
  if (TraitsOf(method).odd_sizes_only) return {1, 3, 5, 7, 11, 41};
  return {1, 2, 3, 4, 5, 6, 7, 12, 40};
}

class MethodTest : public testing::TestWithParam<Method> {};

INSTANTIATE_TEST_SUITE_P(Each, MethodTest, testing::ValuesIn(kHeuristics),
                         [](const auto& info) {
                           std::string name(MethodName(info.param));
                           std::erase(name, '-');
                           return name;
                         });

TEST_P(MethodTest, GivesValidBoxesOfThePromisedKind) {
  const Method method = GetParam();
  for (const auto& [name, graph] : test::Assortment()) {
    const reference::DistanceMatrix distance(graph);
    Coverer coverer(graph);
    for (const int size : SizesFor(method)) {
      SCOPED_TRACE(name + " at size " + std::to_string(size));
      const Cover cover = coverer.Run(method, size);
      ASSERT_EQ(VerifyCover(graph, cover, size), absl::OkStatus());
      ASSERT_TRUE(reference::IsValid(distance, cover, size));
      if (TraitsOf(method).has_corrected_sizes || method == Method::kBurning) {
        EXPECT_EQ(CountConnectedBoxes(graph, cover), cover.num_boxes);
      }
      if (!TraitsOf(method).odd_sizes_only && method != Method::kBurning) {
        EXPECT_TRUE(reference::IsCompact(distance, cover, size));
      }
      if (!TraitsOf(method).has_corrected_sizes && method != Method::kRandom) {
        EXPECT_TRUE(cover.centers.empty());
        continue;
      }
      ASSERT_EQ(cover.centers.size(), cover.num_boxes);
      for (NodeId node = 0; node < graph.num_nodes(); ++node) {
        const NodeId center = cover.centers[cover.box_of[node]];
        ASSERT_LE(distance(node, center), size / 2);
        ASSERT_EQ(cover.box_of[center], cover.box_of[node]);
      }
    }
  }
}

std::vector<Cover> CoversAtEachSize(const Graph& graph, Method method,
                                    NeighborhoodSource source) {
  Coverer coverer(graph, source);
  std::vector<Cover> covers;
  for (const int size : SizesFor(method)) {
    covers.push_back(coverer.Run(method, size));
  }
  return covers;
}

TEST_P(MethodTest, GivesTheSameCoverHoweverNeighborhoodsAreMade) {
  for (const auto& [name, graph] : test::Assortment()) {
    const auto expected =
        CoversAtEachSize(graph, GetParam(), NeighborhoodSource::kMatrix);
    for (const NeighborhoodSource source :
         {NeighborhoodSource::kAutomatic, NeighborhoodSource::kBalls,
          NeighborhoodSource::kBatches}) {
      EXPECT_TRUE(CoversAtEachSize(graph, GetParam(), source) == expected)
          << name << ", source " << static_cast<int>(source);
    }
  }
}

TEST_P(MethodTest, GivesTheSameCoverFromAMatrixReadInScans) {
  Random random(10);
  const Graph graph =
      test::WithTwins(test::RandomGraph(4400, 11000, random), 40, random);
  Coverer matrix(graph, NeighborhoodSource::kMatrix);
  Coverer batches(graph, NeighborhoodSource::kBatches);
  for (const int size : {7, 9, 11}) {
    EXPECT_TRUE(matrix.Run(GetParam(), size) == batches.Run(GetParam(), size))
        << size;
  }
}

TEST_P(MethodTest, GivesTheSameCoverOnEveryVectorTarget) {
  const Graph& graph = test::Assortment().back().graph;
  const auto expected =
      CoversAtEachSize(graph, GetParam(), NeighborhoodSource::kBalls);
  const std::vector<std::string> targets = search::VectorTargets();
  EXPECT_TRUE(targets.back() == "SCALAR" || targets.back() == "EMU128");
  for (const std::string& target : targets) {
    ASSERT_TRUE(search::UseVectorTarget(target));
    for (const NeighborhoodSource source :
         {NeighborhoodSource::kMatrix, NeighborhoodSource::kBatches}) {
      EXPECT_TRUE(CoversAtEachSize(graph, GetParam(), source) == expected)
          << target;
    }
  }
  search::UseVectorTarget("");
}

// The count, and whether the first two nodes and the last two share a box.
int Outcome(const Cover& cover) {
  const std::vector<BoxId>& box = cover.box_of;
  return 4 * cover.num_boxes + 2 * (box[0] == box[1]) +
         (box.back() == box[box.size() - 2]);
}

TEST_P(MethodTest, IsDistributedLikeTheLiteralVersion) {
  constexpr int kRuns = 2500;
  Random random(5);
  for (int trial = 0; trial < 4; ++trial) {
    const Graph graph = test::WithTwins(
        trial % 2 ? test::RandomTree(12, random) : test::Ring(11), 8, random);
    const reference::DistanceMatrix distance(graph);
    Coverer coverer(graph);
    for (const int size : {3, TraitsOf(GetParam()).odd_sizes_only ? 5 : 4}) {
      std::map<int, std::pair<int, int>> seen;
      for (int run = 0; run < kRuns; ++run) {
        ++seen[Outcome(coverer.Run(GetParam(), size, run))].first;
        ++seen[Outcome(
                   reference::RunMethod(GetParam(), distance, size, random))]
              .second;
      }
      for (const auto& [outcome, counts] : seen) {
        const auto [fast, literal] = counts;
        const double both = fast + literal;
        EXPECT_NEAR(fast, literal,
                    4.5 * std::sqrt(both * (1 - both / (2 * kRuns))))
            << "graph " << trial << ", size " << size << ", outcome "
            << outcome;
      }
    }
  }
}

TEST(Greedy, EqualsTheLiteralVersionBoxForBox) {
  Random random(6);
  for (const auto& [name, graph] : test::Assortment()) {
    const reference::DistanceMatrix distance(graph);
    const auto sweep = NeighborhoodSweep::Create(graph);
    const std::vector<NodeId> order = random.Permutation(graph.num_nodes());
    for (const int size : SizesFor(Method::kGreedy)) {
      EXPECT_TRUE(GreedyColoring((*sweep)->NearerThan(size), order) ==
                  reference::Greedy(distance, size, order))
          << name << " at size " << size;
    }
  }
}

TEST(Greedy, KeepsOneOrderForAllSizesAndCbbDoesNot) {
  EXPECT_EQ(RunStream(1, Method::kGreedy, 3, Metric::kHops, 7).Bits(),
            RunStream(1, Method::kGreedy, 4, Metric::kHops, 7).Bits());
  EXPECT_NE(RunStream(1, Method::kCbb, 3, Metric::kHops, 7).Bits(),
            RunStream(1, Method::kCbb, 4, Metric::kHops, 7).Bits());
}

TEST(Greedy, HasItsExactMeanOnAPath) {
  const Graph path = test::Path(8);
  const auto sweep = NeighborhoodSweep::Create(path);
  const Neighborhoods& near = (*sweep)->NearerThan(3);
  std::vector<NodeId> order = {0, 1, 2, 3, 4, 5, 6, 7};
  int total = 0;
  do {
    total += GreedyColoring(near, order).num_boxes;
  } while (std::next_permutation(order.begin(), order.end()));
  EXPECT_EQ(total, 40320 / 1440 * 4909);
}

TEST(Cbb, HasItsOwnMeanOnThatPath) {
  // Greedy's mean is 0.0106 higher: more than twice this tolerance.
  constexpr int kRuns = 200000;
  const Graph path = test::Path(8);
  Coverer coverer(path);
  double total = 0;
  for (int run = 0; run < kRuns; ++run) {
    total += coverer.Run(Method::kCbb, 3, run).num_boxes;
  }
  EXPECT_NEAR(total / kRuns, 435.0 / 128, 4 * 0.5 / std::sqrt(kRuns));
}

std::set<BoxId> CountsSeen(const Graph& graph, Method method, int size) {
  Coverer coverer(graph);
  std::set<BoxId> counts;
  for (int run = 0; run < 200; ++run) {
    counts.insert(coverer.Run(method, size, run).num_boxes);
  }
  return counts;
}

TEST(Radius, AStarTakesOneBoxFromItsHubAndManyFromALeaf) {
  const Graph star = test::Star(6);
  EXPECT_EQ(CountsSeen(star, Method::kRandom, 3), std::set<BoxId>({1, 5}));
  EXPECT_EQ(CountsSeen(star, Method::kMemb, 3), std::set<BoxId>({1}));
  EXPECT_EQ(CountsSeen(star, Method::kCbb, 3), std::set<BoxId>({1}));
}

TEST(Radius, IsNotTightOnARing) {
  // Five nodes fit in a box of size 3, but not within radius 1 of a centre.
  const Graph ring = test::Ring(5);
  EXPECT_EQ(CountsSeen(ring, Method::kGreedy, 3), std::set<BoxId>({1}));
  EXPECT_EQ(CountsSeen(ring, Method::kMemb, 3), std::set<BoxId>({2}));
}

TEST(Radius, MethodsHaveOddSizesOnly) {
  EXPECT_FALSE(CheckBoxSize(Method::kMemb, 4, Metric::kHops).ok());
  EXPECT_FALSE(CheckBoxSize(Method::kGreedy, 0, Metric::kHops).ok());
  EXPECT_TRUE(CheckBoxSize(Method::kGreedy, 4, Metric::kHops).ok());
  EXPECT_EQ(LargestBoxSize(Method::kGreedy, 9), 10);
  EXPECT_EQ(LargestBoxSize(Method::kMemb, 9), 11);
  EXPECT_EQ(LargestBoxSize(Method::kMemb, 18), 19);
}

TEST_P(MethodTest, TakesTheLargestSizeAndTheEmptyGraph) {
  const int size = std::numeric_limits<int>::max();
  const Graph graph = Graph::FromEdges(40, test::Ring(39).Edges());
  const Graph empty;
  for (const NeighborhoodSource source :
       {NeighborhoodSource::kMatrix, NeighborhoodSource::kBatches}) {
    EXPECT_EQ(Coverer(graph, source).Run(GetParam(), size).num_boxes, 2U);
    EXPECT_EQ(Coverer(empty, source).Run(GetParam(), 5).num_boxes, 0U);
  }
}

TEST(CheckBoxSize, RefusesAMethodThatDoesNotExist) {
  for (const int number : {-1, 1000}) {
    EXPECT_TRUE(absl::IsInvalidArgument(
        CheckBoxSize(static_cast<Method>(number), 3, Metric::kHops)));
  }
}

TEST(MethodsDeathTest, TheTableChecksItsArguments) {
  EXPECT_DEATH(MethodName(static_cast<Method>(-1)), "no method number -1");
  EXPECT_DEATH(LargestBoxSize(Method::kGreedy, -1), "a diameter of -1");
  EXPECT_DEATH(LargestBoxSize(Method::kGreedy, std::numeric_limits<int>::max()),
               "a diameter of 2147483647");
}

TEST(MethodsDeathTest, AnOrderMustBeAPermutation) {
  const Graph path = test::Path(3);
  const auto sweep = NeighborhoodSweep::Create(path);
  const Neighborhoods& near = (*sweep)->NearerThan(2);
  EXPECT_DEATH(GreedyColoring(near, {0, 1}), "the order has 2 nodes");
  EXPECT_DEATH(GreedyColoring(near, {0, 1, 3}), "no node 3");
  EXPECT_DEATH(GreedyColoring(near, {0, 1, 1}), "node 1 is in the order twice");
}

TEST(MethodsDeathTest, SizesRadiiAndNeighborhoodsMustFit) {
  const Graph path = test::Path(3);
  const auto sweep = NeighborhoodSweep::Create(path);
  const Neighborhoods& near = (*sweep)->NearerThan(2);
  Random random(1);
  EXPECT_DEATH(RandomBurning(path, -1, random), "at least 0, not -1");
  EXPECT_DEATH(RandomBurningFromAnyNode(path, -2, random),
               "at least 0, not -2");
  EXPECT_DEATH(RunMethod(Method::kRandom, path, nullptr, 0, random),
               "at least 1, not 0");
  EXPECT_DEATH(RunMethod(Method::kMemb, path, &near, 2, random), "are odd");
  EXPECT_DEATH(RunMethod(Method::kCbb, path, nullptr, 2, random),
               "cbb needs the neighbourhoods");
  EXPECT_DEATH(RunMethod(Method::kCbb, path, &near, 3, random),
               "cbb needs the neighbourhoods");
  EXPECT_DEATH(RunMethod(Method::kCbb, test::Path(4), &near, 2, random),
               "of another graph");
  EXPECT_DEATH(ImproveCover(Method::kCbb, near, {}, random, {}),
               "cbb gives no bound");
}

}  // namespace
}  // namespace boxcover
