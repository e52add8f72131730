// Requests as a front end with a network in memory makes them.

#include <atomic>
#include <cmath>
#include <memory>
#include <string>
#include <vector>

#include "api/count.h"
#include "api/cover.h"
#include "api/dimension.h"
#include "api/errors.h"
#include "api/generate.h"
#include "api/info.h"
#include "api/renormalize.h"
#include "api/report.h"
#include "api/verify.h"
#include "gmock/gmock.h"
#include "report/sentences.h"

namespace boxcover::api {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

NetworkSource Generated(const GenerateRequest& request) {
  return {"model", std::make_shared<Network>(NetworkOf(*api::Run(request)))};
}

// A path of 5 nodes, and an edge apart from it.
NetworkSource TwoComponents() {
  return {"two",
          std::make_shared<Network>(Network{
              Graph::FromEdges(7, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {5, 6}}),
              NodeNames::Numbered(7)})};
}

template <typename Request>
void ExpectUsageError(const Request& request, const std::string& cause) {
  // No request names a network, so an error of another kind means that the
  // work began before the check.
  const absl::Status status = Run(request).status();
  EXPECT_TRUE(IsUsageError(status)) << status;
  EXPECT_THAT(status.ToString(), HasSubstr(cause));
  EXPECT_EQ(Check(request), status);
}

TEST(RequestsTest, AWrongOneIsRefusedBeforeAnythingIsRead) {
  const auto none = static_cast<Method>(99);
  ExpectUsageError(CoverRequest{}, "at least 1");
  ExpectUsageError(CoverRequest{.method = none, .box_size = 3}, "number 99");
  ExpectUsageError(CoverRequest{.method = Method::kMemb, .box_size = 4}, "odd");
  ExpectUsageError(CoverRequest{.box_size = 3, .needs_witness = true},
                   "optimal");
  ExpectUsageError(CoverRequest{.box_size = 3, .covering = {.effort = NAN}},
                   "--effort");
  ExpectUsageError(CountRequest{.covering = {.time_limit = -1}},
                   "--time-limit");
  ExpectUsageError(CountRequest{.methods = {}}, "needs a method");
  ExpectUsageError(CountRequest{.methods = {none}}, "number 99");
  ExpectUsageError(CountRequest{.box_sizes = "5-3"}, "5-3");
  ExpectUsageError(CountRequest{.runs = 0}, "--runs");
  ExpectUsageError(DimensionRequest{.method = Method::kCbb, .corrected = true},
                   "memb");
  ExpectUsageError(DimensionRequest{.fit_range = SizeRange{9, 3}}, "rising");
  ExpectUsageError(DimensionRequest{.runs = 0}, "--runs");
  ExpectUsageError(RenormalizeRequest{.box_size = "all"}, "unless --scaling");
  ExpectUsageError(RenormalizeRequest{.box_size = "3", .steps = 0}, "--steps");
  ExpectUsageError(ScalingRequest{.box_sizes = "4", .method = Method::kMemb},
                   "odd");
  ExpectUsageError(VerifyRequest{.cover_path = "c.csv"}, "at least 1");
  ExpectUsageError(GenerateRequest{"flowr"}, "mean flower?");
  ExpectUsageError(GenerateRequest{"flower", {{"nodes", 9}}}, "no --nodes");
  for (const double nodes : {2.5, -1.0, 1e10, 0.0 + NAN}) {
    ExpectUsageError(GenerateRequest{"ba", {{"nodes", nodes}}}, "whole number");
  }
}

TEST(RequestsTest, EachHasItsOwnDefaultComponent) {
  NetworkSource source = TwoComponents();
  EXPECT_EQ(api::Run(InfoRequest{source})->components, 2U);
  EXPECT_EQ(api::Run(DimensionRequest{source})->input.graph().num_nodes(), 5U);
  source.component = Component::kLargest;
  EXPECT_EQ(api::Run(InfoRequest{source})->nodes, 5U);
}

TEST(RequestsTest, ANetworkInMemoryNeedsANameForEachNode) {
  const NetworkSource source = {
      "mine", std::make_shared<Network>(Network{Graph::FromEdges(3, {}), {}})};
  EXPECT_THAT(api::Run(InfoRequest{source}).status().ToString(),
              HasSubstr("mine: there are 0 names for 3 nodes"));
}

struct Recorder : Observer {
  void Note(absl::string_view text) override { events.emplace_back(text); }
  void StartTask(absl::string_view label) override {
    events.emplace_back(label);
  }
  void Advance(double share) override { done += share; }
  void EndTask() override { events.emplace_back("end"); }
  void StartSearch() override { events.emplace_back("search"); }
  bool ShouldCancel() override { return cancel; }

  std::vector<std::string> events;
  std::atomic<double> done = 0;
  bool cancel = false;
};

TEST(RequestsTest, AnObserverHearsTheWorkAndCanCancelIt) {
  const CountRequest request = {.network = TwoComponents(),
                                .methods = {Method::kCbb, Method::kOptimal},
                                .runs = 7};
  Recorder recorder;
  ASSERT_TRUE(api::Run(request, {.observer = &recorder}).ok());
  EXPECT_THAT(recorder.events,
              ElementsAre("two: 7 nodes, 5 edges", "search",
                          "finding the diameter", "end", "covering", "end"));
  EXPECT_NEAR(recorder.done, 2, 1e-9);
  recorder.cancel = true;
  EXPECT_TRUE(
      absl::IsCancelled(api::Run(request, {.observer = &recorder}).status()));
}

TEST(RequestsTest, AReportMeasuresTheCorrectedSizesThatItsResultLacks) {
  DimensionRequest request = {
      .network = Generated({"flower", {{"generations", 4}}}),
      .method = Method::kMemb};
  const DimensionResult plain = *api::Run(request);
  ASSERT_FALSE(plain.findings.boxes.curve.front().corrected_size);
  request.full_curve = true;
  const report::Contents contents = *MeasureReport(plain, "");
  EXPECT_EQ(contents.comparison.connected.curve,
            api::Run(request)->findings.boxes.curve);
  EXPECT_EQ(contents.fitted.measured.curve,
            contents.comparison.connected.curve);
  EXPECT_EQ(contents.comparison.methods.size(), 5U);
  EXPECT_LE(contents.shown.cover.num_boxes, 40U);
}

TEST(RequestsTest, TheDimensionChoosesItsMethodByCostAndSaysSo) {
  EXPECT_EQ(DimensionMethod(Estimator::kFiniteSize,
                            {.nodes = 50000, .diameter = 1000}),
            Method::kMemb);
  EXPECT_EQ(DimensionMethod(Estimator::kFiniteSize,
                            {.nodes = 50000, .diameter = 1001}),
            Method::kSampled);
  EXPECT_EQ(
      DimensionMethod(Estimator::kSlope, {.nodes = kMaxNodes, .diameter = 9}),
      Method::kMemb);
  for (const Estimator estimator : kEstimators) {
    EXPECT_EQ(DimensionMethod(estimator, {1000, 2000, 1e9, Metric::kLengths}),
              Method::kMemb);
    EXPECT_EQ(DimensionMethod(estimator, {1000, 2001, 1, Metric::kLengths}),
              Method::kSampled);
  }
  std::vector<Edge> spokes;
  for (NodeId leaf = 1; leaf <= 50000; ++leaf) spokes.push_back({0, leaf});
  Recorder recorder;
  const NetworkSource star = {
      "star", std::make_shared<Network>(Network{Graph::FromEdges(50001, spokes),
                                                NodeNames::Numbered(50001)})};
  const DimensionResult result =
      *api::Run(DimensionRequest{star}, {.observer = &recorder});
  EXPECT_EQ(result.method, Method::kSampled);
  EXPECT_THAT(recorder.events,
              testing::Contains(HasSubstr("Covering by sampled")));

  const report::Contents contents = *MeasureReport(result, "");
  EXPECT_THAT(contents.provenance.reading.back(), HasSubstr("diameter 2."));
  EXPECT_EQ(report::DiameterText({.boxes = {{}, {}, {7, 9}}}), "at least 7");
  const report::Comparison& comparison = contents.comparison;
  ASSERT_EQ(comparison.methods.size(), 2U);
  EXPECT_EQ(comparison.methods.back().method, Method::kRandom);
  EXPECT_EQ(comparison.connected.method, Method::kSampled);
  EXPECT_THAT(comparison.left_out, ElementsAre(HasSubstr("are left out")));
}

TEST(RequestsTest, InfoGivesNoDiameterThatItsBoundsLeaveOpen) {
  const Table ring = Tabulate(*api::Run(
      InfoRequest{Generated({"lattice", {{"side", 1000}, {"dim", 1}}}), true}));
  EXPECT_EQ(ring.columns().back(), "diameter_high");
  EXPECT_EQ(ring.text(0, 5), "");
  EXPECT_EQ(ring.text(0, 6), "500");
  EXPECT_GT(std::stoi(std::string(ring.text(0, 7))), 500);
  EXPECT_EQ(Tabulate(*api::Run(InfoRequest{TwoComponents(), true})).text(0, 5),
            "4");
}

TEST(ModelsTest, EachRunsWithItsDefaults) {
  for (const std::string& name : ModelNames()) {
    const auto made = api::Run(GenerateRequest{name});
    ASSERT_EQ(made.status(), absl::OkStatus()) << name;
    EXPECT_GT(made->graph.num_edges(), 0U) << name;
  }
}

TEST(ModelsTest, KnowTheirDimensionsAndBothSpellings) {
  const auto facts = [](const GenerateRequest& request) {
    return *FactsOf(request, UINT64_MAX);
  };
  EXPECT_DOUBLE_EQ(facts({"flower", {{"v", 6}}}).dimension.value_or(0), 3);
  EXPECT_EQ(facts({"lattice", {{"dim", 3}}}).dimension, 3);
  EXPECT_EQ(facts({"modular", {{"e", 1}}}).dimension, std::nullopt);
  for (const char* spelling : {"m", "min-degree"}) {
    EXPECT_EQ(facts({"configuration", {{spelling, 3}}}).description,
              "configuration nodes=10000 exponent=2.5 min-degree=3");
  }
}

std::vector<double> Sizes(const char* text, SizeDialect dialect, int diameter,
                          Method method = Method::kGreedy) {
  return SizeList::Parse(text, dialect, Metric::kHops)
      ->For(method, {method}, {1.0 * diameter});
}

TEST(SizeListTest, EachDialectKeepsItsReleasedMeaning) {
  constexpr SizeDialect kRequest = SizeDialect::kRequest;
  constexpr SizeDialect kConfiguration = SizeDialect::kConfiguration;
  EXPECT_EQ(Sizes("all", kRequest, 200).size(), 201U);
  EXPECT_EQ(Sizes("all", kRequest, 200), Sizes("every", kConfiguration, 200));
  EXPECT_LT(Sizes("all", kConfiguration, 200).size(), 40U);
  EXPECT_EQ(Sizes("all", kConfiguration, 200), Sizes("spaced", kRequest, 200));
  EXPECT_THAT(Sizes("9,2-5", kRequest, 2), ElementsAre(2, 3, 4, 5, 9));
  EXPECT_THAT(Sizes("9,2-5", kConfiguration, 2), ElementsAre(2, 3, 9));
  EXPECT_THAT(Sizes("2147483644-2147483647", kRequest, 2, Method::kMemb),
              ElementsAre(2147483645, 2147483647));
  EXPECT_FALSE(SizeList::Parse("4-4", kRequest, Metric::kHops)
                   ->CheckFor(Method::kMemb)
                   .ok());
  EXPECT_TRUE(SizeList::Parse("4-4", kConfiguration, Metric::kHops)
                  ->CheckFor(Method::kMemb)
                  .ok());
  EXPECT_FALSE(SizeList::Parse("1-2000000", kRequest, Metric::kHops).ok());
  EXPECT_THAT(Sizes("1-2000000", kConfiguration, 1), ElementsAre(1, 2));
}

TEST(SizeListTest, TakesDecimalsOnlyWithLengths) {
  const auto sizes = [](const char* text,
                        SizeDialect dialect = SizeDialect::kRequest) {
    return SizeList::Parse(text, dialect, Metric::kLengths)
        ->For(Method::kMemb, {Method::kMemb},
              {0.4, 0.4, LengthScale{0.1, 0.08}});
  };
  EXPECT_THAT(sizes("all"), ElementsAre(0.07, 0.085, 0.1, 0.12, 0.14, 0.17, 0.2,
                                        0.24, 0.28, 0.34, 0.4, 0.48));
  EXPECT_THAT(sizes("2-4,0.5,3"), ElementsAre(0.5, 2, 3, 4));
  EXPECT_THAT(sizes("1e-3-1.5e-3"), ElementsAre(0.001, 0.0012, 0.0014, 0.0015));
  EXPECT_THAT(sizes("100-200"), ElementsAre(100, 120, 140, 170, 200));
  EXPECT_THAT(sizes("0.3-9", SizeDialect::kConfiguration),
              ElementsAre(0.3, 0.36, 0.42));
  for (const char* text :
       {"0", "-1", "2-1", "nan", "inf", "1-inf", "1-2-3", ""})
    EXPECT_FALSE(
        SizeList::Parse(text, SizeDialect::kRequest, Metric::kLengths).ok())
        << text;
  for (const char* text : {"2.5", "1-2.5", "3000000000"})
    EXPECT_FALSE(
        SizeList::Parse(text, SizeDialect::kRequest, Metric::kHops).ok())
        << text;
}

}  // namespace
}  // namespace boxcover::api
