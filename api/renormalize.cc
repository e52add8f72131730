// The network of boxes, and how it scales with the box size.

#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "analysis/renormalization.h"
#include "api/covering.h"
#include "api/errors.h"
#include "api/metered_task.h"
#include "api/output.h"
#include "api/schema/requests.pb.h"
#include "api/subcommand.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/write_network.h"
#include "report/renormalization.h"

namespace boxcover::api {
namespace {

struct RenormalizeResult {
  Input input;
  Method method = {};
  int steps_asked = 0;
  Renormalization renormalization;
};

// MEMB's boxes are connected, but it lacks the even sizes.
Method MethodToRenormalize(const proto::RenormalizeRequest& request) {
  if (request.has_method()) return *MethodNamed(request.method());
  return ParseBoxSizes(request.box_size(), {Method::kMemb},
                       MetricOf(request.source()))
                 .ok()
             ? Method::kMemb
             : Method::kGreedy;
}

absl::StatusOr<SizeList> SizesToRenormalize(
    const proto::RenormalizeRequest& request) {
  return ParseBoxSizes(request.box_size(), {MethodToRenormalize(request)},
                       MetricOf(request.source()));
}

absl::Status CheckRenormalize(const proto::RenormalizeRequest& request) {
  const std::optional<SizeRange> range = ParseSizeRange(request.box_size());
  if (!request.scaling() && (!range || range->from != range->to)) {
    return OptionError("box_size",
                       absl::StrCat("\"", request.box_size(),
                                    "\" is not one box size, and several need ",
                                    OptionText("scaling")));
  }
  if (request.scaling() &&
      (request.steps() != 1 || request.has_map() || request.has_boxes() ||
       request.has_history() || request.pictures().has_plot())) {
    return UsageError(absl::StrCat(
        OptionText("scaling"), " does not go with ", OptionText("steps"), ", ",
        OptionText("map"), ", ", OptionText("boxes"), ", ",
        OptionText("history"), " or ", OptionText("plot")));
  }
  return SizesToRenormalize(request).status();
}

Table HistoryTable(const RenormalizeResult& result) {
  Table table({"step", "nodes", "edges", "mean_degree", "max_degree"});
  for (const auto& counts : result.renormalization.degree_counts) {
    size_t nodes = 0, ends = 0;
    for (const auto& [degree, count] : counts) {
      nodes += count;
      ends += degree * count;
    }
    table.AddRow({IntegerCell(table.num_rows()), IntegerCell(nodes),
                  IntegerCell(ends / 2), NumberCell(1.0 * ends / nodes),
                  IntegerCell(counts.rbegin()->first)});
  }
  return table;
}

std::string Describe(const RenormalizeResult& result) {
  const Renormalization& made = result.renormalization;
  return absl::StrFormat(
      "by %s, after step %d%s: boxes %d, links %d%s", MethodName(result.method),
      made.steps,
      made.steps < result.steps_asked ? ", past which nothing merges" : "",
      made.boxes.num_nodes(), made.boxes.num_edges(),
      made.boxes.has_lengths() ? ", each with the length of its shortest edge"
                               : "");
}

Network NetworkOfBoxes(const RenormalizeResult& result) {
  const Graph& boxes = result.renormalization.boxes;
  return {boxes, NodeNames::Numbered(boxes.num_nodes())};
}

Table MapTable(const RenormalizeResult& result) {
  const Network& network = *result.input.network;
  const Renormalization& made = result.renormalization;
  Table table({"node", "box"});
  for (NodeId node = 0; node < network.graph.num_nodes(); ++node) {
    table.AddRow(
        {TextCell(network.names[node]), IntegerCell(made.box_of[node])});
  }
  return table;
}

Table BoxTable(const RenormalizeResult& result) {
  const Network& network = *result.input.network;
  const Renormalization& made = result.renormalization;
  const std::vector<BoxSummary> boxes =
      SummarizeBoxes(network.graph, made.box_of, made.boxes.num_nodes());
  Table table({"box", "mass", "degree", "hub", "hub_degree"});
  for (BoxId box = 0; box < boxes.size(); ++box) {
    const auto [mass, hub] = boxes[box];
    table.AddRow({IntegerCell(box), IntegerCell(mass),
                  IntegerCell(made.boxes.degree(box)),
                  TextCell(network.names[hub]),
                  IntegerCell(network.graph.degree(hub))});
  }
  return table;
}

Table ScalingTable(const std::vector<ScalingPoint>& points, NodeId nodes) {
  Table table({"box_size", "boxes", "links", "mean_mass", "largest_mass",
               "degree_ratio", "hub_correlation"});
  for (const ScalingPoint& point : points) {
    table.AddRow({SizeCell(point.box_size), IntegerCell(point.boxes),
                  IntegerCell(point.links),
                  NumberCell(static_cast<double>(nodes) / point.boxes),
                  IntegerCell(point.largest_mass),
                  NumberCell(point.degree_ratio),
                  NumberCell(point.hub_correlation)});
  }
  return table;
}

// One step at each of several box sizes.
absl::StatusOr<Answer> PerformScaling(const proto::RenormalizeRequest& request,
                                      const Input& input,
                                      const Context& context) {
  const Graph& graph = input.graph();
  const Method method = MethodToRenormalize(request);
  const SizeList sizes = *SizesToRenormalize(request);
  const EnsembleOptions options =
      StartCovering(request.covering(), {method}, input, context);
  BOXCOVER_ASSIGN_OR_RETURN(
      const Extent extent, ExtentFor(sizes, {method}, graph, options, context));
  BOXCOVER_ASSIGN_OR_RETURN(
      const std::vector<ScalingPoint> points, AsTask(context, "covering", [&] {
        return MeasureScaling(graph, method,
                              sizes.For(method, {method}, extent), options);
      }));
  return AnswerWith(ScalingTable(points, graph.num_nodes()), request.output(),
                    context);
}

absl::StatusOr<Answer> PerformRenormalize(
    const proto::RenormalizeRequest& request, const Input& input,
    const Context& context) {
  if (request.scaling()) return PerformScaling(request, input, context);
  const Method method = MethodToRenormalize(request);
  const EnsembleOptions options =
      StartCovering(request.covering(), {method}, input, context);
  RenormalizeResult result = {input, method, request.steps(), {}};
  BOXCOVER_ASSIGN_OR_RETURN(
      result.renormalization, AsTask(context, "covering", [&] {
        return Renormalize(input.graph(), method,
                           ParseSizeRange(request.box_size())->from,
                           request.steps(), options);
      }));
  const Table history = HistoryTable(result);
  for (size_t step = 1; step + 1 < history.num_rows(); ++step) {
    context.observer->Note(absl::StrFormat(
        "by %s, after step %d: boxes %s, links %s", MethodName(method), step,
        history.text(step, history.ColumnNamed("nodes")),
        history.text(step, history.ColumnNamed("edges"))));
  }
  context.observer->Note(Describe(result));
  const Output output = OutputOf(request.output(), context);
  BOXCOVER_RETURN_IF_ERROR(
      WriteTable(MapTable, result, Beside(output, request.map()), context));
  BOXCOVER_RETURN_IF_ERROR(
      WriteTable(BoxTable, result, Beside(output, request.boxes()), context));
  BOXCOVER_RETURN_IF_ERROR(
      Write(history, Beside(output, request.history()), context));
  BOXCOVER_RETURN_IF_ERROR(Write(NetworkOfBoxes(result), output, context));
  const Plot plot = report::DegreesPlot(result.renormalization);
  BOXCOVER_RETURN_IF_ERROR(WritePlot(plot, request.pictures().plot(), context));
  return [result = std::move(result), history, plot] {
    return Parts{{"summary", Describe(result)},
                 {"method", std::string(MethodName(result.method))},
                 {"steps", result.renormalization.steps},
                 {"box_of", Bytes::Of(result.renormalization.box_of)},
                 {"table", BoxTable(result)},
                 {"history", history},
                 {"panels", "degrees"},
                 {"plot", PlotScript(plot)},
                 {"edge_list", Bytes{FormatEdgeList(NetworkOfBoxes(result))}}};
  };
}

const bool kRenormalizeIsRegistered =
    Register<proto::RenormalizeRequest>({CheckRenormalize, PerformRenormalize});

}  // namespace

}  // namespace boxcover::api
