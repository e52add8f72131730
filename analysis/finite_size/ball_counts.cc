#include "analysis/finite_size/ball_counts.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <numeric>

#include "absl/strings/str_format.h"
#include "absl/types/span.h"
#include "analysis/finite_size/growth.h"
#include "base/cancel.h"
#include "base/progress.h"
#include "base/status_macros.h"
#include "base/thread_limit.h"
#include "graph/components.h"
#include "graph/random.h"
#include "graph/search/distances.h"
#include "tbb/enumerable_thread_specific.h"
#include "tbb/parallel_for.h"

namespace boxcover {
namespace {

using analysis::Growth;
using analysis::NextRadius;

// One over a mass is split into a sum, with a term for each band of masses. A
// stratum estimates the term of one band, so its balls need grow no further.
struct Stratum {
  // The term is 0 above the band, and stays at its largest below it.
  double Term(NodeId mass) const {
    return 1.0 / std::max(mass, least_mass) - 1.0 / most_mass;
  }

  NodeId centers;
  NodeId least_mass;
  NodeId most_mass;
};

// Each costs half as much as the one before.
std::vector<Stratum> Strata(NodeId nodes, uint64_t centers) {
  constexpr NodeId kMassFactor = 8;
  constexpr NodeId kCentersFactor = 4;
  std::vector<Stratum> strata;
  NodeId most = nodes;
  for (; centers < nodes && most >= kMassFactor;
       most /= kMassFactor, centers *= kCentersFactor) {
    strata.push_back({static_cast<NodeId>(centers), most / kMassFactor, most});
  }
  strata.push_back(
      {static_cast<NodeId>(std::min<uint64_t>(centers, nodes)), 1, most});
  return strata;
}

// A random node from each of `count` equal runs of `order`. Where the order
// keeps close nodes together, that spreads them evenly over the network.
std::vector<NodeId> SpreadCenters(absl::Span<const NodeId> order, NodeId count,
                                  Random& random) {
  std::vector<NodeId> centers(count);
  for (uint64_t i = 0; i < count; ++i)
    centers[i] = order[(i * order.size() + random.Below(order.size())) / count];
  return centers;
}

// The mean, and the standard deviation with which `values` were standardized.
std::pair<double, double> Standardize(std::vector<double>& values) {
  const double mean =
      std::accumulate(values.begin(), values.end(), 0.0) / values.size();
  for (double& value : values) value -= mean;
  const double sd = std::sqrt(
      std::inner_product(values.begin(), values.end(), values.begin(), 0.0) /
      values.size());
  // Equal values differ from their mean by its rounding error.
  const bool equal = sd <= 1e-9 * mean;
  for (double& value : values) value = equal ? 0 : value / sd;
  return {mean, equal ? 0 : sd};
}

BallCounts Summarize(const std::vector<double>& counts,
                     absl::Span<const Growth> whole) {
  std::vector<double> distances, masses(whole.size());
  distances.reserve(whole.size());
  for (const Growth& growth : whole) distances.push_back(growth.distances);
  const auto [mean, sd] = Standardize(distances);
  BallCounts balls = {{}, sd > 0 ? sd / mean : 0};
  int radius = 0;
  for (size_t step = 0; step < counts.size();
       ++step, radius = NextRadius(radius)) {
    for (size_t i = 0; i < whole.size(); ++i) {
      masses[i] =
          std::log(whole[i].masses[std::min(step, whole[i].masses.size() - 1)]);
    }
    const double spread = Standardize(masses).second;
    balls.points.push_back({2 * radius + 1, 1 + counts[step], spread,
                            -std::inner_product(masses.begin(), masses.end(),
                                                distances.begin(), 0.0) /
                                whole.size()});
  }
  return balls;
}

// Each thread gets a copy of `grower`.
template <typename Grower>
absl::StatusOr<BallCounts> Measure(const Graph& graph, const Grower& grower,
                                   const BallOptions& options,
                                   base::ShareMeter& meter) {
  constexpr uint64_t kBallStream = 0xba11;
  Random random({options.seed, kBallStream});
  const NodeId nodes = graph.num_nodes();
  const std::vector<NodeId> order = LocalityOrder(graph);
  const std::vector<Stratum> strata =
      Strata(nodes, options.centers.value_or(DefaultBallCenters(nodes)));
  double volume = 0;
  for (const Stratum& stratum : strata)
    volume += 1.0 * stratum.centers * stratum.most_mass;
  std::vector<Growth> whole(strata.front().centers);
  tbb::enumerable_thread_specific<Grower> growers(grower);
  std::atomic<bool> cancelled = false;
  // They leave out the 1 that a whole network counts.
  std::vector<double> counts;
  for (const Stratum& stratum : strata) {
    const std::vector<NodeId> centers =
        SpreadCenters(order, stratum.centers, random);
    // Each part has a sum of its own, so that no rounding depends on the
    // threads.
    constexpr size_t kParts = 128;
    std::vector<std::vector<double>> sums(kParts);
    tbb::parallel_for(size_t{0}, kParts, [&](size_t part) {
      std::vector<double>& sum = sums[part];
      const size_t end = (part + 1) * centers.size() / kParts;
      for (size_t i = part * centers.size() / kParts; i < end && !cancelled;
           ++i) {
        Growth growth = growers.local().Grow(centers[i], stratum.most_mass);
        sum.resize(std::max(sum.size(), growth.masses.size()));
        for (size_t step = 0; step < growth.masses.size(); ++step)
          sum[step] += stratum.Term(growth.masses[step]);
        if (&stratum == &strata.front()) whole[i] = std::move(growth);
        if (options.cancel && options.cancel()) cancelled = true;
      }
      meter.Add(1.0 * stratum.centers * stratum.most_mass / volume / kParts);
    });
    if (cancelled) return base::Interrupted();
    for (const std::vector<double>& sum : sums) {
      counts.resize(std::max(counts.size(), sum.size()));
      for (size_t step = 0; step < sum.size(); ++step)
        counts[step] += sum[step] * nodes / stratum.centers;
    }
  }
  if (!graph.has_lengths()) counts.front() = graph.num_nodes() - 1;
  BallCounts balls = Summarize(counts, whole);
  balls.step = grower.step();
  return balls;
}

}  // namespace

// A large network has more scales to fit, so each may be a little less sure.
NodeId DefaultBallCenters(NodeId nodes) {
  constexpr NodeId kNodesTimesCenters = 50'000 * 1024;
  return std::clamp<NodeId>(kNodesTimesCenters / std::max<NodeId>(nodes, 1),
                            128, 1024);
}

absl::StatusOr<BallCounts> MeasureBalls(const Graph& graph,
                                        const BallOptions& options) {
  if (options.centers == 0)
    return absl::InvalidArgumentError("balls need a centre");
  if (const size_t components = FindComponents(graph).sizes.size();
      components != 1) {
    return absl::InvalidArgumentError(absl::StrFormat(
        "balls are counted in one component, and this network has %d",
        components));
  }
  const uint64_t shared =
      graph.MemoryBytes() + uint64_t{graph.num_nodes()} * sizeof(NodeId);
  const uint64_t each_thread =
      uint64_t{graph.num_nodes()} * (graph.has_lengths()
                                         ? analysis::LengthGrower::kBytesPerNode
                                         : analysis::HopGrower::kBytesPerNode);
  BOXCOVER_RETURN_IF_ERROR(CheckMemory("counting balls", shared + each_thread,
                                       options.memory_bytes));
  base::ShareMeter meter;
  return base::OnAtMost((options.memory_bytes - shared) / each_thread, [&] {
    return graph.has_lengths()
               ? Measure(graph, analysis::LengthGrower(graph), options, meter)
               : Measure(graph, analysis::HopGrower(graph), options, meter);
  });
}

}  // namespace boxcover
