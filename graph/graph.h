// A simple undirected graph in compressed sparse row form. It never changes
// once built, so its copies share their memory and take constant time to make.
//
//   const Graph path = Graph::FromEdges(3, {{0, 1}, {1, 2}});
//   for (NodeId neighbor : path.neighbors(1)) ...
//
// The edges may have lengths. A distance is then the least sum of lengths, and
// otherwise the number of hops.
//
// A node id that is out of range stops the program with a message, here and in
// every other function of the library that cannot return a status.
//
// Memory: 8 bytes for each node and 8 for each edge; with lengths, 40.

#ifndef BOXCOVER_GRAPH_GRAPH_H_
#define BOXCOVER_GRAPH_GRAPH_H_

#include <compare>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "graph/check_id.h"

namespace boxcover {

namespace graph_internal {
template <typename Object>
class Unchecked;
}  // namespace graph_internal

struct LengthScale;

using NodeId = uint32_t;

inline constexpr NodeId kNoNode = std::numeric_limits<NodeId>::max();

// The most nodes that a graph may have; distances then fit in an int.
inline constexpr NodeId kMaxNodes = 1'000'000'000;

// No sum of lengths up to this can overflow.
inline constexpr double kMaxLength = 1e290;

// What a distance counts.
enum class Metric { kHops, kLengths };

struct Edge {
  NodeId from;
  NodeId to;

  friend bool operator==(const Edge&, const Edge&) = default;
};

class Graph {
 public:
  // An edge with a length, as seen from one of its ends.
  struct Arc {
    double length;
    NodeId to;

    friend auto operator<=>(const Arc&, const Arc&) = default;
  };

  Graph() = default;
  Graph(const Graph&) = default;
  Graph& operator=(const Graph&) = default;

  // A move leaves the empty graph behind.
  Graph(Graph&& other) noexcept { *this = std::move(other); }
  Graph& operator=(Graph&& other) noexcept {
    arrays_ = std::exchange(other.arrays_, nullptr);
    arcs_ = std::exchange(other.arcs_, nullptr);
    view_ = std::exchange(other.view_, {});
    return *this;
  }

  // Drops loops, repeats and directions. Every end must be below `num_nodes`,
  // which is at most kMaxNodes.
  static Graph FromEdges(NodeId num_nodes, absl::Span<const Edge> edges);

  // The same, with a length from 0 to kMaxLength for each edge. Of repeated
  // edges, the shortest counts.
  static Graph FromLengths(NodeId num_nodes, absl::Span<const Edge> edges,
                           absl::Span<const double> lengths);

  bool has_lengths() const { return arcs_ != nullptr; }
  Metric metric() const {
    return has_lengths() ? Metric::kLengths : Metric::kHops;
  }
  Graph WithoutLengths() const;

  NodeId num_nodes() const { return view_.num_nodes; }
  size_t num_edges() const { return view_.num_edges; }

  // The neighbours are in ascending order.
  absl::Span<const NodeId> neighbors(NodeId node) const {
    BOXCOVER_CHECK_ID("node", node, num_nodes());
    return UncheckedNeighbors(node);
  }

  size_t degree(NodeId node) const {
    BOXCOVER_CHECK_ID("node", node, num_nodes());
    return UncheckedDegree(node);
  }

  // The shortest comes first, and among equals the lowest neighbour. The graph
  // must have lengths.
  absl::Span<const Arc> arcs(NodeId node) const;

  // Lists each edge once, with from < to, in ascending order.
  std::vector<Edge> Edges() const;

  // The length of each of Edges(). The graph must have lengths.
  std::vector<double> Lengths() const;

  size_t MemoryBytes() const {
    return (size_t{num_nodes()} + 1) * sizeof(size_t) +
           2 * num_edges() *
               (sizeof(NodeId) + (has_lengths() ? sizeof(Arc) : 0));
  }

  friend bool operator==(const Graph& a, const Graph& b);

 private:
  template <typename Object>
  friend class graph_internal::Unchecked;
  friend Graph InducedSubgraph(const Graph& graph,
                               absl::Span<const NodeId> nodes);
  friend LengthScale ScaleOf(const Graph& graph);

  struct SharedArcs;
  struct Arrays {
    // A node's neighbours run from its start up to the next node's start.
    std::vector<size_t> starts;
    std::vector<NodeId> neighbors;
  };

  // Points straight into the arrays, which saves the accessors an indirection.
  struct View {
    const size_t* starts = nullptr;
    const NodeId* neighbors = nullptr;
    const Arc* arcs = nullptr;
    size_t num_edges = 0;
    NodeId num_nodes = 0;
  };

  explicit Graph(Arrays arrays);

  // `arcs` are laid out as the neighbours are, but in any order within a node.
  void SetArcs(std::vector<Arc> arcs);

  absl::Span<const NodeId> UncheckedNeighbors(NodeId node) const {
    return {view_.neighbors + view_.starts[node], UncheckedDegree(node)};
  }
  absl::Span<const Arc> UncheckedArcs(NodeId node) const {
    return {view_.arcs + view_.starts[node], UncheckedDegree(node)};
  }
  size_t UncheckedDegree(NodeId node) const {
    return view_.starts[size_t{node} + 1] - view_.starts[node];
  }

  std::shared_ptr<const Arrays> arrays_;
  std::shared_ptr<const SharedArcs> arcs_;
  View view_;
};

// The graph on `nodes`, which are distinct, and the edges among them.
// `nodes[i]` becomes node i.
Graph InducedSubgraph(const Graph& graph, absl::Span<const NodeId> nodes);

// `edges` are `graph.Edges()` with their ends moved. Each keeps any length.
Graph WithEndsMoved(const Graph& graph, NodeId num_nodes,
                    absl::Span<const Edge> edges);

// The graph of the groups: two are linked when an edge joins them, with the
// length of the shortest such edge. `group_of` gives every node a group below
// `num_groups`.
Graph QuotientGraph(const Graph& graph, absl::Span<const NodeId> group_of,
                    NodeId num_groups);

}  // namespace boxcover

#endif  // BOXCOVER_GRAPH_GRAPH_H_
