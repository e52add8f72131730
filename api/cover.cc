#include "api/cover.h"

#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "api/errors.h"
#include "base/status_macros.h"
#include "io/formats/write_network.h"

namespace boxcover::api {
namespace {

std::vector<NodeAttribute> Attributes(const Cover& cover) {
  std::vector<NodeAttribute> attributes(2);
  attributes[0] = {"box", {cover.box_of.begin(), cover.box_of.end()}};
  attributes[1] = {"center", std::vector<int64_t>(cover.box_of.size())};
  for (const NodeId node : cover.centers) attributes[1].values[node] = 1;
  return attributes;
}

}  // namespace

absl::Status Check(const CoverRequest& request) {
  BOXCOVER_RETURN_IF_ERROR(CheckMethod(request.method));
  BOXCOVER_RETURN_IF_ERROR(AsUsageError(CheckBoxSize(
      request.method, request.box_size, request.network.metric())));
  if (request.needs_witness && !TraitsOf(request.method).gives_bound) {
    return UsageError(absl::StrCat(
        "--witness needs --method ",
        absl::StrJoin(MethodNames(&MethodTraits::gives_bound), " or "),
        ", which finds one"));
  }
  return Check(request.covering);
}

absl::StatusOr<CoverResult> Run(const CoverRequest& request,
                                const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(Check(request));
  NetworkSource source = request.network;
  source.reading.keep_any_weights |= request.keeps_weights;
  BOXCOVER_ASSIGN_OR_RETURN(const Input input,
                            Load(source, request.kComponent, context));
  const EnsembleOptions options =
      StartCovering(request.covering, {request.method}, input, context);
  const Task task(context, "covering");
  BOXCOVER_ASSIGN_OR_RETURN(
      Cover cover,
      FindCover(input.graph(), request.method, request.box_size, options));
  return CoverResult{input, std::move(cover)};
}

std::string Describe(const CoverResult& result) {
  const Cover& cover = result.cover;
  std::string text =
      absl::StrCat(cover.num_boxes, cover.num_boxes == 1 ? " box" : " boxes");
  if (!cover.lower_bound) return text;
  const LowerBound& bound = *cover.lower_bound;
  absl::StrAppend(&text,
                  bound.boxes == cover.num_boxes
                      ? ", which is optimal"
                      : absl::StrCat("; no cover has fewer than ", bound.boxes),
                  bound.proof == Proof::kWitness
                      ? ", by a witness"
                      : absl::StrCat(", by search; the witness shows ",
                                     bound.witness.size()));
  return text;
}

Table Tabulate(const CoverResult& result) {
  const std::vector<NodeAttribute> attributes = Attributes(result.cover);
  Table table({"node", attributes[0].name, attributes[1].name});
  for (NodeId node = 0; node < result.cover.box_of.size(); ++node) {
    table.AddRow({TextCell(result.input.names()[node]),
                  IntegerCell(attributes[0].values[node]),
                  IntegerCell(attributes[1].values[node])});
  }
  return table;
}

Table WitnessTable(const CoverResult& result) {
  Table table({"node"});
  if (!result.cover.lower_bound) return table;
  for (const NodeId node : result.cover.lower_bound->witness) {
    table.AddRow({TextCell(result.input.names()[node])});
  }
  return table;
}

std::string Graphml(const CoverResult& result) {
  return FormatGraphml(*result.input.network, Attributes(result.cover),
                       result.input.weights);
}

}  // namespace boxcover::api
