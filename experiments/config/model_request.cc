#include "experiments/config/model_request.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "base/status_macros.h"
#include "experiments/schema/experiment.pb.h"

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
      AddParameter(field->name(), NumberIn(message, field), request);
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
    request.set_model(Hyphenated(kind->name()));
    AddParameters(model.GetReflection()->GetMessage(model, kind), request);
  }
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

}  // namespace boxcover::experiments
