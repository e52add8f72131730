#include "api/generate.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "api/errors.h"
#include "api/output.h"
#include "api/schema/requests.pb.h"
#include "api/subcommand.h"
#include "base/cancel.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "generators/models.h"
#include "generators/spoil.h"
#include "io/formats/write_network.h"

namespace boxcover::api {
namespace {

using generators::Model;
using generators::Parameter;

struct ChosenModel {
  const Model* model;
  std::vector<double> values;
  const generators::Spoiler* spoiler;
};

std::string ParameterText(const std::string& name) {
  return OptionText(absl::StrReplaceAll(name, {{"-", "_"}}));
}

absl::Status NoSuchParameter(const Model& model, const std::string& name) {
  std::vector<std::string> options;
  options.reserve(model.parameters.size());
  for (const Parameter& known : model.parameters)
    options.push_back(ParameterText(known.name));
  return UsageError(
      absl::StrCat(model.name, " has no ", ParameterText(name), "; it takes ",
                   options.empty() ? "none" : absl::StrJoin(options, ", ")));
}

absl::Status CheckValue(const Parameter& parameter, double value) {
  // The model itself says which real numbers it cannot take.
  if (!parameter.whole ||
      (value == std::floor(value) && value >= std::max(parameter.least, 0.0) &&
       value <= parameter.most)) {
    return absl::OkStatus();
  }
  return UsageError(
      absl::StrFormat("%s is a whole number from 0 to %.0f, not %.15g",
                      ParameterText(parameter.name), parameter.most, value));
}

// A model's invalid argument is the request's fault; a lack of memory is not.
absl::Status BlameRequest(const absl::Status& status) {
  return absl::IsInvalidArgument(status) ? AsUsageError(status) : status;
}

absl::StatusOr<ChosenModel> Choose(const proto::GenerateRequest& request) {
  const Model* const model = generators::ModelNamed(request.model());
  if (model == nullptr) {
    return UsageError(UnknownName("model", request.model(), ModelNames()));
  }
  const std::vector<Parameter>& known = model->parameters;
  ChosenModel chosen = {model, {}, generators::SpoilerNamed(request.spoil())};
  if (request.has_spoil() && chosen.spoiler == nullptr)
    return UsageError(UnknownName("flaw", request.spoil(), FlawNames()));
  for (const Parameter& parameter : known) {
    chosen.values.push_back(parameter.default_value);
  }
  for (const proto::Parameter& given : request.parameters()) {
    const auto found = std::ranges::find_if(known, [&](const Parameter& p) {
      return given.name() == p.name ||
             (!p.alias.empty() && given.name() == p.alias);
    });
    if (found == known.end()) return NoSuchParameter(*model, given.name());
    BOXCOVER_RETURN_IF_ERROR(CheckValue(*found, given.value()));
    chosen.values[found - known.begin()] = given.value();
  }
  return chosen;
}

absl::StatusOr<Answer> PerformGenerate(const proto::GenerateRequest& request,
                                       const Input&, const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(Graph graph,
                            Generate(request, context.memory_bytes));
  // Making a model cannot be stopped, and a caller that has stopped waiting
  // must find no file written later.
  if (context.observer->ShouldCancel()) return base::Interrupted();
  context.observer->Note(
      absl::StrCat(request.model(), ": ", graph.num_nodes(), " nodes, ",
                   graph.num_edges(), " edges",
                   graph.has_lengths()
                       ? ", with lengths for " + OptionText("lengths", "direct")
                       : ""));
  const Input made = Input::Of(std::move(graph));
  BOXCOVER_RETURN_IF_ERROR(
      Write(*made.network, OutputOf(request.output(), context), context));
  return [made] {
    return Parts{{"edge_list", Bytes{FormatEdgeList(*made.network)}}};
  };
}

const bool kGenerateIsRegistered = Register<proto::GenerateRequest>(
    {.check = [](const auto& request) { return Choose(request).status(); },
     .perform = PerformGenerate});

}  // namespace

std::vector<ParameterUse> ModelParameterUses() {
  std::vector<ParameterUse> uses;
  // For each option, its meanings and the models that share each.
  std::map<std::string, std::vector<std::pair<std::string, std::string>>>
      meanings;
  for (const Model& model : generators::AllModels()) {
    for (const Parameter& parameter : model.parameters) {
      const std::string meaning = absl::StrCat(parameter.meaning, " (default ",
                                               parameter.default_value, ")");
      for (const std::string& name : {parameter.name, parameter.alias}) {
        if (name.empty()) continue;
        auto use = std::ranges::find(uses, name, &ParameterUse::name);
        if (use == uses.end()) use = uses.insert(use, {name});
        use->whole &= parameter.whole;
        auto& its = meanings[name];
        const auto same = std::ranges::find_if(
            its, [&](const auto& known) { return known.second == meaning; });
        if (same == its.end()) {
          its.emplace_back(model.name, meaning);
        } else {
          absl::StrAppend(&same->first, ", ", model.name);
        }
      }
    }
  }
  for (ParameterUse& use : uses)
    use.help =
        absl::StrJoin(meanings[use.name], "; ", absl::PairFormatter(": "));
  return uses;
}

std::vector<std::string> ModelNames() {
  std::vector<std::string> names;
  for (const Model& model : generators::AllModels())
    names.push_back(model.name);
  return names;
}

std::vector<std::string> FlawNames() {
  std::vector<std::string> names;
  for (const generators::Spoiler& spoiler : generators::AllSpoilers())
    names.emplace_back(spoiler.name);
  return names;
}

absl::StatusOr<ModelFacts> FactsOf(const proto::GenerateRequest& request,
                                   uint64_t memory_bytes) {
  BOXCOVER_ASSIGN_OR_RETURN(const ChosenModel chosen, Choose(request));
  const auto& [model, values, spoiler] = chosen;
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
  if (spoiler == nullptr) return facts;
  return ModelFacts{absl::StrCat(facts.description, " spoil=", spoiler->name),
                    facts.dimension, spoiler->gives_lengths, facts.dimension};
}

absl::StatusOr<Graph> Generate(const proto::GenerateRequest& request,
                               uint64_t memory_bytes) {
  BOXCOVER_ASSIGN_OR_RETURN(const ChosenModel chosen, Choose(request));
  const auto& [model, values, spoiler] = chosen;
  BOXCOVER_RETURN_IF_ERROR(BlameRequest(model->check(values, memory_bytes)));
  Random random(request.covering().seed());
  absl::StatusOr<Graph> graph = model->generate(values, random, memory_bytes);
  BOXCOVER_RETURN_IF_ERROR(BlameRequest(graph.status()));
  if (spoiler == nullptr) return graph;
  return generators::Spoiled(*graph, *spoiler, random, memory_bytes);
}

}  // namespace boxcover::api
