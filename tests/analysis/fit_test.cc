// The fit and the verdict, on curves whose law is known.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cmath>
#include <functional>
#include <iterator>
#include <limits>
#include <map>

#include "analysis/box_sizes.h"
#include "analysis/dimension.h"
#include "analysis/line_fit.h"
#include "graph/random.h"

namespace boxcover {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

Curve CurveOf(int diameter, const std::function<double(double)>& boxes) {
  Curve curve;
  for (const double size : SpacedBoxSizes(Method::kMemb, diameter)) {
    curve.push_back({.box_size = size, .boxes = std::max(1.0, boxes(size))});
  }
  return curve;
}

double Square(double size) { return 1e5 / (size * size); }

TEST(FitLine, MatchesAWorkedExample) {
  const LineFit fit = *FitLine({1, 2, 3, 4, 5}, {2, 4, 5, 4, 5});
  EXPECT_NEAR(fit.slope, 0.6, 1e-12);
  EXPECT_NEAR(fit.intercept, 2.2, 1e-12);
  EXPECT_NEAR(fit.r_squared, 0.6, 1e-12);
  EXPECT_NEAR(fit.squared_error, 2.4, 1e-12);
  EXPECT_NEAR(fit.standard_error, std::sqrt(0.08), 1e-12);
  EXPECT_NEAR(StudentFactor95(3), 3.182, 1e-3);
}

TEST(FitLine, NeedsTwoDifferentX) {
  EXPECT_FALSE(FitLine({}, {}));
  EXPECT_FALSE(FitLine({2, 2, 2}, {1, 2, 3}));
  EXPECT_EQ(FitLine({1, 2}, {7, 7})->slope, 0);
  EXPECT_EQ(FitLine({1, 2}, {7, 9})->standard_error, 0);
}

TEST(BoxSizes, AreAllTakenUpToADiameterOf50) {
  EXPECT_THAT(SpacedBoxSizes(Method::kGreedy, 3), ElementsAre(1, 2, 3, 4));
  EXPECT_THAT(SpacedBoxSizes(Method::kMemb, 3), ElementsAre(1, 3, 5));
  EXPECT_THAT(SpacedBoxSizes(Method::kMemb, 0), ElementsAre(1));
  EXPECT_EQ(SpacedBoxSizes(Method::kGreedy, 50).size(), 51);
}

TEST(BoxSizes, AreFourToADoublingPastThat) {
  for (const Method method : AllMethods()) {
    for (const int diameter : {51, 64, 1000, 999'999'999}) {
      const std::vector<int> sizes = SpacedBoxSizes(method, diameter);
      EXPECT_EQ(sizes.front(), 1);
      EXPECT_EQ(sizes.back(), LargestBoxSize(method, diameter));
      EXPECT_LE(sizes.size(), 4 * std::log2(diameter) + 1);
      for (size_t i = 1; i < sizes.size(); ++i) {
        EXPECT_TRUE(CheckBoxSize(method, sizes[i], Metric::kHops).ok());
        EXPECT_GT(sizes[i], sizes[i - 1]);
        EXPECT_LE(sizes[i], 1.2 * sizes[i - 1] + 2);
      }
    }
  }
}

TEST(FitDimension, FindsAnExactPowerLaw) {
  const DimensionFit fit = FitDimension(CurveOf(400, Square));
  ASSERT_EQ(fit.verdict, Verdict::kFractal);
  EXPECT_NEAR(fit.estimate->dimension, 2, 1e-9);
  EXPECT_THAT(fit.reason, HasSubstr("(RMS residual 0.000 against"));
  EXPECT_GE(fit.range->from, 3);
  EXPECT_GE(Square(fit.range->to), 5);
}

TEST(FitDimension, AllowsForAnOffsetOfOneInTheSize) {
  const Curve curve = CurveOf(400, Square);
  const Estimate estimate = *FitDimension(curve, {SizeRange{3, 7}}).estimate;
  EXPECT_NEAR(estimate.high,
              -FitPowerLaw({4, 6, 8}, {Square(3), Square(5), Square(7)})->slope,
              1e-9);
  EXPECT_NEAR(estimate.low + estimate.high, 4, 1e-9);
}

TEST(FitDimension, SeesThroughAStaircase) {
  for (const double period : {2, 3, 4, 5}) {
    const DimensionFit fit = FitDimension(CurveOf(3000, [&](double size) {
      const double step = std::floor(std::log(size) / std::log(period) + 1e-9);
      return 1e5 / std::pow(period, 1.5 * step);
    }));
    ASSERT_EQ(fit.verdict, Verdict::kFractal) << period;
    EXPECT_LT(fit.estimate->low, 1.5);
    EXPECT_GT(fit.estimate->high, 1.5);
  }
}

TEST(FitDimension, GivesAnExponentialNoDimension) {
  for (const double scale : {0.6, 2.0, 40.0}) {
    const DimensionFit fit = FitDimension(CurveOf(
        600, [&](double size) { return 1e6 * std::exp(-size / scale); }));
    EXPECT_EQ(fit.verdict, Verdict::kNotFractal) << scale;
    EXPECT_FALSE(fit.estimate);
    EXPECT_NEAR(fit.exponential->slope, -1 / scale, 1e-9);
  }
}

TEST(FitDimension, SeesAPowerLawCrossOverToAnExponential) {
  const Curve curve = CurveOf(
      900, [](double size) { return 3e4 / size * std::exp(-size / 80); });
  EXPECT_EQ(FitDimension(curve).verdict, Verdict::kNotFractal);
  EXPECT_THAT(FitDimension(curve).reason, HasSubstr("steepens"));
  EXPECT_NEAR(
      FitDimension(curve, {SizeRange{3, 11}}).estimate.value().dimension, 1,
      0.1);
}

TEST(FitDimension, IsUndecidedOnFewSizes) {
  for (const int diameter : {0, 2, 4, 6, 8}) {
    const DimensionFit fit = FitDimension(CurveOf(diameter, Square));
    EXPECT_EQ(fit.verdict, Verdict::kUndecided);
    EXPECT_THAT(fit.reason, HasSubstr("too few"));
    EXPECT_FALSE(fit.estimate);
  }
  EXPECT_EQ(FitDimension({}).verdict, Verdict::kUndecided);
  EXPECT_EQ(FitDimension(CurveOf(10, Square)).verdict, Verdict::kFractal);
}

TEST(FitDimension, FitsExactlyAChosenRange) {
  const auto bent = [](double size) { return Square(size + 1); };
  const Curve curve = CurveOf(400, bent);
  const DimensionFit fit = FitDimension(curve, {SizeRange{4, 10}});
  EXPECT_EQ(fit.range, (SizeRange{5, 9}));
  EXPECT_DOUBLE_EQ(fit.estimate.value().dimension,
                   -FitPowerLaw({5, 7, 9}, {bent(5), bent(7), bent(9)})->slope);
  EXPECT_EQ(FitDimension(curve, {SizeRange{3, 5}}).verdict,
            Verdict::kUndecided);
  EXPECT_EQ(FitDimension(curve, {SizeRange{500, 600}}).verdict,
            Verdict::kUndecided);
}

TEST(FitDimension, HasAnIntervalThatHoldsTheSlopesOfOtherRanges) {
  const Curve curve =
      CurveOf(400, [](double size) { return Square(size + 2); });
  const Estimate estimate = FitDimension(curve).estimate.value();
  for (const SizeRange range : {SizeRange{3, 19}, {3, 129}, {23, 129}}) {
    const double other = FitDimension(curve, {range}).estimate->dimension;
    EXPECT_LE(estimate.low, other);
    EXPECT_GE(estimate.high, other);
  }
}

TEST(FitDimension, WidensTheIntervalByTheGapToTheLowerBounds) {
  // Large counts, so that whole bounds follow their law closely.
  Curve curve = CurveOf(400, [](double size) { return 1000 * Square(size); });
  const FitOptions options = {SizeRange{17, 65}};
  EXPECT_LT(FitDimension(curve, options).estimate.value().high, 2.1);
  for (CurvePoint& point : curve) {
    point.lower_bound = std::ceil(point.boxes * std::pow(point.box_size, -0.2));
  }
  EXPECT_NEAR(FitDimension(curve, options).estimate.value().high, 2.2, 0.03);
}

TEST(FitDimension, UsesCorrectedSizesOnlyWhenAsked) {
  Curve curve = CurveOf(400, Square);
  for (CurvePoint& point : curve) {
    point.corrected_size = std::pow(point.box_size, 0.8);
  }
  EXPECT_NEAR(FitDimension(curve).estimate->dimension, 2, 1e-9);
  EXPECT_NEAR(FitDimension(curve, {.corrected = true}).estimate->dimension, 2.5,
              1e-9);
}

TEST(FitLine, GivesNoneForValuesThatHaveNoLine) {
  EXPECT_FALSE(FitLine({1, 2, 3}, {1, 2}));
  EXPECT_FALSE(FitLine({1, 2}, {}));
  EXPECT_FALSE(FitLine({NAN}, {1}));
  EXPECT_FALSE(FitLine({1, 2}, {INFINITY, INFINITY}));
  EXPECT_FALSE(FitLine({1e-200, 2e-200}, {1, 2}));
  EXPECT_FALSE(FitLine({-1e200, 1e200}, {1, 2}));
  EXPECT_FALSE(FitLine({1, 2, 3}, {1e200, -1e200, 1e200}));
  EXPECT_FALSE(FitPowerLaw({0, 1}, {1, 2}));
  EXPECT_FALSE(FitExponential({1, 2}, {1, -2}));
}

TEST(FitDeathTest, StopsWhereThereIsNoWayToSayNoAnswer) {
  EXPECT_DEATH(StudentFactor95(0), "at least 1 degree of freedom, not 0");
  EXPECT_DEATH(CurvePoint{.box_size = 3}.FittedSize(true),
               "box size 3 has no corrected size");
  EXPECT_DEATH(AllBoxSizes(Method::kGreedy, -2), "a diameter of -2");
  EXPECT_DEATH(SpacedBoxSizes(Method::kMemb, std::numeric_limits<int>::max()),
               "a diameter of 2147483647");
}

TEST(FitDimension, IsUndecidedOnAFaultyCurveAndSaysWhy) {
  const auto reason_with = [](const CurvePoint& third) {
    Curve curve = CurveOf(40, Square);
    for (CurvePoint& point : curve) point.corrected_size = point.box_size;
    curve[2] = third;
    const DimensionFit fit = FitDimension(curve, {.corrected = true});
    EXPECT_EQ(fit.verdict, Verdict::kUndecided);
    EXPECT_FALSE(fit.estimate || fit.power_law || fit.exponential || fit.range);
    return fit.reason;
  };
  EXPECT_THAT(reason_with({0, 9}), HasSubstr("at least 1, not 0"));
  EXPECT_THAT(reason_with({3, 9}), HasSubstr("3 follows 3"));
  EXPECT_THAT(reason_with({2, 9}), HasSubstr("2 follows 3"));
  EXPECT_THAT(reason_with({5, 9}), HasSubstr("size 5 has no corrected size"));
  for (const double bad : {0.0, -1.0, HUGE_VAL, std::nan("")}) {
    EXPECT_THAT(reason_with({5, bad}), HasSubstr("the count at box size 5"));
    EXPECT_THAT(reason_with({.box_size = 5, .boxes = 9, .corrected_size = bad}),
                HasSubstr("size 5 has no corrected size"));
  }
}

TEST(FitDimension, IsUndecidedWhenCorrectedSizesCannotBeToldApart) {
  for (const double step : {0.0, 1e-30}) {
    Curve curve = CurveOf(40, Square);
    for (CurvePoint& point : curve)
      point.corrected_size = 1e-30 + step * point.box_size;
    const DimensionFit fit = FitDimension(curve, {.corrected = true});
    EXPECT_EQ(fit.verdict, Verdict::kUndecided);
    EXPECT_THAT(fit.reason, HasSubstr("is the same over the whole range"));
  }
}

// A noisy power law or exponential, in which a few fields may be extreme.
Curve ArbitraryCurve(Random& random) {
  constexpr int kIntMax = std::numeric_limits<int>::max();
  constexpr int kSizes[] = {-kIntMax - 1, -1, 0, 1, 3, 7, kIntMax};
  constexpr double kValues[] = {
      NAN, INFINITY, -INFINITY, -1, 0, 5e-324, 1e-200, 1, 5, 1e200, 1.7e308};
  const auto extreme = [&] {
    return kValues[random.Below(std::size(kValues))];
  };
  const bool power_law = random.Below(3) > 0;
  const double decay = 3 * random.Uniform();
  const double noise = random.Below(2) * random.Uniform();
  const double scale = random.Below(4) == 0 ? extreme() : 1;
  int size = random.Below(10) == 0 ? kIntMax - 100 : 0;
  Curve curve(random.Below(20));
  for (CurvePoint& point : curve) {
    point.box_size = size += 1 + static_cast<int>(random.Below(4));
    const double x = power_law ? std::log(size) : size / 10.0;
    point.boxes = 1e7 * std::exp(noise * random.Uniform() - decay * x);
    point.corrected_size = scale * size;
    if (random.Below(8) == 0) point.lower_bound = random.Below(3);
    switch (random.Below(100)) {
      case 0:
        point.box_size = kSizes[random.Below(std::size(kSizes))];
        break;
      case 1:
        point.boxes = extreme();
        break;
      case 2:
        point.corrected_size = extreme();
        break;
      case 3:
        point.corrected_size.reset();
        break;
      default:
        break;
    }
  }
  return curve;
}

TEST(FitDimension, SurvivesArbitraryCurves) {
  Random random(1);
  std::map<Verdict, int> verdicts;
  for (int trial = 0; trial < 5000; ++trial) {
    FitOptions options = {.corrected = random.Below(2) == 0};
    if (random.Below(3) == 0) {
      options.range = {random.Below(30) - 5.0, random.Below(60) - 5.0};
    }
    const DimensionFit fit = FitDimension(ArbitraryCurve(random), options);
    ++verdicts[fit.verdict];
    ASSERT_FALSE(fit.reason.empty()) << trial;
    ASSERT_EQ(fit.estimate.has_value(), fit.verdict == Verdict::kFractal)
        << trial;
    if (!fit.estimate) continue;
    const auto [dimension, low, high] = *fit.estimate;
    ASSERT_TRUE(0 <= low && low <= dimension && dimension <= high &&
                std::isfinite(high))
        << trial;
  }
  // The curves reach every verdict, so they are not all refused at the start.
  EXPECT_GT(verdicts[Verdict::kFractal], 200);
  EXPECT_GT(verdicts[Verdict::kNotFractal], 200);
  EXPECT_GT(verdicts[Verdict::kUndecided], 200);
}

}  // namespace
}  // namespace boxcover
