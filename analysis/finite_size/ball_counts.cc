#include "analysis/finite_size/ball_counts.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <memory>
#include <utility>

#include "absl/strings/str_format.h"
#include "analysis/finite_size/junctions.h"
#include "analysis/finite_size/paths.h"
#include "analysis/finite_size/voronoi_balls.h"
#include "base/cancel.h"
#include "base/cancellable_for.h"
#include "base/progress.h"
#include "base/status_macros.h"
#include "base/thread_limit.h"
#include "graph/components.h"
#include "graph/lengths.h"
#include "graph/random.h"
#include "graph/search/distances.h"

namespace boxcover {
namespace {

using analysis::JunctionMass;
using analysis::Paths;
using analysis::VoronoiBalls;

enum BallStream : uint64_t { kProbeStream = 0xba11, kCenterStream };

// A large network has more scales to fit, so each may be a little less sure.
uint32_t DefaultBallRuns(const Graph& graph) {
  constexpr uint64_t kRunsTimesEdges = 500'000;
  return std::clamp<uint64_t>(kRunsTimesEdges / (graph.num_edges() + 1), 4, 48);
}

// The nodes that means are taken over, and the paths that lead to them.
struct Probes {
  Probes(const Graph& graph, const JunctionMass& mass, uint32_t runs,
         uint64_t seed) {
    constexpr NodeId kMostProbes = 2048;
    constexpr NodeId kLeastSources = 8;
    Random random({seed, kProbeStream});
    nodes =
        mass.DrawSpread(std::min(kMostProbes, 2 * graph.num_nodes()), random);
    paths = analysis::FindPaths(
        graph, mass.DrawSpread(kLeastSources + runs, random), nodes, seed);
    // Chance breaks the ties, which rounding would break in each unit anew.
    std::vector<std::pair<double, NodeId>> ranked;
    ranked.reserve(nodes.size());
    for (size_t i = 0; i < nodes.size(); ++i)
      ranked.emplace_back(
          paths.remoteness[i] * (1 + kLengthTolerance * random.Uniform()),
          nodes[i]);
    std::ranges::sort(ranked);
    for (size_t i = 0; i < nodes.size(); ++i) nodes[i] = ranked[i].second;
  }

  // From the most central to the most remote.
  std::vector<NodeId> nodes;
  Paths paths;
};

BallPoint PointOf(const VoronoiBalls& balls, const JunctionMass& mass,
                  const Probes& probes) {
  std::vector<double> distances;
  distances.reserve(probes.nodes.size());
  for (const NodeId node : probes.nodes)
    distances.push_back(balls.DistanceOf(node));
  // The remote probes are last, so from that end few enter the selection.
  std::vector<double> longest(distances.size() - distances.size() * 49 / 50);
  std::partial_sort_copy(distances.rbegin(), distances.rend(), longest.begin(),
                         longest.end(), std::greater());
  const double farthest = longest.back();
  const size_t inner = probes.nodes.size() / 3;
  BallPoint point;
  double radii = 0, log_masses = 0, product = 1;
  for (size_t i = 0; i < probes.nodes.size(); ++i) {
    radii += std::min(distances[i], farthest);
    // One logarithm serves as many masses as a product can hold.
    product *= balls.MassAround(probes.nodes[i]);
    const bool ends_view = i == inner || i + 1 == probes.nodes.size();
    if (product > 1e250 || ends_view)
      log_masses += std::log(std::exchange(product, 1));
    if (ends_view)
      (i == inner ? point.inner : point.all) = BallView{
          mass.total() / std::exp(log_masses / (i + 1)), radii / (i + 1)};
  }
  uint64_t crossed = 0;
  for (const auto [edge, units] : probes.paths.edges)
    crossed +=
        uint64_t{units} *
        static_cast<uint64_t>(balls.BallOf(edge.from) != balls.BallOf(edge.to));
  point.crossings = crossed * analysis::kUnitOfLoad;
  if (point.all.radius == 0) return point;
  double squares = 0;
  for (const double distance : distances)
    squares += std::pow(std::min(distance, farthest) / point.all.radius - 1, 2);
  point.unevenness = std::sqrt(squares / distances.size());
  return point;
}

std::vector<BallPoint> AddCenters(const Graph& graph, const JunctionMass& mass,
                                  const Probes& probes, NodeId first,
                                  Random& random) {
  constexpr int kCandidates = 8;
  // Smaller balls would have no weight in the fit.
  constexpr int kMostCenters = 1 << 14;
  VoronoiBalls balls(graph, mass);
  const auto add = [&](NodeId center) {
    balls.AddCenter(center, random.Below(UINT16_MAX));
  };
  add(first);
  std::vector<BallPoint> points;
  for (NodeId centers = 1;;) {
    const double wanted = std::round(std::exp2(1 + points.size() * 2 / 3.0));
    if (2 * wanted > mass.EffectiveNodes() || wanted > kMostCenters)
      return points;
    base::StopIfCancelled();
    for (; centers < wanted; ++centers) {
      NodeId farthest = mass.Draw(random);
      for (int i = 1; i < kCandidates; ++i) {
        const NodeId other = mass.Draw(random);
        if (IsLonger(balls.DistanceOf(other), balls.DistanceOf(farthest)))
          farthest = other;
      }
      add(farthest);
    }
    points.push_back(PointOf(balls, mass, probes));
  }
}

// Counts have a geometric mean, as they do within a run.
BallPoint MeanAt(size_t index,
                 const std::vector<std::vector<BallPoint>>& runs) {
  const double share = 1.0 / runs.size();
  const auto add = [&](const BallView& view, BallView& mean) {
    mean.count *= std::pow(view.count, share);
    mean.radius += view.radius * share;
  };
  BallPoint mean = {{.count = 1}, {.count = 1}};
  for (const std::vector<BallPoint>& run : runs) {
    add(run[index].all, mean.all);
    add(run[index].inner, mean.inner);
    mean.crossings += run[index].crossings * share;
    mean.unevenness += run[index].unevenness * share;
  }
  return mean;
}

// Edges of length 0, or the leaves of a hub, leave some centres nothing to
// divide.
bool DividesFurther(const BallPoint& point,
                    const std::vector<BallPoint>& before) {
  const BallPoint last = before.empty() ? BallPoint() : before.back();
  return IsBelow(last.all.count, point.all.count) &&
         IsBelow(last.inner.count, point.inner.count) &&
         point.inner.radius > 0 && point.crossings > 0;
}

// What all the runs share.
struct Prepared {
  // With close numbers for close nodes, searches miss the cache less, and draws
  // that are spread over the numbers are spread over the network.
  Prepared(const Graph& original, const BallOptions& options)
      : runs(options.runs.value_or(DefaultBallRuns(original))),
        graph(InducedSubgraph(original, LocalityOrder(original))),
        mass(graph),
        probes(graph, mass, runs, options.seed) {}

  uint32_t runs;
  Graph graph;
  JunctionMass mass;
  Probes probes;
};

BallCounts CountBalls(const Graph& graph, const JunctionMass& mass,
                      const Probes& probes, uint32_t runs, uint64_t seed) {
  base::WorkMeter meter(runs);
  std::vector<std::vector<BallPoint>> of_run(runs);
  base::CancellableFor(runs, [&](uint32_t run) {
    Random random({seed, kCenterStream, run});
    // The first centre decides the largest balls, so the runs take theirs
    // evenly from the middle outwards.
    const auto first =
        static_cast<size_t>((run + 0.5) / runs * probes.nodes.size());
    of_run[run] = AddCenters(graph, mass, probes, probes.nodes[first], random);
    meter.Add(1);
  });
  BallCounts balls = {{},
                      mass.EffectiveNodes(),
                      probes.paths.hops,
                      probes.paths.length,
                      probes.paths.length_excess};
  for (size_t i = 0; i < of_run.front().size(); ++i) {
    const BallPoint point = MeanAt(i, of_run);
    if (DividesFurther(point, balls.points)) balls.points.push_back(point);
  }
  return balls;
}

uint64_t SharedBytes(const Graph& graph) {
  // The graph and its renumbered copy, the junctions, and the loads.
  return 2 * graph.MemoryBytes() + uint64_t{16} * graph.num_nodes() +
         graph.num_edges() * (sizeof(uint32_t) + sizeof(analysis::EdgeLoad));
}

uint64_t BytesOfAThread(const Graph& graph) {
  return graph.num_nodes() *
         std::max(VoronoiBalls::BytesPerNode(graph.metric()),
                  analysis::PathBytesPerNode(graph.metric()));
}

}  // namespace

uint64_t BallBytes(const Graph& graph, uint64_t threads) {
  return SharedBytes(graph) + threads * BytesOfAThread(graph);
}

absl::StatusOr<BallRuns> PrepareBalls(const Graph& graph,
                                      const BallOptions& options) {
  if (options.runs == 0) return absl::InvalidArgumentError("balls need a run");
  if (const size_t components = FindComponents(graph).sizes.size();
      components != 1) {
    return absl::InvalidArgumentError(absl::StrFormat(
        "balls are counted in one component, and this network has %d",
        components));
  }
  const uint64_t shared = SharedBytes(graph),
                 each_thread = BytesOfAThread(graph);
  BOXCOVER_RETURN_IF_ERROR(CheckMemory("counting balls", shared + each_thread,
                                       options.memory_bytes));
  const uint64_t threads = (options.memory_bytes - shared) / each_thread;
  const auto within_limits = [threads,
                              cancel = options.cancel](const auto& work) {
    return base::OnAtMost(threads,
                          [&] { return base::Cancellable(cancel, work); });
  };
  return within_limits([&]() -> absl::StatusOr<BallRuns> {
    return [within_limits, seed = options.seed,
            prepared = std::make_shared<const Prepared>(graph, options)] {
      return within_limits([&]() -> absl::StatusOr<BallCounts> {
        return CountBalls(prepared->graph, prepared->mass, prepared->probes,
                          prepared->runs, seed);
      });
    };
  });
}

absl::StatusOr<BallCounts> MeasureBalls(const Graph& graph,
                                        const BallOptions& options) {
  constexpr double kShareOfPaths = 0.3;
  base::ShareMeter meter;
  BOXCOVER_ASSIGN_OR_RETURN(const BallRuns runs, [&] {
    const base::ProgressScope scope = meter.Part(kShareOfPaths);
    return PrepareBalls(graph, options);
  }());
  const base::ProgressScope scope = meter.Part(1 - kShareOfPaths);
  return runs();
}

}  // namespace boxcover
