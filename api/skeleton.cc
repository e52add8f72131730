// A network's spanning tree of the greatest betweenness.

#include "analysis/skeleton/skeleton.h"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_format.h"
#include "analysis/skeleton/betweenness.h"
#include "api/analysis.h"
#include "api/metered_task.h"
#include "api/output.h"
#include "api/schema/requests.pb.h"
#include "api/subcommand.h"
#include "base/status_macros.h"
#include "report/skeleton.h"

namespace boxcover::api {
namespace {

struct SkeletonResult {
  Input input;
  Betweenness betweenness;
  // It has the network's nodes.
  Graph tree;
};

// Every node of the core while that takes seconds, and else a sample. A search
// by lengths takes some five times as long.
NodeId DefaultSources(CoreSize core, Metric metric) {
  constexpr NodeId kSampledSources = 1000;
  const double most_nodes_times_edges = metric == Metric::kHops ? 5e8 : 1e8;
  return 1.0 * core.nodes * core.edges <= most_nodes_times_edges
             ? core.nodes
             : kSampledSources;
}

absl::StatusOr<SkeletonResult> FindSkeleton(
    const proto::SkeletonRequest& request, uint64_t seed, const Input& input,
    const Context& context) {
  const Graph& graph = input.graph();
  const BetweennessOptions options = {
      [&](CoreSize core) -> NodeId {
        return std::min<uint64_t>(request.has_sources()
                                      ? request.sources()
                                      : DefaultSources(core, graph.metric()),
                                  core.nodes);
      },
      seed, context.memory_bytes};
  Betweenness betweenness = {ArrayIn<double>(request.known_betweenness())};
  if (betweenness.of_edge.size() != graph.num_edges()) {
    BOXCOVER_ASSIGN_OR_RETURN(betweenness, AsTask(context, "betweenness", [&] {
                                return EdgeBetweenness(graph, options);
                              }));
  }
  Graph tree = HeaviestTree(graph, betweenness.of_edge, seed);
  return SkeletonResult{input, std::move(betweenness), std::move(tree)};
}

std::string Describe(const SkeletonResult& result) {
  return absl::StrFormat(
      "The skeleton keeps %d of %d edges, by %s.", result.tree.num_edges(),
      result.input.graph().num_edges(),
      report::BetweennessText(result.betweenness.sampled_sources));
}

// Sets the boxes of the skeleton beside those of the network.
absl::StatusOr<Analyzed> CoverSkeleton(const SkeletonResult& result,
                                       const Findings& network,
                                       const Context& context) {
  return AsTask(
      context, "covering the skeleton", [&]() -> absl::StatusOr<Analyzed> {
        const SkeletonFindings findings = {
            {network.method, network.boxes.curve},
            ProvenCurveOfTree(result.tree, network.boxes.extent.scale,
                              SpacingOf(network.is_quick)),
            BranchingByDepth(result.tree),
            result.betweenness.sampled_sources};
        return Analyzed{
            Describe(result) + " " + report::SkeletonSentence(findings),
            report::SkeletonTable(findings), report::SkeletonSection(findings)};
      });
}

// Every edge of the network, and whether the skeleton has it.
Table BetweennessTable(const SkeletonResult& result) {
  const NodeNames& names = result.input.names();
  Table table({"source", "target", "betweenness", "in_skeleton"});
  auto betweenness = result.betweenness.of_edge.begin();
  for (const auto [from, to] : result.input.graph().Edges()) {
    table.AddRow({TextCell(names[from]), TextCell(names[to]),
                  NumberCell(*betweenness++),
                  IntegerCell(std::ranges::binary_search(
                      result.tree.neighbors(from), to))});
  }
  return table;
}

absl::Status WriteSkeleton(const proto::SkeletonRequest& request,
                           const SkeletonResult& result,
                           const Context& context) {
  const Output output = OutputOf(request.output(), context);
  const NodeNames& names = result.input.names();
  BOXCOVER_RETURN_IF_ERROR(WriteTable(BetweennessTable, result,
                                      Beside(output, request.betweenness()),
                                      context));
  return output.NamesTable()
             ? Write(EdgeTable(result.tree, &names), output, context)
             : Write(Network{result.tree, names, result.input.network->data},
                     output, context);
}

absl::StatusOr<Analyzed> AnalyzeSkeleton(const proto::SkeletonRequest& request,
                                         DimensionResult& dimension,
                                         const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(
      const SkeletonResult result,
      FindSkeleton(request, dimension.request.covering().seed(),
                   dimension.input, context));
  return CoverSkeleton(result, dimension.findings, context);
}

absl::StatusOr<Answer> PerformSkeleton(const proto::SkeletonRequest& request,
                                       const Input& input,
                                       const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(
      SkeletonResult result,
      FindSkeleton(request, request.covering().seed(), input, context));
  Analyzed found = {Describe(result), {}, {}};
  std::optional<DimensionResult> dimension;
  if (request.curves() || request.has_counts() || request.has_pictures()) {
    BOXCOVER_ASSIGN_OR_RETURN(
        dimension, Measure(DimensionBefore(request), input, context));
    BOXCOVER_ASSIGN_OR_RETURN(
        found, CoverSkeleton(result, dimension->findings, context));
  }
  context.observer->Note(found.summary);
  BOXCOVER_RETURN_IF_ERROR(WriteSkeleton(request, result, context));
  if (dimension) {
    BOXCOVER_RETURN_IF_ERROR(
        Write(found.table,
              Beside(OutputOf(request.output(), context), request.counts()),
              context));
    BOXCOVER_RETURN_IF_ERROR(
        WritePictures(request.pictures(), *dimension, found.section, context));
  }
  return [found, result = std::move(result)] {
    Parts parts = PartsOf(found);
    parts["ends"] = Bytes::Of(result.tree.Edges());
    if (result.tree.has_lengths())
      parts["lengths"] = Bytes::Of(result.tree.Lengths());
    parts["betweenness"] = Bytes::Of(result.betweenness.of_edge);
    parts["sampled_sources"] = result.betweenness.sampled_sources;
    return parts;
  };
}

const bool kSkeletonIsRegistered =
    Register<proto::SkeletonRequest>({.perform = PerformSkeleton,
                                      .analyze = AnalyzeSkeleton,
                                      .overview = report::SkeletonOverview});

}  // namespace

}  // namespace boxcover::api
