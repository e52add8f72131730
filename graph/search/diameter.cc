// The diameter in hops. Single searches rule candidates out for as long as that
// is quick. The rest are settled by landmark_proof.h, or else multi-source
// searches find their eccentricities.

#include <algorithm>
#include <optional>
#include <vector>

#include "base/cancellable_for.h"
#include "base/progress.h"
#include "base/thread_limit.h"
#include "graph/search/diameter_bounder.h"
#include "graph/search/distances.h"
#include "graph/search/landmark_proof.h"
#include "graph/search/multi_source_search.h"
#include "tbb/enumerable_thread_specific.h"

namespace boxcover {
namespace {

using search::MultiSourceSearch;

class DiameterSearch : public search::DiameterBounder<BallSearch> {
 public:
  using DiameterBounder::DiameterBounder;

  int Exact(uint64_t memory_bytes) {
    const uint64_t held =
        2 * graph_.MemoryBytes() + 48 * uint64_t{graph_.num_nodes()};
    spare_bytes_ = memory_bytes - std::min(memory_bytes, held);
    ForEachComponent([&](const std::vector<NodeId>& component) {
      Settle(component, FirstRounds(component));
    });
    return unsettled_.empty() ? longest_ : SearchUnsettled();
  }

 private:
  // With fewer candidates or a shorter diameter, multi-source searches are as
  // quick as a proof by landmarks.
  static constexpr size_t kCandidatesWorthLandmarks = 1024;
  static constexpr int kLengthWorthLandmarks = 32;

  // The number of multi-source searches that can run at once.
  uint64_t ParallelSearches() const {
    return spare_bytes_ /
           (MultiSourceSearch::kBytesPerNode * graph_.num_nodes() + 1);
  }

  void Settle(const std::vector<NodeId>& component, Candidates candidates) {
    std::vector<NodeId>& nodes = candidates.nodes;
    if (nodes.size() >= kCandidatesWorthLandmarks &&
        longest_ >= kLengthWorthLandmarks &&
        search::ProveLongestDistance(graph_, nodes, spare_bytes_, longest_)) {
      return;
    }
    base::WorkMeter meter(nodes.size());
    while (!nodes.empty() && (candidates.poor_rounds < kMostPoorRounds ||
                              nodes.size() <= kLeastRuledOutPerRound ||
                              ParallelSearches() == 0)) {
      const size_t before = nodes.size();
      Round(component, candidates);
      meter.Add(before - nodes.size());
    }
    LeaveUnsettled(candidates);
  }

  int SearchUnsettled() const {
    std::vector<bool> unsettled(graph_.num_nodes());
    for (const NodeId node : unsettled_) unsettled[node] = true;
    std::vector<NodeId> sources = LocalityOrder(graph_);
    std::erase_if(sources, [&](NodeId node) { return !unsettled[node]; });

    std::vector<int> depths(StripsFor(sources.size()));
    tbb::enumerable_thread_specific<std::optional<MultiSourceSearch>> searches;
    base::WorkMeter meter(depths.size());
    const auto search_batch = [&](size_t batch) {
      std::optional<MultiSourceSearch>& search = searches.local();
      if (!search) search.emplace(graph_);
      search->Start(
          absl::MakeConstSpan(sources).subspan(batch * kLanes, kLanes));
      for (; search->Step(); ++depths[batch]) base::StopIfCancelled();
      meter.Add(1);
    };
    base::OnAtMost(ParallelSearches(),
                   [&] { base::CancellableFor(depths.size(), search_batch); });
    return std::max(longest_, *std::max_element(depths.begin(), depths.end()));
  }

  uint64_t spare_bytes_ = 0;
};

}  // namespace

int Diameter(const Graph& graph, uint64_t memory_bytes) {
  return DiameterSearch(graph).Exact(memory_bytes);
}

DiameterBounds BoundDiameter(const Graph& graph) {
  const auto [low, high] = DiameterSearch(graph).Bounds();
  return {low, high};
}

}  // namespace boxcover
