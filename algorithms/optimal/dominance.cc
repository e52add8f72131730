#include "algorithms/optimal/dominance.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

namespace boxcover::optimal {
namespace {

class Reducer {
 public:
  explicit Reducer(const ComponentGraph& graph)
      : graph_(graph), dropped_(graph.size()), is_due_(graph.size()) {}

  Reduction Run(Work& work) && {
    due_.resize(graph_.size());
    std::iota(due_.begin(), due_.end(), 0);
    while (!due_.empty() && !work.Over()) {
      std::vector<Vertex> untested = std::exchange(due_, {});
      // Vertices with small neighbourhoods dominate the most others.
      std::stable_sort(untested.begin(), untested.end(),
                       [&](Vertex a, Vertex b) {
                         return graph_.degree(a) < graph_.degree(b);
                       });
      for (const Vertex v : untested) is_due_.Insert(v);
      for (const Vertex v : untested) {
        if (!dropped_.Contains(v) && !work.Over()) Test(v, work);
        is_due_.Erase(v);
      }
    }
    for (Vertex v = 0; v < graph_.size(); ++v) {
      if (!dropped_.Contains(v)) reduction_.left.push_back(v);
    }
    return std::move(reduction_);
  }

 private:
  // A vertex of `near_` that is not near `other`, or kNoNode.
  Vertex FarFrom(Vertex other) const {
    const VertexSpan blocks = graph_.near(other);
    const Block* theirs = blocks.begin();
    for (const Block block : near_) {
      while (theirs != blocks.end() && theirs->word < block.word) ++theirs;
      uint64_t far = dropped_.Without(block).bits;
      if (theirs != blocks.end() && theirs->word == block.word)
        far &= ~theirs->bits;
      if (far != 0) return block.word * 64 + std::countr_zero(far);
    }
    return kNoNode;
  }

  // A vertex that saves one candidate saves all those far from it.
  void Test(Vertex dominator, Work& work) {
    near_.clear();
    for (const Block block : graph_.near(dominator)) {
      if (const Block left = dropped_.Without(block); left.bits != 0)
        near_.push_back(left);
    }
    candidates_ = near_;
    while (!candidates_.empty()) {
      Block& last = candidates_.back();
      const Vertex other = last.word * 64 + std::countr_zero(last.bits);
      last.bits &= last.bits - 1;
      if (last.bits == 0) candidates_.pop_back();
      if (other == dominator) continue;
      work.Spend(16 + 6 * graph_.near(other).size());
      if (const Vertex far = FarFrom(other); far != kNoNode) {
        Intersect(candidates_, graph_.near(far));
      } else {
        Drop({other, dominator});
      }
    }
  }

  // Only a vertex whose neighbourhood has shrunk can dominate a further one.
  void Drop(Kernel::Drop drop) {
    dropped_.Insert(drop.dominated);
    reduction_.drops.push_back(drop);
    for (const Block block : graph_.near(drop.dominated)) {
      ForEach(is_due_.Without(dropped_.Without(block)), [&](Vertex v) {
        is_due_.Insert(v);
        due_.push_back(v);
      });
    }
  }

  const ComponentGraph& graph_;
  Reduction reduction_;
  VertexBits dropped_;
  // The vertices that await a test in this pass or the next, and those of the
  // next.
  VertexBits is_due_;
  std::vector<Vertex> due_;
  VertexSet near_;
  VertexSet candidates_;
};

}  // namespace

Reduction DropDominated(const ComponentGraph& graph, Work& work) {
  return Reducer(graph).Run(work);
}

}  // namespace boxcover::optimal
