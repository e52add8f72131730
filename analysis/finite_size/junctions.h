// The mass of a network, which lies mostly on its junctions: the nodes with
// three edges or more. Leaves, bends and dangling paths then count for little,
// unless there is little else.

#ifndef BOXCOVER_ANALYSIS_FINITE_SIZE_JUNCTIONS_H_
#define BOXCOVER_ANALYSIS_FINITE_SIZE_JUNCTIONS_H_

#include <cstdint>
#include <vector>

#include "graph/graph.h"
#include "graph/random.h"
#include "graph/unchecked.h"

namespace boxcover::analysis {

class JunctionMass {
 public:
  // The graph must have a node, and outlive this.
  explicit JunctionMass(const Graph& graph);

  uint64_t Of(NodeId node) const {
    const bool is_junction = graph_internal::Unchecked(graph_).degree(node) > 2;
    return 1 + (kOfJunction - 1) * static_cast<uint64_t>(is_junction);
  }
  uint64_t total() const {
    return kOfJunction * junctions_.size() + others_.size();
  }

  // How many nodes of equal mass would be as many to choose from.
  double EffectiveNodes() const;

  // Both draw in proportion to mass. The second spreads its draws evenly over
  // the numbers of the nodes, and may repeat one.
  NodeId Draw(Random& random) const;
  std::vector<NodeId> DrawSpread(NodeId count, Random& random) const;

 private:
  static constexpr uint64_t kOfJunction = 20;

  const Graph& graph_;
  std::vector<NodeId> junctions_;
  std::vector<NodeId> others_;
};

}  // namespace boxcover::analysis

#endif  // BOXCOVER_ANALYSIS_FINITE_SIZE_JUNCTIONS_H_
