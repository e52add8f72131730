#include "analysis/finite_size/paths.h"

#include <algorithm>
#include <atomic>
#include <cmath>

#include "base/cancellable_for.h"
#include "base/progress.h"
#include "graph/edge_index.h"
#include "graph/lengths.h"
#include "graph/random.h"
#include "graph/search/near_search.h"
#include "graph/unchecked.h"
#include "tbb/enumerable_thread_specific.h"

namespace boxcover::analysis {
namespace {

using graph_internal::Unchecked;

// A tree of shortest paths from a source. Only the branches that lead to a
// target are drawn, since they are a small part of a large network.
template <bool kHasLengths>
class PathTree {
 public:
  explicit PathTree(const Graph& graph)
      : graph_(graph), search_(graph), step_of_(graph.num_nodes(), kNoStep) {}

  void SearchFrom(NodeId source) {
    if constexpr (kHasLengths) {
      search_.lengths()->Run({source});
      CountHopsFrom(source);
    } else {
      search_.hops()->Run({source});
    }
    for (const Step& step : steps_) step_of_[step.node] = kNoStep;
    steps_.assign(1, {source});
    step_of_[source] = 0;
  }

  double Distance(NodeId node) {
    return kHasLengths ? search_.lengths()->distance(node) : Hops(node);
  }

  // Goes back from the target until it meets the tree. Parents precede their
  // children in `steps_`.
  void AddPathTo(NodeId target, Random& random) {
    branch_.clear();
    NodeId node = target;
    for (; step_of_[node] == kNoStep; node = DrawParent(node, random))
      branch_.push_back(node);
    for (uint32_t parent = step_of_[node]; !branch_.empty();
         branch_.pop_back()) {
      steps_.push_back({branch_.back(), parent});
      parent = step_of_[branch_.back()] = steps_.size() - 1;
    }
    if (const double hops = Hops(target); hops > 0) {
      steps_[step_of_[target]].inverses += 1 / hops;
      steps_[step_of_[target]].inverse_squares += 1 / hops / hops;
    }
  }

  // Calls `add` with the ends of each edge of the tree, and the paths along it.
  // At a share f of its way, a path counts 6 f (1 - f).
  template <typename Add>
  void SumLoads(const Add& add) {
    for (size_t i = steps_.size() - 1; i > 0; --i) {
      const Step& step = steps_[i];
      Step& parent = steps_[step.parent];
      parent.inverses += step.inverses;
      parent.inverse_squares += step.inverse_squares;
      const double way = Hops(step.node) - 0.5;
      add(parent.node, step.node,
          6 * way * (step.inverses - way * step.inverse_squares));
    }
  }

 private:
  static constexpr uint32_t kNoStep = UINT32_MAX;

  struct Step {
    NodeId node;
    uint32_t parent = kNoStep;
    // The sums of 1 / hops, and of its square, over the targets from here on.
    double inverses = 0;
    double inverse_squares = 0;
  };

  int Hops(NodeId node) {
    return kHasLengths ? hops_[node]
                       : Unchecked(*search_.hops()).distance(node);
  }

  bool IsShortest(NodeId from, double length, NodeId to) {
    return !IsLonger(Distance(from) + length, Distance(to));
  }

  // Finds the fewest edges of any shortest path to each node.
  void CountHopsFrom(NodeId source) {
    hops_.assign(graph_.num_nodes(), kUnreached);
    hops_[source] = 0;
    std::vector<NodeId> queue = {source};
    for (size_t i = 0; i < queue.size(); ++i) {
      const NodeId from = queue[i];
      for (const auto [length, to] : Unchecked(graph_).arcs(from)) {
        if (hops_[to] != kUnreached || !IsShortest(from, length, to)) continue;
        hops_[to] = hops_[from] + 1;
        queue.push_back(to);
      }
    }
  }

  NodeId DrawParent(NodeId node, Random& random) {
    const int hops = Hops(node);
    parents_.resize(std::max(parents_.size(), Unchecked(graph_).degree(node)));
    uint32_t count = 0;
    if constexpr (kHasLengths) {
      for (const auto [length, to] : Unchecked(graph_).arcs(node)) {
        if (Hops(to) < hops && IsShortest(to, length, node))
          parents_[count++] = to;
      }
    } else {
      for (const NodeId to : Unchecked(graph_).neighbors(node)) {
        parents_[count] = to;
        count += Hops(to) < hops;
      }
    }
    return parents_[random.Below(count)];
  }

  const Graph& graph_;
  search::NearSearch search_;
  std::vector<int> hops_;
  std::vector<Step> steps_;
  std::vector<uint32_t> step_of_;
  std::vector<NodeId> branch_;
  std::vector<NodeId> parents_;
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

// Adds the paths' units to the load of each of Graph::Edges. Returns each
// target's sum of distances from the sources.
template <bool kHasLengths>
std::vector<double> LoadEdges(const Graph& graph,
                              absl::Span<const NodeId> sources,
                              absl::Span<const NodeId> targets, uint64_t seed,
                              std::vector<std::atomic<uint32_t>>& loads) {
  const graph_internal::EdgeIndex index(graph);
  std::vector<std::vector<double>> distances(sources.size());
  tbb::enumerable_thread_specific<PathTree<kHasLengths>> trees(
      std::cref(graph));
  const double scale = 1 / kUnitOfLoad / sources.size() / targets.size();
  base::WorkMeter meter(sources.size());
  base::CancellableFor(sources.size(), [&](size_t i) {
    base::StopIfCancelled();
    auto& tree = trees.local();
    Random random({seed, i});
    tree.SearchFrom(sources[i]);
    for (const NodeId target : targets) {
      tree.AddPathTo(target, random);
      distances[i].push_back(tree.Distance(target));
    }
    tree.SumLoads([&](NodeId from, NodeId to, double paths) {
      loads[index.Of(from, to)].fetch_add(std::lround(paths * scale),
                                          std::memory_order_relaxed);
    });
    meter.Add(1);
  });
  std::vector<double> sums(targets.size());
  for (const std::vector<double>& from_source : distances) {
    for (size_t i = 0; i < targets.size(); ++i) sums[i] += from_source[i];
  }
  return sums;
}

template <bool kHasLengths>
Paths FindPathsIn(const Graph& graph, absl::Span<const NodeId> sources,
                  absl::Span<const NodeId> targets, uint64_t seed) {
  std::vector<std::atomic<uint32_t>> loads(graph.num_edges());
  Paths paths = {.remoteness = LoadEdges<kHasLengths>(graph, sources, targets,
                                                      seed, loads)};
  paths.edges.reserve(loads.size() -
                      std::count(loads.begin(), loads.end(), 0U));
  LogLengths on_paths, of_all;
  const std::vector<double> lengths =
      kHasLengths ? graph.Lengths() : std::vector<double>();
  size_t edge = 0;
  for (NodeId from = 0; from < graph.num_nodes(); ++from) {
    for (const NodeId to : Unchecked(graph).neighbors(from)) {
      if (to < from) continue;
      const double length = kHasLengths ? lengths[edge] : 1;
      const uint32_t units = loads[edge++];
      if (kHasLengths) of_all.Add(length, 1);
      if (units == 0) continue;
      const double load = units * kUnitOfLoad;
      paths.edges.push_back({{from, to}, units});
      paths.hops += load;
      paths.length += load * length;
      if (kHasLengths) on_paths.Add(length, load);
    }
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
