// Whole files: the samples, random graphs in every format with igraph as a
// second opinion, and public files against their manifests.

#include <igraph.h>

#include <climits>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <map>
#include <set>

#include "absl/strings/match.h"
#include "absl/strings/str_replace.h"
#include "base/atomic_file.h"
#include "gmock/gmock.h"
#include "graph/random.h"
#include "gtest/gtest.h"
#include "io/catalogue/catalogue.h"
#include "io/formats/csv.h"
#include "io/formats/write_network.h"
#include "tests/io/formats/reading.h"
#include "tests/io/formats/samples.h"
#include "tests/test_graphs.h"

namespace boxcover {
namespace {

std::string Utf16(const std::string& utf8, bool big_endian) {
  std::string wide;
  for (const char c : absl::StrReplaceAll(utf8, {{"ë", "\xEB"}})) {
    wide += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  }
  return wide;
}

TEST(Samples, ExistForEveryFormat) {
  for (const std::string& format : InputFormatNames()) {
    EXPECT_NE(SampleOf(format), "")
        << "no file in tests/io/formats/samples is detected as " << format;
  }
}

TEST(Samples, GiveOneGraphHoweverTheyAreSaved) {
  ASSERT_GE(SamplePaths().size(), 13);
  for (const std::string& path : SamplePaths()) {
    const std::string name = std::filesystem::path(path).filename();
    const std::string text = ReadWholeFile(path).value();
    const std::string expected =
        absl::StartsWith(name, "named")
            ? "Ada-Max Born Ada-Zoë C#-Max Born Eve Max Born-Zoë"
        : absl::StartsWith(name, "tree") ? "1-2 1-3 3-4 5"
                                         : "1-2 1-3 2-3 3-4 5";
    if (absl::StrContains(text, '\0')) {
      // A binary file has no encoding and no line ends to vary.
      EXPECT_EQ(Read(text), expected) << name;
      continue;
    }
    for (const std::string& saved :
         {text, "\xEF\xBB\xBF" + text, "\xFF\xFE" + Utf16(text, false),
          "\xFE\xFF" + Utf16(text, true),
          absl::StrReplaceAll(text, {{"\n", "\r\n"}}),
          absl::StrReplaceAll(text, {{"\n", "\r"}}), "\n" + text + "\n\n"}) {
      EXPECT_EQ(Read(saved, name), expected) << name;
      EXPECT_EQ(Read(saved), expected) << name << " without its name";
    }
    for (const auto& [saved, encoding] :
         {std::pair(Utf16(text, false), "UTF-16LE"),
          {absl::StrReplaceAll(text, {{"ë", "\xEB"}}), "CP1252"}}) {
      EXPECT_EQ(Read(saved, name, {.encoding = encoding}), expected) << name;
      if (saved != text) {
        EXPECT_THAT(Read(saved, name), testing::HasSubstr("--encoding"))
            << name;
      }
    }
  }
}

TEST(Samples, GiveANetworkOrAnErrorWithAnyOptions) {
  Random random(3);
  const auto any_of = [&](const std::vector<std::string>& values) {
    return random.Below(3) > 0 ? "" : values[random.Below(values.size())];
  };
  int accepted = 0;
  for (const std::string& path : SamplePaths()) {
    const std::string text = ReadWholeFile(path).value();
    for (int i = 0; i < 300; ++i) {
      const ReadOptions options = {
          .format = any_of(InputFormatNames()),
          .columns = any_of(
              {"2,1", "0,1", ",", "\xFF,Source", "1,99999999999999999999"}),
          .memory_bytes = i % 10 == 0 ? random.Below(3000) : UINT64_MAX,
          .header = any_of({"yes", "no"}),
          .separator = any_of({"space", "tab", ",", "(", "#", "<"}),
          .comments = any_of({"yes", "no"}),
          .encoding = any_of({"latin1", "UTF-8", "UTF-16", "\xFF"}),
          .names = any_of({"ids", "labels"}),
          .member = any_of({"/"}),
          .graph = i % 7 == 0 ? INT_MAX : i % 2};
      const size_t size = i % 3 == 0 ? random.Below(text.size()) : text.size();
      const auto loaded = ParseNetwork(path, text.substr(0, size), options);
      if (!loaded.ok()) continue;
      ++accepted;
      const Network& network = loaded->network;
      ASSERT_EQ(Read(FormatEdgeList(network)), Describe(network)) << path;
    }
  }
  EXPECT_GT(accepted, 500);
}

TEST(WritersDeathTest, StopAtWrongCountsAndNamesThatAreNotUtf8) {
  const Graph graph = Graph::FromEdges(2, {{0, 1}});
  for (const NodeId count : {0, 1, 3}) {
    const Network network{graph, NodeNames::Numbered(count)};
    const std::string cause = absl::StrCat("2 nodes but ", count);
    EXPECT_DEATH(FormatEdgeList(network), cause + " names");
    EXPECT_DEATH(FormatGraphml(network), cause + " names");
    EXPECT_DEATH(FormatGraphml({graph, NodeNames::Numbered(2)},
                               {{"box", std::vector<int64_t>(count)}}),
                 cause + " values of the attribute box");
  }
  Network latin{graph, NodeNames::Numbered(1)};
  latin.names.Add("Zo\xEB");
  EXPECT_DEATH(FormatEdgeList(latin), "node 1 is not UTF-8");
  EXPECT_DEATH(FormatGraphml(latin), "node 1 is not UTF-8");
  EXPECT_DEATH(
      FormatGraphml({graph, NodeNames::Numbered(2)}, {{"\xEB", {1, 2}}}),
      "attribute is not UTF-8");
  EXPECT_EQ(FormatEdgeList(Network()), "");
}

// Its nodes are named from 1.
Network RandomNetwork(Random& random) {
  const NodeId nodes = 3 + random.Below(20);
  std::vector<Edge> edges = {{0, 1}};
  for (uint32_t i = random.Below(3 * nodes); i > 0; --i) {
    edges.push_back({random.Below(nodes), random.Below(nodes)});
  }
  Network network{Graph::FromEdges(nodes, edges), {}};
  for (NodeId node = 1; node <= nodes; ++node)
    network.names.Add(absl::StrCat(node));
  return network;
}

// `node` and `edge` are patterns: $1 is a node, $2 the other end, $* its
// neighbours, and $# its row of the matrix.
struct Template {
  const char* name;
  const char* head;
  const char* node;
  const char* middle = "";
  const char* edge = "";
  const char* tail = "";
};

std::string Fill(const Template& format, const Graph& graph) {
  const std::string n = absl::StrCat(graph.num_nodes());
  std::string text = absl::StrReplaceAll(
      format.head, {{"$n", n}, {"$m", absl::StrCat(graph.num_edges())}});
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    std::string neighbors;
    std::vector<int> row(graph.num_nodes(), 0);
    for (const NodeId neighbor : graph.neighbors(node)) {
      absl::StrAppend(&neighbors, " ", neighbor + 1);
      row[neighbor] = 1;
    }
    text += absl::StrReplaceAll(format.node, {{"$1", absl::StrCat(node + 1)},
                                              {"$*", neighbors},
                                              {"$#", absl::StrJoin(row, " ")}});
  }
  text += format.middle;
  for (const auto [from, to] : graph.Edges()) {
    text += absl::StrReplaceAll(format.edge, {{"$1", absl::StrCat(from + 1)},
                                              {"$2", absl::StrCat(to + 1)}});
  }
  return text + format.tail;
}

constexpr Template kPajek = {"f", "*Vertices $n\n", "$1 \"$1\"\n", "*Edges\n",
                             "$1 $2\n"};
constexpr Template kGml = {
    "f",  "graph [\n", "node [ id $1 ]\n", "", "edge [ source $1 target $2 ]\n",
    "]\n"};
constexpr Template kLgl = {"f.lgl", "", "# $1\n", "", "# $1\n$2\n"};
constexpr Template kDl = {"f", "dl n=$n\ndata:\n", "$#\n"};
constexpr Template kTemplates[] = {
    kPajek,
    kGml,
    {"f", "*Vertices $n\n*Edgeslist\n", "$1$*\n"},
    {"f", "*Vertices $n\n*Matrix\n", "$#\n"},
    {"f", "Source;Target\n", "$1;$1\n", "", "$2;$1;0,5\n"},
    {"f", "", "$#\n"},
    {"f.adjlist", "", "$1$*\n"},
    {"f.sif", "", "$1\n", "", "$1 pp $2\n"},
    {"f.graph", "$n $m\n", "$*\n"},
    {"f", "%%MatrixMarket matrix coordinate pattern symmetric\n$n $n $m\n", "",
     "", "$2 $1\n"},
    {"f", "<gexf><graph><nodes>", "<node id='$1'/>", "</nodes><edges>",
     "<edge source='$1' target='$2'/>", "</edges></graph></gexf>"},
    {"f", "p edge $n $m\n", "", "", "e $1 $2\n"},
    {"f", "p tw $n $m\n", "", "", "$1 $2\n"},
    {"f", "<NUMBER OF NODES> $n\n<NUMBER OF LINKS> $m\n<END OF METADATA>\n", "",
     "", "\t$1\t$2\t900\t1.5\t;\n"},
    kLgl,
    kDl,
    {"f", "dl n=$n format=nodelist1\ndata:\n", "$1$*\n"},
    {"f", R"({"elements": [)", R"({"data": {"id": "$1"}},)", "",
     R"({"data": {"source": "$1", "target": "$2"}},)",
     R"({"data": {"source": "1", "target": "1"}}]})"},
};

TEST(RoundTrip, RandomGraphsInEveryFormat) {
  Random random(1);
  for (int i = 0; i < 200; ++i) {
    const Network network = RandomNetwork(random);
    const std::string expected = Describe(network);
    ASSERT_EQ(Read(FormatEdgeList(network)), expected);
    ASSERT_EQ(Read(FormatGraphml(network)), expected);
    for (const Template& format : kTemplates) {
      const std::string text = Fill(format, network.graph);
      ASSERT_EQ(Read(text, format.name), expected) << text;
    }
  }
}

TEST(RoundTrip, AwkwardNames) {
  const std::vector<std::string> names = {
      "source", "target",    "a b",   " a",   "a,b",       "a;b",    "\"",
      "a\"b",   "\\\"",      "a\\",   "#",    "#a",        "%a",     "=1",
      "@a",     "'a",        "中文",  "a\tb", "a\nb",      "a\r\nb", "{}",
      "(0, 1)", "<graphml>", "graph", "[",    "*Vertices", "1",      "01",
      "pp",     "a:",        "sep=;", "&amp;"};
  for (const std::string& first : names) {
    for (const std::string& second : names) {
      if (first == second) continue;
      Network network{Graph::FromEdges(3, {{0, 1}}), {}};
      for (const std::string& name : {first, second, std::string("7")})
        network.names.Add(name);
      ASSERT_EQ(Read(FormatEdgeList(network)), Describe(network));
      ASSERT_EQ(Read(FormatGraphml(network, {{"box", {1, 2, 3}}})),
                Describe(network));
    }
  }
}

// The graph that one of igraph's readers finds in `text`.
template <typename Reader>
Graph ReadWithIgraph(std::string text, Reader read) {
  FILE* const stream = fmemopen(text.data(), text.size(), "r");
  igraph_t found;
  EXPECT_EQ(read(&found, stream), IGRAPH_SUCCESS);
  fclose(stream);
  std::vector<Edge> edges;
  edges.reserve(igraph_ecount(&found));
  for (igraph_integer_t edge = 0; edge < igraph_ecount(&found); ++edge) {
    edges.push_back({static_cast<NodeId>(IGRAPH_FROM(&found, edge)),
                     static_cast<NodeId>(IGRAPH_TO(&found, edge))});
  }
  Graph graph = Graph::FromEdges(igraph_vcount(&found), edges);
  igraph_destroy(&found);
  return graph;
}

TEST(RoundTrip, IgraphAgrees) {
  igraph_set_warning_handler(igraph_warning_handler_ignore);
  const auto expect_same = [](const std::string& text, auto read) {
    EXPECT_EQ(ParseNetwork("f", text).value().network.graph,
              ReadWithIgraph(text, read))
        << text;
  };
  Random random(2);
  for (int i = 0; i < 50; ++i) {
    const Network network = RandomNetwork(random);
    expect_same(Fill(kPajek, network.graph), igraph_read_graph_pajek);
    expect_same(Fill(kGml, network.graph), igraph_read_graph_gml);
    expect_same(Fill(kDl, network.graph), [](igraph_t* graph, FILE* stream) {
      return igraph_read_graph_dl(graph, stream, true);
    });
    expect_same(Fill(kLgl, network.graph), [](igraph_t* graph, FILE* stream) {
      return igraph_read_graph_lgl(graph, stream, false, IGRAPH_ADD_WEIGHTS_NO,
                                   false);
    });
    expect_same(FormatGraphml(network), [](igraph_t* graph, FILE* stream) {
      return igraph_read_graph_graphml(graph, stream, 0);
    });
    expect_same(FormatEdgeList(network), [](igraph_t* graph, FILE* stream) {
      return igraph_read_graph_ncol(graph, stream, nullptr, false,
                                    IGRAPH_ADD_WEIGHTS_NO, false);
    });
  }
}

class RealNetworks : public testing::TestWithParam<std::string> {};

TEST_P(RealNetworks, HaveTheCountsOfTheCatalogue) {
  const absl::StatusOr<std::string> path = test::RealNetworkFile(GetParam());
  if (absl::IsNotFound(path.status())) {
    GTEST_SKIP() << "needs the real network " << GetParam();
  }
  ASSERT_EQ(path.status(), absl::OkStatus());
  const CatalogueEntry& entry = *FindInCatalogue(GetParam());
  const absl::StatusOr<LoadedNetwork> loaded =
      ReadNetwork(*path, AsCatalogued(GetParam(), {}));
  ASSERT_TRUE(loaded.ok()) << loaded.status();
  EXPECT_EQ(loaded->network.graph.num_nodes(), entry.nodes) << loaded->note;
  EXPECT_EQ(loaded->network.graph.num_edges(), entry.edges) << loaded->note;
}

INSTANTIATE_TEST_SUITE_P(Catalogue, RealNetworks,
                         testing::ValuesIn(CatalogueNames()));

std::string CountsOf(const LoadedNetwork& loaded) {
  return absl::StrCat(loaded.network.graph.num_nodes(), " ",
                      loaded.network.graph.num_edges());
}

// Follows each remedy of a refusal, and those of a refusal that it leads to.
std::set<std::string> CountsByAdvice(const std::string& bytes,
                                     const std::string& name,
                                     const ReadOptions& options, int steps) {
  const auto loaded = ParseNetwork(name, bytes, options);
  if (loaded.ok()) return {CountsOf(*loaded)};
  std::set<std::string> counts;
  for (const std::string& flags : AdvisedFlags(loaded.status().message())) {
    if (steps > 0)
      counts.merge(
          CountsByAdvice(bytes, name, WithFlags(flags, options), steps - 1));
  }
  return counts;
}

// A manifest has a row for each file in its folder, with its counts.
class ListedFiles : public testing::TestWithParam<std::string> {};

TEST_P(ListedFiles, HaveTheCountsOfTheirManifest) {
  const char* const data = std::getenv("BOXCOVER_DATA");
  const std::string folder =
      absl::StrCat(data ? data : "", "/../", GetParam(), "/");
  if (data == nullptr || !std::filesystem::exists(folder + "manifest.tsv")) {
    GTEST_SKIP() << "needs a folder " << GetParam()
                 << " with a manifest.tsv beside "
                    "$BOXCOVER_DATA, which no download gives";
  }
  const std::vector<CsvRow> records =
      ReadCsv(folder + "manifest.tsv", 1 << 20).value();
  ASSERT_GT(records.size(), 1);
  for (const CsvRow& record : absl::MakeConstSpan(records).subspan(1)) {
    std::map<std::string, std::string> row;
    for (size_t i = 0; i < record.fields.size(); ++i)
      row[records[0].fields[i]] = record.fields[i];
    SCOPED_TRACE(row["file"]);
    const std::string bytes = ReadWholeFile(folder + row["file"]).value(),
                      counts = row["nodes"] + " " + row["edges"];
    const ReadOptions options = WithFlags(row["flags"], {});
    const auto loaded = ParseNetwork(row["file"], bytes, options);
    if (loaded.ok() || row["outcome"] != "ask") {
      ASSERT_EQ(loaded.status(), absl::OkStatus());
      EXPECT_EQ(CountsOf(*loaded), counts);
      if (row["outcome"].empty()) {
        EXPECT_THAT(loaded->warnings, testing::IsEmpty());
      }
    } else if (!row["nodes"].empty() &&
               !absl::StrContains(loaded.status().message(), ":1: this is ")) {
      EXPECT_THAT(CountsByAdvice(bytes, row["file"], options, /*steps=*/2),
                  testing::Contains(counts));
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Folders, ListedFiles,
                         testing::Values("formats", "misread", "misread/more"));

}  // namespace
}  // namespace boxcover
