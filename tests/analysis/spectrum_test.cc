// The masses of balls and boxes, their moments, and the spectrum.

#include "analysis/spectrum/spectrum.h"

#include <cmath>
#include <map>
#include <vector>

#include "analysis/line_fit.h"
#include "analysis/spectrum/box_masses.h"
#include "analysis/spectrum/sandbox.h"
#include "generators/flower.h"
#include "generators/lattice.h"
#include "gtest/gtest.h"
#include "tbb/task_arena.h"
#include "tests/reference/distance_matrix.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

// The cover of a flower with w = u + v in which each node of j generations
// before has half of each cell beside it: for each mass, the boxes.
std::map<NodeId, double> FlowerBoxes(int w, int generations, int j) {
  const int h = generations - j;
  const double inner = (w - 2) * (std::pow(w, j) - 1) / (w - 1);
  std::map<NodeId, double> boxes;
  for (int i = 1; i <= h; ++i) {
    boxes[std::lround(1 + std::exp2(i) * inner / 2)] =
        i == h ? w : (w - 2) * std::pow(w, h - i);
  }
  return boxes;
}

MassesAtSize Counted(const std::map<NodeId, double>& boxes, double size = 1) {
  MassesAtSize masses = {size};
  for (const auto& [mass, count] : boxes) masses.AddBoxes(mass, count);
  return masses;
}

TEST(MomentsTest, AreThoseOfTheFlowersTableOfMasses) {
  for (const auto& [u, v] : {std::pair(2, 2), {2, 3}, {3, 3}}) {
    const long double nodes = Flower(u, v, 5)->num_nodes();
    for (int j = 1; j < 5; ++j) {
      const std::map<NodeId, double> boxes = FlowerBoxes(u + v, 5, j);
      const MassesAtSize masses = Counted(boxes);
      long double entropy = 0;
      for (const auto& [mass, count] : boxes)
        entropy += count * mass / nodes * std::log(mass / nodes);
      for (const double q : {1 - 1e-13, 1.0, 1 + 1e-13})
        EXPECT_NEAR(masses.LogMeanMass(q), std::log(nodes) + entropy, 1e-11);
      for (const double q : {-100.0, -5.0, 0.0, 0.995, 2.0, 10.0, 100.0}) {
        long double z = 0;
        for (const auto& [mass, count] : boxes)
          z += count * std::pow(mass / nodes, q);
        EXPECT_NEAR(masses.LogMeanMass(q),
                    std::log(nodes) + std::log(z) / (q - 1), 1e-11)
            << q;
      }
      EXPECT_NEAR(nodes / std::exp(masses.LogMeanMass(0)),
                  Flower(u, v, 5 - j)->num_nodes(), 1e-9);
    }
  }
}

TEST(SpectrumTest, FindsBothBranchesInTheFlowersTable) {
  std::vector<MassesAtSize> masses;
  for (int j = 3; j <= 11; ++j)
    masses.push_back(Counted(FlowerBoxes(4, 15, j), std::exp2(j)));
  const Spectrum found = *FitSpectrum(
      masses, {2, 1.9, 2.1}, {-10, -5, 0, 1, 4, 10}, {.of_boxes = true});
  ASSERT_EQ(found.fractality, Fractality::kBifractal);
  EXPECT_NEAR(found.branches->hubs, 1, 0.01);
  EXPECT_NEAR(found.branches->Corner(), 2, 0.02);
  for (const auto& [q, tau, estimate, alpha, f, slope] : found.points) {
    EXPECT_NEAR(estimate.dimension, q < 2 ? 2 : q / (q - 1), 0.015) << q;
    EXPECT_NEAR(slope, q < 2 ? 2 : q / (q - 1), 0.015) << q;
    EXPECT_NEAR(alpha, q < 2 ? 2 : 1, 0.015) << q;
    EXPECT_NEAR(f, q < 2 ? 2 : 0, 0.03) << q;
    EXPECT_NEAR(tau, (q - 1) * estimate.dimension, 1e-12);
    EXPECT_NEAR(f, q * alpha - tau, 1e-12);
  }
}

// Each half of a line has a quarter or three quarters of the mass.
TEST(SpectrumTest, FindsTheWholeCurveOfABinomialMeasure) {
  constexpr int kLevels = 15;
  std::vector<MassesAtSize> masses;
  for (int level = kLevels; level >= 3; --level) {
    MassesAtSize& at_size =
        masses.emplace_back(MassesAtSize{std::exp2(kLevels + 2 - level)});
    double ways = 1;
    for (int heavy = 0; heavy <= level;
         ways *= 1.0 * (level - heavy) / (heavy + 1), ++heavy)
      at_size.AddBoxes(std::pow(3, heavy) * std::pow(4, kLevels - level), ways);
  }
  const Spectrum found = *FitSpectrum(masses, {1, 0.9, 1.1}, {-7, -0.3, 2, 30});
  EXPECT_EQ(found.fractality, Fractality::kMultifractal);
  for (const SpectrumPoint& point : found.points) {
    const double light = std::pow(0.25, point.q),
                 heavy = std::pow(0.75, point.q);
    EXPECT_NEAR(point.tau, -std::log2(light + heavy), 1e-9);
    EXPECT_NEAR(point.alpha,
                (2 * light - std::log2(0.75) * heavy) / (light + heavy), 1e-3);
  }
}

TEST(SpectrumTest, NeedsMassesThatGrow) {
  const MassesAtSize one = Counted({{5, 1}}, 3), other = Counted({{5, 1}}, 5);
  EXPECT_FALSE(FitSpectrum({one, other}, {1, 1, 1}, {0}));
  EXPECT_FALSE(FitSpectrum({one, other, Counted({{5, 1}}, 7)}, {1, 1, 1}, {0}));
}

TEST(SandboxTest, WeighsEachBallAsTheDistancesDo) {
  Random random(1);
  const SandboxOptions options = {{1, 3, 7, 21}};
  for (const auto& [name, hops] : test::Assortment()) {
    if (hops.num_nodes() == 0) continue;
    std::vector graphs = {hops};
    if (hops.num_nodes() < 100)
      graphs.push_back(test::WithWholeLengths(hops, 0, 3, random));
    for (const Graph& graph : graphs) {
      const reference::DistanceMatrix distance(graph);
      const auto shared = *MeasureSandbox(graph, options);
      const auto alone = *MeasureSandbox(graph, options, {{graph.num_nodes()}});
      for (size_t i = 0; i < options.sizes.size(); ++i) {
        std::map<NodeId, double> literal;
        for (NodeId center = 0; center < graph.num_nodes(); ++center) {
          NodeId mass = 0;
          for (NodeId node = 0; node < graph.num_nodes(); ++node)
            mass += 2 * distance(center, node) < options.sizes[i];
          ++literal[mass];
        }
        EXPECT_EQ(shared[i].nodes, literal) << name;
        EXPECT_EQ(alone[i].nodes, literal) << name;
      }
    }
  }
}

// Four of these 10,924 nodes decide the highest moments.
TEST(SandboxTest, ASampleDoesNotMissTheHubs) {
  const Graph flower = *Flower(2, 2, 7);
  const SandboxOptions options = {{3, 9, 27, 63}};
  const auto exact = *MeasureSandbox(flower, options);
  for (const uint64_t seed : {1, 2, 3}) {
    const auto sample = [&] {
      return *MeasureSandbox(flower, options, {{128, seed}});
    };
    const auto sampled = sample(), on_one = tbb::task_arena(1).execute(sample);
    for (size_t i = 0; i < exact.size(); ++i) {
      EXPECT_EQ(sampled[i].nodes, on_one[i].nodes);
      for (const double q : {-5, 0, 2, 10})
        EXPECT_NEAR(sampled[i].LogMeanMass(q), exact[i].LogMeanMass(q), 0.06)
            << q;
    }
  }
}

TEST(SandboxTest, ALocalDimensionIsTheSlopeOfItsNodesBalls) {
  // These sizes are evenly spaced, so each has the same weight.
  const SandboxOptions options = {{3, 9, 27}};
  const double of_torus = FitPowerLaw({3, 9, 27}, {5, 41, 365})->slope;
  const std::vector<double> torus = *LocalDimensions(*Lattice(30, 2), options);
  for (const double dimension : torus) ASSERT_NEAR(dimension, of_torus, 1e-12);
  const std::vector<double> path = *LocalDimensions(test::Path(40), options);
  EXPECT_NEAR(path[0], FitPowerLaw({3, 9, 27}, {2, 5, 14})->slope, 1e-12);
  EXPECT_NEAR(path[20], 1, 1e-12);
}

TEST(SandboxTest, RefusesWhatItCannotDo) {
  const Graph ring = test::Ring(100);
  for (const std::vector<int>& sizes :
       {std::vector<int>{}, {4}, {5, 3}, {3, 3}, {-1}})
    EXPECT_TRUE(
        absl::IsInvalidArgument(MeasureSandbox(ring, {sizes}).status()));
  EXPECT_TRUE(absl::IsInvalidArgument(LocalDimensions(ring, {{3}}).status()));
  EXPECT_TRUE(
      absl::IsResourceExhausted(MeasureSandbox(ring, {{3}, 1, 100}).status()));
}

TEST(BoxMassesTest, PoolsTheRuns) {
  const auto found =
      *MeasureBoxMasses(test::Star(8), {{Method::kMemb, 3, 5}}, 1);
  EXPECT_EQ(found.at(0).nodes, (std::map<NodeId, double>{{8, 40}}));
}

}  // namespace
}  // namespace boxcover
