// The leanest breadth-first search: it keeps no distances, only a ball's nodes
// layer by layer. A search costs time only for the ball that it finds.

#ifndef BOXCOVER_GRAPH_SEARCH_BALL_FINDER_H_
#define BOXCOVER_GRAPH_SEARCH_BALL_FINDER_H_

#include <cstddef>
#include <cstdint>
#include <memory>

#include "absl/types/span.h"
#include "graph/graph.h"
#include "graph/unchecked.h"

namespace boxcover::search {

class BallFinder {
 public:
  static constexpr uint64_t kBytesPerNode = sizeof(bool) + sizeof(NodeId);

  // The graph must outlive the finder.
  explicit BallFinder(const Graph& graph);

  // Makes the ball hold `center` alone.
  void Start(NodeId center);

  // Adds the next layer, in any order. Returns false if there is none. Beside a
  // hub, one layer may be most of the network, so it may be cut short once the
  // ball has more than `most_mass` nodes.
  bool Grow(NodeId most_mass = kMaxNodes);

  // Adds the neighbours of the last layer that `admits` accepts, in the order
  // in which they are met. Returns false if there are none.
  template <typename Admits>
  bool GrowWhere(const Admits& admits) {
    return Push</*kCapped=*/false>(admits, kMaxNodes);
  }

  // The nodes, nearest first.
  absl::Span<const NodeId> ball() const { return {ball_.get(), size_}; }
  // The last layer that had any nodes.
  absl::Span<const NodeId> rim() const { return ball().subspan(rim_start_); }

 private:
  // Without a cap, the loop spends nothing on `most_mass`.
  template <bool kCapped, typename Admits>
  bool Push(const Admits& admits, NodeId most_mass);
  bool Pull();
  // Makes a layer of the nodes up to `size`, if there are new ones.
  bool EndLayer(size_t size);

  const Graph* graph_;
  std::unique_ptr<bool[]> in_ball_;
  // It has a spare entry, for a node that is written before it is known to be
  // new.
  std::unique_ptr<NodeId[]> ball_;
  size_t rim_start_ = 0;
  size_t size_ = 0;
};

template <bool kCapped, typename Admits>
bool BallFinder::Push(const Admits& admits, NodeId most_mass) {
  const graph_internal::Unchecked graph(*graph_);
  bool* const in_ball = in_ball_.get();
  NodeId* const ball = ball_.get();
  const size_t end = size_;
  size_t size = end;
  for (size_t i = rim_start_; i < end && (!kCapped || size <= most_mass); ++i) {
    if (i + 2 * graph_internal::kNodesAhead < end)
      graph.PrefetchAfter(ball + i);
    absl::Span<const NodeId> neighbors = graph.neighbors(ball[i]);
    // So many neighbours are enough to pass the limit.
    if (kCapped) neighbors = neighbors.subspan(0, most_mass);
    // This loop has no branch, because the processor cannot predict whether a
    // neighbour is new.
    for (const NodeId neighbor : neighbors) {
      const bool was_in = in_ball[neighbor];
      const bool joins = static_cast<int>(admits(neighbor)) > was_in;
      ball[size] = neighbor;
      size += joins;
      in_ball[neighbor] = was_in != joins;
    }
  }
  return EndLayer(size);
}

inline bool BallFinder::EndLayer(size_t size) {
  if (size == size_) return false;
  rim_start_ = size_;
  size_ = size;
  return true;
}

}  // namespace boxcover::search

#endif  // BOXCOVER_GRAPH_SEARCH_BALL_FINDER_H_
