#include "api/verify.h"

#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "algorithms/methods.h"
#include "algorithms/verify.h"
#include "api/errors.h"
#include "api/metered_task.h"
#include "base/status_macros.h"
#include "io/cover_file.h"

namespace boxcover::api {
namespace {

absl::Status InFile(const std::string& path, const absl::Status& status) {
  if (status.ok() || path.empty()) return status;
  return {status.code(), absl::StrCat(path, ": ", status.message())};
}

}  // namespace

absl::StatusOr<Cover> CoverOf(const std::vector<std::vector<NodeId>>& boxes,
                              const NodeNames& names) {
  Cover cover;
  cover.box_of.assign(names.size(), kNoBox);
  for (const std::vector<NodeId>& box : boxes) {
    for (const NodeId node : box) {
      if (node >= names.size())
        return UsageError(absl::StrCat("there is no node number ", node));
      const BoxId earlier = std::exchange(cover.box_of[node], cover.num_boxes);
      if (earlier == kNoBox || earlier == cover.num_boxes) continue;
      return absl::InvalidArgumentError(
          absl::StrCat("node \"", names[node], "\" is in two boxes"));
    }
    ++cover.num_boxes;
  }
  return cover;
}

absl::Status Check(const VerifyRequest& request) {
  if (request.cover_path.empty() && !request.boxes)
    return UsageError("a cover's file is needed");
  // Greedy colouring has every size that a box can have.
  return AsUsageError(CheckBoxSize(Method::kGreedy, request.box_size,
                                   request.network.metric()));
}

absl::StatusOr<VerifyResult> Run(const VerifyRequest& request,
                                 const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(Check(request));
  BOXCOVER_ASSIGN_OR_RETURN(const Input input,
                            Load(request.network, request.kComponent, context));
  const auto& [graph, names] = *input.network;
  const io::CoverFileReader reader(names, request.exact_names,
                                   context.memory_bytes);
  BOXCOVER_ASSIGN_OR_RETURN(
      const Cover cover, request.boxes ? CoverOf(*request.boxes, names)
                                       : reader.ReadCover(request.cover_path));
  BOXCOVER_RETURN_IF_ERROR(
      InFile(request.cover_path, AsTask(context, "verifying", [&] {
               return VerifyCover(input.graph(), cover, request.box_size,
                                  &input.names());
             })));
  VerifyResult result = {cover.num_boxes, CountConnectedBoxes(graph, cover),
                         std::nullopt};
  if (request.witness_path.empty() && !request.witness) return result;

  BOXCOVER_ASSIGN_OR_RETURN(const std::vector<NodeId> witness,
                            request.witness
                                ? *request.witness
                                : reader.ReadWitness(request.witness_path));
  BOXCOVER_RETURN_IF_ERROR(
      InFile(request.witness_path,
             VerifyWitness(graph, witness, request.box_size, &names)));
  result.lower_bound = witness.size();
  return result;
}

std::string Describe(const VerifyResult& result) {
  return result.lower_bound == result.boxes
             ? "the cover is valid, and the witness proves it optimal"
             : "the cover is valid";
}

Table Tabulate(const VerifyResult& result) {
  Table table({"boxes", "connected_boxes", "lower_bound"});
  table.AddRow({IntegerCell(result.boxes), IntegerCell(result.connected_boxes),
                IntegerCell(result.lower_bound)});
  return table;
}

}  // namespace boxcover::api
