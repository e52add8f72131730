#include "graph/neighborhoods/sweep.h"

#include <algorithm>
#include <bit>
#include <optional>

#include "absl/strings/str_cat.h"
#include "base/check.h"
#include "base/status_macros.h"
#include "graph/neighborhoods/locality.h"
#include "graph/neighborhoods/near_matrix.h"
#include "graph/neighborhoods/on_demand.h"
#include "graph/neighborhoods/searcher.h"
#include "graph/search/near_search.h"
#include "tbb/task_arena.h"

namespace boxcover {
namespace {

using neighborhoods::NearMatrix;
using neighborhoods::NeighborhoodsOnDemand;
using neighborhoods::SearcherPool;
using search::MultiSourceSearch;

// Twins are at most 2 apart, so from this limit on they have one neighbourhood.
constexpr int kLeastMergedLimit = 3;

// Upper estimates of the memory that a sweep and its threads hold.
class MemoryPlan {
 public:
  MemoryPlan(const Graph& graph, const SweepOptions& options)
      : nodes_(graph.num_nodes()),
        plain_bytes_((options.only_quick_covers ? kQuickBytes : kPlainBytes) +
                     (graph.has_lengths() ? kLengthBytes : 0)),
        multi_source_bytes_(plain_bytes_ +
                            (graph.has_lengths() || options.only_quick_covers
                                 ? 0
                                 : MultiSourceSearch::kBytesPerNode)),
        shared_((options.only_quick_covers
                     ? 2 * graph.MemoryBytes() + kDepthOrderBytes * nodes_
                     : kGraphCopies * graph.MemoryBytes() +
                           kTwinClassBytes * nodes_) +
                std::min(options.bytes_in_use, kMaxBytesInUse)),
        budget_(options.memory_bytes) {}

  // The smallest budget that works: one thread, with plain searches only.
  uint64_t Least() const {
    return WithOverhead(shared_ + plain_bytes_ * nodes_);
  }

  // With a matrix of that many twin classes, or with none for 0.
  uint64_t Needed(ClassId matrix_size, int threads) const {
    return WithOverhead(shared_ + threads * multi_source_bytes_ * nodes_ +
                        NearMatrix::MemoryBytes(matrix_size));
  }

  bool Fits(ClassId matrix_size, int threads, uint64_t set_aside) const {
    return Needed(matrix_size, threads) <= budget_ - set_aside;
  }

  uint64_t Spare(ClassId matrix_size, int threads) const {
    return budget_ - std::min(budget_, Needed(matrix_size, threads));
  }

  bool FitsMultiSource() const {
    return shared_ + multi_source_bytes_ * nodes_ <= Usable();
  }

  // How many of the available threads fit when they have the budget to
  // themselves. It is at least one.
  int Threads(int available) const {
    const uint64_t each =
        (FitsMultiSource() ? multi_source_bytes_ : plain_bytes_) * nodes_;
    const uint64_t left = Usable() - std::min(Usable(), shared_);
    return static_cast<int>(
        std::clamp<uint64_t>(left / (each + 1), 1, available));
  }

  // The same, beside a matrix and memory that is set aside.
  int ThreadsBeside(ClassId matrix_size, uint64_t set_aside,
                    int available) const {
    while (available > 1 && !Fits(matrix_size, available, set_aside)) {
      --available;
    }
    return available;
  }

 private:
  // The graph, the graph of its twin classes, and the edge lists that build it.
  static constexpr uint64_t kGraphCopies = 4;
  // Bytes per node for finding the twin classes and listing their members.
  static constexpr uint64_t kTwinClassBytes = 32;
  // Bytes per node and thread for a method and the verifier, and what their
  // searches by length add.
  static constexpr uint64_t kPlainBytes = 128;
  static constexpr uint64_t kLengthBytes =
      2 * search::LengthSearch::kBytesPerNode;
  // Quick covers share one renumbered copy of the graph, with its depths.
  static constexpr uint64_t kDepthOrderBytes = 20;
  static constexpr uint64_t kQuickBytes = 40;
  // An eighth of the budget, up to this much, is left for the program itself
  // and the allocator's waste. That is a seventh of the rest.
  static constexpr uint64_t kMaxOverhead = 64 << 20;
  // More than any machine has, and small enough that no sum overflows.
  static constexpr uint64_t kMaxBytesInUse = uint64_t{1} << 62;

  uint64_t Usable() const {
    return budget_ - std::min(budget_ / 8, kMaxOverhead);
  }

  static uint64_t WithOverhead(uint64_t bytes) {
    return bytes + std::min(bytes / 7, kMaxOverhead);
  }

  uint64_t nodes_;
  // Per node and thread, without and with multi-source breadth-first search.
  uint64_t plain_bytes_;
  uint64_t multi_source_bytes_;
  uint64_t shared_;
  uint64_t budget_;
};

class Sweep final : public NeighborhoodSweep {
 public:
  Sweep(const Graph& graph, NeighborhoodSource source, const MemoryPlan& plan,
        int threads)
      : graph_(graph),
        source_(source),
        plan_(plan),
        usual_threads_(threads),
        threads_(threads) {}

  int max_threads() const override { return threads_; }

  uint64_t SpareBytes() const override {
    return set_aside_.value_or(
        plan_.Spare(MatrixSize(matrix_.has_value()), threads_));
  }

  const Neighborhoods& NearerThan(double limit, Workload work) override {
    Prepare(limit);
    threads_ = usual_threads_;
    set_aside_.reset();
    Make(limit, UseMatrix(limit, work));
    return *near_;
  }

  // The search gets what a new sweep would leave it if it made a single cover
  // on one thread. Further threads, and a matrix that only other covers call
  // for, must fit in what rounding that down to a power of two leaves over.
  const Neighborhoods& NearerThanForSearch(double limit,
                                           Workload work) override {
    Prepare(limit);
    const bool automatic = source_ == NeighborhoodSource::kAutomatic;
    const bool suits_one_cover = automatic &&
                                 plan_.Fits(classes_->size(), 1, 0) &&
                                 MatrixIsFaster(limit, 1);
    const bool goes_by_regions = suits_one_cover &&
                                 neighborhoods::IsLong(graph_) &&
                                 neighborhoods::HasManyNearPairs(graph_, limit);
    const bool matrix_if_alone = automatic
                                     ? suits_one_cover && !goes_by_regions
                                     : source_ == NeighborhoodSource::kMatrix;
    set_aside_ = std::bit_floor(plan_.Spare(MatrixSize(matrix_if_alone), 1));
    const bool use_matrix =
        matrix_if_alone || (!goes_by_regions && UseMatrix(limit, work));

    const int threads = plan_.ThreadsBeside(MatrixSize(use_matrix), *set_aside_,
                                            usual_threads_);
    // Both keep a buffer for each thread that has used them.
    if (threads < threads_) {
      matrix_.reset();
      pool_.reset();
    }
    threads_ = threads;
    if (threads_ == usual_threads_) {
      Make(limit, use_matrix);
    } else {
      tbb::task_arena(threads_).execute([&] { Make(limit, use_matrix); });
    }
    return *near_;
  }

  const Neighborhoods* WithMostSpare() override {
    if (!near_ || source_ == NeighborhoodSource::kMatrix) return nullptr;
    const double limit = near_->distance_limit();
    near_.reset();
    pool_.reset();
    set_aside_.reset();
    threads_ = 1;
    Make(limit, /*use_matrix=*/false);
    return near_.get();
  }

 private:
  // Drops what cannot serve `limit`, and finds the twin classes that it needs.
  void Prepare(double limit) {
    if (graph_.has_lengths()) {
      BOXCOVER_CHECK(limit > 0, "a neighbourhood's limit is above 0, not ",
                     limit);
    } else {
      BOXCOVER_CHECK(limit >= 1, "a neighbourhood's limit is at least 1, not ",
                     limit);
      BOXCOVER_CHECK(IsWhole(limit), "a limit in hops is whole, not ", limit);
    }
    near_.reset();
    if (matrix_ && matrix_->limit() > limit) matrix_.reset();
    // With lengths, merging only gives close numbers to close nodes.
    const bool merged = graph_.has_lengths() || limit >= kLeastMergedLimit;
    if (classes_ && merged == merged_) return;
    matrix_.reset();
    pool_.reset();
    classes_.reset();
    classes_ =
        merged ? TwinClasses::Merged(graph_) : TwinClasses::Unmerged(graph_);
    merged_ = merged;
  }

  void Make(double limit, bool use_matrix) {
    if (use_matrix) {
      pool_.reset();
      if (!matrix_) matrix_.emplace(graph_, *classes_);
      near_ = matrix_->GrowTo(limit);
      return;
    }
    matrix_.reset();
    if (!pool_) {
      pool_.emplace(*classes_, plan_.FitsMultiSource() && !graph_.has_lengths()
                                   ? source_
                                   : NeighborhoodSource::kBalls);
    }
    near_ = NeighborhoodsOnDemand(graph_, *pool_, limit);
  }

  ClassId MatrixSize(bool use_matrix) const {
    return use_matrix ? classes_->size() : 0;
  }

  bool UseMatrix(double limit, Workload work) const {
    if (source_ != NeighborhoodSource::kAutomatic)
      return source_ == NeighborhoodSource::kMatrix;
    if (!plan_.Fits(classes_->size(), usual_threads_, set_aside_.value_or(0)))
      return false;
    if (!graph_.has_lengths())
      return matrix_ || MatrixIsFaster(limit, work.covers);
    // With lengths, a matrix takes a search from every node at each limit. A
    // box on demand needs searches from only a few of its nodes, but the sizes
    // need them from every node too.
    constexpr uint64_t kCoversWorthAMatrix = 8;
    return (work.needs_sizes || work.covers >= kCoversWorthAMatrix) &&
           MatrixIsFaster(limit, std::max(work.covers, kCoversWorthAMatrix));
  }

  // For each twin class, a cover either reads one value from each strip of the
  // matrix or searches a ball, and the two cost about the same per element.
  bool MatrixIsFaster(double limit, uint64_t covers) const {
    // Building the matrix costs about as much as this many covers from it.
    constexpr double kMatrixCostInCovers = 8;
    if (!merged_) return false;
    const double strips = StripsFor(classes_->size());
    if (!MeanBallExceeds(limit, strips * (1 + kMatrixCostInCovers /
                                                  std::max<double>(covers, 1))))
      return false;
    // Only a matrix this large takes long enough to build for this to matter.
    constexpr double kManyStrips = 128;
    return strips < kManyStrips ||
           static_cast<double>(covers) > kMatrixCostInCovers ||
           !neighborhoods::HasLocalNeighborhoods(classes_->graph(), limit);
  }

  // Estimates the mean from evenly spaced centres, so it is the same each time.
  bool MeanBallExceeds(double limit, double size) const {
    constexpr uint64_t kSamples = 64;
    if (classes_->size() == 0) return false;
    search::NearSearch search(classes_->graph());
    double total = 0;
    for (uint64_t i = 0; i < kSamples && total <= size * kSamples; ++i) {
      const auto center = static_cast<ClassId>(i * classes_->size() / kSamples);
      total += search.Run({center}, limit).size();
    }
    return total > size * kSamples;
  }

  const Graph& graph_;
  const NeighborhoodSource source_;
  const MemoryPlan plan_;
  const int usual_threads_;  // The limit when nothing is set aside.
  int threads_;              // The limit for the last neighbourhoods.
  std::optional<uint64_t> set_aside_;
  bool merged_ = false;
  std::optional<TwinClasses> classes_;
  std::optional<NearMatrix> matrix_;
  std::optional<SearcherPool> pool_;
  std::unique_ptr<Neighborhoods> near_;
};

}  // namespace

absl::StatusOr<std::unique_ptr<NeighborhoodSweep>> NeighborhoodSweep::Create(
    const Graph& graph, const SweepOptions& options) {
  const NeighborhoodSource source = options.source;
  if (source < NeighborhoodSource::kAutomatic ||
      source > NeighborhoodSource::kBatches) {
    return absl::InvalidArgumentError(
        absl::StrCat("there is no source of neighbourhoods number ",
                     static_cast<int>(source)));
  }
  const MemoryPlan plan(graph, options);
  uint64_t needed = plan.Least();
  int threads = plan.Threads(tbb::this_task_arena::max_concurrency());
  if (source == NeighborhoodSource::kMatrix) {
    needed = plan.Needed(graph.num_nodes(), 1);
    threads = plan.ThreadsBeside(graph.num_nodes(), 0, threads);
  }
  BOXCOVER_RETURN_IF_ERROR(
      CheckMemory(absl::StrCat("covering ", graph.num_nodes(), " nodes"),
                  needed, options.memory_bytes));
  return std::make_unique<Sweep>(graph, source, plan, threads);
}

}  // namespace boxcover
