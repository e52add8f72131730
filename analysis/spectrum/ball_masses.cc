#include "analysis/spectrum/ball_masses.h"

#include <algorithm>
#include <mutex>
#include <numeric>

#include "base/cancellable_for.h"
#include "base/memory.h"
#include "base/status_macros.h"
#include "base/thread_limit.h"
#include "graph/lengths.h"
#include "graph/search/ball_finder.h"
#include "graph/search/distances.h"
#include "graph/search/length_search.h"
#include "graph/search/multi_source_search.h"
#include "tbb/enumerable_thread_specific.h"

namespace boxcover::analysis {
namespace {

// Calls `grow(search, task, masses)` for each task, with a search of its
// thread's own.
template <typename Search, typename Grow>
absl::StatusOr<BallMasses> GrowBalls(const Graph& graph, size_t sizes,
                                     size_t centers, size_t tasks,
                                     uint64_t memory_bytes, const Grow& grow) {
  const uint64_t shared =
      graph.MemoryBytes() + (sizes + 1) * centers * sizeof(NodeId);
  const uint64_t each_thread = 1 + Search::kBytesPerNode * graph.num_nodes();
  BOXCOVER_RETURN_IF_ERROR(
      CheckMemory("weighing balls", shared + each_thread, memory_bytes));
  BallMasses masses(sizes, std::vector<NodeId>(centers));
  tbb::enumerable_thread_specific<Search> searches(std::cref(graph));
  base::OnAtMost((memory_bytes - shared) / each_thread, [&] {
    base::CancellableFor(
        tasks, [&](size_t task) { grow(searches.local(), task, masses); });
  });
  return masses;
}

absl::StatusOr<BallMasses> MassesByLengths(const Graph& graph,
                                           absl::Span<const NodeId> centers,
                                           BallSizes balls,
                                           uint64_t memory_bytes,
                                           base::WorkMeter& meter) {
  std::vector<double> cutoffs;
  for (const int size : balls.sizes)
    cutoffs.push_back(Cutoff(size * balls.step / 2));
  return GrowBalls<search::LengthSearch>(
      graph, cutoffs.size(), centers.size(), centers.size(), memory_bytes,
      [&](search::LengthSearch& search, size_t center, BallMasses& masses) {
        std::vector<NodeId> shells(cutoffs.size() + 1);
        for (const NodeId node : search.Run(
                 {centers[center]}, balls.sizes.back() * balls.step / 2)) {
          ++shells[std::ranges::upper_bound(cutoffs, search.distance(node)) -
                   cutoffs.begin()];
        }
        NodeId mass = 0;
        for (size_t i = 0; i < cutoffs.size(); ++i)
          masses[i][center] = mass += shells[i];
        meter.Add(1);
      });
}

}  // namespace

absl::StatusOr<BallMasses> MassesAround(const Graph& graph,
                                        absl::Span<const NodeId> centers,
                                        BallSizes balls, uint64_t memory_bytes,
                                        base::WorkMeter& meter) {
  if (graph.has_lengths())
    return MassesByLengths(graph, centers, balls, memory_bytes, meter);
  return GrowBalls<search::BallFinder>(
      graph, balls.sizes.size(), centers.size(), centers.size(), memory_bytes,
      [&](search::BallFinder& finder, size_t center, BallMasses& masses) {
        finder.Start(centers[center]);
        int size = 1;
        for (size_t i = 0; i < balls.sizes.size(); ++i) {
          while (size < balls.sizes[i] && finder.Grow()) size += 2;
          masses[i][center] = finder.ball().size();
        }
        meter.Add(1);
      });
}

// Distances are symmetric, so a node's mass is the number of searches that have
// reached it.
absl::StatusOr<BallMasses> MassesAroundAll(const Graph& graph, BallSizes balls,
                                           uint64_t memory_bytes,
                                           base::WorkMeter& meter) {
  if (graph.has_lengths()) {
    std::vector<NodeId> all(graph.num_nodes());
    std::iota(all.begin(), all.end(), 0);
    return MassesByLengths(graph, all, balls, memory_bytes, meter);
  }
  const std::vector<NodeId> order = LocalityOrder(graph);
  std::vector<std::mutex> locks(balls.sizes.size());
  return GrowBalls<search::MultiSourceSearch>(
      graph, balls.sizes.size(), order.size(), StripsFor(order.size()),
      memory_bytes,
      [&](search::MultiSourceSearch& search, size_t batch, BallMasses& masses) {
        const auto sources =
            absl::MakeConstSpan(order).subspan(batch * kLanes, kLanes);
        search.Start(sources);
        int size = 1;
        for (size_t i = 0; i < balls.sizes.size(); ++i) {
          base::StopIfCancelled();
          while (size < balls.sizes[i] && search.Step()) size += 2;
          const std::scoped_lock lock(locks[i]);
          search::AddWeights(search.reached(), search.touched().data(),
                             search.touched().size(),
                             Lanes::First(sources.size()), {}, 1,
                             masses[i].data());
        }
        meter.Add(sources.size());
      });
}

}  // namespace boxcover::analysis
