#include "graph/search/extent.h"

#include <algorithm>
#include <functional>
#include <vector>

#include "base/cancellable_for.h"
#include "base/progress.h"
#include "base/thread_limit.h"
#include "graph/search/diameter_bounder.h"
#include "graph/search/distances.h"
#include "graph/search/length_search.h"
#include "tbb/enumerable_thread_specific.h"

namespace boxcover {
namespace {

using search::LengthSearch;

class LengthDiameterSearch : public search::DiameterBounder<LengthSearch> {
 public:
  using DiameterBounder::DiameterBounder;

  double Exact(uint64_t memory_bytes) {
    ForEachComponent([&](const std::vector<NodeId>& component) {
      Candidates candidates = FirstRounds(component);
      while (!candidates.nodes.empty() &&
             candidates.poor_rounds < kMostPoorRounds)
        Round(component, candidates);
      LeaveUnsettled(candidates);
    });
    if (unsettled_.empty()) return longest_;

    std::vector<double> eccentricities(unsettled_.size());
    tbb::enumerable_thread_specific<LengthSearch> searches(std::cref(graph_));
    base::WorkMeter meter(unsettled_.size());
    const uint64_t each = LengthSearch::kBytesPerNode * graph_.num_nodes();
    const uint64_t held = 2 * (graph_.MemoryBytes() + each);
    base::OnAtMost(1 + (memory_bytes - std::min(memory_bytes, held)) / each,
                   [&] {
                     base::CancellableFor(unsettled_.size(), [&](size_t i) {
                       LengthSearch& search = searches.local();
                       search.Run({unsettled_[i]});
                       eccentricities[i] = search.distance(search.Farthest());
                       meter.Add(1);
                     });
                   });
    return std::max(longest_, std::ranges::max(eccentricities));
  }
};

// The length of every edge, if all have the same.
std::optional<double> OnlyLength(const Graph& graph) {
  std::optional<double> only;
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    for (const Graph::Arc& arc : graph.arcs(node)) {
      if (only.value_or(arc.length) != arc.length) return std::nullopt;
      only = arc.length;
    }
  }
  return only;
}

}  // namespace

double OwnDiameter(const Graph& graph, uint64_t memory_bytes) {
  // Searches by hops are much quicker where all nodes are alike.
  const std::optional<double> hop = graph.has_lengths() ? OnlyLength(graph) : 1;
  return hop ? *hop * Diameter(graph, memory_bytes)
             : LengthDiameterSearch(graph).Exact(memory_bytes);
}

Extent ExtentOf(const Graph& graph, uint64_t memory_bytes) {
  const double diameter = OwnDiameter(graph, memory_bytes);
  if (!graph.has_lengths()) return {diameter, diameter};
  return {diameter, diameter, ScaleOf(graph)};
}

Extent BoundExtent(const Graph& graph) {
  if (graph.has_lengths()) {
    const auto [low, high] = LengthDiameterSearch(graph).Bounds();
    return {low, high, ScaleOf(graph)};
  }
  const auto [low, high] = BoundDiameter(graph);
  return {1.0 * low, 1.0 * high};
}

}  // namespace boxcover
