#include "api/network.h"

#include <algorithm>
#include <filesystem>
#include <utility>

#include "absl/strings/str_cat.h"
#include "api/errors.h"
#include "api/metered_task.h"
#include "base/atomic_file.h"
#include "base/option_text.h"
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
  const ReadOptions& options = source.reading;
  if (source.reader)
    return AsTask(context, "reading", [&] { return source.reader(options); });
  BOXCOVER_ASSIGN_OR_RETURN(const std::string path, FindFile(source));
  return AsTask(context, "reading", [&] {
    return ReadNetwork(path, path == source.name
                                 ? options
                                 : AsCatalogued(source.name, options));
  });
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
  input.nodes_left_out = input.graph().num_nodes() - nodes.size();
  input.kept_nodes = std::move(nodes);
  if (!input.weights.empty()) DropOtherWeights(input);
  input.network =
      std::make_shared<Network>(Subnetwork(*input.network, input.kept_nodes));
  absl::StrAppend(&input.note, "; using the largest component, of ",
                  input.graph().num_nodes(), " nodes and ",
                  input.graph().num_edges(), " edges");
}

}  // namespace

Metric MetricOf(const proto::Reading& reading) {
  return reading.lengths().empty() ? Metric::kHops : Metric::kLengths;
}

ReadOptions ReadOptionsOf(const proto::Reading& reading) {
  ReadOptions options = {.format = reading.input_format(),
                         .columns = reading.columns(),
                         .header = reading.header(),
                         .separator = reading.separator(),
                         .comments = reading.comments(),
                         .encoding = reading.encoding(),
                         .names = reading.names(),
                         .member = reading.member(),
                         .graph = reading.graph(),
                         .weight = reading.weight(),
                         .zero_weights = reading.zero_weights(),
                         .missing = reading.missing(),
                         .spellings = reading.spellings(),
                         .footer = reading.footer(),
                         .cell_separator = reading.cell_separator(),
                         .skip_columns = reading.skip_columns(),
                         .strict = reading.strict(),
                         .lengths = reading.lengths(),
                         .rows = reading.rows(),
                         .diagonal = reading.diagonal(),
                         .decimal = reading.decimal()};
  if (reading.has_two_mode()) options.two_mode = reading.two_mode();
  if (reading.one_mode()) options.two_mode = false;
  if (reading.has_min_weight()) options.min_weight = reading.min_weight();
  if (reading.has_max_weight()) options.max_weight = reading.max_weight();
  if (reading.has_keep_strongest())
    options.keep_strongest = reading.keep_strongest();
  return options;
}

ResolveOptions ResolveOptionsOf(const proto::Data& data) {
  return {data.data_dir(), data.download(), data.mirror()};
}

absl::Status CheckReading(const proto::Reading& reading) {
  if (reading.two_mode() && reading.one_mode()) {
    return UsageError(absl::StrCat("give ", OptionText("two_mode"), " or ",
                                   OptionText("one_mode"), ", not both"));
  }
  return AsUsageError(CheckReadOptions(ReadOptionsOf(reading)));
}

Input Input::Of(Graph graph) {
  const NodeId nodes = graph.num_nodes();
  return {std::make_shared<Network>(
              Network{std::move(graph), NodeNames::Numbered(nodes)}),
          "the graph", ""};
}

absl::StatusOr<Input> Load(const NetworkSource& source,
                           const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(LoadedNetwork loaded, Read(source, context));
  Input input = {
      .network = std::make_shared<Network>(std::move(loaded.network)),
      .name = InputName(source.name),
      .note = std::move(loaded.note),
      .warnings = std::move(loaded.warnings),
      .weights = std::move(loaded.weights),
      .reading = source.reading,
      .listed = std::move(loaded.listed)};
  if (source.largest_component) KeepLargestComponent(input);
  context.observer->Note(absl::StrCat(input.name, ": ", input.note));
  for (const std::string& warning : input.warnings)
    context.observer->Warn(warning);
  return input;
}

absl::Status Warn(const std::string& text, Input& input,
                  const Context& context) {
  if (input.reading.strict)
    return absl::InvalidArgumentError(
        text +
        absl::StrCat(" (", OptionText("strict"), " makes this an error)"));
  context.observer->Warn(text);
  input.warnings.push_back(text);
  return absl::OkStatus();
}

std::vector<std::string> PathsOf(const proto::Source& source) {
  const std::string& name = source.network();
  if (name.empty()) return {};
  std::vector<std::string> paths = {name};
  std::error_code ignored;
  // A file wins over a name of the catalogue, which is then not even parsed.
  if (name == "-" || std::filesystem::is_regular_file(name, ignored))
    return paths;
  if (const CatalogueEntry* entry = FindInCatalogue(name)) {
    for (const std::string& folder : DataFolders(source.data().data_dir())) {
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
