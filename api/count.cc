#include "api/count.h"

#include <algorithm>
#include <utility>

#include "api/errors.h"
#include "base/status_macros.h"

namespace boxcover::api {
namespace {

std::vector<Cell> CellsOf(const CountRequest& request, const SizeList& sizes,
                          const Extent& extent) {
  std::vector<Cell> cells;
  for (const Method method : request.methods) {
    if (std::ranges::count(cells, method, &Cell::method) > 0) continue;
    for (const double size : sizes.For(method, request.methods, extent)) {
      if (request.covered == Covered::kEdges && size < kLeastSizeForEdges)
        continue;
      cells.push_back({method, size, RunsOf(method, request.runs)});
    }
  }
  return cells;
}

}  // namespace

absl::Status Check(const CountRequest& request) {
  if (request.methods.empty()) return UsageError("--method needs a method");
  BOXCOVER_RETURN_IF_ERROR(ParseBoxSizes(request.box_sizes, request.methods,
                                         request.network.metric())
                               .status());
  if (request.covered == Covered::kEdges) {
    for (const Method method : request.methods)
      BOXCOVER_RETURN_IF_ERROR(
          AsUsageError(CheckCoversEdges(method, request.network.metric())));
  }
  BOXCOVER_RETURN_IF_ERROR(CheckRuns(request.runs));
  return Check(request.covering);
}

absl::StatusOr<CountResult> Run(const CountRequest& request,
                                const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(Check(request));
  const SizeList sizes = *ParseBoxSizes(request.box_sizes, request.methods,
                                        request.network.metric());
  BOXCOVER_ASSIGN_OR_RETURN(const Input input,
                            Load(request.network, request.kComponent, context));
  EnsembleOptions options =
      StartCovering(request.covering, request.methods, input, context);
  BOXCOVER_ASSIGN_OR_RETURN(
      const Extent extent,
      ExtentFor(sizes, request.methods, input.graph(), options, context));
  const std::vector<Cell> cells = CellsOf(request, sizes, extent);

  options.covered = request.covered;
  if (request.covered == Covered::kEdges) {
    if (cells.empty())
      return UsageError(
          "--cover edges needs a network with an edge, and a box size of 2 or "
          "more");
    options.verify = true;
  }

  const Task task(context, "covering");
  BOXCOVER_ASSIGN_OR_RETURN(std::vector<CellResult> measured,
                            RunEnsemble(input.graph(), cells, options));
  CountResult result;
  for (CellResult& cell : measured) {
    result.counts.push_back({cell.cell.method, cell.cell.box_size,
                             Summarize(cell.boxes), std::move(cell.lower_bound),
                             cell.seconds / cell.boxes.size()});
  }
  return result;
}

Table Tabulate(const CountResult& result) {
  Table table({"method", "box_size", "runs", "mean", "sd", "min", "max",
               "lower_bound", "proof", "seconds"});
  for (const auto& [method, box_size, boxes, bound, seconds] : result.counts) {
    table.AddRow({TextCell(MethodName(method)), SizeCell(box_size),
                  IntegerCell(boxes.runs), NumberCell(boxes.mean),
                  NumberCell(boxes.sd), IntegerCell(boxes.min),
                  IntegerCell(boxes.max),
                  bound ? IntegerCell(bound->boxes) : TableCell(),
                  bound ? TextCell(ProofName(bound->proof)) : TableCell(),
                  NumberCell(seconds, 9)});
  }
  return table;
}

}  // namespace boxcover::api
