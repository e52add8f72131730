#include "algorithms/halo.h"

#include <cstdint>
#include <memory>
#include <vector>

#include "algorithms/methods.h"
#include "algorithms/steps/center_picker.h"
#include "algorithms/steps/overlapping_boxes.h"
#include "algorithms/steps/own_sweep.h"
#include "algorithms/steps/proposals.h"
#include "base/progress.h"
#include "graph/search/near_search.h"

namespace boxcover {
namespace {

using algorithms::Proposals;

// The balls are small, so their neighbourhoods cost little beside the boxes'.
void ProposeBalls(const Graph& graph, double box_size, Random& random,
                  Proposals& proposals) {
  const base::ProgressScope unheard(nullptr);
  const double limit =
      DistanceLimit(Method::kMemb, box_size, graph.metric()).value_or(box_size);
  const std::unique_ptr<NeighborhoodSweep> sweep = algorithms::OwnSweep(graph);
  const Neighborhoods& balls = sweep->NearerThan(limit);
  search::NearSearch search(graph);
  for (const NodeId center : algorithms::HeaviestCenters(balls, random))
    proposals.Add(search.Run({center}, limit));
}

}  // namespace

Cover HybridCovering(const Neighborhoods& near, Random& random) {
  const NodeId num_nodes = near.graph().num_nodes();
  if (num_nodes == 0) return {};
  // A ball may part twins, so the items are nodes.
  Proposals proposals(num_nodes);
  ProposeBalls(near.graph(), near.distance_limit(), random, proposals);
  const Proposals boxes = algorithms::OverlappingBoxes(near, random);
  std::vector<NodeId> nodes;
  for (BoxId box = 0; box < boxes.size(); ++box) {
    nodes.clear();
    for (const ClassId twin_class : boxes.members(box)) {
      const absl::Span<const NodeId> twins =
          near.twin_classes().nodes(twin_class);
      nodes.insert(nodes.end(), twins.begin(), twins.end());
    }
    proposals.Add(nodes);
  }
  return SmallFirst(proposals, std::vector<uint32_t>(num_nodes, 1));
}

}  // namespace boxcover
