// Requests as a front end with a network in memory makes them.

#include "tests/api/requests.h"

#include <atomic>
#include <cmath>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "api/count.h"
#include "api/dimension.h"
#include "api/errors.h"
#include "api/report.h"
#include "base/option_text.h"
#include "gmock/gmock.h"
#include "io/table_text.h"
#include "report/sentences.h"
#include "tests/test_graphs.h"

namespace boxcover::api {
namespace {

using test::Generated;
using test::ModelOf;
using test::Parsed;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

// A path of 5 nodes, and an edge apart from it.
Graph TwoComponents() {
  return Graph::FromEdges(7, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {5, 6}});
}

Graph Hypercube(int dimensions) {
  const NodeId nodes = 1 << dimensions;
  std::vector<Edge> edges;
  for (NodeId node = 0; node < nodes; ++node) {
    for (NodeId bit = 1; bit < nodes; bit *= 2)
      edges.push_back({node, node ^ bit});
  }
  return Graph::FromEdges(nodes, edges);
}

void ExpectUsageError(const Message& request, const std::string& cause) {
  // No request names a network, so an error of another kind means that the
  // work began before the check.
  const absl::Status status = Execute(request, {}).status();
  EXPECT_TRUE(IsUsageError(status)) << status;
  EXPECT_THAT(std::string(status.message()), HasSubstr(cause));
  EXPECT_EQ(Check(request), status);
}

TEST(RequestsTest, AWrongOneIsRefusedBeforeAnythingIsRead) {
  const auto cover = Parsed<proto::CoverRequest>;
  const auto count = Parsed<proto::CountRequest>;
  const auto dimension = Parsed<proto::DimensionRequest>;
  const auto renormalize = Parsed<proto::RenormalizeRequest>;
  ExpectUsageError(cover(""), "at least 1");
  ExpectUsageError(cover("method: 'gredy' box_size: 3"), "mean greedy?");
  ExpectUsageError(cover("method: 'memb' box_size: 4"), "odd");
  ExpectUsageError(cover("box_size: 2.5"), "--lengths");
  ExpectUsageError(cover("box_size: 3 witness: 'w.csv'"), "--method optimal");
  ExpectUsageError(cover("box_size: 3 covering { effort: nan }"), "--effort");
  ExpectUsageError(count("covering { time_limit: -1 }"), "--time-limit");
  ExpectUsageError(count("covering { parameters: 'mcwr.p=2' }"),
                   "--parameters");
  ExpectUsageError(count("method: 'greedy,'"), "is no method");
  ExpectUsageError(count("box_size: '5-3'"), "5-3");
  ExpectUsageError(count("method: 'memb' box_size: '4-4'"), "odd");
  ExpectUsageError(count("runs: 0"), "--runs");
  ExpectUsageError(count("limits { memory: 'much' }"), "--memory");
  ExpectUsageError(
      count("source { reading { two_mode: true one_mode: true } }"),
      "not both");
  ExpectUsageError(dimension("method: 'cbb' corrected: true"), "memb");
  ExpectUsageError(dimension("fit_range: '9-3'"), "rising");
  ExpectUsageError(dimension("runs: 0"), "--runs");
  ExpectUsageError(renormalize("box_size: 'all'"), "need --scaling");
  ExpectUsageError(renormalize("box_size: '3' steps: 0"), "--steps");
  ExpectUsageError(renormalize("box_size: '4' method: 'memb' scaling: true"),
                   "odd");
  ExpectUsageError(Parsed<proto::VerifyRequest>("cover: 'c.csv'"),
                   "at least 1");
  ExpectUsageError(ModelOf("flowr"), "mean flower?");
  ExpectUsageError(ModelOf("flower", {{"nodes", 9}}), "no --nodes");
  for (const double nodes : {2.5, -1.0, 1e10})
    ExpectUsageError(ModelOf("ba", {{"nodes", nodes}}), "whole number");
  ExpectUsageError(ModelOf("ba", {{"nodes", NAN}}), "not a number");
}

TEST(RequestsTest, AnErrorCarriesItsOption) {
  const auto [option, cause] = FaultOf(Check(Parsed<proto::InfoRequest>(
      "source { reading { zero_weights: 'kep' } }")));
  EXPECT_EQ(option, "zero_weights");
  EXPECT_EQ(cause, "\"kep\" is no choice; did you mean keep?");
  EXPECT_EQ(OptionText("missing", "-1"), "--missing=-1");
  EXPECT_EQ(OptionText("cell_separator", ";"), "--cell-separator ';'");
}

TEST(RequestsTest, EveryOptionHasItsOwnNameItsHelpAndItsValueBack) {
  for (const Subcommand* subcommand : AllSubcommands()) {
    std::set<std::string> names;
    for (const Option& option : OptionsOf(subcommand->type())) {
      SCOPED_TRACE(subcommand->traits().name() + " " + option.name);
      EXPECT_TRUE(names.insert(option.name).second);
      EXPECT_NE(option.traits.python_only(), option.traits.has_help());
      EXPECT_EQ(option.Help().empty(), option.traits.python_only());
      const std::unique_ptr<Message> request = subcommand->NewRequest();
      EXPECT_THAT(ValuesOf(option, *request), ElementsAre());
      const std::string value = option.kind == Option::kSwitch ? "true" : "7";
      ASSERT_EQ(SetOption(option, value, *request), absl::OkStatus());
      EXPECT_THAT(ValuesOf(option, *request), ElementsAre(value));
    }
  }
}

TEST(RequestsTest, EachHasItsOwnDefaultComponent) {
  const auto nodes = [](const Message& request) {
    NetworkSource source = SourceOf(request, {});
    source.reader = [](const ReadOptions&) {
      return LoadedNetwork{*Input::Of(TwoComponents()).network, ""};
    };
    return Load(source, {})->graph().num_nodes();
  };
  EXPECT_EQ(nodes(proto::InfoRequest()), 7U);
  EXPECT_EQ(nodes(proto::DimensionRequest()), 5U);
  EXPECT_EQ(
      nodes(Parsed<proto::InfoRequest>("source { component: 'largest' }")), 5U);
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
  const auto request =
      Parsed<proto::CountRequest>("method: 'cbb,optimal' runs: 7");
  const Input input = Input::Of(TwoComponents());
  Recorder recorder;
  ASSERT_TRUE(CountBoxes(request, input, {.observer = &recorder}).ok());
  EXPECT_THAT(recorder.events, ElementsAre("search", "finding the diameter",
                                           "end", "covering", "end"));
  EXPECT_NEAR(recorder.done, 2, 1e-9);
  recorder.cancel = true;
  EXPECT_TRUE(absl::IsCancelled(
      CountBoxes(request, input, {.observer = &recorder}).status()));
}

TEST(RequestsTest, LongWorkIsAnnouncedBeforeItStarts) {
  struct Impatient : Observer {
    void Warn(absl::string_view text) override { warning = std::string(text); }
    bool ShouldCancel() override { return !warning.empty(); }
    std::string warning;
  };
  const Input plane = Generated("grid", {{"side", 400}});
  const auto warning_of = [&](const char* options) {
    Impatient observer;
    const absl::Status status =
        CountBoxes(Parsed<proto::CountRequest>(options), plane,
                   {.memory_bytes = 1 << 30, .observer = &observer})
            .status();
    EXPECT_EQ(status.ok(), observer.warning.empty()) << status;
    return observer.warning;
  };
  EXPECT_THAT(
      warning_of(""),
      testing::MatchesRegex(
          "covering at 799 box sizes will take roughly [0-9.]+ h; --method "
          "sampled would take roughly [0-9]+ (s|min); --box-size spaced .*"));
  EXPECT_EQ(warning_of("box_size: '3,5'"), "");
  EXPECT_EQ(warning_of("box_size: '401' method: 'sampled'"), "");
}

TEST(RequestsTest, NamingTheDefaultMethodChangesNoAnswer) {
  for (const Input& input :
       {Generated("grid", {{"side", 12}, {"dim", 3}}), Input::Of(Hypercube(10)),
        Generated("ba", {{"nodes", 500}})}) {
    const auto row = [&](const char* options) {
      return FormatCsv(
                 test::TableOf(Parsed<proto::DimensionRequest>(options), input))
          .text;
    };
    EXPECT_THAT(row(""), HasSubstr("\nmemb,"));
    EXPECT_EQ(row("method: 'memb'"), row(""));
    EXPECT_EQ(row("corrected: true"), row(""));
    EXPECT_EQ(row("method: 'memb' corrected: true estimator: 'slope'"),
              row("estimator: 'slope'"));
  }
}

TEST(RequestsTest, AReportShowsTheSlopeOfItsResultAndNoOther) {
  // One has a dimension, and the other has only a slope.
  for (const Input& input : {Generated("flower", {{"generations", 5}}),
                             Generated("ba", {{"nodes", 500}, {"m", 1}})}) {
    const DimensionResult result = *Measure({}, input);
    const report::Contents contents = *MeasureReport(result);
    EXPECT_EQ(-contents.fitted.fit.power_law->slope,
              result.findings.slope.value_or(Slope()).value);
    EXPECT_EQ(contents.fitted.fit.range, result.findings.boxes.fit.range);
    EXPECT_THAT(report::VerdictSentences(result.findings),
                HasSubstr("by the finite-size estimator"));
  }
}

TEST(RequestsTest, AReportMeasuresTheCorrectedSizesThatItsResultLacks) {
  const Input input = Generated("flower", {{"generations", 4}});
  const DimensionResult plain = *Measure(
      Parsed<proto::DimensionRequest>("method: 'memb' estimator: 'slope'"),
      input);
  ASSERT_FALSE(plain.findings.boxes.curve.front().corrected_size);
  const report::Contents contents = *MeasureReport(plain);
  EXPECT_EQ(contents.comparison.connected.curve,
            Measure({}, input)->findings.boxes.curve);
  EXPECT_EQ(contents.fitted.measured.curve,
            contents.comparison.connected.curve);
  EXPECT_EQ(contents.comparison.methods.size(), 5U);
  EXPECT_LE(contents.shown.cover.num_boxes, 40U);
}

TEST(RequestsTest, TheDimensionChoosesItsMethodByCostAndSaysSo) {
  EXPECT_EQ(DimensionMethod(test::Path(7071)), Method::kMemb);
  EXPECT_EQ(DimensionMethod(test::Path(7072)), Method::kSampled);
  EXPECT_EQ(DimensionMethod(test::Star(50000)), Method::kMemb);
  Random random(1);
  for (const NodeId nodes : {1414, 1415}) {
    EXPECT_EQ(DimensionMethod(
                  test::WithWholeLengths(test::Path(nodes), 1, 2, random)),
              nodes == 1414 ? Method::kMemb : Method::kSampled);
  }
  const Input star = Input::Of(test::Star(50001));
  EXPECT_EQ(PlanDimension(Parsed<proto::DimensionRequest>("estimator: 'slope'"),
                          star.graph().num_nodes(), Metric::kHops,
                          DimensionMethod(star.graph()))
                .method,
            Method::kSampled);
  Recorder recorder;
  const DimensionResult result = *Measure({}, star, {.observer = &recorder});
  EXPECT_EQ(result.findings.method, Method::kSampled);
  EXPECT_THAT(recorder.events,
              testing::Contains(HasSubstr("Covering by sampled")));

  const report::Contents contents = *MeasureReport(result);
  EXPECT_THAT(contents.provenance.reading.back(), HasSubstr("diameter 2."));
  EXPECT_EQ(report::DiameterText({.boxes = {{}, {}, {7, 9}}}), "at least 7");
  const report::Comparison& comparison = contents.comparison;
  ASSERT_EQ(comparison.methods.size(), 2U);
  EXPECT_EQ(comparison.methods.back().method, Method::kRandom);
  EXPECT_EQ(comparison.connected.method, Method::kSampled);
  EXPECT_THAT(comparison.left_out, ElementsAre(HasSubstr("are left out")));
}

TEST(RequestsTest, InfoGivesNoDiameterThatItsBoundsLeaveOpen) {
  const auto bounds = Parsed<proto::InfoRequest>("bounds: true");
  const Table ring =
      test::TableOf(bounds, Generated("lattice", {{"side", 1000}, {"dim", 1}}));
  EXPECT_EQ(ring.columns().back(), "diameter_high");
  EXPECT_EQ(ring.text(0, 5), "");
  EXPECT_EQ(ring.text(0, 6), "500");
  EXPECT_GT(std::stoi(std::string(ring.text(0, 7))), 500);
  EXPECT_EQ(test::TableOf(bounds, Input::Of(TwoComponents())).text(0, 5), "4");
}

TEST(ModelsTest, EachRunsWithItsDefaults) {
  for (const std::string& name : ModelNames()) {
    const absl::StatusOr<Graph> made = Generate(ModelOf(name));
    ASSERT_EQ(made.status(), absl::OkStatus()) << name;
    EXPECT_GT(made->num_edges(), 0U) << name;
  }
}

TEST(ModelsTest, KnowTheirDimensionsAndBothSpellings) {
  const auto facts = [](const char* model, const char* parameter,
                        double value) {
    return *FactsOf(ModelOf(model, {{parameter, value}}), UINT64_MAX);
  };
  EXPECT_DOUBLE_EQ(facts("flower", "v", 6).dimension.value_or(0), 3);
  EXPECT_EQ(facts("lattice", "dim", 3).dimension, 3);
  EXPECT_EQ(facts("modular", "e", 1).dimension, std::nullopt);
  for (const char* spelling : {"m", "min-degree"}) {
    EXPECT_EQ(facts("configuration", spelling, 3).description,
              "configuration nodes=10000 exponent=2.5 min-degree=3");
  }
}

TEST(SizeListTest, AllIsEverySizeAndARangeMayEndAtTheDiameter) {
  const auto list = [](const char* text) {
    return *SizeList::Parse(text, Metric::kHops);
  };
  const auto sizes = [](const SizeList& of, double diameter,
                        Method method = Method::kGreedy) {
    return of.For(method, {method}, {diameter});
  };
  EXPECT_EQ(sizes(list("all"), 200).size(), 201U);
  EXPECT_EQ(sizes(list("all"), 200),
            sizes(list("every").EndingAtDiameter(), 200));
  EXPECT_LT(sizes(list("spaced"), 200).size(), 40U);
  EXPECT_THAT(sizes(list("9,2-5"), 2), ElementsAre(2, 3, 4, 5, 9));
  EXPECT_THAT(sizes(list("9,2-5").EndingAtDiameter(), 2), ElementsAre(2, 3, 9));
  EXPECT_THAT(sizes(list("2147483644-2147483647"), 2, Method::kMemb),
              ElementsAre(2147483645, 2147483647));
  EXPECT_TRUE(list("4-4").EndingAtDiameter().CheckFor(Method::kMemb).ok());
  EXPECT_FALSE(list("1-2000000").CheckFor(Method::kGreedy).ok());
  EXPECT_THAT(sizes(list("1-2000000").EndingAtDiameter(), 1),
              ElementsAre(1, 2));
}

TEST(SizeListTest, TakesDecimalsOnlyWithLengths) {
  const auto sizes = [](const char* text) {
    return SizeList::Parse(text, Metric::kLengths)
        ->For(Method::kMemb, {Method::kMemb},
              {0.4, 0.4, LengthScale{0.1, 0.08}});
  };
  EXPECT_THAT(sizes("all"), ElementsAre(0.07, 0.085, 0.1, 0.12, 0.14, 0.17, 0.2,
                                        0.24, 0.28, 0.34, 0.4, 0.48));
  EXPECT_THAT(sizes("2-4,0.5,3"), ElementsAre(0.5, 2, 3, 4));
  EXPECT_THAT(sizes("1e-3-1.5e-3"), ElementsAre(0.001, 0.0012, 0.0014, 0.0015));
  EXPECT_THAT(sizes("100-200"), ElementsAre(100, 120, 140, 170, 200));
  EXPECT_THAT(SizeList::Parse("0.3-9", Metric::kLengths)
                  ->EndingAtDiameter()
                  .For(Method::kMemb, {Method::kMemb}, {.diameter = 0.4}),
              ElementsAre(0.3, 0.36, 0.42));
  for (const char* text :
       {"0", "-1", "2-1", "nan", "inf", "1-inf", "1-2-3", ""})
    EXPECT_FALSE(SizeList::Parse(text, Metric::kLengths).ok()) << text;
  for (const char* text : {"2.5", "1-2.5", "3000000000"})
    EXPECT_FALSE(SizeList::Parse(text, Metric::kHops).ok()) << text;
}

}  // namespace

}  // namespace boxcover::api
