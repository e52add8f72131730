#include "graph/neighborhoods/on_demand.h"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>
#include <vector>

#include "base/cancellable_for.h"
#include "base/progress.h"
#include "graph/neighborhoods/checked.h"
#include "graph/neighborhoods/search_sieve.h"
#include "tbb/collaborative_call_once.h"
#include "tbb/enumerable_thread_specific.h"

namespace boxcover::neighborhoods {
namespace {

// Keeps every mass exact. When a twin class is covered, its weight is
// subtracted from the classes near it. If fewer classes remain than were just
// covered, the masses are counted afresh from those that remain.
class SearchMassCounter final : public MassCounter {
 public:
  SearchMassCounter(SearcherPool::Loan searcher, double limit,
                    absl::Span<const uint32_t> sizes)
      : searcher_(std::move(searcher)),
        limit_(limit),
        masses_(sizes.begin(), sizes.end()),
        covered_(sizes.size()),
        num_uncovered_(sizes.size()) {}

  uint32_t MassUpTo(ClassId twin_class, uint32_t /*bound*/) override {
    return masses_[twin_class];
  }

  void CoverNear(ClassId twin_class) override {
    sources_.clear();
    for (const ClassId near : searcher_->near().Run({twin_class}, limit_)) {
      if (!std::exchange(covered_[near], 1)) sources_.push_back(near);
    }
    num_uncovered_ -= sources_.size();
    if (sources_.size() <= num_uncovered_) {
      if (sources_.size() > kLanes) std::sort(sources_.begin(), sources_.end());
      searcher_->SpreadWeights(limit_, sources_, -1, masses_.data());
      return;
    }
    sources_.clear();
    for (ClassId other = 0; other < covered_.size(); ++other) {
      if (!covered_[other]) sources_.push_back(other);
    }
    std::fill(masses_.begin(), masses_.end(), 0);
    searcher_->SpreadWeights(limit_, sources_, 1, masses_.data());
  }

 private:
  SearcherPool::Loan searcher_;
  double limit_;
  std::vector<uint32_t> masses_;
  std::vector<uint8_t> covered_;
  size_t num_uncovered_;
  std::vector<ClassId> sources_;
};

class OnDemand final : public CheckedNeighborhoods {
 public:
  OnDemand(const Graph& graph, SearcherPool& pool, double limit)
      : CheckedNeighborhoods(graph, pool.twin_classes(), limit), pool_(pool) {}

  std::unique_ptr<Sieve> NewUncheckedSieve() const override {
    return NewSearchSieve(pool_.Borrow(), distance_limit());
  }

  std::unique_ptr<MassCounter> NewUncheckedMassCounter() const override {
    const absl::Span<const uint32_t> sizes = Sizes();
    return std::make_unique<SearchMassCounter>(pool_.Borrow(), distance_limit(),
                                               sizes);
  }

  absl::Span<const uint32_t> Sizes() const override {
    tbb::collaborative_call_once(counted_, [this] { CountSizes(); });
    return sizes_;
  }

 private:
  void CountSizes() const {
    const ClassId size = twin_classes().size();
    tbb::enumerable_thread_specific<std::vector<uint32_t>> shares(size);
    base::WorkMeter meter(StripsFor(size));
    base::CancellableFor(StripsFor(size), [&](uint32_t batch) {
      std::vector<ClassId> sources(std::min(kLanes, size - batch * kLanes));
      std::iota(sources.begin(), sources.end(), batch * kLanes);
      pool_.Borrow()->SpreadWeights(distance_limit(), sources, 1,
                                    shares.local().data());
      meter.Add(1);
    });
    sizes_.resize(size);
    for (const std::vector<uint32_t>& share : shares) {
      std::transform(share.begin(), share.end(), sizes_.begin(), sizes_.begin(),
                     std::plus<>());
    }
  }

  SearcherPool& pool_;
  mutable tbb::collaborative_once_flag counted_;
  mutable std::vector<uint32_t> sizes_;
};

}  // namespace

std::unique_ptr<Neighborhoods> NeighborhoodsOnDemand(const Graph& graph,
                                                     SearcherPool& pool,
                                                     double limit) {
  return std::make_unique<OnDemand>(graph, pool, limit);
}

}  // namespace boxcover::neighborhoods
