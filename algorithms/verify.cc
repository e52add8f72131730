#include "algorithms/verify.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <mutex>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "algorithms/cover_checks.h"
#include "algorithms/far_pair.h"
#include "algorithms/length_checks.h"
#include "algorithms/own_paths.h"
#include "algorithms/verify_common.h"
#include "base/cancellable_for.h"
#include "base/progress.h"
#include "base/status_macros.h"
#include "graph/lengths.h"
#include "tbb/enumerable_thread_specific.h"

namespace boxcover {
namespace {

using algorithms::CheckArguments;
using algorithms::FarPairFinder;
using algorithms::Fault;
using algorithms::LengthChecker;
using algorithms::NameOf;
using algorithms::OwnPaths;
using Pair = std::pair<NodeId, NodeId>;

absl::Status CheckAssignment(const Graph& graph, const Cover& cover,
                             const NodeNames* names) {
  if (cover.box_of.size() != graph.num_nodes()) {
    return Fault("the cover has ", cover.box_of.size(),
                 " nodes, but the network has ", graph.num_nodes());
  }
  if (cover.num_boxes > graph.num_nodes()) {
    return Fault("the cover has more boxes than nodes");
  }
  std::vector<bool> used(cover.num_boxes);
  for (NodeId node = 0; node < graph.num_nodes(); ++node) {
    if (cover.box_of[node] >= cover.num_boxes) {
      return Fault("node ", NameOf(node, names), " is in no box");
    }
    used[cover.box_of[node]] = true;
  }
  const auto empty = std::find(used.begin(), used.end(), false);
  if (empty != used.end()) {
    return Fault("box ", empty - used.begin(), " is empty");
  }
  return absl::OkStatus();
}

double Hops(const Graph& graph, NodeId from, NodeId to) {
  std::vector<int> distance(graph.num_nodes(), -1);
  std::vector<NodeId> queue = {from};
  distance[from] = 0;
  for (size_t next = 0; next < queue.size(); ++next) {
    for (const NodeId neighbor : graph.neighbors(queue[next])) {
      if (distance[neighbor] >= 0) continue;
      distance[neighbor] = distance[queue[next]] + 1;
      queue.push_back(neighbor);
    }
  }
  return distance[to] < 0 ? HUGE_VAL : distance[to];
}

std::string DescribeDistance(const Graph& graph, NodeId from, NodeId to) {
  const double distance =
      graph.has_lengths() ? LengthChecker(graph, HUGE_VAL).Distance(from, to)
                          : Hops(graph, from, to);
  return distance == HUGE_VAL ? "in different components"
                              : absl::StrCat(SizeText(distance), " apart");
}

// One search starts from all of the distinct `nodes`, and gives each node to
// the nearest of them. The regions of the two closest then meet at some edge.
std::optional<Pair> FindPairNearInHops(const Graph& graph,
                                       absl::Span<const NodeId> nodes,
                                       double box_size) {
  std::vector<NodeId> nearest(graph.num_nodes(), kNoNode);
  std::vector<int> distance(graph.num_nodes());
  for (const NodeId node : nodes) nearest[node] = node;
  std::vector<NodeId> queue(nodes.begin(), nodes.end());
  for (size_t next = 0; next < queue.size(); ++next) {
    const NodeId node = queue[next];
    for (const NodeId neighbor : graph.neighbors(node)) {
      if (nearest[neighbor] == kNoNode) {
        nearest[neighbor] = nearest[node];
        distance[neighbor] = distance[node] + 1;
        queue.push_back(neighbor);
      } else if (nearest[neighbor] != nearest[node] &&
                 distance[node] + 1 + distance[neighbor] < box_size) {
        return Pair(nearest[node], nearest[neighbor]);
      }
    }
  }
  return std::nullopt;
}

}  // namespace

absl::Status VerifyCover(const Graph& graph, const Cover& cover,
                         double box_size, const NodeNames* names) {
  BOXCOVER_RETURN_IF_ERROR(CheckArguments(graph, box_size, names));
  BOXCOVER_RETURN_IF_ERROR(CheckAssignment(graph, cover, names));
  std::vector<std::vector<NodeId>> boxes = Boxes(cover);

  // The lowest faulty box is reported, whichever thread finds one first.
  std::mutex mutex;
  std::atomic<BoxId> faulty = kNoBox;
  Pair far_pair;
  tbb::enumerable_thread_specific<FarPairFinder> finders(std::cref(graph),
                                                         WholeSize(box_size));
  tbb::enumerable_thread_specific<OwnPaths> own_paths(
      std::cref(graph), std::cref(cover), WholeSize(box_size));
  tbb::enumerable_thread_specific<LengthChecker> by_lengths(std::cref(graph),
                                                            box_size);
  base::WorkMeter meter(graph.num_nodes());
  base::CancellableFor(cover.num_boxes, [&](BoxId box) {
    if (box > faulty) return;
    const bool has_center =
        box < cover.centers.size() && cover.centers[box] < graph.num_nodes();
    const NodeId hint = has_center ? cover.centers[box] : kNoNode;
    const size_t nodes = boxes[box].size();
    std::optional<Pair> far;
    if (graph.has_lengths()) {
      far = by_lengths.local().FindFarPair(cover, std::move(boxes[box]), hint);
    } else if (!own_paths.local().HaveACenter(boxes[box], hint)) {
      far = finders.local().Find(std::move(boxes[box]), hint);
    }
    meter.Add(nodes);
    if (!far) return;
    const std::lock_guard lock(mutex);
    if (box > faulty) return;
    faulty = box;
    far_pair = *far;
  });
  if (faulty == kNoBox) return absl::OkStatus();
  const auto [a, b] = far_pair;
  return Fault("nodes ", NameOf(a, names), " and ", NameOf(b, names),
               " share a box but are ", DescribeDistance(graph, a, b),
               "; a box of size ", SizeText(box_size), " allows distances ",
               graph.has_lengths() ? "below " + SizeText(box_size)
                                   : "up to " + SizeText(box_size - 1));
}

absl::Status VerifyWitness(const Graph& graph, absl::Span<const NodeId> witness,
                           double box_size, const NodeNames* names) {
  BOXCOVER_RETURN_IF_ERROR(CheckArguments(graph, box_size, names));
  std::vector<bool> listed(graph.num_nodes());
  for (const NodeId node : witness) {
    if (node >= graph.num_nodes()) {
      return Fault("the witness has node ", node, ", but the network does not");
    }
    if (listed[node]) {
      return Fault("node ", NameOf(node, names), " is in the witness twice");
    }
    listed[node] = true;
  }
  const std::optional<Pair> near =
      graph.has_lengths() ? LengthChecker(graph, box_size).FindNearPair(witness)
                          : FindPairNearInHops(graph, witness, box_size);
  if (!near) return absl::OkStatus();
  const auto [a, b] = *near;
  return Fault("nodes ", NameOf(a, names), " and ", NameOf(b, names),
               " of the witness are only ", DescribeDistance(graph, a, b),
               ", so a box of size ", SizeText(box_size), " could hold both");
}

BoxId CountConnectedBoxes(const Graph& graph, const Cover& cover) {
  algorithms::CheckBoxIds(__func__, graph.num_nodes(), cover.box_of,
                          cover.num_boxes);
  std::vector<NodeId> components(cover.num_boxes);
  std::vector<bool> seen(graph.num_nodes());
  std::vector<NodeId> queue;
  for (NodeId start = 0; start < graph.num_nodes(); ++start) {
    if (seen[start]) continue;
    const BoxId box = cover.box_of[start];
    ++components[box];
    seen[start] = true;
    queue.assign(1, start);
    for (size_t next = 0; next < queue.size(); ++next) {
      for (const NodeId neighbor : graph.neighbors(queue[next])) {
        if (seen[neighbor] || cover.box_of[neighbor] != box) continue;
        seen[neighbor] = true;
        queue.push_back(neighbor);
      }
    }
  }
  return static_cast<BoxId>(
      std::count(components.begin(), components.end(), 1));
}

}  // namespace boxcover
