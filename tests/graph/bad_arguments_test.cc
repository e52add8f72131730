// A function that cannot return a status stops with a message on a bad
// argument.

#include <cstdint>
#include <memory>
#include <vector>

#include "graph/graph.h"
#include "graph/neighborhoods/sweep.h"
#include "graph/network.h"
#include "graph/random.h"
#include "graph/search/distances.h"
#include "gtest/gtest.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

TEST(GraphDeathTest, NodesMustExist) {
  const Graph path = test::Path(3);
  EXPECT_DEATH(Graph::FromEdges(3, {{0, 3}}),
               "boxcover: FromEdges: there is no node 3 among 3");
  EXPECT_DEATH(Graph::FromEdges(3, {{kNoNode, 0}}), "no node 4294967295");
  EXPECT_DEATH(Graph::FromEdges(3, {{7, 7}}), "no node 7");
  EXPECT_DEATH(Graph::FromEdges(kMaxNodes + 1, {}), "at most 1000000000 nodes");
  EXPECT_DEATH(path.neighbors(3), "neighbors: there is no node 3");
  EXPECT_DEATH(Graph().degree(0), "degree: there is no node 0");
}

TEST(GraphDeathTest, SubgraphsAndQuotientsCheckTheirLists) {
  const Graph path = test::Path(3);
  EXPECT_DEATH(InducedSubgraph(path, {0, 3}), "no node 3");
  EXPECT_DEATH(InducedSubgraph(path, {1, 1}), "node 1 is listed twice");
  EXPECT_DEATH(QuotientGraph(path, {0, 0}, 1), "groups for 2 nodes");
  EXPECT_DEATH(QuotientGraph(path, {0, 0, 1}, 1), "no group 1");
  EXPECT_DEATH(QuotientGraph(path, {0, 0, 0}, kNoNode), "at most 1000000000");
}

TEST(NamesDeathTest, EveryNodeNeedsOne) {
  EXPECT_DEATH(NodeNames::Numbered(2)[2], "no node 2");
  EXPECT_DEATH(NodeNames::Numbered(kNoNode), "at most 1000000000 nodes");
  EXPECT_DEATH(LargestComponent(Network{test::Path(3), NodeNames::Numbered(2)}),
               "2 names for 3 nodes");
}

TEST(RandomDeathTest, ADrawNeedsARangeThatFits32Bits) {
  EXPECT_DEATH(Random(1).Below(0), "no number below 0");
  struct TooMany {
    uint64_t size() const { return uint64_t{1} << 32; }
    char& operator[](size_t /*index*/) { return item; }
    char item = 0;
  };
  EXPECT_DEATH(Random(1).Shuffle(TooMany()), "as many as 4294967296 items");
}

TEST(BallSearchDeathTest, ChecksItsSourcesAndRadius) {
  const Graph path = test::Path(3);
  BallSearch search(path);
  EXPECT_DEATH(search.Run({3}), "no node 3");
  EXPECT_DEATH(search.Start({0, 4}), "no node 4");
  EXPECT_DEATH(search.Run({0}, -1), "at least 0, not -1");
  EXPECT_DEATH(search.distance(5), "no node 5");
}

TEST(RowsDeathTest, TwinClassesMustExist) {
  const TwinClasses classes = TwinClasses::Merged(test::Star(5));
  EXPECT_DEATH(classes.class_of(5), "no node 5");
  EXPECT_DEATH(classes.nodes(2), "no twin class 2 among 2");
  EXPECT_DEATH(classes.weight(2), "no twin class 2");
  EXPECT_DEATH(classes.WeightPlanesOf({2}), "no twin class 2");
  EXPECT_DEATH(classes.WeightPlanesOf(std::vector<ClassId>(513)), "not 513");

  ClassSet set = ClassSet::None(10);
  EXPECT_DEATH(set.Contains(10), "no twin class 10");
  EXPECT_DEATH(set.Insert(10), "no twin class 10");
  EXPECT_DEATH(set.Erase(512), "no twin class 512");
  EXPECT_DEATH(Lanes().Test(512), "no lane 512");
  EXPECT_DEATH(Lanes().Set(512), "no lane 512");
  EXPECT_DEATH(Lanes().Clear(512), "no lane 512");
}

TEST(NeighborhoodsDeathTest, SievesAndCountersCheckTheirTwinClasses) {
  const Graph path = test::Path(6);
  for (const NeighborhoodSource source :
       {NeighborhoodSource::kMatrix, NeighborhoodSource::kBatches}) {
    const auto sweep = NeighborhoodSweep::Create(path, {.source = source});
    EXPECT_DEATH((*sweep)->NearerThan(0), "at least 1, not 0");
    const Neighborhoods& near = (*sweep)->NearerThan(3);
    const std::unique_ptr<Sieve> sieve = near.NewSieve();
    EXPECT_DEATH(sieve->Open(6, ClassSet::All(6)), "no twin class 6");
    EXPECT_DEATH(sieve->Open(0, ClassSet::All(0)), "room for 0 twin classes");
    sieve->Open(0, ClassSet::All(6));
    std::vector<ClassId> classes = {0, 6};
    EXPECT_DEATH(sieve->Admit(classes), "no twin class 6");
    EXPECT_DEATH(sieve->KeepNear(classes), "no twin class 6");
    EXPECT_DEATH(near.NewMassCounter()->MassUpTo(6, 1), "no twin class 6");
    EXPECT_DEATH(near.NewMassCounter()->CoverNear(6), "no twin class 6");
  }
}

}  // namespace
}  // namespace boxcover
