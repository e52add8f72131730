// DIMACS, TNTP, LGL, UCINET DL and JSON, and the formats that are refused by
// their names.

#include <string>
#include <utility>

#include "base/atomic_file.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "tests/io/formats/reading.h"

namespace boxcover {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

TEST(MoreFormats, SamplesHaveWeightsForTheThresholds) {
  for (const std::string name :
       {"numbered.gr", "numbered.tntp", "numbered.lgl", "numbered.npy",
        "named.dl", "named.json", "named.cyjs", "named.xlsx"}) {
    SCOPED_TRACE(name);
    const std::string bytes =
        ReadWholeFile("tests/io/formats/samples/" + name).value();
    const bool named = name.starts_with("named");
    EXPECT_EQ(Warnings(bytes), "");
    EXPECT_EQ(Read(bytes, "f", {.keep_strongest = 0.25}),
              named ? "Ada-Max Born C# Eve Zoë" : "1-3 2 4 5");
    EXPECT_EQ(Read(bytes, "f", {.min_weight = 1.5}),
              named                   ? "Ada-Max Born Ada-Zoë C# Eve"
              : name == "numbered.gr" ? "1-2 1-3 3-4 5"
                                      : "1-2 1-3 4 5");
    EXPECT_THAT(Read(bytes, "f", {.weight = "absent"}), HasSubstr("--weight"));
  }
}

TEST(Dimacs, ReadsEachKindOfProblem) {
  EXPECT_EQ(Read("c x\np edge 3 1\nn 1 7\ne 1 2\n"), "1-2 3");
  EXPECT_EQ(Read("p tw 3 2\n1 2\nc x\n2 3\n"), "1-2 2-3");
  EXPECT_EQ(Read("p unheard 3 2\ne 1 2\ne 2 3\n"), "1-2 2-3");
  EXPECT_EQ(Read("p ocr 2 1 2\n1 3\n2 3\n"), "1-3 2-3");
  EXPECT_EQ(Read("p ocr 1 1 1 1\n2\n1\n1 2\n"), "1-2");
  EXPECT_EQ(Weights("p max 3 2\nn 1 s\nn 3 t\na 1 2 5\na 2 3 4\n"),
            "1-2:5 2-3:4");
  EXPECT_EQ(Weights("p min 2 1\na 1 2 0 9 4\n"), "1-2:4");
  EXPECT_EQ(Warnings("p sp 3 2\na 1 2 0\na 2 3 1\n"), "");
}

TEST(Dimacs, ACountMayBeOfEdgesOrOfDirections) {
  for (const char* text : {"p edge 3 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n",
                           "p edge 3 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n",
                           "p edge 3 4\ne 1 2\ne 2 3\n"}) {
    EXPECT_EQ(Read(text, "f", {.strict = true}), "1-2 2-3") << text;
  }
  EXPECT_THAT(Remedies("p edge 4 2\ne 1 2\n"),
              testing::ElementsAre(testing::Pair("--header no", "1-2 3 4")));
}

TEST(Dimacs, RefusesWhatIsCutOrIsNoGraph) {
  EXPECT_THAT(Read("p sp 3 2\na 1 2 1\n"), HasSubstr("truncated"));
  EXPECT_THAT(Read("p tw 3 2\n1 2\n2"),
              HasSubstr("f:3: the edge lacks an end"));
  EXPECT_THAT(Read("p edge 2 1\ne 0 1\n"), HasSubstr("f:2: the index \"0\""));
  EXPECT_THAT(Read("p edge 2 1\nq 1 2\n"), HasSubstr("starts with \"q\""));
  EXPECT_THAT(Read("p cnf 2 1\n1 -2 0\n"), HasSubstr("logical formula"));
  EXPECT_THAT(Read("p aux sp co 1\nv 1 5 5\n"), HasSubstr("coordinates"));
  EXPECT_THAT(Read("p edge 900000000 0\n", "f", {.memory_bytes = 1 << 20}),
              HasSubstr("--memory"));
}

TEST(Dimacs, LeavesAnEdgeListWithNodesCalledCAndP) {
  EXPECT_EQ(Read("c p 1 2\np q 2 1\nq c 4 4\n", "f.edges"), "c-p c-q p-q");
}

std::string Tntp(int nodes, int links, const char* body) {
  return absl::StrCat("<NUMBER OF NODES> ", nodes, "\t\n<NUMBER OF LINKS> ",
                      links, "\n<END OF METADATA>\n", body);
}

TEST(Tntp, WeighsByLengthUnlessAnotherColumnIsNamed) {
  const std::string text =
      Tntp(3, 2,
           "~ \tInit node \tTerm node \tCapacity (veh/h)\tLength (ft)\tFree "
           "Flow Time\t;\n\t1\t2\t900\t0\t7\t;\n\t2\t3\t450\t2.5\t8;\n");
  EXPECT_EQ(Weights(text, "f", {.strict = true}), "1-2:0 2-3:2.5");
  EXPECT_EQ(Weights(text, "f", {.weight = "capacity"}), "1-2:900 2-3:450");
  EXPECT_EQ(Weights(text, "f", {.weight = "free_flow_time"}), "1-2:7 2-3:8");
  EXPECT_EQ(Weights(text, "f", {.weight = "5"}), "1-2:7 2-3:8");
}

TEST(Tntp, ChecksItsCounts) {
  EXPECT_EQ(Read(Tntp(2, 1, "70 80 1 1 ;\n"), "f", {.strict = true}), "70-80");
  EXPECT_THAT(Warnings(Tntp(3, 1, "70 80 1 1 ;\n")),
              StartsWith("f:1: the file declares 3"));
  EXPECT_THAT(Read(Tntp(2, 2, "1 2 ;\n2 3 ;\n")), HasSubstr("links join 3"));
  EXPECT_THAT(Read(Tntp(2, 2, "1 2 1 1 ;\n")), HasSubstr("truncated"));
  EXPECT_THAT(Read(Tntp(2, 1, "1 ;\n")), HasSubstr("f:4: a link must"));
}

TEST(Tntp, NamesTheFileWithTheRoads) {
  for (const char* text :
       {"<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n2 : 5.0;\n",
        "Node\tX\tY\t;\n1\t50\t51\t;\n2\t32\t51\t;\n"}) {
    EXPECT_THAT(Read(text), HasSubstr("_net.tntp")) << text;
  }
}

TEST(Tntp, LetsNoPathRunThroughAZone) {
  const std::string roads =
      Tntp(5, 4, "1 3 1 1 ;\n3 4 1 1 ;\n4 5 1 1 ;\n5 1 1 1 ;\n");
  EXPECT_EQ(Read("<FIRST THRU NODE> 3\n" + roads), "3-4 4-5");
  EXPECT_EQ(Read("<FIRST THRU NODE> 1\n" + roads), "1-3 1-5 2 3-4 4-5");
}

TEST(Swc, WeighsEachSegmentByItsLength) {
  const std::string neuron =
      "# soma first\n1 1 0 0 0 4 -1\n2 3 3 4 0 1 1\n3 3 3 4 2 1 2\n";
  EXPECT_EQ(Weights(neuron), "1-2:5 2-3:2");
  EXPECT_EQ(Weights("7 3 0 0 1 1 9\n9 1 0 0 0 4 -1\n", "f.swc"), "7-9:1");
  EXPECT_THAT(Read(neuron + "4 3 0 0 0 1 8\n", "f.swc"),
              HasSubstr("f.swc:5: no point has the id \"8\""));
  EXPECT_THAT(Read(neuron + "3 3 0 0 0 1 1\n", "f.swc"),
              HasSubstr("a second point"));
  EXPECT_THAT(Read(neuron + "4 3 0", "f.swc"), HasSubstr("seven numbers"));
}

TEST(Lgl, IsKnownWithoutItsExtension) {
  EXPECT_EQ(Read("# a\nb\nc\n# b\nc\n# d\n", "f", {.strict = true}),
            "a-b a-c b-c d");
  EXPECT_EQ(Weights("# a\nb 2.5\nc 3\n# b\nc 1\n", "f", {.strict = true}),
            "a-b:2.5 a-c:3 b-c:1");
  EXPECT_EQ(Read("# a\nb\n", "f.lgl"), "a-b");
  EXPECT_THAT(Read("# a\nb c\n", "f", {.format = "lgl"}),
              HasSubstr("f:2: LGL"));
}

TEST(Lgl, LeavesAnEdgeListWithShortComments) {
  const ReadOptions strict = {.strict = true};
  EXPECT_EQ(Read("# train\n1 2\n2 3\n# test\n3 4\n", "f", strict),
            "1-2 2-3 3-4");
  EXPECT_EQ(Read("# friends\na,b\n# foes\nb,c\n", "f", strict), "a-b b-c");
  EXPECT_THAT(Remedies("# 1\n2 3\n3 4\n# 2\n4 1\n"),
              testing::ElementsAre(
                  testing::Pair("--input-format edgelist", "1-4 2-3 3-4"),
                  testing::Pair("--input-format lgl", "1-2 1-3 2-4")));
}

TEST(Dl, ReadsEachLayout) {
  for (const char* text : {
           "DL N=3\nDATA:\n0 1 0 1 0\n1 0 1 0\n",
           "dl n 3 data: 0 1 . 1 0 1 1E38 1 0",
           "dl n=3 diagonal=absent\ndata:\n1 0\n1 1\n0 1\n",
           "dl n=3 format=upperhalf\ndata:\n0 1 0\n0 1\n0\n",
           "dl n=3 format=lowerhalf diagonal absent\ndata:\n1\n0 1\n",
           "dl n=3, format=edgelist1\ndata:\n1 2\n3,2,5\n",
           "dl n=3 format=nodelist1\ndata:\n2 1 3\n",
           "dl n=3 format=nodelist1b\ndata:\n0\n2 1 3\n0\n",
       }) {
    EXPECT_EQ(Read(text, "f", {.strict = true}), "1-2 2-3") << text;
  }
}

TEST(Dl, ReadsListedAndEmbeddedLabels) {
  EXPECT_EQ(Read("dl n=2\nlabels:\nData,\"Row 1\"\ndata:\n0 1\n1 0\n"),
            "Data-Row 1");
  EXPECT_EQ(
      Read("dl n=3 format=edgelist1\nlabels embedded:\ndata:\na b\nB c\n"),
      "a-b b-c");
  EXPECT_EQ(Read("dl n=3 format=edgelist1\nlabels embedded\ndata:\n1 b\n"),
            "1-b 2");
  EXPECT_EQ(
      Read("dl n=3 labels embedded\ndata:\nc b a\na 0 1 0\nb 0 0 1\nc 0 0 0\n"),
      "a-b c");
  EXPECT_THAT(Warnings("dl n=3 format=el1 labels embedded\ndata:\na b\nA b\n"),
              HasSubstr("letter case"));
}

TEST(Dl, KeepsTwoModesApart) {
  EXPECT_EQ(Read("dl nr=1 nc=2\ndata:\n1 1\n"), "c1-r1 c2-r1");
  EXPECT_EQ(Read("dl nr=2 nc=2 format=edgelist2\ndata:\n1 1\n2 2\n"),
            "c1-r1 c2-r2");
  const std::string square = "dl nr=2 nc=2\ndata:\n0 1\n1 0\n";
  EXPECT_THAT(Warnings(square), HasSubstr("--two-mode"));
  EXPECT_EQ(Read(square, "f", {.two_mode = false, .strict = true}), "1-2");
}

TEST(Dl, AsksWhichOfSeveralMatrices) {
  for (const char* text :
       {"dl n=3 nm=2\nlevel labels:\nx y\ndata:\n0 1 0 0 0 0 0 0 0\n0 0 0 0 0 "
        "4 0 0 0\n",
        "dl n=3 nm=2 format=edgelist1\ndata:\n1 2\n!\n2 3 4\n"}) {
    EXPECT_THAT(Read(text), HasSubstr("--graph"));
    EXPECT_EQ(Weights(text, "f", {.graph = 2}), "2-3:4");
  }
}

TEST(Dl, RefusesDataThatDoNotMeetTheHeader) {
  EXPECT_THAT(Read("dl n=2\ndata:\n0 1\n1\n"),
              HasSubstr("f:4: there are fewer"));
  EXPECT_THAT(Read("dl n=1\ndata:\n0\n1\n"), HasSubstr("f:4: there are more"));
  EXPECT_THAT(Read("dl n=2 format=el1\ndata:\na b\n"),
              HasSubstr("labels embedded"));
  EXPECT_THAT(Read("dl n=2\nlabels:\na,b,c\ndata:\n0 1 1 0\n"),
              HasSubstr("3 labels"));
  EXPECT_THAT(Read("dl n=2 format=blockmatrix\ndata:\n"),
              HasSubstr("blockmatrix"));
  EXPECT_THAT(Read("dl n=2\ndatafile=x.txt\n"), HasSubstr("another file"));
}

TEST(NodeLinkJson, ReadsWhatLibrariesWrite) {
  for (
      const char* text : {
          R"({"edges": [{"source": "a", "target": "b"}], "nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}]})",
          R"({"nodes": [{"name": "c"}, {"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 2}]})",
          R"({"nodes": ["a", "b", "c"], "links": [{"source": {"id": "a", "x": NaN}, "target": {"id": "b"}}]})",
          R"({"nodes": [{"id": 7, "label": "a"}, {"id": 8, "label": "b"}, {"id": 9, "label": "c"}], "edges": [{"from": 7, "to": 8}]})",
          R"({"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}], "adjacency": [[{"id": "b"}], [{"id": "a"}], []]})",
          R"({"graph": {"nodes": {"a": {}, "b": {}, "c": {}}, "edges": [["a", "b"]]}})",
          R"([{"source": "a", "target": "b"}, {"source": "c", "target": "c"}])",
      }) {
    EXPECT_EQ(Read(text, "f", {.strict = true}), "a-b c") << text;
  }
  EXPECT_EQ(
      Read(
          R"({"nodes": [{"id": [0, 0]}, {"id": [0, 1]}], "links": [{"source": [0, 0], "target": [0, 1]}]})"),
      "(0, 0)-(0, 1)");
}

TEST(NodeLinkJson, TakesEndsAsIdsBeforePositions) {
  EXPECT_EQ(
      Read(
          R"({"nodes": [{"id": 2}, {"id": 0}, {"id": 1}], "links": [[0, 1.0]]})",
          "f", {.strict = true}),
      "0-1 2");
  EXPECT_EQ(
      Read(
          R"({"nodes": [{"id": 1}, {"id": 2}, {"id": 3}], "links": [[0, 1], [1, 2]]})",
          "f", {.strict = true}),
      "1-2 2-3");
  EXPECT_THAT(Warnings(R"({"nodes": ["2", "0", "1"], "links": [[0, 1]]})"),
              HasSubstr("may be positions"));
}

TEST(NodeLinkJson, FindsTheWeights) {
  const std::string text =
      R"({"links": [{"source": 1, "target": 2, "value": 3, "attributes": {"km": 0.5}}]})";
  EXPECT_EQ(Weights(text), "1-2:3");
  EXPECT_EQ(Weights(text, "f", {.weight = "km"}), "1-2:0.5");
  EXPECT_EQ(Weights(R"({"edges": [[1, 2, 4], [2, 3, {"weight": 5}]]})"),
            "1-2:4 2-3:5");
  EXPECT_THAT(Weights("{\"edges\": [[1, 2, 4],\n[2, 3, NaN]]}"),
              HasSubstr("f:2: the edge's weight"));
}

TEST(NodeLinkJson, AsksWhichOfSeveralGraphs) {
  const std::string text =
      R"({"graphs": [{"edges": [[1, 2]]}, {"edges": [[3, 4]]}]})";
  EXPECT_THAT(Read(text), HasSubstr("--graph"));
  EXPECT_EQ(Read(text, "f", {.graph = 2}), "3-4");
}

TEST(NodeLinkJson, RefusesWithTheCause) {
  const std::pair<const char*, const char*> cases[] = {
      {"{\"links\": [[1, 2],\n[2, ", "f:2: the JSON is truncated"},
      {"{\"links\":\n[[1, 2],]}", "f:2: the JSON is malformed"},
      {"{\"links\": [[1, 2]]}\n{}", "f:2: text follows"},
      {R"({"nodes": ["a"], "links": [["a", "b"]]})", "ends at \"b\""},
      {R"({"nodes": ["a", "a"], "links": [["a", "a"]]})", "a second node"},
      {R"({"links": [{"source": 1, "target": null}]})", "lacks its"},
      {R"({"edges": [["a", "likes", "b"]]})", "not two ends and a weight"},
      {R"({"edges": [[0, 1, 2, 3], [1, 2, 3, 0]]})", "not two ends"},
      {R"({"edges": [[1, 2]], "arcs": [[2, 3]]})", "a second list"},
      {R"({"source": [1, 2], "target": [2, 3]})", "a list for each column"},
      {R"({"nodes": [1], "hyperedges": []})", "no list called"},
      {R"([{"CXVersion": "2.0"}, {"edges": [{"s": 1, "t": 2}]}])", "CX"}};
  for (const auto& [text, cause] : cases)
    EXPECT_THAT(Read(text), HasSubstr(cause));
}

TEST(NodeLinkJson, KeepsWithinItsLimits) {
  const ReadOptions small = {.memory_bytes = 1 << 20};
  EXPECT_THAT(Read("{\"links\": " + std::string(2000, '[')),
              HasSubstr("nested deeper"));
  EXPECT_THAT(Read(R"({"links": [[1, ")" + std::string(300'000, 'a') + "\"]]}",
                   "f", small),
              HasSubstr("--memory"));
  std::string nodes = R"({"links": [], "nodes": [0)";
  for (int i = 1; i < 30'000; ++i) absl::StrAppend(&nodes, ",", i);
  EXPECT_THAT(Read(nodes + "]}", "f", small), HasSubstr("--memory"));
}

TEST(CytoscapeJson, ReadsOneListOfBothKinds) {
  EXPECT_EQ(
      Read(R"([{"data": {"source": "a", "target": "b"}}, {"data": {"id": "a"}},
                     {"group": "nodes", "data": {"id": "b", "source": "x", "target": "y"}}])"),
      "a-b");
}

TEST(CytoscapeJson, NeverTakesEndsAsPositions) {
  const std::string nodes =
      R"({"elements": {"nodes": [{"data": {"id": "2"}}, {"data": {"id": "1"}}, {"data": {"id": "5"}}], )";
  EXPECT_EQ(Read(nodes + R"("edges": [{"data": {"source": 1, "target": 2}}]}})",
                 "f", {.strict = true}),
            "1-2 5");
  EXPECT_THAT(
      Read(nodes + R"("edges": [{"data": {"source": 0, "target": 2}}]}})"),
      HasSubstr("ends at \"0\""));
}

TEST(CytoscapeJson, GivesIdsOnRequest) {
  const std::string text =
      ReadWholeFile("tests/io/formats/samples/named.cyjs").value();
  EXPECT_EQ(Read(text, "f", {.names = "ids"}), "61-62 61-63 62-63 63-64 65");
}

TEST(ForeignFormats, AreRefusedByName) {
  const std::pair<const char*, const char*> cases[] = {
      {"1 Ada\n2 Max Born\n#\n1 2 knows\n", "TGF"},
      {"1\n2\n#\n1 2\n", "TGF"},
      {"1 101\n2 102\n#\n1 2\n", "TGF"},
      {"t # 0\nv 0 5\nv 1 5\ne 0 1 3\n", "gSpan"},
      {">>sparse6<<:Fa@x^\n", "sparse6"},
      {"digraph g {\n a -> b\n}\n", "DOT"},
      {"graph TD\nA --> B\n", "Mermaid"},
      {"((a,b),(c,d));\n", "Newick"},
      {"<http://a> <http://p> <http://b> .\n", "RDF"},
      {"NAME : x\nDIMENSION : 2\nNODE_COORD_SECTION\n1 0 0\n", "TSPLIB"},
      {"SECTION Graph\nNodes 2\nEdges 1\nE 1 2 1\n", "SteinLib"},
      {"nodedef>name VARCHAR\na\n", "GDF"},
      {"edge(1,2).\nedge(2,3).\n", "Prolog"},
      {"v 0 0 0\nv 0 1 0\nv 1 0 0\nf 1 2 3\n", "OBJ"},
      {"OFF\n3 1 0\n0 0 0\n", "OFF"},
      {"ATOM      1  N   ALA A   1      11.104   6.134  -6.504  1.00\n", "PDB"},
      {"H\tVN:Z:1.0\nS\t1\tACGT\n", "GFA"},
      {"nodes:\n  - id: a\n  - id: b\n", "YAML"},
      {"# Note\n{\"nodes\": [1, 2],\n\"links\": []}\n", "JSON with comments"},
      {"trip_id,arrival_time,stop_id\n1,8:00,a\n", "GTFS"},
      {"{ \"name\": \"a\", \"type\": \"FeatureCollection\"}", "GeoJSON"},
      {"{\"version\": 0.6, \"elements\": [{\"id\": 1}]}", "OpenStreetMap"},
      {"<osm><node id='1'/></osm>", "OpenStreetMap"},
      {"// Note\n{\"nodes\": []}\n", "JSON with comments"},
      {"# Note\ndl n=2\ndata:\n0 1\n1 0\n", "DL with comments"}};
  for (const auto& [text, name] : cases) {
    EXPECT_THAT(Read(text), StartsWith("error: f:1: this is ")) << text;
    EXPECT_THAT(Read(text), HasSubstr(name));
  }
  for (const auto& [file, name] : {std::pair("f.hgr", "hMETIS"),
                                   {"f.g6", "graph6"},
                                   {"f.rsa", "Harwell-Boeing"},
                                   {"f.gmt", "GMT"}})
    EXPECT_THAT(Read("2 3\n1 2\n2 3\n", file), HasSubstr(name));
}

TEST(ForeignFormats, LeaveEdgeListsThatResembleThem) {
  EXPECT_EQ(Read("1 2\n2 3\n3 1\n#\n1 3\n", "f", {.format = "edgelist"}),
            "1-2 1-3 2-3");
  EXPECT_EQ(Read("digraph graph\ngraph tree\n"), "digraph-graph graph-tree");
  EXPECT_EQ(Read("t v\nv e\n"), "e-v t-v");
  EXPECT_EQ(Read("D|E\n"), "D-E");
  EXPECT_EQ(Read("graph tree\ntree path\n"), "graph-tree path-tree");
  EXPECT_EQ(Read("dl n\nn m\n"), "dl-n m-n");
}

}  // namespace
}  // namespace boxcover
