#include "algorithms/sampled/sampled.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include "algorithms/nearest_center.h"
#include "algorithms/sampled/heaviest_first.h"
#include "algorithms/sampled/inward_walks.h"
#include "algorithms/sampled/outside_in.h"
#include "algorithms/sampled/spare_centers.h"
#include "base/cancellable_for.h"
#include "base/check.h"
#include "base/large_pages.h"
#include "graph/lengths.h"

namespace boxcover {
namespace {

// Heaviest first takes several times as long as outside in. On a large network
// that is long, it wins mostly with the smallest boxes in hops. A large flower
// is an exception, and pays for the saved time with more boxes at some sizes.
bool WorthHeaviestFirst(const DepthOrder& order, double radius) {
  constexpr NodeId kFewNodes = 100'000;
  constexpr int kSmallRadius = 2;
  const NodeId nodes = order.graph().num_nodes();
  // A long network has fewer nodes than one of dimension 2.5 would.
  const double width = 2 * order.mean_depth();
  const bool is_long = nodes < width * width * std::sqrt(width);
  const bool has_small_boxes =
      !order.graph().has_lengths() && radius <= kSmallRadius;
  return nodes <= kFewNodes || has_small_boxes || !is_long;
}

// A walk sees only the nodes on its way. That is enough unless a hub beside it,
// or the fast growth of a small world's balls, makes one centre far better than
// another. Such a network has more nodes than a cube of its width.
bool WalksAreEnough(const DepthOrder& order) {
  constexpr double kMeanDegreesOfAHub = 8;
  const Graph& graph = order.graph();
  const double nodes = graph.num_nodes(), width = 2 * order.mean_depth();
  return !graph.has_lengths() && nodes < width * width * width &&
         order.highest_degree() <
             kMeanDegreesOfAHub * 2 * graph.num_edges() / nodes;
}

// A small network has few boxes, so each counts, and it can afford a denser
// sample.
uint64_t SampleVolume(NodeId nodes) {
  constexpr uint64_t kVolumePerNode = 8;
  constexpr uint64_t kLeastVolume = 1 << 17;
  return std::max(kLeastVolume, kVolumePerNode * nodes);
}

std::vector<NodeId> ChooseCenters(const DepthOrder& order, double radius,
                                  Random& random) {
  Random for_rims(random.Bits());
  Random for_sample(random.Bits());
  if (!WorthHeaviestFirst(order, radius))
    return sampled::CentersOutsideIn(order, radius, for_rims);

  const Graph& graph = order.graph();
  std::vector<NodeId> outside_in, heaviest_first;
  base::CancellableFor(2, [&](int way) {
    if (way == 0) {
      outside_in = sampled::CentersOutsideIn(order, radius, for_rims);
    } else {
      heaviest_first = sampled::CentersHeaviestFirst(
          graph, radius, SampleVolume(graph.num_nodes()), for_sample);
      sampled::DropSpareCenters(graph, radius, heaviest_first);
    }
  });
  return outside_in.size() < heaviest_first.size() ? std::move(outside_in)
                                                   : std::move(heaviest_first);
}

Cover CoverInDepthOrder(const DepthOrder& order, double radius, bool is_quick,
                        Random& random) {
  const NodeId nodes = order.graph().num_nodes();
  if (radius == 0 || nodes == 0) {
    Cover cover;
    cover.num_boxes = nodes;
    cover.centers.resize(nodes);
    std::iota(cover.centers.begin(), cover.centers.end(), 0);
    cover.box_of = cover.centers;
    return cover;
  }
  if (!is_quick) {
    return algorithms::AssignToCenters(
        order.graph(), ChooseCenters(order, radius, random), random);
  }
  return WalksAreEnough(order)
             ? sampled::CoverByInwardWalks(order, static_cast<int>(radius),
                                           random)
             : sampled::QuickCoverOutsideIn(order, radius, random);
}

}  // namespace

Cover SampledBurning(const DepthOrder& order, double radius, Random& random,
                     bool is_quick) {
  BOXCOVER_CHECK(radius >= 0, "a radius is at least 0, not ", radius);
  BOXCOVER_CHECK(order.graph().has_lengths() || radius == std::floor(radius),
                 "a radius in hops is whole, not ", radius);
  const absl::Span<const NodeId> original = order.original_nodes();
  const auto nodes = static_cast<NodeId>(original.size());
  // No distance reaches the number of nodes, and one more must fit an int.
  if (!order.graph().has_lengths()) radius = std::min<double>(radius, nodes);
  Cover cover = CoverInDepthOrder(order, radius, is_quick, random);
  std::vector<BoxId> box_of = base::OnLargePages<BoxId>(nodes);
  for (NodeId node = 0; node < nodes; ++node)
    box_of[original[node]] = cover.box_of[node];
  cover.box_of = std::move(box_of);
  for (NodeId& center : cover.centers) center = original[center];
  return cover;
}

}  // namespace boxcover
