#include "analysis/curve.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "absl/strings/str_format.h"
#include "analysis/corrected_size.h"
#include "base/status_macros.h"

namespace boxcover {
namespace {

template <typename Number>
double Mean(const std::vector<Number>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / values.size();
}

CurvePoint Summarize(const CellResult& result) {
  CurvePoint point = {.box_size = result.cell.box_size,
                      .boxes = Mean(result.boxes),
                      .runs = result.boxes.size()};
  if (point.runs > 1) {
    double squares = 0;
    for (const BoxId boxes : result.boxes) {
      squares += std::pow(boxes - point.boxes, 2);
    }
    point.sd = std::sqrt(squares / static_cast<double>(point.runs - 1));
  }
  if (result.lower_bound) point.lower_bound = result.lower_bound->boxes;
  return point;
}

}  // namespace

// A large network needs fewer runs, because its counts vary less for their
// size.
uint64_t DefaultRuns(NodeId nodes) {
  constexpr uint64_t kNodesTimesRuns = 50'000;
  constexpr uint64_t kMostRuns = 10;
  return std::clamp<uint64_t>(kNodesTimesRuns / std::max<NodeId>(nodes, 1), 1,
                              kMostRuns);
}

absl::StatusOr<Curve> MeasureCurve(const Graph& graph,
                                   absl::Span<const double> box_sizes,
                                   const CurveOptions& options) {
  BOXCOVER_RETURN_IF_ERROR(CheckTakesMetric(options.method, graph.metric()));
  if (options.corrected && !TraitsOf(options.method).has_corrected_sizes) {
    return absl::InvalidArgumentError(
        absl::StrFormat("corrected sizes come from the connected boxes of "
                        "memb, so they cannot be had from %s",
                        MethodName(options.method)));
  }
  const uint64_t runs = RunsOf(
      options.method, options.runs.value_or(DefaultRuns(graph.num_nodes())));
  if (runs == 0) return absl::InvalidArgumentError("a curve needs a run");
  std::vector<Cell> cells;
  for (const double size : box_sizes) {
    cells.push_back({options.method, size, runs});
  }

  // Each run has its own slot, so that the mean does not depend on the threads.
  std::vector<std::vector<double>> corrected(cells.size());
  if (options.corrected) {
    BOXCOVER_RETURN_IF_ERROR(CheckMemory(
        "keeping the corrected sizes",
        std::min<uint64_t>(runs, 1ULL << 40) * cells.size() * sizeof(double),
        options.ensemble.sweep.memory_bytes));
    // RunEnsemble refuses more runs than this, so they need no slots.
    constexpr uint64_t kMaxRuns = uint64_t{1} << 32;
    if (runs <= kMaxRuns) {
      for (std::vector<double>& sizes : corrected) sizes.resize(runs);
    }
  }
  EnsembleOptions ensemble = options.ensemble;
  ensemble.on_cover = [&](size_t cell, uint64_t run, const Cover& cover) {
    if (options.corrected)
      corrected[cell][run] = CorrectedSizeFor(options.method, graph, cover,
                                              options.ensemble.parameters);
  };
  BOXCOVER_ASSIGN_OR_RETURN(const std::vector<CellResult> results,
                            RunEnsemble(graph, cells, ensemble));

  std::optional<double> step;
  if (graph.has_lengths()) step = ScaleOf(graph).step;
  Curve curve;
  for (size_t cell = 0; cell < cells.size(); ++cell) {
    curve.push_back(Summarize(results[cell]));
    curve.back().typical_step = step;
    if (options.corrected) curve.back().corrected_size = Mean(corrected[cell]);
  }
  return curve;
}

}  // namespace boxcover
