// Estimates every node's excluded mass from a sample of the uncovered nodes.
//
// A sampled node adds its weight to the score of each node in its ball, until
// it is covered. The weight falls as the square root of the ball's size,
// because a node that few centres could cover is the harder one to cover.

#ifndef BOXCOVER_ALGORITHMS_SAMPLED_MASS_SAMPLE_H_
#define BOXCOVER_ALGORITHMS_SAMPLED_MASS_SAMPLE_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "algorithms/sampled/coverage.h"
#include "graph/graph.h"
#include "graph/random.h"

namespace boxcover::sampled {

uint64_t SampleWeight(size_t ball_size);

template <typename Balls>
class MassSample {
 public:
  // The balls of the sample are to hold about `volume` nodes in all.
  MassSample(const Graph& graph, double radius, uint64_t volume,
             Random& random);

  absl::Span<const uint64_t> scores() const { return scores_; }

  // Whether every uncovered node is in the sample.
  bool IsComplete() const { return next_ == order_.size(); }

  // Once half of the volume is gone, samples further uncovered nodes until it
  // is restored. Returns whether it did, since only then may scores rise.
  bool Refill(const Coverage<Balls>& coverage);

  // Takes those of `covered` that are in the sample out of it.
  void Remove(absl::Span<const NodeId> covered);

 private:
  // Each holds the balls of some sampled nodes, one after another. A ball is
  // its size followed by its nodes, of which the centre comes first.
  using Block = std::vector<NodeId>;

  static Block FindBalls(absl::Span<const NodeId> centers, Balls& finder);
  void AddBalls(absl::Span<const NodeId> centers, size_t expected_volume);
  void DropRemovedBalls();

  const Graph& graph_;
  const double radius_;
  const uint64_t full_volume_;
  uint64_t volume_ = 0;
  // The nodes are sampled in this order, up to `next_` so far.
  std::vector<NodeId> order_;
  size_t next_ = 0;
  std::vector<uint64_t> scores_;
  std::vector<Block> blocks_;
  // Points into a block, or is null for a node that is not in the sample.
  std::vector<const NodeId*> ball_of_;
  std::vector<Balls> finders_;
};

}  // namespace boxcover::sampled

#endif  // BOXCOVER_ALGORITHMS_SAMPLED_MASS_SAMPLE_H_
