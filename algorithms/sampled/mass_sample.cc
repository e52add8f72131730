#include "algorithms/sampled/mass_sample.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "tbb/parallel_for.h"
#include "tbb/task_arena.h"

namespace boxcover::sampled {
namespace {

// Calls `visit` with the place of each ball in `block`.
template <typename Visit>
void ForEachBall(const std::vector<NodeId>& block, const Visit& visit) {
  for (size_t at = 0; at < block.size(); at += 1 + block[at]) visit(&block[at]);
}

absl::Span<const NodeId> NodesOf(const NodeId* ball) {
  return {ball + 1, ball[0]};
}

}  // namespace

uint64_t SampleWeight(size_t ball_size) {
  constexpr double kUnit = 1 << 20;
  return static_cast<uint64_t>(kUnit / std::sqrt(ball_size));
}

template <typename Balls>
MassSample<Balls>::MassSample(const Graph& graph, double radius,
                              uint64_t volume, Random& random)
    : graph_(graph),
      radius_(radius),
      full_volume_(volume),
      order_(random.Permutation(graph.num_nodes())),
      scores_(graph.num_nodes()),
      ball_of_(graph.num_nodes()) {}

template <typename Balls>
bool MassSample<Balls>::Refill(const Coverage<Balls>& coverage) {
  if (IsComplete() || 2 * volume_ > full_volume_) return false;
  DropRemovedBalls();
  // The nodes come in batches, whose balls can be found at once. A batch at
  // most doubles those added, and is expected to fill no more than the rest.
  const uint64_t volume_before = volume_;
  std::vector<NodeId> batch;
  for (uint64_t added = 0; !IsComplete() && volume_ < full_volume_;
       added += batch.size()) {
    const uint64_t mean =
        added == 0 ? 1 : (volume_ - volume_before) / added + 1;
    const uint64_t wanted =
        std::min(added, (full_volume_ - volume_) / mean) + 1;
    batch.clear();
    for (; !IsComplete() && batch.size() < wanted; ++next_) {
      if (!coverage.IsCovered(order_[next_])) batch.push_back(order_[next_]);
    }
    // Close numbers are close in memory.
    std::ranges::sort(batch);
    AddBalls(batch, mean * batch.size());
  }
  return true;
}

template <typename Balls>
void MassSample<Balls>::Remove(absl::Span<const NodeId> covered) {
  for (const NodeId node : covered) {
    const NodeId* const ball = std::exchange(ball_of_[node], nullptr);
    if (ball == nullptr) continue;
    const uint64_t weight = SampleWeight(NodesOf(ball).size());
    for (const NodeId near : NodesOf(ball)) scores_[near] -= weight;
    volume_ -= NodesOf(ball).size();
  }
}

template <typename Balls>
typename MassSample<Balls>::Block MassSample<Balls>::FindBalls(
    absl::Span<const NodeId> centers, Balls& finder) {
  Block block;
  for (const NodeId center : centers) {
    const absl::Span<const NodeId> ball = finder.Find(center);
    block.push_back(ball.size());
    block.insert(block.end(), ball.begin(), ball.end());
  }
  block.shrink_to_fit();
  return block;
}

template <typename Balls>
void MassSample<Balls>::AddBalls(absl::Span<const NodeId> centers,
                                 size_t expected_volume) {
  // Each part needs a finder, whose memory grows with the graph.
  constexpr size_t kMostParts = 8;
  const size_t parts = std::min(
      {kMostParts, centers.size(), expected_volume / kNodesWorthThreads + 1,
       static_cast<size_t>(tbb::this_task_arena::max_concurrency())});
  while (finders_.size() < parts) finders_.emplace_back(graph_, radius_);
  const size_t first = blocks_.size();
  blocks_.resize(first + parts);
  tbb::parallel_for(size_t{0}, parts, [&](size_t part) {
    const size_t begin = part * centers.size() / parts;
    const size_t end = (part + 1) * centers.size() / parts;
    blocks_[first + part] =
        FindBalls(centers.subspan(begin, end - begin), finders_[part]);
  });
  for (size_t part = 0; part < parts; ++part) {
    ForEachBall(blocks_[first + part], [&](const NodeId* ball) {
      const absl::Span<const NodeId> nodes = NodesOf(ball);
      ball_of_[nodes.front()] = ball;
      const uint64_t weight = SampleWeight(nodes.size());
      for (const NodeId near : nodes) scores_[near] += weight;
      volume_ += nodes.size();
    });
  }
}

template <typename Balls>
void MassSample<Balls>::DropRemovedBalls() {
  for (Block& block : blocks_) {
    Block kept;
    ForEachBall(block, [&](const NodeId* ball) {
      const absl::Span<const NodeId> nodes = NodesOf(ball);
      if (ball_of_[nodes.front()] != nullptr)
        kept.insert(kept.end(), ball, nodes.end());
    });
    kept.shrink_to_fit();
    block = std::move(kept);
    ForEachBall(block, [&](const NodeId* ball) {
      ball_of_[NodesOf(ball).front()] = ball;
    });
  }
  std::erase_if(blocks_, [](const Block& block) { return block.empty(); });
}

template class MassSample<HopBalls>;
template class MassSample<LengthBalls>;

}  // namespace boxcover::sampled
