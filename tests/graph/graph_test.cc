#include "graph/graph.h"

#include <algorithm>
#include <map>
#include <memory>
#include <set>
#include <utility>
#include <vector>

#include "base/memory.h"
#include "gmock/gmock.h"
#include "graph/components.h"
#include "graph/neighborhoods/sweep.h"
#include "graph/network.h"
#include "graph/random.h"
#include "graph/search/ball_finder.h"
#include "graph/search/distances.h"
#include "graph/search/landmark_proof.h"
#include "graph/search/multi_source_search.h"
#include "gtest/gtest.h"
#include "tests/reference/distance_matrix.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

TEST(Graph, DropsLoopsRepeatsAndDirections) {
  const Graph graph = Graph::FromEdges(4, {{2, 0}, {0, 2}, {1, 1}, {0, 1}});
  EXPECT_EQ(graph.num_nodes(), 4U);
  EXPECT_THAT(graph.Edges(), ElementsAre(Edge{0, 1}, Edge{0, 2}));
  EXPECT_THAT(graph.neighbors(0), ElementsAre(1, 2));
  EXPECT_EQ(graph.degree(3), 0U);
}

TEST(Graph, CopiesShareTheirMemoryAndAMoveLeavesTheEmptyGraph) {
  Graph path = test::Path(3);
  const Graph copy = path;
  EXPECT_EQ(copy.neighbors(1).data(), path.neighbors(1).data());
  EXPECT_EQ(Graph(std::move(path)), copy);
  // NOLINTNEXTLINE(bugprone-use-after-move): that state is what is tested.
  EXPECT_EQ(path, Graph::FromEdges(0, {}));
  EXPECT_THAT(copy.neighbors(1), ElementsAre(0, 2));
  EXPECT_NE(copy, test::Star(3));
  EXPECT_NE(copy, Graph());
}

TEST(InducedSubgraph, HasTheEdgesAmongItsNodesUnderTheirNewNumbers) {
  Random random(1);
  for (NodeId size = 0; size <= 30; ++size) {
    const Graph graph = test::RandomGraph(30, 90, random);
    std::vector<NodeId> nodes = random.Permutation(30);
    nodes.resize(size);
    std::vector<Edge> edges;
    for (NodeId i = 0; i < size; ++i) {
      for (NodeId j = 0; j < size; ++j) {
        const absl::Span<const NodeId> next = graph.neighbors(nodes[i]);
        if (std::count(next.begin(), next.end(), nodes[j]) > 0)
          edges.push_back({i, j});
      }
    }
    EXPECT_EQ(InducedSubgraph(graph, nodes), Graph::FromEdges(size, edges));
  }
}

TEST(Components, TheLargestKeepsItsNamesAndWinsTiesByEdges) {
  const Network network{
      Graph::FromEdges(7, {{0, 1}, {1, 2}, {4, 5}, {5, 6}, {4, 6}}),
      NodeNames::Numbered(7)};
  EXPECT_THAT(FindComponents(network.graph).sizes, ElementsAre(3, 1, 3));
  const Network largest = LargestComponent(network);
  EXPECT_EQ(largest.graph, test::Clique(3));
  EXPECT_EQ(largest.names[0], "4");
}

TEST(Components, HoldTheNodesAtAFiniteDistanceAndAreNumberedByTheirFirst) {
  Random random(1);
  for (size_t edges = 0; edges < 120; ++edges) {
    const Graph graph = test::RandomGraph(60, edges, random);
    const reference::DistanceMatrix distance(graph);
    Components expected;
    for (NodeId node = 0; node < graph.num_nodes(); ++node) {
      NodeId first = 0;
      while (distance(first, node) == reference::DistanceMatrix::kInfinite)
        ++first;
      if (first == node) expected.sizes.push_back(0);
      expected.component_of.push_back(first == node
                                          ? expected.sizes.size() - 1
                                          : expected.component_of[first]);
      ++expected.sizes[expected.component_of.back()];
    }
    const Components found = FindComponents(graph);
    EXPECT_EQ(found.component_of, expected.component_of);
    EXPECT_EQ(found.sizes, expected.sizes);
  }
}

TEST(Graph, OfManyNodesHasItsListedEdges) {
  constexpr NodeId kNodes = 60'000;
  Random random(1);
  std::vector<Edge> listed(kNodes);
  std::set<std::pair<NodeId, NodeId>> expected, found;
  for (auto& [from, to] : listed) {
    from = random.Below(kNodes);
    to = random.Below(kNodes);
    if (from != to) expected.insert(std::minmax(from, to));
  }
  for (const auto [from, to] : Graph::FromEdges(kNodes, listed).Edges())
    found.emplace(from, to);
  EXPECT_EQ(found, expected);
}

TEST(Diameter, EqualsTheLargestFiniteDistance) {
  EXPECT_EQ(Diameter(Graph()), 0);
  for (const auto& [name, graph] : test::Assortment()) {
    EXPECT_EQ(Diameter(graph), reference::DistanceMatrix(graph).Diameter())
        << name;
  }
  Random random(2);
  for (int i = 0; i < 300; ++i) {
    const NodeId nodes = 2 + random.Below(i < 280 ? 40 : 600);
    const Graph graph =
        test::RandomGraph(nodes, random.Below(5 * nodes), random);
    ASSERT_EQ(Diameter(graph), reference::DistanceMatrix(graph).Diameter())
        << i;
  }
}

// The graph is large enough for a step to prefetch, and to be split in parts.
TEST(MultiSourceSearch, AgreesWithSingleSearchesOnALargeGraph) {
  Random random(11);
  const Graph graph = test::RandomGraph(52000, 150000, random);
  std::vector<NodeId> sources(kLanes);
  for (NodeId& source : sources) source = random.Below(graph.num_nodes());
  search::MultiSourceSearch batch(graph);
  batch.Start(sources);
  BallSearch single(graph);
  for (int radius = 1; radius <= 7; ++radius) {
    batch.Step();
    for (const uint32_t lane : {0, 511}) {
      single.Run({sources[lane]}, radius);
      NodeId wrong = 0;
      for (NodeId node = 0; node < graph.num_nodes(); ++node)
        wrong += batch.reached()[node].Test(lane) !=
                 (single.distance(node) <= radius);
      EXPECT_EQ(wrong, 0U) << radius;
    }
  }
}

TEST(BallFinder, GrowsByTheLayersOfTheDistances) {
  for (const auto& [name, graph] : test::Assortment()) {
    const reference::DistanceMatrix distance(graph);
    search::BallFinder finder(graph);
    for (NodeId center = 0; center < graph.num_nodes(); center += 37) {
      finder.Start(center);
      for (int radius = 1;; ++radius) {
        std::vector<NodeId> layer;
        for (NodeId node = 0; node < graph.num_nodes(); ++node) {
          if (distance(center, node) == radius) layer.push_back(node);
        }
        ASSERT_EQ(finder.Grow(), !layer.empty()) << name;
        if (layer.empty()) break;
        std::vector<NodeId> rim(finder.rim().begin(), finder.rim().end());
        std::sort(rim.begin(), rim.end());
        ASSERT_EQ(rim, layer) << name;
      }
    }
  }
}

TEST(Diameter, LiesWithinItsBounds) {
  for (const auto& [name, graph] : test::Assortment()) {
    const int diameter = reference::DistanceMatrix(graph).Diameter();
    const auto [low, high] = BoundDiameter(graph);
    EXPECT_LE(low, diameter) << name;
    EXPECT_GE(high, diameter) << name;
    EXPECT_LE(high, 2 * low) << name;
  }
  EXPECT_EQ(BoundDiameter(test::Path(99)), (DiameterBounds{98, 98}));
  EXPECT_EQ(BoundDiameter(test::Ring(1000)).low, 500);
}

// A twist or a few changed edges leave the nodes nearly alike, and the longest
// path hard to find.
TEST(Diameter, IsProvenByLandmarksOnRingsAndTori) {
  EXPECT_EQ(Diameter(test::Ring(50001)), 25000);
  Random random(8);
  for (NodeId trial = 0; trial < 12; ++trial) {
    const NodeId nodes = 1500 + random.Below(300);
    const NodeId stride = 2 + random.Below(30);
    std::vector<Edge> edges;
    for (NodeId node = 0; node < nodes; ++node) {
      edges.push_back({node, (node + 1) % nodes});
      if (random.Below(100) >= trial)
        edges.push_back({node, (node + stride) % nodes});
    }
    const Graph graph = Graph::FromEdges(nodes, edges);
    const int diameter = reference::DistanceMatrix(graph).Diameter();
    EXPECT_EQ(Diameter(graph), diameter) << trial;
    int longest = 0;
    EXPECT_TRUE(search::ProveLongestDistance(graph, random.Permutation(nodes),
                                             1 << 30, longest))
        << trial;
    EXPECT_EQ(longest, diameter) << trial;
    EXPECT_FALSE(search::ProveLongestDistance(graph, random.Permutation(nodes),
                                              1000, longest));
  }
}

TEST(Random, ShufflesUniformly) {
  Random random(3);
  std::map<std::vector<uint32_t>, int> counts;
  for (int i = 0; i < 24000; ++i) ++counts[random.Permutation(4)];
  EXPECT_EQ(counts.size(), 24U);
  for (const auto& [order, count] : counts) EXPECT_NEAR(count, 1000, 5 * 31);
}

TEST(Memory, IsWrittenAsTheFlagTakesItAndRoundedUp) {
  EXPECT_EQ(FormatBytes(uint64_t{8} << 30), "8G");
  EXPECT_EQ(FormatBytes((uint64_t{8} << 30) + 1), "8.1G");
  EXPECT_EQ(FormatBytes(37'000'000), "36M");
}

TEST(TwinClasses, MergeTwinsButNotIsolatedNodes) {
  // 1 and 2 are leaves of 0; 3 and 4 close a triangle with it.
  const TwinClasses classes = TwinClasses::Merged(
      Graph::FromEdges(7, {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {3, 4}}));
  EXPECT_EQ(classes.size(), 5U);
  EXPECT_THAT(classes.nodes(classes.class_of(1)), ElementsAre(1, 2));
  EXPECT_THAT(classes.nodes(classes.class_of(4)), ElementsAre(3, 4));
  EXPECT_THAT(classes.nodes(classes.class_of(5)), ElementsAre(5));
}

TEST(TwinClasses, UnmergedSharesTheGraphAndMayOutliveIt) {
  auto graph = std::make_unique<Graph>(test::Ring(50));
  const TwinClasses classes = TwinClasses::Unmerged(*graph);
  EXPECT_EQ(classes.graph().neighbors(0).data(), graph->neighbors(0).data());
  graph.reset();
  EXPECT_EQ(classes.graph(), test::Ring(50));
}

TEST(TwinClasses, MergedHasTheGraphOfItsClasses) {
  for (const auto& [name, graph] : test::Assortment()) {
    const TwinClasses classes = TwinClasses::Merged(graph);
    std::vector<ClassId> class_of(graph.num_nodes());
    for (NodeId node = 0; node < graph.num_nodes(); ++node)
      class_of[node] = classes.class_of(node);
    EXPECT_EQ(classes.graph(), QuotientGraph(graph, class_of, classes.size()))
        << name;
  }
}

TEST(Sieve, IsEmptyUntilOpenedAndTakesRepeatedClasses) {
  const Graph path = test::Path(6);
  for (const NeighborhoodSource source :
       {NeighborhoodSource::kMatrix, NeighborhoodSource::kBalls,
        NeighborhoodSource::kBatches}) {
    const auto sweep = NeighborhoodSweep::Create(path, {.source = source});
    const std::unique_ptr<Sieve> sieve = (*sweep)->NearerThan(2).NewSieve();
    std::vector<ClassId> tried = {0, 1};
    sieve->KeepNear(tried);
    sieve->Admit(tried);
    EXPECT_THAT(tried, ElementsAre());
    EXPECT_THAT(sieve->Candidates(), ElementsAre());

    // One batch of these is far longer than the graph has nodes.
    sieve->Open(2, ClassSet::All(6));
    sieve->KeepNear(std::vector<ClassId>(2000, 3));
    EXPECT_THAT(sieve->Candidates(), ElementsAre(2, 3));
  }
}

void ExpectLiteralAnswers(const Neighborhoods& near,
                          const reference::DistanceMatrix& distance,
                          Random& random) {
  const TwinClasses& classes = near.twin_classes();
  const auto is_near = [&](ClassId a, ClassId b) {
    return distance(classes.nodes(a).front(), classes.nodes(b).back()) <
           near.distance_limit();
  };
  const std::unique_ptr<Sieve> sieve = near.NewSieve();
  for (int trial = 0; trial < 3; ++trial) {
    const ClassId twin_class = random.Below(classes.size());
    std::vector<ClassId> expected;
    uint32_t size = 0;
    for (ClassId other = 0; other < classes.size(); ++other) {
      if (!is_near(twin_class, other)) continue;
      expected.push_back(other);
      size += classes.weight(other);
    }
    EXPECT_EQ(near.Sizes()[twin_class], size);
    sieve->Open(twin_class, ClassSet::All(classes.size()));
    ASSERT_EQ(sieve->Candidates(), expected);

    std::vector<ClassId> others = expected;
    random.Shuffle(others);
    others.resize((others.size() + 7) / 8);
    sieve->KeepNear(others);
    for (const ClassId other : others) {
      std::erase_if(expected,
                    [&](ClassId kept) { return !is_near(kept, other); });
    }
    ASSERT_EQ(sieve->Candidates(), expected);
  }
}

TEST(Neighborhoods, AgreeWithTheDistancesHoweverTheyAreMade) {
  Random random(4);
  for (const auto& [name, graph] : test::Assortment()) {
    const reference::DistanceMatrix distance(graph);
    for (const NeighborhoodSource source :
         {NeighborhoodSource::kAutomatic, NeighborhoodSource::kMatrix,
          NeighborhoodSource::kBalls, NeighborhoodSource::kBatches}) {
      const auto sweep = NeighborhoodSweep::Create(graph, {.source = source});
      // The limits include a jump and a step back.
      for (const int limit : {1, 2, 3, 4, 9, 5}) {
        SCOPED_TRACE(testing::Message()
                     << name << ", limit " << limit << ", source "
                     << static_cast<int>(source));
        ExpectLiteralAnswers((*sweep)->NearerThan(limit), distance, random);
      }
    }
  }
}

TEST(Neighborhoods, ABudgetTooSmallIsRefusedWithOneThatSuffices) {
  const Graph graph = test::Ring(20000);
  const absl::Status refusal =
      NeighborhoodSweep::Create(graph, {.memory_bytes = 100'000}).status();
  EXPECT_EQ(refusal.code(), absl::StatusCode::kResourceExhausted);
  EXPECT_THAT(std::string{refusal.message()}, HasSubstr("needs about 4.9M"));
  const SweepOptions enough = {.memory_bytes = (49 << 20) / 10};
  const auto sweep = NeighborhoodSweep::Create(graph, enough);
  ASSERT_TRUE(sweep.ok());
  EXPECT_EQ((*sweep)->max_threads(), 1);
  EXPECT_FALSE(NeighborhoodSweep::Create(
                   graph, {enough.memory_bytes, NeighborhoodSource::kMatrix})
                   .ok());
}

}  // namespace
}  // namespace boxcover
