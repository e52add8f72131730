// Each kernel on each vector target, against the same done a bit at a time.
// .ci/arm_test also runs this on ARM.

#include "graph/search/lane_kernels.h"

#include <algorithm>
#include <random>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "gmock/gmock.h"
#include "gtest/gtest.h"

namespace boxcover::search {
namespace {

using testing::UnorderedElementsAreArray;

constexpr NodeId kNodes = 2 * kLanes + 77;
constexpr uint32_t kStrips = StripsFor(kNodes);

class KernelTest : public testing::TestWithParam<std::string> {
 protected:
  void SetUp() override { ASSERT_TRUE(UseVectorTarget(GetParam())); }
  void TearDown() override { UseVectorTarget(""); }

  bool Chance(int percent) { return std::cmp_less(random_() % 100, percent); }

  std::vector<Lanes> RandomLanes(size_t count, int percent) {
    std::vector<Lanes> all(count);
    for (Lanes& lanes : all) {
      for (uint32_t lane = 0; lane < kLanes; ++lane) {
        if (Chance(percent)) lanes.Set(lane);
      }
    }
    return all;
  }

  std::mt19937 random_{1};
};

uint32_t LiteralWeight(uint32_t lane, const std::vector<Lanes>& planes) {
  uint32_t weight = 1;
  for (size_t k = 0; k < planes.size(); ++k)
    weight += planes[k].Test(lane) << k;
  return weight;
}

TEST_P(KernelTest, StepsPassEachSearchToTheNeighbours) {
  constexpr NodeId kFew = 60;
  std::vector<Edge> edges(90);
  for (Edge& edge : edges)
    edge = {static_cast<NodeId>(random_() % kFew),
            static_cast<NodeId>(random_() % kFew)};
  const Graph graph = Graph::FromEdges(kFew, edges);
  const std::vector<Lanes> before = RandomLanes(kFew, 10);
  std::vector<Lanes> expected = before;
  std::vector<NodeId> all, grown;
  for (NodeId node = 0; node < kFew; ++node) {
    all.push_back(node);
    for (const NodeId neighbor : graph.neighbors(node)) {
      for (uint32_t lane = 0; lane < kLanes; ++lane) {
        if (before[neighbor].Test(lane)) expected[node].Set(lane);
      }
    }
    if (!before[node].Includes(expected[node])) grown.push_back(node);
  }
  const Lanes in_use = Lanes::First(kLanes);
  for (const bool prefetch : {false, true}) {
    for (const bool pull : {false, true}) {
      std::vector<Lanes> reached = before, spare(kFew);
      std::vector<NodeId> changed(kFew + 1);
      std::vector<uint8_t> flags(kFew);
      const MultiSourceStep step = {&graph,         &in_use,
                                    reached.data(), spare.data(),
                                    changed.data(), prefetch};
      if (pull) {
        const Pulled pulled = PullStep(step, nullptr, 0, kFew);
        CommitPull(step, pulled);
        changed.resize(pulled.end);
      } else {
        changed.resize(PushStep(step, all, flags.data()));
      }
      EXPECT_THAT(changed, UnorderedElementsAreArray(grown));
      for (const NodeId node : all)
        EXPECT_TRUE(
            std::ranges::equal(reached[node].words, expected[node].words));
    }
  }
}

TEST_P(KernelTest, WeightsAreSumsOverLanes) {
  const std::vector<Lanes> values = RandomLanes(5, 50),
                           among = RandomLanes(1, 70),
                           planes = RandomLanes(3, 30);
  std::vector<uint32_t> totals(values.size(), 10'000), expected = totals;
  for (size_t node = 0; node < values.size(); ++node) {
    for (uint32_t lane = 0; lane < kLanes; ++lane) {
      if (values[node].Test(lane) && among[0].Test(lane))
        expected[node] -= LiteralWeight(lane, planes);
    }
  }
  AddWeights(values.data(), nullptr, values.size(), among[0], planes, -1,
             totals.data());
  EXPECT_EQ(totals, expected);
}

class SetKernelTest : public KernelTest {
 protected:
  // The matrix is symmetric, and the set starts as its first row.
  void SetUp() override {
    KernelTest::SetUp();
    for (NodeId a = 0; a < kNodes; ++a) {
      for (NodeId b = 0; b <= a; ++b) {
        if (a != b && !Chance(b < 3 ? 40 : 99)) continue;
        bits_[b / kLanes * kNodes + a].Set(b % kLanes);
        bits_[a / kLanes * kNodes + b].Set(a % kLanes);
      }
      if (Near(0, a)) members_.push_back(a);
    }
    const std::vector<Lanes> every(kStrips, Lanes::First(kLanes));
    AssignIntersection(matrix_, 0, every.data(), set_);
  }

  bool Near(NodeId row, NodeId column) const {
    return bits_[column / kLanes * kNodes + row].Test(column % kLanes);
  }

  std::vector<NodeId> Listed() const {
    std::vector<NodeId> listed(kNodes);
    listed.resize(ListMembers(set_, listed.data()));
    return listed;
  }

  std::vector<Lanes> bits_ = std::vector<Lanes>(kStrips * kNodes);
  StripMatrix matrix_ = {bits_.data(), kNodes};
  LiveSet set_ = {std::vector<Lanes>(kStrips), {}};
  std::vector<NodeId> members_;
};

TEST_P(SetKernelTest, RowsAreKeptAndDropped) {
  EXPECT_EQ(Listed(), members_);
  Intersect(matrix_, 1, set_);
  Subtract(matrix_, 2, set_);
  std::erase_if(members_,
                [&](NodeId node) { return !Near(1, node) || Near(2, node); });
  EXPECT_EQ(Listed(), members_);
  Subtract(matrix_, 0, set_);
  EXPECT_THAT(set_.live, testing::IsEmpty());
}

TEST_P(SetKernelTest, MembersNarrowTheSetInTurn) {
  std::vector<NodeId> rows = members_, expected;
  std::ranges::reverse(rows);
  for (const NodeId row : rows) {
    if (!std::ranges::binary_search(members_, row)) continue;
    expected.push_back(row);
    std::erase_if(members_, [&](NodeId node) { return !Near(row, node); });
  }
  rows.resize(IntersectWhileMembers(matrix_, rows, set_, rows.data()));
  EXPECT_EQ(rows, expected);
  EXPECT_EQ(Listed(), members_);
}

TEST_P(SetKernelTest, FarPairsAreTheZerosAmongTheMembers) {
  std::set<std::pair<NodeId, NodeId>> expected, found;
  for (const NodeId a : members_) {
    for (const NodeId b : members_) {
      if (a < b && !Near(a, b)) expected.insert({a, b});
    }
  }
  std::vector<Edge> pairs;
  EXPECT_TRUE(FindFarPairs(matrix_, set_, members_, kNodes * kNodes, pairs));
  for (const auto& [from, to] : pairs) found.insert(std::minmax(from, to));
  EXPECT_EQ(found, expected);
  EXPECT_FALSE(FindFarPairs(matrix_, set_, members_, 1, pairs));
}

TEST_P(SetKernelTest, ARowWeighsItsMembers) {
  const std::vector<Lanes> planes = RandomLanes(2, 50);
  const std::vector<WeightPlanes> of_strips(kStrips, planes);
  uint32_t expected = 0;
  for (const NodeId node : members_)
    expected += Near(1, node) * LiteralWeight(node % kLanes, planes);
  EXPECT_EQ(IntersectionWeight(matrix_, 1, set_, of_strips.data()), expected);
}

std::string TargetName(const testing::TestParamInfo<std::string>& target) {
  return target.param;
}

INSTANTIATE_TEST_SUITE_P(, KernelTest, testing::ValuesIn(VectorTargets()),
                         TargetName);
INSTANTIATE_TEST_SUITE_P(, SetKernelTest, testing::ValuesIn(VectorTargets()),
                         TargetName);

}  // namespace
}  // namespace boxcover::search
