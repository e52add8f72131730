// Uses every public name of release 1.0 through its released header, and
// expects the values that 1.0 gave. Structs are initialized both by position
// and by name, because callers may rely on the order of their fields.

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstdint>
#include <fstream>
#include <iomanip>
#include <map>
#include <memory>
#include <optional>
#include <sstream>
#include <string>
#include <type_traits>
#include <vector>

#include "algorithms/burning.h"
#include "algorithms/cbb.h"
#include "algorithms/cover.h"
#include "algorithms/greedy.h"
#include "algorithms/memb.h"
#include "algorithms/methods.h"
#include "algorithms/optimal/optimal.h"
#include "algorithms/random_burning.h"
#include "algorithms/verify.h"
#include "analysis/box_sizes.h"
#include "analysis/corrected_size.h"
#include "analysis/curve.h"
#include "analysis/dimension.h"
#include "analysis/ensemble.h"
#include "analysis/line_fit.h"
#include "analysis/renormalization.h"
#include "analysis/statistics.h"
#include "generators/barabasi_albert.h"
#include "generators/configuration_model.h"
#include "generators/erdos_renyi.h"
#include "generators/flower.h"
#include "generators/lattice.h"
#include "generators/modular.h"
#include "graph/components.h"
#include "graph/distances.h"
#include "graph/formats/read_network.h"
#include "graph/formats/write_network.h"
#include "graph/graph.h"
#include "graph/memory.h"
#include "graph/neighborhoods/neighborhoods.h"
#include "graph/neighborhoods/rows.h"
#include "graph/neighborhoods/sweep.h"
#include "graph/network.h"
#include "graph/random.h"
#include "graph/status_macros.h"
#include "gtest/gtest.h"

// The tests stay outside the library's namespace, so that no name that a later
// release adds can clash with theirs.
namespace {

namespace bc = boxcover;
using bc::Cover;
using bc::Graph;
using bc::Method;
using bc::NodeId;
using bc::Random;
using Ids = std::vector<uint32_t>;

static_assert(std::is_same_v<bc::NodeId, uint32_t>);
static_assert(std::is_same_v<bc::BoxId, uint32_t>);
static_assert(std::is_same_v<bc::RowId, uint32_t>);
static_assert(std::is_same_v<bc::Curve, std::vector<bc::CurvePoint>>);
static_assert(std::is_same_v<bc::Histogram, std::map<uint32_t, uint64_t>>);
static_assert(bc::kNoNode == 0xffffffff && bc::kNoBox == 0xffffffff);
static_assert(bc::kMaxNodes == 1'000'000'000 && bc::kUnreached == 0x7fffffff);
static_assert(bc::kMethodsVersion == 1);
// A program may keep a pointer to a function, or pass it to a template.
static_assert(std::is_same_v<decltype(bc::RandomBurning),
                             bc::Cover(const bc::Graph&, int, bc::Random&)>);
static_assert(
    std::is_same_v<decltype(bc::CheckBoxSize), absl::Status(bc::Method, int)>);
static_assert(
    std::is_same_v<decltype(bc::RunMethod),
                   bc::Cover(bc::Method, const bc::Graph&,
                             const bc::Neighborhoods*, int, bc::Random&)>);
static_assert(
    std::is_same_v<decltype(bc::FindCover),
                   absl::StatusOr<bc::Cover>(const bc::Graph&, bc::Method, int,
                                             const bc::EnsembleOptions&)>);
static_assert(std::is_trivially_copyable_v<bc::SizeRange>);
static_assert(bc::MixBits(0) == 0xe220a8397b1dcdaf);
static_assert(bc::CriticalErdosRenyiDimension() == 2);
static_assert(bc::LatticeDimension(3) == 3);

constexpr uint64_t kGigabyte = uint64_t{1} << 30;
constexpr Method kMethods[] = {Method::kGreedy,         Method::kBurning,
                               Method::kBurningThrough, Method::kCbb,
                               Method::kRandom,         Method::kRandomAny,
                               Method::kMemb,           Method::kOptimal};

template <typename Value>
void Print(std::ostream& out, const Value& value) {
  if constexpr (std::is_enum_v<Value>) {
    out << static_cast<int>(value);
  } else if constexpr (std::is_same_v<Value, bc::Edge>) {
    out << value.from << '-' << value.to;
  } else if constexpr (std::is_same_v<Value, absl::Status>) {
    out << value.ToString();
  } else if constexpr (requires { value.has_value(); }) {
    value.has_value() ? Print(out, value.value()) : Print(out, "none");
  } else if constexpr (requires { out << value; }) {
    out << value;
  } else {
    const char* gap = "";
    out << '[';
    for (const auto& item : value) {
      out << gap;
      Print(out, item);
      gap = " ";
    }
    out << ']';
  }
}

// The values with spaces between them, so that one line can pin several.
// Numbers have eight digits, and lists stand in brackets.
template <typename... Values>
std::string Text(const Values&... values) {
  std::ostringstream out;
  out << std::setprecision(8) << std::boolalpha;
  ((Print(out, values), out << ' '), ...);
  return out.str().substr(0, out.str().size() - 1);
}

// The 32-bit FNV-1a hash, which is the same on every platform.
std::string Hash(const std::string& text) {
  uint32_t hash = 2166136261;
  for (const unsigned char byte : text) hash = (hash ^ byte) * 16777619;
  return (std::ostringstream() << std::hex << hash).str();
}

std::string Describe(const Graph& graph) {
  return Text(graph.num_nodes(), graph.num_edges(), Hash(Text(graph.Edges())));
}

std::string Describe(const Cover& cover) {
  const std::string boxes = Text(cover.num_boxes, cover.box_of, cover.centers);
  if (!cover.lower_bound) return boxes;
  const bc::LowerBound& bound = *cover.lower_bound;
  return Text(boxes, bound.boxes,
              bound.proof == bc::Proof::kWitness ? "witness" : "search",
              bound.witness);
}

std::string Describe(const bc::LineFit& line) {
  return Text(line.slope, line.intercept, line.r_squared, line.squared_error,
              line.standard_error);
}

std::string Describe(const bc::CurvePoint& point) {
  return Text(point.box_size, point.boxes, point.sd, point.runs,
              point.corrected_size, point.lower_bound);
}

std::string Describe(const bc::Statistics& of) {
  return Text(of.runs, of.mean, of.min, of.max, of.sd, of.skewness,
              of.excess_kurtosis);
}

std::string Describe(const bc::ScalingPoint& point) {
  return Text(point.box_size, point.boxes, point.links, point.largest_mass,
              point.degree_ratio, point.hub_correlation);
}

std::string Describe(const bc::DimensionFit& fit) {
  const bc::Estimate estimate = fit.estimate.value_or(bc::Estimate{});
  const bc::SizeRange range = fit.range.value_or(bc::SizeRange{});
  return Text(bc::VerdictName(fit.verdict), estimate.dimension, estimate.low,
              estimate.high, range.from, range.to);
}

// The path 0-1-2-3 with the twins 4 and 5 at its end, the edge 6-7, and the
// isolated node 8.
Graph Fork() {
  return Graph::FromEdges(9, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {3, 5}, {6, 7}});
}

TEST(Release1Graph, Graph) {
  const Graph graph = Graph::FromEdges(
      4, {{2, 1}, {.from = 1, .to = 0}, {0, 1}, {3, 3}, {1, 3}});
  EXPECT_EQ(Text(graph.num_nodes(), graph.num_edges(), graph.degree(1),
                 graph.neighbors(1), graph.Edges(), graph.MemoryBytes()),
            "4 3 3 [0 2 3] [0-1 1-2 1-3] 64");
  EXPECT_TRUE((graph.Edges()[0] == bc::Edge{0, 1}));
  EXPECT_TRUE(Graph() == Graph::FromEdges(0, {}));
  EXPECT_TRUE(graph != Fork());
  EXPECT_EQ(Text(bc::InducedSubgraph(graph, {3, 0, 1}).Edges()), "[0-2 1-2]");
  EXPECT_EQ(Text(bc::QuotientGraph(graph, {2, 2, 0, 1}, 3).Edges()),
            "[0-2 1-2]");
}

TEST(Release1Graph, ComponentsAndNames) {
  const Graph graph = Graph::FromEdges(5, {{0, 3}, {1, 2}, {2, 4}});
  const bc::Components found = bc::FindComponents(graph);
  EXPECT_EQ(Text(found.component_of, found.sizes), "[0 1 1 0 1] [2 3]");
  EXPECT_EQ(Text(bc::LargestComponentNodes(graph)), "[1 2 4]");
  EXPECT_EQ(Text(bc::LargestComponent(graph).Edges()), "[0-1 1-2]");

  bc::NodeNames names = bc::NodeNames::Numbered(4);
  EXPECT_EQ(names.Add("last"), 4u);
  EXPECT_GE(names.MemoryBytes(), 8u);
  const bc::Network largest = bc::LargestComponent(bc::Network{graph, names});
  EXPECT_EQ(Text(largest.names.size(), largest.names[0], largest.names[2]),
            "3 1 last");
  EXPECT_TRUE(largest.graph == bc::LargestComponent(graph));
  EXPECT_TRUE(bc::NodeNames() == bc::NodeNames::Numbered(0));
}

TEST(Release1Graph, Random) {
  Random random(7);
  EXPECT_EQ(Text(random.Bits()), "7063652899342251664");
  EXPECT_EQ(Text(random.Below(1000)), "500");
  EXPECT_EQ(Text(random.Below(3'000'000'000)), "468876767");
  EXPECT_EQ(Text(random.Uniform()), "0.41290758");
  EXPECT_EQ(Text(random.Permutation(8)), "[3 6 7 4 0 5 2 1]");
  std::vector<char> letters = {'a', 'b', 'c', 'd', 'e'};
  Random({7, 1, 2}).Shuffle(letters);
  EXPECT_EQ(Text(letters), "[b e c d a]");
}

TEST(Release1Graph, Memory) {
  EXPECT_GT(bc::DefaultMemoryBudget(), 0u);
  EXPECT_EQ(Text(bc::FormatBytes(1), bc::FormatBytes(512 << 10),
                 bc::FormatBytes(2'500'000'000)),
            "0.1K 512K 2.4G");
  EXPECT_TRUE(bc::CheckMemory("it", 2048, 2048).ok());
  EXPECT_TRUE(absl::IsResourceExhausted(bc::CheckMemory("it", 2049, 2048)));
}

absl::StatusOr<NodeId> NodesOfTwoRings(int first, int second) {
  BOXCOVER_RETURN_IF_ERROR(bc::CheckLattice(first, 1));
  BOXCOVER_ASSIGN_OR_RETURN(const Graph one, bc::Lattice(first, 1));
  Graph other;
  BOXCOVER_ASSIGN_OR_RETURN(other, bc::Lattice(second, 1));
  return one.num_nodes() + other.num_nodes();
}

TEST(Release1Graph, StatusMacros) {
  EXPECT_EQ(NodesOfTwoRings(4, 5).value(), 9u);
  EXPECT_TRUE(absl::IsInvalidArgument(NodesOfTwoRings(0, 5).status()));
  EXPECT_TRUE(absl::IsInvalidArgument(NodesOfTwoRings(4, 0).status()));
  EXPECT_EQ(BOXCOVER_JOIN(1, 2), 12);
}

TEST(Release1Graph, Distances) {
  const Graph graph = Fork();
  bc::BallSearch search(graph);
  EXPECT_EQ(Text(search.Run({2})), "[2 1 3 0 4 5]");
  EXPECT_EQ(Text(search.Run({0, 6}, 1)), "[0 6 1 7]");
  EXPECT_EQ(search.distance(7), 1);
  EXPECT_EQ(search.distance(2), bc::kUnreached);
  EXPECT_EQ(Text(search.Start({3})), "[3]");
  EXPECT_EQ(Text(search.NextLayer()), "[2 4 5]");
  EXPECT_EQ(Text(search.ball()), "[3 2 4 5]");
  EXPECT_EQ(Text(bc::LocalityOrder(graph)), "[0 1 2 3 4 5 6 7 8]");
  EXPECT_EQ(bc::Diameter(graph), 4);
  EXPECT_EQ(bc::Diameter(bc::Lattice(30, 2).value(), kGigabyte), 30);
}

TEST(Release1Formats, Reading) {
  const std::string path = testing::TempDir() + "release_1_0.txt";
  std::ofstream(path) << "a b\nb c\nb a\n";
  const bc::LoadedNetwork loaded = bc::ReadNetwork(path).value();
  EXPECT_EQ(Text(loaded.network.graph.Edges(), loaded.network.names[2]),
            "[0-1 1-2] c");
  EXPECT_EQ(loaded.note,
            "edge list, 3 nodes, 2 edges, 1 component; 1 repeated edge "
            "dropped; directions ignored");
  EXPECT_EQ(bc::ParseNetwork("n.txt", "a b\nb c\nb a\n").value().note,
            loaded.note);
  EXPECT_TRUE(
      absl::IsNotFound(bc::ReadNetwork(path + ".missing", {}).status()));

  const bc::LoadedNetwork settled =
      bc::ParseNetwork(
          "n", "w;p;q\n#1;caf\xe9;b\n",
          {"edgelist", "p,q", kGigabyte, "yes", ";", "no", "latin1"})
          .value();
  EXPECT_EQ(Text(settled.network.names[0], settled.network.names[1]), "café b");
  EXPECT_TRUE(absl::IsInvalidArgument(
      bc::ParseNetwork("n.net", "*Vertices 2\n*Edges\n1 5\n").status()));

  const std::vector<std::string> formats = bc::InputFormatNames();
  for (const char* format : {"edgelist", "metis", "mtx", "matrix", "sif",
                             "adjlist", "pajek", "gml", "graphml", "gexf"}) {
    EXPECT_EQ(std::count(formats.begin(), formats.end(), format), 1) << format;
  }
}

TEST(Release1Formats, Writing) {
  bc::Network network = {.graph = Graph::FromEdges(4, {{0, 1}, {1, 2}}),
                         .names = {}};
  for (const char* name : {"source", "target", "a \"b\"", "<é>"}) {
    network.names.Add(name);
  }
  EXPECT_EQ(bc::FormatEdgeList(network),
            "# Edge list with no header\nsource target\ntarget \"a "
            "\"\"b\"\"\"\n\"<é>\" \"<é>\"\n");
  EXPECT_EQ(Hash(bc::FormatGraphml(network)), "229a13ef");
  const bc::NodeAttribute mass = {.name = "mass", .values = {5, 6, 7, -8}};
  EXPECT_EQ(Hash(bc::FormatGraphml(network, {mass, {"box", {0, 0, 1, 2}}})),
            "d73de59d");
}

TEST(Release1Generators, ASeedGivesTheSameGraph) {
  const auto made = [](uint64_t seed, auto generate) {
    Random random(seed);
    const Graph graph = generate(random).value();
    // What is left of the stream matters to a caller who goes on with it.
    return Text(Describe(graph), random.Below(1000));
  };
  EXPECT_EQ(made(1, [](Random& r) { return bc::BarabasiAlbert(300, 3, r); }),
            "300 891 d20d8e08 330");
  EXPECT_EQ(
      made(2, [](Random& r) { return bc::ConfigurationModel(300, 2.3, 1, r); }),
      "300 370 62ade40c 97");
  EXPECT_EQ(made(3, [](Random& r) { return bc::ErdosRenyi(300, 2.5, r); }),
            "300 378 cc5be2b2 854");
  EXPECT_EQ(made(4, [](Random& r) { return bc::CriticalErdosRenyi(3000, r); }),
            "297 296 20e784f2 489");
  EXPECT_EQ(
      made(5, [](Random& r) { return bc::FractalModular(3, 2, 0.4, 3, r); }),
      "440 512 e01f7f8e 559");
  EXPECT_EQ(Describe(bc::Flower(2, 3, 3).value()), "95 125 f55173c2");
  EXPECT_EQ(Describe(bc::Lattice(5, 3).value()), "125 375 33e8c694");
}

TEST(Release1Generators, ChecksAndDimensions) {
  for (const absl::Status& status :
       {bc::CheckBarabasiAlbert(9, 2), bc::CheckConfigurationModel(9, 2.5, 2),
        bc::CheckErdosRenyi(9, 2), bc::CheckCriticalErdosRenyi(9),
        bc::CheckFractalModular(2, 1, 0, 2), bc::CheckFlower(2, 2, 2),
        bc::CheckLattice(9, 2)}) {
    EXPECT_TRUE(status.ok()) << status;
  }
  for (const absl::Status& status :
       {bc::CheckBarabasiAlbert(2, 5), bc::CheckConfigurationModel(9, 1, 2),
        bc::CheckErdosRenyi(9, -1), bc::CheckCriticalErdosRenyi(0),
        bc::CheckFractalModular(2, 1, 2, 2), bc::CheckFlower(0, 2, 2),
        bc::CheckLattice(9, 4)}) {
    EXPECT_TRUE(absl::IsInvalidArgument(status)) << status;
  }
  constexpr uint64_t kBytes = 100;
  Random random(1);
  for (const absl::Status& status :
       {bc::CheckBarabasiAlbert(900, 2, kBytes),
        bc::CheckConfigurationModel(900, 2.5, 2, kBytes),
        bc::CheckErdosRenyi(900, 2, kBytes),
        bc::CheckCriticalErdosRenyi(900, kBytes),
        bc::CheckFractalModular(2, 1, 0, 4, kBytes),
        bc::CheckFlower(2, 2, 5, kBytes), bc::CheckLattice(30, 2, kBytes),
        bc::BarabasiAlbert(900, 2, random, kBytes).status(),
        bc::ConfigurationModel(900, 2.5, 2, random, kBytes).status(),
        bc::ErdosRenyi(900, 2, random, kBytes).status(),
        bc::CriticalErdosRenyi(900, random, kBytes).status(),
        bc::FractalModular(2, 1, 0, 4, random, kBytes).status(),
        bc::Flower(2, 2, 5, kBytes).status(),
        bc::Lattice(30, 2, kBytes).status()}) {
    EXPECT_TRUE(absl::IsResourceExhausted(status)) << status;
  }
  EXPECT_EQ(Text(bc::FlowerDimension(2, 3), bc::FlowerDimension(1, 3)),
            "2.3219281 none");
  EXPECT_EQ(Text(bc::FractalModularDimension(2, 1, 0),
                 bc::FractalModularDimension(2, 1, 0.5),
                 bc::FractalModularDimension(2, 1, 1)),
            "1.4649735 2.3219281 none");
}

TEST(Release1Neighborhoods, Rows) {
  const Graph graph = Fork();
  EXPECT_EQ(bc::Rows::Unmerged(graph).size(), 9u);
  const bc::Rows rows = bc::Rows::Merged(graph);
  const bc::RowId twins = rows.row_of(5);
  EXPECT_EQ(Text(rows.size(), twins, rows.nodes(twins), rows.weight(twins),
                 rows.graph().Edges(), rows.WeightPlanesOf({twins}).size()),
            "7 5 [4 5] 2 [0-1 1-2 2-3 3-5] 1");

  bc::RowSet set = bc::RowSet::None(600);
  set.Insert(3);
  set.Insert(599);
  set.Erase(3);
  EXPECT_EQ(Text(set.Contains(3), set.Contains(599), set.strips().size(),
                 bc::RowSet::All(600).Contains(3)),
            "false true 2 true");
}

TEST(Release1Neighborhoods, SweepSieveAndMasses) {
  const Graph graph = Fork();
  const std::unique_ptr<bc::NeighborhoodSweep> sweep =
      bc::NeighborhoodSweep::Create(graph, {kGigabyte}).value();
  EXPECT_EQ(sweep->NearerThan(2).limit(), 2);
  const bc::Neighborhoods& near = sweep->NearerThan(3, /*covers=*/10);
  EXPECT_TRUE(near.graph() == graph);
  EXPECT_EQ(Text(near.limit(), near.rows().size(), near.Sizes()),
            "3 7 [3 4 6 5 1 4 2]");
  EXPECT_GE(sweep->max_threads(), 1);
  EXPECT_LT(sweep->SpareBytes(), kGigabyte);
  EXPECT_TRUE(absl::IsResourceExhausted(
      bc::NeighborhoodSweep::Create(graph, {.memory_bytes = 1}).status()));

  const auto row = [&](NodeId node) { return near.rows().row_of(node); };
  const std::unique_ptr<bc::Sieve> sieve = near.NewSieve();
  sieve->Open(row(2), bc::RowSet::All(near.rows().size()));
  EXPECT_EQ(Text(sieve->Candidates()), "[0 1 2 3 5]");
  sieve->KeepNear({row(1)});
  EXPECT_EQ(Text(sieve->Candidates()), "[0 1 2 3]");
  Ids tried = {row(3), row(0), row(1)};
  sieve->Admit(tried);
  EXPECT_EQ(tried, (Ids{row(3), row(1)}));

  const std::unique_ptr<bc::MassCounter> masses = near.NewMassCounter();
  EXPECT_EQ(masses->MassUpTo(row(2), 6), 6u);
  masses->CoverNear(row(0));
  EXPECT_LT(masses->MassUpTo(row(2), 6), 6u);
  EXPECT_EQ(masses->MassUpTo(row(2), 3), 3u);
}

TEST(Release1Methods, Table) {
  std::vector<std::string> traits;
  for (const Method method : kMethods) {
    EXPECT_EQ(bc::AllMethods()[traits.size()], method);
    EXPECT_EQ(bc::MethodNamed(bc::MethodName(method)), method);
    EXPECT_TRUE(absl::IsInvalidArgument(bc::CheckBoxSize(method, 0)));
    traits.push_back(
        Text(method, bc::MethodName(method), bc::BurnsByRadius(method),
             bc::CheckBoxSize(method, 4).ok(), bc::LargestBoxSize(method, 7),
             bc::NeighborhoodLimit(method, 5),
             bc::RunStream(/*seed=*/1, method, 5, /*run=*/2).Below(1'000'000)));
  }
  EXPECT_EQ(traits[0], "0 greedy false true 8 5 197446");
  EXPECT_EQ(traits[1], "1 burning false true 8 5 374167");
  EXPECT_EQ(traits[2], "2 burning-through false true 8 5 102944");
  EXPECT_EQ(traits[3], "3 cbb false true 8 5 260387");
  EXPECT_EQ(traits[4], "4 random true false 9 none 419124");
  EXPECT_EQ(traits[5], "5 random-any true false 9 none 681548");
  EXPECT_EQ(traits[6], "6 memb true false 9 3 10704");
  EXPECT_EQ(traits[7], "7 optimal false true 8 5 153189");
  EXPECT_FALSE(bc::MethodNamed("unheard-of").has_value());
}

TEST(Release1Methods, CalledDirectly) {
  const Graph graph = bc::Flower(2, 2, 2).value();
  const auto sweep = bc::NeighborhoodSweep::Create(graph).value();
  const bc::Neighborhoods& near = sweep->NearerThan(3);
  Random random(11);
  EXPECT_EQ(Describe(bc::GreedyColoring(near, Random(2).Permutation(12))),
            "4 [2 3 1 0 1 1 1 1 0 0 0 0] []");
  EXPECT_EQ(Describe(bc::GreedyColoring(near, random)),
            "3 [1 0 2 0 1 1 2 2 1 1 0 0] []");
  EXPECT_EQ(Describe(bc::Burning(near, random)),
            "3 [1 0 2 0 1 1 2 2 1 1 0 0] []");
  EXPECT_EQ(Describe(bc::BurningThrough(near, random)),
            "4 [0 1 0 1 0 0 2 2 3 3 1 1] []");
  EXPECT_EQ(Describe(bc::CompactBoxBurning(near, random)),
            "3 [1 0 0 2 1 1 0 0 1 1 2 2] []");
  EXPECT_EQ(Describe(bc::MaximumExcludedMassBurning(near, random)),
            "2 [1 0 0 1 0 0 0 0 1 1 1 1] [7 3]");
  EXPECT_EQ(Describe(bc::RandomBurning(graph, 1, random)),
            "8 [1 0 0 1 5 7 0 3 1 4 2 6] [6 8 10 7 9 4 11 5]");
  EXPECT_EQ(Describe(bc::RandomBurningFromAnyNode(graph, 1, random)),
            "5 [1 2 0 1 0 0 0 0 3 1 2 4] []");
  EXPECT_EQ(Describe(bc::RunMethod(Method::kRandom, graph, nullptr, 3, random)),
            "5 [1 0 3 0 3 3 3 3 1 4 2 0] [11 8 10 2 9]");
  const Cover start = bc::RunMethod(Method::kCbb, graph, &near, 3, random);
  EXPECT_EQ(Describe(start), "4 [1 0 2 3 1 1 0 0 1 1 0 0] []");
  EXPECT_EQ(Describe(bc::OptimalCover(near, start, random)),
            "3 [0 2 1 2 0 0 1 1 0 0 2 2] [] 3 search [0 1]");
  EXPECT_EQ(
      Describe(bc::OptimalCover(near, start, random,
                                {0.5, true, [] { return false; }, kGigabyte})),
      "3 [1 0 2 1 2 2 0 0 1 1 0 0] [] 3 search [0 1]");
}

TEST(Release1Methods, CoversAndTheirChecks) {
  const Graph graph = Fork();
  const Cover cover = {{0, 0, 0, 1, 1, 1, 2, 2, 3}, 4};
  EXPECT_EQ(Text(bc::Boxes(cover)), "[[0 1 2] [3 4 5] [6 7] [8]]");
  EXPECT_EQ(Text(bc::EdgesWithinBoxes(graph, cover).Edges()),
            "[0-1 1-2 3-4 3-5 6-7]");
  EXPECT_EQ(Text(bc::CorrectedSize(graph, cover)), "2.25");
  EXPECT_EQ(bc::CountConnectedBoxes(graph, {{0, 0, 0, 0, 1, 1, 2, 2, 3}, 4}),
            3u);

  bc::NodeNames names;
  for (const char letter : std::string("abcdefghi")) names.Add({&letter, 1});
  EXPECT_TRUE(bc::VerifyCover(graph, cover, 3).ok());
  EXPECT_EQ(Text(bc::VerifyCover(graph, cover, 2, &names)),
            "FAILED_PRECONDITION: nodes \"a\" and \"c\" share a box but are 2 "
            "apart; a box of size 2 allows distances up to 1");
  EXPECT_TRUE(bc::VerifyWitness(graph, {0, 4, 6, 8}, 3).ok());
  EXPECT_EQ(Text(bc::VerifyWitness(graph, {0, 2}, 3, &names)),
            "FAILED_PRECONDITION: nodes \"c\" and \"a\" of the witness are "
            "only 2 apart, so a box of size 3 could hold both");
}

// A tree with many twins; many components and isolated nodes; a small world; a
// fractal with loops; and one with over 512 classes of twins, which is more
// than one vector of bits holds.
const std::vector<Graph>& PinnedNetworks() {
  static Random random(1);
  static const std::vector<Graph> networks = {
      bc::FractalModular(2, 1, 0.5, 3, random).value(),
      bc::ErdosRenyi(150, 1.5, random).value(),
      bc::BarabasiAlbert(70, 2, random).value(), bc::Flower(2, 3, 4).value(),
      bc::CriticalErdosRenyi(90'000, random).value()};
  return networks;
}

// For each network, a hash of its covers at several seeds, sizes and runs.
std::string CoverHashes(Method method, bc::RowSource source) {
  std::vector<bc::Cell> cells;
  for (const int size : {1, 2, 3, 4, 5, 9}) {
    if (!bc::CheckBoxSize(method, size).ok()) continue;
    cells.push_back({method, size, /*runs=*/2, /*first_run=*/0});
    cells.push_back({method, size, /*runs=*/1, /*first_run=*/1000});
  }
  std::vector<std::string> hashes;
  for (const Graph& graph : PinnedNetworks()) {
    std::string text;
    for (const uint64_t seed : {uint64_t{1}, uint64_t{0xfedcba9876543210}}) {
      std::vector<std::string> covers(2 * cells.size());
      bc::EnsembleOptions options;
      options.seed = seed;
      options.sweep = {kGigabyte, source};
      options.effort = 0.001;
      options.on_cover = [&](size_t cell, uint64_t run, const Cover& cover) {
        covers.at(2 * cell + run % 2) = Describe(cover);
      };
      EXPECT_TRUE(bc::RunEnsemble(graph, cells, options).ok());
      text += Text(covers);
    }
    hashes.push_back(Hash(text));
  }
  return Text(hashes);
}

TEST(Release1Covers, TheNetworksAreOfTheKindsIntended) {
  const std::vector<Graph>& networks = PinnedNetworks();
  EXPECT_LT(bc::Rows::Merged(networks[0]).size(), networks[0].num_nodes());
  EXPECT_GT(bc::FindComponents(networks[1]).sizes.size(), 10u);
  EXPECT_GT(bc::Rows::Merged(networks[4]).size(), 512u);
}

TEST(Release1Covers, ASeedGivesTheSameCovers) {
  for (const bc::RowSource source :
       {bc::RowSource::kAutomatic, bc::RowSource::kMatrix,
        bc::RowSource::kBalls, bc::RowSource::kBatches}) {
    SCOPED_TRACE(Text("row source", source));
    EXPECT_EQ(CoverHashes(Method::kGreedy, source),
              "[331c538e 7ce66817 83909816 9b7d8b8d 5edb94c1]");
    EXPECT_EQ(CoverHashes(Method::kBurning, source),
              "[ca172422 2682e985 ba9d3bb9 59b9e7bb e883f83b]");
    EXPECT_EQ(CoverHashes(Method::kBurningThrough, source),
              "[50c095d3 218db6d0 4865efd6 3336dc61 ea6225d7]");
    EXPECT_EQ(CoverHashes(Method::kCbb, source),
              "[73d82ff e9747244 990602ad 9a3c3432 4698e4e7]");
    EXPECT_EQ(CoverHashes(Method::kMemb, source),
              "[e8a5e470 cfeaa0c2 1cff751a 2e8aac05 f55015bb]");
  }
  constexpr bc::RowSource kAutomatic = bc::RowSource::kAutomatic;
  EXPECT_EQ(CoverHashes(Method::kRandom, kAutomatic),
            "[712b9320 13e2ef91 42b26fae 32157762 c1450fa2]");
  EXPECT_EQ(CoverHashes(Method::kRandomAny, kAutomatic),
            "[6c6befac 3dd0cf33 7f7f0540 8bfb7296 a36654cd]");
  EXPECT_EQ(CoverHashes(Method::kOptimal, kAutomatic),
            "[4a32c1f9 849dfad2 b5180bb4 1957a1dc 5d07f049]");
}

TEST(Release1Covers, OptimalSearchesAsFarOnTheSameBudget) {
  const auto bounds = [](int side, int box_size, double effort) {
    const Cover cover =
        bc::FindCover(bc::Lattice(side, 2).value(), Method::kOptimal, box_size,
                      {.sweep = {kGigabyte}, .effort = effort})
            .value();
    const bc::LowerBound bound = cover.lower_bound.value_or(bc::LowerBound{});
    return Text(cover.num_boxes, bound.boxes, bound.witness.size(),
                Hash(Describe(cover)));
  };
  EXPECT_EQ(bounds(6, 3, 1), "8 8 6 125cba74");
  EXPECT_EQ(bounds(7, 4, 1), "7 7 4 d46fde79");
  EXPECT_EQ(bounds(12, 3, 0.01), "32 29 25 7f0b3102");
}

TEST(Release1Analysis, Ensemble) {
  const Graph graph = bc::Flower(2, 2, 3).value();
  EXPECT_EQ(Hash(Describe(bc::FindCover(graph, Method::kCbb, 4).value())),
            "adcf03b2");

  std::atomic<int> covers = 0;
  Ids finished(2);
  const std::vector<bc::Cell> cells = {{Method::kRandom, 3, 4, 2},
                                       {Method::kOptimal, 3, 5}};
  const std::vector<bc::CellResult> results =
      bc::RunEnsemble(graph, cells,
                      {3, bc::SweepOptions{}, true, std::nullopt, 0.5,
                       [] { return false; }, [] { return false; },
                       [&](size_t, uint64_t, const Cover&) { ++covers; },
                       [&](size_t cell, const bc::CellResult& result) {
                         finished[cell] = result.boxes.size();
                         return absl::OkStatus();
                       }})
          .value();
  EXPECT_TRUE(results[0].cell == cells[0]);
  EXPECT_GE(results[0].seconds, 0);
  EXPECT_EQ(Text(results[0].boxes, results[1].boxes, covers.load(), finished,
                 results[0].lower_bound.has_value(),
                 results[1].lower_bound.value_or(bc::LowerBound{}).boxes),
            "[26 22 26 23] [10] 5 [4 1] false 10");
  EXPECT_EQ(
      Text(bc::RunEnsemble(graph, {{Method::kGreedy, 4, 6}}).value()[0].boxes),
      "[8 8 8 8 8 8]");

  EXPECT_TRUE(absl::IsCancelled(
      bc::RunEnsemble(graph, cells, {.cancel = [] { return true; }}).status()));
  EXPECT_TRUE(
      absl::IsInvalidArgument(bc::FindCover(graph, Method::kMemb, 4).status()));
}

TEST(Release1Analysis, BoxSizes) {
  EXPECT_EQ(Text(bc::AllBoxSizes(Method::kGreedy, 5),
                 bc::AllBoxSizes(Method::kMemb, 5)),
            "[1 2 3 4 5 6] [1 3 5 7]");
  EXPECT_EQ(bc::AllBoxSizes(Method::kGreedy, 200).size(), 201u);
  EXPECT_EQ(bc::SpacedBoxSizes(Method::kCbb, 50),
            bc::AllBoxSizes(Method::kCbb, 50));
  EXPECT_EQ(Text(bc::SpacedBoxSizes(Method::kGreedy, 51)),
            "[1 2 3 4 5 6 7 8 10 11 13 16 19 23 27 32 38 45 52]");
  EXPECT_EQ(
      Text(bc::SpacedBoxSizes(Method::kMemb, 201)),
      "[1 3 5 7 9 11 13 17 19 23 27 33 39 45 53 65 77 91 107 129 153 181 203]");
}

TEST(Release1Analysis, StatisticsAndLines) {
  EXPECT_EQ(Describe(bc::Summarize(bc::Histogram{{3, 2}, {4, 1}, {9, 1}})),
            "4 4.75 3 9 2.8722813 1.0659492 -0.74502602");
  EXPECT_EQ(Describe(bc::Summarize(Ids{5})), "1 5 5 5 none none none");

  const std::vector<double> x = {1, 2, 4, 7};
  const std::vector<double> y = {90, 31, 8, 3};
  const bc::LineFit none;
  EXPECT_EQ(Describe(bc::FitLine(x, y).value_or(none)),
            "-12.238095 75.833333 0.65826506 1632.8095 6.2350956");
  EXPECT_EQ(Describe(bc::FitPowerLaw(x, y).value_or(none)),
            "-1.7687358 4.5579086 0.99779189 0.014801553 0.05883532");
  EXPECT_EQ(Describe(bc::FitExponential(x, y).value_or(none)),
            "-0.54836387 4.6972362 0.94204128 0.38851322 0.096178556");
  EXPECT_FALSE(bc::FitLine({1, 1}, {2, 3}).has_value());
  EXPECT_EQ(Text(bc::LineFit{2, 3}.At(5), bc::StudentFactor95(4)),
            "13 2.7764451");
}

TEST(Release1Analysis, Curve) {
  EXPECT_EQ(Text(bc::DefaultRuns(100), bc::DefaultRuns(5000),
                 bc::DefaultRuns(12'000), bc::DefaultRuns(1'000'000)),
            "10 10 4 1");
  const Graph graph = bc::Flower(2, 2, 3).value();
  EXPECT_EQ(Describe(bc::MeasureCurve(graph, {3, 5}).value()[1]),
            "5 4 0 10 none none");
  EXPECT_EQ(
      Describe(bc::MeasureCurve(graph, {4}, {Method::kOptimal}).value()[0]),
      "4 8 0 1 none 8");

  std::atomic<double> done = 0;
  const bc::Curve curve =
      bc::MeasureCurve(graph, {3, 7},
                       {Method::kMemb,
                        3,
                        true,
                        {.seed = 5},
                        [&](double share) { done += share; }})
          .value();
  EXPECT_EQ(Describe(curve[1]), "7 4 0 3 5.3333333 none");
  EXPECT_EQ(Text(curve[1].Size(false), curve[1].Size(true)), "7 5.3333333");
  EXPECT_NEAR(done, 1, 1e-9);
}

TEST(Release1Analysis, Dimension) {
  EXPECT_EQ(Text(bc::VerdictName(bc::Verdict::kFractal),
                 bc::VerdictName(bc::Verdict::kNotFractal),
                 bc::VerdictName(bc::Verdict::kUndecided)),
            "fractal not-fractal undecided");
  const Graph graph = bc::Flower(2, 2, 5).value();
  const bc::Dimension found = bc::MeasureDimension(graph).value();
  EXPECT_EQ(Text(found.diameter, found.curve.size()), "32 17");
  EXPECT_EQ(Describe(found.fit), "fractal 1.8892441 1.4026762 2.3758121 3 15");
  EXPECT_EQ(Describe(found.fit.power_law.value_or(bc::LineFit{})),
            "-1.8892441 6.7007857 0.98398959 0.10425014 0.10777277");
  EXPECT_EQ(Describe(found.fit.exponential.value_or(bc::LineFit{})),
            "-0.32823663 5.5291964 0.93022908 0.45430625 0.040201692");
  EXPECT_FALSE(found.fit.reason.empty());
  EXPECT_EQ(Describe(bc::FitDimension(found.curve)),
            "fractal 1.731167 0.92645386 2.5358801 3 15");
  EXPECT_EQ(
      Describe(bc::FitDimension(found.curve, {bc::SizeRange{3, 19}, true})),
      "fractal 1.8758993 1.482231 2.2695676 3 19");
  EXPECT_EQ(
      Describe(
          bc::MeasureDimension(graph, {{Method::kCbb, 2}, {}}).value().fit),
      "fractal 1.8093221 1.0238558 2.5947884 4 17");

  bc::Curve halving;
  for (int size = 1; size <= 13; ++size) {
    halving.push_back({size, std::ldexp(1, 13 - size)});
  }
  EXPECT_EQ(Describe(bc::FitDimension(halving)), "not-fractal 0 0 0 3 10");
  EXPECT_EQ(Describe(bc::FitDimension({{1, 9}})), "undecided 0 0 0 0 0");
  EXPECT_TRUE(absl::IsInvalidArgument(bc::MeasureDimension(Fork()).status()));
}

TEST(Release1Analysis, Renormalization) {
  const Graph graph = bc::Flower(2, 2, 4).value();
  const auto describe = [](const bc::Renormalization& result) {
    return Text(Describe(result.boxes), Hash(Text(result.box_of)),
                result.steps);
  };
  EXPECT_EQ(describe(bc::Renormalize(graph, Method::kMemb, 3).value()),
            "44 64 14d7ba8b 7ddc984a 1");
  EXPECT_EQ(
      describe(bc::Renormalize(graph, Method::kCbb, 2, 3, {.seed = 8}).value()),
      "49 85 3dff5592 84b30a00 3");

  const Cover cover = {{0, 0, 0, 1, 1, 1, 2, 2, 3}, 4};
  const std::vector<bc::BoxSummary> boxes =
      bc::SummarizeBoxes(Fork(), cover.box_of, cover.num_boxes);
  EXPECT_EQ(Text(boxes.size(), boxes[0].mass, boxes[0].hub, boxes[1].hub),
            "4 3 1 3");
  EXPECT_EQ(Describe(bc::MeasureScalingPoint(Fork(), cover, 3)),
            "3 4 1 3 0.35714286 0");

  const bc::Scaling scaling =
      bc::MeasureScaling(graph, Method::kGreedy, {2, 3, 5}).value();
  EXPECT_EQ(Describe(scaling.points[2]), "5 13 17 25 0.24484536 0");
  EXPECT_EQ(Text(scaling.degree_exponent, scaling.hub_exponent),
            "1.5001942 6.2330047");
  EXPECT_EQ(
      Describe(bc::MeasureScaling(graph, Method::kRandom, {3}, {.seed = 2})
                   .value()
                   .points[0]),
      "3 105 166 7 0.93260474 0.69879518");
}

// Each struct is filled by position and read by name, or the other way round,
// with values that tell its fields apart.
TEST(Release1Structs, KeepTheOrderOfTheirFields) {
  const bc::Components components = {{1}, {2}};
  EXPECT_EQ(Text(components.component_of, components.sizes), "[1] [2]");
  const bc::LoadedNetwork loaded = {{Fork(), {}}, "note"};
  EXPECT_EQ(Text(loaded.network.graph.num_nodes(), loaded.note), "9 note");
  const bc::ReadOptions read = {"a", "b", 3, "d", "e", "f", "g", "h", "i", 10};
  EXPECT_EQ(Text(read.format, read.columns, read.memory_bytes, read.header,
                 read.separator, read.comments, read.encoding, read.names,
                 read.member, read.graph),
            "a b 3 d e f g h i 10");
  const bc::SweepOptions sweep = {1, bc::RowSource::kBalls, 3};
  EXPECT_EQ(Text(sweep.memory_bytes, sweep.row_source, sweep.bytes_in_use),
            "1 2 3");

  const bc::LowerBound bound = {1, bc::Proof::kSearch, {3}};
  EXPECT_TRUE(
      (bound == bc::LowerBound{
                    .boxes = 1, .proof = bc::Proof::kSearch, .witness = {3}}));
  EXPECT_TRUE((Cover{{1}, 2, {3}, bound} == Cover{.box_of = {1},
                                                  .num_boxes = 2,
                                                  .centers = {3},
                                                  .lower_bound = bound}));
  const auto yes = [] { return true; };
  const bc::OptimalOptions optimal = {2, true, yes, 4};
  EXPECT_EQ(Text(optimal.effort, optimal.unlimited_work, optimal.stop(),
                 optimal.memory_bytes),
            "2 true true 4");

  const bc::Cell cell = {Method::kCbb, 2, 3, 4};
  EXPECT_TRUE(
      (cell ==
       bc::Cell{
           .method = Method::kCbb, .box_size = 2, .runs = 3, .first_run = 4}));
  const bc::CellResult result = {cell, {5}, bound, 6};
  EXPECT_EQ(Text(result.cell.runs, result.boxes, result.lower_bound == bound,
                 result.seconds),
            "3 [5] true 6");
  const bc::EnsembleOptions ensemble = {7, sweep, true, 4, 5, yes};
  EXPECT_EQ(Text(ensemble.seed, ensemble.sweep.bytes_in_use, ensemble.verify,
                 ensemble.time_limit, ensemble.effort, ensemble.settle(),
                 !ensemble.cancel, !ensemble.on_cover, !ensemble.on_cell),
            "7 3 true 4 5 true true true true");

  EXPECT_EQ(Describe(bc::Statistics{1, 2, 3, 4, 5, 6, 7}), "1 2 3 4 5 6 7");
  const bc::LineFit line = {1, 2, 3, 4, 5};
  EXPECT_EQ(Describe(line), "1 2 3 4 5");
  const bc::CurvePoint point = {1, 2, 3, 4, 5, 6};
  EXPECT_EQ(Describe(point), "1 2 3 4 5 6");
  EXPECT_TRUE((point != bc::CurvePoint{.box_size = 1, .boxes = 2}));
  const bc::CurveOptions curve = {Method::kCbb, 2, true, ensemble, nullptr};
  EXPECT_EQ(Text(curve.method, curve.runs, curve.corrected, curve.ensemble.seed,
                 !curve.on_progress),
            "3 2 true 7 true");
  const bc::SizeRange range = {4, 5};
  EXPECT_TRUE((range == bc::SizeRange{.from = 4, .to = 5}));
  EXPECT_EQ(Text(range.Contains(3), range.Contains(4), range.Contains(5)),
            "false true true");
  const bc::DimensionFit fit = {
      bc::Verdict::kFractal, "why", bc::Estimate{1, 2, 3}, range, line, {}};
  EXPECT_EQ(Text(Describe(fit), fit.reason, fit.power_law.has_value(),
                 fit.exponential.has_value()),
            "fractal 1 2 3 4 5 why true false");
  const bc::DimensionOptions options = {
      .curve = curve, .fit = {.range = range, .corrected = false}};
  EXPECT_EQ(Text(options.curve.runs, options.fit.range == range), "2 true");
  const bc::Dimension dimension = {8, {point}, fit};
  EXPECT_EQ(
      Text(dimension.diameter, dimension.curve.size(), dimension.fit.reason),
      "8 1 why");

  const bc::Renormalization steps = {Fork(), {2}, 3};
  EXPECT_EQ(Text(steps.boxes.num_nodes(), steps.box_of, steps.steps),
            "9 [2] 3");
  const bc::BoxSummary box = {1, 2};
  EXPECT_EQ(Text(box.mass, box.hub), "1 2");
  const bc::Scaling scaling = {{{1, 2, 3, 4, 5, 6}}, 7, 8};
  EXPECT_EQ(Text(Describe(scaling.points[0]), scaling.degree_exponent,
                 scaling.hub_exponent),
            "1 2 3 4 5 6 7 8");
}

TEST(Release1Structs, KeepTheirDefaults) {
  const uint64_t budget = bc::DefaultMemoryBudget();
  const bc::ReadOptions read;
  EXPECT_EQ(Text(read.memory_bytes == budget, read.graph), "true 0");
  const bc::OptimalOptions optimal;
  EXPECT_EQ(Text(optimal.effort, optimal.unlimited_work,
                 optimal.memory_bytes == budget),
            "1 false true");
  const bc::Cell cell;
  EXPECT_EQ(Text(cell.method, cell.box_size, cell.runs, cell.first_run),
            "0 1 1 0");
  const bc::EnsembleOptions ensemble;
  EXPECT_EQ(Text(ensemble.seed, ensemble.verify, ensemble.time_limit,
                 ensemble.effort, ensemble.sweep.memory_bytes == budget,
                 ensemble.sweep.row_source, ensemble.sweep.bytes_in_use),
            "1 false none 1 true 0 0");
  const bc::DimensionOptions dimension;
  EXPECT_EQ(Text(dimension.curve.method, dimension.curve.runs,
                 dimension.curve.corrected, dimension.fit.corrected,
                 bc::FitOptions().corrected),
            "6 none false true false");
  EXPECT_EQ(Text(Describe(Cover()), bc::LowerBound().proof,
                 bc::BoxSummary().hub == bc::kNoNode),
            "0 [] [] 0 true");
  EXPECT_EQ(Describe(bc::CurvePoint()), "1 0 0 1 none none");
  EXPECT_EQ(Describe(bc::DimensionFit()), "undecided 0 0 0 0 0");
  EXPECT_EQ(Describe(bc::ScalingPoint()), "1 0 0 0 none none");
}

}  // namespace
