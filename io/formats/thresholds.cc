#include "io/formats/thresholds.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "graph/nth_smallest.h"

namespace boxcover {
namespace formats {
namespace {

// The least weight among the strongest `share` of them, rounded up.
double LeastOfStrongest(std::vector<double> weights, double share) {
  // In binary, 0.07 times 100 is just above 7.
  constexpr double kRoundingError = 1e-12;
  const auto count = static_cast<size_t>(
      std::ceil(share * weights.size() * (1 - kRoundingError)));
  return weights.empty() ? 0
                         : NthSmallest(weights, weights.size() -
                                                    std::max<size_t>(count, 1));
}

}  // namespace

bool HasThreshold(const ReadOptions& options) {
  return options.min_weight || options.max_weight || options.keep_strongest;
}

void DropWeakEdges(NodeId nodes, const ReadOptions& options,
                   ListedEdges& edges) {
  double least = options.min_weight.value_or(-HUGE_VAL);
  if (options.keep_strongest) {
    const Graph all = Graph::FromEdges(nodes, edges.ends());
    least = std::max(
        least, LeastOfStrongest(edges.MergeWeights(all, /*greatest=*/true),
                                *options.keep_strongest));
  }
  const double most = options.max_weight.value_or(HUGE_VAL);
  edges.Filter([&](size_t edge) {
    return edges.weight(edge) >= least && edges.weight(edge) <= most;
  });
}

Graph GraphOf(NodeId nodes, const ListedEdges& edges, const LengthRule* rule) {
  if (rule == nullptr) return Graph::FromEdges(nodes, edges.ends());
  std::vector<double> lengths(edges.ends().size());
  for (size_t i = 0; i < lengths.size(); ++i)
    lengths[i] = rule->convert(edges.weight(i));
  return Graph::FromLengths(nodes, edges.ends(), lengths);
}

}  // namespace formats

Graph GraphAtThreshold(const LoadedNetwork& loaded,
                       const ReadOptions& options) {
  const NodeId nodes = loaded.network.graph.num_nodes();
  formats::ListedEdges edges = *loaded.listed;
  formats::DropWeakEdges(nodes, options, edges);
  return formats::GraphOf(nodes, edges,
                          formats::FindLengthRule(options.lengths));
}

}  // namespace boxcover
