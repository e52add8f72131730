// The diameter by bounding (Takes and Kosters 2011; Crescenzi et al. 2013).
//
// A candidate is a node that may still be an end of a shortest path longer than
// the longest one known. Single searches rule candidates out by the triangle
// inequality for as long as that is quick. The rest are settled by
// landmark_proof.h, or else multi-source searches find their eccentricities.

#include <algorithm>
#include <optional>
#include <vector>

#include "base/progress.h"
#include "base/thread_limit.h"
#include "graph/search/distances.h"
#include "graph/search/landmark_proof.h"
#include "graph/search/multi_source_search.h"
#include "graph/unchecked.h"
#include "tbb/enumerable_thread_specific.h"
#include "tbb/parallel_for.h"

namespace boxcover {
namespace {

using graph_internal::Unchecked;
using search::MultiSourceSearch;

class DiameterSearch {
 public:
  explicit DiameterSearch(const Graph& graph)
      : graph_(graph), search_(graph), least_eccentricity_(graph.num_nodes()) {}

  DiameterBounds Bounds() {
    int high = 0;
    ForEachComponent([&](const std::vector<NodeId>& component) {
      const Candidates candidates = FirstRounds(component);
      if (!candidates.nodes.empty()) high = std::max(high, candidates.high);
    });
    return {longest_, std::max(longest_, high)};
  }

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
  struct Candidates {
    std::vector<NodeId> nodes;
    // No two of them are farther apart.
    int high = kUnreached;
    int poor_rounds = 0;
  };

  static constexpr int kFirstRounds = 6;
  // A multi-source search costs about as much as 16 single ones, and settles
  // 512 candidates. So a round of two single searches is poor if it rules out
  // fewer than 64, and single searches end after six poor rounds.
  static constexpr size_t kLeastRuledOutPerRound = 64;
  static constexpr int kMostPoorRounds = 6;
  // With fewer candidates or a shorter diameter, multi-source searches are as
  // quick as a proof by landmarks.
  static constexpr size_t kCandidatesWorthLandmarks = 1024;
  static constexpr int kLengthWorthLandmarks = 32;

  // Passes over those that are too small to have a longer path.
  template <typename Visit>
  void ForEachComponent(const Visit& visit) {
    std::vector<bool> seen(graph_.num_nodes());
    for (NodeId start = 0; start < graph_.num_nodes(); ++start) {
      if (seen[start]) continue;
      const absl::Span<const NodeId> component = search_.Run({start});
      for (const NodeId node : component) seen[node] = true;
      if (component.size() > static_cast<size_t>(longest_) + 1)
        visit(std::vector<NodeId>(component.begin(), component.end()));
    }
  }

  // The number of multi-source searches that can run at once.
  uint64_t ParallelSearches() const {
    return spare_bytes_ /
           (MultiSourceSearch::kBytesPerNode * graph_.num_nodes() + 1);
  }

  Candidates FirstRounds(const std::vector<NodeId>& component) {
    Candidates candidates = {component};
    for (int i = 0; i < kFirstRounds && !candidates.nodes.empty(); ++i)
      Round(component, candidates);
    return candidates;
  }

  // Searches from a far candidate, and then from a central node.
  void Round(const std::vector<NodeId>& component, Candidates& candidates) {
    const size_t before = candidates.nodes.size();
    SearchAndRuleOut(Farthest(candidates.nodes), candidates);
    if (candidates.nodes.empty()) return;
    SearchAndRuleOut(MostCentral(component), candidates);
    candidates.poor_rounds +=
        before - candidates.nodes.size() < kLeastRuledOutPerRound;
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
    // A longer path has an end more than half its length from the centre.
    for (const NodeId node : nodes) {
      if (2 * Unchecked(search_).distance(node) > longest_)
        unsettled_.push_back(node);
    }
  }

  NodeId Farthest(const std::vector<NodeId>& nodes) const {
    return *std::max_element(nodes.begin(), nodes.end(),
                             [&](NodeId a, NodeId b) {
                               return Unchecked(search_).distance(a) <
                                      Unchecked(search_).distance(b);
                             });
  }

  NodeId MostCentral(const std::vector<NodeId>& nodes) const {
    return *std::min_element(
        nodes.begin(), nodes.end(), [&](NodeId a, NodeId b) {
          return std::pair(least_eccentricity_[a],
                           Unchecked(graph_).degree(b)) <
                 std::pair(least_eccentricity_[b], Unchecked(graph_).degree(a));
        });
  }

  void SearchAndRuleOut(NodeId source, Candidates& candidates) {
    const absl::Span<const NodeId> ball = search_.Run({source});
    const int eccentricity = Unchecked(search_).distance(ball.back());
    longest_ = std::max(longest_, eccentricity);
    for (const NodeId node : ball) {
      const int distance = Unchecked(search_).distance(node);
      least_eccentricity_[node] = std::max(
          {least_eccentricity_[node], distance, eccentricity - distance});
    }
    const int farthest =
        Unchecked(search_).distance(Farthest(candidates.nodes));
    candidates.high = std::min(candidates.high, 2 * farthest);
    std::erase_if(candidates.nodes, [&](NodeId node) {
      return Unchecked(search_).distance(node) + farthest <= longest_;
    });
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
      while (search->Step()) ++depths[batch];
      meter.Add(1);
    };
    base::OnAtMost(ParallelSearches(), [&] {
      tbb::parallel_for(size_t{0}, depths.size(), search_batch);
    });
    return std::max(longest_, *std::max_element(depths.begin(), depths.end()));
  }

  const Graph& graph_;
  BallSearch search_;
  std::vector<int> least_eccentricity_;
  uint64_t spare_bytes_ = 0;
  std::vector<NodeId> unsettled_;
  int longest_ = 0;
};

}  // namespace

int Diameter(const Graph& graph, uint64_t memory_bytes) {
  return DiameterSearch(graph).Exact(memory_bytes);
}

DiameterBounds BoundDiameter(const Graph& graph) {
  return DiameterSearch(graph).Bounds();
}

}  // namespace boxcover
