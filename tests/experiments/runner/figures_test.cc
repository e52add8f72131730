// Configurations, and the figures that are compiled in.

#include <array>
#include <cmath>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "analysis/dimension.h"
#include "experiments/config/built_in.h"
#include "experiments/config/configuration.h"
#include "experiments/output/tables.h"
#include "experiments/run_record.h"
#include "generators/modular.h"
#include "gmock/gmock.h"
#include "google/protobuf/text_format.h"
#include "io/table_text.h"
#include "tests/api/requests.h"
#include "tests/experiments/runner/scratch.h"
#include "tests/test_graphs.h"

namespace boxcover::experiments {
namespace {

namespace fs = std::filesystem;
using ::testing::HasSubstr;
using ::testing::StartsWith;

constexpr char kSamples[] = "tests/stored/1.0/sample/";

using FiguresTest = ScratchTest;

TEST_F(FiguresTest, RefusesAWrongLineBeforeAnyWork) {
  const std::string start =
      "format_version: 1\nmethods: 'memb'\n"
      "networks { name: 'n' model { ba { nodes: 9 } } }\n";
  const std::string claim = "claims { statement: 's' ";
  for (const auto& [line, cause] : std::vector<std::array<std::string, 2>>{
           {"rnus: 3", "Its fields are format_version"},
           {"runs: 0", "from 1"},
           {"runs: -1", "integer"},
           {"effort: nan", "positive"},
           {"methods: 'gredy'", "gredy"},
           {"methods: 'memb'", "twice"},
           {"box_sizes: '4'", "odd"},
           {"box_sizes: '9-3'", "9-3"},
           {"box_sizes: '0'", "from 1"},
           {"figures: 'fig_pn'", "only a title"},
           {"networks {}", "one of"},
           {"networks { catalogue: 'ecolli' }", "ecoli"},
           {"networks { file: 'absent.txt' }", "no file"},
           {"networks { name: 'n' catalogue: 'ecoli' }", "two networks"},
           {"networks { model { modular { m: 1 x: 2 generations: 2 } } }", "x"},
           {"networks { model { ba { nodes: 9 } realizations: 0 } }", "from 1"},
           {"networks { model { name: 'flowr' } }", "mean flower?"},
           {"networks { model { name: 'ba' parameters { name: 'u' value: 1 } } "
            "}",
            "no --u"},
           {"networks { model { name: 'ba' parameters { name: 'm' } } }",
            "a value"},
           {"networks { catalogue: 'ecoli' stand_in_for: '' }", "empty"},
           {"networks { catalogue: 'ecoli' spoiled_copies: true }",
            "needs a model"},
           {"plots {}", "one of"},
           {"plots { skeleton { sources: 0 } }", "sources: \"0\" is not"},
           {"plots { skeleton { counts: 'c.csv' } }", "not for an experiment"},
           {"plots { spectrum { covering { seed: 2 } } }",
            "not for an experiment"},
           {"dimension { estimator: 'slop' }", "mean slope?"},
           {"dimension { control: true }", "not for an experiment"},
           {"networks { catalogue: 'ecoli' reading { header: 'ye' } }",
            "header: \"ye\""},
           {"plots { name: '../up' curves {} }", "no folder"},
           {"plots { networks: 'm' curves {} }", "\"m\""},
           {"plots { curves { quantities: RATIO } }", "greedy"},
           {claim + "corrected_error {} }", "at_least"},
           {claim + "corrected_error {} at_least: 2 at_most: 1 }", "no number"},
           {claim + "slope { method: 'cbb' } below: 1 }", "cbb"}}) {
    const std::string path = Write("e.textproto", start + line + "\n");
    const std::string error(
        RunExperiment(path, Into("out")).status().message());
    EXPECT_THAT(error, StartsWith(path + ":4: ")) << line;
    EXPECT_THAT(error, HasSubstr(cause)) << line;
    EXPECT_FALSE(fs::exists(folder_ / "out")) << line;
  }
  EXPECT_THAT(RunExperiment(Write("e.textproto", "format_version: 3 later: 1"),
                            Into("out"))
                  .status()
                  .ToString(),
              HasSubstr(":1: format_version"));
}

TEST_F(FiguresTest, EachRunsQuicklyAndDrawsItsPlot) {
  ExperimentOptions options = Into("out");
  options.quick = true;
  options.runs = 3;
  for (const char* name :
       {"all_figures", "fig_edges", "fig_leaderboard", "fig_spectrum",
        "fig_timing", "records", "www_curve"}) {
    ASSERT_EQ(RunExperiment(name, options).status(), absl::OkStatus()) << name;
  }
  for (const std::string& name : BuiltInExperiments()) {
    const std::string folder = "out/" + name + "/";
    EXPECT_THAT(Read(folder + "summary.csv"),
                StartsWith("network,method,box_size,runs,mean,sd,min,max"));
    EXPECT_THAT(Read(folder + "run.textproto"), HasSubstr("sha256"));
    if (name == "all_figures") continue;
    EXPECT_THAT(Read(folder + name + ".svg"), HasSubstr("</svg>")) << name;
    EXPECT_THAT(Read(folder + name + ".py"), HasSubstr("ax.plot(")) << name;
  }
  EXPECT_THAT(Read("out/all_figures/README.md"),
              HasSubstr("(../fig_pn/fig_pn.svg)"));

  // Sharing its work with others changes nothing in a figure.
  options.out = folder_ / "alone";
  ASSERT_TRUE(RunExperiment("fig_comp2", options).ok());
  EXPECT_EQ(Numbers("alone/fig_comp2"), Numbers("out/fig_comp2"));
}

TEST_F(FiguresTest, EcoliAgreesWithAnIndependentImplementation) {
  if (absl::IsNotFound(test::RealNetworkFile("ecoli").status())) {
    GTEST_SKIP() << "needs the real network ecoli";
  }
  ExperimentOptions options = Into("out");
  options.runs = 200;
  options.require_data = true;
  options.data.data_dir = test::DownloadsFolder();
  const auto report = RunExperiment("fig_comp_all", options);
  ASSERT_EQ(report.status(), absl::OkStatus());
  // The mean and the standard deviation of 2,000 runs by each of the methods.
  const std::pair<double, double> theirs[] = {
      {140.83, 2.66}, {141.40, 2.72}, {141.19, 1.33}, {496.33, 13.70}};
  for (size_t row = 0; row < std::size(theirs); ++row) {
    const auto [mean, sd] = theirs[row];
    EXPECT_NEAR(std::stod(report->table.Row(row)[4].text), mean,
                4 * sd * std::sqrt(1.0 / 200 + 1.0 / 2000));
  }
}

TEST_F(FiguresTest, TheFirstFigureShowsAndJudgesSomethingWithNoData) {
  // The figure's own text, with a real network that is sure to be left out.
  const std::string path =
      Write("e.textproto",
            absl::StrReplaceAll(
                *BuiltInConfiguration("fig_comp_all"),
                {{"catalogue: \"ecoli\"", "catalogue: \"ecoli\" slow: true"}}));
  ExperimentOptions options = Into("out");
  options.quick = true;
  const auto report = RunExperiment(path, options);
  ASSERT_EQ(report.status(), absl::OkStatus());
  for (size_t row = 0; row < 4; ++row) {
    const std::vector<TableCell> cells = report->table.Row(row);
    EXPECT_EQ(cells[0].text, "er-critical");
    EXPECT_GT(std::stod(cells[report->table.ColumnNamed("sd")].text), 0);
  }
  EXPECT_THAT(report->remarks, testing::Contains(testing::MatchesRegex(
                                   "claims: 0 reproduced, 0 not-reproduced, 3 "
                                   "not-run; on stand-ins, .*, 0 not-run")));
  EXPECT_THAT(Read("out/e/claims.csv"),
              HasSubstr("reproduced,\"stand-in for ecoli; "));
  EXPECT_THAT(Read("out/e/e.svg"), HasSubstr("standing in for E. coli"));
}

TEST_F(FiguresTest, CalibrationIsWhatTheDimensionGives) {
  const std::string path = Write("e.textproto", R"(
      format_version: 1 dimension_defaults: true plots { calibration {} }
      networks { name: "n" model { modular { generations: 4 } } })");
  ASSERT_EQ(RunExperiment(path, Into("out")).status(), absl::OkStatus());
  Random random(1);
  const auto found = MeasureDimension(*FractalModular(2, 1, 0, 4, random));
  const Estimate estimate = found->fit.estimate.value_or(Estimate());
  EXPECT_THAT(Read("out/e/dimensions.csv"),
              HasSubstr(absl::StrCat("corrected,fractal,",
                                     DecimalCell(estimate.dimension).text, ",",
                                     DecimalCell(estimate.low).text, ",")));
}

TEST_F(FiguresTest, AccuracyCountsEachModelAndSurvivesSaving) {
  const std::string path = Write("e.textproto", R"(
      format_version: 1 dimension_defaults: true plots { accuracy {} }
      networks { name: "ring" group: "g" model { lattice { side: 200 dim: 1 } } }
      networks { name: "tiny" group: "g" model { lattice { side: 8 dim: 1 } } }
      networks { name: "ba" group: "g" model { ba { nodes: 2000 m: 2 } }
                 published_dimension: 2.5 published_in: "a paper" })");
  ASSERT_EQ(RunExperiment(path, Into("out")).status(), absl::OkStatus());
  // The tiny ring gets no estimate, and so is neither within 5% nor held.
  EXPECT_THAT(
      Read("out/e/accuracy.csv"),
      testing::ContainsRegex(
          "\ng,finite-size,default,2,1,[^,]+,[^,]+,[^,]+,1,1,[^,]+,1,0,0\n"));
  const std::string estimates = Read("out/e/estimates.csv");
  EXPECT_THAT(estimates,
              HasSubstr(",not-fractal,,,,2.5,a paper,finite-size,memb,"));
  ASSERT_EQ(RunExperiment(path, Into("out")).status(), absl::OkStatus());
  EXPECT_EQ(Read("out/e/estimates.csv"), estimates);
}

TEST_F(FiguresTest, OneGroupRunsWithItsSpoiledCopiesAndScoresTheConstants) {
  const std::string path = Write("e.textproto", R"(
      format_version: 2 dimension_defaults: true box_sizes: "spaced" plots { accuracy {} }
      networks { name: "grid" group: "tuning" spoiled_copies: true
                 model { lattice { side: 16 dim: 2 } } }
      networks { name: "ring" group: "other" model { lattice { side: 200 dim: 1 } } })");
  ExperimentOptions options = Into("out");
  options.groups = {"tunin"};
  EXPECT_THAT(RunExperiment(path, options).status().message(),
              HasSubstr("mean tuning?"));
  options.groups = {"tuning"};
  ASSERT_EQ(RunExperiment(path, options).status(), absl::OkStatus());
  EXPECT_THAT(Read("out/e/estimates.csv"),
              testing::AllOf(HasSubstr("\ngrid,tuning,256,"),
                             HasSubstr("\n\"grid, broad-lengths\",tuning,256,"),
                             HasSubstr("\n\"grid, tail\",tuning,"),
                             testing::Not(HasSubstr("ring"))));
  EXPECT_THAT(Read("out/e/constants.csv"),
              testing::AllOf(HasSubstr("\nleast_balls,16,1,"),
                             HasSubstr("\nleast_balls,32,0,")));
}

TEST_F(FiguresTest, AccuracyAlsoJudgesAMethodThatIsForced) {
  const std::string path = Write("e.textproto", R"(
      format_version: 1 dimension_defaults: true methods: "sampled" plots { accuracy {} }
      networks { name: "ring" group: "g" model { lattice { side: 200 dim: 1 } } })");
  ASSERT_EQ(RunExperiment(path, Into("out")).status(), absl::OkStatus());
  for (const std::string method : {"default", "memb", "sampled"}) {
    EXPECT_THAT(Read("out/e/estimates.csv"),
                HasSubstr(",finite-size," + method + ",fractal,"));
  }
}

TEST_F(FiguresTest, AnalysesAreWhatTheCommandsGiveAndSurviveShards) {
  const std::string path = Write("e.textproto", R"(
      format_version: 1 seed: 3
      networks { name: "n" model { flower { u: 2 v: 3 generations: 4 } }
                 published_exponents { name: "gamma" value: 3.25 } }
      plots { spectrum { q: "0,10" } }
      plots { name: "exponents" exponents {} }
      plots { name: "skeleton" skeleton {} })");
  ASSERT_EQ(RunExperiment(path, Into("out")).status(), absl::OkStatus());
  const api::Input network =
      test::Generated("flower", {{"v", 3}, {"generations", 4}});
  const std::string seed = "covering { seed: 3 } ";
  const auto expect_rows = [&](const char* file, const Table& table) {
    for (const absl::string_view row :
         absl::StrSplit(FormatCsv(table).text, '\n', absl::SkipEmpty()))
      EXPECT_THAT(Read(file), HasSubstr(absl::StrCat(",", row)));
  };
  // The model's corner is at log2(5).
  expect_rows("out/e/spectrum.csv",
              test::TableOf(test::Parsed<proto::SpectrumRequest>(
                                seed + "q: '0,10,2.3219'"),
                            network));
  expect_rows(
      "out/e/scaling_exponents.csv",
      test::TableOf(test::Parsed<proto::ExponentsRequest>(seed), network));
  expect_rows(
      "out/e/skeleton.csv",
      test::TableOf(test::Parsed<proto::SkeletonRequest>(seed + "curves: true"),
                    network));
  EXPECT_THAT(Read("out/e/scaling_exponents.csv"),
              testing::ContainsRegex("\nn,gamma,[^\n]*,3.3219,[^\n]*,3.25\n"));

  for (const int index : {0, 1})
    ASSERT_EQ(RunShard(path, {index, 2}, Into("shards")), absl::OkStatus());
  ASSERT_EQ(MergeShards(path, Into("shards")).status(), absl::OkStatus());
  EXPECT_EQ(Numbers("shards"), Numbers("out"));
}

TEST_F(FiguresTest, AWrongAnalysisIsRefusedByItsLine) {
  for (const auto& [rest, cause] :
       {std::pair("} plots { spectrum { q: '5:1' } }", "rising range"),
        {"} plots { spectrum { method: 'cbb' } }", "memb, sampled"},
        {"published_exponents { name: 'eta' value: 1 } } plots { exponents {} "
         "}",
         "not among the exponents"}}) {
    const std::string path = Write(
        "e.textproto", absl::StrCat("format_version: 1 networks { name: 'n' "
                                    "model { flower { generations: 3 } }\n",
                                    rest));
    EXPECT_THAT(
        std::string(RunExperiment(path, Into("out")).status().message()),
        testing::AllOf(HasSubstr("e.textproto:2"), HasSubstr(cause)));
  }
}

TEST_F(FiguresTest, NamesStayText) {
  Write("n.txt", "a b\n");
  Write("e.textproto", R"(format_version: 1 methods: "cbb" title: "<b>|*"
      networks { name: "=1,2" file: "n.txt" } plots { curves {} })");
  const std::string all =
      Write("all.textproto", "format_version: 1 figures: 'e.textproto'");
  ASSERT_EQ(RunExperiment(all, Into("out")).status(), absl::OkStatus());
  EXPECT_THAT(Read("out/e/summary.csv"),
              HasSubstr("\n\"'=1,2\",cbb,1,1,2,,2,2"));
  EXPECT_THAT(Read("out/all/README.md"), HasSubstr("&lt;b>\\|\\*"));
}

// The samples are never written again: every later release must open them.
TEST_F(FiguresTest, OpensAConfigurationAndARunOfVersion1) {
  ASSERT_EQ(
      RunExperiment(absl::StrCat(kSamples, "sample.textproto"), Into("out"))
          .status(),
      absl::OkStatus());
  EXPECT_THAT(Read("out/sample/summary.csv"),
              HasSubstr("\nring,optimal,3,1,3,,3,3\n"));

  const std::string text =
      *ReadWholeFile(absl::StrCat(kSamples, "run.textproto"));
  proto::Run run;
  ASSERT_TRUE(google::protobuf::TextFormat::ParseFromString(text, &run));
  const std::string published = "runs {\n" + text + "}";
  EXPECT_EQ(CompareWithPublished(run, published),
            "the numbers equal the published ones");
  run.mutable_inputs(0)->set_summary_sha256("other");
  EXPECT_THAT(CompareWithPublished(run, published), HasSubstr("differ"));
  run.mutable_inputs(0)->set_work_sha256("other");
  EXPECT_THAT(CompareWithPublished(run, published),
              HasSubstr("not comparable"));
}

TEST_F(FiguresTest, ManyNetworksShareAPanelAndTheFlagsChooseTheFiles) {
  std::string text = "format_version: 2 methods: 'memb' plots { curves {} }";
  for (int nodes = 20; nodes < 50; ++nodes)
    absl::StrAppend(&text, " networks { model { ba { nodes: ", nodes, " } } }");
  ExperimentOptions options = Into("out");
  options.plot_formats = {"pdf", "png"};
  options.plot_width = 127;
  ASSERT_EQ(RunExperiment(Write("e.textproto", text), options).status(),
            absl::OkStatus());
  EXPECT_THAT(Read("out/e/e.py"), HasSubstr("PANELS = [panel_1]"));
  EXPECT_THAT(Read("out/e/e.pdf"), HasSubstr("/MediaBox [ 0 0 360 "));
  EXPECT_NE(Read("out/e/e.png"), "");
  EXPECT_EQ(Read("out/e/e.svg"), "");
}

TEST_F(FiguresTest, EachClaimOfThePaperNamesItsPlace) {
  int claims = 0;
  for (const std::string& name : BuiltInExperiments()) {
    const Configuration loaded = LoadConfiguration(name, UINT64_MAX).value();
    for (const proto::Claim& claim : loaded.whole.experiment.claims()) {
      EXPECT_THAT(claim.source(),
                  testing::ContainsRegex("^(Section [1-4]|Abstract)"))
          << name;
      ++claims;
    }
  }
  EXPECT_GT(claims, 20);
}

}  // namespace
}  // namespace boxcover::experiments
