// The optimal method within an ensemble, and what an ensemble refuses.

#include <algorithm>
#include <atomic>
#include <bit>
#include <cmath>
#include <functional>
#include <limits>
#include <new>
#include <string>
#include <typeinfo>
#include <utility>
#include <vector>

#include "analysis/ensemble.h"
#include "gtest/gtest.h"
#include "tests/algorithms/optimal/solve.h"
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
// NOLINTNEXTLINE(misc-use-internal-linkage): the linker must see it.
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

TEST(OptimalInAnEnsemble, DoesAsWellAsTheFirstReleaseDidOnOneThread) {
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
      SCOPED_TRACE(testing::Message()
                   << bytes << " bytes, " << threads << " threads");
      EXPECT_LE(cover.num_boxes, boxes);
      EXPECT_GE(cover.lower_bound.value().boxes, lower_bound);
    }
  }
}

// A fresh sweep with the same storage and threads says how much is really free.
TEST(OptimalInAnEnsemble, GetsOnlyMemoryThatTheMatrixAndTheThreadsLeave) {
  const Graph grid = Grid(30);
  const auto with_matrix =
      NeighborhoodSweep::Create(grid, {.source = NeighborhoodSource::kMatrix});
  const Neighborhoods& matrix = (*with_matrix)->NearerThan(1);
  int most_threads = 0;
  for (uint64_t bytes = 400'000; bytes < 8'000'000; bytes += bytes / 20) {
    const Interceptor watch([&](const Neighborhoods& near,
                                const OptimalOptions& options, const auto&) {
      const auto fresh = NeighborhoodSweep::Create(
          grid,
          {bytes, typeid(near) == typeid(matrix) ? NeighborhoodSource::kMatrix
                                                 : NeighborhoodSource::kBalls});
      const int threads = tbb::this_task_arena::max_concurrency();
      most_threads = std::max(most_threads, threads);
      fresh.value()->NearerThan(near.distance_limit());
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
    return NeighborhoodSweep::Create(grid,
                                     {750'000, NeighborhoodSource::kMatrix});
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
  options.sweep.source = static_cast<NeighborhoodSource>(4);
  expect_refusal(optimal, options, "no source of neighbourhoods number 4");
  expect_refusal({Method::kCbb, 3, 2, kMaxUint64}, {}, "the last run");
  expect_refusal({Method::kCbb, -kMaxInt - 1}, {}, "at least 1");
  for (const int number : {-1, static_cast<int>(AllMethods().size())}) {
    ExpectError(FindCover(path, static_cast<Method>(number), 3).status(),
                absl::StatusCode::kInvalidArgument,
                "no method number " + std::to_string(number));
  }
}

TEST(Ensemble, TakesExtremeArguments) {
  for (const NeighborhoodSource source :
       {NeighborhoodSource::kAutomatic, NeighborhoodSource::kMatrix,
        NeighborhoodSource::kBalls, NeighborhoodSource::kBatches}) {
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
                  path, {.source = static_cast<NeighborhoodSource>(-1)})
                  .status(),
              absl::StatusCode::kInvalidArgument,
              "no source of neighbourhoods number -1");
}

}  // namespace
}  // namespace boxcover
