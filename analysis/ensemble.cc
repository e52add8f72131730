#include "analysis/ensemble.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cmath>
#include <deque>
#include <map>
#include <memory>
#include <mutex>
#include <new>
#include <set>
#include <utility>

#include "absl/strings/str_cat.h"
#include "analysis/cover_maker.h"
#include "analysis/ensemble_request.h"
#include "base/cancellable_for.h"
#include "base/memory_allowance.h"
#include "base/option_text.h"
#include "base/progress.h"
#include "base/status_macros.h"
#include "base/thread_limit.h"
#include "graph/neighborhoods/edge_neighborhoods.h"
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

// The sweep counts at least this much for a method on each thread.
constexpr uint64_t kBytesOfAnyRun = 4096;
constexpr uint64_t kBytesPerNodeOfAnyRun = 64;

bool GivesBound(const Cell& cell) { return TraitsOf(cell.method).gives_bound; }

// The work that uses the neighbourhoods of one limit. Each list indexes cells.
struct Stage {
  std::vector<size_t> cells;
  // Those of `cells` whose method searches for a bound.
  std::vector<size_t> searches;
  // A search starts from a MEMB cover, which needs a lower limit than the
  // search does. These cells have that cover made here, ahead of their own
  // stage.
  std::vector<size_t> memb_starts;
  // What each of its steps counts for in the progress.
  double weight = 1;
};

class Ensemble {
 public:
  Ensemble(const Graph& graph, absl::Span<const Cell> cells,
           const EnsembleOptions& options, NeighborhoodSweep& sweep,
           base::ShareMeter& meter)
      : graph_(graph),
        options_(options),
        sweep_(sweep),
        meter_(meter),
        maker_(graph, options),
        progress_(cells.size()) {
    for (size_t i = 0; i < cells.size(); ++i) {
      const Cell& cell = cells[i];
      results_.push_back(
          {cell, std::vector<BoxId>(RunsOf(cell.method, cell.runs)), {}, 0});
      progress_[i].runs_left = RunsOf(cell.method, cell.runs);
      const bool is_lean = maker_.Announce(cell);
      Stage& stage = stages_[{
          is_lean, DistanceLimit(cell.method, cell.box_size, graph.metric())}];
      progress_[i].is_lean = is_lean;
      stage.cells.push_back(i);
      if (GivesBound(cell)) {
        stage.searches.push_back(i);
      }
      if (GivesBound(cell) && !OfEdges() && !is_lean) {
        stages_[{false,
                 DistanceLimit(Method::kMemb, maker_.MembSizeWithin(cell),
                               graph.metric())}]
            .memb_starts.push_back(i);
      }
    }
    if (options.on_long_work) Foresee();
    for (const auto& [key, stage] : stages_)
      steps_ += stage.weight * (RunsIn(stage) + key.second.has_value());
  }

  absl::StatusOr<std::vector<CellResult>> Run() && {
    for (const auto& [key, stage] : stages_) {
      if (!Stopped()) RunStage(key.second, stage);
    }
    BOXCOVER_RETURN_IF_ERROR(status_);
    return std::move(results_);
  }

 private:
  struct Progress {
    std::atomic<uint64_t> runs_left;
    std::atomic<double> seconds;
    std::atomic<uint64_t> too_few_bytes;
    Cover memb_start;
    bool is_lean;
  };

  struct OneRun {
    size_t cell;
    uint64_t offset;
    // The first try has reported the run's share of the progress.
    bool is_retry = false;
  };

  bool OfEdges() const { return options_.covered == Covered::kEdges; }

  uint64_t CoversInARun(const Cell& cell) const {
    if (!TraitsOf(cell.method).samples_covers) return 1;
    return static_cast<uint64_t>(options_.parameters.covers);
  }

  uint64_t RunsIn(const Stage& stage) const {
    uint64_t runs = 0;
    for (const size_t i : stage.cells) runs += results_[i].boxes.size();
    return runs;
  }

  // Tells of long work, and weighs its stages by their time.
  void Foresee() {
    constexpr double kLongSeconds = 300;
    const auto turns = [&](uint64_t runs) {
      return std::ceil(1.0 * runs / sweep_.max_threads());
    };
    std::vector<double> limits;
    double turns_with_limit = 0;
    uint64_t runs = 0;
    for (const auto& [key, stage] : stages_) {
      // A search for a bound has its own budget of work.
      if (!stage.searches.empty()) return;
      runs += RunsIn(stage);
      if (!key.second) continue;
      limits.push_back(*key.second);
      turns_with_limit += turns(RunsIn(stage));
    }
    if (limits.empty() || graph_.num_nodes() == 0 ||
        turns_with_limit * MostSecondsAtLimit(graph_, limits.back()) <
            kLongSeconds)
      return;
    const bool needs_sizes =
        std::ranges::any_of(results_, [](const CellResult& result) {
          return TraitsOf(result.cell.method).needs_sizes;
        });
    const std::vector<double> seconds =
        SecondsAtLimits(graph_, limits, needs_sizes, sweep_.SpareBytes());
    const double by_sampled = SecondsBySampled(graph_);
    std::set<double> sizes;
    for (const CellResult& result : results_)
      sizes.insert(result.cell.box_size);
    Forecast forecast = {0, turns(runs) * by_sampled, sizes.size()};
    auto at_limit = seconds.begin();
    for (auto& [key, stage] : stages_) {
      stage.weight = std::max(by_sampled, key.second ? *at_limit++ : 0);
      forecast.seconds += turns(RunsIn(stage)) * stage.weight;
    }
    if (forecast.seconds >= kLongSeconds) options_.on_long_work(forecast);
  }

  void RunStage(std::optional<double> limit, const Stage& stage) {
    share_of_a_step_ = stage.weight / steps_;
    steps_in_a_run_ = 1;
    edge_neighborhoods_.reset();
    const Neighborhoods* const near = limit ? &Prepare(*limit, stage) : nullptr;
    OnAtMost(sweep_.max_threads(), [&] { MakeCovers(stage, near); });
  }

  const Neighborhoods& Prepare(double limit, const Stage& stage) {
    base::ProgressScope scope = meter_.Part(share_of_a_step_);
    const uint64_t runs = RunsIn(stage);
    uint64_t covers = stage.memb_starts.size();
    for (const size_t i : stage.cells)
      covers += results_[i].boxes.size() * CoversInARun(results_[i].cell);
    const bool needs_sizes =
        !stage.memb_starts.empty() ||
        std::ranges::any_of(stage.cells, [&](size_t i) {
          return TraitsOf(results_[i].cell.method).needs_sizes;
        });
    const Workload work = {OfEdges() ? kManyCovers : covers, needs_sizes};
    const Neighborhoods& of_nodes =
        stage.searches.empty() ? sweep_.NearerThan(limit, work)
                               : sweep_.NearerThanForSearch(limit, work);
    if (OfEdges())
      edge_neighborhoods_ = neighborhoods::NeighborhoodsOfEdges(of_nodes);
    const Neighborhoods& near = OfEdges() ? *edge_neighborhoods_ : of_nodes;
    // Counting the sizes now keeps that time from being charged to whichever
    // run comes first.
    if (needs_sizes || (OfEdges() && !stage.searches.empty()))
      OnAtMost(sweep_.max_threads(), [&] { near.Sizes(); });
    // Neighbourhoods on demand are found during the runs, which get their
    // share.
    if (runs > 0) steps_in_a_run_ += scope.GiveUpTheRest() / runs;
    return near;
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
      progress_[i].memb_start = maker_.Heuristic(
          Method::kMemb, near, maker_.MembSizeWithin(cell), cell.first_run);
    }
    // The searches may fill what is spare, so the runs beside them get none.
    const uint64_t share = stage.searches.empty() ? SpareForEachOf(jobs) : 0;
    ForEachJob(jobs, [&](uint64_t job) {
      // A stage without neighbourhoods has all box sizes. The largest take the
      // longest, and at the end they would leave the other threads idle.
      if (near == nullptr) job = jobs - 1 - job;
      const size_t place =
          std::upper_bound(ends.begin(), ends.end(), job) - ends.begin();
      const size_t i = stage.cells[place];
      if (GivesBound(results_[i].cell)) {
        RunSearches(stage, near);
      } else {
        RunWithin(share, {i, job - (place == 0 ? 0 : ends[place - 1])}, near);
      }
    });
    RunThosePutOff(near);
    if (put_off_.empty()) return;
    // A matrix and further threads only save time, so they must not cause a
    // refusal.
    if (const Neighborhoods* const on_demand = sweep_.WithMostSpare())
      OnAtMost(sweep_.max_threads(), [&] { RunThosePutOff(on_demand); });
    if (!put_off_.empty())
      RefuseForMemory(results_[put_off_.front().cell].cell);
  }

  template <typename Job>
  void ForEachJob(uint64_t jobs, const Job& job) {
    base::CancellableFor(jobs, [&](uint64_t index) {
      // A thread that waits inside a run must not start another: that would
      // hold a second run's memory and count its time.
      if (!Stopped()) tbb::this_task_arena::isolate([&] { job(index); });
    });
  }

  uint64_t SpareForEachOf(uint64_t jobs) const {
    return sweep_.SpareBytes() /
           std::clamp<uint64_t>(jobs, 1, sweep_.max_threads());
  }

  // Puts the run off if it needs more than `spare` bytes, and than every thread
  // has anyway. Once one has, the other runs of its cell do not try with so
  // few.
  void RunWithin(uint64_t spare, OneRun run, const Neighborhoods* near) {
    const uint64_t bytes = std::max(
        spare, kBytesOfAnyRun + kBytesPerNodeOfAnyRun * graph_.num_nodes());
    std::atomic<uint64_t>& too_few = progress_[run.cell].too_few_bytes;
    if (bytes > too_few) {
      const base::MemoryAllowance allowance(bytes);
      try {
        return RunOnce(run, near);
      } catch (const base::PastAllowance&) {
        too_few = bytes;
        run.is_retry = true;
      }
    }
    const std::lock_guard lock(put_off_mutex_);
    put_off_.push_back(run);
  }

  // Ever fewer run at once, so that each has more memory.
  void RunThosePutOff(const Neighborhoods* near) {
    for (uint64_t at_once = sweep_.max_threads(); at_once > 0; at_once /= 2) {
      const std::vector<OneRun> runs = std::exchange(put_off_, {});
      const uint64_t share = SpareForEachOf(at_once);
      std::atomic<size_t> next = 0;
      ForEachJob(std::min<uint64_t>(at_once, runs.size()), [&](uint64_t) {
        for (size_t k = next++; k < runs.size() && !Stopped(); k = next++)
          RunWithin(share, runs[k], near);
      });
    }
  }

  void RefuseForMemory(const Cell& cell) {
    Record(absl::ResourceExhaustedError(absl::StrCat(
        MethodName(cell.method), " at box size ", SizeText(cell.box_size),
        " needs more memory than the budget of ",
        FormatBytes(options_.sweep.memory_bytes), "; raise it with ",
        OptionText("memory"))));
  }

  void RunSearches(const Stage& stage, const Neighborhoods* near) {
    for (const size_t i : stage.searches) {
      for (uint64_t offset = 0; offset < results_[i].boxes.size(); ++offset) {
        if (Stopped()) return;
        RunOnce({i, offset}, near);
      }
    }
  }

  void RunOnce(const OneRun& which, const Neighborhoods* near) {
    const size_t i = which.cell;
    CellResult& result = results_[i];
    const Cell& cell = result.cell;
    const uint64_t run = cell.first_run + which.offset;
    const Clock::time_point start = Clock::now();
    const Cover cover = [&] {
      const base::ProgressScope scope =
          meter_.Part(which.is_retry ? 0 : steps_in_a_run_ * share_of_a_step_);
      return GivesBound(cell)
                 ? maker_.Search(cell, *near, progress_[i].is_lean,
                                 TakeMembStart(i), sweep_.SpareBytes(), run)
                 : maker_.Heuristic(cell.method, near, cell.box_size, run);
    }();
    progress_[i].seconds += SecondsSince(start);
    // A cancelled search is dropped, since its seed would give another result.
    if (GivesBound(cell) && Stopped()) return;

    result.boxes[which.offset] = cover.num_boxes;
    if (cover.lower_bound) result.lower_bound = cover.lower_bound;
    if (!Record(maker_.Check(cell, cover, options_.verify && run == 0))) return;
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
  base::ShareMeter& meter_;
  CoverMaker maker_;
  std::unique_ptr<Neighborhoods> edge_neighborhoods_;
  // The runs, and the neighbourhoods to make, by their weights.
  double steps_ = 0;
  // These two are of the present stage.
  double share_of_a_step_ = 0;
  double steps_in_a_run_ = 1;
  std::vector<CellResult> results_;
  std::deque<Progress> progress_;
  // By their limit. Lean searches have stages of their own, which come last, so
  // that a matrix can grow until then.
  std::map<std::pair<bool, std::optional<double>>, Stage> stages_;
  std::vector<OneRun> put_off_;
  std::mutex put_off_mutex_;
  std::mutex on_cell_mutex_;
  std::mutex status_mutex_;
  absl::Status status_;
  std::atomic<bool> failed_ = false;
};

}  // namespace

absl::StatusOr<std::unique_ptr<NeighborhoodSweep>> SweepFor(
    const Graph& graph, absl::Span<const Method> methods,
    const EnsembleOptions& options) {
  SweepOptions sweep = options.sweep;
  sweep.only_quick_covers =
      !options.verify && std::ranges::all_of(methods, [&](Method method) {
        return IsQuick(method, options.parameters);
      });
  return NeighborhoodSweep::Create(graph, sweep);
}

absl::StatusOr<std::vector<CellResult>> RunEnsemble(
    const Graph& graph, absl::Span<const Cell> cells,
    const EnsembleOptions& options) {
  BOXCOVER_RETURN_IF_ERROR(CheckEnsembleRequest(cells, graph, options));
  std::vector<Method> methods;
  methods.reserve(cells.size());
  for (const Cell& cell : cells) methods.push_back(cell.method);
  BOXCOVER_ASSIGN_OR_RETURN(const std::unique_ptr<NeighborhoodSweep> sweep,
                            SweepFor(graph, methods, options));
  base::ShareMeter meter;
  // What is done between the parts, such as verifying, is not counted.
  const base::ProgressScope unheard(nullptr);
  try {
    return OnAtMost(sweep->max_threads(), [&] {
      return base::Cancellable(options.cancel, [&] {
        return Ensemble(graph, cells, options, *sweep, meter).Run();
      });
    });
  } catch (const std::bad_alloc&) {
    // The budget was larger than what the machine could give.
    return absl::ResourceExhaustedError(absl::StrCat("out of memory; say with ",
                                                     OptionText("memory"),
                                                     " how much there is"));
  }
}

absl::StatusOr<Cover> FindCover(const Graph& graph, Method method,
                                double box_size,
                                const EnsembleOptions& options) {
  Cover found;
  EnsembleOptions keeping = options;
  keeping.on_cover = [&](size_t cell, uint64_t run, const Cover& cover) {
    found = cover;
    if (options.on_cover) options.on_cover(cell, run, cover);
  };
  BOXCOVER_RETURN_IF_ERROR(
      RunEnsemble(graph, {Cell{method, box_size}}, keeping).status());
  return found;
}

}  // namespace boxcover
