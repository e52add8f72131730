// The optimal method as a whole, alone and within an ensemble.

#include "algorithms/optimal/optimal.h"

#include <algorithm>
#include <atomic>
#include <bit>
#include <cmath>
#include <functional>
#include <limits>
#include <memory>
#include <new>
#include <numeric>
#include <string>
#include <typeinfo>
#include <utility>
#include <vector>

#include "algorithms/methods.h"
#include "algorithms/verify.h"
#include "analysis/ensemble.h"
#include "graph/neighborhoods/locality.h"
#include "graph/neighborhoods/sweep.h"
#include "gtest/gtest.h"
#include "tbb/global_control.h"
#include "tbb/task_arena.h"
#include "tests/reference/brute_force.h"
#include "tests/reference/distance_matrix.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

// While one exists, each search of an ensemble goes through its function, which
// calls `search` for the true result.
class Interceptor {
 public:
  using Search = std::function<Cover()>;
  using Function = std::function<Cover(
      const Neighborhoods& near, const OptimalOptions&, const Search& search)>;

  explicit Interceptor(Function function) { current = std::move(function); }
  ~Interceptor() { current = nullptr; }

  static inline Function current;
};

}  // namespace

// The linker's name for ImproveCover. BUILD.bazel has the linker send calls of
// it to Intercept, and calls of RealImproveCover to the function itself.
#define BOXCOVER_IMPROVE_COVER                                       \
  "_ZN8boxcover12ImproveCoverENS_6MethodERKNS_13NeighborhoodsERKNS_" \
  "5CoverERNS_6RandomERKNS_14OptimalOptionsE"
decltype(ImproveCover) RealImproveCover asm("__real_" BOXCOVER_IMPROVE_COVER);
decltype(ImproveCover) Intercept asm("__wrap_" BOXCOVER_IMPROVE_COVER);

Cover Intercept(Method method, const Neighborhoods& near, const Cover& start,
                Random& random, const OptimalOptions& options) {
  const auto search = [&] {
    return RealImproveCover(method, near, start, random, options);
  };
  return Interceptor::current ? Interceptor::current(near, options, search)
                              : search();
}

namespace {

constexpr int kMaxInt = std::numeric_limits<int>::max();
constexpr uint64_t kMaxUint64 = std::numeric_limits<uint64_t>::max();

// Solves from a greedy start, and checks what must hold of every result.
Cover Solve(const Neighborhoods& near, const OptimalOptions& options = {}) {
  const Graph& graph = near.graph();
  Random random(1);
  const Cover start =
      RunMethod(Method::kGreedy, graph, &near, near.limit(), random);
  Cover cover = OptimalCover(near, start, random, options);
  const LowerBound& bound = cover.lower_bound.value();
  EXPECT_EQ(VerifyCover(graph, cover, near.limit()), absl::OkStatus());
  EXPECT_EQ(VerifyWitness(graph, bound.witness, near.limit()),
            absl::OkStatus());
  EXPECT_TRUE(std::is_sorted(bound.witness.begin(), bound.witness.end()));
  EXPECT_LE(bound.witness.size(), bound.boxes);
  EXPECT_EQ(bound.proof == Proof::kWitness,
            bound.witness.size() == bound.boxes);
  EXPECT_LE(bound.boxes, cover.num_boxes);
  EXPECT_LE(cover.num_boxes, start.num_boxes);
  return cover;
}

Cover Solve(const Graph& graph, int box_size,
            const OptimalOptions& options = {},
            RowSource source = RowSource::kAutomatic) {
  const auto sweep = NeighborhoodSweep::Create(graph, {.row_source = source});
  return Solve((*sweep)->NearerThan(box_size), options);
}

void ExpectProven(const Cover& cover, BoxId boxes) {
  EXPECT_EQ(cover.num_boxes, boxes);
  EXPECT_EQ(cover.lower_bound.value().boxes, boxes);
}

OptimalOptions WithEffort(double effort) {
  OptimalOptions options;
  options.effort = effort;
  return options;
}

Graph Grid(NodeId side) {
  std::vector<Edge> edges;
  for (NodeId node = 0; node < side * side; ++node) {
    if (node % side > 0) edges.push_back({node - 1, node});
    if (node >= side) edges.push_back({node - side, node});
  }
  return Graph::FromEdges(side * side, edges);
}

Graph Copies(const Graph& graph, NodeId count) {
  std::vector<Edge> edges;
  const NodeId size = graph.num_nodes();
  for (NodeId copy = 0; copy < count; ++copy) {
    for (const Edge edge : graph.Edges()) {
      edges.push_back({copy * size + edge.from, copy * size + edge.to});
    }
  }
  return Graph::FromEdges(count * size, edges);
}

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
      tbb::task_arena(1).execute(
          [&] { first = Solve(graph, size, options, RowSource::kMatrix); });
      EXPECT_EQ(Solve(graph, size, options, RowSource::kBalls), first);
      EXPECT_EQ(Solve(graph, size, options, RowSource::kBatches), first);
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
TEST(Optimal, EndsAnUnlimitedSearchThatLacksTheMemoryForAProof) {
  const Graph grid = Grid(17);
  EnsembleOptions endless;
  endless.time_limit = INFINITY;
  for (const uint64_t bytes : {0, 128 << 10}) {
    const Interceptor starve(
        [&](const Neighborhoods& near, OptimalOptions options, const auto&) {
          options.memory_bytes = bytes;
          return Solve(near, options);
        });
    const Cover cover = FindCover(grid, Method::kOptimal, 3, endless).value();
    EXPECT_LT(cover.lower_bound.value().boxes, cover.num_boxes);
  }
}

// Runs `function` on that many threads, however many cores there are.
template <typename Function>
auto OnThreads(int threads, const Function& function) {
  const tbb::global_control allow(tbb::global_control::max_allowed_parallelism,
                                  threads);
  return tbb::task_arena(threads).execute(function);
}

EnsembleOptions WithBudget(uint64_t bytes) {
  EnsembleOptions options;
  options.sweep.memory_bytes = bytes;
  options.effort = 0.002;
  return options;
}

// The first cover of each cell.
std::vector<Cover> Covers(const Graph& graph, const std::vector<Cell>& cells,
                          EnsembleOptions options, int threads) {
  std::vector<Cover> covers(cells.size());
  options.on_cover = [&](size_t cell, uint64_t run, const Cover& cover) {
    if (run == cells[cell].first_run) covers[cell] = cover;
  };
  EXPECT_EQ(
      OnThreads(threads,
                [&] { return RunEnsemble(graph, cells, options).status(); }),
      absl::OkStatus());
  return covers;
}

// On a grid of side 30, a single cover of size 3 is made on demand and one of
// size 5 from the matrix. The many greedy runs call for a matrix at size 3 too.
const std::vector<Cell>& MixedCells() {
  static const std::vector<Cell> cells = {{Method::kOptimal, 3},
                                          {Method::kOptimal, 5},
                                          {Method::kGreedy, 3, 20},
                                          {Method::kCbb, 4, 20},
                                          {Method::kCbb, 6, 20}};
  return cells;
}

TEST(Optimal, ProvesALongNetworkByRegionsOnAnyThreads) {
  // Chords between nodes that are close on a path make it long, but no tree.
  constexpr NodeId kNodes = 9000;
  Random random(3);
  std::vector<Edge> edges = test::Path(kNodes).Edges();
  for (NodeId node = 0; node + 20 < kNodes; node += 1 + random.Below(30))
    edges.push_back({node, node + 2 + random.Below(18)});
  const Graph graph = Graph::FromEdges(kNodes, edges);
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

TEST(OptimalInAnEnsemble, DependsOnNeitherThreadsNorOtherCellsOnAnyBudget) {
  const Graph grid = Grid(30);
  for (uint64_t bytes = 400'000; bytes < 3'000'000; bytes += bytes / 7) {
    const EnsembleOptions options = WithBudget(bytes);
    const Cover alone[] = {Covers(grid, {MixedCells()[0]}, options, 1)[0],
                           Covers(grid, {MixedCells()[1]}, options, 1)[0]};
    for (const int threads : {1, 2, 8}) {
      const std::vector<Cover> together =
          Covers(grid, MixedCells(), options, threads);
      EXPECT_TRUE(together[0] == alone[0] && together[1] == alone[1])
          << bytes << " bytes, " << threads << " threads";
    }
  }
}

TEST(OptimalInAnEnsemble, GivesWhatTheFirstReleaseGaveOnOneThread) {
  struct Result {
    uint64_t bytes;
    BoxId boxes;
    BoxId lower_bound;
  };
  for (const auto [bytes, boxes, lower_bound] :
       {Result{200 << 10, 69, 54}, {300 << 10, 70, 58}, {500 << 10, 67, 62}}) {
    for (const int threads : {1, 2, 8}) {
      const Cover cover = Covers(Grid(17), {{Method::kOptimal, 3}},
                                 WithBudget(bytes), threads)[0];
      EXPECT_EQ(std::pair(cover.num_boxes, cover.lower_bound.value().boxes),
                std::pair(boxes, lower_bound))
          << bytes << " bytes, " << threads << " threads";
    }
  }
}

// A fresh sweep with the same storage and threads says how much is really free.
TEST(OptimalInAnEnsemble, GetsOnlyMemoryThatTheMatrixAndTheThreadsLeave) {
  const Graph grid = Grid(30);
  const auto with_matrix =
      NeighborhoodSweep::Create(grid, {.row_source = RowSource::kMatrix});
  const Neighborhoods& matrix = (*with_matrix)->NearerThan(1);
  int most_threads = 0;
  for (uint64_t bytes = 400'000; bytes < 8'000'000; bytes += bytes / 20) {
    const Interceptor watch([&](const Neighborhoods& near,
                                const OptimalOptions& options, const auto&) {
      const auto fresh = NeighborhoodSweep::Create(
          grid, {bytes, typeid(near) == typeid(matrix) ? RowSource::kMatrix
                                                       : RowSource::kBalls});
      const int threads = tbb::this_task_arena::max_concurrency();
      most_threads = std::max(most_threads, threads);
      fresh.value()->NearerThan(near.limit());
      EXPECT_EQ((*fresh)->max_threads(), threads) << bytes;
      EXPECT_GE((*fresh)->SpareBytes(), std::bit_floor(options.memory_bytes))
          << bytes;
      return Solve(near, WithEffort(0));
    });
    Covers(grid, MixedCells(), WithBudget(bytes), 8);
  }
  EXPECT_EQ(most_threads, 8);
}

TEST(OptimalInAnEnsemble, RunsOneSearchAtATimeSinceEachMayFillTheBudget) {
  std::atomic<int> running = 0;
  const Interceptor watch([&](const auto&, const auto&, const auto& search) {
    EXPECT_EQ(++running, 1);
    Cover cover = search();
    --running;
    return cover;
  });
  const std::vector<Cell> cells(8, {Method::kOptimal, 5});
  const std::vector<Cover> covers =
      Covers(Grid(17), cells, WithBudget(1 << 30), 8);
  EXPECT_EQ(covers[0].box_of.size(), 17 * 17);
  EXPECT_EQ(covers, std::vector<Cover>(8, covers[0]));
}

TEST(Sweep, TakesAMatrixThatFitsBesideOneThreadHoweverManyThereAre) {
  const Graph grid = Grid(30);
  const auto sweep = OnThreads(8, [&] {
    return NeighborhoodSweep::Create(grid, {750'000, RowSource::kMatrix});
  });
  ASSERT_EQ(sweep.status(), absl::OkStatus());
  EXPECT_EQ((*sweep)->max_threads(), 1);
}

void ExpectError(const absl::Status& status, absl::StatusCode code,
                 const std::string& words) {
  EXPECT_EQ(status.code(), code) << status;
  EXPECT_NE(status.message().find(words), absl::string_view::npos) << status;
}

TEST(Ensemble, ReportsALowerBoundAboveItsCoverWithoutBeingAskedToVerify) {
  const Interceptor plant([](const auto&, const auto&, const auto& search) {
    Cover cover = search();
    cover.lower_bound.value().boxes = cover.num_boxes + 1;
    return cover;
  });
  EnsembleOptions options;
  options.on_cover = [](size_t, uint64_t, const Cover&) { ADD_FAILURE(); };
  for (const uint64_t run : {0, 7}) {
    ExpectError(
        RunEnsemble(test::Path(6), {{Method::kOptimal, 2, 1, run}}, options)
            .status(),
        absl::StatusCode::kInternal,
        "optimal at box size 2 is wrong: its lower bound of 4 exceeds its 3");
  }
}

TEST(Ensemble, ReportsAFailedAllocation) {
  const Interceptor fail([](const auto&, const auto&, const auto&) -> Cover {
    throw std::bad_alloc();
  });
  ExpectError(FindCover(test::Path(6), Method::kOptimal, 2).status(),
              absl::StatusCode::kResourceExhausted, "out of memory");
}

TEST(Ensemble, RefusesBadArguments) {
  const Graph path = test::Path(6);
  const auto expect_refusal = [&](Cell cell, const EnsembleOptions& options,
                                  const std::string& words) {
    ExpectError(RunEnsemble(path, {cell}, options).status(),
                absl::StatusCode::kInvalidArgument, words);
  };
  const Cell optimal = {Method::kOptimal, 3};
  EnsembleOptions options;
  options.effort = NAN;
  expect_refusal(optimal, options, "the effort is not a number");
  options = {};
  options.time_limit = NAN;
  expect_refusal(optimal, options, "the time limit is not a number");
  options = {};
  options.sweep.row_source = static_cast<RowSource>(4);
  expect_refusal(optimal, options, "no row source number 4");
  expect_refusal({Method::kCbb, 3, 2, kMaxUint64}, {}, "the last run");
  expect_refusal({Method::kCbb, -kMaxInt - 1}, {}, "at least 1");
  for (const int number : {-1, static_cast<int>(AllMethods().size())}) {
    ExpectError(FindCover(path, static_cast<Method>(number), 3).status(),
                absl::StatusCode::kInvalidArgument,
                "no method number " + std::to_string(number));
  }
}

TEST(Ensemble, TakesExtremeArguments) {
  for (const RowSource source : {RowSource::kAutomatic, RowSource::kMatrix,
                                 RowSource::kBalls, RowSource::kBatches}) {
    EnsembleOptions options;
    options.sweep = {kMaxUint64, source};
    options.verify = true;
    for (const Method method : AllMethods()) {
      SCOPED_TRACE(MethodName(method));
      for (const int size : {1, 3, kMaxInt}) {
        EXPECT_EQ(FindCover(Graph(), method, size, options).value().num_boxes,
                  0);
      }
      const auto results = RunEnsemble(
          Copies(Grid(6), 2),
          {{method, kMaxInt}, {method, kMaxInt, 1, kMaxUint64}}, options);
      ASSERT_EQ(results.status(), absl::OkStatus());
      for (const CellResult& result : *results) {
        EXPECT_EQ(result.boxes, std::vector<BoxId>{2});
      }
    }
    EXPECT_TRUE(RunEnsemble(Graph(), {}, options).value().empty());
  }
}

TEST(Sweep, RefusesBadOptions) {
  const Graph path = test::Path(6);
  ExpectError(
      NeighborhoodSweep::Create(path, {.bytes_in_use = kMaxUint64}).status(),
      absl::StatusCode::kResourceExhausted, "covering 6 nodes");
  ExpectError(NeighborhoodSweep::Create(
                  path, {.row_source = static_cast<RowSource>(-1)})
                  .status(),
              absl::StatusCode::kInvalidArgument, "no row source number -1");
}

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
  EXPECT_DEATH((*sweep)->NearerThan(-kMaxInt - 1), "limit is at least 1");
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
  for (const RowSource source :
       {RowSource::kMatrix, RowSource::kBalls, RowSource::kBatches}) {
    const auto sweep = NeighborhoodSweep::Create(ring, {.row_source = source});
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
      : Neighborhoods(right.graph(), right.rows(), right.limit()),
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
