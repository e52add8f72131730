// The same request through api/, the command and an experiment.

#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "api/count.h"
#include "api/dimension.h"
#include "api/dimension_tables.h"
#include "api/generate.h"
#include "base/atomic_file.h"
#include "base/process.h"
#include "experiments/runner.h"
#include "gmock/gmock.h"
#include "io/formats/write_network.h"
#include "io/table_text.h"
#include "tests/api/requests.h"

namespace boxcover {
namespace {

// The named columns of each row of a CSV text that has no quotes.
std::vector<std::string> Columns(const std::string& csv,
                                 const std::vector<std::string>& names) {
  const std::vector<std::string> lines =
      absl::StrSplit(csv, '\n', absl::SkipEmpty());
  const std::vector<std::string> header = absl::StrSplit(lines.at(0), ',');
  std::vector<std::string> rows;
  for (size_t line = 1; line < lines.size(); ++line) {
    const std::vector<std::string> cells = absl::StrSplit(lines[line], ',');
    std::string& row = rows.emplace_back();
    for (const std::string& name : names) {
      absl::StrAppend(
          &row, cells.at(std::ranges::find(header, name) - header.begin()),
          " ");
    }
  }
  return rows;
}

class FrontEndsTest : public testing::Test {
 protected:
  FrontEndsTest() {
    std::filesystem::remove_all(folder_);
    std::filesystem::create_directories(folder_);
  }

  static std::string Command(const std::string& arguments) {
    const ProcessResult result =
        *RunProcess({absl::StrSplit("cli/boxcover " + arguments, ' ')});
    EXPECT_EQ(result.exit_status, 0) << arguments << "\n" << result.errors;
    return result.output;
  }

  // Returns the text of one of the files that the experiment writes.
  std::string Experiment(const std::string& fields, const std::string& file) {
    const std::string path = folder_ + "e.textproto";
    EXPECT_TRUE(WriteFileAtomically(path, "format_version: 2 " + fields).ok());
    EXPECT_EQ(experiments::RunExperiment(path, {.out = folder_}).status(),
              absl::OkStatus());
    return ReadWholeFile(folder_ + "e/" + file).value_or("");
  }

  // The table of a request on the file `network_`.
  template <typename Request>
  std::string InProcess(const std::string& options = "") {
    auto request = test::Parsed<Request>(options);
    request.mutable_source()->set_network(network_);
    return FormatCsv(
               std::get<Table>(api::Execute(request, {}).value()().at("table")))
        .text;
  }

  const std::string folder_ = testing::TempDir() + "/front_ends/";
  const std::string network_ = folder_ + "network.txt";
  const std::string network_field_ = "networks { file: '" + network_ + "' }";
  const std::vector<std::string> counts_ = {"method", "box_size", "runs",
                                            "mean",   "min",      "max"};
};

TEST_F(FrontEndsTest, GiveTheSameCountsByEveryMethod) {
  Command("generate ba --nodes 150 --m 1 --out " + network_);
  const std::vector<std::string> expected =
      Columns(InProcess<proto::CountRequest>(absl::StrCat(
                  "method: '", absl::StrJoin(api::MethodNames(), ","),
                  "' box_size: '3-6,9' runs: 20 covering { seed: 5 }")),
              counts_);
  ASSERT_GE(expected.size(), 3 * AllMethods().size());
  EXPECT_EQ(
      Columns(Command(absl::StrCat("count ", network_, " --method ",
                                   absl::StrJoin(api::MethodNames(), ","),
                                   " --box-size 3-6,9 --runs 20 --seed 5")),
              counts_),
      expected);
  EXPECT_EQ(
      Columns(Experiment(absl::StrCat(network_field_, " methods: ['",
                                      absl::StrJoin(api::MethodNames(), "', '"),
                                      "'] box_sizes: '3-6,9' runs: 20 seed: 5"),
                         "summary.csv"),
              counts_),
      expected);
}

TEST_F(FrontEndsTest, HaveTheSameDefaults) {
  Command("generate ba --nodes 300 --m 1 --out " + network_);
  const std::vector<std::string> expected =
      Columns(InProcess<proto::CountRequest>(), counts_);
  ASSERT_GT(expected.size(), 5U);
  EXPECT_EQ(Columns(Command("count " + network_), counts_), expected);
  EXPECT_EQ(
      Columns(Experiment(network_field_ + " methods: 'greedy'", "summary.csv"),
              counts_),
      expected);
}

// The experiment's own sizes and runs are not those of a dimension.
TEST_F(FrontEndsTest, GiveTheSameDimensionByEachMethodAndEstimator) {
  const std::vector<std::string> columns = api::DimensionTable({}).columns();
  for (const auto& [model, lengths] :
       std::vector<std::pair<std::string, std::string>>{
           {"spanning-tree --side 24", ""},
           {"ba --nodes 400", ""},
           {"carletti-righi --generations 4", "direct"}}) {
    Command("generate " + model + " --out " + network_);
    for (const std::string estimator : {"finite-size", "slope"}) {
      std::vector<std::string> expected;
      for (const std::string method : {"greedy", "memb", "sampled"}) {
        expected.push_back(
            Columns(Command(absl::StrCat(
                        "dimension ", network_, " --seed 3 --method ", method,
                        " --estimator ", estimator,
                        lengths.empty() ? "" : " --lengths ", lengths)),
                    columns)
                .at(0));
      }
      EXPECT_EQ(
          Columns(
              Experiment(
                  absl::StrCat(
                      "networks { file: '", network_, "' reading { lengths: '",
                      lengths,
                      "' } } seed: 3 runs: 2 box_sizes: '3,5' methods: "
                      "['greedy', 'memb', 'sampled'] dimension { estimator: '",
                      estimator,
                      "' } plots { curves { fit_dimension: true } }"),
                  "dimensions.csv"),
              columns),
          expected)
          << model;
    }
  }
}

TEST_F(FrontEndsTest, GiveTheSameDimensionByDefault) {
  Command("generate spanning-tree --side 24 --out " + network_);
  std::vector<std::string> columns = api::DimensionTable({}).columns();
  // The method of estimates.csv is the one that was asked for.
  std::erase(columns, "method");
  const std::vector<std::string> expected =
      Columns(InProcess<proto::DimensionRequest>(), columns);
  ASSERT_THAT(expected,
              testing::ElementsAre(testing::StartsWith("fractal 1.")));
  EXPECT_EQ(Columns(Command("dimension " + network_), columns), expected);
  const std::string defaults = network_field_ + " dimension_defaults: true ";
  EXPECT_EQ(
      Columns(Experiment(defaults + "plots { curves { fit_dimension: true } }",
                         "dimensions.csv"),
              columns),
      expected);
  EXPECT_THAT(
      Columns(Experiment(defaults + "plots { accuracy {} }", "estimates.csv"),
              columns),
      testing::ElementsAre(
          expected.front(),
          Columns(Command("dimension --estimator slope " + network_), columns)
              .at(0)));
}

TEST_F(FrontEndsTest, MakeTheSameNetworkOfEveryModel) {
  const auto made = [](const std::string& model) {
    proto::GenerateRequest request = test::ModelOf(model);
    request.mutable_covering()->set_seed(3);
    return api::Input::Of(*api::Generate(request));
  };
  for (const std::string& model : api::ModelNames()) {
    EXPECT_TRUE(Command("generate " + model + " --seed 3") ==
                FormatEdgeList(*made(model).network))
        << model;
  }
  // An experiment finds each diameter, so it gets the smaller models only.
  const auto count =
      test::Parsed<proto::CountRequest>("box_size: '3' covering { seed: 3 }");
  for (const char* model : {"er-critical", "flower"}) {
    EXPECT_EQ(
        Columns(
            Experiment(
                absl::StrCat("networks { model { name: '", model,
                             "' } } methods: 'greedy' box_sizes: '3' seed: 3"),
                "summary.csv"),
            counts_),
        Columns(FormatCsv(test::TableOf(count, made(model))).text, counts_));
  }
}

TEST_F(FrontEndsTest, AModelIsTheSameByItsNameAndByItsMessage) {
  const auto summary = [&](const std::string& model) {
    return Experiment(
        "methods: 'cbb' box_sizes: '3' networks { model { " + model + " } }",
        "summary.csv");
  };
  const std::string expected =
      summary("erdos_renyi { nodes: 200 mean_degree: 2.5 }");
  EXPECT_THAT(expected, testing::HasSubstr(
                            "\nerdos-renyi nodes=200 mean-degree=2.5,cbb,3,"));
  EXPECT_EQ(
      summary("name: 'erdos-renyi' parameters { name: 'nodes' value: 200 } "
              "parameters { name: 'mean-degree' value: 2.5 }"),
      expected);
}

}  // namespace
}  // namespace boxcover
