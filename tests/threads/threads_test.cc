// Runs each threaded part of the library under ThreadSanitizer, which ends the
// program at the first race:
//
//   ./bazelw test //tests/threads:threads_test --config=tsan

#include <atomic>
#include <functional>
#include <memory>
#include <thread>
#include <vector>

#include "algorithms/verify.h"
#include "analysis/ensemble.h"
#include "analysis/exponents/box_census.h"
#include "analysis/skeleton/betweenness.h"
#include "analysis/spectrum/box_masses.h"
#include "analysis/spectrum/sandbox.h"
#include "base/progress.h"
#include "graph/neighborhoods/sweep.h"
#include "graph/random.h"
#include "graph/search/distances.h"
#include "gtest/gtest.h"
#include "tbb/global_control.h"
#include "tbb/parallel_for.h"
#include "tbb/task_arena.h"
#include "tests/threads/tbb_annotations.h"

namespace boxcover {
namespace {

constexpr int kThreads = 4;

Graph RingWithShortcuts(NodeId nodes, NodeId shortcuts) {
  Random random(1);
  std::vector<Edge> edges(nodes + shortcuts);
  for (NodeId i = 0; i < edges.size(); ++i) {
    edges[i] = i < nodes ? Edge{i, (i + 1) % nodes}
                         : Edge{random.Below(nodes), random.Below(nodes)};
  }
  return Graph::FromEdges(nodes, edges);
}

// Repeats `work` until other threads have taken part in it. Work that is too
// small to be shared would pass without showing anything.
void OnThreads(const std::function<void()>& work) {
  const tbb::global_control allow(tbb::global_control::max_allowed_parallelism,
                                  kThreads);
  const uint64_t enough = test::StolenTasks() + 2 * kThreads;
  tbb::task_arena(kThreads).execute([&] {
    for (int i = 0; i < 500 && test::StolenTasks() < enough; ++i) work();
  });
  EXPECT_GE(test::StolenTasks(), enough);
}

class Threads : public testing::TestWithParam<NeighborhoodSource> {
 protected:
  const SweepOptions sweep_ = {.source = GetParam()};
};

TEST_P(Threads, ShareTheSearchesByLength) {
  const Graph plain = RingWithShortcuts(550, 20);
  std::vector<double> lengths(plain.num_edges(), 0.5);
  lengths[0] = 0.25;
  const Graph graph = Graph::FromLengths(550, plain.Edges(), lengths);
  EnsembleOptions options;
  options.sweep = sweep_;
  options.verify = true;
  OnThreads([&] {
    EXPECT_TRUE(RunEnsemble(graph,
                            {{Method::kMemb, 6, 4},
                             {Method::kGreedy, 3, 4},
                             {Method::kSampled, 6, 2}},
                            options)
                    .ok());
  });
}

TEST_P(Threads, ShareTheRunsOfEveryMethod) {
  const Graph graph = RingWithShortcuts(600, 150);
  std::vector<Cell> cells;
  for (const Method method : AllMethods()) {
    for (const double size : {3, 7}) cells.push_back({method, size, 12});
  }
  size_t finished = 0;  // The ensemble promises one call at a time.
  EnsembleOptions options;
  options.sweep = sweep_;
  options.verify = true;
  options.effort = 0.001;
  options.on_cell = [&](size_t, const CellResult&) {
    ++finished;
    return absl::OkStatus();
  };
  OnThreads([&] {
    finished = 0;
    EXPECT_EQ(RunEnsemble(graph, cells, options).status(), absl::OkStatus());
    EXPECT_EQ(finished, cells.size());
  });
}

TEST_P(Threads, GrowAndCountNeighborhoods) {
  const Graph ring = RingWithShortcuts(9000, 0);
  OnThreads([&] {
    const auto sweep = NeighborhoodSweep::Create(ring, sweep_).value();
    for (const uint32_t limit : {2, 5}) {
      const Neighborhoods& near = sweep->NearerThan(limit);
      // The first caller counts, and the others wait for it.
      tbb::parallel_for(0, kThreads, [&](int i) {
        EXPECT_EQ(near.Sizes()[i], 2 * limit - 1);
      });
    }
  });
}

INSTANTIATE_TEST_SUITE_P(MatrixAndOnDemand, Threads,
                         testing::Values(NeighborhoodSource::kMatrix,
                                         NeighborhoodSource::kBalls,
                                         NeighborhoodSource::kBatches));

TEST(Ensemble, StopsEveryThreadAtAnError) {
  const Graph graph = RingWithShortcuts(600, 150);
  const std::vector<Cell> cells(20, {Method::kCbb, 3, 10});
  EnsembleOptions options;
  options.on_cell = [](size_t, const CellResult&) {
    return absl::DataLossError("full");
  };
  OnThreads([&] {
    EXPECT_EQ(RunEnsemble(graph, cells, options).status(),
              absl::DataLossError("full"));
  });
}

TEST(Optimal, SearchesForBothBoundsOfSeveralComponents) {
  constexpr NodeId kNodes = 150;
  std::vector<Edge> edges;
  for (NodeId copy = 0; copy < 3; ++copy) {
    for (const auto& [a, b] : RingWithShortcuts(kNodes, 150 + copy).Edges()) {
      edges.push_back({copy * kNodes + a, copy * kNodes + b});
    }
  }
  const Graph graph = Graph::FromEdges(3 * kNodes, edges);
  EnsembleOptions options;
  options.effort = 0.02;
  OnThreads([&] {
    const Cover cover = FindCover(graph, Method::kOptimal, 4, options).value();
    EXPECT_LE(cover.lower_bound.value().boxes, cover.num_boxes);
  });
}

TEST(Verifier, AcceptsAndRefusesOnSeveralThreads) {
  const Graph graph = RingWithShortcuts(3000, 500);
  const Cover cover = FindCover(graph, Method::kCbb, 6).value();
  OnThreads([&] { EXPECT_TRUE(VerifyCover(graph, cover, 6).ok()); });
  OnThreads([&] { EXPECT_FALSE(VerifyCover(graph, cover, 5).ok()); });
}

// No bound tells the nodes of a hypercube apart, so the multi-source searches
// run.
TEST(Diameter, SearchesFromManySources) {
  constexpr int kBits = 12;
  std::vector<Edge> edges;
  for (NodeId node = 0; node < 1 << kBits; ++node) {
    for (int bit = 0; bit < kBits; ++bit)
      edges.push_back({node, node ^ 1 << bit});
  }
  const Graph cube = Graph::FromEdges(1 << kBits, edges);
  OnThreads([&] { EXPECT_EQ(Diameter(cube), kBits); });
}

TEST(OneCover, IsSharedAmongThreadsAndReportsItsProgress) {
  const Graph graph = RingWithShortcuts(12000, 12000);
  for (const Method method : {Method::kSampled, Method::kGreedy}) {
    OnThreads([&] {
      std::atomic<double> done = 0;
      EnsembleOptions options;
      options.sweep.source = NeighborhoodSource::kBatches;
      const base::ProgressScope scope([&](double share) { done += share; });
      EXPECT_TRUE(FindCover(graph, method, 15, options).ok());
      EXPECT_NEAR(done, 1, 1e-9);
    });
  }
}

TEST(AnalysisThreads, ShareTheirSearchesAndTheirSums) {
  const Graph graph = RingWithShortcuts(1100, 20);
  const std::vector<Cell> cells = {{Method::kSampled, 3, 4}};
  OnThreads([&] { EXPECT_TRUE(MeasureSandbox(graph, {{3, 5}}).ok()); });
  OnThreads([&] { EXPECT_TRUE(MeasureSandbox(graph, {{3, 5}}, {{64}}).ok()); });
  OnThreads([&] { EXPECT_TRUE(MeasureBoxMasses(graph, cells, 1).ok()); });
  OnThreads([&] { EXPECT_TRUE(TakeCensus(graph, cells, 1).ok()); });
  OnThreads([&] {
    EXPECT_TRUE(EdgeBetweenness(graph, {[](CoreSize) { return 32; }}).ok());
  });
}

// Two threads of an ensemble write to one variable without a lock. They meet
// first, by relaxed operations that do not order them.
void RunWithARace() {
  std::atomic<int> arrived = 0;
  uint64_t unguarded = 0;
  EnsembleOptions options;
  options.on_cover = [&](size_t, uint64_t run, const Cover&) {
    arrived.fetch_add(1, std::memory_order_relaxed);
    while (arrived.load(std::memory_order_relaxed) < 2) {
      std::this_thread::yield();
    }
    unguarded += run;
  };
  const Graph ring = RingWithShortcuts(100, 0);
  OnThreads([&] {
    RunEnsemble(ring, {{Method::kCbb, 3, 100}}, options).IgnoreError();
  });
}

TEST(SanitizerDeathTest, FindsAPlantedRace) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");
  EXPECT_EXIT(RunWithARace(), testing::ExitedWithCode(66),
              "ThreadSanitizer: data race.*threads_test.cc");
}

}  // namespace
}  // namespace boxcover
