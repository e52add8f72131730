#include "algorithms/remcc.h"

#include <algorithm>
#include <cstdint>
#include <memory>
#include <queue>
#include <tuple>
#include <utility>
#include <vector>

#include "algorithms/nearest_center.h"
#include "algorithms/steps/mean_distances.h"
#include "base/progress.h"
#include "graph/neighborhoods/checked.h"

namespace boxcover {

Cover PeripheralBurning(const Neighborhoods& near, Random& random) {
  const Graph& graph = near.graph();
  const TwinClasses& classes = near.twin_classes();
  if (graph.num_nodes() == 0) return {};
  const std::vector<double> means = algorithms::MeanDistances(graph);
  const double largest = *std::max_element(means.begin(), means.end());
  std::vector<uint32_t> mass(near.Sizes().begin(), near.Sizes().end());
  // Means count to seven digits, so that rounding in their sums breaks no tie.
  const auto score = [&](NodeId node) {
    const double share =
        largest > 0 ? static_cast<float>(means[node] / largest) : 0;
    return share * mass[classes.class_of(node)];
  };
  const std::vector<uint32_t> rank = random.Permutation(graph.num_nodes());
  std::priority_queue<std::tuple<double, uint32_t, NodeId>> queue;
  for (NodeId node = 0; node < graph.num_nodes(); ++node)
    queue.emplace(score(node), rank[node], node);

  const std::unique_ptr<MassCounter> counter =
      neighborhoods::NewUncheckedMassCounter(near);
  const std::unique_ptr<Sieve> sieve = neighborhoods::NewUncheckedSieve(near);
  ClassSet uncovered = ClassSet::All(classes.size());
  std::vector<NodeId> centers;
  base::WorkMeter meter(graph.num_nodes());
  while (!queue.empty()) {
    const auto [old_score, its_rank, node] = queue.top();
    queue.pop();
    const ClassId twin_class = classes.class_of(node);
    if (!uncovered.Contains(twin_class)) continue;
    // Masses only fall, so an old score is an upper bound.
    mass[twin_class] = counter->MassUpTo(twin_class, mass[twin_class]);
    if (score(node) < old_score) {
      queue.emplace(score(node), its_rank, node);
      continue;
    }
    centers.push_back(node);
    counter->CoverNear(twin_class);
    sieve->Open(twin_class, uncovered);
    for (const ClassId burnt : sieve->Candidates()) uncovered.Erase(burnt);
    meter.Add(mass[twin_class]);
  }
  return algorithms::AssignToCenters(graph, std::move(centers), random);
}

}  // namespace boxcover
