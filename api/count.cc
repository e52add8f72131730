#include "api/count.h"

#include <utility>

#include "api/errors.h"
#include "api/output.h"
#include "api/schema/requests.pb.h"
#include "api/subcommand.h"
#include "base/option_text.h"
#include "base/status_macros.h"

namespace boxcover::api {
namespace {

bool CoversEdges(const proto::CountRequest& request) {
  return request.cover() == "edges";
}

absl::Status CheckCount(const proto::CountRequest& request) {
  const std::vector<Method> methods = MethodsIn(request.method());
  const Metric metric = MetricOf(request.source());
  BOXCOVER_RETURN_IF_ERROR(
      ParseBoxSizes(request.box_size(), methods, metric).status());
  if (!CoversEdges(request)) return absl::OkStatus();
  for (const Method method : methods)
    BOXCOVER_RETURN_IF_ERROR(AsUsageError(CheckCoversEdges(method, metric)));
  return absl::OkStatus();
}

Table CountTable(const std::vector<Count>& counts, bool of_edges) {
  Table table({"method", "box_size", "runs", "mean", "sd", "min", "max",
               "lower_bound", "proof", "seconds", "certified_bound"});
  for (const auto& [method, box_size, boxes, bound, seconds] : counts) {
    table.AddRow(
        {TextCell(MethodName(method)), SizeCell(box_size),
         IntegerCell(boxes.runs), NumberCell(boxes.mean), NumberCell(boxes.sd),
         IntegerCell(boxes.min), IntegerCell(boxes.max),
         bound ? IntegerCell(bound->boxes) : TableCell(),
         bound ? TextCell(ProofName(bound->proof)) : TableCell(),
         NumberCell(seconds, 9),
         // No command checks a certificate for the edges.
         bound && !of_edges ? IntegerCell(bound->certified) : TableCell()});
  }
  return table;
}

absl::StatusOr<Answer> PerformCount(const proto::CountRequest& request,
                                    const Input& input,
                                    const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(const std::vector<Count> counts,
                            CountBoxes(request, input, context));
  return AnswerWith(CountTable(counts, CoversEdges(request)), request.output(),
                    context);
}

const bool kCountIsRegistered =
    Register<proto::CountRequest>({CheckCount, PerformCount});

}  // namespace

absl::StatusOr<std::vector<Count>> CountBoxes(
    const proto::CountRequest& request, const Input& input,
    const Context& context) {
  const Graph& graph = input.graph();
  const std::vector<Method> methods = MethodsIn(request.method());
  BOXCOVER_ASSIGN_OR_RETURN(
      const SizeList sizes,
      ParseBoxSizes(request.box_size(), methods, graph.metric()));
  EnsembleOptions options =
      StartCovering(request.covering(), methods, input, context);
  BOXCOVER_ASSIGN_OR_RETURN(const Extent extent,
                            ExtentFor(sizes, methods, graph, options, context));
  std::vector<Cell> cells;
  for (const Method method : methods) {
    for (const double size : sizes.For(method, methods, extent)) {
      if (!CoversEdges(request) || size >= kLeastSizeForEdges)
        cells.push_back({method, size, RunsOf(method, request.runs())});
    }
  }
  if (CoversEdges(request)) {
    if (cells.empty()) {
      return UsageError(
          OptionText("cover", "edges") +
          " needs a network with an edge, and a box size of 2 or more");
    }
    options.covered = Covered::kEdges;
    options.verify = true;
  }

  const Task task(context, "covering");
  BOXCOVER_ASSIGN_OR_RETURN(std::vector<CellResult> measured,
                            RunEnsemble(graph, cells, options));
  std::vector<Count> counts;
  counts.reserve(measured.size());
  for (CellResult& cell : measured) {
    counts.push_back({cell.cell.method, cell.cell.box_size,
                      Summarize(cell.boxes), std::move(cell.lower_bound),
                      cell.seconds / cell.boxes.size()});
  }
  return counts;
}

}  // namespace boxcover::api
