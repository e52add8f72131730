// The steps that several literal methods take.

#ifndef BOXCOVER_TESTS_REFERENCE_LITERAL_STEPS_H_
#define BOXCOVER_TESTS_REFERENCE_LITERAL_STEPS_H_

#include <vector>

#include "algorithms/cover.h"
#include "graph/random.h"
#include "tests/reference/distance_matrix.h"

namespace boxcover::reference {

using Nodes = std::vector<NodeId>;

Cover Uncovered(const DistanceMatrix& distance);
Nodes UncoveredNodes(const Cover& cover);
Nodes AllNodes(const DistanceMatrix& distance);
NodeId Draw(const Nodes& nodes, Random& random);

// Whether `node` is near every member of `box`.
bool Fits(const DistanceMatrix& distance, NodeId node, const Nodes& box,
          int box_size);
void AddBox(const Nodes& box, Cover& cover);

// Those of `nodes` in the ball.
Nodes Within(const DistanceMatrix& distance, NodeId center, int radius,
             Nodes nodes);
// Takes the nodes of the ball out of `left`.
void Burn(const DistanceMatrix& distance, NodeId center, int radius,
          Nodes& left);

// A random one of the nodes whose balls hold the most of `left`.
NodeId HeaviestCenter(const DistanceMatrix& distance, int radius,
                      const Nodes& left, Random& random);
Nodes MembCenters(const DistanceMatrix& distance, int radius, Random& random);
Cover AroundCenters(const DistanceMatrix& distance, const Nodes& centers,
                    Random& random);

}  // namespace boxcover::reference

#endif  // BOXCOVER_TESTS_REFERENCE_LITERAL_STEPS_H_
