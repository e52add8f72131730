// The flags that say how to read a network, and where its warnings go.

#include <string>

#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "tests/cli/shell.h"

namespace boxcover {
namespace {

using ::testing::ContainsRegex;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

class ReadingTest : public CommandTest {
 protected:
  ReadingTest() {
    Output(R"(
      printf 'from,to,weight,km\n1,2,-0.5,9\n2,3,0.25,8\n3,1,2,1\n3,4,2,2\n' > w.csv
      { seq 40 | awk '{ print $1 "," $1 + 1 }'; echo 7,NA; } > '<b>gap.csv')");
  }

  std::string NodesAndEdges(const std::string& arguments) {
    return Output("boxcover info " + arguments +
                  " | tail -n 1 | cut -d, -f1,2");
  }
};

TEST_F(ReadingTest, ThresholdsKeepAllTheNodes) {
  EXPECT_EQ(NodesAndEdges("w.csv --min-weight -0.5"), "4,4\n");
  EXPECT_EQ(NodesAndEdges("w.csv --min-weight 0"), "4,3\n");
  EXPECT_EQ(NodesAndEdges("w.csv --weight km --min-weight 9"), "4,1\n");
  EXPECT_EQ(NodesAndEdges("w.csv --weight km --max-weight 2"), "4,2\n");
  EXPECT_EQ(NodesAndEdges("w.csv --keep-strongest 0.25"), "4,2\n");
  EXPECT_EQ(NodesAndEdges("w.csv --two-mode"), "7,4\n");
}

TEST_F(ReadingTest, WrongFlagsAreErrorsOfUsage) {
  EXPECT_THAT(Error(2, "boxcover info w.csv --keep-strongest 10"),
              HasSubstr("up to 1"));
  EXPECT_THAT(Error(2, "boxcover info w.csv --min-weight x"),
              HasSubstr("not a number"));
  EXPECT_THAT(Error(2, "boxcover info w.csv --two-mode --one-mode"),
              HasSubstr("not both"));
}

TEST_F(ReadingTest, AWarningOutlastsQuietAndStopsStrict) {
  EXPECT_THAT(Run("boxcover info *gap.csv --quiet").errors,
              StartsWith("warning: <b>gap.csv: 1 edge with a missing end"));
  EXPECT_THAT(Error(1, "boxcover info *gap.csv --strict"),
              HasSubstr("missing end"));
  EXPECT_EQ(Run("boxcover info *gap.csv --quiet --missing NA --strict").errors,
            "");
}

TEST_F(ReadingTest, TheReportShowsWarningsAboveItsVerdict) {
  const std::string page = Output(
      "boxcover dimension *gap.csv --report r.html > /dev/null; cat r.html");
  EXPECT_LT(page.find("Warning: &lt;b&gt;gap.csv: "),
            page.find("id=\"verdict\""));
  EXPECT_THAT(page, Not(HasSubstr("<b>gap")));
}

TEST_F(ReadingTest, AnExperimentKeepsWarningsAndTakesTheFlagsAsFields) {
  const auto script = [](const std::string& reading) {
    return "echo 'format_version: 1 networks { name: \"gap\" file: "
           "\"<b>gap.csv\" reading { " +
           reading +
           " } } methods: \"greedy\" box_sizes: \"3\" runs: 2' > e.textproto\n"
           "boxcover experiment e.textproto --quiet > /dev/null; cat "
           "out/e/run.textproto";
  };
  const ProcessResult doubted = Run(script(""));
  EXPECT_THAT(doubted.errors, StartsWith("warning: "));
  EXPECT_THAT(doubted.output, ContainsRegex("warnings: \".*gap.csv: 1 edge"));
  EXPECT_THAT(Output(script("missing: \"NA\"")), Not(HasSubstr("warnings:")));
  EXPECT_THAT(Error(1, script("strict: true")), HasSubstr("missing end"));
  EXPECT_THAT(Error(1, script("keep_strongest: 7")),
              HasSubstr("e.textproto:1"));
}

}  // namespace
}  // namespace boxcover
