// Proves the diameter of a network whose nodes are all alike, such as a ring or
// a torus. No node of those can be ruled out alone, but pairs can.
//
// Two nodes are no farther apart than their path through a landmark is long.
// The nodes are put in a k-d tree by their distances to the landmarks, so that
// one test settles all the pairs between two of its branches. A pair that no
// landmark settles gives the next landmark.

#ifndef BOXCOVER_GRAPH_SEARCH_LANDMARK_PROOF_H_
#define BOXCOVER_GRAPH_SEARCH_LANDMARK_PROOF_H_

#include <cstdint>
#include <vector>

#include "graph/graph.h"

namespace boxcover::search {

// Raises `longest` to the longest distance that it finds, and returns true if
// no two of `nodes` are farther apart. They lie in one component.
//
// It gives up after some hundred searches, or if it would need more than
// `memory_bytes`.
bool ProveLongestDistance(const Graph& graph, std::vector<NodeId> nodes,
                          uint64_t memory_bytes, int& longest);

}  // namespace boxcover::search

#endif  // BOXCOVER_GRAPH_SEARCH_LANDMARK_PROOF_H_
