// The twin classes of a graph, and sets of them.
//
// Twins are nodes with the same neighbours, apart from each other. They are
// equally far from every other node and at most 2 apart, so within any radius
// of 2 or more they have the same neighbourhood. One row of the matrix of near
// pairs then serves a whole twin class.

#ifndef BOXCOVER_GRAPH_NEIGHBORHOODS_TWIN_CLASSES_H_
#define BOXCOVER_GRAPH_NEIGHBORHOODS_TWIN_CLASSES_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "graph/check_id.h"
#include "graph/graph.h"
#include "graph/search/lanes.h"

namespace boxcover {

// The number of a twin class.
using ClassId = NodeId;

// A partition of the nodes into twin classes. It stays valid after the graph
// that it was made from is destroyed.
class TwinClasses {
 public:
  // Makes each node a class of its own, with the node's number.
  static TwinClasses Unmerged(const Graph& graph);
  // Puts twins in one class, and gives close numbers to classes that are close
  // in the graph. Isolated nodes are never twins. Nor are any in a graph with
  // lengths, where the same neighbours do not make for the same distances.
  static TwinClasses Merged(const Graph& graph);

  ClassId size() const { return graph_.num_nodes(); }

  ClassId class_of(NodeId node) const {
    BOXCOVER_CHECK_ID("node", node, class_of_.size());
    return class_of_[node];
  }

  // The nodes of a class, in ascending order.
  absl::Span<const NodeId> nodes(ClassId twin_class) const {
    BOXCOVER_CHECK_ID("twin class", twin_class, size());
    return {nodes_.data() + starts_[twin_class], UncheckedWeight(twin_class)};
  }

  // The number of nodes in a class.
  uint32_t weight(ClassId twin_class) const {
    BOXCOVER_CHECK_ID("twin class", twin_class, size());
    return UncheckedWeight(twin_class);
  }

  // The graph of the classes. Two classes are as far apart as their nodes are.
  const Graph& graph() const { return graph_; }

  // The weights of up to 512 classes as bit planes: lane i of plane k is bit k
  // of weight(classes[i]) - 1.
  std::vector<Lanes> WeightPlanesOf(absl::Span<const ClassId> classes) const;

 private:
  template <typename Object>
  friend class graph_internal::Unchecked;

  TwinClasses(Graph graph, std::vector<ClassId> class_of);

  uint32_t UncheckedWeight(ClassId twin_class) const {
    return starts_[twin_class + 1] - starts_[twin_class];
  }

  Graph graph_;
  std::vector<ClassId> class_of_;
  std::vector<uint32_t> starts_;
  std::vector<NodeId> nodes_;
};

// A set of the twin classes numbered below `size`, with a bit for each.
class ClassSet {
 public:
  static ClassSet None(ClassId size) { return ClassSet(size); }
  static ClassSet All(ClassId size);

  // The `size` that the set was made with.
  ClassId capacity() const { return capacity_; }

  bool Contains(ClassId twin_class) const {
    BOXCOVER_CHECK_ID("twin class", twin_class, capacity_);
    return UncheckedContains(twin_class);
  }
  void Insert(ClassId twin_class) {
    BOXCOVER_CHECK_ID("twin class", twin_class, capacity_);
    strips_[twin_class / kLanes].Set(twin_class % kLanes);
  }
  void Erase(ClassId twin_class) {
    BOXCOVER_CHECK_ID("twin class", twin_class, capacity_);
    strips_[twin_class / kLanes].Clear(twin_class % kLanes);
  }

  // The bits, 512 at a time.
  absl::Span<const Lanes> strips() const { return strips_; }

 private:
  template <typename Object>
  friend class graph_internal::Unchecked;

  explicit ClassSet(ClassId size) : strips_(StripsFor(size)), capacity_(size) {}

  bool UncheckedContains(ClassId twin_class) const {
    return strips_[twin_class / kLanes].Test(twin_class % kLanes);
  }

  std::vector<Lanes> strips_;
  ClassId capacity_;
};

}  // namespace boxcover

#endif  // BOXCOVER_GRAPH_NEIGHBORHOODS_TWIN_CLASSES_H_
