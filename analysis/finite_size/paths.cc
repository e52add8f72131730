#include "analysis/finite_size/paths.h"

#include <atomic>
#include <cmath>

#include "base/cancellable_for.h"
#include "base/progress.h"
#include "graph/lengths.h"
#include "graph/random.h"
#include "graph/search/near_search.h"
#include "graph/unchecked.h"
#include "tbb/enumerable_thread_specific.h"

namespace boxcover::analysis {
namespace {

// Loads are summed as whole multiples of this, so that no rounding depends on
// the threads.
constexpr double kUnitOfLoad = 0x1p-31;

// Calls `visit` with the other end and the length of each edge of `node`.
template <bool kHasLengths, typename Visit>
void ForEachArc(const Graph& graph, NodeId node, const Visit& visit) {
  if constexpr (kHasLengths) {
    for (const auto [length, to] : graph.arcs(node)) visit(to, length);
  } else {
    for (const NodeId to : graph_internal::Unchecked(graph).neighbors(node))
      visit(to, 1.0);
  }
}

// The arcs are numbered node by node, in the order of ForEachArc.
std::vector<size_t> FirstArcs(const Graph& graph) {
  std::vector<size_t> first = {0};
  for (NodeId node = 0; node < graph.num_nodes(); ++node)
    first.push_back(first.back() + graph.degree(node));
  return first;
}

template <bool kHasLengths>
class PathTree {
 public:
  explicit PathTree(const Graph& graph) : graph_(graph), search_(graph) {}

  void Grow(NodeId source, Random& random) {
    if (kHasLengths) search_.Run({source}, HUGE_VAL);
    nodes_.assign(graph_.num_nodes(), {});
    nodes_[source].depth = 0;
    order_ = {source};
    for (size_t i = 0; i < order_.size(); ++i) {
      if (const graph_internal::Unchecked graph(graph_);
          graph.ShouldPrefetch(order_.size() - i))
        graph.PrefetchAfter(&order_[i], nodes_.data());
      const NodeId from = order_[i];
      const uint32_t depth = nodes_[from].depth + 1;
      uint32_t arc = 0;
      ForEachArc<kHasLengths>(graph_, from, [&](NodeId to, double length) {
        Node& next = nodes_[to];
        const uint32_t own_arc = arc++;
        if (next.depth < depth ||
            (kHasLengths && IsLonger(Distance(from) + length, Distance(to))))
          return;
        if (++next.choices == 1) {
          order_.push_back(to);
        } else if (random.Below(next.choices) != 0) {
          return;
        }
        next = {depth, next.choices, from, own_arc};
      });
    }
  }

  double Distance(NodeId node) {
    return kHasLengths ? search_.lengths()->distance(node) : nodes_[node].depth;
  }

  // Calls `add` with a node, one of its arcs, and the paths along that arc. At
  // a share f of its way, a path counts 6 f (1 - f).
  template <typename Add>
  void SumLoads(absl::Span<const NodeId> targets, const Add& add) {
    for (const NodeId target : targets) {
      Node& node = nodes_[target];
      if (node.depth == 0) continue;
      node.inverses += 1.0 / node.depth;
      node.inverse_squares += 1.0 / node.depth / node.depth;
    }
    for (size_t i = order_.size() - 1; i > 0; --i) {
      const Node& node = nodes_[order_[i]];
      if (node.inverses == 0) continue;
      nodes_[node.parent].inverses += node.inverses;
      nodes_[node.parent].inverse_squares += node.inverse_squares;
      const double way = node.depth - 0.5;
      add(node.parent, node.arc,
          6 * way * (node.inverses - way * node.inverse_squares));
    }
  }

 private:
  struct Node {
    uint32_t depth = UINT32_MAX;
    // The parents that it could have, so far.
    uint32_t choices = 0;
    NodeId parent = kNoNode;
    uint32_t arc = 0;
    // The sums of 1 / depth, and of its square, over the targets from here on.
    double inverses = 0;
    double inverse_squares = 0;
  };

  const Graph& graph_;
  search::NearSearch search_;
  std::vector<Node> nodes_;
  std::vector<NodeId> order_;
};

// The weighted mean and variance of the logarithms of the positive lengths.
struct LogLengths {
  void Add(double length, double times) {
    if (length == 0 || times == 0) return;
    const double deviation = std::log(length) - mean;
    weight += times;
    mean += deviation * times / weight;
    squares += times * deviation * (std::log(length) - mean);
  }

  double weight = 0;
  double mean = 0;
  double squares = 0;
};

template <bool kHasLengths>
Paths FindPathsIn(const Graph& graph, absl::Span<const NodeId> sources,
                  absl::Span<const NodeId> targets, uint64_t seed) {
  const std::vector<size_t> first_arc = FirstArcs(graph);
  std::vector<std::atomic<uint32_t>> loads(first_arc.back());
  std::vector<std::vector<double>> distances(sources.size());
  tbb::enumerable_thread_specific<PathTree<kHasLengths>> trees(
      std::cref(graph));
  const double scale = 1 / kUnitOfLoad / sources.size() / targets.size();
  base::WorkMeter meter(sources.size());
  base::CancellableFor(sources.size(), [&](size_t i) {
    base::StopIfCancelled();
    auto& tree = trees.local();
    Random random({seed, i});
    tree.Grow(sources[i], random);
    for (const NodeId target : targets)
      distances[i].push_back(tree.Distance(target));
    tree.SumLoads(targets, [&](NodeId node, uint32_t arc, double paths) {
      loads[first_arc[node] + arc].fetch_add(std::lround(paths * scale),
                                             std::memory_order_relaxed);
    });
    meter.Add(1);
  });

  Paths paths = {.remoteness = std::vector<double>(targets.size())};
  for (const std::vector<double>& from_source : distances) {
    for (size_t i = 0; i < targets.size(); ++i)
      paths.remoteness[i] += from_source[i];
  }
  LogLengths on_paths, of_all;
  size_t arc = 0;
  for (NodeId from = 0; from < graph.num_nodes(); ++from) {
    ForEachArc<kHasLengths>(graph, from, [&](NodeId to, double length) {
      const double load = loads[arc++] * kUnitOfLoad;
      if (load > 0) paths.edges.push_back({{from, to}, load});
      paths.hops += load;
      paths.length += load * length;
      if (!kHasLengths) return;
      on_paths.Add(length, load);
      of_all.Add(length, 1);
    });
  }
  // Lengths that differ only by their rounding are equal.
  if (const double sd = std::sqrt(of_all.squares / of_all.weight);
      sd > kLengthTolerance)
    paths.length_excess = (on_paths.mean - of_all.mean) / sd;
  return paths;
}

}  // namespace

Paths FindPaths(const Graph& graph, absl::Span<const NodeId> sources,
                absl::Span<const NodeId> targets, uint64_t seed) {
  return (graph.has_lengths()
              ? FindPathsIn<true>
              : FindPathsIn<false>)(graph, sources, targets, seed);
}

}  // namespace boxcover::analysis
