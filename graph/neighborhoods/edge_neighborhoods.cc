#include "graph/neighborhoods/edge_neighborhoods.h"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <mutex>
#include <numeric>
#include <utility>
#include <vector>

#include "base/cancellable_for.h"
#include "graph/neighborhoods/checked.h"
#include "graph/sorted_ids.h"
#include "tbb/enumerable_thread_specific.h"
#include "tbb/task_arena.h"

namespace boxcover::neighborhoods {
namespace {

// The twin classes of each edge's ends, and the edges by the first of those.
struct EdgeEnds {
  explicit EdgeEnds(const Neighborhoods& near)
      : starts(near.twin_classes().size() + 1) {
    for (const auto [a, b] : near.graph().Edges()) {
      ends.push_back(
          {near.twin_classes().class_of(a), near.twin_classes().class_of(b)});
      ++starts[ends.back().from];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    by_first_end.resize(ends.size());
    for (ClassId edge = 0; edge < ends.size(); ++edge)
      by_first_end[--starts[ends[edge].from]] = edge;
    items = Graph::FromEdges(ends.size(), {});
  }

  std::vector<Edge> ends;
  std::vector<uint32_t> starts;
  std::vector<ClassId> by_first_end;
  Graph items;
};

// An edge is a candidate while both its ends are candidates of a sieve of
// nodes.
class EdgeSieve final : public Sieve {
 public:
  EdgeSieve(const Neighborhoods& near, const EdgeEnds& edges)
      : edges_(edges),
        nodes_(NewUncheckedSieve(near)),
        all_(ClassSet::All(near.twin_classes().size())),
        state_(near.twin_classes().size(), kOut),
        is_listed_(edges.ends.size()),
        sorter_(edges.ends.size()) {}

  void Open(ClassId edge, const ClassSet& among) override {
    const auto [a, b] = edges_.ends[edge];
    for (const ClassId old : marked_) state_[old] = kOut;
    marked_.clear();
    nodes_->Open(a, all_);
    state_[a] = kTaken;
    Take(b);
    is_stale_ = true;
    Refresh();
    for (const ClassId old : listed_) is_listed_[old] = 0;
    listed_.clear();
    for (const ClassId first : marked_) {
      for (uint32_t i = edges_.starts[first]; i < edges_.starts[first + 1];
           ++i) {
        const ClassId other = edges_.by_first_end[i];
        if (state_[edges_.ends[other].to] == kOut || !among.Contains(other))
          continue;
        listed_.push_back(other);
        is_listed_[other] = 1;
      }
    }
    sorter_.Sort(listed_);
    has_narrowed_ = false;
  }

  absl::Span<const ClassId> Candidates() override {
    Refresh();
    if (!std::exchange(has_narrowed_, false)) return listed_;
    std::erase_if(listed_, [&](ClassId edge) {
      is_listed_[edge] = MayBeCandidate(edge);
      return is_listed_[edge] == 0;
    });
    return listed_;
  }

  void Admit(std::vector<ClassId>& edges) override {
    size_t taken = 0;
    for (const ClassId edge : edges) {
      const auto [a, b] = edges_.ends[edge];
      // One end must not be taken unless the other will be.
      if (MayBeCandidate(edge) && state_[a] != kTaken && state_[b] != kTaken)
        Refresh();
      if (MayBeCandidate(edge) && Take(a) && Take(b)) edges[taken++] = edge;
    }
    edges.resize(taken);
  }

  void KeepNear(absl::Span<const ClassId> edges) override {
    std::vector<ClassId> ends;
    for (const ClassId edge : edges)
      ends.insert(ends.end(), {edges_.ends[edge].from, edges_.ends[edge].to});
    std::sort(ends.begin(), ends.end());
    ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
    nodes_->KeepNear(ends);
    is_stale_ = true;
    Refresh();
    // That sieve may stop early at one class, whose twins can have many edges.
    if (marked_.size() != 1) return;
    nodes_->Open(marked_.front(), all_);
    const absl::Span<const ClassId> near = nodes_->Candidates();
    ClassSet left = ClassSet::None(all_.capacity());
    if (std::includes(near.begin(), near.end(), ends.begin(), ends.end()))
      left.Insert(marked_.front());
    nodes_->Open(marked_.front(), left);
    is_stale_ = true;
    Refresh();
  }

 private:
  // A class that is marked may have dropped out since the last Refresh.
  enum State : uint8_t { kOut, kMarked, kTaken };

  bool MayBeCandidate(ClassId edge) const {
    const auto [a, b] = edges_.ends[edge];
    return is_listed_[edge] != 0 && state_[a] != kOut && state_[b] != kOut;
  }

  bool Take(ClassId twin_class) {
    if (state_[twin_class] == kTaken) return true;
    one_.assign(1, twin_class);
    nodes_->Admit(one_);
    state_[twin_class] = one_.empty() ? kOut : kTaken;
    is_stale_ = true;
    return !one_.empty();
  }

  void Refresh() {
    if (!std::exchange(is_stale_, false)) return;
    has_narrowed_ = true;
    const absl::Span<const ClassId> candidates = nodes_->Candidates();
    const ClassId* left = candidates.begin();
    for (const ClassId old : marked_) {
      while (left != candidates.end() && *left < old) ++left;
      if (left == candidates.end() || *left != old) state_[old] = kOut;
    }
    marked_.assign(candidates.begin(), candidates.end());
    for (const ClassId twin_class : marked_)
      state_[twin_class] = std::max(state_[twin_class], kMarked);
  }

  const EdgeEnds& edges_;
  const std::unique_ptr<Sieve> nodes_;
  const ClassSet all_;
  std::vector<State> state_;
  std::vector<ClassId> marked_;
  bool is_stale_ = false;
  std::vector<ClassId> listed_;
  std::vector<uint8_t> is_listed_;
  // Whether `listed_` may hold edges that are no longer candidates.
  bool has_narrowed_ = false;
  graph_internal::IdSorter sorter_;
  std::vector<ClassId> one_;
};

// The base class refers to these, so they must be made before it.
struct EdgeItems {
  EdgeEnds edges;
  TwinClasses classes = TwinClasses::Unmerged(edges.items);
};

class EdgeNeighborhoods final : private EdgeItems, public CheckedNeighborhoods {
 public:
  explicit EdgeNeighborhoods(const Neighborhoods& near)
      : EdgeItems{EdgeEnds(near)},
        CheckedNeighborhoods(edges.items, classes, near.distance_limit()),
        near_(near) {}

  bool FollowDistances() const override { return false; }

  std::unique_ptr<Sieve> NewUncheckedSieve() const override {
    return std::make_unique<EdgeSieve>(near_, edges);
  }

  std::unique_ptr<MassCounter> NewUncheckedMassCounter() const override {
    base::FailCheck(__func__, "balls do not cover edges");
  }

  absl::Span<const uint32_t> Sizes() const override {
    const std::lock_guard lock(mutex_);
    if (!sizes_.empty()) return sizes_;
    std::vector<uint32_t> sizes(classes.size());
    const ClassSet all = ClassSet::All(classes.size());
    tbb::enumerable_thread_specific<EdgeSieve> sieves(std::cref(near_),
                                                      std::cref(edges));
    tbb::this_task_arena::isolate([&] {
      base::CancellableFor(classes.size(), [&](ClassId edge) {
        base::StopIfCancelled();
        sieves.local().Open(edge, all);
        sizes[edge] = sieves.local().Candidates().size();
      });
    });
    return sizes_ = std::move(sizes);
  }

 private:
  const Neighborhoods& near_;
  mutable std::mutex mutex_;
  mutable std::vector<uint32_t> sizes_;
};

}  // namespace

std::unique_ptr<Neighborhoods> NeighborhoodsOfEdges(const Neighborhoods& near) {
  BOXCOVER_CHECK(!near.graph().has_lengths() && near.distance_limit() >= 2,
                 "edges are covered in hops, by boxes of size 2 or more");
  return std::make_unique<EdgeNeighborhoods>(near);
}

}  // namespace boxcover::neighborhoods
