// The finite-size estimator, from its ball counts to its verdict. Its accuracy
// is measured by fig_calibration; the networks here are of the tuning families.

#include "analysis/finite_size/finite_size.h"

#include <gtest/gtest.h>

#include <cmath>
#include <utility>
#include <vector>

#include "analysis/finite_size/crossover.h"
#include "generators/barabasi_albert.h"
#include "generators/carletti_righi.h"
#include "generators/cell_patterns.h"
#include "generators/erdos_renyi.h"
#include "generators/flower.h"
#include "generators/gasket.h"
#include "generators/geometric.h"
#include "generators/grid.h"
#include "generators/lattice.h"
#include "generators/meshes.h"
#include "generators/motif.h"
#include "generators/shortcuts.h"
#include "generators/spoil.h"
#include "generators/uniform_trees.h"
#include "generators/word_graphs.h"
#include "graph/components.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

FiniteSizeDimension ByBalls(const Graph& graph, uint64_t seed = 1) {
  return EstimateFiniteSize(*MeasureBalls(LargestComponent(graph), {seed, 16}));
}

void ExpectHolds(const Graph& graph, double truth,
                 absl::string_view name = "") {
  const FiniteSizeDimension found = ByBalls(graph);
  const Estimate estimate = found.estimate.value_or(Estimate());
  EXPECT_LE(estimate.low, truth) << name;
  EXPECT_GT(estimate.high, truth) << name << ": " << found.reason;
  EXPECT_NEAR(estimate.dimension, truth, 0.12 * truth) << name;
}

// The balls of a network of a million nodes, whose paths are 1,000 long.
template <typename RadiusAt>
BallCounts WithRadii(const RadiusAt& radius_at) {
  BallCounts balls = {{}, 1e6, 1000, 1000};
  for (int i = 1; i < 20; ++i) {
    const BallView view = {std::exp2(i), radius_at(std::exp2(i))};
    balls.points.push_back({view, view, 250 / view.radius, 0.5});
  }
  return balls;
}

TEST(FiniteSize, FindsAnExactLaw) {
  const FiniteSizeDimension found = EstimateFiniteSize(
      WithRadii([](double count) { return 500 * std::pow(count, -0.4); }));
  EXPECT_EQ(found.ground, Ground::kPowerLaw);
  EXPECT_NEAR(found.estimate.value_or(Estimate()).dimension, 2.5, 1e-9);
  const FiniteSizeFit fit = found.fit.value_or(FiniteSizeFit());
  EXPECT_NEAR(fit.bend, 0.4, 1e-3);
  EXPECT_NEAR(fit.CountAt(fit.points[5].size), 64, 1e-6);
  EXPECT_EQ(EstimateFiniteSize(WithRadii([](double count) {
              return 60 - 3 * std::log2(count);
            })).ground,
            Ground::kExponential);
}

TEST(FiniteSize, AsksForAPlainerExponentialOverFewerScales) {
  const auto ground_with = [](double offset) {
    return EstimateFiniteSize(WithRadii([&](double count) {
             return 100 * std::pow(count, -0.08) + offset;
           }))
        .ground;
  };
  EXPECT_EQ(ground_with(-25), Ground::kExponential);
  EXPECT_EQ(ground_with(0), Ground::kTooFewScales);
}

TEST(FiniteSize, HoldsTheTruthWhereASlopeIsLow) {
  ExpectHolds(*Grid(16, 3, 1), 3);
  ExpectHolds(*Grid(60, 2, 1), 2);
  ExpectHolds(*Lattice(500, 1), 1);
  ExpectHolds(*Flower(3, 6, 4), 2);
  ExpectHolds(*Gasket(3, 7), std::log2(3));
  ExpectHolds(*Vicsek(3, 2, 5), std::log(5) / std::log(3));
}

TEST(FiniteSize, HoldsTheTruthInDisorderedLattices) {
  Random random(1);
  ExpectHolds(Triangulation(4000, 0, 0.47, random)->WithoutLengths(), 2);
  ExpectHolds(Foam(4000, 0, random)->WithoutLengths(), 2);
  ExpectHolds(*Triangulation(3000, 1, 1, random), 2);
}

TEST(FiniteSize, HoldsTheTruthInNineOfTenRandomTrees) {
  Random random(1);
  int estimates = 0, held = 0;
  for (int sample = 0; sample < 40; ++sample) {
    const auto estimate = ByBalls(*RandomTree(4000, random)).estimate;
    estimates += estimate.has_value();
    held += estimate && estimate->low <= 2 && 2 <= estimate->high;
  }
  EXPECT_GT(estimates, 25);
  EXPECT_GE(held, 0.9 * estimates);
}

TEST(FiniteSize, CallsNoSmallFractalASmallWorld) {
  for (uint64_t seed = 1; seed <= 10; ++seed)
    EXPECT_EQ(ByBalls(*Diamond(6, 2, 3), seed).verdict, Verdict::kUndecided);
}

TEST(FiniteSize, IsNotMisledByFlaws) {
  Random random(1);
  for (const generators::Spoiler& flaw : generators::AllSpoilers()) {
    const Graph grid = flaw.spoil(*Grid(60, 2, 1), random);
    // Broad lengths can leave too few scales past those of their detours.
    if (flaw.name != "broad-lengths" ||
        ByBalls(grid).verdict != Verdict::kUndecided)
      ExpectHolds(grid, 2, flaw.name);
    for (const Graph& small_world :
         {*BarabasiAlbert(2000, 1, random), *BarabasiAlbert(2000, 2, random),
          LargestComponent(*ErdosRenyi(2000, 3, random))}) {
      EXPECT_NE(ByBalls(flaw.spoil(small_world, random)).verdict,
                Verdict::kFractal)
          << flaw.name;
    }
  }
}

TEST(FiniteSize, IgnoresOneLongEdge) {
  std::vector<Edge> edges = Grid(50, 2, 1)->Edges();
  std::vector<double> lengths(edges.size(), 1);
  edges.push_back({1000, 2500});
  lengths.push_back(1e6);
  ExpectHolds(Graph::FromLengths(2501, edges, lengths), 2);
}

TEST(FiniteSize, MeasuresAHierarchyOfLengthsByItsRadii) {
  const Graph hierarchy = *CarlettiRighi(3, 0.5, 1, 7);
  ExpectHolds(hierarchy, std::log2(3));
  EXPECT_EQ(ByBalls(hierarchy).fit.value_or(FiniteSizeFit()).share_of_radius,
            1);
}

TEST(FiniteSize, GivesNoDimensionBelowOne) {
  EXPECT_EQ(EstimateFiniteSize(WithRadii([](double count) {
              return 1e11 * std::pow(count, -1.25);
            })).ground,
            Ground::kBelowOne);
  EXPECT_FALSE(ByBalls(*CarlettiRighi(2, 0.25, 1, 10)).estimate);
  EXPECT_FALSE(ByBalls(*CarlettiRighi(3, 0.25, 4, 7)).estimate);
  EXPECT_EQ(ByBalls(*Lattice(500, 1)).estimate.value_or(Estimate()).low, 1);
}

TEST(FiniteSize, MeasuresADenseNetworkByItsRadii) {
  Random random(1);
  ExpectHolds(*RandomGeometricWithLengths(1500, 2, 150, random), 2);
}

TEST(FiniteSize, MovesSmoothlyFromPathsToRadii) {
  BallCounts balls =
      WithRadii([](double count) { return 5000 * std::pow(count, -0.6); });
  for (BallPoint& point : balls.points)
    point.crossings = std::pow(point.all.count, 0.3);
  const auto exponent_at = [&](double excess) {
    balls.length_excess = excess;
    return FitFiniteSize(balls).value_or(FiniteSizeFit()).exponent;
  };
  EXPECT_GT(exponent_at(4) - exponent_at(0), 0.2);
  for (int i = 0; i < 100; ++i)
    EXPECT_NEAR(exponent_at(0.04 * i), exponent_at(0.04 * (i + 1)), 0.015);
}

TEST(FiniteSize, HardlyMovesWithTheSeed) {
  const Graph graph = *Flower(2, 3, 5);
  const Estimate first = ByBalls(graph).estimate.value_or(Estimate());
  constexpr int kPairs = 10;
  const auto dimension = [&](int seed) {
    return ByBalls(graph, seed).estimate.value_or(Estimate()).dimension;
  };
  double squares = 0;
  for (int pair = 0; pair < kPairs; ++pair)
    squares += std::pow(dimension(2 * pair + 1) - dimension(2 * pair + 2), 2);
  EXPECT_LT(std::sqrt(squares / kPairs), (first.high - first.dimension) / 3);
}

TEST(FiniteSize, IsLessSureWithFewerScales) {
  const auto width = [](int side) {
    const Estimate estimate =
        ByBalls(*Lattice(side, 2)).estimate.value_or(Estimate());
    return estimate.high - estimate.low;
  };
  EXPECT_GT(width(25), width(60));
  EXPECT_GT(width(60), 0);
}

TEST(FiniteSize, CallsNoSmallWorldFractal) {
  Random random(1);
  EXPECT_EQ(ByBalls(*BarabasiAlbert(2000, 3, random)).verdict,
            Verdict::kNotFractal);
  EXPECT_EQ(ByBalls(*ErdosRenyi(3000, 3, random)).verdict,
            Verdict::kNotFractal);
  EXPECT_NE(ByBalls(*LatticeWithShortcuts(3000, 1, 0.02, random)).verdict,
            Verdict::kFractal);
  // The boxes of a hypercube pass for a power law.
  EXPECT_EQ(ByBalls(*Hamming(2, 13)).verdict, Verdict::kUndecided);
}

TEST(FiniteSize, LeavesFewScalesUndecided) {
  EXPECT_EQ(EstimateFiniteSize({}).ground, Ground::kTooFewScales);
  EXPECT_EQ(ByBalls(Graph::FromEdges(1, {})).ground, Ground::kTooFewScales);
  for (int nodes = 2; nodes < 30; ++nodes)
    EXPECT_EQ(ByBalls(*Grid(nodes, 1, 1)).ground, Ground::kTooFewScales)
        << nodes;
  Random random(1);
  for (const Graph& graph :
       {test::Star(3000), test::Clique(200), *Lattice(4, 3),
        test::WithWholeLengths(test::Ring(300), 0, 0, random)})
    EXPECT_EQ(ByBalls(graph).ground, Ground::kTooFewScales)
        << graph.num_nodes();
}

template <typename CountAt>
Curve Following(CountAt count_at) {
  Curve curve;
  for (int size = 1; size < 1000; size += 1 + size / 5)
    curve.push_back({1.0 * size, std::max(1.0, count_at(size))});
  return curve;
}

TEST(Crossover, IsWhereTwoLawsMeet) {
  const Crossover truth = {45, 2000, 1, 2};
  const Crossover found = FindCrossover(Following([&](int size) {
                            return truth.CountAt(size);
                          })).value_or(Crossover());
  EXPECT_NEAR(found.size, 45, 6);
  EXPECT_NEAR(found.slope_below, 1, 0.05);
  EXPECT_NEAR(found.slope_above, 2, 0.05);
}

TEST(Crossover, IsInNeitherLaw) {
  EXPECT_FALSE(
      FindCrossover(Following([](int size) { return 1e5 / size / size; })));
  EXPECT_FALSE(FindCrossover(
      Following([](int size) { return 1e5 * std::exp(-0.1 * size); })));
}

}  // namespace
}  // namespace boxcover
