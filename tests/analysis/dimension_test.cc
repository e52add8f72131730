// Corrected sizes and dimensions, measured on networks.

#include "analysis/dimension.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "analysis/corrected_size.h"
#include "generators/barabasi_albert.h"
#include "generators/erdos_renyi.h"
#include "generators/flower.h"
#include "generators/lattice.h"
#include "generators/modular.h"
#include "graph/components.h"
#include "tbb/task_arena.h"
#include "tests/reference/corrected_size.h"

namespace boxcover {
namespace {

DimensionOptions OneRun(Method method = Method::kMemb) {
  DimensionOptions options;
  options.curve.method = method;
  options.curve.runs = 1;
  options.fit.corrected = method == Method::kMemb;
  return options;
}

TEST(CorrectedSize, KeepsPathsInsideTheBox) {
  Cover cover;
  cover.box_of = {0, 0, 0, 0, 0, 1};
  cover.num_boxes = 2;
  EXPECT_EQ(CorrectedSize(*Lattice(6, 1), cover), (5 + 1) / 2.0);
  EXPECT_EQ(CorrectedSize(Graph(), Cover()), 0);
}

TEST(CorrectedSize, EqualsTheLiteralVersion) {
  Random random(1);
  for (int trial = 0; trial < 40; ++trial) {
    const Graph graph = *ErdosRenyi(10 + trial, 1 + trial % 4, random);
    for (const int size : {1, 3, 5, 9}) {
      const Cover cover = *FindCover(graph, Method::kMemb, size);
      EXPECT_DOUBLE_EQ(CorrectedSize(graph, cover),
                       reference::CorrectedSize(graph, cover));
    }
  }
}

TEST(SweptCorrectedSize, IsExactOnTreesAndElsewhereALittleLow) {
  Random random(6);
  for (int trial = 0; trial < 9; ++trial) {
    const bool tree = trial % 3 == 0;
    const Graph graph = trial % 3 == 2
                            ? *Lattice(7 + trial, 2)
                            : *BarabasiAlbert(150, tree ? 1 : 2, random);
    for (const int size : {1, 3, 5, 9}) {
      const Cover cover = *FindCover(graph, Method::kSampled, size);
      const double exact = reference::CorrectedSize(graph, cover);
      const double swept = CorrectedSizeFor(Method::kSampled, graph, cover);
      EXPECT_LE(swept, exact + 1e-9) << trial << " at " << size;
      EXPECT_GE(swept, (tree ? exact : exact - 1) - 1e-9)
          << trial << " at " << size;
    }
  }
}

TEST(CorrectedSize, OfAQuickCoverIsNearThatOfAllItsBoxes) {
  Random random(7);
  const Graph tree = *BarabasiAlbert(6000, 1, random), plane = *Lattice(80, 2);
  EnsembleOptions options;
  options.parameters.quick = 1;
  for (const Graph& graph : {tree, plane}) {
    for (const int size : {1, 3, 5, 13}) {
      const Cover cover = *FindCover(graph, Method::kSampled, size, options);
      const double exact = CorrectedSize(graph, cover);
      const double quick =
          CorrectedSizeFor(Method::kSampled, graph, cover, options.parameters);
      EXPECT_NEAR(quick, exact, 0.05 * exact) << size;
      if (graph == tree && cover.num_boxes <= 256) {
        EXPECT_DOUBLE_EQ(quick, exact);
      }
    }
  }
}

TEST(SizesToMeasure, OfQuickCoversAreAboutHalfOfTheOthers) {
  for (const Extent& extent :
       {Extent{5000, 5000}, Extent{5000, 5000, LengthScale{2, 1}}}) {
    const std::vector<double> usual =
                                  SizesToMeasure(Method::kSampled, extent, {}),
                              quick = SizesToMeasure(Method::kSampled, extent,
                                                     {}, {.quick = 1});
    EXPECT_TRUE(std::includes(usual.begin(), usual.end(), quick.begin(),
                              quick.end() - 1));
    EXPECT_GT(quick.back(), extent.diameter);
    EXPECT_NEAR(quick.size(), usual.size() / 2.0, 3);
    EXPECT_EQ(SizesToMeasure(Method::kMemb, extent, {}, {.quick = 1}),
              SizesToMeasure(Method::kMemb, extent, {}));
  }
}

TEST(MeasureDimension, IsNearTheTruthOnFractals) {
  Random random(1);
  for (const auto& [graph, truth] : {
           std::pair{*Lattice(500, 1), 1.0},
           {*Lattice(40, 2), 2.0},
           {*Flower(2, 2, 6), 2.0},
           {*Flower(3, 3, 4), *FlowerDimension(3, 3)},
           {*FractalModular(2, 1, 0, 5, random), std::log(5) / std::log(3)},
       }) {
    const DimensionFit fit = MeasureDimension(graph, OneRun())->fit;
    ASSERT_EQ(fit.verdict, Verdict::kFractal) << fit.reason;
    EXPECT_NEAR(fit.estimate->dimension, truth, 0.1 * truth);
    EXPECT_LE(fit.estimate->low, truth);
    EXPECT_GE(fit.estimate->high, truth);
  }
}

TEST(MeasureDimension, CallsSmallWorldsNotFractal) {
  Random random(1);
  for (const Graph& graph : {
           *BarabasiAlbert(3000, 2, random),
           *FractalModular(2, 1, 1, 5, random),
           *Flower(1, 3, 6),
           LargestComponent(*ErdosRenyi(2000, 4, random)),
       }) {
    const DimensionFit fit = MeasureDimension(graph, OneRun())->fit;
    EXPECT_EQ(fit.verdict, Verdict::kNotFractal) << fit.reason;
    EXPECT_NE(MeasureDimension(graph, OneRun(Method::kGreedy))->fit.verdict,
              Verdict::kFractal);
  }
}

TEST(MeasureDimension, IsUndecidedOnTinyNetworksByEveryMethod) {
  for (const Method method : AllMethods()) {
    for (const Graph& graph : {Graph::FromEdges(1, {}), *Lattice(2, 1),
                               *Lattice(7, 1), *Lattice(3, 2)}) {
      EXPECT_EQ(MeasureDimension(graph, OneRun(method))->fit.verdict,
                Verdict::kUndecided);
    }
  }
}

TEST(MeasureDimension, MeasuresEverySizeOfAChosenRange) {
  DimensionOptions options = OneRun();
  options.fit.range = {14, 50};
  const Dimension found = *MeasureDimension(*Lattice(400, 1), options);
  EXPECT_EQ(found.fit.range, (SizeRange{15, 49}));
  EXPECT_EQ(std::count_if(found.curve.begin(), found.curve.end(),
                          [&](const CurvePoint& point) {
                            return found.fit.range->Contains(point.box_size);
                          }),
            18);
}

TEST(MeasureDimension, DoesNotDependOnTheThreads) {
  const auto measure = [] { return MeasureDimension(*Lattice(15, 2))->curve; };
  EXPECT_EQ(tbb::task_arena(1).execute(measure), measure());
}

TEST(MeasureDimension, RefusesWhatHasNoAnswer) {
  EXPECT_FALSE(MeasureDimension(Graph()).ok());
  EXPECT_FALSE(MeasureDimension(Graph::FromEdges(3, {{0, 1}})).ok());
  DimensionOptions options = OneRun(Method::kGreedy);
  options.fit.corrected = true;
  EXPECT_FALSE(MeasureDimension(*Lattice(9, 1), options).ok());
}

TEST(MeasureCurve, RefusesBadSizesRunsAndMethods) {
  const Graph ring = *Lattice(9, 1);
  // Sizes may be measured in any order, so only the fit refuses them.
  EXPECT_EQ(FitDimension(*MeasureCurve(ring, {5, 3})).reason,
            "the box sizes must ascend, but 3 follows 5");
  EXPECT_TRUE(absl::IsInvalidArgument(MeasureCurve(ring, {-1}).status()));

  CurveOptions options;
  options.corrected = true;
  options.runs = UINT64_MAX;
  options.ensemble.sweep.memory_bytes = UINT64_MAX;
  EXPECT_TRUE(
      absl::IsInvalidArgument(MeasureCurve(ring, {3}, options).status()));

  const DimensionOptions unknown = OneRun(static_cast<Method>(1000));
  EXPECT_TRUE(
      absl::IsInvalidArgument(MeasureCurve(ring, {3}, unknown.curve).status()));
  EXPECT_TRUE(
      absl::IsInvalidArgument(MeasureDimension(ring, unknown).status()));
}

TEST(CorrectedSizeDeathTest, BoxesMustBeConnectedAndCoverTheGraph) {
  const Graph ring = *Lattice(4, 1);
  const auto measure = [&](const std::vector<BoxId>& box_of) {
    return CorrectedSize(ring, {box_of, 2, {}, {}});
  };
  EXPECT_DEATH(measure({0, 0, 1}), "the cover has 3 nodes");
  EXPECT_DEATH(measure({0, 0, 1, kNoBox}), "node 3 is in none of the 2 boxes");
  EXPECT_DEATH(measure({0, 1, 0, 1}), "box 0 is not connected");
  EXPECT_DEATH(measure({0, 0, 0, 0}), "box 1 is empty");
}

}  // namespace
}  // namespace boxcover
