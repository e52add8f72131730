#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "absl/strings/str_cat.h"
#include "base/memory.h"
#include "base/option_text.h"
#include "base/status_macros.h"
#include "io/formats/in_memory/assemble.h"
#include "io/formats/in_memory/builder.h"
#include "io/formats/tables/graph_vetoes.h"
#include "io/formats/weight_attribute.h"

namespace boxcover::in_memory {
namespace {

absl::Status CheckEdges(const Edges& edges, const ReadOptions& options) {
  const auto is_unknown = [&](NodeId node) {
    return node != kNoNode && node >= edges.names.texts.size();
  };
  if (std::ranges::any_of(edges.ends,
                          [&](Edge edge) {
                            return is_unknown(edge.from) || is_unknown(edge.to);
                          }) ||
      (!edges.weights.empty() && edges.weights.size() != edges.ends.size())) {
    return absl::InvalidArgumentError(
        absl::StrCat(kName, ": its nodes, edges and weights do not agree"));
  }
  if (options.two_mode == true && !edges.end_names) {
    return absl::InvalidArgumentError(
        absl::StrCat(OptionText("two_mode"),
                     " is for a matrix or a table of edges; the nodes of this ",
                     edges.title, " are distinct already"));
  }
  if (!options.missing.empty())
    return absl::InvalidArgumentError(
        OptionText("missing") +
        " is for a file or a matrix; write a missing end as None");
  return CheckOptions(options);
}

}  // namespace

absl::Status CheckEdgeCount(uint64_t edges, const ReadOptions& options) {
  // The ends and the weight are held by the caller and again by the builder.
  constexpr uint64_t kBytesPerEdge = 2 * (sizeof(Edge) + sizeof(double));
  return CheckMemory(
      absl::StrCat(kName, ": a network of ", formats::Counted(edges, "edge")),
      std::min(edges, UINT64_MAX / kBytesPerEdge) * kBytesPerEdge,
      options.memory_bytes);
}

bool NeedsWeights(const ReadOptions& options) {
  return Builder(options).network.needs_weights();
}

absl::Status CheckOptions(const ReadOptions& options) {
  const std::pair<const char*, bool> given[] = {
      {"header", !options.header.empty()},
      {"footer", options.footer == "yes"},
      {"rows", !options.rows.empty()},
      {"diagonal", !options.diagonal.empty()},
      {"decimal", !options.decimal.empty()},
      {"separator", !options.separator.empty()},
      {"cell_separator",
       !options.cell_separator.empty() && options.cell_separator != "none"},
      {"comments", !options.comments.empty()},
      {"encoding", !options.encoding.empty()},
      {"member", !options.member.empty()},
      {"graph", options.graph != 0},

      {"spellings", options.spellings == "merge"},
      {"skip_columns", !options.skip_columns.empty()}};
  for (const auto& [option, is_given] : given) {
    if (!is_given) continue;
    return absl::InvalidArgumentError(absl::StrCat(
        OptionText(option), " is for a file, not for a graph in memory"));
  }
  return CheckReadOptions(options);
}

absl::StatusOr<Assembled> Assemble(Edges edges, const ReadOptions& options) {
  BOXCOVER_RETURN_IF_ERROR(CheckEdges(edges, options));
  Builder builder(options);
  formats::NetworkBuilder& network = builder.network;
  const NodeId nodes = edges.names.texts.size();
  builder.AddNodes(std::move(edges.names));
  network.DeclareCrs(edges.data.crs);
  for (const NodeColumn& column : edges.data.columns) {
    for (NodeId i = 0; i < column.nodes.size(); ++i)
      network.Attribute(column.nodes[i], column.name, column.values[i],
                        column.type);
  }
  network.Reserve(edges.ends.size());
  for (size_t i = 0; i < edges.ends.size(); ++i) {
    builder.AddEdge(edges.ends[i].from, edges.ends[i].to,
                    edges.weights.empty() ? NAN : edges.weights[i]);
  }
  BOXCOVER_RETURN_IF_ERROR(network.status());

  if (std::ranges::any_of(edges.weights,
                          [](double weight) { return std::isfinite(weight); }))
    network.SawWeights();
  network.DescribeWeights(formats::KindOfWeight(edges.weight_name));
  if (network.needs_weights() && !edges.weight_name.empty())
    network.Remark("weights taken from " + formats::Excerpt(edges.weight_name));
  if (edges.directed) {
    network.SawDirections();
    network.Warn(0,
                 "it is directed, but an edge in either direction is taken as "
                 "a link; to confirm that, make it undirected first");
  }
  for (const std::string& warning : edges.warnings) network.Warn(0, warning);
  if (!edges.padded) network.TellOfMissingEnds();
  if (!edges.unnamed_ends.empty())
    BOXCOVER_RETURN_IF_ERROR(
        formats::VetoTableOfNodes(builder.source, edges.unnamed_ends, network));
  if (const auto& names = edges.end_names)
    BOXCOVER_RETURN_IF_ERROR(formats::SettleModes(builder.source, (*names)[0],
                                                  (*names)[1], network));

  Assembled assembled;
  BOXCOVER_ASSIGN_OR_RETURN(assembled.loaded, network.Finish(edges.title));
  if (assembled.loaded.network.names.size() > nodes)
    assembled.split = formats::NodesByMode(edges.ends, nodes);
  return assembled;
}

}  // namespace boxcover::in_memory
