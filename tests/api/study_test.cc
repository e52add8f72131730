// Whole studies in memory: what their statistics and their sweeps find.

#include "api/study.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "api/generate.h"
#include "api/study_tables.h"
#include "graph/random.h"
#include "gtest/gtest.h"
#include "io/formats/read_network.h"

namespace boxcover::api {
namespace {

struct StudiedModel {
  std::string name;
  std::string size;
  double value;
};

// Each network has a seed of its own, from `first_seed` on.
GroupComparison CompareModels(const StudiedModel& a, const StudiedModel& b,
                              int each, uint64_t first_seed) {
  proto::Study study;
  study.mutable_dimension()->set_estimator("slope");
  study.mutable_dimension()->set_runs(2);
  std::vector<NamedNetwork> networks;
  std::vector<StudyUnit> units;
  for (int i = 0; i < 2 * each; ++i) {
    const StudiedModel& model = i < each ? a : b;
    proto::GenerateRequest request;
    request.set_model(model.name);
    request.add_parameters()->set_name(model.size);
    request.mutable_parameters(0)->set_value(model.value);
    request.mutable_covering()->set_seed(first_seed + i);
    units.push_back(
        MeasureUnit(study, Generate(request, UINT64_MAX).value(), {}, {})
            .value());
    networks.push_back({absl::StrCat(i), i < each ? "a" : "b", ""});
  }
  return PoolStudy(study, networks,
                   [&](size_t network, size_t) { return units[network]; })
      .findings.comparisons.at(0);
}

TEST(StudyTest, GroupsOfOneModelGiveUniformPValues) {
  constexpr int kDraws = 200, kEach = 6;
  const StudiedModel tree = {"random-tree", "nodes", 80};
  std::vector<double> p;
  int held = 0;
  for (uint64_t draw = 0; draw < kDraws; ++draw) {
    const PermutationTest test =
        CompareModels(tree, tree, kEach, draw * 2 * kEach).test.value();
    p.push_back(test.p.value());
    held +=
        test.difference.low.value() <= 0 && test.difference.high.value() >= 0;
  }
  std::ranges::sort(p);
  double distance = 0;
  for (int i = 0; i < kDraws; ++i)
    distance = std::max(
        {distance, p[i] - 1.0 * i / kDraws, (i + 1.0) / kDraws - p[i]});
  // This is the Kolmogorov-Smirnov test at the 1% level.
  EXPECT_LT(distance, 1.63 / std::sqrt(kDraws));
  // Of 200 intervals, 190 should hold, give or take 3.
  EXPECT_GE(held, 181);
}

TEST(StudyTest, SpanningTreesDifferFromDilutedGrids) {
  const GroupComparison found = CompareModels(
      {"spanning-tree", "side", 24}, {"diluted-grid", "side", 24}, 8, 1);
  EXPECT_LT(found.p_adjusted.value(), 0.01);
  EXPECT_LT(found.test.value().difference.high.value(), 0);
  EXPECT_EQ(found.confounds.back(), "density");
}

TEST(StudyTest, ASweepGivesTheGraphsThatReadingAgainWould) {
  Random random(1);
  for (int trial = 0; trial < 60; ++trial) {
    std::string text = "source target weight\n";
    // It has repeated edges, loops and ties.
    for (int edge = 0; edge < 80; ++edge)
      absl::StrAppend(&text, random.Below(20), " ", random.Below(20), " ",
                      1 + random.Below(9), "\n");
    ReadOptions options = {
        .lengths = std::vector{"", "direct", "inverse"}[trial % 3],
        .keep_listed = true};
    const auto set_threshold = [&](int strictness) {
      if (trial % 4 == 0) options.min_weight = strictness;
      if (trial % 4 == 1) options.max_weight = 10 - strictness;
      if (trial % 4 >= 2) options.keep_strongest = 1 - strictness / 10.0;
      if (trial % 4 == 3) options.max_weight = 8;
    };
    set_threshold(2);
    const LoadedNetwork loosest = ParseNetwork("f", text, options).value();
    for (int strictness = 2; strictness < 9; ++strictness) {
      set_threshold(strictness);
      const Graph swept = GraphAtThreshold(loosest, options);
      const Graph read = ParseNetwork("f", text, options).value().network.graph;
      ASSERT_EQ(swept.Edges(), read.Edges());
      if (read.has_lengths()) {
        ASSERT_EQ(swept.Lengths(), read.Lengths());
      }
    }
  }
}

TEST(StudyTest, ARangeGivesTheThresholdsThatOneWouldType) {
  proto::Study study;
  study.set_keep_strongest("0.02:0.1:0.02,0.06");
  study.set_min_weight("3");
  const Sweep sweep(study);
  EXPECT_EQ(sweep.thresholds(), (std::vector{0.02, 0.04, 0.06, 0.08, 0.1}));
  EXPECT_EQ(sweep.At(2, {}).keep_strongest(), 0.06);
  EXPECT_EQ(sweep.At(2, {}).min_weight(), 3);
}

}  // namespace
}  // namespace boxcover::api
