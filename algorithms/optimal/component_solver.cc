#include "algorithms/optimal/component_solver.h"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "tbb/parallel_invoke.h"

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

// So does the LP bound, which gives the certificate. It may go on for as long
// as the proof took, and this much more.
constexpr uint64_t kCertificateWork = 200'000'000;

// The exact searches seldom close a gap of more boxes than this.
constexpr BoxId kWidestGapToClose = 8;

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
      regional_random_({seed, 2}),
      lower_side_(bounds),
      lower_random_({seed, 1}),
      independent_sets_(graph_, bounds) {
  listing_.emplace(graph_, EntriesIn(memory_bytes_ / 2));
}

void ComponentSolver::Run(Work& work) {
  Work lower_work = work.Branch(work.left() / (BoundIsStuck() ? 8 : 2));
  Work upper_work = work.Branch(work.left() - lower_work.left());
  tbb::parallel_invoke([&] { RunUpperSide(upper_work); },
                       [&] { RunLowerSide(lower_work); });
  work.Charge(upper_work.spent() + lower_work.spent());
  upper_side_.Merge(lower_side_);
  lower_side_.Merge(upper_side_);
}

bool ComponentSolver::BoundIsStuck() const {
  return lower_side_.upper > lower_side_.lower + kWidestGapToClose &&
         lower_work_ > kWorkBeforeSamples + 2 * lower_work_at_gain_;
}

// One search of the whole component gains quickly at first, and finds the
// tilings of a lattice. Once it stalls, regions get most of the work.
void ComponentSolver::RunUpperSide(Work& work) {
  if (upper_side_.closed()) return;
  if (!whole_) whole_.emplace(graph_, upper_side_);
  const bool takes_regions =
      upper_side_.upper > RegionalCoverSearch::kBoxesInARegion &&
      upper_work_ > upper_work_at_gain_ + upper_work_at_gain_ / 2;
  Work whole_work = work.Branch(work.left() / (takes_regions ? 4 : 1));
  Work regional_work = work.Branch(work.left() - whole_work.left());
  if (takes_regions &&
      (!regional_ || regional_->num_boxes() > upper_side_.upper))
    regional_.emplace(graph_, upper_side_);
  Bounds by_regions = {.upper = upper_side_.upper, .lower = upper_side_.lower};
  const BoxId before = upper_side_.upper;
  tbb::parallel_invoke(
      [&] { whole_->Run(upper_side_, upper_random_, whole_work); },
      [&] {
        if (regional_)
          regional_->Run(by_regions, regional_random_, regional_work);
      });
  work.Charge(whole_work.spent() + regional_work.spent());
  upper_work_ += work.spent();
  if (upper_side_.upper < before) upper_work_at_gain_ = upper_work_;
  upper_side_.Merge(by_regions);
}

void ComponentSolver::RunLowerSide(Work& work) {
  const BoxId before = lower_side_.lower;
  SearchForIndependentSet(work);
  const bool needs_weights = !lower_side_.closed() || CertificateIsDue();
  const bool takes_samples =
      sample_bytes_ > 0 && lower_work_ >= kWorkBeforeSamples && needs_weights;
  if (takes_samples) BoundBySample(work);
  if (listing_ && needs_weights) ListBoxes(work);
  if (lp_bound_) {
    work.Lend(PreparationShare(work),
              [&](Work& loan) { lp_bound_->Run(lower_side_.upper, loan); });
    lp_bound_->Certify(lower_side_);
  }
  if (takes_samples && !lower_side_.closed() && !work.Over())
    SearchSample(work);
  if (!lower_side_.closed() && !work.Over()) SearchExactly(work);
  // Any work that the other searches left goes to the independent set.
  independent_set_work_ +=
      work.Lend(lower_side_.closed() ? 0 : work.left(), [&](Work& loan) {
        independent_sets_.Run(lower_side_, lower_random_, loan);
      });
  lower_work_ += work.spent();
  if (lower_side_.lower > before) lower_work_at_gain_ = lower_work_;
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

bool ComponentSolver::CertificateIsDue() const {
  return lower_side_.certified() < lower_side_.upper &&
         !(lp_bound_ && lp_bound_->converged()) &&
         lower_work_ < 2 * lower_work_at_gain_ + kCertificateWork;
}

void ComponentSolver::SearchForIndependentSet(Work& work) {
  // While it is due, it gets a quarter of the slice, or all of it once the
  // optimum is proven. After that it gets a sixteenth.
  const uint64_t divisor = !IndependentSetIsDue() ? 16
                           : lower_side_.closed() ? 1
                                                  : 4;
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

bool ComponentSolver::OutOfMemory() const {
  return !lower_side_.closed() && !listing_ && !cores_ && sat_coloring_ &&
         sat_coloring_->OutOfMemory() &&
         (!sample_cores_ || sample_cores_->OutOfMemory());
}

bool ComponentSolver::finished() const {
  return lower_side_.closed() && !IndependentSetIsDue() && !CertificateIsDue();
}

}  // namespace boxcover::optimal
