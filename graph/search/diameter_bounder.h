// Bounds the diameter by single searches (Takes and Kosters 2011; Crescenzi et
// al. 2013), in either metric.
//
// A candidate is a node that may still be an end of a shortest path longer than
// the longest one known. Each search rules candidates out by the triangle
// inequality.

#ifndef BOXCOVER_GRAPH_SEARCH_DIAMETER_BOUNDER_H_
#define BOXCOVER_GRAPH_SEARCH_DIAMETER_BOUNDER_H_

#include <algorithm>
#include <limits>
#include <type_traits>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "graph/graph.h"
#include "graph/lengths.h"
#include "graph/unchecked.h"

namespace boxcover::search {

// `Search` is BallSearch or LengthSearch.
template <typename Search>
class DiameterBounder {
 public:
  using Distance = decltype(std::declval<Search>().distance(0));

  explicit DiameterBounder(const Graph& graph)
      : graph_(graph), search_(graph), least_eccentricity_(graph.num_nodes()) {}

  // A lower and an upper bound.
  std::pair<Distance, Distance> Bounds() {
    Distance high = 0;
    ForEachComponent([&](const std::vector<NodeId>& component) {
      const Candidates candidates = FirstRounds(component);
      if (!candidates.nodes.empty()) high = std::max(high, candidates.high);
    });
    return {longest_, std::max(longest_, high)};
  }

 protected:
  struct Candidates {
    std::vector<NodeId> nodes;
    // No two of them are farther apart.
    Distance high = std::numeric_limits<Distance>::max();
    int poor_rounds = 0;
  };

  // Passes over those that are too small to have a longer path.
  template <typename Visit>
  void ForEachComponent(const Visit& visit) {
    std::vector<bool> seen(graph_.num_nodes());
    for (NodeId start = 0; start < graph_.num_nodes(); ++start) {
      if (seen[start]) continue;
      const absl::Span<const NodeId> component = search_.Run({start});
      for (const NodeId node : component) seen[node] = true;
      if (component.size() > 1 + (kInHops ? static_cast<size_t>(longest_) : 0))
        visit(std::vector<NodeId>(component.begin(), component.end()));
    }
  }

  Candidates FirstRounds(const std::vector<NodeId>& component) {
    constexpr int kFirstRounds = 6;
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

  // After a round, lists the candidates that need a search of their own. A
  // longer path has an end more than half its length from the centre.
  void LeaveUnsettled(const Candidates& candidates) {
    for (const NodeId node : candidates.nodes) {
      if (Exceeds(2 * DistanceTo(node))) unsettled_.push_back(node);
    }
  }

  // A multi-source search by hops costs about as much as 16 single ones, and
  // settles 512 candidates. Lengths have no such search. A round that rules out
  // fewer than this is poor, and rounds end after six poor ones.
  static constexpr size_t kLeastRuledOutPerRound =
      std::is_integral_v<Distance> ? 64 : 4;
  static constexpr int kMostPoorRounds = 6;

  const Graph& graph_;
  Distance longest_ = 0;
  std::vector<NodeId> unsettled_;

 private:
  static constexpr bool kInHops = std::is_integral_v<Distance>;

  Distance DistanceTo(NodeId node) const {
    return graph_internal::Unchecked(search_).distance(node);
  }

  bool Exceeds(Distance distance) const {
    return kInHops ? distance > longest_ : IsLonger(distance, longest_);
  }

  NodeId Farthest(absl::Span<const NodeId> nodes) const {
    return *std::max_element(
        nodes.begin(), nodes.end(),
        [&](NodeId a, NodeId b) { return DistanceTo(a) < DistanceTo(b); });
  }

  NodeId MostCentral(const std::vector<NodeId>& nodes) const {
    const graph_internal::Unchecked graph(graph_);
    return *std::min_element(
        nodes.begin(), nodes.end(), [&](NodeId a, NodeId b) {
          return std::pair(least_eccentricity_[a], graph.degree(b)) <
                 std::pair(least_eccentricity_[b], graph.degree(a));
        });
  }

  void SearchAndRuleOut(NodeId source, Candidates& candidates) {
    const absl::Span<const NodeId> ball = search_.Run({source});
    const Distance eccentricity =
        DistanceTo(kInHops ? ball.back() : Farthest(ball));
    longest_ = std::max(longest_, eccentricity);
    for (const NodeId node : ball) {
      const Distance distance = DistanceTo(node);
      least_eccentricity_[node] = std::max(
          {least_eccentricity_[node], distance, eccentricity - distance});
    }
    const Distance farthest = DistanceTo(Farthest(candidates.nodes));
    candidates.high = std::min(candidates.high, 2 * farthest);
    std::erase_if(candidates.nodes, [&](NodeId node) {
      return !Exceeds(DistanceTo(node) + farthest);
    });
  }

  Search search_;
  std::vector<Distance> least_eccentricity_;
};

}  // namespace boxcover::search

#endif  // BOXCOVER_GRAPH_SEARCH_DIAMETER_BOUNDER_H_
