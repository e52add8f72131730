// What the formats' specifications and the libraries' manuals ask of a reader.

#include <string>
#include <utility>

#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "io/formats/write_network.h"
#include "tests/io/formats/reading.h"

namespace boxcover {
namespace {

using ::testing::HasSubstr;

TEST(SifSpecification, OnlyTabsOrSpacesSeparate) {
  const ReadOptions sif = {.format = "sif"};
  EXPECT_EQ(Read("1,4-a pd 3,5-b\n3,5-b pd 2,6-c\n", "f", sif),
            "1,4-a-3,5-b 2,6-c-3,5-b");
  EXPECT_EQ(Read("a;1 binds b;2\nb;2 binds c;3\n", "f", sif),
            "a;1-b;2 b;2-c;3");
  EXPECT_EQ(Read("a, b\tbinds\tc d\n", "f", sif), "a, b-c d");
  EXPECT_EQ(Read("a, binds, b\nb, binds, c\n", "f", sif), "a-b b-c");
  EXPECT_EQ(Read("a,pp,b\nb,pp,c\n", "f", sif), "a-b b-c");
}

TEST(SifSpecification, ARowMayStartWithACommentMark) {
  const std::string marked = "x binds y\n#1 binds x\n%2 pp y\n";
  EXPECT_EQ(Read(marked, "f.sif"), "#1-x %2-y x-y");
  EXPECT_EQ(Read(marked, "f.sif", {.comments = "yes"}), "x-y");
  EXPECT_EQ(Warnings("# made by hand\nx pp y\n", "f.sif"), "");
  EXPECT_THAT(Remedies("x pp y\n#z\n", "f.sif"),
              testing::ElementsAre(testing::Pair("--comments spaced", "#z x-y"),
                                   testing::Pair("--comments yes", "x-y")));
}

TEST(SifSpecification, TheUnicodeFormsOfANameAreOneNode) {
  EXPECT_EQ(Read("a pp Zoë\nZoe\u0308 pp b\n"), "Zoë-a Zoë-b");
}

TEST(EncodingSpecification, ALetterThatWaitsForAnAccentIsKept) {
  EXPECT_EQ(Read("x yz", "f", {.encoding = "CP1258"}), "x-yz");
  EXPECT_EQ(Read("x y\xE0", "f", {.encoding = "CP1255"}), "x-yא");
}

TEST(XmlSpecification, AnUndeclaredEntityIsNotDropped) {
  const std::string start = "<!DOCTYPE graphml SYSTEM 'g.dtd'";
  EXPECT_THAT(
      Read(start +
           "><graphml><graph>\n<node id='Zo&euml;'/></graph></graphml>"),
      HasSubstr("f:2: the entity \"euml\""));
  EXPECT_THAT(Read(start + " [<!ENTITY z 'Zo&euml;'>]><graphml><graph><node "
                           "id='&z;'/></graph></graphml>"),
              HasSubstr("the entity \"euml\""));
  EXPECT_EQ(Read(start + "><graphml><graph><node "
                         "id='a&amp;&#233;'/></graph></graphml>"),
            "a&é");
}

TEST(XmlSpecification, APrefixMeansWhatItIsBoundTo) {
  EXPECT_EQ(Read("<graphml xmlns='u' xmlns:p='u' xmlns:q='v'><graph>"
                 "<node id='a'/><p:node id='b'/><q:node id='x'/>"
                 "<q:node xmlns:q='u' id='c'/><q:node id='y'/>"
                 "<p:node xmlns:p='v' id='z'/>"
                 "<p:edge source='a' target='b'/></graph></graphml>"),
            "a-b c");
}

TEST(GraphmlSpecification, SeveralKeysMayShareAName) {
  EXPECT_EQ(Read("<graphml><key id='s' for='node' attr.name='label'/>"
                 "<key id='i' for='node' attr.name='label'/><graph>"
                 "<node id='n0'><data key='s'>a</data></node>"
                 "<node id='n1'><data key='i'>7</data></node>"
                 "<edge source='n0' target='n1'/></graph></graphml>"),
            "7-a");
}

TEST(GraphmlSpecification, WrittenIdsAreWellFormedAndDistinct) {
  Network network;
  for (const char* name : {"a\x02", "a␂", "b\uFFFE", "b\uFFFF", "c & d"})
    network.names.Add(name);
  network.graph = Graph::FromEdges(5, {{0, 1}, {2, 3}});
  EXPECT_EQ(Read(FormatGraphml(network)),
            "a␂-a␂ (1) b\uFFFD-b\uFFFD (4) c & d");
}

TEST(GmlSpecification, StringsNumbersAndNodesWithoutIds) {
  EXPECT_EQ(Read(R"(graph [ node [ id 1 label "D:\" ] node [ id 2 label "e" ])"
                 " edge [ source 1 target 2 ] ]"),
            "D:\\-e");
  EXPECT_EQ(Read("graph [ node [ id 7 ] node [ id -3 ] "
                 "edge [ source +007 target -03 ] ]"),
            "-3-7");
  EXPECT_EQ(Read("graph [ node [ id \"07\" ] node [ id \"7\" ] ]"), "07 7");
  EXPECT_EQ(Read("graph [ node [ label \"x\" ] node [ id 1 ] node [ ] ]"),
            "1 unnamed 2 x");
  EXPECT_EQ(Read("graph [ node [ id 1 label "
                 "\"&iexcl;&sect;&frac12;&iquest;&Agrave;&yuml;\" ] ]"),
            "¡§½¿Àÿ");
}

TEST(PajekSpecification, ReadsWhatIgraphReads) {
  EXPECT_EQ(Read("*Vertices 2\n1 \"a \\\"b\\\" c\" 0.5 0.5\n2 \"D:\\\"\n"
                 "*Edges\n1 2\n"),
            "D:\\-a \"b\" c");
  EXPECT_EQ(Read("*Vertices 3\n1 x\n"), "2 3 x");
  EXPECT_THAT(Warnings("*Vertices 3\n1 x\n"), HasSubstr("may be truncated"));
  EXPECT_EQ(Warnings("*Vertices 3\n1 x\n*Edges\n"), "");
  EXPECT_EQ(Read("*Vertices 3 1\n*Matrix\n0 0 1\n0 0 0\n1 0 0\n"), "1-3 2");
}

TEST(MatrixMarketSpecification, SizeLinesAndObjects) {
  const std::string banner = "%%MatrixMarket matrix coordinate real general\n";
  EXPECT_THAT(Read(banner + "4 4 9\n1 2 1\n2 3 1\n3 4 1\n7 1 1\n"),
              HasSubstr("f:6: the index \"7\" is out of range"));
  EXPECT_THAT(Warnings(banner + "% 8 8 2\n1 2 0.5\n2 3 0.5\n"),
              HasSubstr("f:2: this comment names 8 nodes"));
  EXPECT_EQ(Warnings(banner + "% 3 3 2\n1 2 0.5\n2 3 0.5\n"), "");
  EXPECT_THAT(Read("%%MatrixMarket vector array real general\n2\n1\n2\n"),
              HasSubstr("a vector, not a matrix"));
}

TEST(OtherFiles, AreRefusedByTheirNames) {
  const std::string zeros(8, '\0');
  const std::pair<std::string, const char*> starts[] = {
      {"\x80\x04\x95", "pickle"},
      {"ccopy_reg\n_reconstructor\n", "pickle"},
      {"RDX3\nX\n", "write.csv"},
      {"MATLAB 5.0 MAT-file", "MATLAB"},
      {"MATLAB 7.3 MAT-file", "MATLAB"},
      {"\x89HDF\r\n\x1A\n", "HDF5"},
      {"PAR1\x15\x04", "Parquet"},
      {"SQLite format 3", "SQLite"},
      {"\xD0\xCF\x11\xE0", ".xls"},
      {"⛾ gt\x01", "graph-tool"}};
  for (const auto& [start, name] : starts)
    EXPECT_THAT(Read(start + zeros), HasSubstr(name));
  EXPECT_THAT(Read("X\n" + zeros, "f.rds"), HasSubstr("write.csv"));
  EXPECT_THAT(Read("PAR1\x15" + zeros, "f.parquet"),
              HasSubstr("boxcover.dimension(\"f.parquet\")"));
  EXPECT_THAT(Read(zeros + "A", "old.mat"), HasSubstr("MATLAB"));
  EXPECT_EQ(Read("PAR1 PAR2\n", "text.mat"), "PAR1-PAR2");
}

// Each file is smaller than the budget, and what its reader holds is not.
TEST(ReadersMemory, IsCounted) {
  const std::string name(600'000, 'n');
  std::string attributes;
  std::string keys;
  for (int i = 0; i < 20'000; ++i) {
    absl::StrAppend(&attributes, " a", i, "=''");
    absl::StrAppend(&keys, "<key id='k", i, "'/>");
  }
  for (const std::string& text :
       {"graph [ node [ id 1 label \"&amp;" + name + "\" ] ]",
        "*Vertices 1\n1 " + name, "a pp " + name,
        "<gexf><graph><node id='a' unused='" + name + "'/></graph></gexf>",
        "<graphml><graph><node id='a'" + attributes + "/></graph></graphml>",
        "<graphml>" + keys + "<graph><node id='a'/></graph></graphml>"}) {
    SCOPED_TRACE(text.substr(0, 40));
    EXPECT_TRUE(absl::IsResourceExhausted(
        ParseNetwork("f", text, {.memory_bytes = 1 << 20}).status()));
    EXPECT_TRUE(ParseNetwork("f", text, {.memory_bytes = 1 << 24}).ok());
  }
  EXPECT_TRUE(absl::IsResourceExhausted(
      ParseNetwork("f", "a " + std::string(400'000, '\x80'),
                   {.memory_bytes = 1 << 20, .encoding = "CP1252"})
          .status()));
}

}  // namespace
}  // namespace boxcover
