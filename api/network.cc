#include "api/network.h"

#include <filesystem>
#include <utility>

#include "absl/strings/str_cat.h"
#include "api/errors.h"
#include "api/metered_task.h"
#include "base/atomic_file.h"
#include "base/status_macros.h"
#include "io/catalogue/catalogue.h"

namespace boxcover::api {
namespace {

absl::StatusOr<LoadedNetwork> Read(const NetworkSource& source,
                                   const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(AsUsageError(CheckReadOptions(source.reading)));
  const absl::StatusOr<std::string> path =
      ResolveNetwork(source.name, source.data);
  if (absl::IsInvalidArgument(path.status())) {
    if (const auto nearest = Suggest(source.name, CatalogueNames())) {
      return absl::NotFoundError(absl::StrCat(
          path.status().message(), "; did you mean ", *nearest, "?"));
    }
  }
  BOXCOVER_RETURN_IF_ERROR(path.status());
  ReadOptions options = source.reading;
  options.memory_bytes = context.memory_bytes;
  return AsTask(context, "reading",
                [&] { return ReadNetwork(*path, options); });
}

void KeepLargestComponent(Input& input) {
  const NodeId all = input.graph().num_nodes();
  input.network = std::make_shared<Network>(LargestComponent(*input.network));
  if (input.graph().num_nodes() == all) return;
  absl::StrAppend(&input.note, "; using the largest component, of ",
                  input.graph().num_nodes(), " nodes and ",
                  input.graph().num_edges(), " edges");
}

}  // namespace

absl::StatusOr<Input> Load(const NetworkSource& source,
                           Component default_component,
                           const Context& context) {
  Input input = {source.in_memory, InputName(source.name), ""};
  if (input.network == nullptr) {
    BOXCOVER_ASSIGN_OR_RETURN(LoadedNetwork loaded, Read(source, context));
    input.network = std::make_shared<Network>(std::move(loaded.network));
    input.note = std::move(loaded.note);
    input.warnings = std::move(loaded.warnings);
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

std::vector<std::string> PathsOf(const NetworkSource& source) {
  if (source.in_memory != nullptr) return {};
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

Table EdgeTable(const Graph& graph) {
  Table table({"source", "target"});
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    if (graph.degree(node) == 0)
      table.AddRow({IntegerCell(node), IntegerCell(node)});
    for (const NodeId neighbor : graph.neighbors(node)) {
      if (node < neighbor)
        table.AddRow({IntegerCell(node), IntegerCell(neighbor)});
    }
  }
  return table;
}

}  // namespace boxcover::api
