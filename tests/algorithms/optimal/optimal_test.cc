// The optimal method as a whole.

#include "algorithms/optimal/optimal.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <functional>
#include <limits>
#include <memory>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include "algorithms/methods.h"
#include "algorithms/verify.h"
#include "graph/neighborhoods/sweep.h"
#include "gtest/gtest.h"
#include "tbb/task_arena.h"
#include "tests/algorithms/optimal/solve.h"
#include "tests/reference/brute_force.h"
#include "tests/reference/distance_matrix.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

TEST(Optimal, EqualsBruteForceAtEverySize) {
  Random random(2);
  const OptimalOptions options;
  int proofs_by_search = 0;
  for (int trial = 0; trial < 3000; ++trial) {
    const NodeId nodes = 2 + random.Below(11);
    // Compilers differ in the order in which they evaluate arguments.
    const NodeId twins = random.Below(3);
    const Graph graph = test::WithTwins(
        test::RandomGraph(nodes, nodes / 2 + random.Below(2 * nodes), random),
        twins, random);
    const reference::DistanceMatrix distance(graph);
    const auto sweep = NeighborhoodSweep::Create(graph);
    for (int size = 1; size <= distance.Diameter() + 1; ++size) {
      SCOPED_TRACE(testing::Message() << "trial " << trial << " size " << size);
      const Cover cover = Solve((*sweep)->NearerThan(size), options);
      ExpectProven(cover, reference::FewestBoxes(distance, size));
      const LowerBound& bound = cover.lower_bound.value();
      ASSERT_EQ(bound.witness.size(),
                reference::LargestWitness(distance, size));
      proofs_by_search += bound.proof == Proof::kSearch;
    }
  }
  EXPECT_GT(proofs_by_search, 50);
}

TEST(Optimal, ProvesPathsAndRings) {
  for (const NodeId nodes : {3, 4, 5, 17, 64, 65, 131}) {
    for (NodeId size = 1; size <= nodes; size += 1 + size / 8) {
      SCOPED_TRACE(testing::Message() << nodes << " nodes, size " << size);
      const BoxId runs = (nodes + size - 1) / size;
      ExpectProven(Solve(test::Path(nodes), size), runs);
      ExpectProven(Solve(test::Ring(nodes), size), size > nodes / 2 ? 1 : runs);
    }
  }
}

// Powers of trees are chordal, so the largest independent set is as large as
// the smallest cover. The deepest uncovered node belongs to such a set, and the
// uncovered nodes near it form a box.
BoxId TreeOptimum(const reference::DistanceMatrix& distance, int box_size) {
  std::vector<NodeId> left(distance.size());
  std::iota(left.begin(), left.end(), 0);
  std::sort(left.begin(), left.end(), [&](NodeId a, NodeId b) {
    return distance(0, a) < distance(0, b);
  });
  BoxId boxes = 0;
  for (; !left.empty(); ++boxes) {
    const NodeId deepest = left.back();
    std::erase_if(left,
                  [&](NodeId v) { return distance(deepest, v) < box_size; });
  }
  return boxes;
}

TEST(Optimal, ProvesTreesByWitness) {
  Random random(3);
  for (const NodeId nodes : {2, 30, 200, 700}) {
    const Graph tree = test::RandomTree(nodes, random);
    const reference::DistanceMatrix distance(tree);
    for (int size = 1; size <= distance.Diameter() + 1; ++size) {
      const Cover cover = Solve(tree, size);
      ExpectProven(cover, TreeOptimum(distance, size));
      EXPECT_EQ(cover.lower_bound.value().proof, Proof::kWitness);
    }
  }
}

TEST(Optimal, CoversGraphsWithoutEdges) {
  ExpectProven(Solve(Graph(), 3), 0);
  ExpectProven(Solve(Graph::FromEdges(5, {}), 3), 5);
}

TEST(Optimal, AddsUpTheProofsOfManyComponents) {
  const Cover cover = Solve(Copies(test::Ring(7), 100), 3);
  ExpectProven(cover, 300);
  EXPECT_EQ(cover.lower_bound.value().witness.size(), 200);
}

TEST(Optimal, RepeatsWhateverTheThreadsAndTheStorage) {
  Random random(4);
  const OptimalOptions options = WithEffort(0.01);
  for (const Graph& graph :
       {Copies(Grid(17), 2), test::RandomGraph(600, 1500, random)}) {
    for (const int size : {3, 5}) {
      Cover first;
      tbb::task_arena(1).execute([&] {
        first = Solve(graph, size, options, NeighborhoodSource::kMatrix);
      });
      EXPECT_EQ(Solve(graph, size, options, NeighborhoodSource::kBalls), first);
      EXPECT_EQ(Solve(graph, size, options, NeighborhoodSource::kBatches),
                first);
    }
  }
}

TEST(Optimal, StaysSoundOnAnyBudget) {
  const Graph grid = Grid(9);
  const Cover best = Solve(grid, 3);
  ExpectProven(best, best.num_boxes);
  for (const double effort : {0.0, 1e-6, 1e-5, 1e-4, 1e-3}) {
    for (const uint64_t bytes : {0, 30'000, 300'000, 30'000'000}) {
      OptimalOptions options = WithEffort(effort);
      options.memory_bytes = bytes;
      EXPECT_LE(Solve(grid, 3, options).lower_bound.value().boxes,
                best.num_boxes);
    }
  }
}

TEST(Optimal, ImprovesOnItsStartWithoutMemory) {
  const Graph grid = Grid(30);
  OptimalOptions options = WithEffort(0.005);
  options.memory_bytes = 0;
  EXPECT_LT(Solve(grid, 4, options).num_boxes,
            Solve(grid, 4, WithEffort(0)).num_boxes);
}

TEST(Optimal, TakesComponentsInTurnWhenMemoryIsShort) {
  OptimalOptions options;
  options.memory_bytes = 1 << 17;
  ExpectProven(Solve(Copies(test::Ring(7), 100), 3, options), 300);
}

TEST(Optimal, StopsAtEveryPollOfASmallComponent) {
  for (int last_poll = 0; last_poll < 30; ++last_poll) {
    std::atomic<int> polls = 0;
    OptimalOptions options;
    options.unlimited_work = true;
    options.stop = [&] { return polls++ == last_poll; };
    EXPECT_LE(Solve(test::Ring(5), 2, options).lower_bound.value().boxes, 3);
  }
}

TEST(Optimal, StopsWhenAskedAtAnyStage) {
  const Graph grid = Grid(40);
  for (const int last_poll : {0, 1, 10, 100, 1000, 5000}) {
    std::atomic<int> polls = 0;
    OptimalOptions options = WithEffort(0);
    options.unlimited_work = true;
    options.stop = [&] { return polls++ == last_poll; };
    const Cover cover = Solve(grid, 5, options);
    EXPECT_GT(polls, last_poll);
    EXPECT_GT(cover.lower_bound.value().boxes, 0);
    EXPECT_LT(cover.lower_bound.value().boxes, cover.num_boxes);
  }
}

// With 128K the grid has a solver but no SAT formula, and with 0 not even that.
class OptimalDeathTest : public testing::Test {
 protected:
  // A forked child would lack the threads that oneTBB has started.
  OptimalDeathTest() { GTEST_FLAG_SET(death_test_style, "threadsafe"); }

  static void Improve(const Neighborhoods& near, std::vector<BoxId> box_of,
                      BoxId num_boxes, const OptimalOptions& options = {}) {
    Random random(1);
    OptimalCover(near, {std::move(box_of), num_boxes, {}, {}}, random, options);
  }
};

TEST_F(OptimalDeathTest, StopsOnALimitBelowOne) {
  const Graph path = test::Path(4);
  const auto sweep = NeighborhoodSweep::Create(path);
  EXPECT_DEATH((*sweep)->NearerThan(0), "limit is at least 1, not 0");
  EXPECT_DEATH((*sweep)->NearerThan(std::numeric_limits<int>::min()),
               "limit is at least 1");
}

TEST_F(OptimalDeathTest, StopsOnBadArguments) {
  const Graph path = test::Path(4);
  const auto sweep = NeighborhoodSweep::Create(path);
  const Neighborhoods& near = (*sweep)->NearerThan(2);
  EXPECT_DEATH(Improve(near, {}, 0), "has 0 nodes, but the network has 4");
  EXPECT_DEATH(Improve(near, {0, 0, 1, 1, 2}, 3), "has 5 nodes");
  EXPECT_DEATH(Improve(near, {0, 0, 1, 1}, kNoBox), "more boxes than nodes");
  EXPECT_DEATH(Improve(near, {0, 0, 1, 2}, 2), "node 3 is in no box");
  EXPECT_DEATH(Improve(near, {0, 0, 2, 2}, 3), "box 1 of the start is empty");
  EXPECT_DEATH(Improve(near, {0, 0, 1, 1}, 2, WithEffort(NAN)),
               "the effort is not a number");
  OptimalOptions trusting;
  trusting.verify_start = false;
  EXPECT_DEATH(Improve(near, {0, 0, 1, 2}, 2, trusting), "node 3 is in no box");
}

// In the first start, nodes 1 and 5 are far apart though both are near node 0.
TEST_F(OptimalDeathTest, StopsOnAStartWithABoxTooWide) {
  const Graph ring = test::Ring(7);
  for (const NeighborhoodSource source :
       {NeighborhoodSource::kMatrix, NeighborhoodSource::kBalls,
        NeighborhoodSource::kBatches}) {
    const auto sweep = NeighborhoodSweep::Create(ring, {.source = source});
    const Neighborhoods& near = (*sweep)->NearerThan(3);
    EXPECT_DEATH(Improve(near, {0, 0, 1, 1, 1, 0, 0}, 2),
                 "box 0 of the start has nodes at least 3 apart");
    EXPECT_DEATH(Improve(near, {0, 1, 2, 3, 4, 1, 0}, 5),
                 "box 1 of the start has nodes at least 3 apart");
  }
}

// Its first sieve passes the start. Later ones find no two nodes near, which
// makes the witness too large.
class FaultyNeighborhoods final : public Neighborhoods {
 public:
  FaultyNeighborhoods(const Neighborhoods& right, const Neighborhoods& wrong)
      : Neighborhoods(right.graph(), right.twin_classes(),
                      right.distance_limit()),
        next_(&right),
        wrong_(wrong) {}

  std::unique_ptr<Sieve> NewSieve() const override {
    return std::exchange(next_, &wrong_)->NewSieve();
  }
  std::unique_ptr<MassCounter> NewMassCounter() const override {
    return wrong_.NewMassCounter();
  }
  absl::Span<const uint32_t> Sizes() const override { return wrong_.Sizes(); }

 private:
  mutable const Neighborhoods* next_;
  const Neighborhoods& wrong_;
};

TEST_F(OptimalDeathTest, StopsOnALowerBoundAboveItsCover) {
  const Graph triangle = test::Clique(3);
  const auto right = NeighborhoodSweep::Create(triangle);
  const auto wrong = NeighborhoodSweep::Create(triangle);
  const FaultyNeighborhoods near((*right)->NearerThan(2),
                                 (*wrong)->NearerThan(1));
  EXPECT_DEATH(Improve(near, {0, 0, 0}, 1), "lower bound of 3 exceeds its 1");
}

}  // namespace
}  // namespace boxcover
