#include "algorithms/verify_edges.h"

#include <algorithm>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "algorithms/far_pair.h"
#include "base/cancel.h"
#include "base/status_macros.h"
#include "graph/lengths.h"

namespace boxcover {
namespace {

// Adds 1 to the count of each node nearer than `box_size` to `source`, and
// returns those nodes. `depth` is -1 everywhere, before and after.
std::vector<NodeId> CountNear(const Graph& graph, NodeId source, int box_size,
                              std::vector<int>& depth,
                              std::vector<int>& counts) {
  std::vector<NodeId> ball = {source};
  depth[source] = 0;
  for (size_t next = 0; next < ball.size() && depth[ball[next]] + 1 < box_size;
       ++next) {
    for (const NodeId neighbor : graph.neighbors(ball[next])) {
      if (depth[neighbor] >= 0) continue;
      depth[neighbor] = depth[ball[next]] + 1;
      ball.push_back(neighbor);
    }
  }
  for (const NodeId node : ball) {
    depth[node] = -1;
    ++counts[node];
  }
  return ball;
}

absl::StatusOr<int> HopsOf(double box_size) {
  if (IsWhole(box_size)) return WholeSize(box_size);
  return absl::FailedPreconditionError("a box size in hops is a whole number");
}

}  // namespace

absl::Status VerifyEdgeCover(const Graph& graph, const Cover& cover,
                             double box_size) {
  BOXCOVER_ASSIGN_OR_RETURN(const int hops, HopsOf(box_size));
  const std::vector<Edge> edges = graph.Edges();
  if (hops < 1)
    return absl::FailedPreconditionError("a box size is at least 1");
  if (cover.box_of.size() != edges.size() || cover.num_boxes > edges.size()) {
    return absl::FailedPreconditionError(absl::StrCat(
        "the cover has ", cover.box_of.size(), " edges in ", cover.num_boxes,
        " boxes, but the network has ", edges.size(), " edges"));
  }
  std::vector<std::vector<NodeId>> boxes(cover.num_boxes);
  for (size_t i = 0; i < edges.size(); ++i) {
    const auto [a, b] = edges[i];
    if (cover.box_of[i] >= cover.num_boxes)
      return absl::FailedPreconditionError(
          absl::StrCat("the edge from ", a, " to ", b, " is in no box"));
    boxes[cover.box_of[i]].insert(boxes[cover.box_of[i]].end(), {a, b});
  }
  algorithms::FarPairFinder finder(graph, hops);
  for (BoxId box = 0; box < cover.num_boxes; ++box) {
    base::StopIfCancelled();
    std::vector<NodeId>& nodes = boxes[box];
    if (nodes.empty())
      return absl::FailedPreconditionError(
          absl::StrCat("box ", box, " is empty"));
    std::sort(nodes.begin(), nodes.end());
    nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
    if (const auto far = finder.Find(nodes, kNoNode)) {
      return absl::FailedPreconditionError(
          absl::StrCat("nodes ", far->first, " and ", far->second,
                       " share a box but are at least ", hops, " apart"));
    }
  }
  return absl::OkStatus();
}

absl::Status VerifyEdgeWitness(const Graph& graph,
                               absl::Span<const NodeId> witness,
                               double box_size) {
  BOXCOVER_ASSIGN_OR_RETURN(const int hops, HopsOf(box_size));
  const std::vector<Edge> edges = graph.Edges();
  // The places in the witness of the edges whose first end is each node.
  std::vector<std::vector<size_t>> starting_at(graph.num_nodes());
  for (size_t i = 0; i < witness.size(); ++i) {
    if (witness[i] >= edges.size())
      return absl::FailedPreconditionError(
          absl::StrCat("the network has no edge number ", witness[i]));
    starting_at[edges[witness[i]].from].push_back(i);
  }
  std::vector<int> depth(graph.num_nodes(), -1);
  std::vector<int> ends_near(graph.num_nodes());
  for (size_t i = 0; i < witness.size(); ++i) {
    base::StopIfCancelled();
    const auto [a, b] = edges[witness[i]];
    const std::vector<NodeId> near_a =
        CountNear(graph, a, hops, depth, ends_near);
    const std::vector<NodeId> near_b =
        CountNear(graph, b, hops, depth, ends_near);
    for (const NodeId node : near_a) {
      for (const size_t other : starting_at[node]) {
        if (other == i || ends_near[node] < 2 ||
            ends_near[edges[witness[other]].to] < 2)
          continue;
        return absl::FailedPreconditionError(absl::StrCat(
            "a box of size ", hops, " could hold both edge ", witness[i],
            " and edge ", witness[other], " of the witness"));
      }
    }
    for (const NodeId node : near_a) ends_near[node] = 0;
    for (const NodeId node : near_b) ends_near[node] = 0;
  }
  return absl::OkStatus();
}

}  // namespace boxcover
