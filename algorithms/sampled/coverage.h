// The centres chosen so far, and the nodes that their balls cover.
//
// A search from a new centre need only pass through the nodes that it brings
// nearer to a centre, which are its cell. In a small world, a cell is far
// smaller than the ball.

#ifndef BOXCOVER_ALGORITHMS_SAMPLED_COVERAGE_H_
#define BOXCOVER_ALGORITHMS_SAMPLED_COVERAGE_H_

#include <cstddef>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "algorithms/sampled/balls.h"
#include "graph/graph.h"

namespace boxcover::sampled {

// Balls of so many nodes are worth finding on several threads.
inline constexpr size_t kNodesWorthThreads = 4096;

template <typename Balls>
class Coverage {
 public:
  Coverage(const Graph& graph, double radius);

  bool IsCovered(NodeId node) const { return distance_[node] < beyond_; }
  NodeId uncovered() const { return uncovered_; }

  // Makes a centre of the first of the distinct `candidates` that covers the
  // most new nodes. One of them must cover some. Returns its cell, which has
  // those nodes among others and is valid until the next call.
  absl::Span<const NodeId> AddBest(absl::Span<const NodeId> candidates);

  std::vector<NodeId> TakeCenters() { return std::move(centers_); }

 private:
  struct Cell {
    Balls balls;
    NodeId mass = 0;
  };

  void Measure(NodeId center, Cell& cell);
  // These two return the cell of the best candidate.
  const Cell& MeasureInTurn(absl::Span<const NodeId> candidates);
  const Cell& MeasureAtOnce(absl::Span<const NodeId> candidates);

  const Graph& graph_;
  const double radius_;
  const typename Balls::Distance beyond_;
  // To the nearest centre, or `beyond_` if that is less.
  std::vector<typename Balls::Distance> distance_;
  // Masses only fall, so a node's last one is an upper bound.
  std::vector<NodeId> last_mass_;
  NodeId uncovered_;
  std::vector<NodeId> centers_;
  std::vector<Cell> cells_;
  size_t last_cell_size_ = 0;
};

}  // namespace boxcover::sampled

#endif  // BOXCOVER_ALGORITHMS_SAMPLED_COVERAGE_H_
