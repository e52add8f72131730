// Each model against its known counts, diameters and degree law.

#include <gtest/gtest.h>

#include <climits>
#include <cmath>
#include <map>

#include "absl/strings/match.h"
#include "generators/barabasi_albert.h"
#include "generators/configuration_model.h"
#include "generators/erdos_renyi.h"
#include "generators/flower.h"
#include "generators/lattice.h"
#include "generators/modular.h"
#include "graph/components.h"
#include "graph/search/distances.h"

namespace boxcover {
namespace {

std::map<size_t, double> DegreeCounts(const Graph& graph) {
  std::map<size_t, double> counts;
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    ++counts[graph.degree(node)];
  }
  return counts;
}

// Within four standard deviations at each degree.
template <typename Law>
void ExpectDegreeLaw(const Graph& graph, int least, int most, Law law) {
  std::map<size_t, double> counts = DegreeCounts(graph);
  for (int degree = least; degree <= most; ++degree) {
    const double expected = graph.num_nodes() * law(degree);
    EXPECT_NEAR(counts[degree], expected, 4 * std::sqrt(expected)) << degree;
  }
}

bool Connected(const Graph& graph) {
  return FindComponents(graph).sizes.size() == 1;
}

TEST(ErdosRenyi, HasPoissonDegrees) {
  Random random(1);
  ExpectDegreeLaw(*ErdosRenyi(50'000, 3, random), 0, 10, [](int k) {
    return std::exp(-3) * std::pow(3, k) / std::tgamma(k + 1);
  });
}

TEST(ErdosRenyi, LinksEveryPairEquallyOften) {
  Random random(1);
  std::map<std::pair<NodeId, NodeId>, int> links;
  for (int run = 0; run < 4000; ++run) {
    for (const Edge edge : ErdosRenyi(5, 1, random)->Edges()) {
      ++links[{edge.from, edge.to}];
    }
  }
  EXPECT_EQ(links.size(), 10);
  for (const auto& [pair, count] : links) EXPECT_NEAR(count, 1000, 110);
}

TEST(ErdosRenyi, RunsFromEmptyToComplete) {
  Random random(1);
  EXPECT_EQ(ErdosRenyi(20, 0, random)->num_edges(), 0);
  EXPECT_EQ(ErdosRenyi(20, 1e-300, random)->num_edges(), 0);
  EXPECT_EQ(ErdosRenyi(20, 19, random)->num_edges(), 190);
}

TEST(CriticalErdosRenyi, IsOneNearTreeOfAboutNToTheTwoThirds) {
  Random random(1);
  double nodes = 0;
  for (int run = 0; run < 30; ++run) {
    const Graph graph = *CriticalErdosRenyi(27'000, random);
    EXPECT_TRUE(Connected(graph));
    EXPECT_LT(graph.num_edges(), graph.num_nodes() + 20);
    nodes += graph.num_nodes();
  }
  EXPECT_NEAR(nodes / 30, 900, 300);
}

TEST(FractalModular, HasTheKnownCounts) {
  Random random(1);
  for (const auto& [m, x] : {std::pair{1, 1}, {2, 1}, {2, 2}, {3, 2}}) {
    for (const double e : {0.0, 0.5, 1.0}) {
      size_t edges = 1;
      for (int t = 0; t <= 4; ++t, edges *= 2 * m + x) {
        const Graph graph = *FractalModular(m, x, e, t, random);
        EXPECT_EQ(graph.num_edges(), edges);
        EXPECT_EQ(graph.num_nodes(), 2 + 2 * m * (edges - 1) / (2 * m + x - 1));
        EXPECT_TRUE(Connected(graph));
      }
    }
  }
}

TEST(FractalModular, HasTheKnownDiameters) {
  Random random(1);
  for (const auto& [t, diameter] : {std::pair{1, 5}, {2, 17}, {3, 53}}) {
    EXPECT_EQ(Diameter(*FractalModular(2, 1, 0, t, random)), diameter);
    EXPECT_EQ(Diameter(*FractalModular(2, 1, 1, t, random)), 2 * t + 1);
  }
}

TEST(FractalModular, KeepsOldEdgesWithProbabilityE) {
  Random random(1);
  const Graph graph = *FractalModular(2, 1, 0.3, 6, random);
  int kept = 0;
  for (const Edge edge : graph.Edges()) kept += edge.to < 3126;
  EXPECT_NEAR(kept, 0.3 * 3125, 100);
}

TEST(BarabasiAlbert, HasItsEdgesAndDegreeLaw) {
  for (const int m : {1, 3}) {
    Random random(1);
    const Graph graph = *BarabasiAlbert(50'000, m, random);
    EXPECT_EQ(graph.num_edges(), m * (50'000 - m));
    EXPECT_TRUE(Connected(graph));
    ExpectDegreeLaw(graph, m, 25, [m](double k) {
      return 2 * m * (m + 1) / (k * (k + 1) * (k + 2));
    });
  }
}

TEST(ConfigurationModel, HasTheChosenExponent) {
  for (const double exponent : {2.5, 3.5}) {
    Random random(1);
    const double total = std::riemann_zeta(exponent) - 1;
    ExpectDegreeLaw(*ConfigurationModel(50'000, exponent, 2, random), 2, 15,
                    [&](int k) { return std::pow(k, -exponent) / total; });
  }
}

TEST(Flower, HasTheKnownCounts) {
  for (const auto& [u, v] : {std::pair{1, 2}, {1, 3}, {2, 2}, {2, 3}, {4, 3}}) {
    const size_t w = u + v;
    size_t edges = w;
    for (int n = 1; n <= 4; ++n, edges *= w) {
      const Graph graph = *Flower(u, v, n);
      EXPECT_EQ(graph.num_edges(), edges);
      EXPECT_EQ(graph.num_nodes(), ((w - 2) * edges + w) / (w - 1));
    }
  }
}

TEST(Flower, HasTheKnownDiameters) {
  for (int n = 1; n <= 4; ++n) {
    EXPECT_EQ(Diameter(*Flower(2, 2, n)), 1 << n);
    EXPECT_EQ(Diameter(*Flower(3, 3, n)), std::pow(3, n));
    EXPECT_EQ(Diameter(*Flower(1, 3, n)), 2 * n);
  }
}

TEST(Lattice, IsPeriodic) {
  for (const int side : {3, 4, 7}) {
    for (const int dimensions : {1, 2, 3}) {
      const Graph graph = *Lattice(side, dimensions);
      EXPECT_EQ(graph.num_nodes(), std::pow(side, dimensions));
      EXPECT_EQ(DegreeCounts(graph)[2 * dimensions], graph.num_nodes());
      EXPECT_EQ(Diameter(graph), side / 2 * dimensions);
    }
  }
}

TEST(Models, KnowTheirDimensions) {
  EXPECT_NEAR(*FractalModularDimension(2, 1, 0), 1.465, 1e-3);
  EXPECT_EQ(FractalModularDimension(2, 1, 1), std::nullopt);
  EXPECT_NEAR(*FlowerDimension(3, 2), 2.322, 1e-3);
  EXPECT_EQ(FlowerDimension(1, 3), std::nullopt);
}

TEST(Models, FollowTheirSeeds) {
  const auto generate = [](uint64_t seed) {
    Random random(seed);
    return std::vector<Graph>{*CriticalErdosRenyi(500, random),
                              *FractalModular(2, 1, 0.5, 3, random),
                              *BarabasiAlbert(100, 2, random),
                              *ConfigurationModel(100, 2.5, 1, random)};
  };
  EXPECT_EQ(generate(1), generate(1));
  for (int i = 0; i < 4; ++i) EXPECT_NE(generate(1)[i], generate(2)[i]);
}

TEST(Models, RefuseImpossibleAndHugeParameters) {
  Random random(1);
  for (const absl::StatusOr<Graph>& graph : {
           ErdosRenyi(10, 10, random),
           ErdosRenyi(10, NAN, random),
           CriticalErdosRenyi(0, random),
           CriticalErdosRenyi(kMaxNodes + 1, random),
           FractalModular(2, 3, 0, 2, random),
           FractalModular(2, 0, 0, 2, random),
           FractalModular(2, 1, NAN, 2, random),
           FractalModular(2, 1, 0, -1, random),
           FractalModular(INT_MAX, INT_MAX, 0, INT_MAX, random),
           BarabasiAlbert(3, 3, random),
           BarabasiAlbert(3, 0, random),
           ConfigurationModel(10, 1, 1, random),
           ConfigurationModel(10, 2.5, 10, random),
           Flower(1, 1, 2),
           Flower(0, 3, 2),
           Flower(2, 2, 0),
           Flower(INT_MAX, INT_MAX, INT_MAX),
           Lattice(1, 2),
           Lattice(5, 5),
           Lattice(INT_MAX, 3),
       }) {
    EXPECT_TRUE(absl::IsInvalidArgument(graph.status())) << graph.status();
  }
}

TEST(Models, RefuseWhatIsPastTheMemoryBudget) {
  Random random(1);
  constexpr uint64_t kBudget = 1 << 20;
  for (const absl::StatusOr<Graph>& graph : {
           ErdosRenyi(1000, 900, random, kBudget),
           CriticalErdosRenyi(kMaxNodes, random, kBudget),
           FractalModular(2, 1, 0, 12, random, kBudget),
           BarabasiAlbert(kMaxNodes, kMaxNodes / 2, random, kBudget),
           ConfigurationModel(10'000, 1.1, 1, random, kBudget),
           Flower(2, 2, 14, kBudget),
           Lattice(1000, 3, kBudget),
       }) {
    EXPECT_TRUE(absl::IsResourceExhausted(graph.status())) << graph.status();
    EXPECT_TRUE(absl::StrContains(graph.status().message(), "needs about"));
  }
}

TEST(Models, HaveNoDimensionForImpossibleParameters) {
  EXPECT_FALSE(FractalModularDimension(-2, 1, 0));
  EXPECT_FALSE(FractalModularDimension(2, 0, 0));
  EXPECT_FALSE(FractalModularDimension(2, 1, -1));
  EXPECT_FALSE(FractalModularDimension(2, 1, NAN));
  EXPECT_FALSE(FlowerDimension(INT_MIN, 2));
}

TEST(Models, TakeTheExtremesOfTheirParameters) {
  Random random(1);
  EXPECT_EQ(ErdosRenyi(9, 8, random)->num_edges(), 36);
  EXPECT_EQ(ErdosRenyi(9, 5e-324, random)->num_edges(), 0);
  EXPECT_EQ(FractalModular(INT_MAX, INT_MAX, 1, 0, random)->num_edges(), 1);
  EXPECT_EQ(ConfigurationModel(2, 1.7e308, 1, random)->num_edges(), 1);
  EXPECT_TRUE(ConfigurationModel(9, std::nextafter(1, 2), 8, random).ok());
}

}  // namespace
}  // namespace boxcover
