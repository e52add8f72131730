#include "graph/neighborhoods/search_sieve.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

#include "base/progress.h"
#include "graph/sorted_ids.h"
#include "graph/unchecked.h"

namespace boxcover::neighborhoods {
namespace {

using graph_internal::IdSorter;
using graph_internal::Unchecked;

class SearchSieve final : public Sieve {
 public:
  SearchSieve(SearcherPool::Loan searcher, double limit)
      : searcher_(std::move(searcher)),
        limit_(limit),
        radius_(WholeSize(limit) - 1),
        sorter_(searcher_->twin_classes().size()),
        state_(searcher_->twin_classes().size(), kOut),
        meter_(state_.size()) {}

  void Open(ClassId twin_class, const ClassSet& among) override {
    for (const ClassId old : listed_) state_[old] = kOut;
    const absl::Span<const ClassId> ball =
        searcher_->near().Run({twin_class}, limit_);
    listed_.resize(ball.size());
    size_t count = 0;
    for (const ClassId near : ball) {
      listed_[count] = near;
      count += Unchecked(among).Contains(near);
    }
    listed_.resize(count);
    sorter_.Sort(listed_);
    for (const ClassId near : listed_) state_[near] = kWaiting;
    // Every candidate is near `twin_class`, so taking it would drop none.
    if (Unchecked(among).Contains(twin_class)) state_[twin_class] = kTaken;
    waiting_ = listed_;
    ForgetSettled();
    in_batches_ =
        searcher_->UseBatches(radius_ > 1 && ball.size() > kSmallBall);
    batch_size_ = 1;
    has_hub_ = false;
  }

  absl::Span<const ClassId> Candidates() override {
    std::erase_if(listed_, [&](ClassId twin_class) {
      return state_[twin_class] == kOut;
    });
    return listed_;
  }

  void Admit(std::vector<ClassId>& classes) override {
    for (size_t next = 0; next < classes.size() && !waiting_.empty();) {
      batch_.clear();
      for (; next < classes.size() && batch_.size() < batch_size_; ++next) {
        if (state_[classes[next]] != kWaiting) continue;
        state_[classes[next]] = kInBatch;
        batch_.push_back(classes[next]);
      }
      if (!batch_.empty()) TryBatch();
    }
    std::erase_if(classes, [&](ClassId twin_class) {
      return state_[twin_class] != kTaken;
    });
  }

  void KeepNear(absl::Span<const ClassId> classes) override {
    // These classes may be far from a candidate that was already taken, so
    // every candidate must be tested again.
    waiting_.clear();
    for (const ClassId twin_class : listed_) {
      if (state_[twin_class] == kOut) continue;
      state_[twin_class] = kWaiting;
      waiting_.push_back(twin_class);
    }
    has_hub_ = false;
    for (size_t size = 1; !classes.empty() && waiting_.size() > 1;) {
      const absl::Span<const ClassId> batch = classes.subspan(0, size);
      classes.remove_prefix(batch.size());
      if (in_batches_) {
        DropMissing(searcher_->SourcesWithin(radius_, batch, waiting_),
                    Lanes::First(batch.size()));
        size = GrownBatch(size);
      } else {
        DropFarFrom(batch.front());
      }
    }
  }

 private:
  enum State : uint8_t { kOut, kWaiting, kInBatch, kTaken };

  // In a ball this small, a single search ends before a multi-source search has
  // been set up.
  static constexpr size_t kSmallBall = 24;

  static size_t GrownBatch(size_t useful) {
    return std::min<size_t>(kLanes, 4 * useful);
  }

  void TryBatch() {
    if (waiting_.size() == 1) {
      state_[batch_.front()] = kTaken;
      waiting_.clear();
    } else if (!in_batches_) {
      state_[batch_.front()] = kTaken;
      DropFarFrom(batch_.front());
      if (const search::LengthSearch* pivot = searcher_->near().lengths())
        TakeThoseNearAllThrough(*pivot);
    } else {
      const Lanes* const near =
          searcher_->SourcesWithin(radius_, batch_, waiting_);
      Lanes taken;
      size_t num_taken = 0;
      for (uint32_t lane = 0; lane < batch_.size(); ++lane) {
        if (!near[batch_[lane]].Includes(taken)) continue;
        state_[batch_[lane]] = kTaken;
        taken.Set(lane);
        ++num_taken;
      }
      DropMissing(near, taken);
      meter_.Add(num_taken);
      batch_size_ = GrownBatch(num_taken);
      // Many batches lie ahead, and one search from a hub may save them.
      if (batch_size_ > 16 && waiting_.size() > kLanes) TakeThoseNearAll();
    }
  }

  void DropFarFrom(ClassId twin_class) {
    search::NearSearch& search = searcher_->near();
    search.Run({twin_class}, limit_);
    const auto drop = [&](const auto& found, auto unreached) {
      for (const ClassId other : waiting_) {
        if (Unchecked(found).distance(other) == unreached) state_[other] = kOut;
      }
    };
    if (search.lengths() != nullptr) {
      drop(*search.lengths(), HUGE_VAL);
    } else {
      drop(*search.hops(), kUnreached);
    }
    ForgetSettled();
  }

  void DropMissing(const Lanes* near, const Lanes& wanted) {
    for (const ClassId twin_class : waiting_) {
      if (!near[twin_class].Includes(wanted)) state_[twin_class] = kOut;
    }
    ForgetSettled();
  }

  // Takes the candidates that a hub shows to be near all the waiting ones. Such
  // a candidate excludes no other and no other excludes it, so its place in the
  // order does not matter. Admit still returns it only if it is asked to try
  // it.
  void TakeThoseNearAll() {
    if (!has_hub_) MeasureFromHub();
    int farthest = 0;
    for (const ClassId twin_class : waiting_) {
      farthest = std::max(farthest, hub_distance_[twin_class]);
    }
    for (const ClassId twin_class : waiting_) {
      if (hub_distance_[twin_class] <= radius_ - farthest)
        state_[twin_class] = kTaken;
    }
    ForgetSettled();
  }

  // The same for lengths, where every member's search serves as a hub's.
  void TakeThoseNearAllThrough(const search::LengthSearch& pivot) {
    const size_t before = waiting_.size();
    double farthest = 0;
    for (const ClassId twin_class : waiting_)
      farthest = std::max(farthest, pivot.distance(twin_class));
    for (const ClassId twin_class : waiting_) {
      if (IsBelow(pivot.distance(twin_class) + farthest, limit_))
        state_[twin_class] = kTaken;
    }
    ForgetSettled();
    meter_.Add(1 + before - waiting_.size());
  }

  void MeasureFromHub() {
    const Graph& graph = searcher_->twin_classes().graph();
    ClassId hub = waiting_.front();
    for (const ClassId twin_class : listed_) {
      if (state_[twin_class] != kOut &&
          Unchecked(graph).degree(twin_class) > Unchecked(graph).degree(hub)) {
        hub = twin_class;
      }
    }
    searcher_->balls().Run({hub}, radius_);
    hub_distance_.resize(state_.size());
    for (const ClassId twin_class : waiting_) {
      hub_distance_[twin_class] = searcher_->balls().distance(twin_class);
    }
    has_hub_ = true;
  }

  void ForgetSettled() {
    std::erase_if(waiting_, [&](ClassId twin_class) {
      return state_[twin_class] != kWaiting;
    });
  }

  SearcherPool::Loan searcher_;
  double limit_;
  // The most hops within the limit, for the multi-source searches.
  int radius_;
  IdSorter sorter_;
  std::vector<State> state_;
  // In a small world, the first box can take most of a cover's time.
  base::WorkMeter meter_;
  // The candidates, and former ones that have not been erased yet.
  std::vector<ClassId> listed_;
  // The candidates that have not been taken.
  std::vector<ClassId> waiting_;
  std::vector<ClassId> batch_;
  size_t batch_size_ = 1;
  bool in_batches_ = false;
  bool has_hub_ = false;
  std::vector<int> hub_distance_;
};

}  // namespace

std::unique_ptr<Sieve> NewSearchSieve(SearcherPool::Loan searcher,
                                      double limit) {
  return std::make_unique<SearchSieve>(std::move(searcher), limit);
}

}  // namespace boxcover::neighborhoods
