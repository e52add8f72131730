// spectrum, exponents and skeleton, and their sections of the report.

#include <string>

#include "absl/strings/str_cat.h"
#include "gmock/gmock.h"
#include "tests/cli/shell.h"

namespace boxcover {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::StartsWith;

class SectionsTest : public CommandTest {
 protected:
  SectionsTest() { Output("boxcover generate flower --out flower.txt"); }
};

TEST_F(SectionsTest, TheSpectrumHasItsColumnsAndItsVerdict) {
  const ProcessResult result =
      Run("boxcover spectrum flower.txt --q -5,0,2 --nodes n.csv --plot p.svg");
  EXPECT_THAT(result.output,
              AllOf(StartsWith("q,tau,dimension,low,high,alpha,f,"),
                    HasSubstr("\n-5,"), HasSubstr(",bifractal,")));
  EXPECT_THAT(result.errors, AllOf(HasSubstr("two local dimensions"),
                                   HasSubstr("over sizes 3 to ")));
  EXPECT_EQ(Output("head -n 1 n.csv; wc -l < n.csv; grep -c '</svg>' p.svg"),
            "node,local_dimension\n685\n1\n");
  EXPECT_EQ(
      Output("boxcover spectrum flower.txt --q 0 | tail -n 1 | cut -d, -f3-5"),
      Output("boxcover dimension flower.txt | tail -n 1 | cut -d, -f3-5"));
}

TEST_F(SectionsTest, ANetworkThatIsNotFractalGetsAWarning) {
  const std::string small_world =
      "boxcover generate ba --nodes 2000 --m 2 --quiet | ";
  for (const char* command : {"spectrum", "exponents"}) {
    const std::string line =
        absl::StrCat(small_world, "boxcover ", command, " - --quiet");
    EXPECT_THAT(Run(line).errors,
                AllOf(StartsWith("warning: "), HasSubstr("has no meaning")));
    EXPECT_THAT(Error(1, line + " --strict"), HasSubstr("is not fractal"));
  }
}

TEST_F(SectionsTest, TheSkeletonKeepsNamesAndLengths) {
  Output(
      R"(printf 'source,target,weight\n=a,b c,1\nb c,d,2\nd,=a,5\nx,y,1\n' > w.csv)");
  const std::string skeleton = "boxcover skeleton w.csv --lengths direct ";
  EXPECT_EQ(
      Output(skeleton + "--out s.csv --betweenness b.csv; cat s.csv b.csv"),
      "source,target,length\n'=a,b c,1\nb c,d,2\n"
      "source,target,betweenness,in_skeleton\n"
      "'=a,b c,2,1\n'=a,d,0,0\nb c,d,2,1\n");
  EXPECT_THAT(
      Output(skeleton + "--component all | boxcover info - --lengths direct"),
      HasSubstr("\n5,3,2,3,2,3,"));
}

TEST_F(SectionsTest, TheReportHasThoseThatAreAskedFor) {
  const std::string ids =
      " --report r.html >/dev/null\n"
      R"(grep -oE '<section id="(spectrum|exponents|skeleton)' r.html | cut -d'"' -f2)";
  EXPECT_EQ(
      Output("boxcover dimension flower.txt --method cbb --sections all" + ids),
      "spectrum\nexponents\nskeleton\n");
  EXPECT_EQ(Output("boxcover skeleton flower.txt" + ids), "skeleton\n");
}

TEST_F(SectionsTest, WrongUsageIsRefused) {
  for (const auto& [line, cause] :
       {std::pair("spectrum net.txt --q 5:1", "rising range"),
        {"spectrum net.txt --method sandbx", "did you mean sandbox"},
        {"spectrum net.txt --method random", "sandbox, memb, sampled"},
        {"spectrum net.txt --nodes net.txt", "net.txt"},
        {"exponents net.txt --method greedy", "memb, sampled"},
        {"exponents net.txt --plot p.gif", "--plot"},
        {"skeleton net.txt --sources 0", "--sources"},
        {"dimension net.txt --sections all", "needs --report"},
        {"dimension net.txt --report r.html --sections skelton", "skeleton"}})
    EXPECT_THAT(Error(2, std::string("boxcover ") + line), HasSubstr(cause));
}

}  // namespace
}  // namespace boxcover
