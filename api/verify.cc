#include "api/verify.h"

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "algorithms/methods.h"
#include "algorithms/verify.h"
#include "algorithms/verify_certificate.h"
#include "api/errors.h"
#include "api/metered_task.h"
#include "api/output.h"
#include "api/schema/requests.pb.h"
#include "api/subcommand.h"
#include "base/status_macros.h"
#include "io/cover_file.h"

namespace boxcover::api {
namespace {

absl::Status InFile(const std::string& path, const absl::Status& status) {
  if (status.ok() || path.empty()) return status;
  return {status.code(), absl::StrCat(path, ": ", status.message())};
}

absl::Status CheckVerify(const proto::VerifyRequest& request) {
  // Greedy colouring has every size that a box can have.
  return AsUsageError(CheckBoxSize(Method::kGreedy, request.box_size(),
                                   MetricOf(request.source())));
}

// A cover or a proof that is not valid gives an error that names the nodes.
absl::StatusOr<Answer> PerformVerify(const proto::VerifyRequest& request,
                                     const Input& input,
                                     const Context& context) {
  const Graph& graph = input.graph();
  const NodeNames& names = input.names();
  const io::CoverFileReader reader(names, request.output().exact_names(),
                                   context.memory_bytes);
  BOXCOVER_ASSIGN_OR_RETURN(
      const Cover cover,
      request.has_cover()
          ? reader.ReadCover(request.cover())
          : CoverOf(SplitBoxes(ArrayIn<NodeId>(request.box_nodes())), names));
  BOXCOVER_RETURN_IF_ERROR(
      InFile(request.cover(), AsTask(context, "verifying", [&] {
               return VerifyCover(graph, cover, request.box_size(), &names);
             })));
  std::optional<BoxId> lower_bound;
  if (request.has_witness() || request.has_witness_nodes()) {
    BOXCOVER_ASSIGN_OR_RETURN(const std::vector<NodeId> witness,
                              request.has_witness()
                                  ? reader.ReadWitness(request.witness())
                                  : ArrayIn<NodeId>(request.witness_nodes()));
    BOXCOVER_RETURN_IF_ERROR(
        InFile(request.witness(),
               VerifyWitness(graph, witness, request.box_size(), &names)));
    lower_bound = witness.size();
  }
  std::string proof = "witness";
  if (request.has_certificate()) {
    BOXCOVER_ASSIGN_OR_RETURN(const Certificate certificate,
                              reader.ReadCertificate(request.certificate()));
    const absl::StatusOr<BoxId> certified =
        AsTask(context, "checking the certificate", [&] {
          return VerifyCertificate(graph, certificate, request.box_size(),
                                   &names, context.memory_bytes);
        });
    BOXCOVER_RETURN_IF_ERROR(InFile(request.certificate(), certified.status()));
    if (*certified > lower_bound) {
      lower_bound = *certified;
      proof = "certificate";
    }
  }
  const std::string summary =
      lower_bound == cover.num_boxes
          ? "the cover is valid, and the " + proof + " proves it optimal"
          : "the cover is valid";
  context.observer->Note(summary);
  Table table({"boxes", "connected_boxes", "lower_bound"});
  table.AddRow({IntegerCell(cover.num_boxes),
                IntegerCell(CountConnectedBoxes(graph, cover)),
                IntegerCell(lower_bound)});
  BOXCOVER_RETURN_IF_ERROR(
      Write(table, OutputOf(request.output(), context), context));
  return [table, summary] {
    return Parts{{"table", table}, {"summary", summary}};
  };
}

const bool kVerifyIsRegistered =
    Register<proto::VerifyRequest>({CheckVerify, PerformVerify});

}  // namespace

std::vector<std::vector<NodeId>> SplitBoxes(const std::vector<NodeId>& nodes) {
  std::vector<std::vector<NodeId>> boxes(1);
  for (const NodeId node : nodes) {
    if (node == kNoNode) {
      boxes.emplace_back();
    } else {
      boxes.back().push_back(node);
    }
  }
  boxes.pop_back();
  return boxes;
}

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

}  // namespace boxcover::api
