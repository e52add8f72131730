#include "algorithms/sampled/heaviest_first.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "algorithms/sampled/coverage.h"
#include "algorithms/sampled/mass_sample.h"
#include "base/progress.h"

namespace boxcover::sampled {
namespace {

// Finds the highest of some scores that only fall. Its heap has just the nodes
// above a floor, since most scores fall to nothing before their turn comes.
class ScoreQueue {
 public:
  explicit ScoreQueue(absl::Span<const uint64_t> scores) : scores_(scores) {}

  // It must be called after scores have risen.
  void Reset() {
    heap_.clear();
    floor_ = kNoFloor;
  }

  // The `count` nodes with the highest scores, highest first. There are fewer
  // if the rest have no score.
  absl::Span<const NodeId> Highest(size_t count) {
    highest_.clear();
    while (highest_.size() < count && !(heap_.empty() && floor_ == 0)) {
      if (heap_.empty()) {
        LowerFloor();
        continue;
      }
      std::ranges::pop_heap(heap_);
      const auto [score, node] = heap_.back();
      heap_.pop_back();
      if (score == scores_[node]) {
        highest_.push_back(node);
      } else if (scores_[node] > floor_) {
        Push(node);
      }
    }
    for (const NodeId node : highest_) Push(node);
    return highest_;
  }

 private:
  static constexpr uint64_t kNoFloor = std::numeric_limits<uint64_t>::max();

  void Push(NodeId node) {
    heap_.emplace_back(scores_[node], node);
    std::ranges::push_heap(heap_);
  }

  // Fills the heap from the nodes at or below the floor, which it then lacks.
  void LowerFloor() {
    const uint64_t ceiling = floor_;
    uint64_t top = 0;
    for (const uint64_t score : scores_)
      top = std::max(top, score <= ceiling ? score : 0);
    floor_ = top * 2 / 3;
    for (NodeId node = 0; node < scores_.size(); ++node) {
      if (scores_[node] > floor_ && scores_[node] <= ceiling)
        heap_.emplace_back(scores_[node], node);
    }
    std::ranges::make_heap(heap_);
  }

  const absl::Span<const uint64_t> scores_;
  uint64_t floor_ = kNoFloor;
  // Each node is filed under an earlier score, which is an upper bound.
  std::vector<std::pair<uint64_t, NodeId>> heap_;
  std::vector<NodeId> highest_;
};

template <typename Balls>
std::vector<NodeId> ChooseHeaviestFirst(const Graph& graph, double radius,
                                        uint64_t volume, Random& random) {
  Coverage<Balls> coverage(graph, radius);
  MassSample<Balls> sample(graph, radius, volume, random);
  ScoreQueue queue(sample.scores());
  base::WorkMeter meter(coverage.uncovered());
  while (coverage.uncovered() > 0) {
    const NodeId before = coverage.uncovered();
    if (sample.Refill(coverage)) queue.Reset();
    sample.Remove(coverage.AddBest(
        queue.Highest(sample.IsComplete() ? 1 : kHeaviestCandidates)));
    meter.Add(before - coverage.uncovered());
  }
  return coverage.TakeCenters();
}

}  // namespace

std::vector<NodeId> CentersHeaviestFirst(const Graph& graph, double radius,
                                         uint64_t volume, Random& random) {
  return (graph.has_lengths()
              ? ChooseHeaviestFirst<LengthBalls>
              : ChooseHeaviestFirst<HopBalls>)(graph, radius, volume, random);
}

}  // namespace boxcover::sampled
