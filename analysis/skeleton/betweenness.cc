#include "analysis/skeleton/betweenness.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "analysis/skeleton/shortest_paths.h"
#include "analysis/weighted_sample.h"
#include "base/cancellable_for.h"
#include "base/progress.h"
#include "base/status_macros.h"
#include "base/thread_limit.h"
#include "graph/components.h"
#include "graph/edge_index.h"
#include "graph/random.h"
#include "graph/search/distances.h"
#include "tbb/enumerable_thread_specific.h"

namespace boxcover {
namespace {

using analysis::ArcList;
using analysis::ShortestPaths;
using graph_internal::EdgeIndex;

// Takes off one leaf after another. A leaf's edge carries every path between
// what it stands for and the rest. Returns what each node of the core stands
// for, and 0 for the others.
std::vector<NodeId> PeelTrees(const Graph& graph, const EdgeIndex& index,
                              std::vector<double>& betweenness) {
  const Components components = FindComponents(graph);
  std::vector<NodeId> weights(graph.num_nodes(), 1), degrees(weights.size());
  for (NodeId node = 0; node < graph.num_nodes(); ++node)
    degrees[node] = graph.degree(node);
  for (NodeId first = 0; first < graph.num_nodes(); ++first) {
    for (NodeId leaf = first; weights[leaf] > 0 && degrees[leaf] < 2;) {
      const NodeId weight = std::exchange(weights[leaf], 0);
      if (degrees[leaf] == 0) break;
      const absl::Span<const NodeId> neighbors = graph.neighbors(leaf);
      const NodeId parent = *std::ranges::find_if(
          neighbors, [&](NodeId node) { return weights[node]; });
      betweenness[index.Of(leaf, parent)] =
          1.0 * weight *
          (components.sizes[components.component_of[leaf]] - weight);
      weights[parent] += weight;
      --degrees[parent];
      leaf = parent;
    }
  }
  return weights;
}

struct Core {
  ArcList arcs;
  std::vector<size_t> edge_of_arc;
};

// Close nodes get close numbers, which keeps a search within the cache.
Core CoreOf(const Graph& graph, const EdgeIndex& index,
            const std::vector<NodeId>& weights) {
  std::vector<NodeId> nodes = LocalityOrder(graph);
  std::erase_if(nodes, [&](NodeId node) { return weights[node] == 0; });
  std::vector<NodeId> number(graph.num_nodes());
  for (NodeId i = 0; i < nodes.size(); ++i) number[nodes[i]] = i;
  const std::vector<double> lengths =
      graph.has_lengths() ? graph.Lengths() : std::vector<double>();
  Core core;
  for (const NodeId node : nodes) {
    for (const NodeId neighbor : graph.neighbors(node)) {
      if (weights[neighbor] == 0) continue;
      core.arcs.heads.push_back(number[neighbor]);
      core.edge_of_arc.push_back(index.Of(node, neighbor));
      if (graph.has_lengths())
        core.arcs.lengths.push_back(lengths[core.edge_of_arc.back()]);
    }
    core.arcs.starts.push_back(core.arcs.heads.size());
    core.arcs.weights.push_back(weights[node]);
  }
  return core;
}

void AddPaths(const Core& core, const std::vector<analysis::Drawn>& sources,
              NodeId nodes, std::vector<double>& betweenness) {
  // No load passes the square of the nodes, so none overflows in this unit.
  const double unit = std::ldexp(1, std::ilogb(1.0 * nodes * nodes) - 61);
  tbb::enumerable_thread_specific<ShortestPaths> searches(
      [&] { return ShortestPaths(core.arcs); });
  base::WorkMeter meter(sources.size());
  base::CancellableFor(sources.size(), [&](size_t i) {
    const auto [node, weight] = sources[i];
    searches.local().AddLoads(node, weight * core.arcs.weights[node] / unit);
    meter.Add(1);
  });
  for (size_t arc = 0; arc < core.edge_of_arc.size(); ++arc) {
    int64_t load = 0;
    for (const ShortestPaths& search : searches) load += search.loads()[arc];
    // Each pair was counted from both its ends.
    betweenness[core.edge_of_arc[arc]] += load * unit / 2;
  }
}

}  // namespace

absl::StatusOr<Betweenness> EdgeBetweenness(const Graph& graph,
                                            const BetweennessOptions& options) {
  const uint64_t arcs = 2 * graph.num_edges();
  const uint64_t shared =
      graph.MemoryBytes() + 48 * uint64_t{graph.num_nodes()} + 32 * arcs;
  const uint64_t each_thread =
      1 + ShortestPaths::kBytesPerNode * graph.num_nodes() +
      ShortestPaths::kBytesPerArc * arcs;
  BOXCOVER_RETURN_IF_ERROR(CheckMemory("the betweenness", shared + each_thread,
                                       options.memory_bytes));
  Betweenness found = {std::vector<double>(graph.num_edges())};
  const EdgeIndex index(graph);
  const Core core =
      CoreOf(graph, index, PeelTrees(graph, index, found.of_edge));
  const std::vector<double>& weights = core.arcs.weights;
  const CoreSize size = {static_cast<NodeId>(weights.size()),
                         core.arcs.heads.size() / 2};
  if (size.nodes == 0) return found;

  const NodeId wanted = options.sources ? options.sources(size) : size.nodes;
  if (wanted == 0)
    return absl::InvalidArgumentError("the betweenness needs a source");
  if (wanted < size.nodes) found.sampled_sources = wanted;
  constexpr uint64_t kSourceStream = 0xbe7;
  Random random({options.seed, kSourceStream});
  const std::vector<analysis::Drawn> sources =
      analysis::DrawByImportance(weights, wanted, random);
  base::OnAtMost((options.memory_bytes - shared) / each_thread, [&] {
    AddPaths(core, sources, graph.num_nodes(), found.of_edge);
  });
  return found;
}

}  // namespace boxcover
