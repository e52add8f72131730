#include "generators/models.h"

#include <cmath>
#include <limits>
#include <tuple>
#include <type_traits>
#include <utility>

#include "base/check.h"
#include "base/status_macros.h"
#include "generators/all_generators.h"

namespace boxcover::generators {
namespace {

using KnownDimension = std::optional<double> (*)(Values);

std::optional<double> NotFractal(Values) { return std::nullopt; }

template <typename Number>
void LimitTo(Parameter& parameter) {
  parameter.whole = std::is_integral_v<Number>;
  parameter.least = std::numeric_limits<Number>::lowest();
  parameter.most = std::numeric_limits<Number>::max();
}

// Makes a row of the table from a model's two functions. Both take the
// parameters first and the memory budget last, and a random model's `generate`
// takes its stream in between.
template <typename Generate, typename... Arguments>
Model Row(const char* name, Generate* generate,
          absl::Status (*check)(Arguments...),
          std::vector<Parameter> parameters,
          KnownDimension dimension = NotFractal,
          KnownDimension dimension_by_lengths = nullptr) {
  using Types = std::tuple<Arguments...>;
  constexpr size_t kCount = sizeof...(Arguments) - 1;
  BOXCOVER_CHECK(parameters.size() == kCount, name, " has ", kCount,
                 " parameters");
  return [&]<size_t... I>(std::index_sequence<I...>) {
    (LimitTo<std::tuple_element_t<I, Types>>(parameters[I]), ...);
    return Model{name,
                 std::move(parameters),
                 [check](Values values, uint64_t memory) {
                   return check(values[I]..., memory);
                 },
                 [generate](Values values, Random& random, uint64_t memory) {
                   if constexpr (std::is_invocable_v<Generate, Arguments...>) {
                     return generate(values[I]..., memory);
                   } else {
                     return generate(values[I]..., random, memory);
                   }
                 },
                 dimension,
                 dimension_by_lengths};
  }
  (std::make_index_sequence<kCount>());
}

// Up to mean degree 1 the largest component is fractal, so the table's
// dimension would be wrong there.
absl::Status CheckSupercritical(NodeId nodes, double mean_degree,
                                uint64_t memory_bytes) {
  BOXCOVER_RETURN_IF_ERROR(CheckErdosRenyi(nodes, mean_degree, memory_bytes));
  if (mean_degree > 1) return absl::OkStatus();
  return absl::InvalidArgumentError(
      "mean_degree must be above 1; er_critical is the model at 1");
}

// The dimension of a pattern that has `parts` copies of itself, each `scale`
// times smaller.
std::optional<double> Similarity(double parts, double scale) {
  return std::log(parts) / std::log(scale);
}

Model WithHubs(KnownDimension degree_exponent, Model model) {
  model.degree_exponent = degree_exponent;
  return model;
}

std::optional<double> NotKnown(Values) { return std::nullopt; }

// Each generation doubles the degrees, and makes paths u times as long.
std::optional<double> LikeFlower(Values values) {
  return Similarity(2, values[0]);
}

std::optional<double> LikeDiamond(Values values) {
  return Similarity(values[0], values[1]);
}

std::optional<double> LikeModular(Values values) {
  return values[2] == 0 ? Similarity(values[0], 3) : std::nullopt;
}

// For a model that fills a space, whose dimension is its second parameter.
std::optional<double> FillsSpace(Values values) { return values[1]; }

std::optional<double> FillsPlane(Values) { return 2; }

std::optional<double> LikeRandomTree(Values) { return 2; }

std::vector<Model> MakeTable() {
  const Parameter nodes = {"nodes", 10000, "the nodes"};
  const Parameter generations = {"generations", 5, "the steps of growth"};
  const Parameter side = {"side", 100, "the nodes along a side"};
  const Parameter any_dim = {"dim", 2, "1, 2 or 3 dimensions"};
  const Parameter grid_dim = {"dim", 2, "from 1 to 4 dimensions"};
  const Parameter unevenness = {
      "unevenness", 0,
      "from 0 for even points to 1 for points that thin out from a centre"};
  const Parameter dim = {"dim", 2, "2 or 3 dimensions"};
  const Parameter u = {"u", 2, "the length of the shorter path"};
  const Parameter v = {"v", 2, "the length of the longer path"};
  const Parameter cuts = {"side", 3,
                          "the parts that a cell's side is cut into"};
  const Parameter length = {"length", 3, "the distance between a motif's ends"};
  const Parameter corners = {"corners", 3, "the corners of the simplex"};
  const Parameter share = {"share", 0.01, "the shortcuts for each node"};
  const Parameter mean_degree = {"mean-degree", 10,
                                 "the mean degree, at least 5"};
  const Parameter spread = {"spread", 0.5,
                            "the most that a length differs from 1"};
  const std::vector<Parameter> words = {
      {"letters", 2, "the letters of the alphabet"},
      {"length", 12, "the letters of a word"}};
  return {
      Row("er-critical", CriticalErdosRenyi, CheckCriticalErdosRenyi,
          {{"nodes", 10000,
            "the nodes, of which it keeps the largest component"}},
          [](Values) { return std::optional(CriticalErdosRenyiDimension()); }),
      WithHubs(LikeModular,
               Row("modular", FractalModular, CheckFractalModular,
                   {{"m", 2, "the leaves for each end of an edge"},
                    {"x", 1, "the links between two modules"},
                    {"e", 0, "the probability that hubs stay linked"},
                    generations},
                   [](Values v) {
                     return FractalModularDimension(v[0], v[1], v[2]);
                   })),
      Row("ba", BarabasiAlbert, CheckBarabasiAlbert,
          {nodes, {"m", 2, "the links of a new node"}}),
      Row("configuration", ConfigurationModel, CheckConfigurationModel,
          {nodes,
           {"exponent", 2.5, "the exponent of the degrees"},
           {"min-degree", 2, "the least degree", /*alias=*/"m"}}),
      WithHubs(LikeFlower,
               Row("flower", Flower, CheckFlower, {u, v, generations},
                   [](Values v) { return FlowerDimension(v[0], v[1]); })),
      Row("lattice", Lattice, CheckLattice, {side, grid_dim}, FillsSpace),
      Row("erdos-renyi", ErdosRenyi, CheckSupercritical,
          {nodes, {"mean-degree", 3, "the mean degree, above 1"}}),
      WithHubs(LikeDiamond,
               Row("diamond", Diamond, CheckDiamond,
                   {{"branches", 2, "the paths that replace an edge"},
                    length,
                    generations},
                   [](Values v) { return Similarity(v[0] * v[1], v[1]); })),
      WithHubs(NotKnown,
               Row("motif", RandomMotif, CheckRandomMotif,
                   {{"edges", 6, "the edges of a motif"},
                    length,
                    {"loops", 1, "the most cycles in a motif"},
                    {"variants", 1, "the motifs that an edge chooses from"},
                    generations},
                   [](Values v) { return Similarity(v[0], v[1]); })),
      WithHubs(LikeFlower,
               Row("mixed-flower", MixedFlower, CheckMixedFlower,
                   {u,
                    {"v", 4, "the greatest length of the longer path"},
                    generations},
                   [](Values v) {
                     return Similarity(v[0] + (v[0] + v[1]) / 2, v[0]);
                   })),
      Row("carpet", Carpet, CheckCarpet,
          {cuts, {"hole", 1, "the width of the hole"}, dim, generations},
          [](Values v) {
            return std::optional(CarpetDimension(v[0], v[1], v[2]));
          }),
      Row("vicsek", Vicsek, CheckVicsek, {cuts, dim, generations},
          [](Values v) { return std::optional(VicsekDimension(v[0], v[1])); }),
      Row("pascal", Pascal, CheckPascal, {cuts, dim, generations},
          [](Values v) { return std::optional(PascalDimension(v[0], v[1])); }),
      Row("gasket", Gasket, CheckGasket, {corners, generations},
          [](Values v) { return Similarity(v[0], 2); }),
      Row("grid", Grid, CheckGrid,
          {side,
           grid_dim,
           {"stretch", 1, "how many times as long the last side is"}},
          FillsSpace),
      Row("crystal", Crystal, CheckCrystal,
          {side,
           dim,
           {"degree", 6, "3, 6 or 8 in a plane, and 4, 12 or 14 in space"}},
          FillsSpace),
      Row("geometric", RandomGeometric, CheckRandomGeometric,
          {nodes, any_dim, mean_degree}, FillsSpace),
      Row("percolation", CriticalPercolation, CheckCriticalPercolation,
          {side, dim},
          [](Values v) {
            return std::optional(CriticalPercolationDimension(v[1]));
          }),
      Row("diluted-grid", DilutedGrid, CheckDilutedGrid,
          {side,
           dim,
           {"probability", 0.7, "the probability that an edge stays"}},
          FillsSpace),
      Row("random-tree", RandomTree, CheckRandomTree, {nodes}, LikeRandomTree),
      Row("spanning-tree", SpanningTree, CheckSpanningTree, {side, dim},
          [](Values v) { return std::optional(SpanningTreeDimension(v[1])); }),
      Row("polygon", TriangulatedPolygon, CheckTriangulatedPolygon, {nodes},
          LikeRandomTree),
      Row("hanoi", Hanoi, CheckHanoi, {corners, generations},
          [](Values v) { return Similarity(v[0], 2); }),
      Row("prism", Prism, CheckPrism,
          {corners, generations, {"height", 16, "the gaskets in the stack"}},
          [](Values v) { return Similarity(2 * v[0], 2); }),
      Row("disc", Disc, CheckDisc, {side, {"dim", 2, "from 2 to 4 dimensions"}},
          FillsSpace),
      Row("nearest", NearestNeighbors, CheckNearestNeighbors,
          {nodes,
           dim,
           {"neighbors", 6, "the nearest points that each is linked to"}},
          FillsSpace),
      Row("cactus", Cactus, CheckCactus,
          {{"cycles", 5000, "the cycles"},
           {"length", 3, "the edges of a cycle"}},
          LikeRandomTree),
      Row("site-percolation", SitePercolation, CheckSitePercolation, {side},
          [](Values) {
            return std::optional(CriticalPercolationDimension(2));
          }),
      Row("lattice-shortcuts", LatticeWithShortcuts, CheckLatticeWithShortcuts,
          {side, any_dim, share}),
      Row("flower-shortcuts", FlowerWithShortcuts, CheckFlowerWithShortcuts,
          {u, v, generations, share}),
      Row("expander", StretchedExpander, CheckStretchedExpander,
          {{"nodes", 1000, "the nodes of degree 3"},
           {"length", 1, "the length of the paths between them"}}),
      Row("hamming", Hamming, CheckWordGraph, words),
      Row("de-bruijn", DeBruijn, CheckWordGraph, words),
      Row("balanced-tree", BalancedTree, CheckBalancedTree,
          {nodes, {"branches", 2, "the children of a node"}}),
      Row("recursive-tree", RecursiveTree, CheckRecursiveTree, {nodes}),
      Row("apollonian", Apollonian, CheckApollonian, {nodes}),
      WithHubs(
          NotKnown,
          Row("carletti-righi", CarlettiRighi, CheckCarlettiRighi,
              {{"s", 3, "the copies that each generation is made of"},
               {"f", 0.5, "the factor by which a copy's lengths shrink"},
               {"corners", 1, "the nodes of the first clique"},
               generations},
              NotFractal, [](Values v) { return Similarity(v[0], 1 / v[1]); })),
      Row("geometric-lengths", RandomGeometricWithLengths,
          CheckRandomGeometricWithLengths, {nodes, any_dim, mean_degree},
          FillsSpace, FillsSpace),
      Row("grid-lengths", GridWithLengths, CheckGridWithLengths,
          {side, any_dim, spread}, FillsSpace, FillsSpace),
      Row("ba-lengths", BarabasiAlbertWithLengths,
          CheckBarabasiAlbertWithLengths,
          {nodes, {"m", 2, "the links of a new node"}, spread}, NotFractal,
          NotFractal),
      Row("triangulation", Triangulation, CheckTriangulation,
          {nodes, unevenness, {"share", 1, "the share of the edges that stay"}},
          FillsPlane, FillsPlane),
      Row("foam", Foam, CheckMesh, {nodes, unevenness}, FillsPlane, FillsPlane),
      Row("gabriel", Gabriel, CheckMesh, {nodes, unevenness}, FillsPlane,
          FillsPlane),
      Row("city-blocks", CityBlocks, CheckTown, {nodes}, FillsPlane,
          FillsPlane),
      Row("eden", EdenCluster, CheckTown, {nodes}, FillsPlane),
  };
}

}  // namespace

const std::vector<Model>& AllModels() {
  static const auto* const models = new std::vector(MakeTable());
  return *models;
}

const Model* ModelNamed(absl::string_view name) {
  for (const Model& model : AllModels()) {
    if (model.name == name) return &model;
  }
  return nullptr;
}

}  // namespace boxcover::generators
