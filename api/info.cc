// The counts of a network.

#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "api/metered_task.h"
#include "api/output.h"
#include "api/schema/requests.pb.h"
#include "api/subcommand.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "graph/components.h"
#include "graph/search/extent.h"

namespace boxcover::api {
namespace {

absl::StatusOr<Table> InfoTable(const Graph& graph, bool bounds,
                                const Context& context) {
  const Graph largest = LargestComponent(graph);
  const auto measure = [&]() -> absl::StatusOr<Extent> {
    return ExtentOf(largest, context.memory_bytes);
  };
  BOXCOVER_ASSIGN_OR_RETURN(
      const Extent extent,
      bounds ? BoundExtent(largest)
             : AsTask(context,
                      absl::StrCat("diameter (", OptionText("bounds"),
                                   " is quick)"),
                      measure));
  std::vector<std::string> columns = {"nodes",         "edges",
                                      "components",    "largest_nodes",
                                      "largest_edges", "diameter"};
  const bool exact = !bounds || extent.diameter_at_most == extent.diameter;
  std::vector row = {IntegerCell(graph.num_nodes()),
                     IntegerCell(graph.num_edges()),
                     IntegerCell(FindComponents(graph).sizes.size()),
                     IntegerCell(largest.num_nodes()),
                     IntegerCell(largest.num_edges()),
                     exact ? SizeCell(extent.diameter) : TableCell()};
  if (bounds) {
    columns.insert(columns.end(), {"diameter_low", "diameter_high"});
    row.insert(row.end(),
               {SizeCell(extent.diameter), SizeCell(extent.diameter_at_most)});
  }
  if (extent.scale) {
    columns.emplace_back("typical_step");
    row.push_back(SizeCell(extent.scale->step));
  }
  Table table(std::move(columns));
  table.AddRow(row);
  return table;
}

absl::StatusOr<Answer> PerformInfo(const proto::InfoRequest& request,
                                   const Input& input, const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(
      Table table, InfoTable(input.graph(), request.bounds(), context));
  return AnswerWith(std::move(table), request.output(), context);
}

const bool kInfoIsRegistered =
    Register<proto::InfoRequest>({.perform = PerformInfo});

// Python's read() wants only the network, which has been loaded by now.
const bool kReadIsRegistered =
    Register<proto::ReadRequest>({.perform = [](const auto&...) -> Answer {
      return [] { return Parts(); };
    }});

}  // namespace

}  // namespace boxcover::api
