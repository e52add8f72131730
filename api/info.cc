#include "api/info.h"

#include <string>
#include <utility>
#include <vector>

#include "api/metered_task.h"
#include "base/status_macros.h"
#include "graph/components.h"
#include "graph/search/distances.h"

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
  if (request.bounds) {
    const auto [low, high] = BoundDiameter(largest);
    result.diameter = low;
    result.diameter_at_most = high;
  } else {
    result.diameter = AsTask(context, "diameter (--bounds is quick)", [&] {
      return Diameter(largest, context.memory_bytes);
    });
  }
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
                     exact ? IntegerCell(result.diameter) : TableCell()};
  if (result.diameter_at_most) {
    columns.insert(columns.end(), {"diameter_low", "diameter_high"});
    row.insert(row.end(), {IntegerCell(result.diameter),
                           IntegerCell(*result.diameter_at_most)});
  }
  Table table(std::move(columns));
  table.AddRow(row);
  return table;
}

}  // namespace boxcover::api
