#include "experiments/work/compute.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <vector>

#include "absl/strings/str_cat.h"
#include "analysis/corrected_size.h"
#include "api/dimension.h"
#include "api/timed_cover.h"
#include "base/option_text.h"
#include "base/status_macros.h"

namespace boxcover::experiments {
namespace {

using OnUnit = std::function<absl::Status(size_t, const UnitResult&)>;

EnsembleOptions EnsembleOptionsOf(const RunSettings& settings,
                                  const ComputeOptions& options) {
  EnsembleOptions ensemble = api::EnsembleOptionsOf(
      settings.covering, options.memory_bytes, options.bytes_in_use);
  ensemble.cancel = options.cancel;
  ensemble.covered = settings.covered;
  return ensemble;
}

void AddBound(const std::optional<LowerBound>& bound, UnitResult& result) {
  if (!bound) return;
  result.lower_bound = bound->boxes;
  result.certified_bound = bound->certified;
  result.proof = bound->proof;
}

// The units run as one ensemble, so that they share the neighbourhoods.
absl::Status ComputeTogether(const Work& work, const std::vector<size_t>& units,
                             const Graph& graph, const ComputeOptions& options,
                             const OnUnit& on_unit) {
  std::vector<Cell> cells;
  // Each run has a slot, so that the sum does not depend on the threads.
  std::vector<std::vector<double>> corrected;
  for (const size_t index : units) {
    const Unit& unit = work.units[index];
    cells.push_back(unit.cell);
    corrected.emplace_back(unit.corrected ? unit.cell.runs : 0);
  }
  EnsembleOptions ensemble =
      EnsembleOptionsOf(work.units[units.front()].settings, options);
  ensemble.verify = true;
  ensemble.on_cover = [&](size_t i, uint64_t run, const Cover& cover) {
    if (corrected[i].empty()) return;
    corrected[i][run - cells[i].first_run] =
        CorrectedSizeFor(cells[i].method, graph, cover, ensemble.parameters);
  };
  ensemble.on_cell = [&](size_t i, const CellResult& cell) {
    UnitResult result;
    for (const BoxId boxes : cell.boxes) ++result.boxes[boxes];
    AddBound(cell.lower_bound, result);
    result.seconds = cell.seconds;
    if (!corrected[i].empty()) {
      result.corrected_sizes =
          std::accumulate(corrected[i].begin(), corrected[i].end(), 0.0);
    }
    return on_unit(units[i], result);
  };
  return RunEnsemble(graph, cells, ensemble).status();
}

// Each run is an ensemble of its own, so that its time is that of one cover
// from scratch.
absl::StatusOr<UnitResult> ComputeTimed(const Unit& unit, const Graph& graph,
                                        const ComputeOptions& options) {
  const Cell& cell = unit.cell;
  UnitResult result;
  for (uint64_t i = 0; i < cell.runs; ++i) {
    BOXCOVER_ASSIGN_OR_RETURN(
        const api::TimedCover timed,
        api::CoverFromScratch(graph, cell.method, cell.box_size,
                              cell.first_run + i,
                              EnsembleOptionsOf(unit.settings, options)));
    result.seconds += timed.seconds;
    ++result.boxes[timed.cover.num_boxes];
    AddBound(timed.cover.lower_bound, result);
    if (unit.corrected) {
      result.corrected_sizes =
          result.corrected_sizes.value_or(0) +
          CorrectedSizeFor(cell.method, graph, timed.cover,
                           unit.settings.covering.parameters);
    }
  }
  return result;
}

// After a failure, the seconds are those of the run that failed.
absl::StatusOr<UnitResult> ComputeOwn(const Unit& unit, const OwnMethod& method,
                                      const Graph& graph,
                                      const ComputeOptions& options) {
  UnitResult result;
  for (uint64_t run = 0; run < unit.cell.runs; ++run) {
    BOXCOVER_ASSIGN_OR_RETURN(
        const OwnCover cover,
        RunOwnMethod(method, graph, unit.cell.box_size,
                     unit.settings.covering.seed + run, options.cancel));
    if (cover.status != api::TrialStatus::kValid) {
      result = {};
      result.status = cover.status;
      result.fault = cover.fault;
      result.seconds = cover.seconds;
      break;
    }
    const BoxId boxes = cover.cover.num_boxes;
    ++result.boxes[boxes];
    if (boxes < method.best_published && boxes == result.boxes.begin()->first)
      result.better_cover = cover.cover.box_of;
    result.self_timed |= cover.self_timed;
    result.seconds += cover.seconds;
  }
  return result;
}

absl::StatusOr<UnitResult> ComputeAnalysis(const Unit& unit,
                                           Analyzer& analyzer) {
  UnitResult result;
  BOXCOVER_ASSIGN_OR_RETURN(
      result.analysis,
      analyzer.Analyze(*unit.analysis, unit.settings.covering.seed));
  return result;
}

// Does the units that share no neighbourhoods, and takes them from `units`.
absl::Status ComputeLoneUnits(const Work& work, const Graph& graph,
                              std::vector<size_t>& units,
                              const ComputeOptions& options,
                              const OnUnit& on_unit) {
  const auto runs_alone = [&](size_t unit) {
    return work.units[unit].analysis || work.units[unit].own;
  };
  CancellingObserver observer(options.cancel);
  Analyzer analyzer(graph,
                    {options.memory_bytes -
                         std::min(options.memory_bytes, options.bytes_in_use),
                     &observer});
  for (const size_t index : units) {
    if (!runs_alone(index)) continue;
    const Unit& unit = work.units[index];
    BOXCOVER_ASSIGN_OR_RETURN(const UnitResult result,
                              unit.own
                                  ? ComputeOwn(unit, *unit.own, graph, options)
                                  : ComputeAnalysis(unit, analyzer));
    BOXCOVER_RETURN_IF_ERROR(on_unit(index, result));
  }
  std::erase_if(units, runs_alone);
  return absl::OkStatus();
}

absl::Status ComputeOnInput(const Work& work, const Input& input,
                            std::vector<size_t> units,
                            const ComputeOptions& options,
                            const OnUnit& on_unit) {
  BOXCOVER_ASSIGN_OR_RETURN(const Graph graph, input.make());
  if (GraphSha256(graph) != input.facts.sha256) {
    return absl::FailedPreconditionError(absl::StrCat(
        "it has changed since the work was planned; run again with ",
        OptionText("fresh")));
  }
  BOXCOVER_RETURN_IF_ERROR(
      ComputeLoneUnits(work, graph, units, options, on_unit));
  while (!units.empty()) {
    const RunSettings& settings = work.units[units.front()].settings;
    const auto others = std::stable_partition(
        units.begin(), units.end(),
        [&](size_t unit) { return work.units[unit].settings == settings; });
    const std::vector<size_t> alike(units.begin(), others);
    units.erase(units.begin(), others);
    std::optional<BallCounts> balls;
    if (std::ranges::any_of(
            alike, [&](size_t unit) { return work.units[unit].balls; })) {
      BOXCOVER_ASSIGN_OR_RETURN(
          balls, MeasureBalls(graph, api::BallOptionsOf(EnsembleOptionsOf(
                                         settings, options))));
    }
    const OnUnit finish = [&](size_t unit, UnitResult result) {
      if (work.units[unit].balls) result.balls = balls;
      return on_unit(unit, result);
    };
    if (!settings.timed) {
      BOXCOVER_RETURN_IF_ERROR(
          ComputeTogether(work, alike, graph, options, finish));
      continue;
    }
    for (const size_t unit : alike) {
      BOXCOVER_ASSIGN_OR_RETURN(const UnitResult result,
                                ComputeTimed(work.units[unit], graph, options));
      BOXCOVER_RETURN_IF_ERROR(finish(unit, result));
    }
  }
  return absl::OkStatus();
}

}  // namespace

absl::Status ComputeUnits(const Work& work, absl::Span<const size_t> units,
                          const ComputeOptions& options,
                          const OnUnit& on_unit) {
  std::map<size_t, std::vector<size_t>> by_input;
  for (const size_t unit : units) {
    by_input[work.units[unit].input].push_back(unit);
  }
  for (const auto& [index, its_units] : by_input) {
    const Input& input = work.inputs[index];
    const absl::Status status =
        ComputeOnInput(work, input, its_units, options, on_unit);
    if (!status.ok()) {
      return {status.code(), absl::StrCat(input.name, ": ", status.message())};
    }
  }
  return absl::OkStatus();
}

}  // namespace boxcover::experiments
