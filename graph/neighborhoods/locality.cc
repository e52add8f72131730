#include "graph/neighborhoods/locality.h"

#include <cstdint>

#include "graph/search/distances.h"
#include "graph/search/near_search.h"

namespace boxcover::neighborhoods {
namespace {

double MeanNeighborhood(const Graph& graph, double limit) {
  constexpr uint64_t kSamples = 16;
  search::NearSearch search(graph);
  double mass = 0;
  for (uint64_t i = 0; i < kSamples && graph.num_nodes() > 0; ++i) {
    const auto node = static_cast<NodeId>(i * graph.num_nodes() / kSamples);
    mass += static_cast<double>(search.Run({node}, limit).size());
  }
  return mass / kSamples;
}

}  // namespace

bool IsLong(const Graph& graph) {
  constexpr NodeId kLeastNodes = 8192;
  if (graph.num_nodes() < kLeastNodes) return false;
  // A long network has no more nodes than one of dimension 3 would.
  const double diameter = BoundDiameter(graph).low;
  return graph.num_nodes() <= diameter * diameter * diameter;
}

bool HasLocalNeighborhoods(const Graph& graph, double limit) {
  constexpr double kLeastBallsInTheGraph = 8;
  return IsLong(graph) &&
         MeanNeighborhood(graph, limit) * kLeastBallsInTheGraph <=
             graph.num_nodes();
}

bool HasManyNearPairs(const Graph& graph, double limit) {
  constexpr double kManyPairs = 5e7;
  return !graph.has_lengths() &&
         MeanNeighborhood(graph, limit) * graph.num_nodes() > kManyPairs;
}

}  // namespace boxcover::neighborhoods
