#include "algorithms/optimal/sample_core_search.h"

#include <algorithm>
#include <utility>

#include "algorithms/optimal/extension.h"
#include "algorithms/optimal/independent_set_search.h"

namespace boxcover::optimal {
namespace {

// The local search gets this much work for each vertex, and half of what the
// last exact search took.
constexpr uint64_t kPatiencePerVertex = 100'000;

// An independent set of the sample gives the exact search its first cores.
constexpr uint64_t kFirstCoresWorkPerVertex = 10'000;

}  // namespace

SampleCoreSearch::SampleCoreSearch(const ComponentGraph& graph,
                                   std::vector<Vertex> first_sample,
                                   uint64_t memory_bytes)
    : graph_(graph),
      memory_bytes_(memory_bytes),
      maker_(graph),
      sample_(std::move(first_sample)),
      box_of_(graph.size(), kNoBox) {}

void SampleCoreSearch::Run(Bounds& bounds, Random& random, Work& work) {
  while (!out_of_memory_ && !bounds.closed() && !work.Over()) {
    if (!attempt_ || attempt_->limit < bounds.lower) {
      StartAttempt(bounds.lower, work);
    } else if (attempt_->listing) {
      List(work);
    } else if (!attempt_->bounds.closed()) {
      attempt_->cores ? SearchExactly(work) : SearchLocally(random, work);
    } else if (attempt_->bounds.lower > attempt_->limit) {
      bounds.lower = attempt_->bounds.lower;
    } else {
      Grow(bounds, random, work);
    }
  }
  if (out_of_memory_) attempt_.reset();
}

void SampleCoreSearch::StartAttempt(BoxId limit, Work& work) {
  attempt_ = std::make_unique<Attempt>();
  attempt_->limit = attempt_->bounds.lower = limit;
  attempt_->bounds.upper = limit + 1;
  std::sort(sample_.begin(), sample_.end());
  const ComponentGraph whole = maker_.Make(sample_, work);
  work.Lend(Work::kUnlimited, [&](Work& loan) {
    attempt_->reduction = DropDominated(whole, loan);
  });
  attempt_->graph = SubgraphMaker(whole).Make(attempt_->reduction.left, work);
  // The list takes half of the memory, and the formula the other.
  attempt_->listing.emplace(attempt_->graph,
                            memory_bytes_ / 2 / BoxPool::kBytesPerEntry);
}

// Once the boxes are listed, the local search starts from the last cover.
void SampleCoreSearch::List(Work& work) {
  const MaximalBoxes::State state = attempt_->listing->Run(work);
  out_of_memory_ = state == MaximalBoxes::State::kTooMany;
  if (state != MaximalBoxes::State::kComplete) return;
  BoxPool& pool = attempt_->listing->pool();
  std::vector<std::vector<Vertex>> old_boxes(attempt_->limit);
  for (Vertex v = 0; v < pool.num_vertices(); ++v) {
    const BoxId box = box_of_[sample_[attempt_->reduction.left[v]]];
    if (box != kNoBox) old_boxes[box].push_back(v);
  }
  std::vector<BoxId> start;
  for (const std::vector<Vertex>& members : old_boxes) {
    if (!members.empty()) start.push_back(pool.Holding(members));
  }
  std::sort(start.begin(), start.end());
  start.erase(std::unique(start.begin(), start.end()), start.end());
  attempt_->local_search.emplace(std::move(pool), work, start);
  attempt_->listing.reset();
  attempt_->patience =
      kPatiencePerVertex * attempt_->graph.size() + exact_work_ / 2;
}

void SampleCoreSearch::SearchLocally(Random& random, Work& work) {
  Attempt& attempt = *attempt_;
  const uint64_t spent =
      work.Lend(std::min(attempt.patience, work.left()), [&](Work& loan) {
        attempt.local_search->Run(attempt.bounds, random, loan);
      });
  attempt.patience -= std::min(attempt.patience, spent);
  if (attempt.bounds.closed() || attempt.patience > 0) return;

  const BoxPool& pool = attempt.local_search->pool();
  out_of_memory_ =
      pool.num_boxes() * CoreGuidedSearch::kBytesPerBox > memory_bytes_ / 2;
  if (out_of_memory_) return;
  work.Lend(kFirstCoresWorkPerVertex * attempt.graph.size(), [&](Work& loan) {
    IndependentSetSearch(attempt.graph, attempt.bounds)
        .Run(attempt.bounds, random, loan);
  });
  attempt.cores.emplace(pool, attempt.limit, attempt.bounds.independent_set);
  attempt.local_search.reset();
  exact_work_ = 0;
}

void SampleCoreSearch::SearchExactly(Work& work) {
  exact_work_ += work.Lend(work.left(), [&](Work& loan) {
    attempt_->cores->Run(attempt_->bounds, loan);
  });
  out_of_memory_ = !attempt_->bounds.closed() &&
                   attempt_->cores->MemoryBytes() > memory_bytes_ / 2;
}

void SampleCoreSearch::Grow(Bounds& bounds, Random& random, Work& work) {
  const std::unique_ptr<Attempt> attempt = std::move(attempt_);
  const auto& [left, drops] = attempt->reduction;
  std::vector<BoxId> labels(sample_.size());
  for (Vertex v = 0; v < left.size(); ++v)
    labels[left[v]] = attempt->bounds.box_of[v];
  PutBack(drops, labels);
  std::vector<UsedBox> boxes(attempt->bounds.upper);
  for (Vertex i = 0; i < sample_.size(); ++i)
    boxes[labels[i]].members.push_back(sample_[i]);

  Extension extension = Extend(graph_, boxes, random, work);
  box_of_ = std::move(extension.box_of);
  // A vertex that fits no box at all says more than one that lost its place.
  std::vector<Vertex> missed = Shortfall(graph_, extension.offered, 1, work);
  if (missed.empty()) missed = Shortfall(graph_, extension.covered, 1, work);
  if (missed.empty()) bounds.SetCover(box_of_);
  sample_.insert(sample_.end(), missed.begin(), missed.end());
}

}  // namespace boxcover::optimal
