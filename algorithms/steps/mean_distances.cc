#include "algorithms/steps/mean_distances.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "base/cancel.h"
#include "graph/components.h"
#include "graph/search/distances.h"
#include "graph/search/lane_kernels.h"
#include "graph/search/length_search.h"
#include "graph/search/multi_source_search.h"

namespace boxcover::algorithms {
namespace {

std::vector<double> SumsOfLengths(const Graph& graph) {
  std::vector<double> sums(graph.num_nodes());
  search::LengthSearch search(graph);
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    base::StopIfCancelled();
    for (const NodeId other : search.Run({node}))
      sums[node] += search.distance(other);
  }
  return sums;
}

// A source at distance d has reached a node before all but d of the steps.
std::vector<double> SumsOfHops(const Graph& graph) {
  std::vector<double> sums(graph.num_nodes());
  std::vector<uint32_t> counts(graph.num_nodes());
  search::MultiSourceSearch search(graph);
  const std::vector<NodeId> order = LocalityOrder(graph);
  const auto add_reached = [&](double factor) {
    const absl::Span<const NodeId> touched = search.touched();
    search::AddWeights(search.reached(), touched.data(), touched.size(),
                       Lanes::First(kLanes), {}, 1, counts.data());
    for (const NodeId node : touched)
      sums[node] += factor * std::exchange(counts[node], 0);
  };
  for (size_t first = 0; first < order.size(); first += kLanes) {
    search.Start(absl::MakeSpan(order).subspan(first, kLanes));
    double steps = 0;
    do {
      base::StopIfCancelled();
      add_reached(-1);
      ++steps;
    } while (search.Step());
    add_reached(steps);
  }
  return sums;
}

}  // namespace

std::vector<double> MeanDistances(const Graph& graph) {
  std::vector<double> means =
      graph.has_lengths() ? SumsOfLengths(graph) : SumsOfHops(graph);
  const Components components = FindComponents(graph);
  for (NodeId node = 0; node < graph.num_nodes(); ++node)
    means[node] /= std::max<NodeId>(
        1, components.sizes[components.component_of[node]] - 1);
  return means;
}

}  // namespace boxcover::algorithms
