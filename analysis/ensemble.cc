#include "analysis/ensemble.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cmath>
#include <deque>
#include <limits>
#include <map>
#include <memory>
#include <mutex>
#include <new>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "algorithms/optimal/optimal.h"
#include "algorithms/verify.h"
#include "algorithms/verify_edges.h"
#include "base/cancellable_for.h"
#include "base/progress.h"
#include "base/status_macros.h"
#include "base/thread_limit.h"
#include "graph/neighborhoods/edge_neighborhoods.h"
#include "graph/neighborhoods/locality.h"
#include "tbb/task_arena.h"

namespace boxcover {
namespace {

using base::OnAtMost;
using Clock = std::chrono::steady_clock;

double SecondsSince(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

// A cover of edges asks about one node at a time, which a matrix answers best.
constexpr uint64_t kManyCovers = 1000;

bool GivesBound(const Cell& cell) { return TraitsOf(cell.method).gives_bound; }

// In hops MEMB has only odd box sizes. This is its largest up to the cell's.
double MembSizeWithin(const Cell& cell, Metric metric) {
  return metric == Metric::kHops ? (WholeSize(cell.Size()) - 1) | 1
                                 : cell.Size();
}

// The methods whose covers a search may start from, besides MEMB. With large
// boxes on a road map, they take longer than the search and lose to MEMB.
std::vector<Method> CompactStarts(const Neighborhoods& near) {
  constexpr int kLargeBoxSize = 20;
  if (near.FollowDistances() && !near.graph().has_lengths() &&
      near.limit() > kLargeBoxSize &&
      neighborhoods::HasLocalNeighborhoods(near.rows().graph(), near.limit()))
    return {};
  return {Method::kGreedy, Method::kCbb};
}

// The work that uses the neighbourhoods of one limit. Each list indexes cells.
struct Stage {
  std::vector<size_t> cells;
  // Those of `cells` whose method searches for a bound.
  std::vector<size_t> searches;
  // A search starts from a MEMB cover, which needs a lower limit than the
  // search does. These cells have that cover made here, ahead of their own
  // stage.
  std::vector<size_t> memb_starts;
};

class Ensemble {
 public:
  Ensemble(const Graph& graph, absl::Span<const Cell> cells,
           const EnsembleOptions& options, NeighborhoodSweep& sweep)
      : graph_(graph),
        options_(options),
        sweep_(sweep),
        progress_(cells.size()) {
    for (size_t i = 0; i < cells.size(); ++i) {
      const Cell& cell = cells[i];
      results_.push_back(
          {cell, std::vector<BoxId>(RunsOf(cell.method, cell.runs)), {}, 0});
      progress_[i].runs_left = RunsOf(cell.method, cell.runs);
      Stage& stage =
          stages_[DistanceLimit(cell.method, cell.Size(), graph.metric())];
      stage.cells.push_back(i);
      if (GivesBound(cell)) {
        stage.searches.push_back(i);
      }
      if (GivesBound(cell) && !OfEdges()) {
        stages_[DistanceLimit(Method::kMemb,
                              MembSizeWithin(cell, graph.metric()),
                              graph.metric())]
            .memb_starts.push_back(i);
      }
      steps_ += results_.back().boxes.size();
      if (TraitsOf(cell.method).nearly_linear && !depth_order_)
        depth_order_.emplace(graph);
    }
    steps_ += stages_.size() - stages_.count(std::nullopt);
  }

  absl::StatusOr<std::vector<CellResult>> Run() && {
    for (const auto& [limit, stage] : stages_) {
      if (!Stopped()) RunStage(limit, stage);
    }
    BOXCOVER_RETURN_IF_ERROR(status_);
    return std::move(results_);
  }

 private:
  struct Progress {
    std::atomic<uint64_t> runs_left;
    std::atomic<double> seconds;
    Cover memb_start;
  };

  bool OfEdges() const { return options_.covered == Covered::kEdges; }

  void RunStage(std::optional<double> limit, const Stage& stage) {
    uint64_t covers = stage.memb_starts.size();
    for (const size_t i : stage.cells) covers += results_[i].boxes.size();
    steps_in_a_run_ = 1;
    edge_neighborhoods_.reset();
    const Neighborhoods* const near =
        limit ? &Prepare(*limit, stage, covers) : nullptr;
    OnAtMost(sweep_.max_threads(), [&] { MakeCovers(stage, near); });
  }

  const Neighborhoods& Prepare(double limit, const Stage& stage,
                               uint64_t covers) {
    base::ProgressScope scope(ProgressOf(/*steps=*/1));
    const bool needs_sizes =
        !stage.memb_starts.empty() ||
        std::ranges::any_of(stage.cells, [&](size_t i) {
          return TraitsOf(results_[i].cell.method).needs_sizes;
        });
    // Counting them would search from every node on demand too.
    const uint64_t worth =
        needs_sizes && graph_.has_lengths() ? kCoversWorthAMatrixOfLengths : 0;
    const Neighborhoods& of_nodes =
        sweep_.Below(limit, OfEdges() ? kManyCovers : std::max(covers, worth),
                     !stage.searches.empty());
    if (OfEdges())
      edge_neighborhoods_ = neighborhoods::NeighborhoodsOfEdges(of_nodes);
    const Neighborhoods& near = OfEdges() ? *edge_neighborhoods_ : of_nodes;
    // Counting the sizes now keeps that time from being charged to whichever
    // run comes first.
    if (needs_sizes || (OfEdges() && !stage.searches.empty()))
      OnAtMost(sweep_.max_threads(), [&] { near.Sizes(); });
    // Neighbourhoods on demand are found during the runs, which get their
    // share.
    const uint64_t runs = covers - stage.memb_starts.size();
    if (runs > 0) steps_in_a_run_ += scope.GiveUpTheRest() / runs;
    return near;
  }

  std::function<void(double)> ProgressOf(double steps) const {
    if (!options_.on_progress) return nullptr;
    return [this, steps](double share) {
      options_.on_progress(share * steps / steps_);
    };
  }

  void MakeCovers(const Stage& stage, const Neighborhoods* near) {
    // Each run is a job, but the searches share one and take turns in it,
    // because each may fill all the memory that is set aside.
    std::vector<uint64_t> ends;
    uint64_t jobs = 0;
    for (const size_t i : stage.cells) {
      if (!GivesBound(results_[i].cell)) {
        jobs += results_[i].boxes.size();
      } else if (i == stage.searches.front()) {
        ++jobs;
      }
      ends.push_back(jobs);
    }
    for (const size_t i : stage.memb_starts) {
      const Cell& cell = results_[i].cell;
      progress_[i].memb_start =
          Heuristic(Method::kMemb, near, MembSizeWithin(cell, graph_.metric()),
                    cell.first_run);
    }
    base::CancellableFor(jobs, [&](uint64_t job) {
      if (Stopped()) return;
      const size_t place =
          std::upper_bound(ends.begin(), ends.end(), job) - ends.begin();
      // A thread that waits inside a run must not start another: that would
      // hold a second run's memory and count its time.
      tbb::this_task_arena::isolate([&] {
        const size_t i = stage.cells[place];
        if (GivesBound(results_[i].cell)) {
          RunSearches(stage, near);
        } else {
          RunOnce(i, job - (place == 0 ? 0 : ends[place - 1]), near);
        }
      });
    });
  }

  void RunSearches(const Stage& stage, const Neighborhoods* near) {
    for (const size_t i : stage.searches) {
      for (uint64_t offset = 0; offset < results_[i].boxes.size(); ++offset) {
        if (Stopped()) return;
        RunOnce(i, offset, near);
      }
    }
  }

  void RunOnce(size_t i, uint64_t offset, const Neighborhoods* near) {
    CellResult& result = results_[i];
    const Cell& cell = result.cell;
    const uint64_t run = cell.first_run + offset;
    const Clock::time_point start = Clock::now();
    const Cover cover = [&] {
      const base::ProgressScope scope(ProgressOf(steps_in_a_run_));
      return GivesBound(cell)
                 ? Improve(cell.method, *near, TakeMembStart(i), run)
                 : Heuristic(cell.method, near, cell.Size(), run);
    }();
    progress_[i].seconds += SecondsSince(start);
    // A cancelled search is dropped, since its seed would give another result.
    if (GivesBound(cell) && Stopped()) return;

    result.boxes[offset] = cover.num_boxes;
    if (cover.lower_bound) result.lower_bound = cover.lower_bound;
    if (!Record(Check(cell, cover, options_.verify && run == 0))) return;
    if (options_.on_cover) options_.on_cover(i, run, cover);
    if (--progress_[i].runs_left > 0) return;
    result.seconds = progress_[i].seconds;
    if (options_.on_cell) {
      const std::lock_guard lock(on_cell_mutex_);
      Record(options_.on_cell(i, result));
    }
  }

  // The cell's last run takes the cover away, which frees its memory.
  Cover TakeMembStart(size_t i) {
    if (progress_[i].runs_left > 1) return progress_[i].memb_start;
    return std::move(progress_[i].memb_start);
  }

  Cover Heuristic(Method method, const Neighborhoods* near, double box_size,
                  uint64_t run) const {
    Random random =
        RunStreamIn(graph_.metric(), options_.seed, method, box_size, run);
    if (TraitsOf(method).nearly_linear)
      return RunMethodAt(method, *depth_order_, box_size, random);
    return RunMethodWith(method, near != nullptr ? near->graph() : graph_, near,
                         box_size, options_.parameters, random);
  }

  // Searches from the smallest of `best` and the compact covers.
  Cover Improve(Method method, const Neighborhoods& near, Cover best,
                uint64_t run) const {
    // The covers to start from say nothing of how long the search will take.
    const base::ProgressScope unheard(nullptr);
    const Clock::time_point start = Clock::now();
    for (const Method first : CompactStarts(near)) {
      Cover cover = Heuristic(first, &near, near.distance_limit(), run);
      if (best.box_of.empty() || cover.num_boxes <= best.num_boxes)
        best = std::move(cover);
    }
    best.centers.clear();
    OptimalOptions search;
    search.effort = options_.effort;
    search.unlimited_work = options_.time_limit.has_value();
    search.verify_start = false;  // One of the library's own methods made it.
    search.memory_bytes = sweep_.SpareBytes();
    const double seconds = options_.time_limit.value_or(INFINITY);
    if (seconds < INFINITY || options_.settle || options_.cancel) {
      search.stop = [&] {
        return (options_.time_limit && SecondsSince(start) >= seconds) ||
               (options_.settle && options_.settle()) ||
               (options_.cancel && options_.cancel());
      };
    }
    Random random = RunStreamIn(graph_.metric(), options_.seed, method,
                                near.distance_limit(), run);
    // The search has a way to stop of its own.
    const base::CancelScope uncancelled(nullptr);
    return ImproveCover(method, near, best, random, search);
  }

  // Compares any lower bound with the cover. With `verify`, also checks the
  // cover and any witness against the graph.
  absl::Status Check(const Cell& cell, const Cover& cover, bool verify) const {
    absl::Status status;
    const std::optional<LowerBound>& bound = cover.lower_bound;
    if (bound && bound->boxes > cover.num_boxes) {
      status = absl::InternalError(absl::StrCat("its lower bound of ",
                                                bound->boxes, " exceeds its ",
                                                cover.num_boxes, " boxes"));
    } else if (verify && OfEdges()) {
      status = VerifyEdgeCover(graph_, cover, cell.box_size);
      if (bound)
        status.Update(VerifyEdgeWitness(graph_, bound->witness, cell.box_size));
    } else if (verify) {
      status = VerifyCoverAt(graph_, cover, cell.Size());
      if (bound) {
        status.Update(VerifyWitnessAt(graph_, bound->witness, cell.Size()));
      }
    }
    if (status.ok()) return status;
    return absl::InternalError(
        absl::StrCat("a fault in boxcover: the cover by ",
                     MethodName(cell.method), " at box size ",
                     SizeText(cell.Size()), " is wrong: ", status.message()));
  }

  // Keeps the first error of the ensemble. Returns whether `status` is OK.
  bool Record(const absl::Status& status) {
    if (status.ok()) return true;
    const std::lock_guard lock(status_mutex_);
    status_.Update(status);
    failed_ = true;
    return false;
  }

  bool Stopped() {
    if (options_.cancel && options_.cancel()) {
      Record(base::Interrupted());
    }
    return failed_;
  }

  const Graph& graph_;
  const EnsembleOptions& options_;
  NeighborhoodSweep& sweep_;
  std::optional<DepthOrder> depth_order_;
  std::unique_ptr<Neighborhoods> edge_neighborhoods_;
  // The runs, and the neighbourhoods to make. Each is an equal share of the
  // work.
  double steps_ = 0;
  double steps_in_a_run_ = 1;
  std::vector<CellResult> results_;
  std::deque<Progress> progress_;
  std::map<std::optional<double>, Stage> stages_;
  std::mutex on_cell_mutex_;
  std::mutex status_mutex_;
  absl::Status status_;
  std::atomic<bool> failed_ = false;
};

absl::Status CheckCell(const Cell& cell, Metric metric) {
  if (static_cast<size_t>(cell.method) >= AllMethods().size()) {
    return absl::InvalidArgumentError(absl::StrCat(
        "there is no method number ", static_cast<int>(cell.method)));
  }
  BOXCOVER_RETURN_IF_ERROR(CheckBoxSizeAt(cell.method, cell.Size(), metric));
  constexpr uint64_t kMaxRuns = uint64_t{1} << 32;
  if (cell.runs == 0 || cell.runs > kMaxRuns) {
    return absl::InvalidArgumentError(absl::StrCat(
        "the number of runs is from 1 to ", kMaxRuns, ", not ", cell.runs));
  }
  constexpr uint64_t kLastRun = std::numeric_limits<uint64_t>::max();
  if (RunsOf(cell.method, cell.runs) - 1 > kLastRun - cell.first_run) {
    return absl::InvalidArgumentError(
        absl::StrCat(cell.runs, " runs from number ", cell.first_run,
                     " would pass the last run number, ", kLastRun));
  }
  return absl::OkStatus();
}

absl::Status CheckFit(const Cell& cell, const Graph& graph, Covered covered) {
  if (const NodeId most = TraitsOf(cell.method).most_nodes;
      graph.num_nodes() > most) {
    return absl::ResourceExhaustedError(
        absl::StrCat(MethodName(cell.method), " takes up to ", most,
                     " nodes, and the network has ", graph.num_nodes()));
  }
  if (covered == Covered::kNodes) return absl::OkStatus();
  BOXCOVER_RETURN_IF_ERROR(CheckCoversEdges(cell.method, graph.metric()));
  if (graph.num_edges() > kMaxNodes)
    return absl::ResourceExhaustedError(
        absl::StrCat("at most ", kMaxNodes, " edges can be covered"));
  if (cell.Size() >= kLeastSizeForEdges) return absl::OkStatus();
  return absl::InvalidArgumentError("a box of size 1 holds no edge");
}

absl::Status CheckRequest(absl::Span<const Cell> cells, const Graph& graph,
                          const EnsembleOptions& options) {
  BOXCOVER_RETURN_IF_ERROR(CheckParameters(options.parameters));
  if (std::isnan(options.effort)) {
    return absl::InvalidArgumentError("the effort is not a number");
  }
  if (std::isnan(options.time_limit.value_or(0))) {
    return absl::InvalidArgumentError("the time limit is not a number");
  }
  uint64_t count_bytes = 0;
  for (const Cell& cell : cells) {
    BOXCOVER_RETURN_IF_ERROR(CheckCell(cell, graph.metric()));
    BOXCOVER_RETURN_IF_ERROR(CheckFit(cell, graph, options.covered));
    count_bytes += RunsOf(cell.method, cell.runs) * sizeof(BoxId);
  }
  return CheckMemory("keeping the counts of all the runs", count_bytes,
                     options.sweep.memory_bytes);
}

}  // namespace

absl::Status CheckCoversEdges(Method method, Metric metric) {
  if (metric == Metric::kLengths)
    return absl::InvalidArgumentError(
        "edges are covered in hops only, since a long one would fit in no box");
  if (TraitsOf(method).covers_edges) return absl::OkStatus();
  std::vector<absl::string_view> names;
  for (const Method other : AllMethods()) {
    if (TraitsOf(other).covers_edges) names.push_back(MethodName(other));
  }
  return absl::InvalidArgumentError(absl::StrCat(
      MethodName(method), " covers only nodes; edges are covered by ",
      absl::StrJoin(names, ", ")));
}

absl::StatusOr<std::vector<CellResult>> RunEnsemble(
    const Graph& graph, absl::Span<const Cell> cells,
    const EnsembleOptions& options) {
  BOXCOVER_RETURN_IF_ERROR(CheckRequest(cells, graph, options));
  BOXCOVER_ASSIGN_OR_RETURN(const std::unique_ptr<NeighborhoodSweep> sweep,
                            NeighborhoodSweep::Create(graph, options.sweep));
  try {
    return OnAtMost(sweep->max_threads(), [&] {
      return base::Cancellable(options.cancel, [&] {
        return Ensemble(graph, cells, options, *sweep).Run();
      });
    });
  } catch (const std::bad_alloc&) {
    // The budget was larger than what the machine could give.
    return absl::ResourceExhaustedError(
        "out of memory; say with --memory how much there is");
  }
}

absl::StatusOr<Cover> FindCoverAt(const Graph& graph, Method method,
                                  double box_size,
                                  const EnsembleOptions& options) {
  Cover found;
  EnsembleOptions keeping = options;
  keeping.on_cover = [&](size_t cell, uint64_t run, const Cover& cover) {
    found = cover;
    if (options.on_cover) options.on_cover(cell, run, cover);
  };
  BOXCOVER_RETURN_IF_ERROR(
      RunEnsemble(graph, {Cell::Of(method, box_size)}, keeping).status());
  return found;
}

absl::StatusOr<Cover> FindCover(const Graph& graph, Method method, int box_size,
                                const EnsembleOptions& options) {
  return FindCoverAt(graph, method, box_size, options);
}

}  // namespace boxcover
