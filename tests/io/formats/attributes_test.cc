// The attributes of the nodes, and the coordinates among them.

#include <string>

#include "absl/strings/str_cat.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "io/formats/coordinates.h"
#include "io/formats/read_network.h"
#include "io/formats/write_network.h"

namespace boxcover {
namespace {

using ::testing::HasSubstr;

std::string PlacesIn(const Network& network) {
  std::string text;
  for (const auto [x, y] : CoordinatesOf(network).positions)
    absl::StrAppend(&text, x, ",", y, " ");
  return text;
}

// Each value with its node, its name and its type.
std::string AttributesIn(const Network& network) {
  std::string text;
  for (const NodeColumn& column : network.data.columns) {
    for (NodeId i = 0; column.name != "name" && i < column.nodes.size(); ++i)
      absl::StrAppend(&text, network.names[column.nodes[i]], ".", column.name,
                      ":", column.type, "=", column.values[i], " ");
  }
  return text;
}

constexpr char kStreets[] = R"(<graphml>
  <key id="d0" for="graph" attr.name="crs" attr.type="string"/>
  <key id="d1" for="node" attr.name="y" attr.type="string"/>
  <key id="d2" for="node" attr.name="x" attr.type="string"/>
  <key id="d3" for="node" attr.name="box" attr.type="int"><default>7</default></key>
  <key id="d4" for="node" attr.name="note &amp; more" attr.type="boolean"/>
  <graph><data key="d0">epsg:4326</data>
  <node id="far"><data key="d1">0</data><data key="d2">0</data></node>
  <node id="a"><data key="d1">59</data><data key="d2">10.50</data><data key="d3">4</data></node>
  <node id="b"><data key="d1">61</data><data key="d2">11</data><data key="d4">&lt;b></data></node>
  <node id="c"/><edge source="a" target="b"/><edge source="c" target="b"/></graph></graphml>)";

TEST(AttributesTest, EachFormatGivesItsCoordinates) {
  for (
      const std::string text :
      {R"(graph [ node [ id 1 graphics [ x 1 y 2.5 ] ] node [ id 2 graphics [ x -3 y 4 ] ] ])",
       R"(graph [ node [ id 1 pos 1 label "a" pos 2.5 ] node [ id 2 pos -3 pos 4 ] ])",
       "*Vertices 2\n1 \"a\" 1 2.5 0.5 box\n2 \"b\" -3 4\n*Edges\n1 2\n",
       R"({"nodes": [{"id": "a", "pos": [1, 2.5]}, {"id": "b", "pos": [-3, 4]}], "links": []})",
       R"({"nodes": [{"id": "a", "Lon": 1, "Lat": 2.5}, {"id": "b", "Lon": -3, "Lat": 4}], "links": []})",
       R"({"elements": {"nodes": [{"data": {"id": "a"}, "position": {"y": 2.5, "x": 1}},
            {"data": {"id": "b"}, "position": {"x": -3, "y": 4}}], "edges": []}})",
       R"(<gexf xmlns="g" xmlns:viz="v"><graph><nodes><node id="a"><viz:position x="1" y="2.5"/></node>
           <node id="b"><viz:position x="-3" y="4"/></node></nodes></graph></gexf>)",
       R"(<graphml xmlns="g" xmlns:y="y"><key id="d" for="node" yfiles.type="nodegraphics"/><graph>
           <node id="a"><data key="d"><y:ShapeNode><y:Geometry x="1" y="2.5"/></y:ShapeNode></data></node>
           <node id="b"><data key="d"><y:ShapeNode><y:Geometry x="-3" y="4"/></y:ShapeNode></data></node>
           </graph></graphml>)"}) {
    const absl::StatusOr<LoadedNetwork> loaded = ParseNetwork("f", text);
    ASSERT_EQ(loaded.status(), absl::OkStatus()) << text;
    EXPECT_EQ(PlacesIn(loaded->network), "1,2.5 -3,4 ") << text;
  }
  EXPECT_EQ(PlacesIn(ParseNetwork("f.swc", "1 1 1 2.5 0 1 -1\n2 1 -3 4 0 1 1\n")
                         .value()
                         .network),
            "1,2.5 -3,4 ");
  EXPECT_EQ(
      PlacesIn(ParseNetwork("f", "*Vertices 2\n1 a 0 0\n2 b 0 0\n*Edges\n")
                   .value()
                   .network),
      "");
}

TEST(AttributesTest, TheyFollowTheirNodesIntoAComponentAndAFile) {
  const Network streets = LargestComponent(
      ParseNetwork("f", kStreets, {.keep_attributes = true}).value().network);
  EXPECT_EQ(PlacesIn(streets), "10.5,59 11,61 nan,nan ");
  EXPECT_NEAR(CoordinatesOf(streets).aspect, 2, 1e-9);

  const std::string written = FormatGraphml(streets, {{"box", {0, 0, 1}}});
  EXPECT_THAT(
      written,
      HasSubstr(R"("input_box" attr.type="long"><default>7</default>)"));
  const Network again =
      ParseNetwork("f", written, {.keep_attributes = true}).value().network;
  EXPECT_EQ(AttributesIn(again),
            "a.input_box:1=4 a.y:3=59 b.y:3=61 a.x:3=10.50 b.x:3=11 a.box:1=0 "
            "b.box:1=0 c.box:1=1 "
            "b.note & more:3=<b> ");
  EXPECT_EQ(again.data.crs, "epsg:4326");
}

TEST(AttributesTest, AColumnTakesTheTypeThatHoldsAllItsValues) {
  const std::string text =
      R"({"links": [{"source": "a", "target": "b"}, {"source": "b", "target": "a"}], "nodes": [
      {"id": "a", "size": 1, "big": 123456789012345678901, "odd": true, "on": true},
      {"id": "b", "size": 1.5, "odd": 2, "on": false, "none": null}]})";
  EXPECT_EQ(
      AttributesIn(
          ParseNetwork("f", text, {.keep_attributes = true}).value().network),
      "a.size:2=1 b.size:2=1.5 a.big:3=123456789012345678901 a.odd:3=true "
      "b.odd:3=2 "
      "a.on:0=true b.on:0=false ");
  EXPECT_EQ(AttributesIn(ParseNetwork("f", text).value().network), "");
  EXPECT_THAT(
      AttributesIn(
          ParseNetwork("f", text, {.two_mode = true, .keep_attributes = true})
              .value()
              .network),
      HasSubstr("b (1).size:2=1.5 b (2).size:2=1.5"));
}

}  // namespace
}  // namespace boxcover
