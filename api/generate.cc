#include "api/generate.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "api/errors.h"
#include "base/status_macros.h"

namespace boxcover::api {
namespace {

using generators::Model;
using generators::Parameter;

struct ChosenModel {
  const Model* model;
  std::vector<double> values;
};

absl::Status NoSuchParameter(const Model& model, const std::string& name) {
  std::vector<std::string> flags;
  flags.reserve(model.parameters.size());
  for (const Parameter& known : model.parameters)
    flags.push_back("--" + known.name);
  return UsageError(
      absl::StrCat(model.name, " has no --", name, "; it takes ",
                   flags.empty() ? "none" : absl::StrJoin(flags, ", ")));
}

absl::Status CheckValue(const Parameter& parameter, double value) {
  // The model itself says which real numbers it cannot take.
  if (!parameter.whole ||
      (value == std::floor(value) && value >= parameter.least &&
       value <= parameter.most)) {
    return absl::OkStatus();
  }
  return UsageError(
      absl::StrFormat("--%s is a whole number from 0 to %.0f, not %.15g",
                      parameter.name, parameter.most, value));
}

// A model's invalid argument is the request's fault; a lack of memory is not.
absl::Status BlameRequest(const absl::Status& status) {
  return absl::IsInvalidArgument(status) ? AsUsageError(status) : status;
}

absl::StatusOr<ChosenModel> Choose(const GenerateRequest& request) {
  const Model* const model = generators::ModelNamed(request.model);
  if (model == nullptr) {
    return UsageError(UnknownName("model", request.model, ModelNames()));
  }
  const std::vector<Parameter>& known = model->parameters;
  ChosenModel chosen = {model, {}};
  for (const Parameter& parameter : known) {
    chosen.values.push_back(parameter.default_value);
  }
  for (const ParameterValue& given : request.parameters) {
    const auto found = std::ranges::find_if(known, [&](const Parameter& p) {
      return given.name == p.name ||
             (!p.alias.empty() && given.name == p.alias);
    });
    if (found == known.end()) return NoSuchParameter(*model, given.name);
    BOXCOVER_RETURN_IF_ERROR(CheckValue(*found, given.value));
    chosen.values[found - known.begin()] = given.value;
  }
  return chosen;
}

}  // namespace

std::vector<std::string> ModelNames() {
  std::vector<std::string> names;
  for (const Model& model : generators::AllModels())
    names.push_back(model.name);
  return names;
}

absl::StatusOr<ModelFacts> FactsOf(const GenerateRequest& request,
                                   uint64_t memory_bytes) {
  BOXCOVER_ASSIGN_OR_RETURN(const ChosenModel chosen, Choose(request));
  const auto& [model, values] = chosen;
  BOXCOVER_RETURN_IF_ERROR(BlameRequest(model->check(values, memory_bytes)));
  ModelFacts facts = {model->name, model->dimension(values)};
  if (facts.dimension) facts.degree_exponent = model->degree_exponent(values);
  facts.has_lengths = model->dimension_by_lengths != nullptr;
  if (facts.has_lengths)
    facts.dimension_by_lengths = model->dimension_by_lengths(values);
  for (size_t i = 0; i < values.size(); ++i) {
    absl::StrAppendFormat(&facts.description, " %s=%.15g",
                          model->parameters[i].name, values[i]);
  }
  return facts;
}

absl::Status Check(const GenerateRequest& request) {
  return Choose(request).status();
}

absl::StatusOr<GenerateResult> Run(const GenerateRequest& request,
                                   const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(const ChosenModel chosen, Choose(request));
  const auto& [model, values] = chosen;
  BOXCOVER_RETURN_IF_ERROR(
      BlameRequest(model->check(values, context.memory_bytes)));
  Random random(request.seed);
  absl::StatusOr<Graph> graph =
      model->generate(values, random, context.memory_bytes);
  BOXCOVER_RETURN_IF_ERROR(BlameRequest(graph.status()));
  return GenerateResult{model->name, *std::move(graph)};
}

std::string Describe(const GenerateResult& result) {
  return absl::StrCat(
      result.model, ": ", result.graph.num_nodes(), " nodes, ",
      result.graph.num_edges(), " edges",
      result.graph.has_lengths() ? ", with lengths for --lengths direct" : "");
}

Network NetworkOf(GenerateResult result) {
  const NodeId nodes = result.graph.num_nodes();
  return {std::move(result.graph), NodeNames::Numbered(nodes)};
}

}  // namespace boxcover::api
