// Each subcommand with --lengths.

#include <string>

#include "gmock/gmock.h"
#include "tests/cli/shell.h"

namespace boxcover {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

class LengthsTest : public CommandTest {
 protected:
  LengthsTest() {
    Output(R"(printf 'a b 0.1\nb c 0.2\nc d 4\nx y 0.5\n' > w.txt)");
  }
};

TEST_F(LengthsTest, InfoAndCountMeasureByThem) {
  EXPECT_THAT(Output("boxcover info w.txt --lengths direct"),
              HasSubstr("\n6,4,2,4,3,4.3,0.2\n"));
  EXPECT_EQ(
      Output("boxcover count w.txt --lengths direct --method optimal,memb "
             "--box-size 0.3,0.31,2 | cut -d, -f2,4 | paste -sd ' '"),
      "box_size,mean 0.3,5 0.31,4 2,3 0.3,5 0.31,5 2,3\n");
  EXPECT_THAT(Error(2, "boxcover cover w.txt --box-size 0.3"),
              HasSubstr("without --lengths, a box size is a whole"));
  EXPECT_THAT(
      Error(2, "boxcover count w.txt --lengths direct --method burning"),
      HasSubstr("no meaning"));
}

TEST_F(LengthsTest, VerifyChecksACoverAndItsWitness) {
  const std::string verify =
      "boxcover verify w.txt c.csv --witness p.csv --lengths direct "
      "--box-size ";
  EXPECT_THAT(Output("boxcover cover w.txt --lengths direct --method optimal "
                     "--box-size 0.31 --out c.csv --witness p.csv\n" +
                     verify + "0.31"),
              HasSubstr("\n4,4,4\n"));
  EXPECT_THAT(
      Error(1, verify + "0.3"),
      HasSubstr("are 0.3 apart; a box of size 0.3 allows distances below 0.3"));
  EXPECT_THAT(Error(1, verify + "0.6"),
              HasSubstr("of the witness are only 0.5 apart"));
}

TEST_F(LengthsTest, ACoverInGraphmlKeepsTheWeights) {
  const std::string cover = "boxcover cover w.txt --box-size 3 --out c.graphml";
  EXPECT_THAT(
      Output(cover + " --lengths inverse; cat c.graphml"),
      HasSubstr(
          R"(target="d"><data key="weight">4</data><data key="length">0.25</data>)"));
  EXPECT_THAT(
      Output("sed -i '1i p q 9' w.txt\n" + cover +
             " --component largest; cat c.graphml"),
      AllOf(HasSubstr(R"(target="b"><data key="weight">0.1</data></edge>)"),
            Not(HasSubstr("length"))));
}

TEST_F(LengthsTest, RenormalizeLinksBoxesByTheirShortestEdge) {
  EXPECT_THAT(Output("echo 'a d 3' >> w.txt; boxcover renormalize w.txt "
                     "--lengths direct --box-size 0.45 --component largest"),
              HasSubstr("\n0 1 3\n"));
  EXPECT_THAT(Output("boxcover renormalize w.txt --lengths direct --box-size "
                     "0.45,8.5 --scaling"),
              AllOf(HasSubstr("\n0.45,4,"), HasSubstr("\n8.5,2,")));
}

TEST_F(LengthsTest, CarlettiAndRighisModelIsFractalOnlyByThem) {
  const std::string dimension =
      "boxcover generate carletti-righi --s 3 --f 0.5 --generations 7 | "
      "boxcover dimension - ";
  const auto column = [&](const std::string& number) {
    return std::stod(Output(
        dimension + "--lengths direct | grep ,fractal, | cut -d, -f" + number));
  };
  EXPECT_THAT(column("4"), AllOf(testing::Gt(1.3), testing::Lt(1.585)));
  EXPECT_THAT(column("5"), AllOf(testing::Gt(1.585), testing::Lt(1.9)));
  EXPECT_THAT(Output(dimension), HasSubstr(",not-fractal,"));
}

TEST_F(LengthsTest, TheReportSaysWhatADistanceIs) {
  EXPECT_THAT(
      Output("boxcover generate carletti-righi --generations 4 | boxcover "
             "dimension - --lengths direct --report r.html; cat r.html"),
      AllOf(HasSubstr("least sum of the edges’ lengths"),
            Not(HasSubstr("unweighted")), Not(HasSubstr("steps apart"))));
}

TEST_F(LengthsTest, SavedWorkIsKeptApartByThem) {
  const auto counts = [&](const std::string& reading) {
    return Output(
        "echo 'format_version: 1 methods: \"optimal\" box_sizes: \"1\" "
        "networks { file: \"w.txt\" " +
        reading +
        " }' > e.textproto; boxcover experiment e.textproto --out out >&2; "
        "tail -n 1 out/e/summary.csv | cut -d, -f5");
  };
  EXPECT_EQ(counts(""), "4\n");
  EXPECT_EQ(counts(R"(reading { lengths: "direct" })"), "2\n");
  EXPECT_EQ(counts(R"(reading { lengths: "inverse" })"), "3\n");
  EXPECT_EQ(counts(""), "4\n");
}

TEST_F(LengthsTest, AnExperimentGivesTheCommandsDimension) {
  const std::string experiment = Output(R"(
    echo 'format_version: 1 dimension_defaults: true plots { accuracy {} }
      networks { name: "cr" model { name: "carletti-righi" } reading { lengths: "direct" } }' > e.textproto
    boxcover experiment e.textproto --out out >&2
    boxcover experiment e.textproto --out out >&2
    grep finite-size out/e/estimates.csv | cut -d, -f6-10)");
  EXPECT_EQ(
      experiment,
      Output(
          "boxcover generate carletti-righi --out cr.txt; boxcover dimension "
          "cr.txt --lengths direct | tail -n 1 | cut -d, -f2-5,10"));
}

}  // namespace
}  // namespace boxcover
