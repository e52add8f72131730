// Each kind of table that can be taken for another graph is read right, or is
// refused with a remedy that gives the right graph.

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

// It is refused for `cause`, and one of its remedies has `flags` and gives
// `graph`.
void ExpectAsked(const std::string& text, const char* cause,
                 const std::string& flags, const std::string& graph,
                 const char* name = "f") {
  SCOPED_TRACE(text);
  EXPECT_THAT(Read(text, name),
              AllOf(StartsWith("error: f"), HasSubstr(cause)));
  EXPECT_THAT(Remedies(text, name),
              testing::Contains(testing::Pair(flags, graph)))
      << Read(text, name);
}

TEST(Refusal, ShowsTheRecordsTheCauseAndTheFlags) {
  EXPECT_EQ(Read("teacher;pupil\nann;bob\nbob;cy\ncy;ann\n"),
            "error: f:1: this row may be a header, since its names occur "
            "nowhere else\n"
            "  the table starts:\n"
            "    1: \"teacher\" | \"pupil\"\n"
            "    2: \"ann\" | \"bob\"\n"
            "    3: \"bob\" | \"cy\"\n"
            "  pass --header yes  if line 1 names or counts what follows\n"
            "  pass --header no  if it is part of the network");
}

TEST(Ends, TheUsualColumnsNeedNoEvidence) {
  EXPECT_THAT(Numbered(), StartsWith("1-10 1-2 1-5 10-5 10-9 11-6 11-9 2-3 "));
  ExpectClear(Numbered(), {Rows("$a $b $w"), Rows("$a,$b,$t"),
                           Rows("$a\t$b\t1\t$t"), Rows("$a $b $i")});
  ExpectClear(Named(),
              {Rows("$A,$B,$w"), Rows("$A,\t$B"), Rows("$A\t$B\tknows")});
}

TEST(Ends, AreTheKnownNamesOrFollowTheLabelsOfTheRows) {
  ExpectClear(Numbered(),
              {"t i j\n" + Rows("$i $a $b"), ",p,q\n" + Rows("$i,$a,$b"),
               "Unnamed: 0,p,q\n" + Rows("$i,$a,$b"),
               "way,oneway,metres,u,v\n" + Rows("77$i,True,$w,$a,$b"),
               "link,lanes,from_node,to_node,km\n" + Rows("$a $b,2,$a,$b,$w"),
               "LINK,A,B,cost\n" + Rows("$i,$a,$b,$w"),
               "site,senders,receivers\n" + Rows("x,$a,$b"),
               "index,b_f,b_t\n" + Rows("$i,$a,$b"),
               "paper,reference\n" + Rows("$a,$b")});
  ExpectClear(
      Named(),
      {"kind,name,interaction\n" + Rows("x,$A (pp) $B,pp"),
       "interaction,name,selected\npp,ant (pp) bee,true\n" +
           Rows("pp,$A (pp) $B,false"),
       "#node1\tnode2\tnode1_string_id\tnode2_string_id\tcombined_score\n" +
           Rows("$A\t$B\tp$a\tp$b\t$w"),
       "from_name,from_id,to_name,to_id\n" + Rows("$A,$a,$B,$b"),
       "Persons;Friends\n" + Rows("$A;$B")});
}

TEST(Ends, AreNoTimesFractionsCountersOrCategories) {
  ExpectAsked(Rows("$t $a $b"), "Unix times", "--columns 2,3", Numbered());
  ExpectAsked(Rows("$i $a $b $w"), "numbers of the rows", "--columns 2,3",
              Numbered());
  ExpectAsked(Rows("$w,$a,$b"), "fractions", "--columns 2,3", Numbered());
  ExpectAsked("weight,who,whom\n3,a,b\n4,b,c\n", "by its name", "--columns 2,3",
              "a-b b-c");
  ExpectAsked(Rows("2020-01-05,$a,$b"), "dates", "--columns 2,3", Numbered());
  ExpectAsked("id,who,whom\n" + Rows("$i,$A,$B"), "numbers of the rows",
              "--columns 2,3", Named());
  ExpectAsked("ERSTER\tART\tZWEITER\n" + Rows("$A\tbinds\t$B"), "category",
              "--columns 1,3 --header yes", Named());
  ExpectAsked("by,hunter,group,hunted\n" + Rows("AB,$A,fish,$B"), "category",
              "--columns 2,4 --header yes", Named());
  EXPECT_THAT(Read("link,key,value\n" + Rows("$i,from,$A\n$i,to,$B")),
              StartsWith("error"));
  ExpectAsked("e 9 1\ne 9 4\ne 9 2\ne 9 7\n", "category", "--columns 2,3",
              "1-9 2-9 4-9 7-9");
  std::string flights;
  for (int airline = 1; airline <= 11; ++airline)
    flights += Rows(absl::StrCat("air", airline, ",", 400 + airline, ",$A,$B"));
  ExpectAsked(flights, "no nodes in common", "--columns 3,4", Named());
}

TEST(Ends, OfALongSortedTableAreJudgedByAllOfIt) {
  std::string edges, weighted;
  for (int i = 0; i < 20'000; ++i) {
    const std::string edge =
        absl::StrCat(i / 1000 + (i >= 5000) * (i % 997), " ", 1 + i * 7 % 1009);
    absl::StrAppend(&edges, edge, "\n");
    absl::StrAppend(&weighted, edge, " ", 1 + i * 11 % 500, "\n");
  }
  EXPECT_EQ(Read(weighted), Read(edges, "f", {.two_mode = false}));
}

TEST(Ends, ThatTwoPairsOfNamesClaimAreLeftToTheUser) {
  ExpectAsked("source,target,gene1,gene2\n" + Rows("db,liver,$A,$B"),
              "several pairs", "--columns 3,4", Named());
  ExpectClear(Named(),
              {"gene1,gene2,source,target\n" + Rows("$A,$B,db,liver")});
  ExpectAsked(
      "#Entrez Interactor A\tEntrez Interactor B\tSymbol Interactor A\tSymbol "
      "Interactor B\n" +
          Rows("-\t$b\t$A\t$B"),
      "several pairs", "--columns 3,4", Named());
}

TEST(Ends, NamesOfTwoWordsAreRefused) {
  for (const char* name : {"f", "f.adjlist"})
    EXPECT_THAT(Read(Rows("$A Mc$A $B Mc$B"), name),
                HasSubstr("names seem to have spaces"));
}

TEST(Modes, AreKeptApartOnlyWhereTheFileOrAFlagSaysSo) {
  const std::string pairs = "1 1\n1 2\n2 1\n";
  const auto nodes = [](const std::string& text, const ReadOptions& options) {
    return ParseNetwork("f", text, options)->network.graph.num_nodes();
  };
  EXPECT_EQ(nodes(pairs, {}), 2);
  EXPECT_EQ(nodes(pairs, {.two_mode = true}), 4);
  EXPECT_EQ(nodes("% bip unweighted\n" + pairs, {}), 4);
  EXPECT_EQ(nodes("% bip unweighted\n" + pairs, {.two_mode = false}), 2);
  EXPECT_EQ(nodes("% asym unweighted\n" + pairs, {}), 2);
  ExpectAsked("site,plants,pollinators\n" + Rows("x,$a,$b"), "two kinds",
              "--one-mode", Numbered());
  ExpectAsked("userId,movieId\n" + Rows("$a,$b"), "two kinds", "--one-mode",
              Numbered());
}

TEST(Modes, AreAskedForWhereEachSideIsNumberedByItself) {
  std::string dense, with_gaps;
  for (int user = 1; user <= 12; ++user) {
    for (int item = 1; item <= 30; ++item) {
      if ((user * 7 + item * item + user * item) % 5 == 0 ||
          item % 12 + 1 == user)
        absl::StrAppend(&dense, user, " ", item, "\n");
    }
  }
  std::mt19937 random(1);
  for (int user = 5; user < 200; user += 1 + user % 2) {
    for (int item = 1; item < 400; item += 1 + item % 3 / 2) {
      if (random() % 5 == 0) absl::StrAppend(&with_gaps, user, " ", item, "\n");
    }
  }
  for (const std::string& text : {dense, with_gaps})
    ExpectAsked(text, "two kinds", "--two-mode",
                Read(text, "f", {.two_mode = true}));
  EXPECT_THAT(ParseNetwork("f", dense, {.two_mode = true})->note,
              HasSubstr("42 nodes"));
}

TEST(MissingValues, AreNoNodesAmongNumbers) {
  for (const char* mark : {"NA", "#N/A", "-", "\\N", "", "NULL", "nan"}) {
    const std::string edges = "source,target\n" + Rows("$a,$b");
    ExpectClear(Numbered() + " 98 99",
                {absl::StrCat(edges, "98,", mark, "\n99,", mark, "\n")});
    const std::string lost = absl::StrCat(edges, "1,", mark, "\n");
    EXPECT_EQ(Read(lost), Numbered());
    EXPECT_THAT(Warnings(lost), HasSubstr("missing end"));
  }
  ExpectAsked("1 -1\n" + Rows("$a $b"), "unlike \"-1\"", "--missing=-1",
              Numbered());
}

TEST(MissingValues, AmongNamesAreNeverDroppedOnAGuess) {
  for (const std::string mark : {"NA", "-", "NULL", "nan"})
    ExpectAsked(
        absl::StrCat(Rows("$A,$B"), "yak,", mark, "\n"), "missing value",
        mark == "-" ? "--missing=-" : "--missing " + mark, Named() + " yak");
  ExpectAsked("US,NA\nNA,DE\nDE,FR\nFR,US\n", "missing value", "--missing none",
              "DE-FR DE-NA FR-US NA-US");
  ExpectClear("dpp-nan dpp-wg nan-wg", {"dpp nan wg\nnan wg\nwg\n"});
  ExpectClear(Named() + " yak", {Rows("$A,$B") + "yak,#REF!\n"});
}

TEST(Spellings, OfOneNumberAreOneNode) {
  ExpectClear(Numbered(), {Rows("$a,$b.0")});
  ExpectClear("1-100000 100000-2", {"1,1e+05\n100000,2\n"});
  EXPECT_EQ(Read("1,2.0\n2,3\n", "f", {.spellings = "keep"}), "1-2.0 2-3");
}

TEST(Spellings, ThatMayDifferAreAskedFor) {
  ExpectAsked("1,2\n02,3\n", "two spellings", "--spellings merge", "1-2 2-3");
  ExpectAsked("from,to\nant,sea cow\nsea\u00A0cow,cat\n", "two spellings",
              "--spellings merge", "ant-sea cow cat-sea cow");
  ExpectAsked("from,to\nant,bee\nBee,cat\n", "two spellings",
              "--spellings merge", "ant-bee bee-cat");
  ExpectAsked(Rows("$A -- $B;"), "two spellings", "--spellings merge", Named());
  ExpectAsked("from,to\n1.23457E+11,1\n", "rounded", "--spellings keep",
              "1-1.23457E+11");
  EXPECT_EQ(Warnings("from,to\nant,sea\u00A0cow\nsea\u00A0cow,cat\n"), "");
}

TEST(Comments, ThatLookLikeRecordsAreAskedFor) {
  ExpectAsked("# tags\n#ai ann\nann bob\nbob cy\n", "looks like a record",
              "--comments spaced", "#ai-ann ann-bob bob-cy");
  ExpectAsked("Source,Target\n#1 fan,b\nb,c\n", "looks like a record",
              "--comments spaced", "#1 fan-b b-c");
  ExpectClear(Named(), {"#Directed graph\n" + Rows("$A $B")});
}

TEST(OtherRows, ATitleIsSkippedIfItCouldBeNoRecord) {
  ExpectClear(Named(),
              {"web,\n,\n" + Rows("$A,$B"), "Food web\n" + Rows("$A,$B"),
               "A web of eleven\n" + Rows("$A $B")});
  ExpectClear(Numbered(), {"11\n" + Rows("$a $b")});
  EXPECT_EQ(Read("from,to,span\n-,-,[km]\n" + Rows("$a,$b,$w")), Numbered());
  ExpectAsked("yak,\n" + Rows("$A,$B"), "may be a header", "--header no",
              Named() + " yak");
}

TEST(OtherRows, AboveTheEdgesAreAskedFor) {
  ExpectAsked("hunter,hunted\n" + Rows("$A,$B"), "may be a header",
              "--header yes", Named());
  ExpectAsked("hunter,hunted,0\n" + Rows("$A,$B,$w"), "may be a header",
              "--header yes", Named());
  ExpectClear(Named() + " yak-zebra", {"yak,zebra,0.5\n" + Rows("$A,$B,$w")});
  ExpectAsked("0,1\n" + Rows("$A,$B"), "may be a header", "--header yes",
              Named());
  ExpectAsked("11 16\n" + Rows("$a $b"), "may count", "--header yes",
              Numbered());
  ExpectAsked("4 7 11 16\n" + Rows("$a $b"), "may count", "--header yes",
              Numbered());
  ExpectAsked("from,to,span\nint,int,float\n" + Rows("$a,$b,$w"), "types",
              "--rows 1,3-", Numbered());
  ExpectAsked("1 ant\n2 bee\n3 cat\n4 dove\n\n" + Rows("$a $b"), "two tables",
              "--rows 6-", Numbered());
  ExpectAsked("2 16\n" + Rows("n$i $w 1") + Rows("$A $B"), "two tables",
              "--rows 18-", Named());
}

TEST(OtherRows, APathFromItsFarEndKeepsItsFirstEdge) {
  std::string text;
  for (int node = 50; node > 0; --node)
    absl::StrAppend(&text, node, " ", node - 1, "\n");
  ExpectAsked(text, "may count", "--header no",
              Read(text, "f", {.header = "no"}));
  EXPECT_THAT(ParseNetwork("f", text, {.header = "no"})->note,
              HasSubstr("51 nodes, 50 edges"));
}

TEST(OtherRows, OfTotalsAreAskedFor) {
  ExpectAsked(Rows("$a $b") + "Total 16\n", "total", "--footer yes",
              Numbered());
  ExpectAsked(Rows("$a $b") + "Razem 16\n", "a remark", "--footer yes",
              Numbered());
  ExpectAsked("source,target,weight\na,b,3\nb,c,4.5\nTotal,,7.5\n", "total",
              "--footer yes", "a-b b-c");
  ExpectAsked("id,source,target\n" + Rows("$i,$a,$b") + "Total,0,0\n", "total",
              "--footer yes", Numbered());
  ExpectClear(Numbered(), {"kind,source,target\n" + Rows("all,$a,$b")});
  ExpectClear("Total-c a-b b-c", {"source,target\na,b\nb,c\nTotal,c\n"});
}

TEST(OtherRows, OfRemarksAreAskedFor) {
  const std::string edges = Rows("$A,$B,$w");
  for (const char* last :
       {",,\nSource: my survey,,\n", "Exported today,by Ann,\n", "-1,-1,0.5\n"})
    ExpectAsked(edges + last, "a remark", "--footer yes", Named());
  ExpectAsked("1 2\n2 3\n3 4\n4 1\n-1 -1\n", "a remark", "--footer yes",
              "1-2 1-4 2-3 3-4");
  ExpectAsked(edges + "...,...,\n", "missing value", "--missing ...", Named());
  EXPECT_THAT(Read("from,to,km\n---,---,---\n" + edges),
              HasSubstr("pass --missing=---"));
  ExpectAsked("Column1,Column2,Column3\nsource,target,km\n" + edges,
              "further names", "--rows 1,3-", Named());
  ExpectAsked("0,1,2\n" + edges, "may be a header", "--header yes", Named());
}

TEST(OtherRows, AreUnquotedOrUnbracketed) {
  ExpectClear("a-b a-c", {"{'a': ['b', 'c'], 'b': [], 'c': []}"});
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

TEST(Zeros, AreEdgesUnlessTheyAreMany) {
  ExpectClear(Named(), {"from,to,weight\n" + Rows("$A,$B,$i"),
                        "from,to,length\n" + Rows("$A,$B,0") + "ant,bee,1\n"});
  ExpectAsked("from,to,weight\n" + Rows("$A,$B,$w") + "ant,cat,0\nant,dove,0\n",
              "weight 0", "--zero-weights drop", Named());
  const auto all_pairs = [](const char* edge, const char* no_edge) {
    std::string text = "from,to,linked\n";
    for (int a = 1; a <= 11; ++a) {
      for (int b = 1; b <= 11; ++b)
        absl::StrAppend(
            &text, a, ",", b, ",",
            std::ranges::count(kEdges, std::pair(a, b)) > 0 ? edge : no_edge,
            "\n");
    }
    return text;
  };
  ExpectAsked(all_pairs("yes", "no"), "weight 0", "--zero-weights drop",
              Numbered());
  EXPECT_THAT(Read(all_pairs("friend", "stranger")),
              HasSubstr("another column may say"));
}

TEST(Zeros, AreLengthsInWhatBoxcoverWrote) {
  ExpectClear("a-b b-c", {"# Edge list with no header\na b 0\nb c 2\n"});
}

TEST(TableWeights, AreTheOneKnownNameOrTheOnlyNumbers) {
  EXPECT_EQ(Weights("a_stop,b_stop,line,km\na,b,7,2\nb,c,7,3\n"),
            "a-b:2 b-c:3");
  EXPECT_EQ(Weights("weight,from,to\n1,a,b\n2,b,c\n"), "a-b:1 b-c:2");
  EXPECT_EQ(Weights("from,to,id,minutes\na,b,7,2\nb,c,8,3\n"), "a-b:2 b-c:3");
  EXPECT_EQ(
      Weights("from,to,count,distance\na,b,7,2\n", "f", {.lengths = "direct"}),
      "a-b:2");
}

TEST(TableWeights, WithTwoCandidatesAreAskedForOnlyIfUsed) {
  const std::string metro = "station1,station2,line,time\na,b,9,2\nb,c,1,5\n";
  ExpectClear("a-b b-c", {metro});
  EXPECT_THAT(Read(metro, "f", {.lengths = "direct"}),
              HasSubstr("could hold the weights"));
  EXPECT_THAT(Remedies(metro, "f", {.min_weight = 4}),
              testing::ElementsAre(testing::Pair("--weight line", "a-b c"),
                                   testing::Pair("--weight time", "a b-c")));
}

TEST(TableWeights, HaveOneDecimalMark) {
  const std::string text = "from;to;km\na;b;1,200\nb;c;950\n";
  ExpectClear("a-b b-c", {text});
  EXPECT_THAT(Remedies(text, "f", {.max_weight = 1000}),
              testing::ElementsAre(testing::Pair("--decimal comma", "a-b b-c"),
                                   testing::Pair("--decimal point", "a b-c")));
  EXPECT_EQ(Weights(text + "c;d;0,5\n"), "a-b:1.2 b-c:950 c-d:0.5");
  for (const std::string grouped :
       {"1,234.5", "1.234,5", "1 234,5", "1\u00A0234,5", "1'234.5"})
    EXPECT_EQ(Weights("from;to;km\na;b;" + grouped + "\nb;c;9\n"),
              "a-b:1234.5 b-c:9");
  for (const char* open :
       {"1,200\nb;c;1,234.5", "1,200\nb;c;1,234,567", "1.200\nb;c;1.234.567"})
    EXPECT_THAT(Weights(absl::StrCat("from;to;km\na;b;", open, "\n")),
                HasSubstr("--decimal"));
}

TEST(Neighbours, FollowAMark) {
  ExpectClear(Numbered(),
              {Lists(": ", " "), Lists(": ", ","), Lists(":", ","),
               Lists(" -> ", ","), Lists(" -> ", ", "), Lists(":", ":", ":")});
}

TEST(Neighbours, AfterAMarkMayHaveAHeader) {
  ExpectClear(Numbered(), {"Knoten: Nachbarn\n" + Lists(": ", " ")});
  ExpectClear("a-b a-c b-c", {"Node: Neighbors\na: b c\nb: c\n"});
  ExpectClear("v1-v2 v1-v3 v2-v3", {"v1: v2 v3\nv2: v3\nv3:\n"});
}

TEST(Neighbours, InACellOrInFurtherColumnsAreAskedFor) {
  ExpectAsked("node,links\n" + Lists(",", ";"), "several nodes",
              "--cell-separator ';'", Numbered());
  ExpectClear(Numbered(), {"node,links\n" + Lists(",\"[", ", ", "]\"")});
  ExpectAsked("name,friend1,friend2\nant,bee,cat\nbee,cat,\ncat,ant,dove\n",
              "all seem to hold nodes", "--columns 1,2,3",
              "ant-bee ant-cat bee-cat cat-dove");
}

TEST(Neighbours, MayFollowTheirNumber) {
  ExpectAsked(Lists(" ", " ", "", true), "count the neighbours",
              "--skip-columns 2", Numbered(), "f.adjlist");
  ExpectAsked("11\n" + Lists(" ", " "), "may count", "--header yes", Numbered(),
              "f.adjlist");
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
  for (const std::string weight : {" 0.5", " 7"})
    EXPECT_THAT(Read(Lists(" ", weight + " ", weight), "f.adjlist"),
                HasSubstr("followed by a weight"));
  for (const std::string weight : {"(7)", " (0.5)", "[7]"})
    EXPECT_THAT(Read(Lists(": ", weight + " ", weight)),
                HasSubstr("weight in brackets"));
  ExpectClear("x(1)-x(2) x(1)-x(3)", {"x(1): x(2) x(3)\nx(2): x(1)\n"});
  EXPECT_THAT(Read(Lists(": ", ",7 ", ",7")),
              HasSubstr("a neighbour is expected"));
}

TEST(OtherTables, WithAnEmptyDiagonalKeepTheirTabs) {
  ExpectClear("1-2 2-3 3-4", {"\t1\t0\t0\n1\t\t1\t0\n0\t1\t\t1\n0\t0\t1\t\n"});
}

TEST(OtherTables, MayHaveAnEmptyMarginForTheLabelsOfTheRows) {
  ExpectClear("a-b b-c d",
              {",a,b,c,d\n,0,1,0,0\n,1,0,1,0\n,0,1,0,0\n,0,0,0,0\n"});
}

TEST(OtherTables, OfNodesAreRefused) {
  const std::string nodes =
      Read("n n\n" + Rows("n$i n$i"), "f", {.columns = "1,2", .header = "yes"});
  ExpectAsked("Id,Label\n" + Rows("n$i,n$i"), "table of nodes", "--columns 1",
              nodes);
  ExpectAsked("source,weight\n" + Rows("n$i,$w"), "fractions", "--columns 1",
              nodes);
  ExpectAsked("site,east,north\n" + Rows("n$i,$w,$w"), "fractions",
              "--columns 1", nodes);
  EXPECT_THAT(Read(Rows("node$i,group$a")), HasSubstr("table of nodes"));
  EXPECT_THAT(Read("1 2 2 3 3 4 4 1\n"), HasSubstr("few and long"));
  EXPECT_THAT(Read(Rows("GO:00$a")),
              AllOf(StartsWith("error"), Not(HasSubstr("GO-"))));
}

TEST(OtherTables, AsPandasAndRWriteThem) {
  ExpectClear(Numbered(),
              {"   source target weight\n" + Rows("$i $a $b $w"),
               ",,0\n" + Rows("$a,$b,$w"), "V1,V2,V3\n" + Rows("$a,$b,$i")});
  ExpectClear(Named(),
              {"from to\n" + Rows("$i $A $B"), Rows("$A,$B,{'weight': $w}")});
  ExpectAsked("from to\n" + Rows("$i $a $b"), "one name too few",
              "--columns 2,3", Numbered());
  EXPECT_EQ(Weights("from to km hours\n7 a b 5 1\n3 b c 6 2\n", "f",
                    {.columns = "2,3", .weight = "hours"}),
            "a-b:1 b-c:2");
  ExpectAsked(Rows("$i$a,$A,$B"), "numbers of the rows", "--columns 2,3",
              Named());
  ExpectAsked("0,1\n" + Rows("7$a,7$b"), "pandas", "--header yes",
              Read(Rows("7$a,7$b")));
  ExpectAsked("5 5\na b\nb c\nc d\nd e\ne a\n", "may be a header",
              "--header yes", "a-b a-e b-c c-d d-e");
  EXPECT_THAT(Read(",0,1,2\nsource,1,2,3\ntarget,2,3,4\n"),
              HasSubstr("transpose"));
  ExpectAsked("a,a,b,c,d\nb,e,c,d,e\n", "few and long",
              "--input-format edge-index", "a-b a-e b-c c-d d-e");
}

TEST(OtherTables, WithBlanksForZerosKeepEveryRow) {
  ExpectClear("a-b b-c", {",a,b,c\na,,1,0\nb,,,1\nc,,,\n"});
  ExpectClear("a-b b-e c-e d-e",
              {"a,,1,,,\nb,1,,,,1\nc,,,,,1\nd,,,,,1\ne,,1,1,1,\n"});
  ExpectClear("1-2 1-3 2-4 3-5", {",2,7,,\n2,,,3,\n7,,,,3\n,3,,,\n,,3,,\n"});
}

TEST(OtherTables, WithNumbersForLabels) {
  ExpectClear("0-4 4-7 4-9",
              {",4,7,0,9\n4,,2,2,2\n7,2,,,\n0,2,,,\n9,2,,,\n",
               "node,4,7,0,9\n4,0,1,1,1\n7,1,0,0,0\n0,1,0,0,0\n9,1,0,0,0\n"});
  ExpectAsked(",4,7,9\n4,,2,3\n7,2,,5\n9,3,5,\n", "may be labels",
              "--header yes", "4-7 4-9 7-9");
  ExpectClear("a-b b-c", {",,1,2,3\n1,a,0,1,0\n2,b,1,0,1\n3,c,0,1,0\n"});
  ExpectAsked(",0,1,2\n2,0,1,0\n5,1,0,1\n9,0,1,0\n", "only 1 of their labels",
              "--rows 2-", "2-5 5-9");
  ExpectClear("1-7 2-8 3-9 4-9",
              {"source,7,8,9\n1,1,0,0\n2,0,1,0\n3,0,0,1\n4,0,0,1\n"});
  ExpectAsked("source,1,2,3,4\n0,1,0,0,0\n1,0,1,0,0\n2,0,0,1,0\n3,0,0,0,1\n",
              "only 3 of their labels", "--one-mode", "0-1 1-2 2-3 3-4");
}

TEST(Neighbours, OfAStarOrOfARegularGraphAreNoOtherTable) {
  for (const char* star :
       {"0 1 2 3 4\n1 0\n2 0\n3 0\n4 0\n", "0 1 2 3 4\n1\n2\n3\n4\n"})
    ExpectAsked(star, "fit both", "--input-format adjlist", "0-1 0-2 0-3 0-4");
  ExpectAsked("1 0 3\n0 1 2\n2 0 4\n4 2 3\n3 1 4\n", "fit both",
              "--input-format adjlist", "0-1 0-2 1-3 2-4 3-4");
}

// Lines of plain numbers take a quicker way than quoted ones, which must agree.
TEST(NumberedLines, GiveWhatOtherLinesGive) {
  std::mt19937 random(1);
  const char* const odd_cells[] = {"007", "4294967297", "12.0", "", "NA"};
  for (int trial = 0; trial < 200; ++trial) {
    const std::string separator(1, ",\t;"[trial % 3]),
        end = trial % 2 == 0 ? "\n" : "\r\n";
    std::string plain = absl::StrCat("source", separator, "target", separator,
                                     "weight", end),
                quoted = plain;
    for (int row = 0; row < 600; ++row) {
      std::vector<std::string> cells = {absl::StrCat(random() % 300),
                                        absl::StrCat(random() % 300),
                                        absl::StrCat(random() % 900 / 8.0)};
      if (row > 500 && random() % 50 == 0)
        cells[random() % 2] = odd_cells[random() % 5];
      absl::StrAppend(&plain, absl::StrJoin(cells, separator), end);
      absl::StrAppend(&quoted, "\"",
                      absl::StrJoin(cells, "\"" + separator + "\""), "\"", end);
    }
    const ReadOptions options = {.two_mode = false, .spellings = "keep"};
    ASSERT_THAT(Weights(plain, "f", options), Not(StartsWith("error")));
    EXPECT_EQ(Weights(plain, "f", options), Weights(quoted, "f", options));
    EXPECT_EQ(ParseNetwork("f", plain, options)->network.names,
              ParseNetwork("f", quoted, options)->network.names);
  }
}

}  // namespace
}  // namespace boxcover
