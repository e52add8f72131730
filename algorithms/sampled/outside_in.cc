#include "algorithms/sampled/outside_in.h"

#include <algorithm>
#include <utility>

#include "algorithms/nearest_center.h"
#include "algorithms/sampled/coverage.h"
#include "base/progress.h"
#include "graph/unchecked.h"

namespace boxcover::sampled {
namespace {

using graph_internal::Unchecked;

// The rim is cut into so many arcs, and each gives one candidate.
constexpr size_t kRimArcs = 6;
constexpr size_t kQuickRimArcs = 1;

template <typename Balls>
class CandidateFinder {
 public:
  CandidateFinder(const DepthOrder& order, double radius, size_t arcs,
                  Random& random)
      : graph_(order.graph()),
        depths_(Balls::Depths(order)),
        arcs_(arcs),
        random_(random),
        balls_(graph_, radius) {}

  absl::Span<const NodeId> CandidatesFor(NodeId node) {
    candidates_.clear();
    AddShallowestAndHub(balls_.FindInOrder(node));
    AddFromRim(node);
    return candidates_;
  }

 private:
  size_t Degree(NodeId node) const { return Unchecked(graph_).degree(node); }

  void Add(NodeId candidate) {
    if (std::ranges::count(candidates_, candidate) == 0)
      candidates_.push_back(candidate);
  }

  // Each breaks its ties by the other's measure, and then takes the last.
  void AddShallowestAndHub(absl::Span<const NodeId> ball) {
    NodeId shallowest = ball.front();
    NodeId hub = shallowest;
    for (const NodeId node : ball) {
      if (std::pair(depths_[node], Degree(shallowest)) <=
          std::pair(depths_[shallowest], Degree(node)))
        shallowest = node;
      if (std::pair(Degree(hub), depths_[node]) <=
          std::pair(Degree(node), depths_[hub]))
        hub = node;
    }
    Add(shallowest);
    Add(hub);
  }

  // A search by hops meets close nodes one after another, so a run of its last
  // layer is an arc of the rim. With lengths, a run is a band of hops from the
  // root.
  void AddFromRim(NodeId center) {
    inward_.clear();
    for (const NodeId node : balls_.Rim()) {
      if (balls_.IsInward(depths_[node], depths_[center]))
        inward_.push_back(node);
    }
    const size_t arcs = std::min(arcs_, inward_.size());
    for (size_t arc = 0; arc < arcs; ++arc) {
      const size_t begin = arc * inward_.size() / arcs;
      const size_t end = (arc + 1) * inward_.size() / arcs;
      NodeId chosen = inward_[begin + random_.Below(end - begin)];
      for (size_t i = begin; i < end; ++i) {
        if (Degree(inward_[i]) > Degree(chosen)) chosen = inward_[i];
      }
      Add(chosen);
    }
  }

  const Graph& graph_;
  const absl::Span<const typename Balls::Distance> depths_;
  const size_t arcs_;
  Random& random_;
  Balls balls_;
  std::vector<NodeId> inward_;
  std::vector<NodeId> candidates_;
};

// `on_cell` gets the nodes that each centre in turn brings nearer.
template <typename Balls, typename OnCell>
std::vector<NodeId> ChooseOutsideIn(const DepthOrder& order, double radius,
                                    size_t arcs, Random& random,
                                    const OnCell& on_cell) {
  Coverage<Balls> coverage(order.graph(), radius);
  CandidateFinder<Balls> finder(order, radius, arcs, random);
  base::WorkMeter meter(coverage.uncovered());
  for (NodeId rank = order.graph().num_nodes(); rank-- > 0;) {
    const NodeId node = order.NodeOfRank(rank);
    if (coverage.IsCovered(node)) continue;
    const NodeId before = coverage.uncovered();
    on_cell(coverage.AddBest(finder.CandidatesFor(node)));
    meter.Add(before - coverage.uncovered());
  }
  return coverage.TakeCenters();
}

constexpr auto kIgnoreCell = [](absl::Span<const NodeId>) {};

}  // namespace

std::vector<NodeId> CentersOutsideIn(const DepthOrder& order, double radius,
                                     Random& random) {
  return order.graph().has_lengths()
             ? ChooseOutsideIn<LengthBalls>(order, radius, kRimArcs, random,
                                            kIgnoreCell)
             : ChooseOutsideIn<HopBalls>(order, radius, kRimArcs, random,
                                         kIgnoreCell);
}

Cover QuickCoverOutsideIn(const DepthOrder& order, double radius,
                          Random& random) {
  const Graph& graph = order.graph();
  // With lengths, rounding would decide between two centres.
  if (graph.has_lengths()) {
    return algorithms::AssignToCenters(
        graph,
        ChooseOutsideIn<LengthBalls>(order, radius, kQuickRimArcs, random,
                                     kIgnoreCell),
        random);
  }
  Cover cover;
  cover.box_of.resize(graph.num_nodes());
  cover.centers = ChooseOutsideIn<HopBalls>(
      order, radius, kQuickRimArcs, random, [&](absl::Span<const NodeId> cell) {
        for (const NodeId node : cell) cover.box_of[node] = cover.num_boxes;
        ++cover.num_boxes;
      });
  return cover;
}

}  // namespace boxcover::sampled
