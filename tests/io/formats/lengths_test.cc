// Weights that become lengths, and those that cannot.

#include <cmath>
#include <string>
#include <vector>

#include "gmock/gmock.h"
#include "io/formats/write_network.h"
#include "tests/io/formats/reading.h"

namespace boxcover {
namespace {

using ::testing::AllOf;
using ::testing::DoubleEq;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

std::vector<double> Lengths(const std::string& bytes,
                            const ReadOptions& options) {
  return ParseNetwork("f", bytes, options).value().network.graph.Lengths();
}

TEST(Lengths, FollowTheirRuleAndTheShortestCounts) {
  const std::string file = "a b 0.5\nb a 0.25\nb c 1\nc c -3\n";
  EXPECT_THAT(Lengths(file, {.lengths = "direct"}), ElementsAre(0.25, 1));
  EXPECT_THAT(Lengths(file, {.lengths = "inverse"}), ElementsAre(2, 1));
  EXPECT_THAT(Lengths(file, {.lengths = "neg-log"}),
              ElementsAre(DoubleEq(std::log(2)), 0));
  EXPECT_EQ(Weights(file, "f", {.lengths = "direct"}), "a-b:0.25 b-c:1");
  EXPECT_FALSE(ParseNetwork("f", file)->network.graph.has_lengths());
  EXPECT_THAT(Read(file, "f", {.lengths = "log"}),
              HasSubstr("direct, inverse, neg-log"));
}

TEST(Lengths, ComeFromTheColumnThatFitsTheRule) {
  const std::string file = "from,to,count,distance\na,b,2,7\nb,c,4,9\n";
  EXPECT_THAT(Lengths(file, {.lengths = "direct"}), ElementsAre(7, 9));
  EXPECT_THAT(Lengths(file, {.lengths = "inverse"}), ElementsAre(0.5, 0.25));
}

TEST(Lengths, OfZeroAreLegal) {
  const std::string file = "a b 0\nb c 2\nc d 0\n";
  EXPECT_THAT(Lengths(file, {.lengths = "direct"}), ElementsAre(0, 2, 0));
  EXPECT_EQ(Warnings(file, "f", {.lengths = "direct"}), "");
}

TEST(Lengths, ABadWeightIsRefusedByItsLine) {
  struct Case {
    const char* rule;
    const char* weight;
    const char* cause;
  };
  for (const auto [rule, weight, cause] :
       {Case{"direct", "-1", "negative"}, Case{"inverse", "-2", "negative"},
        Case{"neg-log", "-0.5", "negative"}, Case{"direct", "", "missing"},
        Case{"direct", "far", "not a finite number"},
        Case{"direct", "nan", "not a finite number"},
        Case{"inverse", "inf", "not a finite number"},
        Case{"inverse", "0", "infinitely long"},
        Case{"neg-log", "0", "infinitely long"},
        Case{"neg-log", "1.5", "at most 1"},
        Case{"inverse", "1e-300", "limit"}}) {
    for (const std::string& file :
         {absl::StrCat("a b 0.5\nb c 0.25\nc d ", weight, "\nd e 0.5\n"),
          absl::StrCat("from,to,weight\n1,2,0.5\n2,3,", weight, "\n")}) {
      EXPECT_THAT(Read(file, "f", {.lengths = rule}),
                  AllOf(HasSubstr("error: f:3: "), HasSubstr(cause)))
          << file;
    }
  }
}

TEST(Lengths, EveryFormatNamesTheLine) {
  for (const char* file :
       {",a,b,c\na,0,1,0\nb,1,0,-2\nc,0,-2,0\n",
        "*Vertices 2\n*Matrix\n0 -1\n0 0\n", "*Vertices 2\n*Edges\n1 2 -1\n",
        "%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 -1\n",
        "dl n=2\ndata:\n0 -1\n0 0\n", "p sp 3 2\na 1 2 1\na 2 3 -1\n",
        "graph [ node [ id 1 ]\nnode [ id 2 ]\nedge [ source 1 target 2 weight "
        "-1 ] ]",
        "{\"nodes\": [{\"id\": 1}, {\"id\": 2}],\n\"links\": [\n{\"source\": "
        "1, \"target\": 2, \"weight\": -1}]}",
        "<graphml><key id='w' for='edge' attr.name='weight'/>\n<graph><node "
        "id='1'/><node id='2'/>\n"
        "<edge source='1' target='2'><data "
        "key='w'>-1</data></edge></graph></graphml>",
        "<gexf><graph>\n<nodes><node id='1'/><node id='2'/></nodes><edges>\n"
        "<edge source='1' target='2' weight='-1'/></edges></graph></gexf>"}) {
    EXPECT_THAT(Read(file, "f", {.lengths = "direct"}),
                AllOf(HasSubstr("error: f:3: "), HasSubstr("negative")))
        << file;
  }
}

TEST(Lengths, AWeightThatIsDroppedNeedsNone) {
  const std::string file = "a b -0.5\na b 0.5\nb c 0\nc d 4\n";
  EXPECT_THAT(Lengths(file, {.min_weight = 0.1, .lengths = "inverse"}),
              ElementsAre(2, 0.25));
  EXPECT_THAT(
      Lengths("a b 0\nb c 4\n", {.zero_weights = "drop", .lengths = "inverse"}),
      ElementsAre(0.25));
}

TEST(Lengths, TheNoteSaysHowToUseWeightsThatAreIgnored) {
  EXPECT_THAT(Note("a b 2\nb c 3\n"), HasSubstr("--lengths direct"));
  EXPECT_THAT(Note("a b\nb c\n"), Not(HasSubstr("--lengths")));
}

TEST(Lengths, AreWrittenExactly) {
  const Network network = {
      Graph::FromLengths(4, {{0, 1}, {1, 2}}, {1e-7 / 3, 100000}),
      NodeNames::Numbered(4)};
  for (const std::string& text :
       {FormatEdgeList(network), FormatGraphml(network)}) {
    EXPECT_TRUE(
        ParseNetwork("f", text, {.lengths = "direct"}).value().network.graph ==
        network.graph)
        << text;
  }
}

}  // namespace
}  // namespace boxcover
