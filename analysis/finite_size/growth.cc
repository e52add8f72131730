#include "analysis/finite_size/growth.h"

#include <algorithm>
#include <cmath>

#include "graph/lengths.h"
#include "graph/nth_smallest.h"

namespace boxcover::analysis {
namespace {

// A size must fit an int.
constexpr int kMostRadius = 1 << 29;

// The typical step, unless most distances would then pass the largest radius.
double StepOf(const Graph& graph) {
  constexpr int kMostStepsToHalf = kMostRadius / 32;
  search::LengthSearch search(graph);
  std::vector<double> distances;
  for (const NodeId node : search.Run({0}))
    distances.push_back(search.distance(node));
  const double median = NthSmallest(distances, distances.size() / 2);
  return std::max(ScaleOf(graph).step, median / kMostStepsToHalf);
}

}  // namespace

Growth HopGrower::Grow(NodeId center, NodeId most_mass) {
  search::BallFinder& finder = finder_ ? *finder_ : finder_.emplace(graph_);
  Growth growth;
  finder.Start(center);
  for (int radius = 0, wanted = 0; finder.ball().size() <= most_mass;
       ++radius) {
    const size_t mass = finder.ball().size();
    growth.distances += static_cast<double>(finder.rim().size()) * radius;
    if (radius == wanted || mass == graph_.num_nodes()) {
      growth.masses.push_back(mass);
      wanted = NextRadius(wanted);
    }
    if (!finder.Grow(most_mass)) break;
  }
  return growth;
}

LengthGrower::LengthGrower(const Graph& graph)
    : graph_(graph), step_(StepOf(graph)) {
  for (int radius = 0; radius <= kMostRadius; radius = NextRadius(radius))
    cutoffs_.push_back(Cutoff((radius + 0.5) * step_));
  // The last ball takes in the few nodes that lie farther still.
  cutoffs_.back() = HUGE_VAL;
}

Growth LengthGrower::Grow(NodeId center, NodeId most_mass) {
  search::LengthSearch& search = search_ ? *search_ : search_.emplace(graph_);
  const double reach = search.RunToMass(center, most_mass);
  Growth growth;
  std::vector<NodeId> shells(cutoffs_.size());
  size_t shell = 0;
  for (const NodeId node : search.ball()) {
    // The nodes come nearly in order of distance.
    const double distance = search.distance(node);
    while (distance >= cutoffs_[shell]) ++shell;
    while (shell > 0 && distance < cutoffs_[shell - 1]) --shell;
    ++shells[shell];
    growth.distances += std::min<double>(distance / step_, kMostRadius);
  }
  NodeId mass = 0;
  for (shell = 0; mass < search.ball().size() && cutoffs_[shell] <= reach;
       ++shell) {
    mass += shells[shell];
    if (mass > most_mass) break;
    growth.masses.push_back(mass);
  }
  return growth;
}

}  // namespace boxcover::analysis
