#include "algorithms/optimal/sample_lp_bound.h"

#include <algorithm>
#include <utility>

namespace boxcover::optimal {
namespace {

// Less than these counts as no weight, and as no use.
constexpr double kLeastWeight = 1e-3;
constexpr double kLeastFraction = 1e-4;

// A vertex leaves after this many rounds without weight.
constexpr uint8_t kMostIdleRounds = 3;

// So many vertices near each other may enter in one round.
constexpr uint32_t kCrowd = 2;

// A round's LP need not converge. It gets this much work for each entry of the
// sample's boxes, and for each of its vertices.
constexpr uint64_t kWorkPerEntry = 100;
constexpr uint64_t kWorkPerVertex = 10'000;

// The first rounds gain little, while the sample is still nearly independent.
constexpr uint32_t kRoundsOfGrace = 16;

}  // namespace

SampleLpBound::SampleLpBound(const ComponentGraph& graph,
                             std::vector<Vertex> first_sample,
                             size_t max_entries)
    : graph_(graph),
      max_entries_(max_entries),
      maker_(graph),
      sample_(std::move(first_sample)),
      weight_(graph.size()),
      idle_rounds_(graph.size()) {}

bool SampleLpBound::stalled() const {
  return rounds_ > 2 * round_of_best_ + kRoundsOfGrace;
}

void SampleLpBound::Run(Bounds& bounds, Random& random, Work& work) {
  while (!gave_up_ && bounds.certified() < bounds.upper && !work.Over()) {
    if (!listing_) StartListing(work);
    if (!lp_bound_) {
      const MaximalBoxes::State state = listing_->Run(work);
      gave_up_ = state == MaximalBoxes::State::kTooMany;
      if (state != MaximalBoxes::State::kComplete) return;
      StartSolving(work);
    }
    const uint64_t spent =
        work.Lend(std::min(work_to_solve_, work.left()),
                  [&](Work& loan) { lp_bound_->Run(bounds.upper, loan); });
    work_to_solve_ -= std::min(work_to_solve_, spent);
    lp_bound_->Certify(bounds, sample_);
    if (lp_bound_->boxes() > best_) {
      best_ = lp_bound_->boxes();
      round_of_best_ = rounds_;
    }
    if (work_to_solve_ == 0 || lp_bound_->converged()) Resample(random, work);
  }
}

void SampleLpBound::StartListing(Work& work) {
  std::sort(sample_.begin(), sample_.end());
  sample_graph_ = maker_.Make(sample_, work);
  listing_.emplace(sample_graph_, max_entries_);
}

void SampleLpBound::StartSolving(Work& work) {
  const BoxPool& pool = listing_->pool();
  std::vector<double> weights;
  weights.reserve(sample_.size());
  for (const Vertex v : sample_) weights.push_back(weight_[v]);
  std::vector<double> fractions(pool.num_boxes());
  for (const UsedBox& box : used_) {
    const std::vector<Vertex> kept = PlacesIn(sample_, box.members);
    if (!kept.empty()) fractions[pool.Holding(kept)] += box.fraction;
  }
  // No weight exceeds 1, so the LP would leave a lone vertex's box unused.
  for (BoxId box = 0; box < pool.num_boxes(); ++box) {
    if (pool.members(box).size() == 1) fractions[box] = 1;
  }
  work.Spend(16 * pool.num_entries());
  lp_bound_.emplace(pool, std::move(weights), fractions);
  work_to_solve_ =
      kWorkPerEntry * pool.num_entries() + kWorkPerVertex * sample_.size();
}

void SampleLpBound::Resample(Random& random, Work& work) {
  used_.clear();
  for (size_t i = 0; i < lp_bound_->active().size(); ++i) {
    if (lp_bound_->fractions()[i] < kLeastFraction) continue;
    UsedBox& box = used_.emplace_back();
    box.fraction = lp_bound_->fractions()[i];
    for (const Vertex v : listing_->pool().members(lp_bound_->active()[i]))
      box.members.push_back(sample_[v]);
  }
  std::vector<float> covered = Extend(graph_, used_, random, work).covered;
  for (Vertex i = 0; i < sample_.size(); ++i) {
    const Vertex v = sample_[i];
    covered[v] = 1;
    weight_[v] = lp_bound_->weights()[i];
    idle_rounds_[v] = weight_[v] < kLeastWeight ? idle_rounds_[v] + 1 : 0;
  }
  std::erase_if(sample_,
                [&](Vertex v) { return idle_rounds_[v] >= kMostIdleRounds; });
  for (const Vertex v : Shortfall(graph_, covered, kCrowd, work)) {
    sample_.push_back(v);
    idle_rounds_[v] = 0;
  }
  lp_bound_.reset();
  listing_.reset();
  ++rounds_;
}

}  // namespace boxcover::optimal
