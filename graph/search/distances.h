// Distances in hops from one node, and the diameter. Any lengths are ignored
// here; extent.h heeds them.

#ifndef BOXCOVER_GRAPH_SEARCH_DISTANCES_H_
#define BOXCOVER_GRAPH_SEARCH_DISTANCES_H_

#include <limits>
#include <vector>

#include "absl/types/span.h"
#include "base/memory.h"
#include "graph/check_id.h"
#include "graph/graph.h"

namespace boxcover {

inline constexpr int kUnreached = std::numeric_limits<int>::max();

// A breadth-first search that can be run many times. Each run costs time only
// for the ball that it finds. The graph must outlive the search.
class BallSearch {
 public:
  explicit BallSearch(const Graph& graph);

  // Returns the nodes within `radius` of any of `sources`, nearest first. The
  // radius must not be negative. The result is valid until the next search.
  absl::Span<const NodeId> Run(absl::Span<const NodeId> sources,
                               int radius = kUnreached);

  // Runs the same search one layer at a time. It is over when a layer is empty.
  absl::Span<const NodeId> Start(absl::Span<const NodeId> sources);
  absl::Span<const NodeId> NextLayer();
  absl::Span<const NodeId> ball() const { return {ball_.data(), ball_size_}; }

  // The distance from the sources of the last search, or kUnreached for a node
  // outside its ball.
  int distance(NodeId node) const {
    BOXCOVER_CHECK_ID("node", node, distance_.size());
    return distance_[node];
  }

 private:
  template <typename Object>
  friend class graph_internal::Unchecked;

  const Graph& graph_;
  std::vector<int> distance_;
  std::vector<NodeId> ball_;
  size_t layer_start_ = 0;
  size_t ball_size_ = 0;
};

// Orders the nodes so that each block of 512 lies close together in the graph.
// Searches from close nodes reach the others at about the same time, so a
// multi-source search from one block shares most of its work.
std::vector<NodeId> LocalityOrder(const Graph& graph);
// The same for only the nodes that are wanted.
std::vector<NodeId> LocalityOrderOf(const Graph& graph,
                                    const std::vector<bool>& wanted);

// The largest distance within any one component, exactly; 0 without edges.
//
// Time: a few searches on most real networks, and some dozens on a ring or a
// torus. At worst, on a small world whose nodes are all alike, it takes one
// multi-source search for every 512 nodes. Those run on as many threads as
// `memory_bytes` has room for.
int Diameter(const Graph& graph, uint64_t memory_bytes = DefaultMemoryBudget());

// Two nodes are `low` apart, and no two of one component more than `high`.
struct DiameterBounds {
  int low = 0;
  int high = 0;

  friend bool operator==(const DiameterBounds&,
                         const DiameterBounds&) = default;
};

// `high` is at most twice `low`, and `low` is nearly always the diameter.
//
// Time: at most 13 searches.
DiameterBounds BoundDiameter(const Graph& graph);

}  // namespace boxcover

#endif  // BOXCOVER_GRAPH_SEARCH_DISTANCES_H_
