#include "experiments/figure_run.h"

#include <optional>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "base/atomic_file.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "experiments/work/compute.h"
#include "experiments/write_figures.h"

namespace boxcover::experiments {
namespace {

namespace fs = std::filesystem;

// Gives each of `units` its result: the saved one, or else a new one.
absl::Status CompleteUnits(const Plan& plan, const std::vector<size_t>& units,
                           const ExperimentOptions& options, Results& results) {
  const Work& work = plan.work;
  std::vector<size_t> missing;
  uint64_t covers = 0;
  uint64_t reused_covers = 0;
  double cost = 0;
  for (const size_t unit : units) {
    // A user's program may have changed, which no key can tell.
    results[unit] = work.units[unit].own ? std::nullopt
                                         : plan.store.LoadRuns(work.Key(unit));
    covers += work.units[unit].cell.runs;
    if (results[unit]) {
      reused_covers += work.units[unit].cell.runs;
    } else {
      missing.push_back(unit);
      cost += work.Cost(unit);
    }
  }
  if (reused_covers > 0) {
    options.note(absl::StrFormat(
        "reused %d of %d units of work (%d of %d covers); %s starts over",
        units.size() - missing.size(), units.size(), reused_covers, covers,
        OptionText("fresh")));
  }

  options.progress(0);
  size_t saved = units.size() - missing.size();
  const absl::Status status = ComputeUnits(
      work, missing, {options.memory_bytes, plan.kept_bytes, options.cancel},
      [&](size_t unit, const UnitResult& result) {
        BOXCOVER_RETURN_IF_ERROR(plan.store.SaveRuns(work.Key(unit), result));
        results[unit] = result;
        ++saved;
        options.progress(work.Cost(unit) / cost);
        return absl::OkStatus();
      });
  if (absl::IsCancelled(status))
    return InterruptedAt(saved, units.size(), options);
  return status;
}

// The work as an earlier release planned it, if the shards are whole by that
// plan: with the search, the SAT solver and the balls of that time, and with no
// units for the dimensions.
std::optional<Work> EarlierWork(const Plan& plan,
                                absl::Span<const FinishedShard> finished) {
  Work earlier = plan.work;
  earlier.units.resize(plan.first_dimension_unit);
  earlier.sat_solver = kFirstSatSolver;
  for (int search = kSearchVersion; search > 0; --search) {
    for (int balls = kBallCountsVersion; balls > 0; --balls) {
      earlier.search_version = search;
      earlier.balls_version = balls;
      std::vector<bool> saved(earlier.units.size());
      for (size_t unit = 0; unit < saved.size(); ++unit)
        saved[unit] = plan.store.LoadRuns(earlier.Key(unit)).has_value();
      if (CheckShards(WorkloadOf(earlier), saved, finished).ok())
        return earlier;
    }
  }
  return std::nullopt;
}

absl::Status WriteConfiguration(const fs::path& folder, const Figure& figure) {
  return WriteFileAtomically(folder / (figure.name + ".textproto"),
                             TextprotoOf(figure.experiment));
}

class PlannedFigures final : public Runnable {
 public:
  PlannedFigures(Plan plan, ExperimentOptions options)
      : plan_(std::move(plan)),
        options_(std::move(options)),
        results_(plan_.work.units.size()) {}

  std::string name() const override { return plan_.written.whole.name; }
  const fs::path& folder() const override { return plan_.folder; }
  const Store& store() const override { return plan_.store; }
  Workload workload() const override { return WorkloadOf(plan_.work); }

  std::vector<bool> LoadSaved() override {
    results_ = LoadResults(plan_);
    std::vector<bool> saved;
    for (const auto& result : results_) saved.push_back(result.has_value());
    return saved;
  }

  absl::Status Complete(const std::vector<size_t>& units, bool anew) override {
    for (const size_t unit : units) {
      if (anew)
        BOXCOVER_RETURN_IF_ERROR(store().ForgetRuns(plan_.work.Key(unit)));
    }
    return CompleteUnits(plan_, units, options_, results_);
  }

  absl::StatusOr<bool> TakeEarlierShards(
      absl::Span<const FinishedShard> finished) override {
    const std::optional<Work> earlier = EarlierWork(plan_, finished);
    if (!earlier) return false;
    plan_.work.search_version = earlier->search_version;
    if (earlier->search_version < kSearchVersion) {
      options_.note(
          "the shards have the bounds of an earlier search for the optimum; "
          "running them again may narrow those");
    }
    std::vector<size_t> added;
    for (size_t unit = 0; unit < results_.size(); ++unit) {
      // The analyses go on from a dimension, and so from the balls.
      const Unit& planned = plan_.work.units[unit];
      const bool is_outdated = earlier->balls_version < kBallCountsVersion &&
                               (planned.balls || planned.analysis);
      if (is_outdated || unit >= earlier->units.size()) {
        added.push_back(unit);
      } else {
        results_[unit] = store().LoadRuns(earlier->Key(unit));
      }
    }
    if (!added.empty()) {
      options_.note(
          "measuring what today's dimensions need beyond the saved work");
      BOXCOVER_RETURN_IF_ERROR(Complete(added, /*anew=*/false));
    }
    // The keys change with the solver only if some of the work used it.
    const std::string with_own_solver = plan_.work.Sha256();
    plan_.work.sat_solver = earlier->sat_solver;
    if (plan_.work.Sha256() != with_own_solver) {
      options_.note(absl::StrCat("the shards' bounds are those of ",
                                 earlier->sat_solver, ", where this build has ",
                                 SatSolver()));
    }
    return true;
  }

  absl::StatusOr<ExperimentReport> Write() override {
    return WriteFigures(plan_, results_, options_);
  }

  absl::StatusOr<std::vector<std::string>> CopyInputs(
      const fs::path& copies) const override {
    BOXCOVER_RETURN_IF_ERROR(MakeFolder(copies / "data"));

    Figure whole = plan_.written.whole;
    whole.experiment.clear_figures();
    for (size_t i = 0; i < plan_.written.figures.size(); ++i) {
      const Figure& figure = plan_.written.figures[i];
      if (plan_.written.IsCollection()) {
        whole.experiment.add_figures(figure.name + ".textproto");
        BOXCOVER_RETURN_IF_ERROR(WriteConfiguration(copies, figure));
      }
      for (int j = 0; j < figure.experiment.networks_size(); ++j) {
        const fs::path path = plan_.networks[i][j].origin.path;
        if (!figure.experiment.networks(j).has_catalogue() || path.empty()) {
          continue;
        }
        BOXCOVER_ASSIGN_OR_RETURN(const std::string data, ReadWholeFile(path));
        BOXCOVER_RETURN_IF_ERROR(
            WriteFileAtomically(copies / "data" / path.filename(), data));
      }
    }
    BOXCOVER_RETURN_IF_ERROR(WriteConfiguration(copies, whole));

    std::vector<std::string> command = {
        "experiment", copies / (whole.name + ".textproto"),
        "--out",      fs::absolute(options_.out),
        "--data-dir", copies / "data"};
    if (options_.runs)
      command.push_back(absl::StrCat("--runs=", *options_.runs));
    if (options_.seed)
      command.push_back(absl::StrCat("--seed=", *options_.seed));
    if (options_.time_limit) {
      command.push_back(
          absl::StrFormat("--time-limit=%.15g", *options_.time_limit));
    }
    if (options_.quick) command.push_back("--quick");
    for (const std::string& group : options_.groups)
      command.push_back("--group=" + group);
    if (options_.allow_commands) command.push_back("--allow-commands");
    if (options_.require_data) command.push_back("--require-data");
    return command;
  }

 private:
  Plan plan_;
  ExperimentOptions options_;
  Results results_;
};

}  // namespace

std::unique_ptr<Runnable> FigureRun(Plan plan,
                                    const ExperimentOptions& options) {
  return std::make_unique<PlannedFigures>(std::move(plan), options);
}

}  // namespace boxcover::experiments
