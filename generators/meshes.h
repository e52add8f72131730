// Planar meshes on random points in a disc, which stand for roads, foams and
// tissues. Each is its largest component, with every edge as long as its ends
// are apart. The slivers along the rim are left out, since their long edges
// would be shortcuts.
//
// With `unevenness` 0 the points are scattered evenly. With 1 their density
// falls as one over the distance from the centre, as a town's does.

#ifndef BOXCOVER_GENERATORS_MESHES_H_
#define BOXCOVER_GENERATORS_MESHES_H_

#include <cstdint>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "base/memory.h"
#include "graph/graph.h"
#include "graph/random.h"

namespace boxcover {

// The Delaunay triangulation, with each edge kept with probability `share`. Its
// largest component fills the plane if that is above 0.35.
absl::StatusOr<Graph> Triangulation(
    NodeId nodes, double unevenness, double share, Random& random,
    uint64_t memory_bytes = DefaultMemoryBudget());
absl::Status CheckTriangulation(NodeId nodes, double unevenness, double share,
                                uint64_t memory_bytes = DefaultMemoryBudget());

// Two points are linked if no other is in the circle that they are a diameter
// of (Gabriel and Sokal 1969).
absl::StatusOr<Graph> Gabriel(NodeId nodes, double unevenness, Random& random,
                              uint64_t memory_bytes = DefaultMemoryBudget());

// The corners and walls of the points' Voronoi cells. It has about `nodes`.
absl::StatusOr<Graph> Foam(NodeId nodes, double unevenness, Random& random,
                           uint64_t memory_bytes = DefaultMemoryBudget());

// It serves those two.
absl::Status CheckMesh(NodeId nodes, double unevenness,
                       uint64_t memory_bytes = DefaultMemoryBudget());

}  // namespace boxcover

#endif  // BOXCOVER_GENERATORS_MESHES_H_
