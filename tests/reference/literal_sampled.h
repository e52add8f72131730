// The steps of the method `sampled`, as its headers state them, from a matrix
// of all distances. Every mass and score is counted afresh each time.

#ifndef BOXCOVER_TESTS_REFERENCE_LITERAL_SAMPLED_H_
#define BOXCOVER_TESTS_REFERENCE_LITERAL_SAMPLED_H_

#include <cstdint>
#include <vector>

#include "algorithms/cover.h"
#include "graph/graph.h"
#include "graph/random.h"
#include "tests/reference/distance_matrix.h"

namespace boxcover::reference {

std::vector<NodeId> CentersHeaviestFirst(const DistanceMatrix& distance,
                                         int radius, uint64_t volume,
                                         Random& random);

// The whole choice of centres, on a graph small enough for a matrix.
std::vector<NodeId> SampledCenters(const Graph& graph, int radius,
                                   Random& random);

// A quick cover, whose centres come from walks or else from outside in. With
// lengths it has only its centres.
Cover QuickCover(const Graph& graph, int radius, Random& random);

}  // namespace boxcover::reference

#endif  // BOXCOVER_TESTS_REFERENCE_LITERAL_SAMPLED_H_
