#include "io/formats/edges/graph_shape.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "absl/strings/str_cat.h"
#include "base/option_text.h"
#include "io/formats/edges/cell_types.h"
#include "io/formats/edges/weight_column.h"
#include "io/formats/header_words.h"

namespace boxcover::formats {
namespace {

using Edges = absl::Span<const Edge>;

bool IsWhole(Edge edge) { return std::max(edge.from, edge.to) != kNoNode; }

// The nodes at the first ends, or at the second.
struct Side {
  size_t nodes = 0;
  uint64_t least = UINT64_MAX;
  uint64_t greatest = 0;

  // Whether they were numbered by themselves, from 0 or 1, and few left out.
  bool dense() const {
    return least <= 1 + nodes / 100 && greatest - least < nodes + nodes / 8;
  }
};

struct Sides {
  Side first;
  Side second;
  size_t edges = 0;
  size_t shared = 0;
  size_t loops = 0;  // Those that only list an isolated node are left out.
  double chance_loops = 0;
};

Sides CompareSides(const NetworkBuilder& builder) {
  std::vector<std::array<uint32_t, 2>> uses(builder.num_nodes());
  Sides sides;
  for (const Edge edge : builder.edges()) {
    if (!IsWhole(edge)) continue;
    ++uses[edge.from][0];
    ++uses[edge.to][1];
    ++sides.edges;
  }
  for (const auto [from, to] : builder.edges())
    sides.loops +=
        from == to && from != kNoNode && uses[from][0] + uses[from][1] > 2;
  for (NodeId node = 0; node < uses.size(); ++node) {
    const uint64_t number =
        ParseCount(builder.ids().names()[node]).value_or(UINT64_MAX);
    for (const int end : {0, 1}) {
      if (uses[node][end] == 0) continue;
      Side& side = end == 0 ? sides.first : sides.second;
      side = {side.nodes + 1, std::min(side.least, number),
              std::max(side.greatest, number)};
    }
    if (uses[node][0] == 0 || uses[node][1] == 0) continue;
    ++sides.shared;
    sides.chance_loops +=
        static_cast<double>(uses[node][0]) * uses[node][1] / sides.edges;
  }
  return sides;
}

// Whether the edges show that their two ends are one kind of node: many are
// listed both ways, or all have the smaller number on the same side.
bool TreatEndsAlike(const NetworkBuilder& builder, const Sides& sides) {
  constexpr size_t kSampledEdges = 1 << 12;
  const size_t stride = builder.edges().size() / kSampledEdges + 1;
  absl::flat_hash_set<std::pair<NodeId, NodeId>> listed;
  size_t rising = 0;
  for (const Edge edge : builder.edges()) {
    // An edge and its opposite have the same sum, so both are sampled.
    if (!IsWhole(edge) || edge.from == edge.to ||
        (size_t{edge.from} + edge.to) % stride != 0 ||
        listed.size() > 4 * kSampledEdges ||
        !listed.insert({edge.from, edge.to}).second)
      continue;
    const NodeNames& names = builder.ids().names();
    rising += ParseCount(names[edge.from]) < ParseCount(names[edge.to]);
  }
  const size_t mutual = std::ranges::count_if(listed, [&](const auto& edge) {
    return listed.contains({edge.second, edge.first});
  });
  const double density =
      static_cast<double>(sides.edges) / sides.first.nodes / sides.second.nodes;
  const bool ordered =
      (rising == 0 || rising == listed.size()) && sides.loops == 0;
  return ordered || mutual > std::min(0.2 + 2 * density, 0.9) * listed.size();
}

// Where the kinds are numbered apart, a number meets itself by chance, while
// the nodes of one kind avoid loops or all have them.
bool HasLoopsOfChance(const Sides& sides) {
  const auto loops = static_cast<double>(sides.loops);
  return sides.loops > 0 && 3 * loops >= sides.chance_loops &&
         loops <= 3 * sides.chance_loops + 3;
}

bool AreNumberedApart(const Sides& sides) {
  const Side& a = sides.first;
  const Side& b = sides.second;
  // In a tree, the children's side has a node for each edge.
  if (sides.edges < 12 || std::max(a.nodes, b.nodes) == sides.edges ||
      std::min(a.nodes, b.nodes) < 3 ||
      std::max(a.greatest, b.greatest) == UINT64_MAX ||
      std::min(a.greatest, b.greatest) >
          0.9 * static_cast<double>(std::max(a.greatest, b.greatest)))
    return false;
  if (a.dense() && b.dense())
    return HasLoopsOfChance(sides) ||
           (sides.loops == 0 && sides.chance_loops < 4 && a.least == b.least);
  // In a crawl, the few pages that were visited are among all that were seen,
  // so only a close match with chance counts.
  const Side& lower = a.greatest < b.greatest ? a : b;
  const auto loops = static_cast<double>(sides.loops);
  const bool close =
      std::abs(loops - sides.chance_loops) <= 3 * std::sqrt(sides.chance_loops);
  return (lower.dense() || close) && sides.chance_loops >= 5 &&
         HasLoopsOfChance(sides);
}

// Nearly every large two-mode list has a loop, which is quick to look for.
bool IsLargeWithoutLoops(Edges edges) {
  constexpr size_t kLarge = 1 << 20;
  return edges.size() > kLarge && std::ranges::none_of(edges, [](Edge edge) {
           return edge.from == edge.to;
         });
}

}  // namespace

void SettleModes(const Source& source, absl::string_view from_name,
                 absl::string_view to_name, NetworkBuilder& builder) {
  const std::optional<bool>& wanted = source.options.two_mode;
  if (wanted.value_or(KonectKind(source.file) == "bip")) {
    builder.SplitModes(from_name, to_name);
    return;
  }
  const bool unlike_names =
      WeighEndNames(from_name, to_name) <= EndEvidence::kWeak &&
      Stem(from_name) != Stem(to_name);
  const bool named_kinds =
      unlike_names && NamesItem(from_name) != NamesItem(to_name);
  if (wanted || !KonectKind(source.file).empty() || !builder.status().ok() ||
      (!named_kinds && IsLargeWithoutLoops(builder.edges())))
    return;
  const Sides sides = CompareSides(builder);
  if (sides.shared == 0) return;
  const bool likely =
      AreNumberedApart(sides) ||
      (unlike_names && HasLoopsOfChance(sides) &&
       sides.first.greatest != sides.second.greatest &&
       std::max(sides.first.nodes, sides.second.nodes) < sides.edges);
  if ((!likely && !named_kinds) || TreatEndsAlike(builder, sides)) return;
  const std::string flags =
      absl::StrCat("; settle it with ", OptionText("two_mode"), " or ",
                   OptionText("one_mode"));
  // "paper, reference" names two roles of one kind, and then has no loops.
  const bool avoids_loops = sides.loops == 0 && sides.chance_loops >= 4;
  if (!named_kinds || (avoids_loops && !likely)) {
    builder.Warn(0, absl::StrCat("the two ends were read as one kind of node, "
                                 "but may be two kinds that share their ids",
                                 flags));
    return;
  }
  builder.SplitModes(from_name, to_name);
  if (!likely) {
    builder.Warn(
        0, absl::StrCat(Excerpt(from_name), " and ", Excerpt(to_name),
                        " were read as two kinds of node, though they share ",
                        Counted(sides.shared, "id"), flags));
  }
}

void DoubtTableOfNodesAbove(NetworkBuilder& builder) {
  constexpr ptrdiff_t kFewestRows = 4;
  const Edges edges = builder.edges();
  const NodeNames& names = builder.ids().names();
  const auto is_numbered = [&](NodeId node) {
    return node != kNoNode && IsDigits(names[node]);
  };
  const auto below = std::ranges::find_if(edges, [&](Edge edge) {
    return !is_numbered(edge.from) || is_numbered(edge.to);
  });
  if (below - edges.begin() < kFewestRows ||
      edges.end() - below < kFewestRows ||
      !std::all_of(below, edges.end(), [&](Edge edge) {
        return is_numbered(edge.from) && is_numbered(edge.to);
      }))
    return;
  builder.Warn(
      0, absl::StrCat("the first ", below - edges.begin(),
                      " rows were read as edges, though they may list the "
                      "nodes with their labels; remove them, or pass ",
                      OptionText("columns", "1,2"), " if they are edges"));
}

void DoubtPoorGraph(NetworkBuilder& builder) {
  constexpr size_t kFewestEdges = 8;
  constexpr size_t kMostClasses = 12;
  if (builder.edges().size() < kFewestEdges || !builder.status().ok()) return;
  const std::string flag = absl::StrCat(
      "; if they are the ends, name them with ", OptionText("columns"));
  const NodeNames& names = builder.ids().names();
  const NodeId sampled = std::min<NodeId>(names.size(), 1000);
  NodeId measures = 0;
  for (NodeId node = 0; node < sampled; ++node) {
    const CellType type = TypeOf(names[node]);
    measures += type == CellType::kFraction || type == CellType::kDate;
  }
  if (3 * measures > sampled) {
    builder.Warn(0, absl::StrCat("many nodes are named by fractions or dates, "
                                 "so the columns may hold measurements",
                                 flag));
    return;
  }
  std::array<std::vector<bool>, 2> seen = {std::vector<bool>(names.size()),
                                           std::vector<bool>(names.size())};
  std::array<size_t, 2> nodes = {};
  size_t edges = 0;
  bool shared = false;
  for (const Edge edge : builder.edges()) {
    if (!IsWhole(edge) || edge.from == edge.to) continue;
    nodes[0] += !seen[0][edge.from];
    nodes[1] += !seen[1][edge.to];
    seen[0][edge.from] = seen[1][edge.to] = true;
    shared |= seen[1][edge.from] || seen[0][edge.to];
    if (std::max(nodes[0], nodes[1]) < ++edges) return;
  }
  const bool classes = nodes[1] <= kMostClasses && 8 * nodes[1] <= edges;
  if (edges >= kFewestEdges && std::min(nodes[0], nodes[1]) > 1 &&
      (!shared || classes)) {
    builder.Warn(0,
                 absl::StrCat("each node of one column has a single edge, and "
                              "the graph is only stars, so the columns may "
                              "hold nodes and an attribute",
                              flag));
  }
}

}  // namespace boxcover::formats
