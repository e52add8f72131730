#include "experiments/inputs.h"

#include <algorithm>
#include <filesystem>
#include <memory>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "algorithms/methods.h"
#include "api/network.h"
#include "base/atomic_file.h"
#include "base/cancel.h"
#include "base/option_text.h"
#include "base/sha256.h"
#include "base/status_macros.h"
#include "experiments/config/configuration.h"
#include "experiments/config/model_request.h"
#include "experiments/schema/experiment.pb.h"
#include "graph/components.h"
#include "graph/search/extent.h"
#include "io/catalogue/catalogue.h"

namespace boxcover::experiments {
namespace {

// Small graphs are kept, not made again, up to a 32nd of the memory budget.
constexpr uint64_t kKeptShare = 32;

// The first release in which each model's seed gave the graph that it gives
// now.
constexpr char kModelsVersion[] = "1.0.0";

}  // namespace

absl::StatusOr<Origin> InputFinder::Find(const proto::Network& network,
                                         uint64_t seed) {
  if (options_.quick && network.slow()) {
    return Origin{.absence = absl::StrCat("the network is too large for ",
                                          OptionText("quick"))};
  }
  if (!options_.groups.empty() &&
      std::ranges::count(options_.groups, network.group()) == 0)
    return Origin{.absence = kInAnotherGroup};
  const std::string identity =
      network.has_model()
          ? absl::StrCat(seed, " ", network.model().ShortDebugString(), " ",
                         network.reading().lengths())
          : absl::StrCat(network.catalogue(), " ", network.file(), " ",
                         network.reading().ShortDebugString());
  if (!found_.contains(identity)) {
    BOXCOVER_ASSIGN_OR_RETURN(found_[identity], network.has_model()
                                                    ? FindModel(network, seed)
                                                    : FindFile(network));
  }
  return found_[identity];
}

absl::StatusOr<Origin> InputFinder::FindModel(const proto::Network& network,
                                              uint64_t seed) {
  BOXCOVER_ASSIGN_OR_RETURN(proto::GenerateRequest request,
                            RequestOf(network.model()));
  const api::Context context = {options_.memory_bytes};
  BOXCOVER_ASSIGN_OR_RETURN(const api::ModelFacts model,
                            api::FactsOf(request, context.memory_bytes));
  const bool by_lengths = MetricOf(network) == Metric::kLengths;
  Origin origin = {.description = model.description +
                                  (by_lengths ? " with its lengths" : ""),
                   .true_dimension = by_lengths ? model.dimension_by_lengths
                                                : model.dimension};
  origin.true_degree_exponent = model.degree_exponent;
  const uint32_t realizations = network.model().realizations();
  for (uint32_t i = 0; i < realizations; ++i) {
    request.mutable_covering()->set_seed(seed + i);
    const auto make = [request, context,
                       by_lengths]() -> absl::StatusOr<Graph> {
      absl::StatusOr<Graph> made = api::Generate(request, context.memory_bytes);
      // The fault is the configuration's, so it is not passed on as one of
      // usage.
      if (!made.ok())
        return absl::Status(made.status().code(), made.status().message());
      return by_lengths ? *std::move(made) : made->WithoutLengths();
    };
    origin.load = [make]() -> absl::StatusOr<Network> {
      BOXCOVER_ASSIGN_OR_RETURN(const Graph graph, make());
      return Network{graph, NodeNames::Numbered(graph.num_nodes())};
    };
    // Each shard would otherwise make every network of a large ensemble.
    std::optional<std::string> recipe;
    if (realizations > 1) {
      recipe =
          absl::StrFormat("version=%s methods=%d %s seed=%d", kModelsVersion,
                          kMethodsVersion, origin.description, seed + i);
    }
    BOXCOVER_RETURN_IF_ERROR(Add(network.name(), make, recipe, origin));
    origin.sha256 += inputs_[origin.inputs.back()].facts.sha256;
  }
  if (realizations > 1) origin.sha256 = Sha256(origin.sha256);
  return origin;
}

absl::StatusOr<Origin> InputFinder::FindFile(const proto::Network& network) {
  Origin origin = {.path = network.file()};
  if (const CatalogueEntry* entry = FindInCatalogue(network.catalogue())) {
    const absl::StatusOr<std::string> path =
        ResolveEntry(*entry, options_.data);
    if (absl::IsNotFound(path.status()) && !options_.require_data) {
      options_.note(entry->name +
                    absl::StrCat(" is not at hand, so it is left out; ",
                                 OptionText("download"), " gets it"));
      return Origin{.absence = kNotAtHand};
    }
    BOXCOVER_ASSIGN_OR_RETURN(origin.path, path);
  }
  origin.description = std::filesystem::path(origin.path).filename();
  api::NetworkSource source = {
      .name = origin.path,
      .reading = AsCatalogued(network.catalogue(),
                              api::ReadOptionsOf(network.reading()))};
  source.reading.memory_bytes = options_.memory_bytes;
  const api::Context context = {options_.memory_bytes};
  origin.load = [source, context]() -> absl::StatusOr<Network> {
    BOXCOVER_ASSIGN_OR_RETURN(const api::Input input,
                              api::Load(source, context));
    return *input.network;
  };
  // The file may be read again later, but is reported only the first time.
  const auto warnings =
      std::make_shared<std::optional<std::vector<std::string>>>();
  const auto read = [source, context, note = options_.note,
                     warn = options_.warn,
                     warnings]() -> absl::StatusOr<Graph> {
    BOXCOVER_ASSIGN_OR_RETURN(const api::Input input,
                              api::Load(source, context));
    if (!warnings->has_value()) {
      *warnings = input.warnings;
      note(input.name + ": " + input.note);
      for (const std::string& warning : input.warnings) warn(warning);
    }
    return input.graph();
  };
  BOXCOVER_RETURN_IF_ERROR(Add(network.name(), read, std::nullopt, origin));
  origin.warnings = warnings->value_or(std::vector<std::string>());
  BOXCOVER_ASSIGN_OR_RETURN(const std::string bytes,
                            ReadWholeFile(origin.path, options_.memory_bytes));
  origin.sha256 = Sha256(bytes);
  return origin;
}

absl::Status InputFinder::Add(const std::string& name, const Make& make,
                              const std::optional<std::string>& recipe,
                              Origin& origin) {
  if (options_.cancel()) return base::Interrupted();
  Input input = {name, {}, [make]() -> absl::StatusOr<Graph> {
                   BOXCOVER_ASSIGN_OR_RETURN(const Graph whole, make());
                   return LargestComponent(whole);
                 }};
  std::optional<GraphFacts> facts;
  if (recipe && !options_.fresh) facts = store_.LoadFacts(*recipe);
  if (!facts) {
    BOXCOVER_ASSIGN_OR_RETURN(Graph graph, make());
    const NodeId all_nodes = graph.num_nodes();
    if (all_nodes == 0) {
      return absl::InvalidArgumentError(name + ": the network has no nodes");
    }
    if (!recipe) origin.all_nodes = all_nodes;
    graph = LargestComponent(graph);
    if (graph.num_nodes() < all_nodes) {
      options_.note(
          absl::StrFormat("%s: taking the largest component, %d of %d nodes",
                          name, graph.num_nodes(), all_nodes));
    }
    const std::string sha256 = GraphSha256(graph);
    const std::string key = recipe.value_or("graph=" + sha256);
    if (!recipe) facts = store_.LoadFacts(key);
    if (!facts) {
      facts = {graph.num_nodes(), graph.num_edges(),
               ExtentOf(graph, options_.memory_bytes), sha256};
      BOXCOVER_RETURN_IF_ERROR(store_.SaveFacts(key, *facts));
    }
    if (kept_bytes_ + graph.MemoryBytes() <=
        options_.memory_bytes / kKeptShare) {
      kept_bytes_ += graph.MemoryBytes();
      input.make = [kept = std::move(graph)] { return kept; };
    }
  }
  input.facts = *facts;
  const auto same = std::ranges::find(inputs_, input.facts, &Input::facts);
  origin.inputs.push_back(same - inputs_.begin());
  if (same == inputs_.end()) inputs_.push_back(std::move(input));
  return absl::OkStatus();
}

}  // namespace boxcover::experiments
