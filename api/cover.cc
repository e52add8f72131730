// One cover, node by node. It is the first run of a count with the same seed.

#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "api/covering.h"
#include "api/errors.h"
#include "api/metered_task.h"
#include "api/output.h"
#include "api/schema/requests.pb.h"
#include "api/subcommand.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/cover_file.h"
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

// The number of boxes, and what is proven of it, in one line.
std::string DescribeCover(const Cover& cover) {
  std::string text =
      absl::StrCat(cover.num_boxes, cover.num_boxes == 1 ? " box" : " boxes");
  if (!cover.lower_bound) return text;
  const LowerBound& bound = *cover.lower_bound;
  absl::StrAppend(
      &text,
      bound.boxes == cover.num_boxes
          ? ", which is optimal"
          : absl::StrCat("; no cover has fewer than ", bound.boxes),
      bound.proof == Proof::kWitness
          ? ", by a witness"
          : absl::StrCat(", by search; the witness shows ",
                         bound.witness.size(), ", and the certificate ",
                         bound.certified));
  return text;
}

absl::Status WriteCover(const Cover& cover, const Input& input,
                        const Output& output, const Context& context) {
  if (output.path.empty()) return absl::OkStatus();
  const std::vector<NodeAttribute> attributes = Attributes(cover);
  if (output.WantsGraphml())
    return WriteTo(output.path,
                   FormatGraphml(*input.network, attributes, input.weights));
  Table table({"node", attributes[0].name, attributes[1].name});
  for (NodeId node = 0; node < cover.box_of.size(); ++node) {
    table.AddRow({TextCell(input.names()[node]),
                  IntegerCell(attributes[0].values[node]),
                  IntegerCell(attributes[1].values[node])});
  }
  return Write(table, output, context);
}

Table WitnessTable(const LowerBound& bound, const NodeNames& names) {
  Table table({"node"});
  for (const NodeId node : bound.witness) table.AddRow({TextCell(names[node])});
  return table;
}

Table CertificateTable(const Certificate& certificate, const NodeNames& names) {
  Table table({"node", "weight", "capacity", "version"});
  for (const auto [node, weight] : certificate.weights) {
    table.AddRow({TextCell(names[node]), IntegerCell(weight),
                  IntegerCell(certificate.capacity),
                  IntegerCell(io::kCertificateVersion)});
  }
  return table;
}

absl::Status CheckCoverRequest(const proto::CoverRequest& request) {
  const Method method = *MethodNamed(request.method());
  BOXCOVER_RETURN_IF_ERROR(AsUsageError(
      CheckBoxSize(method, request.box_size(), MetricOf(request.source()))));
  if (!(request.has_witness() || request.has_certificate()) ||
      TraitsOf(method).gives_bound)
    return absl::OkStatus();
  return UsageError(absl::StrCat(
      OptionText(request.has_witness() ? "witness" : "certificate"), " needs ",
      MethodsWith(&MethodTraits::gives_bound), ", which finds one"));
}

absl::StatusOr<Answer> PerformCover(const proto::CoverRequest& request,
                                    const Input& input,
                                    const Context& context) {
  const Method method = *MethodNamed(request.method());
  const EnsembleOptions options =
      StartCovering(request.covering(), {method}, input, context);
  BOXCOVER_ASSIGN_OR_RETURN(Cover cover, AsTask(context, "covering", [&] {
                              return FindCover(input.graph(), method,
                                               request.box_size(), options);
                            }));
  context.observer->Note(DescribeCover(cover));
  const Output output = OutputOf(request.output(), context);
  if (request.has_witness()) {
    BOXCOVER_RETURN_IF_ERROR(
        Write(WitnessTable(cover.lower_bound.value(), input.names()),
              Beside(output, request.witness()), context));
  }
  if (request.has_certificate()) {
    BOXCOVER_RETURN_IF_ERROR(Write(
        CertificateTable(cover.lower_bound.value().certificate, input.names()),
        Beside(output, request.certificate()), context));
  }
  BOXCOVER_RETURN_IF_ERROR(WriteCover(cover, input, output, context));
  return [method, cover = std::move(cover)] {
    Parts parts = {{"method", std::string(MethodName(method))},
                   {"summary", DescribeCover(cover)},
                   {"num_boxes", cover.num_boxes},
                   {"box_of", Bytes::Of(cover.box_of)},
                   {"centers", Bytes::Of(cover.centers)}};
    if (const std::optional<LowerBound>& bound = cover.lower_bound) {
      parts["lower_bound"] = bound->boxes;
      parts["certified_bound"] = bound->certified;
      parts["proof"] = std::string(ProofName(bound->proof));
      parts["witness"] = Bytes::Of(bound->witness);
    }
    return parts;
  };
}

const bool kCoverIsRegistered = Register<proto::CoverRequest>(
    {.check = CheckCoverRequest,
     .perform = PerformCover,
     .keeps_weights = [](const proto::CoverRequest& request) {
       return OutputOf(request.output(), {}).WantsGraphml();
     }});

}  // namespace

}  // namespace boxcover::api
