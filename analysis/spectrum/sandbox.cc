#include "analysis/spectrum/sandbox.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <queue>
#include <utility>

#include "analysis/scale_range.h"
#include "analysis/spectrum/ball_masses.h"
#include "analysis/weighted_sample.h"
#include "base/cancellable_for.h"
#include "base/status_macros.h"
#include "graph/lengths.h"
#include "graph/random.h"
#include "graph/search/distances.h"

namespace boxcover {
namespace {

using analysis::BallMasses;

absl::Status CheckSizes(const SandboxOptions& options, size_t fewest) {
  const std::vector<int>& sizes = options.sizes;
  if (sizes.size() >= fewest && options.step > 0 &&
      std::ranges::all_of(sizes, [](int size) { return size % 2 == 1; }) &&
      std::ranges::adjacent_find(sizes, std::greater_equal()) == sizes.end())
    return absl::OkStatus();
  return absl::InvalidArgumentError(
      "the sandbox needs a positive step, and enough odd sizes that ascend");
}

// The importance of each node as a centre. Its nearness to hubs is the largest
// degree / (1 + hops) that reaches it from a neighbour. Half of the importance
// falls as one over its rank by that, and nodes that tie share theirs.
std::vector<double> Importance(const Graph& graph) {
  const NodeId nodes = graph.num_nodes();
  std::vector<NodeId> hub_degree(nodes), steps(nodes, 1);
  const auto nearness = [&](NodeId node) {
    return 1.0 * hub_degree[node] / steps[node];
  };
  std::vector<std::pair<double, NodeId>> all;
  all.reserve(nodes);
  for (NodeId node = 0; node < nodes; ++node)
    all.emplace_back(hub_degree[node] = graph.degree(node), node);
  std::priority_queue waiting(std::less<>(), std::move(all));
  std::vector<NodeId> ranked;
  while (!waiting.empty()) {
    const auto [offered, node] = waiting.top();
    waiting.pop();
    if (offered < nearness(node)) continue;
    if (ranked.size() % 65536 == 0) base::StopIfCancelled();
    ranked.push_back(node);
    const double passed_on = hub_degree[node] / (steps[node] + 1.0);
    for (const NodeId neighbor : graph.neighbors(node)) {
      if (passed_on <= nearness(neighbor)) continue;
      hub_degree[neighbor] = hub_degree[node];
      steps[neighbor] = steps[node] + 1;
      waiting.emplace(nearness(neighbor), neighbor);
    }
  }
  const auto harmonic = [](size_t first, size_t end) {
    double sum = 0;
    while (first < end) sum += 1.0 / ++first;
    return sum;
  };
  const double even = harmonic(0, nodes) / nodes;
  std::vector<double> importance(nodes);
  for (size_t first = 0, end = 0; first < nodes; first = end) {
    while (end < nodes && nearness(ranked[end]) == nearness(ranked[first]))
      ++end;
    const double shared = harmonic(first, end) / (end - first);
    for (size_t rank = first; rank < end; ++rank)
      importance[ranked[rank]] = even + shared;
  }
  return importance;
}

// Replaces the masses at the first sizes. Without weights, each centre is one
// node.
void Record(const BallMasses& masses, absl::Span<const double> weights,
            std::vector<MassesAtSize>& found) {
  base::CancellableFor(masses.size(), [&](size_t size) {
    found[size].nodes.clear();
    for (size_t i = 0; i < masses[size].size(); ++i)
      found[size].nodes[masses[size][i]] += weights.empty() ? 1 : weights[i];
  });
}

// How many of the sizes cost at most an eighth of what the last one does.
size_t LighterSizes(const BallMasses& masses) {
  constexpr double kMassFactor = 8;
  const auto cost = [](const std::vector<NodeId>& at_size) {
    return std::accumulate(at_size.begin(), at_size.end(), 0.0);
  };
  const double most = cost(masses.back()) / kMassFactor;
  return std::ranges::count_if(
      masses, [&](const auto& at_size) { return cost(at_size) <= most; });
}

absl::Status Sample(const Graph& graph, const SandboxOptions& options,
                    CenterSample sample, std::vector<MassesAtSize>& found) {
  constexpr uint64_t kCenterStream = 0x5a2d, kCentersFactor = 4;
  Random random({sample.seed, kCenterStream});
  const std::vector<NodeId> order = LocalityOrder(graph);
  std::vector<double> importance;
  importance.reserve(order.size());
  for (const std::vector<double> of_node = Importance(graph);
       const NodeId node : order)
    importance.push_back(of_node[node]);

  // The first round is about half of the work.
  base::WorkMeter meter(2 * uint64_t{sample.centers});
  absl::Span<const int> sizes = options.sizes;
  for (uint64_t count = sample.centers; !sizes.empty();
       count *= kCentersFactor) {
    std::vector<NodeId> centers;
    std::vector<double> weights;
    for (const auto [index, weight] : analysis::DrawByImportance(
             importance, std::min<uint64_t>(count, order.size()), random)) {
      centers.push_back(order[index]);
      weights.push_back(weight);
    }
    BOXCOVER_ASSIGN_OR_RETURN(
        const BallMasses masses,
        analysis::MassesAround(graph, centers, {sizes, options.step},
                               options.memory_bytes, meter));
    Record(masses, weights, found);
    if (count >= order.size()) break;
    sizes = sizes.first(LighterSizes(masses));
  }
  return absl::OkStatus();
}

absl::StatusOr<BallMasses> AllMasses(const Graph& graph,
                                     const SandboxOptions& options) {
  base::WorkMeter meter(graph.num_nodes());
  return analysis::MassesAroundAll(graph, {options.sizes, options.step},
                                   options.memory_bytes, meter);
}

}  // namespace

SandboxOptions SandboxUpTo(double largest, double step) {
  constexpr int kMostSteps = 1 << 29;
  SandboxOptions options = {{}, std::max(step, largest / kMostSteps)};
  for (int radius = 1; !IsBelow(largest, (2 * radius + 1) * options.step);
       radius += 1 + radius / 16)
    options.sizes.push_back(2 * radius + 1);
  return options;
}

// A large network has more scales to fit, so each may be a little less sure.
NodeId DefaultSandboxCenters(NodeId nodes) {
  constexpr NodeId kNodesTimesCenters = 50'000 * 2048;
  return std::clamp<NodeId>(kNodesTimesCenters / std::max<NodeId>(nodes, 1),
                            256, 2048);
}

absl::StatusOr<std::vector<MassesAtSize>> MeasureSandbox(
    const Graph& graph, const SandboxOptions& options,
    std::optional<CenterSample> sample) {
  BOXCOVER_RETURN_IF_ERROR(CheckSizes(options, 1));
  if (graph.num_nodes() == 0 || (sample && sample->centers == 0))
    return absl::InvalidArgumentError("the sandbox needs a centre");
  std::vector<MassesAtSize> found;
  found.reserve(options.sizes.size());
  for (const int size : options.sizes) found.push_back({1.0 * size});
  if (sample) {
    BOXCOVER_RETURN_IF_ERROR(Sample(graph, options, *sample, found));
  } else {
    BOXCOVER_ASSIGN_OR_RETURN(const BallMasses masses,
                              AllMasses(graph, options));
    Record(masses, {}, found);
  }
  return found;
}

absl::StatusOr<std::vector<double>> LocalDimensions(
    const Graph& graph, const SandboxOptions& options) {
  BOXCOVER_RETURN_IF_ERROR(CheckSizes(options, 2));
  BOXCOVER_ASSIGN_OR_RETURN(const BallMasses masses, AllMasses(graph, options));
  const analysis::ScaleRange range(
      std::vector<double>(options.sizes.begin(), options.sizes.end()));
  // A slope is linear in its data, so each size adds a fixed multiple of its
  // logarithms.
  std::vector<double> dimensions(graph.num_nodes());
  for (size_t size = 0; size < masses.size(); ++size) {
    std::vector<double> alone(masses.size());
    alone[size] = 1;
    const double factor = range.Fit(range.log_scales(), alone)->slope;
    for (NodeId node = 0; node < graph.num_nodes(); ++node)
      dimensions[node] += factor * std::log(masses[size][node]);
  }
  return dimensions;
}

}  // namespace boxcover
