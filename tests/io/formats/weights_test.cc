// The weights and the two modes of the formats that are made for graphs.

#include <string>

#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "tests/io/formats/reading.h"

namespace boxcover {
namespace {

using ::testing::HasSubstr;

// The arguments are the attributes of the edges 1-2 and 2-3.
std::string Gml(absl::string_view first, absl::string_view second) {
  return absl::StrCat(
      "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ]\n"
      "edge [ source 1 target 2 ",
      first, " ]\nedge [ source 2 target 3 ", second, " ] ]");
}

std::string Graphml(absl::string_view keys, absl::string_view first,
                    absl::string_view second) {
  return absl::StrCat("<graphml>", keys,
                      "<graph><node id='1'/><node id='2'/><node id='3'/>\n"
                      "<edge source='1' target='2'>",
                      first, "</edge>\n<edge source='2' target='3'>", second,
                      "</edge></graph></graphml>");
}

// `first` and `second` go on from inside the edges' start tags.
std::string Gexf(absl::string_view attributes, absl::string_view first,
                 absl::string_view second) {
  return absl::StrCat(
      "<gexf><graph><attributes class='edge'>", attributes,
      "</attributes><nodes><node id='1'/><node id='2'/><node id='3'/></nodes>"
      "<edges><edge source='1' target='2' ",
      first, "</edge><edge source='2' target='3' ", second,
      "</edge></edges></graph></gexf>");
}

std::string MatrixMarket(absl::string_view rest) {
  return absl::StrCat("%%MatrixMarket matrix ", rest);
}

TEST(GraphWeights, Gml) {
  EXPECT_EQ(Weights(Gml("value 2", "value 0.5")), "1-2:2 2-3:0.5");
  EXPECT_EQ(Weights(Gml("id 8 calls 2", "id 9 calls 3")), "1-2:2 2-3:3");
  const std::string both =
      Gml("km 7 weight 2 graphics [ weight 9 ]", "weight -1 km 8");
  EXPECT_EQ(Weights(both), "1-2:2 2-3:-1");
  EXPECT_EQ(Weights(both, "f", {.weight = "KM"}), "1-2:7 2-3:8");
  EXPECT_EQ(Read(both, "f", {.min_weight = 0}), "1-2 3");
  EXPECT_THAT(Read(both, "f", {.weight = "miles"}),
              HasSubstr("only \"km\", \"weight\""));
  EXPECT_THAT(Weights(Gml("weight 2", "")),
              HasSubstr("f:3: the edge's weight"));
}

TEST(GraphWeights, Graphml) {
  const std::string text = Graphml(
      "<key id='w' for='edge' attr.name='weight'><default>4</default></key>"
      "<key id='v' for='node' attr.name='weight'><default>9</default></key>"
      "<key id='k' for='edge' attr.name='km' attr.type='int'/>",
      "<data key='w'> 2.5 </data><data key='k'>7</data>",
      "<data key='k'>8</data>");
  EXPECT_EQ(Weights(text), "1-2:2.5 2-3:4");
  EXPECT_EQ(Weights(text, "f", {.weight = "km"}), "1-2:7 2-3:8");
  EXPECT_THAT(Read(text, "f", {.weight = "miles"}),
              HasSubstr("only \"km\", \"weight\""));
  const std::string keys =
      "<key id='i' for='edge' attr.name='weight' attr.type='long'/>"
      "<key id='d' for='edge' attr.name='weight' attr.type='double'/>";
  EXPECT_EQ(Weights(Graphml(keys, "<data key='i'>2</data>",
                            "<data key='d'>0.5</data>")),
            "1-2:2 2-3:0.5");
  EXPECT_THAT(Weights(Graphml(keys, "<data key='i'>2</data>", "")),
              HasSubstr("f:3: the edge's weight"));
}

TEST(GraphWeights, OsmnxTypesItsLengthAsAString) {
  EXPECT_EQ(
      Weights(
          Graphml(
              "<key id='l' for='edge' attr.name='length' attr.type='string'/>"
              "<key id='n' for='edge' attr.name='lanes' attr.type='string'/>",
              "<data key='l'>12.5</data><data key='n'>2</data>",
              "<data key='l'>80</data>"),
          "f", {.lengths = "direct"}),
      "1-2:12.5 2-3:80");
}

TEST(GraphWeights, TheMostKeepsTheNearestPairs) {
  const std::string distances = "0 1 5 9\n1 0 2 7\n5 2 0 3\n9 7 3 0\n";
  EXPECT_EQ(Read(distances, "f", {.max_weight = 3}), "1-2 2-3 3-4");
  EXPECT_EQ(Read(distances, "f", {.min_weight = 2, .max_weight = 3}),
            "1 2-3 3-4");
  EXPECT_THAT(Warnings(distances),
              HasSubstr("for distances with --max-weight"));
}

TEST(GraphWeights, Gexf) {
  const std::string text = Gexf(
      "<attribute id='0' title='km' type='float'><default>8</default>"
      "</attribute>",
      "weight='3'><attvalues><attvalue for='0' value='7'/></attvalues>", ">");
  EXPECT_EQ(Weights(text), "1-2:3 2-3:1");
  EXPECT_EQ(Weights(text, "f", {.weight = "km"}), "1-2:7 2-3:8");
  EXPECT_THAT(Read(text, "f", {.weight = "miles"}),
              HasSubstr("only \"km\", \"weight\""));
  EXPECT_EQ(Weights(Gexf("<attribute id='0' title='Weight' type='float'/>",
                         "><attvalue for='0' value='5'/>"
                         "<attvalue for='0' value='2'/>",
                         "><attvalue for='0' value='6'/>"),
                    "f", {.weight = "weight"}),
            "1-2:5 2-3:6");
}

TEST(GraphWeights, Pajek) {
  EXPECT_EQ(Weights("*Vertices 4\n*Arcs\n1 2 2\n2 1 5\n*Edges\n2 3 c Blue\n"
                    "3 4 [1-5]\n"),
            "1-2:5 2-3:1 3-4:1");
  EXPECT_EQ(Weights("*Vertices 3\n*Arcslist\n2 1 -3\n"), "1-2:1 2-3:-1");
  EXPECT_EQ(Weights("*Vertices 3\n*Matrix\n0 2 0\n0 0 0.5\n0 0 0\n"),
            "1-2:2 2-3:0.5");
}

TEST(GraphWeights, Metis) {
  const std::string text = "3 2 11\n4 2 9\n4 1 9 3 8\n4 2 8\n";
  EXPECT_EQ(Weights(text), "1-2:9 2-3:8");
  EXPECT_EQ(Warnings(text, "f", {.keep_weights = true}), "");
  EXPECT_THAT(
      Read("3 2 1\n2 9\n1 9 3 8\n2 7\n", "f.graph", {.keep_weights = true}),
      HasSubstr("f.graph:3: node 2 and a later neighbour"));
}

TEST(GraphWeights, MatrixMarket) {
  EXPECT_EQ(
      Weights(MatrixMarket("coordinate real general\n3 3 2\n2 1 .5\n2 3 -2\n")),
      "1-2:0.5 2-3:-2");
  EXPECT_EQ(
      Weights(MatrixMarket("coordinate complex hermitian\n2 2 1\n2 1 3 4\n")),
      "1-2:5");
  EXPECT_EQ(
      Weights(MatrixMarket("array real symmetric\n3 3\n0\n2\n0\n0\n3\n0\n")),
      "1-2:2 2-3:3");
  EXPECT_THAT(Weights(MatrixMarket("coordinate pattern general\n2 2 1\n2 1\n")),
              HasSubstr("no weights"));
}

TEST(GraphWeights, AZeroMayMeanNoEdgeUnlessItIsALength) {
  const std::string stored = MatrixMarket(
      "coordinate real symmetric\n4 4 6\n"
      "2 1 .5\n3 1 0\n3 2 .5\n4 1 0\n4 2 0\n4 3 .5\n");
  EXPECT_THAT(Remedies(stored), testing::Contains(testing::Pair(
                                    "--zero-weights drop", "1-2 2-3 3-4")));
  EXPECT_THAT(
      Remedies(Gml("weight 0", "weight 2")),
      testing::ElementsAre(testing::Pair("--zero-weights drop", "1 2-3"),
                           testing::Pair("--zero-weights keep", "1-2 2-3")));
  EXPECT_EQ(Warnings(Gml("length 0", "length 2"), "f", {.weight = "length"}),
            "");
}

TEST(GraphWeights, OnlyAttributesHaveNames) {
  for (const char* text : {"*Vertices 2\n*Edges\n1 2 3\n", "a pp b\n",
                           "3 2\n2\n1 3\n2\n", "3 3 2\n2 1\n3 2\n"}) {
    EXPECT_THAT(Read(text, "f", {.weight = "km"}),
                HasSubstr("no named attributes"));
  }
}

TEST(GraphModes, RowsAndColumnsAreKeptApartOnce) {
  const ReadOptions two = {.two_mode = true};
  const std::string oblong =
      MatrixMarket("coordinate pattern general\n2 3 2\n1 2\n2 3\n");
  EXPECT_EQ(Read(oblong, "f", two), "c1 c2-r1 c3-r2");
  EXPECT_EQ(Read(oblong, "f", {.two_mode = false}), "1-2 2-3");
  EXPECT_EQ(
      Weights(MatrixMarket("coordinate real symmetric\n2 2 2\n1 1 3\n2 1 4\n"),
              "f", two),
      "c1-r1:3 c1-r2:4 c2-r1:4");
  EXPECT_EQ(Read("*Vertices 3 1\n*Edges\n1 2\n3 1\n", "f", two), "1-2 1-3");
  EXPECT_THAT(Read("3 2\n2\n1 3\n2\n", "f", two), HasSubstr("--two-mode"));
}

}  // namespace
}  // namespace boxcover
