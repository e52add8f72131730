// One component of the kernel, and what is known about its optimum.

#ifndef BOXCOVER_ALGORITHMS_OPTIMAL_COMPONENT_H_
#define BOXCOVER_ALGORITHMS_OPTIMAL_COMPONENT_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "algorithms/optimal/vertex_set.h"
#include "algorithms/optimal/work.h"
#include "graph/neighborhoods/twin_classes.h"

namespace boxcover::optimal {

// The graph that joins the near vertices of one component. It is a copy, so
// that searches touch nothing shared. A box is a clique of this graph, and each
// vertex of an independent set needs a box of its own.
class ComponentGraph {
 public:
  ComponentGraph() = default;
  // The neighbourhood of vertex v has the blocks from starts[v] to starts[v +
  // 1].
  ComponentGraph(std::vector<size_t> starts, std::vector<Block> blocks);

  // Adds the next vertex. `near` is ascending and holds the vertex itself.
  void AddVertex(absl::Span<const Vertex> near);

  Vertex size() const { return static_cast<Vertex>(degrees_.size()); }

  // The neighbourhood and the degree both include the vertex itself.
  VertexSpan near(Vertex v) const {
    return {blocks_.data() + starts_[v], starts_[v + 1] - starts_[v]};
  }
  uint32_t degree(Vertex v) const { return degrees_[v]; }

  size_t num_blocks() const { return blocks_.size(); }

 private:
  std::vector<size_t> starts_ = {0};
  std::vector<Block> blocks_;
  std::vector<uint32_t> degrees_;
};

// Makes the graphs of subsets of one graph, each in time for its own size.
class SubgraphMaker {
 public:
  explicit SubgraphMaker(const ComponentGraph& graph)
      : graph_(graph), inside_(graph.size()), place_(graph.size()) {}

  // Vertex i of the result is `vertices[i]`. They ascend.
  ComponentGraph Make(absl::Span<const Vertex> vertices, Work& work);

 private:
  const ComponentGraph& graph_;
  VertexBits inside_;
  std::vector<Vertex> place_;
};

// Weights are whole numbers, and no box holds more than this of them.
inline constexpr uint32_t kCapacity = 1 << 24;

// The best cover and proofs found for a component. The least number of
// boxes lies between `lower` and `upper`.
struct Bounds {
  bool closed() const { return lower >= upper; }

  // The bound that others can check.
  BoxId certified() const {
    return std::max<BoxId>(by_weights, independent_set.size());
  }

  // Sets the cover from a label for each vertex. The boxes are numbered from 0,
  // in the order in which their labels first appear.
  void SetCover(absl::Span<const BoxId> labels);

  // Takes whatever `other` has that is better.
  void Merge(const Bounds& other);

  std::vector<BoxId> box_of = {};
  BoxId upper = 0;  // The number of boxes in `box_of`.
  std::vector<Vertex> independent_set = {};
  // The vertices that the LP bound gives a weight, and what those prove.
  std::vector<std::pair<Vertex, uint32_t>> weights = {};
  BoxId by_weights = 0;
  BoxId lower = 0;  // At least `certified()`.
};

struct Component {
  std::vector<ClassId> classes;  // Vertex v is the twin class `classes[v]`.
  Bounds bounds;
  // Its graph, if the reduction has made it and no solver has taken it yet.
  std::optional<ComponentGraph> graph = {};
};

}  // namespace boxcover::optimal

#endif  // BOXCOVER_ALGORITHMS_OPTIMAL_COMPONENT_H_
