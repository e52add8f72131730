// The inner loops over sets of 512 bits. They are the only vector code. Each is
// compiled for every target (set of instructions) that Highway has, and the
// best target is picked at run time.

#ifndef BOXCOVER_GRAPH_SEARCH_LANE_KERNELS_H_
#define BOXCOVER_GRAPH_SEARCH_LANE_KERNELS_H_

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "absl/types/span.h"
#include "graph/graph.h"
#include "graph/search/cpu_features.h"
#include "graph/search/lanes.h"

namespace boxcover::search {

// The targets that a machine with `features` can run, best first.
std::vector<std::string> VectorTargetsFor(const CpuFeatures& features);

// The targets that this machine can run, best first.
std::vector<std::string> VectorTargets();

// Runs the kernels on the named target from now on, or on the best one if the
// name is empty. Returns false if this machine has no such target. Tests and
// benchmarks call it, while no search is running.
bool UseVectorTarget(const std::string& name);

// The state that one step of a multi-source breadth-first search works on.
struct MultiSourceStep {
  const Graph* graph;
  const Lanes* in_use;  // The lanes that hold a search.
  Lanes* reached;       // For each node, the searches that have reached it.
  // Scratch space with an entry for each node.
  Lanes* spare;
  // Receives the nodes that a search has newly reached. It needs an entry for
  // each node, and one more.
  NodeId* changed;
  // It pays where `reached` is larger than the cache.
  bool prefetch;
};

// A top-down step: each node of `frontier` passes its searches on to its
// neighbours. `flags` is scratch space that holds a zero for each node, before
// and after. Returns the number of changed nodes.
size_t PushStep(const MultiSourceStep& step, absl::Span<const NodeId> frontier,
                uint8_t* flags);

struct Pulled {
  // The entries of `changed` and `spare` that hold the changed nodes and their
  // new searches.
  size_t begin = 0;
  size_t end = 0;
  // The total degree of those nodes that some search has yet to reach.
  size_t open_edges = 0;
};

// A bottom-up step: nodes[begin] to nodes[end - 1] take on their neighbours'
// searches. If `nodes` is null, the places are the nodes. It writes only to
// those places of `changed` and `spare`, so the parts of a step can run at
// once. When all have, CommitPull brings each one's nodes up to date.
Pulled PullStep(const MultiSourceStep& step, const NodeId* nodes, size_t begin,
                size_t end);
void CommitPull(const MultiSourceStep& step, Pulled pulled);

// The weights of 512 lanes as bit planes: a lane weighs 1, plus 2^k for each
// plane k in which it is set.
using WeightPlanes = absl::Span<const Lanes>;

// Adds `sign` times the weight of values[node] & among to totals[node], for
// each of the `count` nodes. If `nodes` is null, they are nodes 0 to count - 1.
void AddWeights(const Lanes* values, const NodeId* nodes, size_t count,
                const Lanes& among, WeightPlanes planes, int sign,
                uint32_t* totals);

// A bit matrix stored in strips of 512 columns. The bits of row r in strip s
// are at values[s * stride + r].
struct StripMatrix {
  const Lanes* values;
  size_t stride;
};

// A set of columns. `live` lists every strip that has a member, and perhaps
// some that have none, so that loops can skip the rest.
struct LiveSet {
  std::vector<Lanes> strips;
  std::vector<uint32_t> live;
};

// Makes the set the intersection of `among` and the row.
void AssignIntersection(StripMatrix matrix, NodeId row, const Lanes* among,
                        LiveSet& set);

// Keeps the members that are in the row.
void Intersect(StripMatrix matrix, NodeId row, LiveSet& set);

// Drops the members that are in the row.
void Subtract(StripMatrix matrix, NodeId row, LiveSet& set);

// Goes through `rows` in order. If a row is still a member of the set, writes
// it to `kept` and intersects the set with it. Returns the number written.
// `kept` may point to the start of `rows`.
size_t IntersectWhileMembers(StripMatrix matrix, absl::Span<const NodeId> rows,
                             LiveSet& set, NodeId* kept);

// Appends to `far_pairs` the pairs of the set whose bit in the symmetric matrix
// is zero. `members` lists the set in ascending order. Gives up and returns
// false once there are more than `most` pairs.
bool FindFarPairs(StripMatrix matrix, const LiveSet& set,
                  absl::Span<const NodeId> members, size_t most,
                  std::vector<Edge>& far_pairs);

// Returns the weight of set & row. `planes` has the weights of each strip.
uint32_t IntersectionWeight(StripMatrix matrix, NodeId row, const LiveSet& set,
                            const WeightPlanes* planes);

// Writes the members in ascending order, and returns how many there are.
size_t ListMembers(const LiveSet& set, NodeId* members);

}  // namespace boxcover::search

#endif  // BOXCOVER_GRAPH_SEARCH_LANE_KERNELS_H_
