// Calls the accessors of a public class without their range checks. It is for
// inner loops, whose ids come from the graph itself and so are in range.
//
//   for (NodeId neighbor : Unchecked(graph).neighbors(node)) ...

#ifndef BOXCOVER_GRAPH_UNCHECKED_H_
#define BOXCOVER_GRAPH_UNCHECKED_H_

#include "graph/graph.h"

namespace boxcover::graph_internal {

// A search of a larger graph waits for memory, unless it asks ahead.
inline constexpr NodeId kNodesInTheCache = 50'000;
inline constexpr size_t kNodesAhead = 8;

template <typename Object>
class Unchecked {
 public:
  explicit Unchecked(const Object& object) : object_(object) {}

  // For a Graph.
  auto neighbors(NodeId node) const { return object_.UncheckedNeighbors(node); }
  auto arcs(NodeId node) const { return object_.UncheckedArcs(node); }
  auto degree(NodeId node) const { return object_.UncheckedDegree(node); }
  void PrefetchDegree(NodeId node) const {
    __builtin_prefetch(object_.view_.starts + node);
  }
  // Asks for the neighbours of the nodes that follow in a queue, of which there
  // must be twice kNodesAhead.
  void PrefetchAfter(const NodeId* queue) const {
    PrefetchDegree(queue[2 * kNodesAhead]);
    __builtin_prefetch(neighbors(queue[kNodesAhead]).data());
  }

  // The same, and for what a search holds on the neighbours of one of them.
  template <typename OfNode>
  void PrefetchAfter(const NodeId* queue, const OfNode* of_node) const {
    PrefetchAfter(queue);
    constexpr size_t kMostNeighbors = 16;
    for (const NodeId to :
         neighbors(queue[kNodesAhead / 2]).subspan(0, kMostNeighbors))
      __builtin_prefetch(of_node + to);
  }
  // Whether that pays, with so many nodes left in the queue.
  bool ShouldPrefetch(size_t waiting) const {
    return waiting > 2 * kNodesAhead && object_.num_nodes() > kNodesInTheCache;
  }

  // For a BallSearch or a LengthSearch.
  auto distance(NodeId node) const { return object_.distance_[node]; }

  // For TwinClasses.
  NodeId class_of(NodeId node) const { return object_.class_of_[node]; }
  auto weight(NodeId id) const { return object_.UncheckedWeight(id); }

  // For a ClassSet.
  bool Contains(NodeId id) const { return object_.UncheckedContains(id); }

 private:
  const Object& object_;
};

}  // namespace boxcover::graph_internal

#endif  // BOXCOVER_GRAPH_UNCHECKED_H_
