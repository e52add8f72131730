// The verifier's checks for a graph with lengths, by a plain Dijkstra search of
// its own.

#ifndef BOXCOVER_ALGORITHMS_LENGTH_CHECKS_H_
#define BOXCOVER_ALGORITHMS_LENGTH_CHECKS_H_

#include <optional>
#include <utility>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "graph/graph.h"

namespace boxcover::algorithms {

class LengthChecker {
 public:
  using Pair = std::pair<NodeId, NodeId>;

  LengthChecker(const Graph& graph, double box_size);

  // Two of `nodes`, which are one box of `cover`, that are at least the box
  // size apart, if there are any. `hint` may be its centre, or is kNoNode.
  //
  // A search from every node would do, but most can be avoided. After a search
  // from a pivot, a node is ruled out if paths through the pivot show that it
  // is near all the nodes that remain.
  std::optional<Pair> FindFarPair(const Cover& cover, std::vector<NodeId> nodes,
                                  NodeId hint);

  // Two of the distinct `nodes` that are less than the box size apart.
  std::optional<Pair> FindNearPair(absl::Span<const NodeId> nodes);

  // It is infinite between components.
  double Distance(NodeId from, NodeId to);

 private:
  using Test = absl::FunctionRef<bool(NodeId)>;

  // Settles the nodes nearer than `limit`, by paths through those that it
  // `may_enter`, until `is_last` holds of one.
  void Search(absl::Span<const NodeId> sources, double limit, Test may_enter,
              Test is_last);
  // Erases the nodes that a search from `pivot` rules out, and returns the
  // farthest. If that was not reached, none is erased.
  NodeId RuleOutThrough(NodeId pivot, Test may_enter,
                        std::vector<NodeId>& nodes);
  // The node nearest to the middle of the last search's path to `node`.
  NodeId Halfway(NodeId node) const;

  const Graph& graph_;
  double box_size_;
  std::vector<double> distance_;
  std::vector<NodeId> parent_;
  std::vector<NodeId> source_of_;
  std::vector<bool> wanted_;
  std::vector<NodeId> visited_;
};

}  // namespace boxcover::algorithms

#endif  // BOXCOVER_ALGORITHMS_LENGTH_CHECKS_H_
