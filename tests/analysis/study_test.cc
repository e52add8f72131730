#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "analysis/box_sizes.h"
#include "analysis/study/common_slope.h"
#include "analysis/study/groups.h"
#include "analysis/study/permutations.h"
#include "gmock/gmock.h"
#include "graph/random.h"
#include "gtest/gtest.h"
#include "tests/reference/permutations.h"

namespace boxcover {
namespace {

std::vector<double> Sample(size_t count, double mean, double spread,
                           Random& random) {
  std::vector<double> values(count);
  for (double& value : values) value = mean + spread * (random.Uniform() - 0.5);
  return values;
}

TEST(PermutationsTest, FewValuesGiveTheExactP) {
  Random random(1);
  for (int trial = 0; trial < 40; ++trial) {
    std::vector<double> a = Sample(2 + random.Below(5), 2, 1, random);
    const std::vector<double> b = Sample(2 + random.Below(5), 2.3, 0.2, random);
    const double p = PermuteLabels(a, b, {}).p.value();
    const int in_first = static_cast<int>(a.size());
    a.insert(a.end(), b.begin(), b.end());
    EXPECT_NEAR(p, reference::WelchP(a, in_first), 1e-12);
    const std::vector<double> differences =
        Sample(2 + random.Below(8), 0.2, 1, random);
    EXPECT_NEAR(PermuteSigns(differences, {}).p.value(),
                reference::PairedP(differences), 1e-12);
  }
}

TEST(PermutationsTest, DrawsComeCloseToItAndGoOnWhileItIsSmall) {
  Random random(2);
  std::vector<double> a = Sample(8, 2, 1, random);
  const std::vector<double> b = Sample(10, 2.1, 0.5, random);
  const double p = PermuteLabels(a, b, {}).p.value();
  a.insert(a.end(), b.begin(), b.end());
  // That is four standard errors at most.
  EXPECT_NEAR(p, reference::WelchP(a, 8), 0.015);
  const std::vector<double> differences = Sample(15, 0.1, 1, random);
  EXPECT_NEAR(PermuteSigns(differences, {}).p.value(),
              reference::PairedP(differences), 0.015);

  const std::vector<double> far = Sample(40, 9, 1, random);
  EXPECT_DOUBLE_EQ(PermuteLabels(a, far, {}).p.value(), 1.0 / 20'000);
  EXPECT_DOUBLE_EQ(PermuteLabels(a, far, {.most = 49'999}).p.value(),
                   1.0 / 50'000);
}

TEST(PermutationsTest, GivesWelchsIntervalAndCopesWithNoSpread) {
  // Each mean has the variance 1/3, which makes 4 degrees of freedom.
  const MeanEstimate found = PermuteLabels({4, 5, 6}, {1, 2, 3}, {}).difference;
  EXPECT_DOUBLE_EQ(found.value, 3);
  EXPECT_NEAR(found.high.value() - 3, 2.7764 * std::sqrt(2.0 / 3), 1e-4);
  EXPECT_EQ(PermuteLabels({1.1, 1.1, 1.1}, {1.1, 1.1}, {}).p, 1);
  EXPECT_EQ(PermuteLabels({1.1, 1.1, 1.1}, {2.3, 2.3, 2.3}, {}).p, 0.1);
  EXPECT_EQ(PermuteSigns({0, 0, 0}, {}).p, 1);
  EXPECT_FALSE(PermuteLabels({1}, {2, 3, 4}, {}).p);
  EXPECT_THAT(AdjustedByHolm({0.04, 0.01, 0.03, 0.9}),
              testing::Pointwise(testing::DoubleEq(),
                                 std::vector{0.09, 0.04, 0.09, 0.9}));
}

// The boxes fall with the square of the size, down to one.
Curve SquareLaw(const std::vector<double>& sizes,
                std::optional<double> step = {}) {
  Curve curve;
  for (const double size : sizes)
    curve.push_back({.box_size = size,
                     .boxes = std::pow(sizes.back() / size, 2),
                     .typical_step = step});
  return curve;
}

TEST(CommonSlopeTest, TakesTheSizesThatAllCurvesHave) {
  CommonRangeFinder finder;
  finder.Add(SquareLaw({1, 3, 5, 9, 17, 33, 65}), 0);
  finder.Add(SquareLaw({1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25}), 1);
  finder.Add(SquareLaw({1}), 2);
  EXPECT_THAT(finder.Find({}).sizes, testing::ElementsAre(3, 5, 9));
  EXPECT_EQ(finder.Find({}).ended_by, 1u);
  EXPECT_THAT(finder.Find(SizeRange{5, 40}).sizes,
              testing::ElementsAre(5, 9, 17, 33));
  finder.Add(SquareLaw({1, 3, 5}), 3);
  EXPECT_THAT(finder.Find({}).sizes, testing::ElementsAre(1, 3));
  EXPECT_FALSE(SlopeAt(SquareLaw({1, 3, 5}), {3, 5, 9}, false));
}

TEST(CommonSlopeTest, WithLengthsItInterpolates) {
  const Curve fine = SquareLaw(GeometricSizes(0.1, 20), 0.1);
  const Curve coarse = SquareLaw(GeometricSizes(0.37, 50), 0.37);
  CommonRangeFinder finder;
  finder.Add(fine, 0);
  finder.Add(coarse, 1);
  const std::vector<double> sizes = finder.Find({}).sizes;
  EXPECT_NEAR(sizes.front(), 3 * 0.37, 1e-9);
  EXPECT_LE(sizes.back(), 20 / std::sqrt(5));
  EXPECT_NEAR(SlopeAt(fine, sizes, false).value(), 2, 1e-9);
  EXPECT_NEAR(SlopeAt(coarse, sizes, false).value(), 2, 1e-9);
}

class GroupsTest : public testing::Test {
 protected:
  void Add(size_t group, const std::string& subject, double slope,
           double nodes = 100) {
    study_.rows.push_back({.network = study_.networks.size(),
                           .component = 1,
                           .nodes = nodes,
                           .edges = 2 * nodes,
                           .common_slope = slope});
    study_.networks.push_back({"", group, subject});
  }
  GroupComparison Compared() const { return CompareGroups(study_, 1).at(0); }

  StudyFindings study_ = {{}, {"a", "b"}, {0}};
};

TEST_F(GroupsTest, SubjectsInBothGroupsArePaired) {
  for (int i = 0; i < 8; ++i) {
    Add(0, absl::StrCat(i), i + 0.1 + 0.001 * i);
    Add(1, absl::StrCat(7 - i), 7 - i);
  }
  Add(0, "alone", 50);
  const GroupComparison found = Compared();
  EXPECT_TRUE(found.is_paired);
  EXPECT_EQ(found.sides[0].subjects, 8u);
  EXPECT_EQ(found.sides[0].left_out, 1u);
  EXPECT_NEAR(found.test.value().difference.value, 0.1035, 1e-9);
  EXPECT_EQ(found.p_adjusted, 2.0 / 256);
  EXPECT_THAT(found.confounds, testing::IsEmpty());
}

TEST_F(GroupsTest, ASubjectCountsOnceAndSizesAreCompared) {
  for (int i = 0; i < 30; ++i)
    Add(i % 2, absl::StrCat(i % 6), i % 2 + 0.01 * i, 100 + 50 * (i % 2));
  Add(0, "both", 7);
  Add(1, "both", 7);
  const GroupComparison found = Compared();
  EXPECT_FALSE(found.is_paired);
  EXPECT_EQ(found.sides[1].subjects, 3u);
  EXPECT_EQ(found.p_adjusted, 0.1);
  EXPECT_THAT(found.confounds, testing::ElementsAre("size"));
}

}  // namespace
}  // namespace boxcover
