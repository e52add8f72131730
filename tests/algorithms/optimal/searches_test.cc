// Tests each search alone against brute force. In the whole method, the quick
// searches solve small graphs before the others have a turn.

#include <algorithm>
#include <functional>
#include <numeric>
#include <vector>

#include "algorithms/optimal/core_guided_search.h"
#include "algorithms/optimal/dominance.h"
#include "algorithms/optimal/growing_box_search.h"
#include "algorithms/optimal/independent_set_search.h"
#include "algorithms/optimal/kernel.h"
#include "algorithms/optimal/lp_bound.h"
#include "algorithms/optimal/maximal_boxes.h"
#include "algorithms/optimal/regional_cover_search.h"
#include "algorithms/optimal/sample_core_search.h"
#include "algorithms/optimal/sample_lp_bound.h"
#include "algorithms/optimal/sat_coloring_search.h"
#include "algorithms/optimal/set_cover_search.h"
#include "graph/components.h"
#include "graph/neighborhoods/sweep.h"
#include "gtest/gtest.h"
#include "tests/algorithms/optimal/solve.h"
#include "tests/reference/brute_force.h"
#include "tests/reference/distance_matrix.h"
#include "tests/test_graphs.h"

namespace boxcover::optimal {
namespace {

using reference::DistanceMatrix;

constexpr uint64_t kPlenty = 100'000'000;

ComponentGraph AsComponentGraph(const DistanceMatrix& distance, int box_size) {
  ComponentGraph graph;
  for (Vertex v = 0; v < distance.size(); ++v) {
    std::vector<Vertex> near;
    for (Vertex u = 0; u < distance.size(); ++u) {
      if (distance(u, v) < box_size) near.push_back(u);
    }
    graph.AddVertex(near);
  }
  return graph;
}

// Each vertex has its own box, and the independent set has one vertex.
Bounds LoosestBounds(const ComponentGraph& graph) {
  std::vector<BoxId> labels(graph.size());
  std::iota(labels.begin(), labels.end(), 0);
  Bounds bounds;
  bounds.SetCover(labels);
  bounds.independent_set = {0};
  bounds.lower = 1;
  return bounds;
}

// Lists the maximal boxes, pausing at every step to test that it can resume.
BoxPool List(const ComponentGraph& graph) {
  MaximalBoxes listing(graph, kPlenty);
  for (Work work(1); listing.Run(work) == MaximalBoxes::State::kListing;) {
    work = Work(1);
  }
  return listing.pool();
}

struct Case {
  const DistanceMatrix& distance;
  int box_size;
  ComponentGraph graph;
  BoxId optimum;
};

void ForEachCase(const std::function<void(const Case&, Bounds&, Work&)>& run,
                 int trials = 400) {
  Random random(5);
  for (int trial = 0; trial < trials; ++trial) {
    SCOPED_TRACE(trial);
    const NodeId nodes = 6 + random.Below(8);
    const int box_size = 2 + trial % 2;
    const Graph network = test::RandomGraph(
        nodes, nodes + random.Below(box_size == 2 ? 4 * nodes : nodes), random);
    const DistanceMatrix distance(network);
    const Case c = {distance, box_size, AsComponentGraph(distance, box_size),
                    static_cast<BoxId>(FewestBoxes(distance, box_size))};
    Bounds bounds = LoosestBounds(c.graph);
    Work work(kPlenty);
    run(c, bounds, work);
    for (Vertex v = 0; v < nodes; ++v) {
      ASSERT_LT(bounds.box_of[v], bounds.upper);
      for (Vertex u = 0; u < v; ++u) {
        ASSERT_TRUE(bounds.box_of[u] != bounds.box_of[v] ||
                    distance(u, v) < box_size);
      }
    }
  }
}

void FindIndependentSet(const Case& c, Bounds& bounds) {
  Random random(1);
  Work work(100'000);
  IndependentSetSearch(c.graph, bounds).Run(bounds, random, work);
}

TEST(MaximalBoxes, ListsEachOnce) {
  ForEachCase([](const Case& c, Bounds&, Work&) {
    const BoxPool pool = List(c.graph);
    std::vector<uint32_t> sets(pool.num_boxes());
    for (BoxId box = 0; box < pool.num_boxes(); ++box) {
      for (const Vertex v : pool.members(box)) sets[box] |= 1U << v;
    }
    std::sort(sets.begin(), sets.end());
    EXPECT_EQ(sets, AllMaximalBoxes(c.distance, c.box_size));
  });
}

TEST(MaximalBoxes, SpansWordsAndGivesUpPastItsLimit) {
  const Graph ring = test::Ring(300);
  const ComponentGraph graph = AsComponentGraph(DistanceMatrix(ring), 70);
  const BoxPool pool = List(graph);
  EXPECT_EQ(pool.num_boxes(), 300);
  EXPECT_EQ(pool.num_entries(), 300 * 70);
  Work work(kPlenty);
  EXPECT_EQ(MaximalBoxes(graph, 300 * 70 - 1).Run(work),
            MaximalBoxes::State::kTooMany);
}

TEST(IndependentSetSearch, FindsTheLargest) {
  ForEachCase([](const Case& c, Bounds& bounds, Work&) {
    FindIndependentSet(c, bounds);
    EXPECT_EQ(bounds.independent_set.size(),
              LargestWitness(c.distance, c.box_size));
  });
}

TEST(GrowingBoxSearch, FindsTheOptimum) {
  ForEachCase([](const Case& c, Bounds& bounds, Work& work) {
    Random random(1);
    bounds.lower = c.optimum;
    GrowingBoxSearch(c.graph, bounds).Run(bounds, random, work);
    EXPECT_EQ(bounds.upper, c.optimum);
  });
}

TEST(GrowingBoxSearch, HasAValidCoverWheneverItPauses) {
  for (const uint64_t slice : {1, 3000}) {
    ForEachCase([&](const Case& c, Bounds& bounds, Work&) {
      Random random(1);
      GrowingBoxSearch search(c.graph, bounds);
      for (int pause = 0; pause < 20; ++pause) {
        Work work(slice);
        search.Run(bounds, random, work);
      }
      EXPECT_GE(bounds.upper, c.optimum);
    });
  }
}

TEST(RegionalCoverSearch, FindsTheOptimumFromRegionsOfTwoBoxes) {
  ForEachCase(
      [](const Case& c, Bounds& bounds, Work&) {
        Random random(1);
        bounds.lower = c.optimum;
        RegionalCoverSearch search(c.graph, bounds, 2);
        for (int pause = 0; pause < 10'000 && !bounds.closed(); ++pause) {
          Work work(50'000);
          search.Run(bounds, random, work);
        }
        EXPECT_EQ(bounds.upper, c.optimum);
      },
      /*trials=*/100);
}

TEST(RegionalCoverSearch, GivesOneValidCoverOnAnyThreads) {
  const Graph grid = Grid(20);
  const ComponentGraph graph = AsComponentGraph(DistanceMatrix(grid), 3);
  const auto search = [&] {
    Bounds bounds = LoosestBounds(graph);
    Random random(1);
    Work work(20'000'000);
    RegionalCoverSearch(graph, bounds, 8).Run(bounds, random, work);
    return Cover{bounds.box_of, bounds.upper, {}, {}};
  };
  const Cover cover = OnThreads(1, search);
  EXPECT_EQ(OnThreads(4, search), cover);
  EXPECT_EQ(VerifyCover(grid, cover, 3), absl::OkStatus());
  // Squares of four nodes would need 100.
  EXPECT_LT(cover.num_boxes, 100);
}

TEST(SetCoverSearch, FindsTheOptimum) {
  ForEachCase([](const Case& c, Bounds& bounds, Work& work) {
    Random random(1);
    bounds.lower = c.optimum;
    SetCoverSearch(List(c.graph), work).Run(bounds, random, work);
    EXPECT_EQ(bounds.upper, c.optimum);
  });
}

TEST(LpBound, LiesBetweenTheIndependentSetAndTheOptimum) {
  ForEachCase([](const Case& c, Bounds&, Work& work) {
    const BoxPool pool = List(c.graph);
    LpBound bound(pool);
    bound.Run(kNoBox, work);
    EXPECT_TRUE(bound.converged());
    EXPECT_GE(bound.boxes(), LargestWitness(c.distance, c.box_size));
    EXPECT_LE(bound.boxes(), c.optimum);
  });
}

TEST(CoreGuidedSearch, ProvesTheOptimumWithAnyIndependentSet) {
  for (const bool large_set : {false, true}) {
    ForEachCase([&](const Case& c, Bounds& bounds, Work& work) {
      if (large_set) FindIndependentSet(c, bounds);
      CoreGuidedSearch(List(c.graph), bounds.upper - 1, bounds.independent_set)
          .Run(bounds, work);
      EXPECT_EQ(bounds.lower, c.optimum);
      EXPECT_EQ(bounds.upper, c.optimum);
    });
  }
}

TEST(CoreGuidedSearch, NeedsOnlyTheBoxesThatTheLpBoundAllows) {
  int ruled_out = 0;
  ForEachCase([&](const Case& c, Bounds& bounds, Work& work) {
    const BoxPool pool = List(c.graph);
    LpBound bound(pool);
    bound.Run(kNoBox, work);
    for (const BoxId limit : {c.optimum - 1, c.optimum}) {
      std::vector<BoxId> usable;
      for (BoxId box = 0; box < pool.num_boxes(); ++box) {
        if (bound.MayUse(box, limit)) usable.push_back(box);
      }
      if (limit == c.optimum) ruled_out += pool.num_boxes() - usable.size();
      Work slice(1'000'000);
      CoreGuidedSearch(pool.Select(usable), limit, bounds.independent_set)
          .Run(bounds, slice);
      EXPECT_EQ(bounds.lower, c.optimum);
    }
    EXPECT_EQ(bounds.upper, c.optimum);
  });
  EXPECT_GT(ruled_out, 100);
}

TEST(SatColoringSearch, ProvesTheOptimumWithAnyIndependentSet) {
  for (const bool large_set : {false, true}) {
    ForEachCase([&](const Case& c, Bounds& bounds, Work& work) {
      if (large_set) FindIndependentSet(c, bounds);
      SatColoringSearch(c.graph, kPlenty).Run(bounds, work);
      EXPECT_EQ(bounds.lower, c.optimum);
      EXPECT_EQ(bounds.upper, c.optimum);
    });
  }
}

TEST(SampleCoreSearch, ProvesTheOptimumFromOneVertexAndCanResume) {
  ForEachCase(
      [&](const Case& c, Bounds& bounds, Work&) {
        Random random(1);
        SampleCoreSearch search(c.graph, {0}, kPlenty);
        for (int slice = 0; slice < 10'000 && !bounds.closed(); ++slice) {
          Work work(20'000);
          search.Run(bounds, random, work);
        }
        EXPECT_EQ(bounds.lower, c.optimum);
        EXPECT_EQ(bounds.upper, c.optimum);
      },
      /*trials=*/120);
}

TEST(SampleLpBound, NeverPassesTheBoundOfAllTheBoxesAndMostlyReachesIt) {
  int reached = 0;
  ForEachCase([&](const Case& c, Bounds& bounds, Work& work) {
    const BoxPool pool = List(c.graph);
    LpBound whole(pool);
    whole.Run(kNoBox, work);
    Random random(1);
    SampleLpBound sampled(c.graph, {0}, kPlenty);
    while (!sampled.stalled() && !bounds.closed()) {
      Work slice(5000);
      sampled.Run(bounds, random, slice);
    }
    EXPECT_LE(bounds.lower, whole.boxes());
    reached += bounds.lower == whole.boxes();
  });
  EXPECT_GT(reached, 380);
}

TEST(SampleSearches, GiveUpWithoutMemory) {
  const ComponentGraph graph =
      AsComponentGraph(DistanceMatrix(test::Ring(50)), 4);
  Bounds bounds = LoosestBounds(graph);
  Random random(1);
  Work work(Work::kUnlimited);
  SampleLpBound lp_bound(graph, {0}, 20);
  lp_bound.Run(bounds, random, work);
  EXPECT_TRUE(lp_bound.gave_up());
  SampleCoreSearch cores(graph, {0}, 2000);
  cores.Run(bounds, random, work);
  EXPECT_TRUE(cores.OutOfMemory());
  EXPECT_LE(bounds.lower, 13);
}

TEST(DropDominated, KeepsTheOptimumAndLeavesNoDominatedVertex) {
  ForEachCase([](const Case& c, Bounds&, Work& work) {
    const std::vector<Vertex> left = DropDominated(c.graph, work).left;
    const ComponentGraph kernel = SubgraphMaker(c.graph).Make(left, work);
    std::vector<Edge> pairs;
    for (Vertex u = 0; u < kernel.size(); ++u) {
      for (Vertex v = 0; v < kernel.size(); ++v) {
        ASSERT_EQ(Contains(kernel.near(u), v),
                  c.distance(left[u], left[v]) < c.box_size);
        if (u == v || !Contains(kernel.near(u), v)) continue;
        pairs.push_back({u, v});
        // A component of the kernel fits in one word.
        EXPECT_NE(kernel.near(u)[0].bits & ~kernel.near(v)[0].bits, 0);
      }
    }
    const Graph near = Graph::FromEdges(kernel.size(), pairs);
    EXPECT_EQ(FewestBoxes(DistanceMatrix(near), 2), c.optimum);
  });
}

// Past the reach of brute force, the two exact searches check each other.
TEST(ExactSearches, AgreeOnLargerGraphs) {
  Random random(6);
  for (int trial = 0; trial < 40; ++trial) {
    const Graph network = test::RandomGraph(32, 50 + 3 * trial, random);
    const ComponentGraph graph =
        AsComponentGraph(DistanceMatrix(network), trial < 10 ? 3 : 2);
    Bounds by_cores = LoosestBounds(graph);
    Work work(Work::kUnlimited);
    work.Lend(100'000, [&](Work& loan) {
      IndependentSetSearch(graph, by_cores).Run(by_cores, random, loan);
    });
    Bounds by_coloring = by_cores;
    CoreGuidedSearch(List(graph), graph.size(), by_cores.independent_set)
        .Run(by_cores, work);
    SatColoringSearch(graph, kPlenty).Run(by_coloring, work);
    EXPECT_EQ(by_cores.upper, by_coloring.upper);
    EXPECT_EQ(by_cores.lower, by_coloring.lower);
  }
}

TEST(Kernel, HasNoDominatedNodeAndSplitsIntoItsComponents) {
  Random random(7);
  for (int trial = 0; trial < 60; ++trial) {
    const Graph graph = test::RandomGraph(70, 60 + trial, random);
    const auto sweep = NeighborhoodSweep::Create(graph);
    const int box_size = 2 + trial % 6;
    const Neighborhoods& near = (*sweep)->NearerThan(box_size);
    const DistanceMatrix distance(near.twin_classes().graph());
    Work work(Work::kUnlimited);
    const Kernel kernel = Reduce(near, work);
    const auto components = SplitIntoComponents(near, kernel.present);
    std::vector<ClassId> present;
    std::vector<NodeId> component_of;
    for (NodeId i = 0; i < components.size(); ++i) {
      present.insert(present.end(), components[i].begin(), components[i].end());
      component_of.resize(present.size(), i);
    }
    ASSERT_EQ(present.size() + kernel.drops.size(), near.twin_classes().size());

    std::vector<Edge> near_pairs;
    for (NodeId u = 0; u < present.size(); ++u) {
      for (NodeId v = 0; v < present.size(); ++v) {
        if (u == v || distance(present[u], present[v]) >= box_size) continue;
        near_pairs.push_back({u, v});
        EXPECT_TRUE(std::any_of(present.begin(), present.end(), [&](ClassId w) {
          return distance(present[u], w) < box_size &&
                 distance(present[v], w) >= box_size;
        }));
      }
    }
    EXPECT_EQ(FindComponents(Graph::FromEdges(present.size(), near_pairs))
                  .component_of,
              component_of);
  }
}

}  // namespace
}  // namespace boxcover::optimal
