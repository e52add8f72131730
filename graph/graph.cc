#include "graph/graph.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/check.h"
#include "base/large_pages.h"
#include "graph/shared_arcs.h"
#include "graph/unchecked.h"
#include "tbb/blocked_range.h"
#include "tbb/parallel_for.h"
#include "tbb/task_arena.h"

namespace boxcover {
namespace {

// A few short steps are not worth a second thread.
template <typename Step>
void ForEachOfMany(size_t count, const Step& step) {
  constexpr size_t kStepsInATask = 1 << 15;
  const auto run = [&](const tbb::blocked_range<size_t>& some) {
    for (size_t i = some.begin(); i < some.end(); ++i) step(i);
  };
  const tbb::blocked_range<size_t> all(0, count, kStepsInATask);
  if (!all.is_divisible()) return run(all);
  // While it waits, this thread must not take up a task of its caller's.
  tbb::this_task_arena::isolate([&] { tbb::parallel_for(all, run); });
}

}  // namespace

Graph::Graph(Arrays arrays)
    : arrays_(std::make_shared<const Arrays>(std::move(arrays))),
      view_{.starts = arrays_->starts.data(),
            .neighbors = arrays_->neighbors.data(),
            .num_edges = arrays_->neighbors.size() / 2,
            .num_nodes = static_cast<NodeId>(arrays_->starts.size() - 1)} {}

Graph Graph::FromEdges(NodeId num_nodes, absl::Span<const Edge> edges) {
  BOXCOVER_CHECK(num_nodes <= kMaxNodes, "a graph has at most ", kMaxNodes,
                 " nodes, not ", num_nodes);
  // Each list of neighbours is filled from its end, so that its offset finishes
  // at its start.
  std::vector<size_t> starts =
      base::OnLargePages<size_t>(size_t{num_nodes} + 1);
  for (const auto [from, to] : edges) {
    BOXCOVER_CHECK_ID("node", std::max(from, to), num_nodes);
    if (from == to) continue;
    ++starts[from];
    ++starts[to];
  }
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<NodeId> neighbors = base::OnLargePages<NodeId>(starts.back());
  constexpr size_t kEdgesAhead = 16;
  const bool asks_ahead = num_nodes > graph_internal::kNodesInTheCache;
  for (size_t i = edges.size(); i-- > 0;) {
    if (asks_ahead && i >= 2 * kEdgesAhead) {
      const Edge far = edges[i - 2 * kEdgesAhead],
                 near = edges[i - kEdgesAhead];
      __builtin_prefetch(&starts[far.from]);
      __builtin_prefetch(&starts[far.to]);
      __builtin_prefetch(neighbors.data() + starts[near.from]);
      __builtin_prefetch(neighbors.data() + starts[near.to]);
    }
    const auto [from, to] = edges[i];
    if (from == to) continue;
    neighbors[--starts[from]] = to;
    neighbors[--starts[to]] = from;
  }

  size_t kept = 0;
  for (NodeId node = 0; node < num_nodes; ++node) {
    NodeId* const first = neighbors.data() + starts[node];
    NodeId* const last = neighbors.data() + starts[node + 1];
    if (!std::is_sorted(first, last)) std::sort(first, last);
    starts[node] = kept;
    NodeId previous = kNoNode;
    for (const NodeId* neighbor = first; neighbor != last; ++neighbor) {
      if (*neighbor != previous) neighbors[kept++] = previous = *neighbor;
    }
  }
  starts[num_nodes] = kept;
  neighbors.resize(kept);
  // A few repeats are not worth a copy of all.
  if (kept < neighbors.capacity() - neighbors.capacity() / 64)
    neighbors.shrink_to_fit();
  return Graph({std::move(starts), std::move(neighbors)});
}

Graph Graph::FromLengths(NodeId num_nodes, absl::Span<const Edge> edges,
                         absl::Span<const double> lengths) {
  BOXCOVER_CHECK(lengths.size() == edges.size(), "there are ", lengths.size(),
                 " lengths for ", edges.size(), " edges");
  Graph graph = FromEdges(num_nodes, edges);
  std::vector<Arc> arcs;
  arcs.reserve(2 * graph.num_edges());
  for (const NodeId to : graph.arrays_->neighbors)
    arcs.push_back({kMaxLength, to});
  const auto shorten = [&](NodeId from, NodeId to, double length) {
    const absl::Span<const NodeId> neighbors = graph.UncheckedNeighbors(from);
    Arc& arc = arcs[std::lower_bound(neighbors.begin(), neighbors.end(), to) -
                    graph.view_.neighbors];
    arc.length = std::min(arc.length, length);
  };
  for (size_t i = 0; i < edges.size(); ++i) {
    const auto [from, to] = edges[i];
    if (from == to) continue;
    BOXCOVER_CHECK(lengths[i] >= 0 && lengths[i] <= kMaxLength,
                   "a length is from 0 to ", kMaxLength, ", not ", lengths[i]);
    // Adding 0 turns -0 into 0, so that equal graphs have equal bytes.
    shorten(from, to, lengths[i] + 0.0);
    shorten(to, from, lengths[i] + 0.0);
  }
  graph.SetArcs(std::move(arcs));
  return graph;
}

void Graph::SetArcs(std::vector<Arc> arcs) {
  for (NodeId node = 0; node < num_nodes(); ++node)
    std::sort(arcs.data() + view_.starts[node],
              arcs.data() + view_.starts[node + 1]);
  arcs_ = std::make_shared<const SharedArcs>(std::move(arcs));
  view_.arcs = arcs_->all.data();
}

Graph Graph::WithoutLengths() const {
  Graph plain = *this;
  plain.arcs_ = nullptr;
  plain.view_.arcs = nullptr;
  return plain;
}

absl::Span<const Graph::Arc> Graph::arcs(NodeId node) const {
  BOXCOVER_CHECK(has_lengths(), "the graph has no lengths");
  BOXCOVER_CHECK_ID("node", node, num_nodes());
  return UncheckedArcs(node);
}

std::vector<double> Graph::Lengths() const {
  BOXCOVER_CHECK(has_lengths(), "the graph has no lengths");
  std::vector<double> lengths, length_to(num_nodes());
  lengths.reserve(num_edges());
  for (NodeId node = 0; node < num_nodes(); ++node) {
    for (const auto [length, to] : UncheckedArcs(node)) length_to[to] = length;
    for (const NodeId neighbor : UncheckedNeighbors(node)) {
      if (node < neighbor) lengths.push_back(length_to[neighbor]);
    }
  }
  return lengths;
}

bool operator==(const Graph& a, const Graph& b) {
  if (a.metric() != b.metric() ||
      (a.has_lengths() && a.arcs_->all != b.arcs_->all))
    return false;
  // The empty graph may have no arrays.
  if (a.num_nodes() == 0 || b.num_nodes() == 0)
    return a.num_nodes() == b.num_nodes();
  return a.arrays_->starts == b.arrays_->starts &&
         a.arrays_->neighbors == b.arrays_->neighbors;
}

std::vector<Edge> Graph::Edges() const {
  std::vector<Edge> edges;
  edges.reserve(num_edges());
  for (NodeId node = 0; node < num_nodes(); ++node) {
    for (const NodeId neighbor : UncheckedNeighbors(node)) {
      if (node < neighbor) edges.push_back({node, neighbor});
    }
  }
  return edges;
}

Graph InducedSubgraph(const Graph& graph, absl::Span<const NodeId> nodes) {
  std::vector<NodeId> new_id(graph.num_nodes(), kNoNode);
  for (NodeId i = 0; i < nodes.size(); ++i) {
    BOXCOVER_CHECK_ID("node", nodes[i], graph.num_nodes());
    BOXCOVER_CHECK(new_id[nodes[i]] == kNoNode, "node ", nodes[i],
                   " is listed twice");
    new_id[nodes[i]] = i;
  }

  std::vector<size_t> starts = base::OnLargePages<size_t>(nodes.size() + 1);
  ForEachOfMany(nodes.size(), [&](size_t i) {
    for (const NodeId neighbor : graph.UncheckedNeighbors(nodes[i]))
      starts[i + 1] += new_id[neighbor] != kNoNode;
  });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  const size_t end = starts.back();

  std::vector<NodeId> neighbors = base::OnLargePages<NodeId>(end);
  ForEachOfMany(nodes.size(), [&](size_t i) {
    NodeId* const first = neighbors.data() + starts[i];
    NodeId* last = first;
    for (const NodeId neighbor : graph.UncheckedNeighbors(nodes[i])) {
      if (new_id[neighbor] != kNoNode) *last++ = new_id[neighbor];
    }
    if (!std::is_sorted(first, last)) std::sort(first, last);
  });
  Graph subgraph({std::move(starts), std::move(neighbors)});
  if (!graph.has_lengths()) return subgraph;

  std::vector<Graph::Arc> arcs;
  arcs.reserve(end);
  for (const NodeId node : nodes) {
    for (const auto [length, to] : graph.UncheckedArcs(node)) {
      if (new_id[to] != kNoNode) arcs.push_back({length, new_id[to]});
    }
  }
  subgraph.SetArcs(std::move(arcs));
  return subgraph;
}

Graph WithEndsMoved(const Graph& graph, NodeId num_nodes,
                    absl::Span<const Edge> edges) {
  return graph.has_lengths()
             ? Graph::FromLengths(num_nodes, edges, graph.Lengths())
             : Graph::FromEdges(num_nodes, edges);
}

Graph QuotientGraph(const Graph& graph, absl::Span<const NodeId> group_of,
                    NodeId num_groups) {
  BOXCOVER_CHECK(group_of.size() == graph.num_nodes(), "there are groups for ",
                 group_of.size(), " nodes, but the graph has ",
                 graph.num_nodes());
  for (const NodeId group : group_of)
    BOXCOVER_CHECK_ID("group", group, num_groups);
  std::vector<Edge> edges = graph.Edges();
  for (Edge& edge : edges) edge = {group_of[edge.from], group_of[edge.to]};
  return WithEndsMoved(graph, num_groups, edges);
}

}  // namespace boxcover
