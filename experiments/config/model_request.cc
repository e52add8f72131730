#include "experiments/config/model_request.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "base/status_macros.h"
#include "experiments/config/configuration.h"
#include "experiments/schema/experiment.pb.h"
#include "generators/spoil.h"

namespace boxcover::experiments {
namespace {

using google::protobuf::FieldDescriptor;
using google::protobuf::Message;

// A field's name cannot have a hyphen, so it has an underscore there.
std::string Hyphenated(const std::string& name) {
  return absl::StrReplaceAll(name, {{"_", "-"}});
}

double NumberIn(const Message& message, const FieldDescriptor* field) {
  const google::protobuf::Reflection& reflection = *message.GetReflection();
  switch (field->cpp_type()) {
    case FieldDescriptor::CPPTYPE_INT32:
      return reflection.GetInt32(message, field);
    case FieldDescriptor::CPPTYPE_UINT32:
      return reflection.GetUInt32(message, field);
    default:
      return reflection.GetDouble(message, field);
  }
}

void AddParameter(const std::string& name, double value,
                  proto::GenerateRequest& request) {
  proto::Parameter& parameter = *request.add_parameters();
  parameter.set_name(Hyphenated(name));
  parameter.set_value(value);
}

// The fields of a model's own message are its parameters.
void AddParameters(const Message& message, proto::GenerateRequest& request) {
  for (int i = 0; i < message.GetDescriptor()->field_count(); ++i) {
    const FieldDescriptor* field = message.GetDescriptor()->field(i);
    if (field->has_default_value() ||
        message.GetReflection()->HasField(message, field))
      AddParameter(std::string(field->name()), NumberIn(message, field),
                   request);
  }
}

}  // namespace

absl::StatusOr<proto::GenerateRequest> RequestOf(const proto::Model& model) {
  if (model.kind_case() == proto::Model::KIND_NOT_SET) {
    return absl::InvalidArgumentError(
        absl::StrCat("a model needs a name, which is one of ",
                     absl::StrJoin(api::ModelNames(), ", ")));
  }
  proto::GenerateRequest request;
  if (model.has_name()) {
    request.set_model(Hyphenated(model.name()));
  } else {
    const FieldDescriptor* kind =
        model.GetDescriptor()->FindFieldByNumber(model.kind_case());
    request.set_model(Hyphenated(std::string(kind->name())));
    AddParameters(model.GetReflection()->GetMessage(model, kind), request);
  }
  if (model.has_spoil()) request.set_spoil(model.spoil());
  for (const proto::Parameter& parameter : model.parameters()) {
    if (!parameter.has_name() || !parameter.has_value()) {
      return absl::InvalidArgumentError("a parameter needs a name and a value");
    }
    AddParameter(parameter.name(), parameter.value(), request);
  }
  return request;
}

absl::StatusOr<api::ModelFacts> FactsOf(const proto::Model& model,
                                        uint64_t memory_bytes) {
  BOXCOVER_ASSIGN_OR_RETURN(const proto::GenerateRequest request,
                            RequestOf(model));
  return api::FactsOf(request, memory_bytes);
}

void AddSpoiledCopies(proto::Experiment& experiment) {
  google::protobuf::RepeatedPtrField<proto::Network> written;
  written.Swap(experiment.mutable_networks());
  for (proto::Network& network : written) {
    const bool has_copies = network.spoiled_copies();
    network.clear_spoiled_copies();
    *experiment.add_networks() = network;
    if (!has_copies) continue;
    for (const generators::Spoiler& flaw : generators::AllSpoilers()) {
      proto::Network& copy = *experiment.add_networks() = network;
      copy.set_name(absl::StrCat(network.name(), ", ", flaw.name));
      copy.set_slow(true);
      copy.clear_quick_model();
      copy.clear_reading();
      copy.mutable_model()->set_spoil(std::string(flaw.name));
      if (flaw.gives_lengths)
        copy.mutable_reading()->set_lengths(kModelLengths);
    }
  }
}

}  // namespace boxcover::experiments
