#include "algorithms/optimal/component_solver.h"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

namespace boxcover::optimal {
namespace {

// The maximal boxes are listed only while their sizes sum to at most this many
// entries.
constexpr uint64_t kMaxEntries = 24'000'000;

// The searches of samples take a quarter of a solver's memory, unless it has
// too little to share. The list of boxes may take half of the rest, and each of
// the two SAT formulas a quarter.
uint64_t SampleBytes(uint64_t memory_bytes) {
  constexpr uint64_t kLeastBytesToShare = 16 << 20;
  return memory_bytes < kLeastBytesToShare ? 0 : memory_bytes / 4;
}

size_t EntriesIn(uint64_t memory_bytes) {
  return std::min(kMaxEntries, memory_bytes / BoxPool::kBytesPerEntry);
}

// Most components are solved whole within this much work of the lower side, so
// samples are taken only after it.
constexpr uint64_t kWorkBeforeSamples = 50'000'000;

// Until the lower side has done this much work, listing the boxes and the LP
// bound may use all of a slice. Later they leave a quarter to the exact search.
constexpr uint64_t kHeadStart = 500'000'000;

// With more boxes than this, unsatisfiable cores take too long to find.
constexpr size_t kMaxCoreBoxes = 200'000;

// Users can verify an independent set, which makes it the better proof. So its
// search gets this much work even if another search has proved the optimum.
constexpr uint64_t kIndependentSetWorkPerVertex = 20'000;
constexpr uint64_t kMaxIndependentSetWork = 100'000'000;

// The set cover search restarts on other boxes when it has found no smaller
// cover in this much work per vertex, times the number of starts so far.
constexpr uint64_t kSetCoverPatiencePerVertex = 100'000;

// How many of each vertex's boxes that search may use. Its starts cycle through
// these numbers.
constexpr uint32_t kSetCoverBoxesPerVertex[] = {32, 48, 16, 256};

// SAT colouring runs when the core-guided search cannot, and beside it when the
// cover has at most this many boxes.
constexpr BoxId kFewBoxes = 32;

}  // namespace

ComponentSolver::ComponentSolver(ComponentGraph graph, const Bounds& bounds,
                                 uint64_t seed, uint64_t memory_bytes)
    : graph_(std::move(graph)),
      sample_bytes_(SampleBytes(memory_bytes)),
      memory_bytes_(memory_bytes - sample_bytes_),
      upper_side_(bounds),
      upper_random_({seed, 0}),
      lower_side_(bounds),
      lower_random_({seed, 1}),
      independent_sets_(graph_, bounds) {
  listing_.emplace(graph_, EntriesIn(memory_bytes_ / 2));
}

void ComponentSolver::RunUpperSide(Work& work) {
  if (upper_side_.closed()) return;
  if (next_set_cover_pool_) {
    partial_coloring_.reset();
    set_cover_.emplace(*std::exchange(next_set_cover_pool_, std::nullopt),
                       work);
  }
  if (!set_cover_) {
    if (!partial_coloring_) partial_coloring_.emplace(graph_, upper_side_);
    partial_coloring_->Run(upper_side_, upper_random_, work);
    return;
  }
  const BoxId before = upper_side_.upper;
  set_cover_->Run(upper_side_, upper_random_, work);
  set_cover_work_ += work.spent();
  if (upper_side_.upper < before) set_cover_work_at_gain_ = set_cover_work_;
}

void ComponentSolver::RunLowerSide(Work& work) {
  SearchForIndependentSet(work);
  const bool takes_samples = sample_bytes_ > 0 &&
                             lower_work_ >= kWorkBeforeSamples &&
                             !lower_side_.closed();
  if (takes_samples) BoundBySample(work);
  if (listing_ && !lower_side_.closed()) ListBoxes(work);
  if (lp_bound_) {
    work.Lend(PreparationShare(work),
              [&](Work& loan) { lp_bound_->Run(lower_side_.upper, loan); });
    lower_side_.lower = std::max(lower_side_.lower, lp_bound_->boxes());
  }
  if (takes_samples && !work.Over()) SearchSample(work);
  if (!lower_side_.closed() && !work.Over()) SearchExactly(work);
  // Any work that the other searches left goes to the independent set.
  independent_set_work_ +=
      work.Lend(lower_side_.closed() ? 0 : work.left(), [&](Work& loan) {
        independent_sets_.Run(lower_side_, lower_random_, loan);
      });
  lower_work_ += work.spent();
}

uint64_t ComponentSolver::PreparationShare(const Work& work) const {
  return lower_work_ < kHeadStart ? work.left() : work.left() - work.left() / 4;
}

bool ComponentSolver::IndependentSetIsDue() const {
  return lower_side_.independent_set.size() < lower_side_.upper &&
         independent_set_work_ <
             std::min(kMaxIndependentSetWork,
                      kIndependentSetWorkPerVertex * graph_.size());
}

void ComponentSolver::SearchForIndependentSet(Work& work) {
  // It gets all of the slice once the optimum is proven. Until then it gets a
  // quarter while it is due, and a sixteenth after that.
  const uint64_t divisor = lower_side_.closed()    ? 1
                           : IndependentSetIsDue() ? 4
                                                   : 16;
  independent_set_work_ += work.Lend(work.left() / divisor, [&](Work& loan) {
    independent_sets_.Run(lower_side_, lower_random_, loan);
  });
}

void ComponentSolver::ListBoxes(Work& work) {
  MaximalBoxes::State state = MaximalBoxes::State::kListing;
  work.Lend(PreparationShare(work),
            [&](Work& loan) { state = listing_->Run(loan); });
  if (state == MaximalBoxes::State::kListing) return;
  if (state == MaximalBoxes::State::kComplete) {
    pool_ = std::move(listing_->pool());
    lp_bound_.emplace(*pool_);
    work.Spend(2 * pool_->num_entries());
  }
  listing_.reset();
}

// It stands in for the LP bound until all the boxes are listed, if they ever
// are.
void ComponentSolver::BoundBySample(Work& work) {
  if (pool_ || !sample_lp_fits_) {
    sample_lp_bound_.reset();
    return;
  }
  if (!sample_lp_bound_) {
    sample_lp_bound_.emplace(graph_, lower_side_.independent_set,
                             EntriesIn(sample_bytes_ / 2));
  }
  const uint64_t eighths = sample_lp_bound_->stalled() ? 1 : listing_ ? 4 : 7;
  work.Lend(work.left() / 8 * eighths, [&](Work& loan) {
    sample_lp_bound_->Run(lower_side_, lower_random_, loan);
  });
  sample_lp_fits_ = !sample_lp_bound_->gave_up();
}

// A sample gains little if the component has few maximal boxes anyway. If the
// cover has few boxes, SAT colouring does as well.
void ComponentSolver::SearchSample(Work& work) {
  if (!sample_cores_) {
    sample_cores_.emplace(graph_, lower_side_.independent_set,
                          sample_bytes_ / 2);
  }
  const bool has_few_maximal_boxes =
      pool_ && cores_fit_ && 2 * pool_->num_boxes() < 5 * graph_.size();
  const uint64_t eighths = has_few_maximal_boxes            ? 2
                           : lower_side_.upper <= kFewBoxes ? 3
                                                            : 7;
  work.Lend(work.left() / 8 * eighths, [&](Work& loan) {
    sample_cores_->Run(lower_side_, lower_random_, loan);
  });
}

void ComponentSolver::SearchExactly(Work& work) {
  if (pool_ && cores_fit_) PrepareCores(work);
  if (!cores_ || lower_side_.upper <= kFewBoxes) {
    if (!sat_coloring_) sat_coloring_.emplace(graph_, memory_bytes_ / 4);
    work.Lend(work.left() / (cores_ ? 2 : 1),
              [&](Work& loan) { sat_coloring_->Run(lower_side_, loan); });
  }
  if (!cores_) return;
  cores_->Run(lower_side_, work);
  if (cores_->MemoryBytes() > memory_bytes_ / 4) {
    cores_.reset();
    cores_fit_ = false;
  }
}

// Reduced-cost fixing leaves only the boxes that a smaller cover could use. The
// search restarts when a better cover or bound rules out a further quarter.
void ComponentSolver::PrepareCores(Work& work) {
  const BoxId limit = lower_side_.upper - 1;
  std::vector<BoxId> usable;
  for (BoxId box = 0; box < pool_->num_boxes(); ++box) {
    if (lp_bound_->MayUse(box, limit)) usable.push_back(box);
  }
  work.Spend(pool_->num_boxes());
  if (usable.size() > kMaxCoreBoxes ||
      usable.size() * CoreGuidedSearch::kBytesPerBox > memory_bytes_ / 4 ||
      (cores_ && usable.size() >= cores_->num_boxes() / 4 * 3)) {
    return;
  }
  BoxPool pool = pool_->Select(usable);
  work.Spend(8 * pool.num_entries());
  cores_.emplace(std::move(pool), limit, lower_side_.independent_set);
}

// Selects, for each vertex, the boxes of least reduced cost that hold it.
BoxPool ComponentSolver::CheapestBoxes(uint32_t per_vertex) const {
  std::vector<bool> taken(pool_->num_boxes());
  std::vector<std::pair<int64_t, BoxId>> ranked;
  for (Vertex v = 0; v < graph_.size(); ++v) {
    ranked.clear();
    for (const BoxId box : pool_->boxes_of(v)) {
      ranked.emplace_back(lp_bound_->reduced_cost(box), box);
    }
    const size_t count = std::min<size_t>(per_vertex, ranked.size());
    std::partial_sort(ranked.begin(), ranked.begin() + count, ranked.end());
    for (size_t i = 0; i < count; ++i) taken[ranked[i].second] = true;
  }
  std::vector<BoxId> boxes;
  for (BoxId box = 0; box < taken.size(); ++box) {
    if (taken[box]) boxes.push_back(box);
  }
  return pool_->Select(boxes);
}

// The search starts once the boxes are listed, again once the LP bound has
// converged, and after that whenever it stalls.
bool ComponentSolver::SetCoverStartIsDue() const {
  if (!pool_ || upper_side_.closed()) return false;
  if (set_cover_starts_ == 0) return true;
  if (set_cover_starts_ == 1 && lp_bound_->converged()) return true;
  return set_cover_work_ - set_cover_work_at_gain_ >
         kSetCoverPatiencePerVertex * graph_.size() * set_cover_starts_;
}

void ComponentSolver::Exchange(Work& work) {
  upper_side_.Merge(lower_side_);
  lower_side_.Merge(upper_side_);
  if (SetCoverStartIsDue()) {
    next_set_cover_pool_ = CheapestBoxes(
        kSetCoverBoxesPerVertex[set_cover_starts_ %
                                std::size(kSetCoverBoxesPerVertex)]);
    work.Spend(8 * pool_->num_entries());
    ++set_cover_starts_;
    set_cover_work_at_gain_ = set_cover_work_;
  }
}

bool ComponentSolver::OutOfMemory() const {
  return !lower_side_.closed() && !listing_ && !cores_ && sat_coloring_ &&
         sat_coloring_->OutOfMemory() &&
         (!sample_cores_ || sample_cores_->OutOfMemory());
}

bool ComponentSolver::finished() const {
  return lower_side_.closed() && !IndependentSetIsDue();
}

}  // namespace boxcover::optimal
