#include "api/info.h"

#include <string>
#include <utility>
#include <vector>

#include "api/metered_task.h"
#include "base/status_macros.h"
#include "graph/components.h"
#include "graph/search/extent.h"

namespace boxcover::api {

absl::StatusOr<InfoResult> Run(const InfoRequest& request,
                               const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(const Input input,
                            Load(request.network, request.kComponent, context));
  const Graph& graph = input.graph();
  const Graph largest = LargestComponent(graph);
  InfoResult result = {.nodes = graph.num_nodes(),
                       .edges = graph.num_edges(),
                       .components = FindComponents(graph).sizes.size(),
                       .largest_nodes = largest.num_nodes(),
                       .largest_edges = largest.num_edges()};
  const auto measure = [&]() -> absl::StatusOr<Extent> {
    return ExtentOf(largest, context.memory_bytes);
  };
  BOXCOVER_ASSIGN_OR_RETURN(
      const Extent extent,
      request.bounds
          ? BoundExtent(largest)
          : AsTask(context, "diameter (--bounds is quick)", measure));
  result.diameter = extent.diameter;
  if (request.bounds) result.diameter_at_most = extent.diameter_at_most;
  if (extent.scale) result.typical_step = extent.scale->step;
  return result;
}

Table Tabulate(const InfoResult& result) {
  std::vector<std::string> columns = {"nodes",         "edges",
                                      "components",    "largest_nodes",
                                      "largest_edges", "diameter"};
  const bool exact =
      result.diameter_at_most.value_or(result.diameter) == result.diameter;
  std::vector row = {IntegerCell(result.nodes),
                     IntegerCell(result.edges),
                     IntegerCell(result.components),
                     IntegerCell(result.largest_nodes),
                     IntegerCell(result.largest_edges),
                     exact ? SizeCell(result.diameter) : TableCell()};
  if (result.diameter_at_most) {
    columns.insert(columns.end(), {"diameter_low", "diameter_high"});
    row.insert(row.end(),
               {SizeCell(result.diameter), SizeCell(result.diameter_at_most)});
  }
  if (result.typical_step) {
    columns.emplace_back("typical_step");
    row.push_back(SizeCell(result.typical_step));
  }
  Table table(std::move(columns));
  table.AddRow(row);
  return table;
}

}  // namespace boxcover::api
