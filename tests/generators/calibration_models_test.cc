// The models of the calibration, against their known counts and distances.

#include <gtest/gtest.h>

#include <algorithm>
#include <climits>
#include <cmath>
#include <map>

#include "generators/attachment.h"
#include "generators/cell_patterns.h"
#include "generators/flower.h"
#include "generators/gasket.h"
#include "generators/geometric.h"
#include "generators/grid.h"
#include "generators/lattice.h"
#include "generators/meshes.h"
#include "generators/motif.h"
#include "generators/percolation.h"
#include "generators/rewiring.h"
#include "generators/shortcuts.h"
#include "generators/spoil.h"
#include "generators/towns.h"
#include "generators/uniform_trees.h"
#include "generators/word_graphs.h"
#include "graph/components.h"
#include "graph/search/distances.h"

namespace boxcover {
namespace {

// The nodes and edges of a connected graph.
using Shape = std::pair<int, int>;

Shape ShapeOf(const absl::StatusOr<Graph>& graph) {
  EXPECT_EQ(FindComponents(graph.value()).sizes.size(), 1U);
  return {graph->num_nodes(), graph->num_edges()};
}

int DistanceBetweenEnds(const Graph& graph) {
  BallSearch search(graph);
  search.Run({0});
  return search.distance(1);
}

TEST(Motifs, MultiplyEdgesAndDistancesAsTheirDimensionsSay) {
  Random random(1);
  for (int trial = 0; trial < 40; ++trial) {
    const int length = 2 + trial % 3, edges = length + trial % 7;
    const Graph graph =
        *RandomMotif(edges, length, random.Below(edges - length + 1),
                     1 + trial % 2, 3, random);
    EXPECT_EQ(ShapeOf(graph).second, edges * edges * edges) << trial;
    EXPECT_EQ(DistanceBetweenEnds(graph), length * length * length) << trial;
  }
  EXPECT_EQ(ShapeOf(Diamond(2, 2, 4)), ShapeOf(Flower(2, 2, 4)));
  EXPECT_EQ(ShapeOf(Diamond(3, 4, 2)), Shape(2 + 9 + 12 * 9, 144));
  EXPECT_EQ(ShapeOf(MixedFlower(3, 3, 3, random)), ShapeOf(Flower(3, 3, 3)));
  EXPECT_EQ(DistanceBetweenEnds(*MixedFlower(2, 5, 4, random)), 16);
}

TEST(CellPatterns, KeepTheCellsOfTheirDimensions) {
  EXPECT_EQ(ShapeOf(Carpet(3, 1, 2, 2)), Shape(64, 88));
  EXPECT_EQ(ShapeOf(Carpet(3, 1, 3, 2)), Shape(400, 672));
  EXPECT_EQ(ShapeOf(Carpet(4, 2, 2, 1)), Shape(12, 12));
  EXPECT_EQ(ShapeOf(Vicsek(3, 3, 3)), Shape(343, 342));
  EXPECT_EQ(Diameter(*Vicsek(5, 2, 2)), 24);
  EXPECT_EQ(ShapeOf(Pascal(2, 2, 4)), Shape(81, 80));
  EXPECT_EQ(ShapeOf(Pascal(3, 3, 2)).first, 100);
  EXPECT_DOUBLE_EQ(CarpetDimension(3, 1, 3), std::log(20) / std::log(3));
  EXPECT_DOUBLE_EQ(VicsekDimension(5, 2), std::log(9) / std::log(5));
  EXPECT_DOUBLE_EQ(PascalDimension(3, 2), std::log(6) / std::log(3));
  EXPECT_EQ(ShapeOf(Gasket(3, 3)), Shape(15, 27));
  EXPECT_EQ(Diameter(*Gasket(5, 4)), 8);
  EXPECT_EQ(ShapeOf(Hanoi(3, 3)), Shape(27, 39));
  EXPECT_EQ(Diameter(*Hanoi(4, 4)), 15);
  EXPECT_EQ(ShapeOf(Prism(3, 3, 4)), Shape(60, 4 * 27 + 3 * 15));
}

TEST(OpenLattices, HaveTheirCoordinationSequences) {
  EXPECT_EQ(ShapeOf(Grid(4, 3, 2)), Shape(128, 2 * 96 + 112));
  EXPECT_EQ(ShapeOf(Disc(5, 2)), Shape(21, 32));
  const struct {
    int dimensions, degree;
    size_t within_three;
  } crystals[] = {{2, 3, 19}, {2, 6, 37},   {2, 8, 49},
                  {3, 4, 41}, {3, 12, 147}, {3, 14, 175}};
  for (const auto [dimensions, degree, within_three] : crystals) {
    const Graph graph = *Crystal(9, dimensions, degree);
    BallSearch search(graph);
    EXPECT_EQ(search.Run({graph.num_nodes() / 2}, 3).size(), within_three)
        << degree;
  }
}

TEST(RandomFractals, HaveTheirDensities) {
  Random random(1);
  for (const int dimensions : {1, 2, 3}) {
    const auto [nodes, edges] =
        ShapeOf(RandomGeometric(3000, dimensions, 30, random));
    // The boundary costs a point up to a fifth of its links, in three
    // dimensions.
    EXPECT_NEAR(2.0 * edges / nodes, 27.5, 3) << dimensions;
  }
  EXPECT_EQ(*DilutedGrid(7, 3, 1, random), *Grid(7, 3, 1));
  EXPECT_NEAR(ShapeOf(DilutedGrid(50, 2, 0.8, random)).second, 0.8 * 4900, 120);
  // A critical cluster has about 1.1 edges for each node.
  const auto [nodes, edges] = ShapeOf(CriticalPercolation(100, 2, random));
  EXPECT_NEAR(1.0 * edges / nodes, 1.1, 0.05);
  // Each neighbour of a kept site is kept with probability one half, or a
  // little more in a cluster.
  const auto [sites, bonds] = ShapeOf(SitePercolation(100, random));
  EXPECT_NEAR(2.0 * bonds / sites, 3.1, 0.2);
  const Graph nearest = *NearestNeighbors(500, 2, 7, random);
  size_t least_degree = SIZE_MAX;
  for (NodeId node = 0; node < nearest.num_nodes(); ++node)
    least_degree = std::min(least_degree, nearest.degree(node));
  EXPECT_EQ(least_degree, 7U);
}

template <typename Draw>
void ExpectUniform(size_t kinds, Draw draw) {
  constexpr int kEach = 100;
  std::map<std::vector<NodeId>, int> counts;
  for (size_t i = 0; i < kEach * kinds; ++i) {
    std::vector<NodeId> ends;
    for (const Edge edge : draw().value().Edges())
      ends.insert(ends.end(), {edge.from, edge.to});
    ++counts[ends];
  }
  EXPECT_EQ(counts.size(), kinds);
  for (const auto& [ends, count] : counts)
    EXPECT_NEAR(count, kEach, 4 * std::sqrt(kEach));
}

TEST(UniformTrees, AreAllAsLikely) {
  Random random(1);
  ExpectUniform(16, [&] { return RandomTree(4, random); });
  ExpectUniform(4, [&] { return SpanningTree(2, 2, random); });
  ExpectUniform(14, [&] { return TriangulatedPolygon(6, random); });
  EXPECT_EQ(ShapeOf(SpanningTree(6, 3, random)), Shape(216, 215));
  EXPECT_EQ(ShapeOf(TriangulatedPolygon(200, random)), Shape(200, 397));
  EXPECT_EQ(ShapeOf(Cactus(10, 5, random)), Shape(41, 50));
}

TEST(SmallWorlds, HaveTheirCounts) {
  Random random(1);
  EXPECT_EQ(ShapeOf(Hamming(3, 4)), Shape(81, 324));
  EXPECT_EQ(Diameter(*Hamming(2, 6)), 6);
  EXPECT_EQ(ShapeOf(DeBruijn(2, 5)), Shape(32, 61));
  EXPECT_EQ(Diameter(*BalancedTree(40, 3)), 6);
  EXPECT_EQ(ShapeOf(RecursiveTree(50, random)), Shape(50, 49));
  EXPECT_EQ(ShapeOf(Apollonian(50, random)), Shape(50, 144));
  EXPECT_EQ(ShapeOf(StretchedExpander(20, 3, random)), Shape(80, 90));
  // A shortcut may be a loop, or repeat an edge.
  EXPECT_NEAR(ShapeOf(LatticeWithShortcuts(1000, 1, 0.05, random)).second, 1049,
              1);
  EXPECT_NEAR(ShapeOf(FlowerWithShortcuts(2, 2, 5, 0.05, random)).second, 1057,
              1);
}

TEST(Rewired, KeepsEachDegreeAndLittleElse) {
  Random random(1);
  for (const Graph& graph : {*Flower(2, 2, 4), *Grid(12, 2, 1), *Grid(2, 1, 1),
                             *Gasket(5, 1), Graph::FromEdges(1, {})}) {
    const Graph rewired = *Rewired(graph, random);
    for (NodeId node = 0; node < graph.num_nodes(); ++node)
      EXPECT_EQ(rewired.degree(node), graph.degree(node));
  }
  EXPECT_LT(Diameter(*Rewired(*Grid(30, 2, 1), random)), 12);
}

TEST(CalibrationModels, RefuseWhatTheyCannotMake) {
  for (const absl::Status& status : {CheckDiamond(2, 1, 3),
                                     CheckDiamond(INT_MAX, INT_MAX, 2),
                                     CheckRandomMotif(3, 4, 0, 1, 2),
                                     CheckRandomMotif(5, 3, 3, 1, 2),
                                     CheckMixedFlower(3, 2, 2),
                                     CheckCarpet(4, 1, 2, 2),
                                     CheckCarpet(3, 1, 4, 2),
                                     CheckVicsek(4, 2, 2),
                                     CheckPascal(2, 2, INT_MAX),
                                     CheckPascal(INT_MAX, 3, 1),
                                     CheckGasket(1, 2),
                                     CheckGrid(INT_MAX, 3, 1),
                                     CheckGrid(5, 2, 0),
                                     CheckCrystal(5, 2, 4),
                                     CheckRandomGeometric(100, 2, NAN),
                                     CheckCriticalPercolation(10, 1),
                                     CheckDilutedGrid(10, 2, 0.5),
                                     CheckRandomTree(1),
                                     CheckTriangulatedPolygon(2),
                                     CheckLatticeWithShortcuts(10, 2, 0),
                                     CheckStretchedExpander(7, 1),
                                     CheckWordGraph(2, 40),
                                     CheckBalancedTree(10, 1),
                                     CheckApollonian(2)}) {
    EXPECT_TRUE(absl::IsInvalidArgument(status)) << status;
  }
  EXPECT_TRUE(absl::IsResourceExhausted(Grid(1000, 2, 1, 1 << 20).status()));
}

TEST(Grids, HaveFourDimensions) {
  EXPECT_EQ(ShapeOf(Grid(3, 4, 1)), Shape(81, 4 * 54));
  EXPECT_EQ(ShapeOf(Lattice(3, 4)), Shape(81, 4 * 81));
}

double MeanDegree(const absl::StatusOr<Graph>& graph) {
  const auto [nodes, edges] = ShapeOf(graph);
  return 2.0 * edges / nodes;
}

// The degrees are those of an endless plane, less a little for the rim.
TEST(Meshes, HaveTheDegreesOfTheirKinds) {
  Random random(1);
  for (const double unevenness : {0, 1}) {
    EXPECT_NEAR(MeanDegree(Triangulation(8000, unevenness, 1, random)), 5.9,
                0.1);
    EXPECT_NEAR(MeanDegree(Gabriel(8000, unevenness, random)), 3.9, 0.1);
    EXPECT_NEAR(MeanDegree(Foam(8000, unevenness, random)), 2.95, 0.05);
  }
  EXPECT_NEAR(MeanDegree(Triangulation(8000, 0, 0.7, random)), 0.7 * 5.9, 0.1);
  EXPECT_FALSE(CheckTriangulation(8000, 0, 0.3).ok());
}

TEST(Meshes, HaveNoShortcutAlongTheRim) {
  Random random(2);
  // The disc's radius is 100.
  EXPECT_LT(std::ranges::max(Triangulation(10000, 0, 1, random)->Lengths()),
            10);
}

TEST(Towns, HaveTheirShapes) {
  Random random(1);
  const Graph blocks = *CityBlocks(1000, random);
  // All but the four corners are T-junctions.
  EXPECT_EQ(ShapeOf(blocks), Shape(1000, (3 * 1000 - 4) / 2));
  EXPECT_GT(std::ranges::min(blocks.Lengths()), 0);
  EXPECT_NEAR(MeanDegree(EdenCluster(10000, random)), 3.87, 0.1);
}

TEST(Flaws, AddWhatTheyName) {
  Random random(1);
  const Graph grid = *Grid(50, 2, 1);
  const auto [nodes, edges] = ShapeOf(grid);
  const auto with = [&](const char* flaw) {
    return *generators::Spoiled(grid, *generators::SpoilerNamed(flaw), random,
                                1 << 30);
  };
  for (const generators::Spoiler& flaw : generators::AllSpoilers()) {
    const Graph spoiled = flaw.spoil(grid, random);
    const auto [new_nodes, new_edges] = ShapeOf(spoiled);
    EXPECT_EQ(new_edges - new_nodes, edges - nodes) << "no cycle comes or goes";
    EXPECT_EQ(spoiled.has_lengths(), flaw.gives_lengths);
  }
  EXPECT_NEAR(with("subdivided").num_edges(), 3.5 * edges, 0.2 * edges);
  EXPECT_NEAR(with("leaves").num_nodes(), 2.5 * nodes, 0.4 * nodes);
  EXPECT_EQ(ShapeOf(with("tail")).first, nodes + 50);
  EXPECT_LT(std::ranges::max(with("narrow-lengths").Lengths()), 1.5);
  EXPECT_GT(std::ranges::max(with("broad-lengths").Lengths()), 100);
}

TEST(Rewiring, CanKeepTwoSidesApart) {
  Random random(1);
  const Graph grid = *Grid(9, 2, 1);
  const auto edges_within_a_side = [&](Sides sides) {
    return std::ranges::count_if(
        Rewired(grid, random, 1 << 30, sides)->Edges(),
        [](Edge edge) { return (edge.from + edge.to) % 2 == 0; });
  };
  EXPECT_EQ(edges_within_a_side(Sides::kKept), 0);
  EXPECT_GT(edges_within_a_side(Sides::kIgnored), 30);
  EXPECT_NE(*Rewired(grid, random, 1 << 30, Sides::kKept), grid);
}

}  // namespace
}  // namespace boxcover
