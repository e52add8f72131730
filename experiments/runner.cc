#include "experiments/runner.h"

#include <numeric>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "experiments/plan.h"
#include "experiments/work/compute.h"
#include "experiments/write_figures.h"

namespace boxcover::experiments {
namespace {

// Gives each of `units` its result: the saved one, or else a new one.
absl::StatusOr<Results> Complete(const Plan& plan,
                                 const std::vector<size_t>& units,
                                 const ExperimentOptions& options) {
  const Work& work = plan.work;
  Results results(work.units.size());
  std::vector<size_t> missing;
  uint64_t covers = 0;
  uint64_t reused_covers = 0;
  double cost = 0;
  for (const size_t unit : units) {
    // A user's program may have changed, which no key can tell.
    if (!work.units[unit].own)
      results[unit] = plan.store.LoadRuns(work.Key(unit));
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
  if (absl::IsCancelled(status)) {
    return absl::CancelledError(absl::StrFormat(
        "interrupted with %d of %d units of work saved; the "
        "same command%s goes on from there",
        saved, units.size(),
        options.fresh ? absl::StrCat(" without ", OptionText("fresh")) : ""));
  }
  BOXCOVER_RETURN_IF_ERROR(status);
  return results;
}

// The work as an earlier release planned it, if the shards are whole by that
// plan: with the search and the balls of that time, and with no units for the
// dimensions.
std::optional<Work> EarlierWork(const Plan& plan,
                                absl::Span<const FinishedShard> finished) {
  Work earlier = plan.work;
  earlier.units.resize(plan.first_dimension_unit);
  for (int search = kSearchVersion; search > 0; --search) {
    for (int balls = kBallCountsVersion; balls > 0; --balls) {
      earlier.search_version = search;
      earlier.balls_version = balls;
      std::vector<bool> saved(earlier.units.size());
      for (size_t unit = 0; unit < saved.size(); ++unit)
        saved[unit] = plan.store.LoadRuns(earlier.Key(unit)).has_value();
      if (CheckShards(earlier, saved, finished).ok()) return earlier;
    }
  }
  return std::nullopt;
}

}  // namespace

absl::StatusOr<ExperimentReport> RunExperiment(
    const std::string& name_or_path, const ExperimentOptions& options) {
  BOXCOVER_ASSIGN_OR_RETURN(const Plan plan,
                            MakePlan(name_or_path, options, options.fresh));
  std::vector<size_t> units(plan.work.units.size());
  std::iota(units.begin(), units.end(), 0);
  BOXCOVER_ASSIGN_OR_RETURN(const Results results,
                            Complete(plan, units, options));
  return WriteFigures(plan, results, options);
}

absl::Status RunShard(const std::string& name_or_path, Shard shard,
                      const ExperimentOptions& options) {
  BOXCOVER_ASSIGN_OR_RETURN(const Plan plan,
                            MakePlan(name_or_path, options, /*clear=*/false));
  const std::vector<int> shard_of = AssignShards(plan.work, shard.count);
  std::vector<size_t> units;
  for (size_t unit = 0; unit < shard_of.size(); ++unit) {
    if (shard_of[unit] != shard.index) continue;
    units.push_back(unit);
    if (options.fresh) {
      BOXCOVER_RETURN_IF_ERROR(plan.store.ForgetRuns(plan.work.Key(unit)));
    }
  }
  BOXCOVER_RETURN_IF_ERROR(Complete(plan, units, options).status());
  BOXCOVER_RETURN_IF_ERROR(plan.store.SaveShard({shard, plan.work.Sha256()}));
  options.note(absl::StrFormat(
      "shard %d of %d is done: %d of the experiment's %d units of work",
      shard.index, shard.count, units.size(), shard_of.size()));
  return absl::OkStatus();
}

absl::StatusOr<ExperimentReport> MergeShards(const std::string& name_or_path,
                                             const ExperimentOptions& options) {
  // Merging runs no command.
  ExperimentOptions merging = options;
  merging.allow_commands = true;
  BOXCOVER_ASSIGN_OR_RETURN(Plan plan,
                            MakePlan(name_or_path, merging, /*clear=*/false));
  const std::vector<FinishedShard> finished = plan.store.LoadShards();
  Results results = LoadResults(plan);
  const absl::Status status =
      CheckShards(plan.work, WhichAreSaved(results), finished);
  if (status.ok()) return WriteFigures(plan, results, options);
  const std::optional<Work> earlier = EarlierWork(plan, finished);
  if (!earlier) {
    return absl::FailedPreconditionError(absl::StrFormat(
        "cannot merge %s: %s", plan.folder.string(), status.message()));
  }
  plan.work.search_version = earlier->search_version;
  if (earlier->search_version < kSearchVersion) {
    options.note(
        "the shards have the bounds of an earlier search for the optimum; "
        "running them again may narrow those");
  }
  std::vector<size_t> added;
  for (size_t unit = 0; unit < results.size(); ++unit) {
    // The analyses go on from a dimension, and so from the balls.
    const Unit& planned = plan.work.units[unit];
    const bool is_outdated = earlier->balls_version < kBallCountsVersion &&
                             (planned.balls || planned.analysis);
    if (is_outdated || unit >= earlier->units.size()) {
      added.push_back(unit);
    } else {
      results[unit] = plan.store.LoadRuns(earlier->Key(unit));
    }
  }
  if (!added.empty()) {
    options.note(
        "measuring what today's dimensions need beyond the saved work");
    BOXCOVER_ASSIGN_OR_RETURN(const Results more,
                              Complete(plan, added, options));
    for (const size_t unit : added) results[unit] = more[unit];
  }
  return WriteFigures(plan, results, options);
}

}  // namespace boxcover::experiments
