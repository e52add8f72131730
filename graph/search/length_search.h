// Dijkstra's search, for a graph with lengths. It can be run many times, and
// each run costs time only for the ball that it finds.
//
// Most nodes wait in buckets of distances and not in a heap. A bucket is
// scanned in any order, and the nodes that this brings nearer within it are
// then settled from the heap. So no node is scanned more than twice, whatever
// the lengths are.

#ifndef BOXCOVER_GRAPH_SEARCH_LENGTH_SEARCH_H_
#define BOXCOVER_GRAPH_SEARCH_LENGTH_SEARCH_H_

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "graph/graph.h"
#include "graph/lengths.h"
#include "graph/unchecked.h"

namespace boxcover::search {

class LengthSearch {
 public:
  // The distances, the ball, and the queue of a small world.
  static constexpr uint64_t kBytesPerNode = 64;

  // The graph must outlive the search.
  explicit LengthSearch(const Graph& graph);

  // Returns the nodes nearer than `limit` to any of `sources`. The sources come
  // first, and the rest in an order that no result may depend on. The result is
  // valid until the next search.
  absl::Span<const NodeId> Run(absl::Span<const NodeId> sources,
                               double limit = HUGE_VAL);

  // The same, by the paths on which `admits(node, distance)` holds of each node
  // after the first. If it holds, it must hold at any shorter distance too.
  template <typename Admits>
  absl::Span<const NodeId> RunWhere(absl::Span<const NodeId> sources,
                                    double limit, const Admits& admits) {
    Start(sources);
    Spread(Cutoff(limit), kMaxNodes, admits);
    return ball();
  }

  // Searches until it has found more than `most_mass` nodes, and returns a
  // distance. Below it, every ball of at most that mass is exact. Every ball
  // that reaches past it is heavier.
  double RunToMass(NodeId center, NodeId most_mass);

  absl::Span<const NodeId> ball() const { return {ball_.data(), ball_size_}; }

  // It is infinite for a node outside the last ball.
  double distance(NodeId node) const { return distance_[node]; }

  // The lowest-numbered of the nodes of the ball that tie for the farthest.
  NodeId Farthest() const;

 private:
  template <typename Object>
  friend class graph_internal::Unchecked;

  struct Entry {
    // The standard heap has its greatest entry on top.
    bool operator<(const Entry& other) const {
      return distance > other.distance;
    }

    double distance;
    NodeId node;
  };

  // A word has a bit for each.
  static constexpr int kBuckets = 64;

  void Start(absl::Span<const NodeId> sources);
  template <typename Admits>
  double Spread(double cutoff, NodeId most_mass, const Admits& admits);
  // Files the first `count` of `improved_`.
  void Enqueue(size_t count);
  Entry TakeNearest();
  // Moves on to the next bucket that has a node. Returns false if none has.
  bool Advance();

  const Graph* graph_;
  double width_;
  std::vector<double> distance_;
  std::vector<NodeId> ball_;
  size_t ball_size_ = 0;
  // The buckets form a ring. That at `current_` begins at distance `start_`,
  // and bit i of `filled_` is for the one i places after it.
  std::array<std::vector<Entry>, kBuckets> buckets_;
  unsigned current_ = 0;
  double start_ = 0;
  uint64_t filled_ = 0;
  // The nodes that fall in the current bucket, or beyond the ring.
  std::vector<Entry> heap_;
  // The nodes that a scan has brought nearer, until they are filed.
  std::vector<Entry> improved_;
};

template <typename Admits>
double LengthSearch::Spread(double cutoff, NodeId most_mass,
                            const Admits& admits) {
  const graph_internal::Unchecked graph(*graph_);
  double* const distance = distance_.data();
  NodeId* const ball = ball_.data();
  size_t improved = 0;
  // Returns false for an entry whose node has since been brought nearer.
  const auto scan = [&](Entry from) {
    if (from.distance > distance[from.node]) return false;
    // A ball that needs a later arc holds the ends of all these.
    const auto arcs = graph.arcs(from.node).subspan(0, size_t{most_mass} + 1);
    if (improved + arcs.size() > improved_.size())
      improved_.resize(2 * (improved + arcs.size()));
    Entry* const entries = improved_.data();
    size_t size = ball_size_;
    for (const auto [length, to] : arcs) {
      const double through = from.distance + length;
      if (through >= cutoff) break;
      const double known = distance[to];
      if (through >= known || !admits(to, through)) continue;
      distance[to] = through;
      entries[improved++] = {through, to};
      if (known == HUGE_VAL) ball[size++] = to;
    }
    ball_size_ = size;
    return true;
  };
  size_t settled = 0;
  do {
    std::vector<Entry>& bucket = buckets_[current_];
    for (const Entry& entry : bucket)
      __builtin_prefetch(graph.arcs(entry.node).data());
    size_t from_bucket = 0, from_heap = 0;
    for (const Entry entry : bucket) from_bucket += scan(entry);
    bucket.clear();
    Enqueue(std::exchange(improved, 0));
    const double end = start_ + width_;
    while (!heap_.empty() && heap_.front().distance <= end) {
      const Entry entry = TakeNearest();
      from_heap += scan(entry);
      Enqueue(std::exchange(improved, 0));
      if (settled + from_heap > most_mass) return entry.distance;
    }
    // A node may have been scanned from both.
    settled += std::max(from_bucket, from_heap);
    if (settled > most_mass) return end;
  } while (Advance());
  return HUGE_VAL;
}

inline bool LengthSearch::Advance() {
  if (filled_ == 0) {
    if (heap_.empty()) return false;
    start_ = heap_.front().distance;
    return true;
  }
  int places = std::countr_zero(filled_);
  if (!heap_.empty()) {
    places = static_cast<int>(std::clamp<double>(
        (heap_.front().distance - start_) / width_, 1, places));
  }
  filled_ = filled_ >> places & ~uint64_t{1};
  current_ = (current_ + places) % kBuckets;
  start_ += places * width_;
  return true;
}

}  // namespace boxcover::search

#endif  // BOXCOVER_GRAPH_SEARCH_LENGTH_SEARCH_H_
