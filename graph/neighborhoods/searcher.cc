#include "graph/neighborhoods/searcher.h"

#include <limits>

#include "base/cancel.h"
#include "graph/unchecked.h"

namespace boxcover::neighborhoods {
namespace {

using graph_internal::Unchecked;
using search::MultiSourceSearch;

// A multi-source search saves time only when its searches overlap, which takes
// several sources and a radius above 1.
constexpr size_t kSourcesWorthABatch = 4;

size_t CountEdges(const Graph& graph, absl::Span<const ClassId> classes) {
  size_t edges = 0;
  for (const ClassId twin_class : classes)
    edges += Unchecked(graph).degree(twin_class);
  return edges;
}

}  // namespace

MultiSourceSearch& Searcher::batches() {
  if (!batches_) batches_.emplace(classes_.graph());
  return *batches_;
}

const Lanes* Searcher::SourcesWithin(int radius,
                                     absl::Span<const ClassId> sources,
                                     absl::Span<const ClassId> targets) {
  MultiSourceSearch& search = batches();
  search.Start(sources);

  // When k steps remain after this one, only the nodes within k of the targets
  // need to be updated.
  ball_sizes_.clear();
  size_t ball_edges = CountEdges(classes_.graph(), balls().Start(targets));
  for (int steps = 0; steps < radius; ++steps) {
    if (search.StepCost() <= ball_edges) {
      if (!search.Step()) return search.reached();
      continue;
    }
    ball_sizes_.push_back(balls().ball().size());
    if (steps + 1 < radius) {
      const absl::Span<const ClassId> layer = balls().NextLayer();
      // Once the ball holds whole components, keeping to it saves no work.
      ball_edges = layer.empty()
                       ? std::numeric_limits<size_t>::max()
                       : ball_edges + CountEdges(classes_.graph(), layer);
    }
  }
  for (auto size = ball_sizes_.rbegin(); size != ball_sizes_.rend(); ++size) {
    search.StepAt(balls().ball().first(*size));
  }
  return search.reached();
}

void Searcher::SpreadWeights(double limit, absl::Span<const ClassId> sources,
                             int sign, uint32_t* totals) {
  const base::CancelTest* const cancel = base::CancelScope::Current();
  if (!UseBatches(limit > 2 && sources.size() >= kSourcesWorthABatch)) {
    for (const ClassId source : sources) {
      base::StopIfCancelled(cancel);
      const uint32_t weight =
          static_cast<uint32_t>(sign) * Unchecked(classes_).weight(source);
      for (const ClassId twin_class : near_.Run({source}, limit)) {
        totals[twin_class] += weight;
      }
    }
    return;
  }
  MultiSourceSearch& search = batches();
  for (size_t first = 0; first < sources.size(); first += kLanes) {
    base::StopIfCancelled(cancel);
    const absl::Span<const ClassId> batch = sources.subspan(first, kLanes);
    search.Start(batch);
    for (int hops = 1; hops < limit; ++hops) {
      if (!search.Step()) break;
    }
    // When most classes were reached, reading all of them in order is faster.
    const bool most = search.touched().size() > classes_.size() / 2;
    search::AddWeights(
        search.reached(), most ? nullptr : search.touched().data(),
        most ? classes_.size() : search.touched().size(), Lanes::First(kLanes),
        classes_.WeightPlanesOf(batch), sign, totals);
  }
}

SearcherPool::Loan SearcherPool::Borrow() {
  std::unique_ptr<Searcher> searcher;
  {
    const std::lock_guard lock(mutex_);
    if (!idle_.empty()) {
      searcher = std::move(idle_.back());
      idle_.pop_back();
    }
  }
  if (!searcher) searcher = std::make_unique<Searcher>(classes_, source_);
  return {searcher.release(), [this](Searcher* returned) {
            const std::lock_guard lock(mutex_);
            idle_.emplace_back(returned);
          }};
}

}  // namespace boxcover::neighborhoods
