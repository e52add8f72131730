// Dense matrices as programs and people save them, and the tables that only
// look like them.

#include <string>
#include <vector>

#include "absl/strings/ascii.h"
#include "absl/strings/str_replace.h"
#include "base/option_text.h"
#include "gmock/gmock.h"
#include "graph/random.h"
#include "gtest/gtest.h"
#include "tests/io/formats/reading.h"

namespace boxcover {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::StartsWith;

void ExpectClean(const std::string& graph,
                 const std::vector<std::string>& texts,
                 const ReadOptions& options = {}) {
  for (const std::string& text : texts) {
    EXPECT_EQ(Read(text, "f", options), graph) << text;
    EXPECT_EQ(Warnings(text, "f", options), "") << text;
  }
}

void ExpectRemedy(const std::string& graph, const std::string& text,
                  const std::string& flags) {
  EXPECT_THAT(Remedies(text), testing::Contains(testing::Pair(flags, graph)))
      << Read(text);
}

auto IsRefusal(int line, const std::string& cause) {
  return AllOf(StartsWith(absl::StrCat("error: f:", line, ": ")),
               HasSubstr(cause));
}

constexpr char kPath[] = "1-2 2-3 3-4";
constexpr char kNamedPath[] = "a-b b-c c-d";

TEST(Matrices, KeepTheirFirstNodeWithoutLabels) {
  ExpectClean(
      "1-2 1-3 1-4 2-3 2-4 3-4",
      {"1,0.5,0.2,0.3\n0.5,1,0.6,0.7\n0.2,0.6,1,0.9\n0.3,0.7,0.9,1\n",
       "0 12 30 47\n12 0 18 35\n30 18 0 17\n47 35 17 0\n",
       "0 1 2 3\n1 0 1 2\n2 1 0 1\n3 2 1 0\n",
       "Inf 0.5 0.2 0.3\n0.5 Inf 0.6 0.7\n0.2 0.6 Inf 0.9\n0.3 0.7 0.9 Inf\n",
       ",0.5,0.2,0.3\n0.5,,0.6,0.7\n0.2,0.6,,0.9\n0.3,0.7,0.9,\n"},
      {.min_weight = 0});
}

TEST(Matrices, AsPandasSavesThem) {
  ExpectClean("0-1 1-2 2-3",
              {",0,1,2,3\n0,0,1,0,0\n1,1,0,1,0\n2,0,1,0,1\n3,0,0,1,0\n",
               "0,1,2,3\n0,1,0,0\n1,0,1,0\n0,1,0,1\n0,0,1,0\n",
               "0,0,1,0,0\n1,1,0,1,0\n2,0,1,0,1\n3,0,0,1,0\n"});
  ExpectClean(kNamedPath,
              {",a,b,c,d\n0,0,1,0,0\n1,1,0,1,0\n2,0,1,0,1\n3,0,0,1,0\n",
               ",0,1,2,3\na,0,1,0,0\nb,1,0,1,0\nc,0,1,0,1\nd,0,0,1,0\n",
               ",name,a,b,c,d\n0,a,0,1,0,0\n1,b,1,0,1,0\n2,c,0,1,0,1\n"
               "3,d,0,0,1,0\n",
               "# a b c d\n0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n"});
}

TEST(Matrices, MayHaveNumbersAsLabelsAndAsTheCorner) {
  ExpectRemedy("12-40 40-7", "0 12 40 7\n12 0 1 0\n40 1 0 1\n7 0 1 0\n",
               "--header yes");
  ExpectClean("12.0-40.0 40.0-7.0",
              {"id 12.0 40.0 7.0\n12.0 0 9 0\n40.0 0 0 8\n7.0 0 0 0\n"});
  const std::string hub = "0 12 40 7\n12 0 9 0\n40 9 0 0\n7 0 0 0\n";
  ExpectRemedy("1-2 1-3 1-4 2-3", hub, "--header no");
  ExpectClean("1-2 1-3 1-4 2-3", {hub}, {.header = "no"});
  ExpectClean("12-40 7", {hub}, {.header = "yes"});
}

TEST(Matrices, AsRSavesThem) {
  ExpectClean("1 a-b-c b-c-d e",
              {"\"X1.a\" \"b.c\" \"d.e\"\n\"1 a\" 0 1 0\n\"b-c\" 1 0 1\n"
               "\"d e\" 0 1 0\n",
               "\"\";\"d.e\";\"X1.a\";\"b.c\"\n\"1 a\";0;0;0,5\n"
               "\"b-c\";2;0,5;0\n\"d e\";0;0;2\n"});
  ExpectClean("10-20 20-30", {"10 20 30\n10 0 1 0\n20 1 0 1\n30 0 1 0\n",
                              ",X10,X20,X30\n10,0,1,0\n20,1,0,1\n30,0,1,0\n"});
  ExpectRemedy("Bob-Renée José-Renée",
               ",Jos.,Ren..e,Bob\nJosé,0,1,0\nRenée,1,0,1\nBob,0,1,0\n",
               "--one-mode");
  ExpectRemedy("a (1)-b a (3)-c b-c",
               ",a,b,a.1,c\na,0,1,0,0\nb,1,0,0,1\na,0,0,0,1\nc,0,1,1,0\n",
               "--one-mode");
}

TEST(Matrices, HaveNothingAroundThemButATitle) {
  const std::string square = ",a,b,c,d\na,,1,,\nb,1,,1,\nc,,1,,1\nd,,,1,\n";
  ExpectClean(kNamedPath, {"Who knows whom,,,,\n,,,,\n" + square});
  ExpectRemedy(kNamedPath, square + ",,,,\nSource: a survey,,,,\n",
               "--rows 1-5");
  ExpectRemedy(kNamedPath, square + ",,,,\n,,,,-\n", "--rows 1-5");
  ExpectRemedy(kNamedPath,
               "data data 9 8 9 7\ndata data a b c d\n9 a 0 1 0 0\n8 b 1 0 1 "
               "0\n9 c 0 1 0 1\n7 d 0 0 1 0\n",
               "--rows 2- --skip-columns 1");
  ExpectRemedy(kNamedPath,
               ",,up,,down,,\n,,a,b,c,d,\nup,a,,1,,,a\nup,b,1,,1,,b\ndown,c,,1,"
               ",1,c\ndown,d,,,1,,d\n,,a,b,c,d,\n",
               "--rows 2-6 --skip-columns 1,7");
  ExpectRemedy(
      kNamedPath,
      ",a,b,c,d\n,km,km,km,km\na,0,1,0,0\nb,1,0,1,0\nc,0,1,0,1\nd,0,0,1,0\n",
      "--rows 1,3-");
}

TEST(Matrices, AsSpreadsheetsAndOtherProgramsSaveThem) {
  ExpectClean(kNamedPath,
              {";a;b;c;d\na;0;1;0;0\nb;1;0;1;0\nc;0;1;0;1\nd;0;0;1;0\n",
               ("ID\ta\tb\tc\td\na\t0\t1\t0\t0\nb\t1\t0\t1\t0\nc\t0\t1\t0\t1\nd"
                "\t0\t0\t1\t0\n"),
               ",,a,b,c,d\n,a,0,1,0,0\n,b,1,0,1,0\n,c,0,1,0,1\n,d,0,0,1,0\n",
               ",a,b,c,d\na,,1\nb,1,,1\nc,,1,,1\nd,,,1\n",
               ",a,b,c,d\na,,x,,\nb,x,,x,\nc,,x,,x\nd,,,x,\n",
               ("Row,Var1,Var2,Var3,Var4\na,0,1,0,0\nb,1,0,1,0\nc,0,1,0,1\nd,0,"
                "0,1,0\n")});
  ExpectClean(kPath, {"0 1 0 0;\n1 0 1 0;\n0 1 0 1;\n0 0 1 0;\n",
                      "4\n0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n",
                      "   0.0e+00   1.0e+00   0.0e+00   0.0e+00\n"
                      "   1.0e+00   0.0e+00   1.0e+00   0.0e+00\n"
                      "   0.0e+00   1.0e+00   0.0e+00   1.0e+00\n"
                      "   0.0e+00   0.0e+00   1.0e+00   0.0e+00\n"});
  EXPECT_EQ(Weights(";a;b;c\na;0;1,200;0\nb;1,200;0;950\nc;0;950;0\n", "f",
                    {.decimal = "point"}),
            "a-b:1200 b-c:950");
  EXPECT_EQ(Weights(";a;b;c\na;0;1.200;0\nb;0;0;0,5\nc;0;0;0\n", "f",
                    {.decimal = "comma"}),
            "a-b:1200 b-c:0.5");
}

TEST(Matrices, HaveTruthValuesAndMarksForNoEdge) {
  const std::string text = "0 E N N\nE 0 E N\nN E 0 E\nN N E 0\n";
  for (const char* none : {"inf", "Inf", "NaN", "NA", "-", "."})
    ExpectClean(kPath, {absl::StrReplaceAll(text, {{"E", "2"}, {"N", none}})});
  ExpectClean(kNamedPath,
              {",a,b,c,d\na,False,True,False,False\nb,True,False,True,False\n"
               "c,False,True,False,True\nd,False,False,True,False\n",
               "a b c d\nF T F F\nT F T F\nF T F T\nF F T F\n"});
  for (const char* none : {"-1", "9999"}) {
    const std::string lengths =
        absl::StrReplaceAll(text, {{"E", "2"}, {"N", none}});
    ExpectRemedy(kPath, lengths, OptionText("missing", none));
    ExpectClean(kPath, {lengths}, {.missing = none});
    EXPECT_EQ(Read(lengths, "f", {.missing = "none"}),
              "1-2 1-3 1-4 2-3 2-4 3-4");
  }
  ExpectClean(kPath, {"0 1 0 0\n1 0 -1 0\n0 -1 0 1\n0 0 1 0\n"});
  const std::string both = "0 0 inf inf\n0 0 2 inf\ninf 2 0 3\ninf inf 3 0\n";
  ExpectRemedy("1 2-3 3-4", both, "--zero-weights drop");
  ExpectClean(kPath, {both}, {.zero_weights = "keep"});
}

TEST(Matrices, LoseTheirTotalsOnlyByAFlag) {
  const std::string body =
      "a,0,1,0,0,1\nb,1,0,2,0,3\nc,0,2,0,1,3\nd,0,0,1,0,1\n";
  for (const std::string& text :
       {",a,b,c,d,Total\n" + body + "Total,1,3,3,1,8\n",
        ",a,b,c,d,Razem\n" + body + "Razem,1,3,3,1,\n"})
    ExpectRemedy(kNamedPath, text, "--footer yes");
  ExpectRemedy(kNamedPath, ",a,b,c,d,Sum\n" + body, "--skip-columns 6");
  ExpectRemedy(kPath, "0 1 0 0 1\n1 0 2 0 3\n0 2 0 1 3\n0 0 1 0 1\n1 3 3 1 8\n",
               "--footer yes");
  ExpectRemedy("a-b b-c",
               ",a,b,c,All\na,,2,,2\nb,2,,4,3\nc,,4,,4\nAll,2,3,4,3\n",
               "--footer yes");
  ExpectRemedy("BP-Total Eni-Total",
               ",BP,Eni,Total\nBP,0,0,1\nEni,0,0,1\nTotal,1,1,0\n",
               "--footer no");
}

TEST(Matrices, MayBeTriangles) {
  ExpectClean(kPath, {"0\n1 0\n0 1 0\n0 0 1 0\n", "0 1 0 0\n0 1 0\n0 1\n0\n",
                      "0,,,\n1,0,,\n0,1,0,\n0,0,1,0\n"});
  ExpectClean(kNamedPath, {",a,b,c,d\na,0\nb,1,0\nc,0,1,0\nd,0,0,1,0\n",
                           "a\nb 1\nc 0 1\nd 0 0 1\n",
                           "a b c d\na 0 1 0 0\nb 0 1 0\nc 0 1\nd 0\n"});
  ExpectRemedy("1-2 2-3 3-4 4-5", "2\n0 3\n0 0 4\n0 0 0 5\n", "--diagonal no");
}

TEST(Matrices, AreMatchedByTheirLabels) {
  ExpectClean("Ada-Zoë Max-Zoë",
              {",Max,Ada,Zoë\nAda,0,0,1\nZoë,1,1,0\nMax,0,0,1\n",
               ",MAX,ada,ZOË\nAda,0,0,1\nZoë,1,1,0\nMax,0,0,1\n",
               ",Max,Ada,Zoe\xCC\x88\nAda,0,0,1\nZoë,1,1,0\nMax,0,0,1\n"});
  ExpectClean("A-a A-b", {",b,A,a\na,0,1,0\nA,1,0,1\nb,0,1,0\n"});
  ExpectClean("hub-source hub-target",
              {",source,hub,target\nsource,0,1,0\nhub,1,0,1\ntarget,0,1,0\n"});
  ExpectRemedy("a-b b-c", ",a,bb,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", "--one-mode");
  const std::string crossed = ",b,c,d\na,1,0,0\nb,0,1,0\nc,0,0,1\n";
  ExpectRemedy(kNamedPath, crossed, "--one-mode");
  ExpectClean(kNamedPath, {crossed}, {.two_mode = false});
}

TEST(Matrices, MayHaveColumnsOfNotes) {
  ExpectRemedy("a-b b-c", ",a,b,c,note\na,0,1,0,new\nb,1,0,1,\nc,0,1,0,left\n",
               "--skip-columns 5");
  ExpectRemedy("a-b b-c",
               "id,team,a,b,c\na,red,0,1,0\nb,red,1,0,1\nc,blue,0,1,0\n",
               "--skip-columns 2");
  const std::string ages = ",a,b,c,age\na,0,1,0,31\nb,1,0,1,45\nc,0,1,0,28\n";
  ExpectRemedy("a-b b-c", ages, "--skip-columns 5");
  ExpectClean("a-b b-c", {ages}, {.skip_columns = "5"});
  ExpectClean("a-b b-c", {ages}, {.skip_columns = "Age"});
  EXPECT_THAT(Read(ages, "f", {.skip_columns = "height"}),
              IsRefusal(1, "no such column"));
}

TEST(Matrices, MayHaveTwoModes) {
  ExpectClean("ann-golf ann-polo bob-golf judo",
              {",golf,judo,polo\nann,1,0,1\nbob,1,0,0\n"});
  ExpectClean("ann-golf bob-golf bob-polo cy-polo",
              {"name,golf,polo\nann,1,0\nbob,1,1\ncy,0,1\n"});
  const std::string bare = "1 0 1 0\n0 0 1 1\n";
  ExpectRemedy("c1-r1 c2 c3-r1 c3-r2 c4-r2", bare, "--two-mode");
  ExpectClean("c1-r1 c2 c3-r1 c3-r2 c4-r2", {bare}, {.two_mode = true});
  ExpectClean("a (1)-a (2) a (1)-b (2) b (1)", {",a,b\na,1,1\nb,0,0\n"},
              {.two_mode = true});
  ExpectClean("c1-r1 c2 c3-r2 c4 c5-r1 c6", {"1 0 0 0 1 0\n0 0 1 0 0 0\n"});
  const std::string tie = ",p,q,r\na,0,1,0\nb,0,0,1\nc,0,0,0\n";
  EXPECT_THAT(Read(tie), IsRefusal(4, "--one-mode"));
  ExpectClean("a-b b-c", {tie}, {.two_mode = false});
  ExpectClean("a-q b-r c p", {tie}, {.two_mode = true});
}

TEST(Matrices, AreToldFromLists) {
  const std::string counts =
      "14 9 22 5\n3 17 8 20\n21 6 11 13\n7 12 19 4\n16 2 10 18\n9 23 1 15\n";
  EXPECT_THAT(Read(counts), IsRefusal(1, "--input-format matrix"));
  EXPECT_EQ(Read(counts, "f.edges"), "12-7 14-9 16-2 17-3 21-6 23-9");
  for (const char* list :
       {"1 2 3\n2 3 1\n3 4 2\n", "1 2 1 1\n3 2 1 1\n3 4 1 1\n4 3 1 1\n",
        "1 2 0.5 0.1\n2 3 0.2 0.7\n3 4 0.1 0.3\n",
        ",0,1,2\n0,1,2,old\n1,2,3,old\n2,3,4,new\n"}) {
    EXPECT_EQ(Read(list), kPath) << list;
  }
  ExpectClean("1-2 1-3 1-4 2-3 2-4 3-4",
              {"1 2 3 4\n2 3 4\n3 4\n4\n", "1,2,3,4\n2,3,4,\n3,4,,\n4,,,\n"});
}

TEST(Matrices, AreRefusedWhereTheyAreDamaged) {
  EXPECT_THAT(Read("0 1 0 0\n1 0 1 0 1\n0 1 0 1\n0 0 1 0\n"),
              IsRefusal(2, "5 cells, not 4"));
  EXPECT_THAT(Read(",a,b,c,d\na,0,1,0,0\nb,1,0,1,0\nc,0,1,0,1\n"),
              IsRefusal(4, "not square"));
  EXPECT_THAT(Read(",a,b,c,d\na,,1,,\nb,1,,1,\nc,,1,,1\nd,,"),
              IsRefusal(5, "not 4"));
  const std::string tag = ",a,b,#c\na,0,1,0\nb,0,0,0\n#c,0,1,0\n";
  EXPECT_THAT(Read(tag), IsRefusal(4, "--comments spaced"));
  ExpectClean("#c-b a-b", {tag}, {.comments = "no"});
  const std::string word = "0 1 0 0\n1 0 1 0\n0 1 0 unsure\n0 0 1 0\n";
  EXPECT_THAT(Read(word), IsRefusal(3, "--missing"));
  ExpectClean(kPath, {word}, {.missing = "unsure"});
}

TEST(Matrices, KeepTheirWeights) {
  const std::string text =
      ",a,b,c,d\na,1,0.9,0.1,-0.2\nb,0.9,1,0.8,0.3\nc,0.1,0.8,1,0.7\n"
      "d,-0.2,0.3,0.7,1\n";
  EXPECT_THAT(Warnings(text), HasSubstr("--min-weight"));
  ExpectClean(kNamedPath, {text}, {.min_weight = 0.7});
  EXPECT_EQ(Weights(text, "f", {.keep_strongest = 0.5}),
            "a-b:0.9 b-c:0.8 c-d:0.7");
  EXPECT_EQ(Weights("0 2 0\n5 0 1\n0 0 0\n"), "1-2:5 2-3:1");
  EXPECT_THAT(Read(text, "f", {.weight = "a"}), HasSubstr("--weight names"));
}

TEST(Matrices, NeedLittleMoreMemoryThanTheirText) {
  constexpr int kNodes = 1500;
  std::string text;
  for (int i = 0; i < kNodes; ++i) {
    for (int j = 0; j < kNodes; ++j) text += j == i + 1 ? "1 " : "0 ";
    text.back() = '\n';
  }
  const auto loaded =
      ParseNetwork("f", text, {.memory_bytes = text.size() * 3 / 2});
  ASSERT_TRUE(loaded.ok()) << loaded.status();
  EXPECT_EQ(loaded->network.graph.num_edges(), kNodes - 1);
  EXPECT_TRUE(absl::IsResourceExhausted(
      ParseNetwork("f", text, {.memory_bytes = text.size() + 1000}).status()));
}

// Writes a random graph as a matrix, in a random mixture of the forms above.
class RandomMatrix {
 public:
  explicit RandomMatrix(Random& random)
      : random_(random),
        size_(4 + random.Below(Sometimes(30) ? 250 : 14)),
        header_(!Sometimes(3)),
        labels_(!Sometimes(3)),
        worded_(!Sometimes(3)),
        first_number_(header_ || labels_ ? random.Below(2) : 1),
        totals_(header_ && labels_ && Sometimes(5)),
        notes_(header_ && labels_ && worded_ && Sometimes(5)),
        separator_(AnyOf({",", ";", "\t", " "})),
        cells_(size_, std::vector<int>(size_)) {
    DrawEdges();
    for (NodeId node = 0; node < size_; ++node) columns_.push_back(node);
    if (header_ && labels_ && Sometimes(3))
      std::swap(columns_[random_.Below(size_)], columns_[random_.Below(size_)]);
    none_ = AnyOf({"0", "0", "0", "0.0", "NA", "inf", "-1", ""});
    if (separator_ == " " && none_.empty()) none_ = "NaN";
    if (totals_ && none_ == "-1") none_ = "0";
    truths_ = !totals_ && Sometimes(8);
  }

  std::string Expected() const {
    Network network{Graph::FromEdges(size_, edges_), {}};
    for (NodeId node = 0; node < size_; ++node) network.names.Add(Name(node));
    return Describe(network);
  }

  std::string Text() {
    std::string text = header_ ? Header() : "";
    const std::string diagonal = totals_ ? "0" : AnyOf({"0", "0", "1", "NA"});
    std::vector<int> sums(size_ + 1);
    for (NodeId i = 0; i < size_; ++i) {
      std::vector<std::string> row;
      if (labels_) row.push_back(Quote(Name(i)));
      int sum = 0;
      for (NodeId j = 0; j < size_; ++j) {
        const int weight = cells_[i][columns_[j]];
        row.push_back(i == columns_[j] ? diagonal : Value(weight));
        sum += weight;
        sums[j] += weight;
      }
      sums.back() += sum;
      if (totals_) row.push_back(absl::StrCat(sum));
      if (notes_) row.push_back(AnyOf({"new", "checked"}));
      text += Line(row);
    }
    if (!totals_) return text;
    return absl::StrCat(text, "Total", separator_,
                        absl::StrJoin(sums, separator_), "\n");
  }

 private:
  bool Sometimes(uint32_t one_in) { return random_.Below(one_in) == 0; }
  std::string AnyOf(const std::vector<std::string>& choices) {
    return choices[random_.Below(choices.size())];
  }

  void DrawEdges() {
    const bool symmetric = !Sometimes(3);
    const uint32_t heaviest = Sometimes(2) ? 1 : 40;
    for (uint32_t i = size_ + random_.Below(size_); i > 0; --i) {
      const NodeId from = random_.Below(size_);
      const NodeId to = (from + 1 + random_.Below(size_ - 1)) % size_;
      edges_.push_back({from, to});
      cells_[from][to] = static_cast<int>(1 + random_.Below(heaviest));
      if (symmetric) cells_[to][from] = cells_[from][to];
    }
  }

  std::string Name(NodeId node) const {
    if (!worded_ || (!header_ && !labels_))
      return absl::StrCat(node + first_number_);
    return absl::StrCat(node % 2 == 0 ? "Area " : "lobe-", 3 * node);
  }

  std::string Quote(const std::string& name) const {
    return separator_ == " " ? absl::StrCat("\"", name, "\"") : name;
  }

  std::string Value(int weight) const {
    if (truths_) return weight > 0 ? "TRUE" : "FALSE";
    return weight > 0 ? absl::StrCat(weight) : none_;
  }

  std::string Line(const std::vector<std::string>& cells) const {
    return absl::StrJoin(cells, separator_) + "\n";
  }

  std::string Header() {
    std::vector<std::string> cells;
    if (labels_ && (notes_ || !Sometimes(3)))
      cells.push_back(Quote(AnyOf({"", "id"})));
    const bool mangled = labels_ && Sometimes(3);
    const bool capitals = labels_ && Sometimes(4);
    for (const NodeId node : columns_) {
      std::string name = Name(node);
      if (mangled) absl::StrReplaceAll({{" ", "."}, {"-", "."}}, &name);
      cells.push_back(Quote(capitals ? absl::AsciiStrToUpper(name) : name));
    }
    if (totals_) cells.emplace_back("Total");
    if (notes_) cells.emplace_back("remark");
    return Line(cells);
  }

  Random& random_;
  const NodeId size_;
  const bool header_;
  const bool labels_;
  const bool worded_;
  const NodeId first_number_;
  const bool totals_;
  const bool notes_;
  const std::string separator_;
  std::vector<std::vector<int>> cells_;
  std::vector<Edge> edges_;
  std::vector<NodeId> columns_;
  std::string none_;
  bool truths_ = false;
};

TEST(Matrices, InRandomFormsAreRightOrRefused) {
  constexpr int kMatrices = 600;
  Random random(12);
  int right = 0;
  for (int i = 0; i < kMatrices; ++i) {
    RandomMatrix matrix(random);
    const std::string text = matrix.Text();
    const absl::StatusOr<LoadedNetwork> loaded = ParseNetwork("f", text);
    if (!loaded.ok()) continue;
    const bool is_right = Describe(loaded->network) == matrix.Expected();
    EXPECT_TRUE(is_right) << loaded->note << "\n" << text.substr(0, 600);
    right += is_right;
  }
  // The others have totals, notes or -1 for no edge.
  EXPECT_GT(right, 0.7 * kMatrices);
}

}  // namespace
}  // namespace boxcover
