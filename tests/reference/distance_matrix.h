// All distances, by one plain search from each node. Any lengths must be whole
// numbers, so that no sum is rounded; they take Floyd and Warshall's method.

#ifndef BOXCOVER_TESTS_REFERENCE_DISTANCE_MATRIX_H_
#define BOXCOVER_TESTS_REFERENCE_DISTANCE_MATRIX_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "graph/graph.h"

namespace boxcover::reference {

class DistanceMatrix {
 public:
  // The distance between nodes of different components.
  static constexpr int kInfinite = 30000;

  explicit DistanceMatrix(const Graph& graph);

  const Graph& graph() const { return graph_; }
  NodeId size() const { return size_; }
  int operator()(NodeId a, NodeId b) const {
    return distances_[size_t{a} * size_ + b];
  }

  // The largest finite distance.
  int Diameter() const;

 private:
  void AddLengths();

  const Graph& graph_;
  NodeId size_;
  std::vector<int16_t> distances_;
};

}  // namespace boxcover::reference

#endif  // BOXCOVER_TESTS_REFERENCE_DISTANCE_MATRIX_H_
