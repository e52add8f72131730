#include "api/network.h"

#include <algorithm>
#include <filesystem>
#include <utility>

#include "absl/strings/str_cat.h"
#include "api/errors.h"
#include "api/metered_task.h"
#include "base/atomic_file.h"
#include "base/status_macros.h"
#include "graph/components.h"
#include "graph/lengths.h"
#include "io/catalogue/catalogue.h"

namespace boxcover::api {
namespace {

absl::StatusOr<std::string> FindFile(const NetworkSource& source) {
  absl::StatusOr<std::string> path = ResolveNetwork(source.name, source.data);
  const bool is_unknown = absl::IsInvalidArgument(path.status()) &&
                          FindInCatalogue(source.name) == nullptr;
  if (!is_unknown) return path;
  const std::optional<std::string> nearest =
      Suggest(source.name, CatalogueNames());
  return absl::NotFoundError(absl::StrCat(
      path.status().message(),
      nearest ? absl::StrCat("; did you mean ", *nearest, "?") : ""));
}

absl::StatusOr<LoadedNetwork> Read(const NetworkSource& source,
                                   const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(AsUsageError(CheckReadOptions(source.reading)));
  ReadOptions options = source.reading;
  options.memory_bytes = context.memory_bytes;
  if (source.reader)
    return AsTask(context, "reading", [&] { return source.reader(options); });
  BOXCOVER_ASSIGN_OR_RETURN(const std::string path, FindFile(source));
  return AsTask(context, "reading", [&] { return ReadNetwork(path, options); });
}

// The edges keep their order, since the nodes do.
void DropOtherWeights(Input& input) {
  size_t edge = 0, kept = 0;
  for (const auto [from, to] : input.graph().Edges()) {
    input.weights[kept] = input.weights[edge++];
    kept += std::ranges::binary_search(input.kept_nodes, from);
  }
  input.weights.resize(kept);
}

void KeepLargestComponent(Input& input) {
  std::vector<NodeId> nodes = LargestComponentNodes(input.graph());
  if (nodes.size() == input.graph().num_nodes()) return;
  input.kept_nodes = std::move(nodes);
  if (!input.weights.empty()) DropOtherWeights(input);
  input.network = std::make_shared<Network>(LargestComponent(*input.network));
  absl::StrAppend(&input.note, "; using the largest component, of ",
                  input.graph().num_nodes(), " nodes and ",
                  input.graph().num_edges(), " edges");
}

}  // namespace

std::vector<std::string> ComponentNames() { return {"all", "largest"}; }

absl::StatusOr<Component> ParseComponent(absl::string_view name) {
  if (name == "all") return Component::kAll;
  if (name == "largest") return Component::kLargest;
  return UsageError(UnknownName("component", name, ComponentNames()));
}

absl::Status SetTwoMode(bool two_mode, ReadOptions& reading) {
  if (reading.two_mode == !two_mode)
    return UsageError("give --two-mode or --one-mode, not both");
  reading.two_mode = two_mode;
  return absl::OkStatus();
}

Metric NetworkSource::metric() const {
  if (in_memory != nullptr) return in_memory->graph.metric();
  return reading.lengths.empty() ? Metric::kHops : Metric::kLengths;
}

absl::StatusOr<Input> Load(const NetworkSource& source,
                           Component default_component,
                           const Context& context) {
  Input input = {source.in_memory, InputName(source.name), ""};
  if (input.network == nullptr) {
    BOXCOVER_ASSIGN_OR_RETURN(LoadedNetwork loaded, Read(source, context));
    input.network = std::make_shared<Network>(std::move(loaded.network));
    input.note = std::move(loaded.note);
    input.warnings = std::move(loaded.warnings);
    input.weights = std::move(loaded.weights);
  } else if (!source.reading.lengths.empty()) {
    return UsageError(
        "--lengths is for a file; a network in memory brings its own");
  } else if (input.names().size() != input.graph().num_nodes()) {
    return absl::InvalidArgumentError(
        absl::StrCat(input.name, ": there are ", input.names().size(),
                     " names for ", input.graph().num_nodes(), " nodes"));
  } else {
    input.note = absl::StrCat(input.graph().num_nodes(), " nodes, ",
                              input.graph().num_edges(), " edges");
  }
  if (source.component.value_or(default_component) == Component::kLargest) {
    KeepLargestComponent(input);
  }
  context.observer->Note(absl::StrCat(input.name, ": ", input.note));
  for (const std::string& warning : input.warnings)
    context.observer->Warn(warning);
  return input;
}

absl::Status Warn(const std::string& text, const NetworkSource& source,
                  Input& input, const Context& context) {
  if (source.reading.strict)
    return absl::InvalidArgumentError(text + " (--strict makes this an error)");
  context.observer->Warn(text);
  input.warnings.push_back(text);
  return absl::OkStatus();
}

std::vector<std::string> PathsOf(const NetworkSource& source) {
  if (source.in_memory != nullptr || source.reader) return {};
  std::vector<std::string> paths = {source.name};
  std::error_code ignored;
  // A file wins over a name of the catalogue, which is then not even parsed.
  if (source.name == "-" ||
      std::filesystem::is_regular_file(source.name, ignored)) {
    return paths;
  }
  if (const CatalogueEntry* entry = FindInCatalogue(source.name)) {
    for (const std::string& folder : DataFolders(source.data.data_dir)) {
      paths.push_back(std::filesystem::path(folder) / entry->file);
    }
  }
  return paths;
}

Table EdgeTable(const Graph& graph, const NodeNames* names) {
  std::vector<std::string> columns = {"source", "target"};
  std::vector<double> lengths;
  if (graph.has_lengths()) {
    columns.emplace_back("length");
    lengths = graph.Lengths();
  }
  Table table(std::move(columns));
  auto length = lengths.begin();
  const auto cell = [&](NodeId node) {
    return names == nullptr ? IntegerCell(node) : TextCell((*names)[node]);
  };
  const auto add = [&](NodeId from, NodeId to) {
    std::vector row = {cell(from), cell(to)};
    if (graph.has_lengths())
      row.push_back({TableCell::kReal, ExactText(from == to ? 0 : *length++)});
    table.AddRow(row);
  };
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    if (graph.degree(node) == 0) add(node, node);
    for (const NodeId neighbor : graph.neighbors(node)) {
      if (node < neighbor) add(node, neighbor);
    }
  }
  return table;
}

}  // namespace boxcover::api
