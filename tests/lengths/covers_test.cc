// Covers of graphs with lengths. The literal versions get whole lengths, and
// the product gets them in a unit that makes its sums inexact.

#include <array>
#include <cmath>
#include <map>
#include <vector>

#include "algorithms/random_burning.h"
#include "algorithms/sampled/heaviest_first.h"
#include "algorithms/sampled/sampled.h"
#include "algorithms/verify.h"
#include "algorithms/verify_edges.h"
#include "analysis/curve.h"
#include "analysis/ensemble.h"
#include "analysis/renormalization.h"
#include "generators/carletti_righi.h"
#include "generators/lattice.h"
#include "gmock/gmock.h"
#include "tests/reference/brute_force.h"
#include "tests/reference/literal_methods.h"
#include "tests/reference/literal_sampled.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

using reference::DistanceMatrix;
using test::Scaled;
using test::WithWholeLengths;
using ::testing::HasSubstr;

constexpr double kUnit = 0.1;
constexpr Method kMethods[] = {
    Method::kGreedy, Method::kCbb,     Method::kRandom, Method::kRandomAny,
    Method::kMemb,   Method::kSampled, Method::kOptimal};

// They have ties, edges of length 0, several components, and twins by hops.
std::vector<Graph> Graphs(NodeId nodes, int count) {
  Random random(nodes);
  std::vector<Graph> graphs;
  for (int i = 0; i < count; ++i) {
    const Graph graph =
        i % 3 == 0 ? test::RandomTree(nodes, random)
                   : test::RandomGraph(nodes, nodes * (2 + i % 4) / 2, random);
    graphs.push_back(WithWholeLengths(test::WithTwins(graph, 3, random), i % 2,
                                      3 + i % 7, random));
  }
  return graphs;
}

Cover CoverIn(double unit, const Graph& whole, Method method, int size,
              NeighborhoodSource source = NeighborhoodSource::kAutomatic) {
  EnsembleOptions options;
  options.sweep.source = source;
  options.verify = true;
  options.effort = 0.01;
  return FindCover(Scaled(whole, unit), method, size * unit, options).value();
}

TEST(Lengths, EveryCoverIsValidAndTheSameInAnyUnitAndFromAnySource) {
  for (const Graph& graph : Graphs(50, 8)) {
    const DistanceMatrix distance(graph);
    for (const Method method : kMethods) {
      for (const int size : {1, 3, 8, 14, 41}) {
        SCOPED_TRACE(absl::StrCat(MethodName(method), " at ", size));
        const Cover cover =
            CoverIn(1, graph, method, size, NeighborhoodSource::kMatrix);
        ASSERT_TRUE(reference::IsValid(distance, cover, size));
        ASSERT_TRUE(cover == CoverIn(kUnit, graph, method, size,
                                     NeighborhoodSource::kMatrix));
        ASSERT_TRUE(cover == CoverIn(1e-7 / 3, graph, method, size,
                                     NeighborhoodSource::kBalls));
        if (TraitsOf(method).has_corrected_sizes) {
          ASSERT_EQ(CountConnectedBoxes(graph, cover), cover.num_boxes);
        }
      }
    }
  }
}

TEST(Lengths, SampledGivesTheSameCoverAtASizeThatWasRounded) {
  Random random(7);
  const Graph graph = WithWholeLengths(*Lattice(15, 2), 1, 2, random);
  for (const int size : {8, 12, 16}) {
    const Cover cover = CoverIn(1, graph, Method::kSampled, size);
    EXPECT_TRUE(
        FindCover(graph, Method::kSampled, size * (1 + 1e-10)).value() == cover)
        << size;
  }
}

TEST(Lengths, AMatrixOfSeveralStripsGrowsToTheSameCovers) {
  Random random(1);
  const Graph graph =
      Scaled(WithWholeLengths(*Lattice(24, 2), 0, 9, random), kUnit);
  std::vector<Cell> cells;
  for (const Method method : {Method::kGreedy, Method::kMemb}) {
    for (const double size : {0.5, 2.0, 5.5, 20.0, 30.0})
      cells.push_back({method, size});
  }
  const auto covers = [&](NeighborhoodSource source) {
    std::vector<Cover> made(cells.size());
    EnsembleOptions options;
    options.sweep.source = source;
    options.on_cover = [&](size_t i, uint64_t, const Cover& cover) {
      made[i] = cover;
    };
    EXPECT_TRUE(RunEnsemble(graph, cells, options).ok());
    return made;
  };
  EXPECT_TRUE(covers(NeighborhoodSource::kMatrix) ==
              covers(NeighborhoodSource::kBatches));
}

TEST(Lengths, GreedyAndSampledEqualTheirLiteralVersions) {
  for (const Graph& graph : Graphs(60, 12)) {
    const DistanceMatrix distance(graph);
    for (const int size : {1, 2, 6, 11, 20}) {
      Random order = RunStream(1, Method::kGreedy, 0, Metric::kLengths, 0);
      EXPECT_TRUE(CoverIn(kUnit, graph, Method::kGreedy, size) ==
                  reference::RunMethod(Method::kGreedy, distance, size, order));
      const int radius = (size - 1) / 2;
      Random stream = RunStream(1, Method::kSampled, 0, Metric::kLengths, 0);
      EXPECT_EQ(CoverIn(kUnit, graph, Method::kSampled, size).centers,
                reference::SampledCenters(graph, radius, stream))
          << size;
      Random fast(size), literal(size);
      EXPECT_EQ(
          sampled::CentersHeaviestFirst(Scaled(graph, kUnit), size * kUnit / 2,
                                        /*volume=*/40, fast),
          reference::CentersHeaviestFirst(distance, radius, 40, literal));
    }
  }
}

TEST(Lengths, TheOtherMethodsAreDistributedLikeTheirLiteralVersions) {
  constexpr int kRuns = 1500;
  constexpr int kSize = 6;
  Random random(2);
  for (const Graph& graph : Graphs(8, 3)) {
    const DistanceMatrix distance(graph);
    for (const Method method :
         {Method::kCbb, Method::kRandom, Method::kRandomAny, Method::kMemb}) {
      // Each outcome is a count of boxes, or a pair of nodes that share one.
      std::map<std::pair<int, int>, std::array<int, 2>> seen;
      const auto tally = [&](const Cover& cover, int side) {
        ++seen[{-1, cover.num_boxes}][side];
        for (const auto [a, b] : graph.Edges())
          seen[{a, b}][side] += cover.box_of[a] == cover.box_of[b];
      };
      std::vector<Cover> covers(kRuns);
      EnsembleOptions options;
      options.on_cover = [&](size_t, uint64_t run, const Cover& cover) {
        covers[run] = cover;
      };
      ASSERT_TRUE(RunEnsemble(Scaled(graph, kUnit),
                              {Cell{method, kSize * kUnit, kRuns}}, options)
                      .ok());
      for (const Cover& cover : covers) {
        tally(cover, 0);
        tally(reference::RunMethod(method, distance, kSize, random), 1);
      }
      for (const auto& [outcome, counts] : seen) {
        const double both = counts[0] + counts[1];
        EXPECT_NEAR(counts[0], counts[1],
                    4.5 * std::sqrt(both * (1 - both / (2 * kRuns))))
            << MethodName(method);
      }
    }
  }
}

TEST(Lengths, OptimalEqualsBruteForce) {
  for (const Graph& graph : Graphs(9, 40)) {
    const DistanceMatrix distance(graph);
    for (const int size : {1, 3, 4, 7, 10}) {
      const Cover cover = CoverIn(kUnit, graph, Method::kOptimal, size);
      ASSERT_EQ(cover.num_boxes, reference::FewestBoxes(distance, size));
      ASSERT_EQ(cover.lower_bound->boxes, cover.num_boxes);
    }
  }
}

TEST(Lengths, OfOneGiveTheOptimumOfHops) {
  Random random(3);
  for (const Graph& graph : Graphs(40, 6)) {
    const Graph hops = graph.WithoutLengths();
    for (int size = 1; size <= 6; ++size) {
      const Cover cover = FindCover(WithWholeLengths(hops, 1, 1, random),
                                    Method::kOptimal, size)
                              .value();
      EXPECT_EQ(VerifyCover(hops, cover, size), absl::OkStatus());
      EXPECT_EQ(cover.num_boxes,
                FindCover(hops, Method::kOptimal, size)->num_boxes);
    }
  }
}

TEST(Lengths, OptimalProvesTheCountsOfCarlettiAndRighi) {
  struct Model {
    int s;
    double f;
    int corners;
    int generations;
  };
  for (const auto [s, f, corners, k] :
       {Model{3, 0.5, 1, 5}, Model{3, 1 / 3.0, 1, 5}, Model{4, 0.2, 3, 3}}) {
    const Graph graph = *CarlettiRighi(s, f, corners, k);
    EXPECT_EQ(graph.num_nodes(),
              std::pow(s, k) * corners + (std::pow(s, k) - 1) / (s - 1));
    double height = corners > 1 ? std::pow(f, k) : 0;
    for (int j = k - 1; j >= 0; --j) {
      height += std::pow(f, j);
      // A box of distances up to twice the height has a size just above that.
      const double size = 2 * height * (1 + 1e-8);
      const Cover cover = FindCover(graph, Method::kOptimal, size).value();
      EXPECT_EQ(cover.num_boxes, (std::pow(s, j + 1) - 1) / (s - 1))
          << s << " " << f << " " << j;
      EXPECT_EQ(cover.lower_bound->witness.size(), cover.num_boxes);
      EXPECT_EQ(VerifyWitness(graph, cover.lower_bound->witness, size),
                absl::OkStatus());
      EXPECT_THAT(VerifyCover(graph, cover, 2 * height).message(),
                  HasSubstr("share a box"));
    }
  }
}

TEST(Lengths, ADistanceWithinTheToleranceIsNotBelowTheSize) {
  const Cover one_box = {{0, 0, 0}, 1, {}, {}};
  for (const auto& [second, sum] : {std::pair(0.2, 0.3), std::pair(0.7, 0.8)}) {
    const Graph path = Graph::FromLengths(3, {{0, 1}, {1, 2}}, {0.1, second});
    for (const double excess : {0.0, 1e-9, 2e-9}) {
      const double size = sum * (1 + excess);
      const bool fits = excess > 1e-9;
      EXPECT_EQ(FindCover(path, Method::kGreedy, size)->num_boxes,
                fits ? 1 : 2);
      EXPECT_EQ(VerifyCover(path, one_box, size).ok(), fits);
      EXPECT_EQ(VerifyWitness(path, {0, 2}, size).ok(), !fits);
    }
  }
}

TEST(Lengths, TheVerifierAgreesWithAllPairs) {
  Random random(4);
  int valid = 0, wrong = 0;
  for (const Graph& graph : Graphs(40, 30)) {
    const DistanceMatrix distance(graph);
    const Graph scaled = Scaled(graph, kUnit);
    const Cover cover =
        CoverIn(1, graph, random.Below(2) ? Method::kCbb : Method::kMemb, 16);
    std::vector<NodeId> witness = random.Permutation(graph.num_nodes());
    witness.resize(3);
    const int nearest = std::min({distance(witness[0], witness[1]),
                                  distance(witness[0], witness[2]),
                                  distance(witness[1], witness[2])});
    for (int size = 10; size <= 16; ++size) {
      const bool is_valid = reference::IsValid(distance, cover, size);
      ++(is_valid ? valid : wrong);
      ASSERT_EQ(VerifyCover(scaled, cover, size * kUnit).ok(), is_valid);
      ASSERT_EQ(VerifyWitness(scaled, witness, (size - 9) * kUnit).ok(),
                nearest >= size - 9);
    }
  }
  EXPECT_GT(std::min(valid, wrong), 20);
}

TEST(Lengths, AMethodOrASizeWithoutMeaningIsRefused) {
  const Graph edge = Graph::FromLengths(2, {{0, 1}}, {0.5});
  for (const Method method : {Method::kBurning, Method::kBurningThrough})
    EXPECT_THAT(FindCover(edge, method, 1).status().message(),
                HasSubstr("no meaning with lengths"));
  for (const double size : {0.0, -1.0, HUGE_VAL, std::nan("")})
    EXPECT_TRUE(
        absl::IsInvalidArgument(FindCover(edge, Method::kMemb, size).status()));
}

TEST(Hops, ASizeThatIsNotWholeIsRefusedAndNotCut) {
  const Graph path = test::Path(4);
  const Cover pairs = FindCover(path, Method::kOptimal, 2).value();
  const Cover of_edges = {{0, 1, 2}, 3, {}, {}};
  const Method method = Method::kGreedy;
  for (const absl::Status& status :
       {CheckBoxSize(method, 2.5, Metric::kHops),
        FindCover(path, method, 2.5).status(),
        RunEnsemble(path, {{method, 2.5}}).status(),
        MeasureCurve(path, {2.5}).status(),
        Renormalize(path, method, 2.5).status(),
        MeasureScaling(path, method, {2.5}).status(),
        VerifyCover(path, pairs, 2.5), VerifyWitness(path, {0}, 2.5),
        VerifyEdgeCover(path, of_edges, 2.5),
        VerifyEdgeWitness(path, {0}, 2.5)})
    EXPECT_THAT(status.message(), HasSubstr("whole number"));
  Random random(1);
  EXPECT_DEATH(RunMethod(Method::kRandom, path, nullptr, 2.5, random),
               "whole number");
  EXPECT_DEATH(SampledBurning(DepthOrder(path), 2.5, random), "whole, not 2.5");
  EXPECT_DEATH(RandomBurning(path, 2.5, random), "whole, not 2.5");
  EXPECT_DEATH(NeighborhoodSweep::Create(path).value()->NearerThan(2.5),
               "whole, not 2.5");
}

}  // namespace
}  // namespace boxcover
