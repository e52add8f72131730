#include "analysis/ensemble_request.h"

#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "base/status_macros.h"

namespace boxcover {
namespace {

absl::Status CheckCell(const Cell& cell, Metric metric) {
  if (static_cast<size_t>(cell.method) >= AllMethods().size()) {
    return absl::InvalidArgumentError(absl::StrCat(
        "there is no method number ", static_cast<int>(cell.method)));
  }
  BOXCOVER_RETURN_IF_ERROR(CheckBoxSize(cell.method, cell.box_size, metric));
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
  BOXCOVER_RETURN_IF_ERROR(CheckNumberOfNodes(cell.method, graph.num_nodes()));
  if (covered == Covered::kNodes) return absl::OkStatus();
  BOXCOVER_RETURN_IF_ERROR(CheckCoversEdges(cell.method, graph.metric()));
  if (graph.num_edges() > kMaxNodes)
    return absl::ResourceExhaustedError(
        absl::StrCat("at most ", kMaxNodes, " edges can be covered"));
  if (cell.box_size >= kLeastSizeForEdges) return absl::OkStatus();
  return absl::InvalidArgumentError("a box of size 1 holds no edge");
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

absl::Status CheckEnsembleRequest(absl::Span<const Cell> cells,
                                  const Graph& graph,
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

}  // namespace boxcover
