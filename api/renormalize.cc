#include "api/renormalize.h"

#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "api/errors.h"
#include "base/status_macros.h"

namespace boxcover::api {
namespace {

Method ChooseMethod(std::optional<Method> named, const std::string& sizes,
                    Metric metric) {
  if (named) return *named;
  return ParseBoxSizes(sizes, {Method::kMemb}, metric).ok() ? Method::kMemb
                                                            : Method::kGreedy;
}

Method ChooseMethod(const RenormalizeRequest& request) {
  return ChooseMethod(request.method, request.box_size,
                      request.network.metric());
}

Method ChooseMethod(const ScalingRequest& request) {
  return ChooseMethod(request.method, request.box_sizes,
                      request.network.metric());
}

absl::StatusOr<double> OneSize(const RenormalizeRequest& request) {
  const std::string& text = request.box_size;
  const Metric metric = request.network.metric();
  // The parser's own error would recommend lists, which are refused here.
  if (!ParseBoxSizes(text, {}, Metric::kLengths).ok()) {
    return UsageError(
        absl::StrCat("--box-size: \"", text, "\" is not a box size ",
                     metric == Metric::kHops ? "from 1 up" : "above 0"));
  }
  const Method method = ChooseMethod(request);
  BOXCOVER_ASSIGN_OR_RETURN(const SizeList list,
                            ParseBoxSizes(text, {method}, metric));
  if (!list.DependsOnDiameter()) {
    const std::vector<double> sizes = list.For(method, {method}, {});
    if (sizes.size() == 1) return sizes.front();
  }
  return UsageError("--box-size takes one size, unless --scaling is given");
}

}  // namespace

absl::Status Check(const RenormalizeRequest& request) {
  BOXCOVER_RETURN_IF_ERROR(OneSize(request).status());
  if (request.steps < 1) return UsageError("--steps is at least 1");
  return Check(request.covering);
}

absl::StatusOr<RenormalizeResult> Run(const RenormalizeRequest& request,
                                      const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(Check(request));
  const Method method = ChooseMethod(request);
  BOXCOVER_ASSIGN_OR_RETURN(const Input input,
                            Load(request.network, request.kComponent, context));
  const EnsembleOptions options =
      StartCovering(request.covering, {method}, input, context);
  // The first step fills the bar, since the later ones have far fewer nodes.
  const Task task(context, "covering");
  BOXCOVER_ASSIGN_OR_RETURN(
      Renormalization renormalization,
      Renormalize(input.graph(), method, *OneSize(request), request.steps,
                  options));
  return RenormalizeResult{input, method, request.steps,
                           std::move(renormalization)};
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

absl::Status Check(const ScalingRequest& request) {
  BOXCOVER_RETURN_IF_ERROR(ParseBoxSizes(request.box_sizes,
                                         {ChooseMethod(request)},
                                         request.network.metric())
                               .status());
  return Check(request.covering);
}

absl::StatusOr<ScalingResult> Run(const ScalingRequest& request,
                                  const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(Check(request));
  const Method method = ChooseMethod(request);
  const SizeList sizes =
      *ParseBoxSizes(request.box_sizes, {method}, request.network.metric());
  BOXCOVER_ASSIGN_OR_RETURN(const Input input,
                            Load(request.network, request.kComponent, context));
  const EnsembleOptions options =
      StartCovering(request.covering, {method}, input, context);
  BOXCOVER_ASSIGN_OR_RETURN(
      const Extent extent,
      ExtentFor(sizes, {method}, input.graph(), options, context));
  const Task task(context, "covering");
  BOXCOVER_ASSIGN_OR_RETURN(
      std::vector<ScalingPoint> points,
      MeasureScaling(input.graph(), method, sizes.For(method, {method}, extent),
                     options));
  return ScalingResult{input.graph().num_nodes(), method, std::move(points)};
}

Table Tabulate(const ScalingResult& result) {
  Table table({"box_size", "boxes", "links", "mean_mass", "largest_mass",
               "degree_ratio", "hub_correlation"});
  for (const ScalingPoint& point : result.points) {
    table.AddRow({SizeCell(point.box_size), IntegerCell(point.boxes),
                  IntegerCell(point.links),
                  NumberCell(static_cast<double>(result.nodes) / point.boxes),
                  IntegerCell(point.largest_mass),
                  NumberCell(point.degree_ratio),
                  NumberCell(point.hub_correlation)});
  }
  return table;
}

}  // namespace boxcover::api
