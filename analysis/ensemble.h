// Runs many methods, many times, at many box sizes, on all cores. The
// neighbourhoods for each distance are made once and shared. Most programs that
// use the library start here:
//
//   absl::StatusOr<Cover> cover = FindCover(graph, Method::kMemb, 5);
//   auto counts = RunEnsemble(graph, {{Method::kGreedy, 5, /*runs=*/1000}});
//
// Threads come from oneTBB, so a tbb::global_control or task arena limits them.
// An enclosing base::ProgressScope hears the progress, even within a long run.

#ifndef BOXCOVER_ANALYSIS_ENSEMBLE_H_
#define BOXCOVER_ANALYSIS_ENSEMBLE_H_

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "algorithms/cover.h"
#include "algorithms/methods.h"
#include "analysis/forecast.h"
#include "graph/graph.h"
#include "graph/lengths.h"
#include "graph/neighborhoods/sweep.h"

namespace boxcover {

// Some runs of one method at one box size, numbered from `first_run`.
struct Cell {
  Method method = Method::kGreedy;
  // It must be whole unless the graph has lengths.
  double box_size = 1;
  uint64_t runs = 1;
  uint64_t first_run = 0;

  friend bool operator==(const Cell&, const Cell&) = default;
};

struct CellResult {
  Cell cell;
  // The number of boxes in each run's cover. `optimal` runs once, however many
  // runs were asked for.
  std::vector<BoxId> boxes;
  // Set by a method that gives a bound, such as `optimal`.
  std::optional<LowerBound> lower_bound;
  // The time of all the runs, without that of making the neighbourhoods.
  double seconds = 0;
};

// What the boxes must hold. A cover of edges has a box for each edge, in the
// order of Graph::Edges, and its witness numbers edges too.
enum class Covered { kNodes, kEdges };

// Returns INVALID_ARGUMENT, saying why, unless `method` covers edges in that
// metric.
absl::Status CheckCoversEdges(Method method, Metric metric);

// No smaller box holds an edge.
inline constexpr int kLeastSizeForEdges = 2;

struct EnsembleOptions {
  uint64_t seed = 1;
  SweepOptions sweep;

  // Check the cover of each cell's run number 0, and its bound if it has one.
  bool verify = false;

  // The seconds that `optimal` may take for each box size, in place of its
  // budget of work.
  std::optional<double> time_limit;
  // Multiplies that budget of work. Here and in `time_limit`, a negative number
  // counts as 0 and infinity as no limit.
  double effort = 1;

  // The functions below may be called from any thread, and all but `on_cell`
  // from several at once.

  // Once true, `optimal` returns its best so far. Other methods go on.
  std::function<bool()> settle;
  // Once true, the runs that are under way are dropped, and the ensemble
  // returns CANCELLED.
  std::function<bool()> cancel;
  // Sees every cover. `cell` indexes the cells asked for.
  std::function<void(size_t cell, uint64_t run, const Cover&)> on_cover;
  // Sees each cell as it is finished. An error ends the ensemble.
  std::function<absl::Status(size_t cell, const CellResult&)> on_cell;

  MethodParameters parameters = {};
  Covered covered = Covered::kNodes;

  // Hears of work that will take many minutes, before it starts.
  std::function<void(const Forecast&)> on_long_work = {};
};

// The sweep that an ensemble of `methods` makes. It is refused at once if the
// budget is too small for them.
absl::StatusOr<std::unique_ptr<NeighborhoodSweep>> SweepFor(
    const Graph& graph, absl::Span<const Method> methods,
    const EnsembleOptions& options);

// A result for each of `cells`, in their order. A run's cover depends only on
// the graph, the seed, the method, the box size and the run's number. That of
// `optimal`, with its bound and witness, also depends on `effort` and `sweep`,
// and on the moment at which `time_limit` or `settle` stops it. No result
// depends on the number of threads or on the other cells.
//
// Returns INVALID_ARGUMENT for a bad cell or option, RESOURCE_EXHAUSTED if
// memory is short, and INTERNAL if a cover fails a check. Every lower bound is
// checked against its cover, even without `verify`.
absl::StatusOr<std::vector<CellResult>> RunEnsemble(
    const Graph& graph, absl::Span<const Cell> cells,
    const EnsembleOptions& options = {});

// The cover of run number 0.
absl::StatusOr<Cover> FindCover(const Graph& graph, Method method,
                                double box_size,
                                const EnsembleOptions& options = {});

}  // namespace boxcover

#endif  // BOXCOVER_ANALYSIS_ENSEMBLE_H_
