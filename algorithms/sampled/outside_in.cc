#include "algorithms/sampled/outside_in.h"

#include <algorithm>
#include <utility>

#include "algorithms/sampled/coverage.h"
#include "base/progress.h"
#include "graph/search/ball_finder.h"
#include "graph/unchecked.h"

namespace boxcover::sampled {
namespace {

using graph_internal::Unchecked;

class CandidateFinder {
 public:
  CandidateFinder(const DepthOrder& order, int radius, Random& random)
      : graph_(order.graph()),
        depths_(order.depths()),
        radius_(radius),
        random_(random),
        finder_(graph_) {}

  absl::Span<const NodeId> CandidatesFor(NodeId node) {
    finder_.Start(node);
    for (int layer = 0; layer < radius_; ++layer) {
      if (!finder_.GrowWhere([](NodeId) { return true; })) break;
    }
    candidates_.clear();
    AddShallowestAndHub();
    AddFromRim(depths_[node] - (radius_ + 1) / 2);
    return candidates_;
  }

 private:
  size_t Degree(NodeId node) const { return Unchecked(graph_).degree(node); }

  void Add(NodeId candidate) {
    if (std::ranges::count(candidates_, candidate) == 0)
      candidates_.push_back(candidate);
  }

  // Each breaks its ties by the other's measure, and then takes the last.
  void AddShallowestAndHub() {
    NodeId shallowest = finder_.ball().front();
    NodeId hub = shallowest;
    for (const NodeId node : finder_.ball()) {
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

  // A search meets close nodes one after another, so a run of its last layer is
  // an arc of the rim.
  void AddFromRim(int most_depth) {
    inward_.clear();
    for (const NodeId node : finder_.rim()) {
      if (depths_[node] <= most_depth) inward_.push_back(node);
    }
    const size_t arcs = std::min(kRimArcs, inward_.size());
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
  const absl::Span<const int> depths_;
  const int radius_;
  Random& random_;
  search::BallFinder finder_;
  std::vector<NodeId> inward_;
  std::vector<NodeId> candidates_;
};

}  // namespace

std::vector<NodeId> CentersOutsideIn(const DepthOrder& order, int radius,
                                     Random& random) {
  Coverage coverage(order.graph(), radius);
  CandidateFinder finder(order, radius, random);
  base::WorkMeter meter(coverage.uncovered());
  for (NodeId node = order.graph().num_nodes(); node-- > 0;) {
    if (coverage.IsCovered(node)) continue;
    const NodeId before = coverage.uncovered();
    coverage.AddBest(finder.CandidatesFor(node));
    meter.Add(before - coverage.uncovered());
  }
  return coverage.TakeCenters();
}

}  // namespace boxcover::sampled
