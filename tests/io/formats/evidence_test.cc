// Each kind of table that can be taken for another graph is read right, warned
// of, or refused for its true cause.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "tests/io/formats/reading.h"

namespace boxcover {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

const std::vector<std::pair<int, int>> kEdges = {
    {3, 7}, {1, 2}, {9, 10}, {4, 5}, {2, 6}, {8, 3},  {5, 10}, {7, 6},
    {2, 3}, {4, 9}, {1, 5},  {8, 7}, {3, 4}, {10, 1}, {6, 11}, {11, 9}};
const char* const kWords[] = {"",     "ant", "bee",  "cat",  "dove", "eel",
                              "frog", "gnu", "hare", "ibis", "jay",  "koala"};

// Writes `row` for each edge. $a and $b are the ends' numbers, $A and $B their
// names, $i counts the rows, $t is a Unix time, and $w is a fraction.
std::string Rows(absl::string_view row) {
  std::string text;
  int i = 0;
  for (const auto& [a, b] : kEdges) {
    absl::StrAppend(&text,
                    absl::StrReplaceAll(
                        row, {{"$a", absl::StrCat(a)},
                              {"$b", absl::StrCat(b)},
                              {"$A", kWords[a]},
                              {"$B", kWords[b]},
                              {"$i", absl::StrCat(i)},
                              {"$t", absl::StrCat(1500000000 + i / 2 * 20)},
                              {"$w", absl::StrCat(0.25 + i * 7 % 16 * 0.5)}}),
                    "\n");
    ++i;
  }
  return text;
}

// Writes a row for each node that is a first end, with its second ends.
std::string Lists(absl::string_view after_head, absl::string_view between,
                  absl::string_view end = "", bool degrees = false) {
  std::string text;
  for (int node = 1; node <= 11; ++node) {
    std::vector<int> neighbours;
    for (const auto& [a, b] : kEdges) {
      if (a == node) neighbours.push_back(b);
      if (b == node) neighbours.push_back(a);
    }
    if (degrees) neighbours.insert(neighbours.begin(), neighbours.size());
    absl::StrAppend(&text, node, after_head, absl::StrJoin(neighbours, between),
                    end, "\n");
  }
  return text;
}

std::string Numbered() { return Read(Rows("$a $b")); }
std::string Named() { return Read(Rows("$A $B")); }

void ExpectClear(const std::string& graph,
                 const std::vector<std::string>& texts) {
  for (const std::string& text : texts) {
    SCOPED_TRACE(text);
    EXPECT_EQ(Read(text), graph);
    EXPECT_EQ(Warnings(text), "");
  }
}

// The warning names `flag`, and `settled` then gives `graph` with no warning.
void ExpectDoubt(const std::string& text, const char* flag,
                 const ReadOptions& settled, const std::string& graph) {
  SCOPED_TRACE(text);
  EXPECT_THAT(Warnings(text), HasSubstr(flag));
  EXPECT_THAT(Read(text, "f", {.strict = true}),
              AllOf(StartsWith("error: f"), HasSubstr(flag)));
  EXPECT_EQ(Read(text, "f", settled), graph);
  EXPECT_EQ(Warnings(text, "f", settled), "");
}

TEST(Ends, TheUsualColumnsNeedNoEvidence) {
  EXPECT_THAT(Numbered(), StartsWith("1-10 1-2 1-5 10-5 10-9 11-6 11-9 2-3 "));
  ExpectClear(Numbered(), {Rows("$a $b $w"), Rows("$a,$b,$t"),
                           Rows("$a\t$b\t1\t$t"), Rows("$a $b $i")});
  ExpectClear(Named(),
              {Rows("$A,$B,$w"), Rows("$A,\t$B"), Rows("$A\t$B\tknows")});
}

TEST(Ends, FollowATimeOrARowNumber) {
  ExpectClear(Numbered(),
              {Rows("$t $a $b"), Rows("$i $a $b $w"), Rows("$w,$a,$b"),
               Rows("2020-01-05,$a,$b"), "t i j\n" + Rows("$i $a $b"),
               ",p,q\n" + Rows("$i,$a,$b")});
  ExpectClear(Named(), {Rows("$i,$A,$B"), Rows("$t\t$A\t$B\t$w"),
                        "id,who,whom\n" + Rows("$i,$A,$B")});
  EXPECT_EQ(Read("id,who,whom\n1,a,b\n2,b,c\n"), "a-b b-c");
}

TEST(Ends, AreFoundUnderNamesThatMeanNothingKnown) {
  ExpectClear(Named(), {"ERSTER\tART\tZWEITER\n" + Rows("$A\tbinds\t$B")});
  ExpectClear(Numbered(),
              {"way,oneway,metres,u,v\n" + Rows("77$i,True,$w,$a,$b")});
}

TEST(Ends, OutweighKnownNamesThatMeanSomethingElse) {
  ExpectDoubt("gene1,gene2,source,target\n" + Rows("$A,$B,db,liver"),
              "--columns 1,2", {.columns = "1,2"}, Named());
}

TEST(Ends, OfTwoNetworksSideBySideAreLeftToTheUser) {
  std::string text;
  for (int i = 0; i < 60; ++i) {
    absl::StrAppend(&text, 1500000000 + i, ",x", i % 12, ",n", i % 20, ",n",
                    (i * 3 + 1 + i / 20) % 20, ",m", i % 15, ",m",
                    (i * 2 + 1 + i / 15) % 15, "\n");
  }
  EXPECT_THAT(Warnings(text), HasSubstr("--columns 3,4 or --columns 5,6"));
}

TEST(Ends, OfATreeMayCountTheRows) {
  std::mt19937 random(1);
  std::string tree;
  std::string one_more;
  std::string two_more;
  for (int child = 1; child < 300; ++child) {
    const std::string edge = absl::StrCat(child, " ", random() % child);
    absl::StrAppend(&tree, edge, "\n");
    absl::StrAppend(&one_more, edge, " ", 1 + random() % 300, "\n");
    absl::StrAppend(&two_more, edge, " ", 1 + random() % 50);
    absl::StrAppend(&two_more, " ", 1 + random() % 50, "\n");
  }
  ExpectClear(Read(tree), {one_more});
  EXPECT_EQ(Read(two_more), Read(tree));
}

TEST(Ends, AreNotTwoNamesOfOneThing) {
  std::string text;
  for (int airline = 1; airline <= 11; ++airline)
    text += Rows(absl::StrCat("air", airline, ",", 400 + airline, ",$A,$B"));
  ExpectClear(Named(), {text});
}

TEST(Ends, MayFollowAnIdWithASpace) {
  ExpectClear(Numbered(),
              {"link,lanes,from_node,to_node,km\n" + Rows("$a $b,2,$a,$b,$w")});
}

TEST(Ends, MayShareOneCell) {
  ExpectClear(Named(), {"kind,name,chosen\n" + Rows("pp,$A (pp) $B,false")});
}

TEST(Ends, NamesOfTwoWordsAreRefused) {
  EXPECT_THAT(Read(Rows("$A Mc$A $B Mc$B")),
              HasSubstr("names seem to have spaces"));
  EXPECT_THAT(Read(Rows("$A Mc$A $B Mc$B"), "f.adjlist"),
              HasSubstr("names seem to have spaces"));
}

TEST(Modes, AreKeptApartWhereTheFileSaysSo) {
  const std::string pairs = "1 1\n1 2\n2 1\n";
  const auto nodes = [](const std::string& text, const ReadOptions& options) {
    return ParseNetwork("f", text, options)->network.graph.num_nodes();
  };
  EXPECT_EQ(nodes(pairs, {}), 2);
  EXPECT_EQ(nodes(pairs, {.two_mode = true}), 4);
  EXPECT_EQ(nodes("% bip unweighted\n" + pairs, {}), 4);
  EXPECT_EQ(nodes("% bip unweighted\n" + pairs, {.two_mode = false}), 2);
  EXPECT_EQ(nodes("% asym unweighted\n" + pairs, {}), 2);
}

TEST(Modes, AreSuspectedWhereEachSideIsNumberedByItself) {
  std::string text;
  for (int user = 1; user <= 12; ++user) {
    for (int item = 1; item <= 30; ++item) {
      if ((user * 7 + item * item + user * item) % 5 == 0 ||
          item % 12 + 1 == user)
        absl::StrAppend(&text, user, " ", item, "\n");
    }
  }
  EXPECT_THAT(Warnings(text), HasSubstr("--two-mode"));
  EXPECT_EQ(Warnings(text, "f", {.two_mode = true}), "");
  EXPECT_EQ(Warnings(text, "f", {.two_mode = false}), "");
  EXPECT_THAT(Note("user item\n" + text), HasSubstr("42 nodes"));
}

TEST(Modes, AreSuspectedWhereSomeNumbersWereFilteredOut) {
  std::mt19937 random(1);
  std::string text;
  for (int user = 5; user < 200; user += 1 + user % 2) {
    for (int item = 1; item < 400; item += 1 + item % 3 / 2) {
      if (random() % 5 == 0) absl::StrAppend(&text, user, " ", item, "\n");
    }
  }
  EXPECT_THAT(Warnings(text), HasSubstr("--two-mode"));
}

TEST(MissingValues, BecomeNoHub) {
  for (const char* mark :
       {"NA", "#N/A", "-", "\\N", "", "NULL", "nan", "unknown"}) {
    const std::string edges = "source,target\n" + Rows("$A,$B");
    ExpectClear(Named() + " yak zebra",
                {absl::StrCat(edges, "yak,", mark, "\nzebra,", mark, "\n")});
    ExpectDoubt(absl::StrCat(edges, "ant,", mark, "\n", mark, ",bee\n"),
                "--missing", {.missing = *mark == 0 ? "NA" : mark}, Named());
  }
}

TEST(MissingValues, MayBeANode) {
  ExpectDoubt("US,NA\nNA,DE\nDE,FR\nFR,US\n", "--missing none",
              {.missing = "none"}, "DE-FR DE-NA FR-US NA-US");
}

TEST(Spellings, OfOneNumberAreOneNode) {
  ExpectClear(Numbered(), {Rows("$a,$b.0")});
  ExpectClear("1-100000 100000-2", {"1,1e+05\n100000,2\n"});
  EXPECT_EQ(Read("1,2.0\n2,3\n", "f", {.spellings = "keep"}), "1-2.0 2-3");
  ExpectDoubt(Rows("$a,0$b"), "--spellings", {.spellings = "merge"},
              Read(Rows("$a,0$b"), "f", {.spellings = "merge"}));
  EXPECT_THAT(ParseNetwork("f", Rows("$a,0$b"), {.spellings = "merge"})->note,
              HasSubstr("11 nodes, 16 edges"));
}

TEST(Spellings, WithANoBreakSpaceAreDoubted) {
  const std::string text = "from,to\nant,sea cow\nsea\u00A0cow,cat\n";
  ExpectDoubt(text, "--spellings", {.spellings = "merge"},
              Read("from,to\nant,sea cow\nsea cow,cat\n"));
  EXPECT_EQ(Warnings("from,to\nant,sea\u00A0cow\nsea\u00A0cow,cat\n"), "");
}

TEST(OtherRows, ThatMayBeATitleAreDoubted) {
  const std::string text = "web,\n,\n" + Rows("$A,$B");
  ExpectDoubt(text, "--header no", {.header = "no"}, Named() + " web");
  ExpectClear(Named(), {"#" + text});
  ExpectClear(Named() + " yak zebra", {"yak,\n" + Rows("$A,$B") + "zebra,\n"});
}

TEST(Zeros, MayMeanNoEdge) {
  ExpectDoubt("from,to,weight\n" + Rows("$A,$B,$w") + "ant,cat,0\n",
              "--zero-weights", {.zero_weights = "drop"}, Named());
  ExpectClear(Named(), {"from,to,length\n" + Rows("$A,$B,$i")});
}

TEST(OtherRows, OfTypesAndUnitsAreSkipped) {
  ExpectClear(Numbered(), {"from,to,span\nint,int,float\n" + Rows("$a,$b,$w"),
                           "from,to,span\n-,-,[km]\n" + Rows("$a,$b,$w"),
                           "no,name,from,to,span\nint,text,int,int,km\n" +
                               Rows("$i,road$i,$a,$b,$w"),
                           "11 16\n" + Rows("$a $b"), "11\n" + Rows("$a $b")});
}

TEST(OtherRows, OfTotalsAreDoubted) {
  ExpectDoubt(Rows("$a $b") + "Total 16\n", "--footer", {.footer = "yes"},
              Numbered());
  ExpectDoubt(Rows("$A,$B,$w") + "Total,,64\n", "--footer", {.footer = "yes"},
              Named());
  ExpectDoubt("4 7 11 16\n" + Rows("$a $b"), "--header", {.header = "yes"},
              Numbered());
  EXPECT_THAT(Warnings("2 3 5 16\n" + Rows("$a $b")),
              HasSubstr("--header yes"));
  ExpectDoubt("hunter,hunted\n" + Rows("$A,$B"), "--header", {.header = "yes"},
              Named());
}

TEST(OtherRows, ASumUnderFewRowsIsAFooterToo) {
  const std::string few = "source,target,weight\na,b,3\nb,c,4.5\n";
  ExpectDoubt(few + "Total,,7.5\n", "--footer", {.footer = "yes"}, "a-b b-c");
  EXPECT_THAT(Warnings(few + "Total,c,7.5\n"),
              testing::Not(HasSubstr("--footer")));
}

TEST(OtherRows, AreUnquotedOrUnbracketed) {
  ExpectClear(Named(), {Rows("\"$A,$B\""), Rows("('$A', '$B')"),
                        Rows("[\"$A\", \"$B\"],")});
  ExpectClear(Numbered(),
              {Rows("($a, $b)"), Rows("$a::$b::$w"), Rows("$a:$b")});
}

TEST(OtherRows, LoseTheOrnamentsOfAConsole) {
  ExpectClear(Numbered(),
              {Rows("  ($a, $b)\t1.0"), Rows("   ($a,$b)     $w"),
               "   [,1] [,2]\n" + Rows("[1$i,] $a $b"), Rows("$a->$b"),
               Lists(": [", ", ", "]"), Lists(" [", ", ", "]"),
               " x | y\n---+---\n" + Rows(" $a | $b")});
  ExpectClear(Named(),
              {Rows("$A--$B"), "| x | y |\n|---|---|\n" + Rows("| $A | $B |")});
  EXPECT_THAT(Read("  [,1]\n[1,] 0\n[2,] 1\n  [,2]\n[1,] 1\n[2,] 0\n"),
              HasSubstr("f:4: R has wrapped"));
  // NetworkX names the nodes of a grid so.
  EXPECT_EQ(Read("(0, 0) (0, 1)\n(0, 1) (1, 1)\n"),
            "(0, 0)-(0, 1) (0, 1)-(1, 1)");
}

TEST(OtherRows, ThatListTheNodesAreDoubted) {
  EXPECT_THAT(Warnings("1 ant\n2 bee\n3 cat\n4 dove\n\n" + Rows("$a $b")),
              HasSubstr("the first 4 rows"));
  EXPECT_THAT(Warnings("1 2 2 3 3 4 4 1\n"), HasSubstr("may list many"));
}

TEST(Zeros, MayBeWrittenAsWords) {
  const auto all_pairs = [](const char* edge, const char* no_edge) {
    std::string text = "from,to,linked\n";
    for (int a = 1; a <= 11; ++a) {
      for (int b = 1; b <= 11; ++b) {
        const bool linked = std::ranges::count(kEdges, std::pair(a, b)) > 0;
        absl::StrAppend(&text, a, ",", b, ",", linked ? edge : no_edge, "\n");
      }
    }
    return text;
  };
  ExpectDoubt(all_pairs("yes", "no"), "--zero-weights",
              {.zero_weights = "drop"}, Numbered());
  EXPECT_THAT(Warnings(all_pairs("friend", "stranger")),
              HasSubstr("another column may say"));
}

TEST(Neighbours, FollowAMark) {
  ExpectClear(Numbered(),
              {Lists(": ", " "), Lists(": ", ","), Lists(":", ","),
               Lists(" -> ", ","), Lists(" -> ", ", "), Lists(":", ":", ":")});
}

TEST(Neighbours, MayFillACell) {
  ExpectClear(Numbered(), {"node,links\n" + Lists(",", ";"),
                           "node,links\n" + Lists(",\"[", ", ", "]\"")});
}

TEST(Neighbours, MayFollowTheirNumber) {
  ExpectClear(Numbered(),
              {Lists(" ", " ", "", true), "11\n" + Lists(" ", " ")});
  EXPECT_EQ(Read(Lists(" x ", " "), "f.adjlist", {.skip_columns = "2"}),
            Numbered());
}

TEST(Neighbours, MayBeJoinedToTheirWeights) {
  ExpectClear(Numbered(), {Lists("\t", ",7\t", ",7"), Lists(" ", ",7 ", ",7"),
                           Lists(" ", ":0.5 ", ":0.5")});
  EXPECT_THAT(Weights(Lists(" ", ":0.5 ", ":2")),
              StartsWith("1-10:2 1-2:0.5 "));
}

TEST(Neighbours, WithWeightsAreNotTakenForNodes) {
  EXPECT_THAT(Read(Lists(" ", " 0.5 ", " 0.5"), "f.adjlist"),
              HasSubstr("followed by a weight"));
  EXPECT_THAT(Warnings(Lists(" ", " 7 ", " 7"), "f.adjlist"),
              HasSubstr("may be a weight"));
  EXPECT_THAT(Read(Lists(": ", ",7 ", ",7")),
              HasSubstr("a neighbour is expected"));
}

TEST(OtherTables, WithAnEmptyDiagonalKeepTheirTabs) {
  ExpectClear("1-2 2-3 3-4", {"\t1\t0\t0\n1\t\t1\t0\n0\t1\t\t1\n0\t0\t1\t\n"});
}

TEST(OtherTables, OfAttributesAreDoubted) {
  EXPECT_THAT(Warnings(Rows("$w $i.5")), HasSubstr("measurements"));
  EXPECT_THAT(Warnings(Rows("node$i,group$a")), HasSubstr("only stars"));
  EXPECT_THAT(Read(Rows("GO:00$a")),
              AllOf(StartsWith("error"), Not(HasSubstr("GO-"))));
}

}  // namespace
}  // namespace boxcover
