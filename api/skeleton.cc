#include "api/skeleton.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "absl/strings/str_format.h"
#include "analysis/skeleton/skeleton.h"
#include "api/errors.h"
#include "api/metered_task.h"
#include "base/status_macros.h"

namespace boxcover::api {
namespace {

absl::StatusOr<SkeletonResult> FindSkeleton(const Input& input,
                                            const SkeletonRequest& request,
                                            const Context& context) {
  const Graph& graph = input.graph();
  const BetweennessOptions options = {
      [&](CoreSize core) -> NodeId {
        return std::min<uint64_t>(
            request.sources.value_or(DefaultSources(core, graph.metric())),
            core.nodes);
      },
      request.seed, context.memory_bytes};
  BOXCOVER_ASSIGN_OR_RETURN(Betweenness betweenness,
                            AsTask(context, "betweenness", [&] {
                              return EdgeBetweenness(graph, options);
                            }));
  Graph tree = HeaviestTree(graph, betweenness.of_edge, request.seed);
  return SkeletonResult{input, std::move(betweenness), std::move(tree)};
}

absl::StatusOr<SkeletonResult> WithCurves(DimensionResult dimension,
                                          const SkeletonRequest& request,
                                          const Context& context) {
  BOXCOVER_ASSIGN_OR_RETURN(SkeletonResult result,
                            FindSkeleton(dimension.input, request, context));
  BOXCOVER_RETURN_IF_ERROR(AsTask(context, "covering the skeleton", [&] {
    result.findings = {
        {dimension.method, dimension.findings.boxes.curve},
        ProvenCurveOfTree(result.tree, dimension.findings.boxes.extent.scale),
        BranchingByDepth(result.tree),
        result.betweenness.sampled_sources};
    return absl::OkStatus();
  }));
  result.dimension = std::move(dimension);
  return result;
}

}  // namespace

// A search by lengths takes some five times as long.
NodeId DefaultSources(CoreSize core, Metric metric) {
  const double most_nodes_times_edges = metric == Metric::kHops ? 5e9 : 1e9;
  return 1.0 * core.nodes * core.edges <= most_nodes_times_edges
             ? core.nodes
             : kSampledSources;
}

absl::Status Check(const SkeletonRequest& request) {
  if (request.sources == 0) return UsageError("--sources is at least 1");
  return absl::OkStatus();
}

absl::StatusOr<SkeletonResult> Run(const SkeletonRequest& request,
                                   const Context& context) {
  BOXCOVER_RETURN_IF_ERROR(Check(request));
  if (request.curves) {
    BOXCOVER_ASSIGN_OR_RETURN(
        DimensionResult dimension,
        Run(DimensionRequest{.network = request.network,
                             .covering = {.seed = request.seed}},
            context));
    return WithCurves(std::move(dimension), request, context);
  }
  BOXCOVER_ASSIGN_OR_RETURN(const Input input,
                            Load(request.network, request.kComponent, context));
  return FindSkeleton(input, request, context);
}

absl::StatusOr<SkeletonResult> SkeletonAfter(DimensionResult dimension,
                                             const Context& context) {
  const SkeletonRequest request = {.seed = dimension.request.covering.seed};
  return WithCurves(std::move(dimension), request, context);
}

std::string Describe(const SkeletonResult& result) {
  const std::string kept = absl::StrFormat(
      "The skeleton keeps %d of %d edges, by %s.", result.tree.num_edges(),
      result.input.graph().num_edges(),
      report::BetweennessText(result.betweenness.sampled_sources));
  return result.findings
             ? kept + " " + report::SkeletonSentence(*result.findings)
             : kept;
}

Table Tabulate(const SkeletonResult& result) {
  return EdgeTable(result.tree, &result.input.names());
}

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

}  // namespace boxcover::api
