#include "tests/reference/distance_matrix.h"

#include <algorithm>

namespace boxcover::reference {

DistanceMatrix::DistanceMatrix(const Graph& graph)
    : graph_(graph),
      size_(graph.num_nodes()),
      distances_(size_t{size_} * size_, kInfinite) {
  if (graph.has_lengths()) {
    AddLengths();
    return;
  }
  for (NodeId source = 0; source < size_; ++source) {
    int16_t* const distance = &distances_[size_t{source} * size_];
    std::vector<NodeId> queue = {source};
    distance[source] = 0;
    for (size_t next = 0; next < queue.size(); ++next) {
      for (const NodeId neighbor : graph.neighbors(queue[next])) {
        if (distance[neighbor] != kInfinite) continue;
        distance[neighbor] = static_cast<int16_t>(distance[queue[next]] + 1);
        queue.push_back(neighbor);
      }
    }
  }
}

void DistanceMatrix::AddLengths() {
  const auto at = [&](NodeId a, NodeId b) -> int16_t& {
    return distances_[size_t{a} * size_ + b];
  };
  for (NodeId a = 0; a < size_; ++a) {
    at(a, a) = 0;
    for (const auto [length, b] : graph_.arcs(a))
      at(a, b) = static_cast<int16_t>(length);
  }
  for (NodeId via = 0; via < size_; ++via) {
    for (NodeId a = 0; a < size_; ++a) {
      for (NodeId b = 0; b < size_; ++b)
        at(a, b) = static_cast<int16_t>(
            std::min<int>(at(a, b), at(a, via) + at(via, b)));
    }
  }
}

int DistanceMatrix::Diameter() const {
  int diameter = 0;
  for (const int distance : distances_) {
    if (distance != kInfinite) diameter = std::max(diameter, distance);
  }
  return diameter;
}

}  // namespace boxcover::reference
