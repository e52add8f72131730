// The working memory for finding neighbourhoods by search, and a pool that
// lends it to threads.

#ifndef BOXCOVER_GRAPH_NEIGHBORHOODS_SEARCHER_H_
#define BOXCOVER_GRAPH_NEIGHBORHOODS_SEARCHER_H_

#include <cstddef>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "graph/neighborhoods/sweep.h"
#include "graph/neighborhoods/twin_classes.h"
#include "graph/search/multi_source_search.h"
#include "graph/search/near_search.h"

namespace boxcover::neighborhoods {

class Searcher {
 public:
  // `source` is kBalls, or without lengths also kBatches or kAutomatic.
  Searcher(const TwinClasses& classes, NeighborhoodSource source)
      : classes_(classes), source_(source), near_(classes.graph()) {}

  const TwinClasses& twin_classes() const { return classes_; }
  search::NearSearch& near() { return near_; }
  // The same search, in a graph without lengths.
  BallSearch& balls() { return *near_.hops(); }

  // Whether to use multi-source searches. `faster` says whether they are
  // expected to beat single ones, which decides only under kAutomatic.
  bool UseBatches(bool faster) const {
    return source_ == NeighborhoodSource::kBatches ||
           (source_ == NeighborhoodSource::kAutomatic && faster);
  }

  // Finds which of up to 512 `sources` are within `radius` of each of
  // `targets`. The result is indexed by twin class. Each step grows the search
  // from the sources or the one from the targets, whichever is cheaper. The
  // latter overwrites balls().
  const Lanes* SourcesWithin(int radius, absl::Span<const ClassId> sources,
                             absl::Span<const ClassId> targets);

  // For each twin class, adds to `totals` the weight of the `sources` nearer
  // than `limit` to it, times `sign`. It is fastest when the sources are
  // sorted.
  void SpreadWeights(double limit, absl::Span<const ClassId> sources, int sign,
                     uint32_t* totals);

 private:
  search::MultiSourceSearch& batches();

  const TwinClasses& classes_;
  NeighborhoodSource source_;
  search::NearSearch near_;
  std::optional<search::MultiSourceSearch> batches_;
  std::vector<size_t> ball_sizes_;
};

// Setting up a searcher can cost more than a whole cover, so searchers are
// reused.
class SearcherPool {
 public:
  using Loan = std::unique_ptr<Searcher, std::function<void(Searcher*)>>;

  SearcherPool(const TwinClasses& classes, NeighborhoodSource source)
      : classes_(classes), source_(source) {}

  const TwinClasses& twin_classes() const { return classes_; }

  // Any thread may call this. The pool must outlive the loan.
  Loan Borrow();

 private:
  const TwinClasses& classes_;
  NeighborhoodSource source_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<Searcher>> idle_;
};

}  // namespace boxcover::neighborhoods

#endif  // BOXCOVER_GRAPH_NEIGHBORHOODS_SEARCHER_H_
