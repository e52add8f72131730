#include "analysis/forecast.h"

#include <algorithm>

#include "graph/neighborhoods/locality.h"
#include "graph/neighborhoods/near_matrix.h"
#include "graph/neighborhoods/twin_classes.h"
#include "graph/search/lanes.h"
#include "graph/search/near_search.h"

namespace boxcover {
namespace {

// That of one plain search, on a processor of today.
double SecondsForANode(const Graph& graph) {
  constexpr double kSecondsForAnArc = 8e-9, kSlowerWithLengths = 4;
  return kSecondsForAnArc * (graph.has_lengths() ? kSlowerWithLengths : 1) *
         (1 + 2.0 * graph.num_edges() / std::max<NodeId>(graph.num_nodes(), 1));
}

// Searches from close nodes share their work, most of all in a small world.
constexpr double kSearchesForOneIfLong = 10, kSearchesForOneOtherwise = 50;

double SearchesForOne(const Graph& graph, bool needs_sizes) {
  // Searches by length share nothing, but a box needs one from few of its
  // nodes.
  if (graph.has_lengths()) return needs_sizes ? 1 : kSearchesForOneIfLong;
  return neighborhoods::IsLong(graph) ? kSearchesForOneIfLong
                                      : kSearchesForOneOtherwise;
}

// The time of a plain search from every node, up to each of `limits`.
std::vector<double> SecondsOfAllSearches(const Graph& graph,
                                         absl::Span<const double> limits) {
  constexpr uint64_t kSources = 4;
  const double each = graph.num_nodes() * SecondsForANode(graph) / kSources;
  std::vector<double> seconds(limits.size()), distances;
  search::NearSearch search(graph);
  for (uint64_t i = 0; i < kSources; ++i) {
    const NodeId source = (2 * i + 1) * graph.num_nodes() / (2 * kSources);
    distances.clear();
    for (const NodeId node : search.Run({source}, std::ranges::max(limits))) {
      distances.push_back(graph.has_lengths() ? search.lengths()->distance(node)
                                              : search.hops()->distance(node));
    }
    std::ranges::sort(distances);
    for (size_t k = 0; k < limits.size(); ++k)
      seconds[k] += each * (std::ranges::lower_bound(distances, limits[k]) -
                            distances.begin());
  }
  return seconds;
}

}  // namespace

double SecondsBySampled(const Graph& graph) {
  constexpr double kSearches = 12;
  return kSearches * graph.num_nodes() * SecondsForANode(graph);
}

std::vector<double> SecondsAtLimits(const Graph& graph,
                                    absl::Span<const double> limits,
                                    bool needs_sizes, uint64_t spare_bytes) {
  const TwinClasses classes = TwinClasses::Merged(graph);
  const Graph& merged = classes.graph();
  const double sharing = SearchesForOne(merged, needs_sizes);
  const bool has_matrix =
      !graph.has_lengths() &&
      neighborhoods::NearMatrix::MemoryBytes(classes.size()) < spare_bytes;
  constexpr double kSecondsForAStripOfARow = 8e-9;
  const double by_matrix =
      kSecondsForAStripOfARow * classes.size() * classes.size() / kLanes;
  std::vector<double> seconds = SecondsOfAllSearches(merged, limits);
  for (double& time : seconds)
    time = has_matrix ? std::min(time / sharing, by_matrix) : time / sharing;
  return seconds;
}

double MostSecondsAtLimit(const Graph& graph, double limit) {
  return SecondsOfAllSearches(graph, {limit}).front() /
         (graph.has_lengths() ? 1 : kSearchesForOneIfLong);
}

}  // namespace boxcover
